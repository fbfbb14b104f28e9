/* A real player with clients on real sockets, and the fake USB module. */

#include <signal.h>

#include "support/layouts.h"
#include "support/lcd-client.h"
#include "support/programs.h"

static int port;

static GSubprocess *start_server(const char *arguments)
{
    port = find_free_port();
    write_text_layout("played.vfd", "Layout");
    g_autofree char *all = g_strdup_printf("play %s --lcdproc %d", arguments, port);
    return start_vfdctl(all);
}

static void stop(GSubprocess *player, const char *printed)
{
    g_subprocess_send_signal(player, SIGTERM);
    expect_end(player, 0, printed);
}

static void test_clients_come_and_go(void)
{
    fake_usb_plug(0);
    g_autoptr(GSubprocess) player = start_server("played.vfd");
    AWAIT(SHOWS("Layout"));
    g_autoptr(GSocket) lamp = lcd_greet(port);
    lcd_command(lamp, "output 1");
    AWAIT(SHOWS("Layout") && fake_usb_state(0).symbols[0] > 0);
    g_autoptr(GSocket) kodi = lcd_greet(port);
    lcd_command(kodi,
                "screen_add xbmc\nwidget_add xbmc w string\nwidget_set xbmc w 1 1 \"{time}\"");
    AWAIT(SHOWS("{time}"));
    vfdctl("status", 0,
           "*LCDproc port: 127.0.0.1:*Client: Unnamed client (127.0.0.1:*Client on show: Kodi (*");
    vfdctl("status --json", 0, "*\"name\": \"Kodi\",*\"showing\": true*");

    g_socket_close(lamp, NULL);
    AWAIT(fake_usb_state(0).symbols[0] == 0);
    lcd_send(kodi, "bye\nnoop\n");
    g_assert_null(lcd_read(kodi));
    AWAIT(SHOWS("Layout"));
    stop(player, "");
}

static void test_background_screens(void)
{
    fake_usb_plug(0);
    g_autofree char *file =
        layout_text("{'when':'awake','layers':[{'type':'text','text':'Awake'}]}", "");
    write_home_file("sometimes.vfd", file);
    g_autoptr(GSubprocess) player = start_server("sometimes.vfd");
    g_autoptr(GSocket) client = lcd_show_text(port, "Behind");
    lcd_command(client, "screen_set s -priority background");
    AWAIT(SHOWS("Behind"));
    vfdctl("set awake=1", 0, "");
    AWAIT(SHOWS("Awake"));
    vfdctl("set awake=", 0, "");
    AWAIT(SHOWS("Behind"));
    stop(player, "*");
}

static void test_messages_lending_and_unplugging(void)
{
    fake_usb_unplug(0);
    g_autoptr(GSubprocess) player = start_server("");
    g_autoptr(GSocket) client = lcd_show_text(port, "One");
    fake_usb_plug(0);
    AWAIT(SHOWS("One"));
    vfdctl("text Doorbell --for 0", 0, "");
    AWAIT(SHOWS("Doorbell"));
    vfdctl("resume", 0, "");
    AWAIT(SHOWS("One"));

    g_autoptr(GSubprocess) borrower = start_vfdctl("play played.vfd --loops 99");
    AWAIT(SHOWS("Layout"));
    lcd_command(client, "widget_set s w 1 1 Two");
    end_process(borrower, SIGKILL);
    AWAIT(SHOWS("Two"));

    fake_usb_unplug(0);
    lcd_command(client, "widget_set s w 1 1 Three");
    fake_usb_plug(0);
    AWAIT(SHOWS("Three"));
    stop(player, "*");
}

static void test_mounting_and_night(void)
{
    fake_usb_plug(0);
    g_autoptr(GSubprocess) player = start_server("played.vfd --rotate 180");
    g_autoptr(GSocket) client = lcd_greet(port);
    lcd_command(client, "screen_add s\nwidget_add s w hbar\nwidget_set s w 1 1 1");
    AWAIT(fake_usb_state(0).ram[191] == 0x7F && fake_usb_state(0).brightness == 2);

    g_autofree char *night = night_from_now("blank");
    g_autofree char *file = layout_text("{'layers':[]}", night);
    write_home_file("played.vfd", file);
    AWAIT(fake_usb_state(0).brightness == 0);
    stop(player, "");
}

static void test_size_is_the_modules(void)
{
    fake_usb_plug_as(0, "1008", "0001", 112);
    g_autoptr(GSubprocess) player = start_server("--device 1008:0001 --model mdm140aa");
    g_autoptr(GSocket) client = lcd_connect(port);
    lcd_send(client, "hello\n");
    g_autofree char *answer = lcd_read(client);
    assert_matches(answer, "* wid 18 hgt 2 *");
    stop(player, "");
}

