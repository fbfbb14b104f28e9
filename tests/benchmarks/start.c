/* vfd-panel beside an empty libadwaita window, seen from outside. */

#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include "support/figures.h"
#include "support/harness.h"

enum {
    RUNS = 11,
    IDLE_SECONDS = 30,
};

static Display *display;

/* Without a window manager, windows open at the origin of a black screen. */
static gboolean is_painted(void)
{
    XImage *image =
        XGetImage(display, DefaultRootWindow(display), 400, 20, 1, 1, AllPlanes, ZPixmap);
    const gboolean painted = (XGetPixel(image, 0, 0) & 0xFFFFFF) != 0;
    XDestroyImage(image);
    g_usleep(1000);
    return painted;
}

static GSubprocess *open_window(const char *variable, GArray *times, GArray *sizes)
{
    AWAIT(!is_painted());
    const gint64 start = g_get_monotonic_time();
    GSubprocess *process =
        g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL, g_getenv(variable), NULL);
    AWAIT(is_painted());
    samples_add(times, milliseconds_since(start));
    g_usleep(G_TIME_SPAN_SECOND);
    samples_add(sizes, resident_megabytes(g_subprocess_get_identifier(process)));
    return process;
}

static void close_window(GSubprocess *process)
{
    g_subprocess_force_exit(process);
    g_subprocess_wait(process, NULL, NULL);
    g_object_unref(process);
}

static void compare(const char *what, GArray *ours, GArray *empty, const char *unit)
{
    g_print("%s: %.0f %s, beside %.0f %s for the empty window\n", what, percentile(ours, 50), unit,
            percentile(empty, 50), unit);
    figure("  Ratio of the medians", percentile(ours, 50) / percentile(empty, 50), "x", 1.5);
}

int main(void)
{
    display = XOpenDisplay(NULL);
    g_autoptr(GArray) times = samples_new();
    g_autoptr(GArray) sizes = samples_new();
    g_autoptr(GArray) empty_times = samples_new();
    g_autoptr(GArray) empty_sizes = samples_new();
    for (int i = 0; i < RUNS; i++) {
        close_window(open_window("EMPTY_WINDOW", empty_times, empty_sizes));
        close_window(open_window("VFD_PANEL", times, sizes));
    }
    compare("Start to first frame", times, empty_times, "ms");
    compare("Resident memory", sizes, empty_sizes, "MB");

    GSubprocess *process = open_window("VFD_PANEL", times, sizes);
    g_usleep(3 * G_TIME_SPAN_SECOND);
    const double before = cpu_seconds(g_subprocess_get_identifier(process));
    g_usleep(IDLE_SECONDS * G_TIME_SPAN_SECOND);
    const double used = cpu_seconds(g_subprocess_get_identifier(process)) - before;
    figure("CPU while idle", 100 * used / IDLE_SECONDS, "%", 0.2);
    close_window(process);
    return verdict();
}
