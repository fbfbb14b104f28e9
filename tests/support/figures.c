#include "support/figures.h"

#include <stdlib.h>

static gboolean any_over;

void figure(const char *what, double value, const char *unit, double limit)
{
    g_print("%-58s %9.2f %s", what, value, unit);
    if (limit != NO_LIMIT)
        g_print(" (%s the limit of %g)", value <= limit ? "within" : "OVER", limit);
    g_print("\n");
    any_over |= value > limit;
}

int verdict(void)
{
    return any_over ? EXIT_FAILURE : EXIT_SUCCESS;
}

GArray *samples_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(double));
}

void samples_add(GArray *samples, double value)
{
    g_array_append_val(samples, value);
}

static int compare(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double percentile(GArray *samples, double percent)
{
    g_assert_cmpint(samples->len, >, 0);
    g_array_sort(samples, compare);
    return g_array_index(samples, double, (guint)((samples->len - 1) * percent / 100));
}

double milliseconds_since(gint64 monotonic)
{
    return (double)(g_get_monotonic_time() - monotonic) / G_TIME_SPAN_MILLISECOND;
}

static double read_number(const char *path, const char *after)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return g_ascii_strtod(strstr(text, after) + strlen(after), NULL);
}

double cpu_seconds(const char *pid)
{
    g_autofree char *folder = g_build_filename("/proc", pid, "task", NULL);
    g_autoptr(GDir) threads = g_dir_open(folder, 0, NULL);
    double nanoseconds = 0;
    for (const char *thread = NULL; (thread = g_dir_read_name(threads)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, thread, "schedstat", NULL);
        nanoseconds += read_number(path, "");
    }
    return nanoseconds / 1e9;
}

double resident_megabytes(const char *pid)
{
    g_autofree char *path = g_build_filename("/proc", pid, "status", NULL);
    return read_number(path, "VmRSS:") / 1024;
}