static void test_port_is_taken(void)
{
    fake_usb_plug(0);
    g_autoptr(GSubprocess) first = start_server("--device virtual >/dev/null");
    g_object_unref(lcd_greet(port));
    g_autofree char *arguments = g_strdup_printf("play played.vfd --lcdproc %d", port);
    g_autoptr(GSubprocess) second = start_vfdctl(arguments);
    AWAIT(SHOWS("Layout"));
    vfdctl("status", 0, "*Problem: *another program has the port*");
    stop(first, "");
    g_autoptr(GSocket) client = lcd_show_text(port, "At last");
    AWAIT(SHOWS("At last"));
    lcd_command(client, "screen_del s");
    AWAIT(SHOWS("Layout"));
    stop(second, "vfdctl: *another program has the port 127.0.0.1:*LCDd, stop it*\n");
}

static void test_listens_only_when_and_where_asked(void)
{
    fake_usb_plug(0);
    g_autoptr(GSubprocess) player = start_server("");
    g_object_unref(lcd_greet(port));
    g_autofree char *command =
        g_strdup_printf("grep -o '[0-9A-F]*:%04X [0:]* 0A' /proc/net/tcp | cut -d: -f1", port);
    run_command(command, "0100007F\n");
    stop(player, "");

    vfdctl("play", 2, "*usage*--lcdproc*");
    vfdctl("play --lcdproc somewhere", 2, "*“somewhere” is no port*");
    vfdctl("play played.vfd --lcdproc 1 --loops 1", 2, "*for ever*");
}

static void test_rude_clients_harm_nobody(void)
{
    fake_usb_plug(0);
    g_autoptr(GSubprocess) player = start_server("");
    g_autoptr(GSocket) polite = lcd_show_text(port, "Polite");
    g_autoptr(GSocket) deaf = lcd_show_text(port, "Deaf");
    lcd_command(deaf, "screen_set s -priority alert");
    AWAIT(SHOWS("Deaf"));
    g_autoptr(GString) flood = g_string_new(NULL);
    while (flood->len < 4000)
        g_string_append(flood, "info\n");
    g_socket_set_timeout(deaf, 1);
    for (int i = 0; i < 10000 && g_socket_send(deaf, flood->str, flood->len, NULL, NULL) > 0; i++)
        lcd_command(polite, "widget_set s w 1 1 Served");
    AWAIT(SHOWS("Served"));

    g_autoptr(GSocket) browser = lcd_connect(port);
    lcd_send(browser, "POST / HTTP/1.1\r\n\r\nhello\n");
    g_assert_null(lcd_read(browser));
    stop(player, "");
}

static char *try_hello(void)
{
    g_autoptr(GSocket) client = lcd_connect(port);
    lcd_send(client, "hello\n");
    return lcd_read(client);
}

static gboolean is_greeted(void)
{
    g_autofree char *answer = try_hello();
    return answer != NULL && g_str_has_prefix(answer, "connect ");
}

static void test_too_many_clients(void)
{
    g_autoptr(GSubprocess) player = start_server("--device virtual >/dev/null");
    g_autoptr(GPtrArray) clients = g_ptr_array_new_with_free_func(g_object_unref);
    for (int i = 0; i < 128; i++)
        g_ptr_array_add(clients, lcd_greet(port));
    g_autofree char *refusal = try_hello();
    assert_matches(refusal, "huh? Too many clients*");

    /* One that never says hello has to make room. */
    lcd_send(clients->pdata[0], "bye\n");
    g_assert_null(lcd_read(clients->pdata[0]));
    g_autoptr(GSocket) mute = lcd_connect(port);
    AWAIT(is_greeted());
    g_assert_null(lcd_read(mute));
    lcd_command(clients->pdata[1], "output 0");
    stop(player, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/server/clients-come-and-go", test_clients_come_and_go);
    g_test_add_func("/server/background-screens", test_background_screens);
    g_test_add_func("/server/messages-lending-and-unplugging",
                    test_messages_lending_and_unplugging);
    g_test_add_func("/server/mounting-and-night", test_mounting_and_night);
    g_test_add_func("/server/size-is-the-modules", test_size_is_the_modules);
    g_test_add_func("/server/port-is-taken", test_port_is_taken);
    g_test_add_func("/server/listens-only-when-and-where-asked",
                    test_listens_only_when_and_where_asked);
    g_test_add_func("/server/rude-clients-harm-nobody", test_rude_clients_harm_nobody);
    g_test_add_func("/server/too-many-clients", test_too_many_clients);
    return g_test_run();
}
