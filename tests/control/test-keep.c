/* vfdctl keep. systemctl and the Background portal are stand-ins; the autostart entry is started by
 * GLib, as a desktop does it. */

#include "support/layouts.h"
#include "support/lcd-client.h"
#include "support/programs.h"

#define ENTRY ".config/autostart/io.github.vfd_panel.VfdPanel.Player.desktop"
#define LINK ".config/vfd-panel/default.vfd"
#define PORTAL_PATH "/org/freedesktop/portal/desktop"

/* The script takes the place of systemctl. */
static void start(const char *systemctl)
{
    run_command("rm -rf .config calls; mkdir -p bin .config/vfd-panel", "");
    g_autofree char *script = g_strconcat("#!/bin/sh\n", systemctl, NULL);
    write_home_file("bin/systemctl", script);
    run_command("chmod +x bin/systemctl", "");
    fake_usb_plug(0);
    write_text_layout("one.vfd", "One");
    write_text_layout("two %.vfd", "Two");
}

static void test_now_and_at_login(void)
{
    start("exit 1");
    vfdctl("keep one.vfd", 0, "");
    AWAIT(SHOWS("One"));
    vfdctl("keep 'two %.vfd'", 0, "");
    AWAIT(SHOWS("Two"));
    write_text_layout("two %.vfd", "Saved");
    AWAIT(SHOWS("Saved"));
    vfdctl("status", 0, "Kept on display: /*/two %.vfd\n*Held by*Kept file: /*/two %.vfd\n");

    run_command("desktop-file-validate " ENTRY " && cp " ENTRY " login.desktop", "");
    vfdctl("keep --off", 0, "");
    vfdctl("status", 0, "Module:*Free\n");
    run_command("test ! -e " ENTRY, "");
    g_assert_true(SHOWS(""));

    fake_usb_lose_power(0);
    run_command("gio launch login.desktop >/dev/null 2>&1 </dev/null", "");
    AWAIT(SHOWS("Saved"));
    vfdctl("keep --off", 0, "");
}

static void test_earlier_default_is_not_lost(void)
{
    start("exit 1");
    write_text_layout(LINK, "Earlier");
    vfdctl("keep " LINK, 0, "");
    AWAIT(SHOWS("Earlier"));
    vfdctl("keep one.vfd", 0, "*default-1.vfd*has been moved here\n");
    AWAIT(SHOWS("One"));
    run_command("grep -c Earlier .config/vfd-panel/default-1.vfd", "1\n");
    vfdctl("keep --off", 0, "");
}

static void test_device_is_kept(void)
{
    start("exit 1");
    vfdctl("keep one.vfd", 0, "");
    AWAIT(SHOWS("One"));
    fake_usb_plug_as(1, "1234", "5678", 96);
    vfdctl("keep one.vfd --device /dev/hidraw1 --model mdm166aa", 0, "");
    AWAIT(fake_usb_shows_text(1, "One"));
    run_command("grep -c device=1234:5678 .config/vfd-panel/settings.ini", "1\n");
    vfdctl("keep 'two %.vfd'", 0, "");
    AWAIT(fake_usb_shows_text(1, "Two"));
    g_assert_true(SHOWS(""));
    vfdctl("keep --off", 0, "");
    fake_usb_unplug(1);
}

static void test_systemd(void)
{
    start("echo \"$*\" >>\"$HOME/calls\"\n"
          "[ \"$2\" != restart ] || \"$VFDCTL\" play \"$HOME/" LINK "\" </dev/null &");
    vfdctl("keep one.vfd", 0, "");
    AWAIT(SHOWS("One"));
    vfdctl("keep --off", 0, "");
    run_command("test ! -e .config/autostart && cat calls",
                "--user cat vfd-panel.service\n--user enable vfd-panel.service\n"
                "--user restart vfd-panel.service\n--user disable vfd-panel.service\n"
                "--user stop vfd-panel.service\n");
}

static void test_unit_enabled_by_hand(void)
{
    start("exit 1");
    write_text_layout(LINK, "Earlier");
    run_command("mkdir -p .config/systemd/user/default.target.wants && "
                "ln -s /nowhere .config/systemd/user/default.target.wants/vfd-panel.service",
                "");
    vfdctl("status", 0, "Kept on display: /*/default.vfd\n*");
    vfdctl("keep --off", 1, "*systemctl --user disable*");
}

static gboolean portal_allows;
static char portal_options[512];

static void on_request(GDBusConnection *bus, const char *sender, const char *path,
                       const char *interface, const char *method, GVariant *arguments,
                       GDBusMethodInvocation *call, gpointer unused)
{
    g_autoptr(GVariant) options = g_variant_get_child_value(arguments, 1);
    g_autofree char *text = g_variant_print(options, FALSE);
    g_strlcpy(portal_options, text, sizeof portal_options);
    gboolean autostart = FALSE;
    g_variant_lookup(options, "autostart", "b", &autostart);
    g_dbus_connection_emit_signal(bus, sender, PORTAL_PATH "/request/1",
                                  "org.freedesktop.portal.Request", "Response",
                                  g_variant_new_parsed("(%u, {'autostart': <%b>})", !portal_allows,
                                                       autostart && portal_allows),
                                  NULL);
    g_dbus_method_invocation_return_value(call, g_variant_new("(o)", PORTAL_PATH "/request/1"));
}

