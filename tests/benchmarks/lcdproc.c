/* Our player beside the real LCDd. LCDd's frame is its text driver's print; ours has also been
 * written to the fake USB module. */

#include <signal.h>

#include "support/figures.h"
#include "support/layouts.h"
#include "support/lcd-client.h"
#include "support/player-figures.h"

enum {
    CHANGES = 80,
    CROWD = 100
};

static GDataInputStream *lcdd_display;

static void await_lcdd(const char *text)
{
    for (gboolean is_there = FALSE; !is_there;) {
        g_autofree char *row = g_data_input_stream_read_line(lcdd_display, NULL, NULL, NULL);
        g_assert_nonnull(row);
        is_there = row[0] == '|' && g_str_has_prefix(row + 1, text);
    }
}

static void await_module(const char *text)
{
    time_until_shown(g_get_monotonic_time(), text);
}

/* The pauses are random, so that they do not fall in step with LCDd's frames. */
static double measure_changes(GSocket *client, void (*await_frame)(const char *text))
{
    g_autoptr(GArray) times = samples_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    await_frame("Track 00");
    for (int i = 1; i <= CHANGES; i++) {
        g_usleep(g_rand_int_range(random, 20000, 145000));
        g_autofree char *text = g_strdup_printf("Track %02d", i);
        g_autofree char *line = g_strdup_printf("widget_set s w 1 1 {%s}\n", text);
        const gint64 start = g_get_monotonic_time();
        lcd_send(client, line);
        await_frame(text);
        samples_add(times, milliseconds_since(start));
        g_free(lcd_read(client));
    }
    return percentile(times, 50);
}

/* Returns how many are greeted within a second, and sets the time of the last. */
static int greet_crowd(int port, double *milliseconds)
{
    g_autoptr(GSocketAddress) address = g_inet_socket_address_new_from_string("127.0.0.1", port);
    g_autoptr(GPtrArray) waiting = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GPtrArray) greeted = g_ptr_array_new_with_free_func(g_object_unref);
    gboolean has_spoken[CROWD] = {0};
    const gint64 start = g_get_monotonic_time();
    for (int i = 0; i < CROWD; i++) {
        GSocket *socket = g_socket_new(G_SOCKET_FAMILY_IPV4, G_SOCKET_TYPE_STREAM, 0, NULL);
        g_socket_set_blocking(socket, FALSE);
        g_socket_connect(socket, address, NULL, NULL);
        g_ptr_array_add(waiting, socket);
    }
    for (; greeted->len < CROWD && milliseconds_since(start) < 1000; g_usleep(200)) {
        for (int i = 0; i < CROWD; i++) {
            char answer[100];
            has_spoken[i] =
                has_spoken[i] || g_socket_send(waiting->pdata[i], "hello\n", 6, NULL, NULL) > 0;
            if (g_socket_receive(waiting->pdata[i], answer, sizeof answer, NULL, NULL) > 0 &&
                answer[0] == 'c')
                g_ptr_array_add(greeted, g_object_ref(waiting->pdata[i]));
        }
    }
    *milliseconds = milliseconds_since(start);
    return (int)greeted->len;
}

static double measure_lcdd(void)
{
    const int port = find_free_port();
    g_autoptr(GSubprocess) lcdd = start_lcdd(port);
    lcdd_display = g_data_input_stream_new(g_subprocess_get_stdout_pipe(lcdd));
    g_autoptr(GSocket) client = lcd_show_text(port, "Track 00");
    const double change = measure_changes(client, await_lcdd);
    figure("LCDd: widget_set to the frame, median", change, "ms", NO_LIMIT);
    const double switches = sum_in_proc(lcdd, "voluntary_ctxt", "task/*/status");
    g_usleep(5 * G_TIME_SPAN_SECOND);
    figure("LCDd: wakings with a still screen",
           (sum_in_proc(lcdd, "voluntary_ctxt", "task/*/status") - switches) / 5, "a second",
           NO_LIMIT);
    double time = 0;
    figure("LCDd: of 100 clients, greeted within a second", greet_crowd(port, &time), "", NO_LIMIT);
    g_subprocess_force_exit(lcdd);
    g_object_unref(lcdd_display);
    return change;
}

int main(void)
{
    const double lcdd_change = measure_lcdd();

    /* The layout under the client's screen would wake the player every second. */
    g_setenv("VFD_PANEL_HOTPLUG", "udev", TRUE);
    fake_usb_plug(0);
    write_text_layout("busy.vfd", "{cpu} {time:%S}");
    const int port = find_free_port();
    g_autofree char *arguments = g_strdup_printf("play busy.vfd --lcdproc %d", port);
    g_autoptr(GSubprocess) player = start_vfdctl(arguments);
    g_autoptr(GSocket) client = lcd_show_text(port, "Track 00");
    figure("widget_set to the module, median", measure_changes(client, await_module), "ms",
           lcdd_change / 10);
    figure_wakings(player);
    double time = 0;
    figure("Of 100 clients, not greeted within a second", CROWD - greet_crowd(port, &time), "", 0);
    figure("Greeting them all", time, "ms", 1000);
    end_process(player, SIGTERM);
    return verdict();
}
