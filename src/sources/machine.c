#include "sources/machine.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <math.h>

#include "sources/readings.h"

enum {
    NUMBER_SIZE = 32
};

void vfd_machine_clear(VfdMachine *self)
{
    g_clear_pointer(&self->sensor, g_free);
}

/* `why` may be NULL. */
static void set_missing(VfdValues *values, const char *name, const char *why)
{
    vfd_values_set_absent(
        values, name, why != NULL ? why : _("This system does not tell; Linux and Windows do."));
}

static void measure_cpu(VfdMachine *self, VfdValues *values, gint64 now)
{
    VfdUsage time;
    if (!vfd_read_cpu_time(self, &time)) {
        set_missing(values, "cpu", NULL);
        return;
    }
    const double passed = time.total - self->cpu_time.total;
    if (passed > 0)
        vfd_values_set_whole(values, "cpu",
                             CLAMP(100 * (time.used - self->cpu_time.used) / passed, 0, 100), now);
    self->cpu_time = time;
}

static void measure_memory(const VfdMachine *self, VfdValues *values, gint64 now)
{
    VfdUsage memory;
    if (vfd_read_memory(self, &memory) && memory.total > 0)
        vfd_values_set_whole(values, "memory", 100 * memory.used / memory.total, now);
    else
        set_missing(values, "memory", NULL);
}

static void measure_temperature(VfdMachine *self, VfdValues *values, gint64 now)
{
    double celsius = 0;
    if (vfd_read_temperature(self, &celsius))
        vfd_values_set_whole(values, "temperature", celsius, now);
    else
        set_missing(values, "temperature",
                    _("This computer has no temperature sensor that we can read."));
}

/* The number is in kB/s; the text is at most four characters of bytes a second. */
static void set_rate(VfdValues *values, const char *name, double bytes, gint64 now)
{
    const char *unit = "kMG";
    double shown = bytes / 1000;
    for (; shown >= 999.5 && unit[1] != '\0'; unit++)
        shown /= 1000;
    char text[NUMBER_SIZE];
    g_snprintf(text, sizeof text, "%.*f%c", shown < 9.95 && *unit != 'k', shown, *unit);
    vfd_values_set(values, name, &(VfdValue){text, bytes / 1000, .since = now});
}

static void measure_network(VfdMachine *self, VfdValues *values, gint64 now)
{
    VfdByteCounts traffic;
    g_autofree char *why = NULL;
    if (!vfd_read_traffic(self, &traffic, &why)) {
        set_missing(values, "net-down", why);
        set_missing(values, "net-up", why);
        return;
    }
    const double seconds = self->time != 0 && now > self->time
                               ? (double)(now - self->time) / G_TIME_SPAN_SECOND
                               : INFINITY;
    set_rate(values, "net-down", fmax(traffic.received - self->traffic.received, 0) / seconds, now);
    set_rate(values, "net-up", fmax(traffic.sent - self->traffic.sent, 0) / seconds, now);
    self->traffic = traffic;
}

void vfd_machine_measure_load(VfdMachine *self, VfdValues *values, gint64 now)
{
    measure_cpu(self, values, now);
    measure_memory(self, values, now);
    measure_temperature(self, values, now);
    measure_network(self, values, now);
    self->time = now;
}

/* The disk of the home folder, since the root is read-only or made up on many systems. As for df,
 * the room that is reserved for the administrator does not count. */
static void read_disk(VfdValues *values, gint64 now)
{
    g_autoptr(GFile) home = g_file_new_for_path(g_get_home_dir());
    g_autoptr(GError) error = NULL;
    g_autoptr(GFileInfo) info = g_file_query_filesystem_info(
        home, G_FILE_ATTRIBUTE_FILESYSTEM_USED "," G_FILE_ATTRIBUTE_FILESYSTEM_FREE, NULL, &error);
    if (info == NULL) {
        vfd_values_set_absent(values, "disk", error->message);
        return;
    }
    const double used =
        (double)g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_FILESYSTEM_USED);
    const double unused =
        (double)g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_FILESYSTEM_FREE);
    if (used + unused > 0)
        vfd_values_set_whole(values, "disk", 100 * used / (used + unused), now);
    else
        vfd_values_set_absent(values, "disk",
                              _("The disk of the home folder does not tell its size."));
}

void vfd_machine_read_facts(const VfdMachine *self, VfdValues *values, gint64 now)
{
    vfd_values_set(values, "host", &(VfdValue){g_get_host_name(), NAN, .since = now});
    read_disk(values, now);
    double uptime = 0;
    if (!vfd_read_uptime(self, &uptime)) {
        set_missing(values, "uptime", NULL);
        return;
    }
    const double hours = uptime / 3600;
    const int minutes = (int)CLAMP(hours * 60, 0, G_MAXINT);
    g_autofree char *text = hours >= 24
                                ? g_strdup_printf(_("%dd %dh"), minutes / 1440, minutes / 60 % 24)
                                : g_strdup_printf(_("%dh %02dm"), minutes / 60, minutes % 60);
    vfd_values_set(values, "uptime", &(VfdValue){text, hours, .since = now});
}
