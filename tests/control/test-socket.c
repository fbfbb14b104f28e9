/* The control socket as scripts and strangers reach it, and its limits. */

#include <glib/gstdio.h>
#include <signal.h>

#include "control/peers.h"
#include "control/sockets.h"
#include "support/layouts.h"
#include "support/programs.h"

static VfdPeer *find_only_peer(void)
{
    g_autoptr(GPtrArray) peers = vfd_peers_find();
    g_assert_cmpuint(peers->len, ==, 1);
    return g_ptr_array_steal_index(peers, 0);
}

static void expect_refusal(const VfdPeer *peer, const char *method, GVariant *arguments,
                           const char *pattern)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(vfd_peer_call(peer, &(VfdRequest){method, arguments}, &error));
    assert_matches(error->message, pattern);
}

/* The command of docs/control-socket.md. */
static void test_dbus_send(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    run_command(
        "for socket in \"$XDG_RUNTIME_DIR\"/vfd-panel/*.socket; do"
        " dbus-send --peer=\"unix:path=$socket\" --print-reply /io/github/vfd_panel/VfdPanel"
        " io.github.vfd_panel.VfdPanel.Control1.Override dict:string:string:play,on; done",
        "*");
    AWAIT(fake_usb_state(0).symbols[0] > 0);
    end_process(player, SIGTERM);
}

static void test_values_lapse(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    write_text_layout("played.vfd", "{sky} {heat}");
    vfdctl("set --for 2592000 sky=rain", 0, "");
    vfdctl("set heat=20 --for=600.5", 0, "");
    AWAIT(SHOWS("rain 20"));
    vfdctl("set --for 0,25 heat=20", 0, "");
    AWAIT(SHOWS("rain -"));
    g_autoptr(VfdPeer) peer = find_only_peer();
    g_autoptr(GVariant) lifetimes = g_variant_lookup_value(peer->status, "lifetimes", NULL);
    g_autofree char *listed = g_variant_print(lifetimes, FALSE);
    assert_matches(listed, "{'sky': 259???????}");

    vfdctl("text Brief --for 0.0001", 0, "");
    AWAIT(SHOWS("rain -"));
    vfdctl("set a=1 --for 2592001", 2, "*--for*2592000*");
    vfdctl("set a=1 --for -0.5", 2, "*--for*such as 5 or 0.5*");
    vfdctl("set a=1 --for nan", 2, "*--for*");
    vfdctl("set a=1 --for 5m", 2, "*--for*");
    end_process(player, SIGTERM);
}

/* A command that borrows the module takes the values over, with the time that they have left. */
static void test_a_borrowed_value_lapses(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    write_text_layout("other.vfd", "Sky {sky}");
    vfdctl("set --for 5 sky=rain", 0, "");
    g_autoptr(GSubprocess) borrower = start_vfdctl("play other.vfd --loops 1000");
    AWAIT(SHOWS("Sky rain"));
    AWAIT(SHOWS("Sky -"));
    end_process(borrower, SIGTERM);
    end_process(player, SIGTERM);
}

static void test_the_folder_is_removed(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    run_command("rm -r \"$XDG_RUNTIME_DIR\"/vfd-panel", "");
    g_subprocess_send_signal(player, SIGTERM);
    expect_end(player, 0, "");
}

static void test_only_this_user(void)
{
    g_autofree char *folder = home_path("vfd-panel");
    g_mkdir(folder, 0777);
    g_autoptr(GSubprocess) player = start_player("Layout");
    GStatBuf info;
    g_assert_no_errno(g_stat(folder, &info));
    g_assert_cmphex(info.st_mode & 0777, ==, 0700);
    end_process(player, SIGTERM);
}

/* `environment` is the player's, and `other` that of vfdctl set. */
static void expect_reach(const char *environment, const char *other)
{
    fake_usb_plug(0);
    write_text_layout("word.vfd", "Ready");
    g_autofree char *play =
        g_strdup_printf("exec env %s \"$VFDCTL\" play word.vfd </dev/null", environment);
    g_autofree char *set =
        g_strdup_printf("env -u DBUS_SESSION_BUS_ADDRESS %s \"$VFDCTL\" set word=Hi", other);
    g_autoptr(GSubprocess) first = start_command(play);
    AWAIT(SHOWS("Ready"));
    run_command(set, "*");
    write_text_layout("word.vfd", "{word}");
    AWAIT(SHOWS("Hi"));
    end_process(first, SIGTERM);
}

static void test_from_cron_and_sandboxes(void)
{
    expect_reach("", "-u XDG_RUNTIME_DIR");
    expect_reach("-u XDG_RUNTIME_DIR", "");
    expect_reach("FLATPAK_ID=x", "");
    expect_reach("FLATPAK_ID=x", "FLATPAK_ID=x");
}