static void test_flatpak(void)
{
    static const GDBusInterfaceVTable vtable = {on_request};
    g_autoptr(GDBusConnection) bus = g_bus_get_sync(G_BUS_TYPE_SESSION, NULL, NULL);
    g_autoptr(GDBusNodeInfo) node = g_dbus_node_info_new_for_xml(
        "<node><interface name='org.freedesktop.portal.Background'>"
        "<method name='RequestBackground'><arg type='s'/><arg type='a{sv}'/>"
        "<arg type='o' direction='out'/></method></interface></node>",
        NULL);
    g_dbus_connection_register_object(bus, PORTAL_PATH, node->interfaces[0], &vtable, NULL, NULL,
                                      NULL);
    g_variant_unref(g_dbus_connection_call_sync(
        bus, "org.freedesktop.DBus", "/", "org.freedesktop.DBus", "RequestName",
        g_variant_new("(su)", "org.freedesktop.portal.Desktop", 0U), NULL, G_DBUS_CALL_FLAGS_NONE,
        -1, NULL, NULL));
    start("exit 1");
    g_setenv("FLATPAK_ID", "io.github.vfd_panel.VfdPanel", TRUE);
    vfdctl("keep one.vfd", 1, "*does not let VFD Panel run in the background*");
    vfdctl("status", 0, "Module:*Free\n");
    portal_allows = TRUE;
    vfdctl("keep one.vfd", 0, "");
    assert_matches(portal_options, "*'commandline': <['*vfdctl', 'play', '*default.vfd']>*");
    AWAIT(SHOWS("One"));
    vfdctl("keep --off", 0, "");
    assert_matches(portal_options, "*'autostart': <false>*");
    g_unsetenv("FLATPAK_ID");
}

static void test_mistakes(void)
{
    start("exit 1");
    vfdctl("keep", 2, "*usage*");
    vfdctl("keep one.vfd --off", 2, "*usage*");
    vfdctl("keep missing.vfd", 1, "*missing.vfd*");
    vfdctl("keep one.vfd --device virtual", 2, "*virtual module*");
    vfdctl("keep --off", 0, "");
    run_command("test ! -e .config/autostart", "");
}

static void keep_with_port(const char *more, int port, const char *printed)
{
    g_autofree char *arguments = g_strdup_printf("keep %s --lcdproc %d", more, port);
    vfdctl(arguments, 0, printed);
}

static void test_lcdproc(void)
{
    start("exit 1");
    const int port = find_free_port();
    keep_with_port("", port, "");
    g_autoptr(GSocket) client = lcd_show_text(port, "Client");
    AWAIT(SHOWS("Client"));
    vfdctl("status", 0, "Module:*");

    vfdctl("keep one.vfd", 0, "");
    lcd_command(client, "screen_set s -priority background");
    AWAIT(SHOWS("One"));
    vfdctl("keep --lcdproc off", 0, "");
    g_assert_null(lcd_read(client));
    vfdctl("status", 0, "Kept on display: */one.vfd\n*Held by*");

    g_autoptr(GSocketListener) rival = g_socket_listener_new();
    g_autoptr(GSocketAddress) address = g_inet_socket_address_new_from_string("127.0.0.1", port);
    g_assert_true(
        g_socket_listener_add_address(rival, address, G_SOCKET_TYPE_STREAM, 0, NULL, NULL, NULL));
    keep_with_port("", port, "vfdctl: *another program has the port*");
    vfdctl("keep --off", 0, "");

    /* The layout that was kept before does not come back, and without one nothing is left to run.
     */
    keep_with_port("", find_free_port(), "");
    vfdctl("status", 0, "Module:*");
    vfdctl("keep --lcdproc off", 0, "");
    vfdctl("status", 0, "Module:*Free\n");
    run_command("test ! -e " ENTRY, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *path = g_strconcat(g_get_home_dir(), "/bin:", g_getenv("PATH"), NULL);
    g_setenv("PATH", path, TRUE);
    g_test_add_func("/keep/now-and-at-login", test_now_and_at_login);
    g_test_add_func("/keep/earlier-default-is-not-lost", test_earlier_default_is_not_lost);
    g_test_add_func("/keep/device-is-kept", test_device_is_kept);
    g_test_add_func("/keep/systemd", test_systemd);
    g_test_add_func("/keep/unit-enabled-by-hand", test_unit_enabled_by_hand);
    g_test_add_func("/keep/flatpak", test_flatpak);
    g_test_add_func("/keep/lcdproc", test_lcdproc);
    g_test_add_func("/keep/mistakes", test_mistakes);
    return g_test_run();
}
