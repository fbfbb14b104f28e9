/* LCDproc's own programs: its clients against our player, and its server as the reference. */

#include <signal.h>

#include "support/layouts.h"
#include "support/lcd-client.h"
#include "support/programs.h"

static int port;

static GSubprocess *start_server(void)
{
    fake_usb_plug(0);
    port = find_free_port();
    g_autofree char *number = g_strdup_printf("%d", port);
    g_setenv("PORT", number, TRUE);
    write_text_layout("played.vfd", "Layout");
    GSubprocess *player = start_vfdctl("play played.vfd --lcdproc $PORT");
    AWAIT(SHOWS("Layout"));
    return player;
}

/* Whether some column has a stroke through both rows, as only a big digit does. */
static gboolean shows_big_digits(void)
{
    const Reference module = fake_usb_state(0);
    for (gsize x = 0; x < 96; x++) {
        if ((module.ram[2 * x] & 0x7F) == 0x7F && (module.ram[2 * x + 1] & 0xFE) == 0xFE)
            return TRUE;
    }
    return FALSE;
}

static void test_lcdproc(void)
{
    g_autoptr(GSubprocess) player = start_server();
    g_autoptr(GSubprocess) clock =
        start_command("exec lcdproc -f -c /dev/null -s 127.0.0.1 -p $PORT !C !M !L !T !A K");
    AWAIT(shows_big_digits());
    vfdctl("status", 0, "*Client on show: LCDproc *");
    end_process(clock, SIGKILL);
    AWAIT(SHOWS("Layout"));
    end_process(player, SIGTERM);
}

/* It logs each refusal, and ends when the server does. */
static void test_lcdexec(void)
{
    g_autoptr(GSubprocess) player = start_server();
    write_home_file("lcdexec.conf",
                    "[lcdexec]\nReportLevel=2\nReportToSyslog=false\nShell=/bin/sh\n"
                    "[MainMenu]\nEntry=Run\n"
                    "[Run]\nDisplayName=Run\nExec=true\nParameter=Level\n"
                    "[Level]\nDisplayName=Level\nType=Slider\nMaxValue=9\n");
    g_autoptr(GSubprocess) menu =
        start_command("exec lcdexec -f -c lcdexec.conf -a 127.0.0.1 -p $PORT");
    await_status("*Client: lcdexec *");
    g_assert_true(SHOWS("Layout"));
    end_process(player, SIGTERM);
    g_autofree char *log = await_output(menu);
    g_assert_null(strstr(log, "huh?"));
}

static void test_perl_library(void)
{
    g_autoptr(GSubprocess) player = start_server();
    write_home_file(
        "client.pl",
        "use IO::LCDproc;\n"
        "my $client = IO::LCDproc::Client->new(\n"
        "    name => 'Perl', host => '127.0.0.1', port => $ENV{PORT});\n"
        "my $screen = IO::LCDproc::Screen->new(name => 'main', heartbeat => 'off');\n"
        "my $line = IO::LCDproc::Widget->new(\n"
        "    name => 'line', type => 'string', xPos => 1, yPos => 1);\n"
        "$client->add($screen);\n$screen->add($line);\n"
        "$client->connect();\n$client->initialize();\n"
        "$line->set(data => \"Camel $client->{width}x$client->{height}\");\nsleep 60;\n");
    g_autoptr(GSubprocess) script = start_command("exec perl client.pl");
    AWAIT(SHOWS("Camel 16x2"));
    end_process(script, SIGKILL);
    AWAIT(SHOWS("Layout"));
    end_process(player, SIGTERM);
}

/* Each line is followed by its replies. The words of a refusal are ours to choose. */
static char *converse(int server, const char *const *lines)
{
    g_autoptr(GSocket) socket = lcd_greet(server);
    g_autofree char *joined = g_strjoinv("\nnoop\n", (char **)lines);
    g_autofree char *all = g_strconcat(joined, "\nnoop\n", NULL);
    lcd_send(socket, all);
    GString *transcript = g_string_new(NULL);
    for (; *lines != NULL; lines++) {
        g_string_append_printf(transcript, "\n%s:", *lines);
        for (;;) {
            g_autofree char *reply = lcd_read(socket);
            g_assert_nonnull(reply);
            if (g_str_equal(reply, "noop complete"))
                break;
            g_string_append_printf(transcript, " %s",
                                   g_str_has_prefix(reply, "huh? ") ? "huh?" : reply);
        }
    }
    return g_string_free(transcript, FALSE);
}

static void test_replies_are_those_of_lcdd(void)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "data", "lcdproc-lines.txt", NULL);
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    g_autoptr(GSubprocess) player = start_server();
    const int lcdd_port = find_free_port();
    g_autoptr(GSubprocess) lcdd = start_lcdd(lcdd_port);
    g_autofree char *expected = converse(lcdd_port, (const char *const *)lines);
    g_autofree char *ours = converse(port, (const char *const *)lines);
    end_process(lcdd, SIGKILL);
    end_process(player, SIGTERM);
    g_assert_cmpstr(ours, ==, expected);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/clients/lcdproc", test_lcdproc);
    g_test_add_func("/clients/lcdexec", test_lcdexec);
    g_test_add_func("/clients/perl-library", test_perl_library);
    g_test_add_func("/clients/replies-are-those-of-lcdd", test_replies_are_those_of_lcdd);
    return g_test_run();
}