/* This is the way that Windows always takes. */
static void test_without_unix_sockets(void)
{
    g_autofree char *name = g_strnfill(120, 'x');
    g_autofree char *folder = home_path(name);
    g_autofree char *environment = g_strconcat("XDG_RUNTIME_DIR=", folder, NULL);
    g_mkdir(folder, 0700);
    expect_reach(environment, environment);
}

static void test_faulty_calls(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    g_autoptr(VfdPeer) peer = find_only_peer();
    expect_refusal(peer, "ShowMessage", g_variant_new_parsed("('{', ['dots'], @u 0)"), "*line 1*");
    expect_refusal(peer, "ShowMessage", g_variant_new_parsed("('', ['all'], @u 0)"), "*“all”*");
    expect_refusal(peer, "ShowMessage", g_variant_new_parsed("('', @as [], @u 86400001)"), "*day*");
    expect_refusal(peer, "Override", g_variant_new_parsed("({'play': 'on', 'brightness': '101'},)"),
                   "*brightness=101*");
    expect_refusal(peer, "Set", g_variant_new_parsed("({'two words': '1'},)"), "*cannot name*");
    expect_refusal(peer, "SetFor", g_variant_new_parsed("({'a': '1'}, @u 2592000001)"),
                   "*30 days*");
    expect_refusal(peer, "Set", g_variant_new("(i)", 1), "*refuses*");
    expect_refusal(peer, "Borrow", g_variant_new("(s)", "player"), "*keeps the module*");
    expect_refusal(peer, "Borrow", g_variant_new("(s)", "nobody"), "*keeps the module*");
    expect_refusal(peer, "Stop", NULL, "*not the player of Keep on Display*");
    g_autofree char *huge = g_strnfill((2 << 20) + 1, ' ');
    expect_refusal(peer, "ShowMessage", g_variant_new_parsed("(%s, @as [], @u 0)", huge), "*2 MB*");
    g_assert_true(SHOWS("Layout"));
    g_assert_cmpint(fake_usb_state(0).symbols[0], ==, 0);
    end_process(player, SIGTERM);
}

static void test_flood_is_dropped(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    g_autoptr(VfdPeer) peer = find_only_peer();
    for (int i = 0; i < 20000; i++)
        vfd_peer_call_async(peer, &(VfdRequest){"Resume"}, NULL, NULL);
    AWAIT(g_dbus_connection_is_closed(peer->connection));
    await_status("*Held by*Connected*");
    end_process(player, SIGTERM);
}

static void test_limit_of_connections(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    g_autoptr(GPtrArray) open = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_peer_free);
    for (int i = 0; i < 64; i++)
        g_ptr_array_add(open, find_only_peer());
    vfdctl("text Hi", 1, "*in use by*");
    g_ptr_array_set_size(open, 0);
    vfdctl("text Hi", 0, "");
    end_process(player, SIGTERM);
}

static gboolean keep_connection(GPtrArray *connections, GDBusConnection *connection)
{
    g_ptr_array_add(connections, g_object_ref(connection));
    return TRUE;
}

static void test_other_version_is_named(void)
{
    g_autofree char *path = NULL;
    g_autoptr(GDBusServer) server = vfd_socket_listen("vfd-future", &path, NULL);
    g_autoptr(GPtrArray) connections = g_ptr_array_new_with_free_func(g_object_unref);
    g_signal_connect_swapped(server, "new-connection", G_CALLBACK(keep_connection), connections);
    g_dbus_server_start(server);
    vfdctl("set a=1", 1, "*vfd-future (process *) is of another version*");
    vfd_socket_close(server, path);
}

static void test_killed_program_leaves_nothing(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    end_process(player, SIGKILL);
    run_command("touch -d '1 minute ago' vfd-panel/*.socket", "*");
    vfdctl("set a=1", 1, "*neither the window nor*");
    g_autoptr(GPtrArray) sockets = vfd_sockets_list();
    g_assert_cmpuint(sockets->len, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/socket/dbus-send", test_dbus_send);
    g_test_add_func("/socket/only-this-user", test_only_this_user);
    g_test_add_func("/socket/from-cron-and-sandboxes", test_from_cron_and_sandboxes);
    g_test_add_func("/socket/without-unix-sockets", test_without_unix_sockets);
    g_test_add_func("/socket/faulty-calls", test_faulty_calls);
    g_test_add_func("/socket/flood-is-dropped", test_flood_is_dropped);
    g_test_add_func("/socket/limit-of-connections", test_limit_of_connections);
    g_test_add_func("/socket/other-version-is-named", test_other_version_is_named);
    g_test_add_func("/socket/killed-program-leaves-nothing", test_killed_program_leaves_nothing);
    g_test_add_func("/socket/values-lapse", test_values_lapse);
    g_test_add_func("/socket/a-borrowed-value-lapses", test_a_borrowed_value_lapses);
    g_test_add_func("/socket/the-folder-is-removed", test_the_folder_is_removed);
    return g_test_run();
}
