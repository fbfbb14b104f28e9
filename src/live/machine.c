#include "live/machine.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/words.h"

enum {
    NUMBER_SIZE = 32
};

void vfd_machine_clear(VfdMachine *self)
{
    g_clear_pointer(&self->sensor, g_free);
}

static char *locate(const VfdMachine *self, const char *path, const char *more)
{
    return g_build_filename(self->root != NULL ? self->root : "/", path, more, NULL);
}

static char *read_text(const char *path)
{
    char *text = NULL;
    g_file_get_contents(path, &text, NULL, NULL);
    return text;
}

static char *read_proc(const VfdMachine *self, const char *name)
{
    g_autofree char *path = locate(self, "proc", name);
    return read_text(path);
}

/* The numbers after a label. FALSE if the text, which may be NULL, lacks the label. */
static gboolean read_numbers(const char *text, const char *label, double *numbers, int count)
{
    char *at = text != NULL ? strstr(text, label) : NULL;
    if (at == NULL)
        return FALSE;
    at += strlen(label);
    for (int i = 0; i < count; i++)
        numbers[i] = g_ascii_strtod(at, &at);
    return TRUE;
}

static void set_missing(VfdValues *values, const char *name)
{
    vfd_values_set_absent(values, name, _("This system does not tell; only Linux does."));
}

static void set_whole(VfdValues *values, const char *name, double number, gint64 now)
{
    char text[NUMBER_SIZE];
    g_snprintf(text, sizeof text, "%.0f", number);
    vfd_values_set(values, name, &(VfdValue){text, number, 100, .since = now});
}

static void measure_cpu(VfdMachine *self, VfdValues *values, gint64 now)
{
    enum {
        IDLE = 3,
        WAITING,
        STATES = 8
    };
    g_autofree char *text = read_proc(self, "stat");
    double ticks[STATES];
    if (!read_numbers(text, "cpu ", ticks, STATES)) {
        set_missing(values, "cpu");
        return;
    }
    double total = 0;
    for (int i = 0; i < STATES; i++)
        total += ticks[i];
    const double busy = total - ticks[IDLE] - ticks[WAITING];
    if (total > self->total)
        set_whole(values, "cpu", CLAMP(100 * (busy - self->busy) / (total - self->total), 0, 100),
                  now);
    self->busy = busy;
    self->total = total;
}

static void measure_memory(const VfdMachine *self, VfdValues *values, gint64 now)
{
    g_autofree char *text = read_proc(self, "meminfo");
    double total = 0;
    double available = 0;
    if (read_numbers(text, "MemTotal:", &total, 1) &&
        read_numbers(text, "MemAvailable:", &available, 1) && total > 0)
        set_whole(values, "memory", 100 * (total - available) / total, now);
    else
        set_missing(values, "memory");
}

/* The processor's own sensor if there is one, else the first thermal zone. */
static char *find_sensor(const VfdMachine *self)
{
    static const char *const chips[] = {"coretemp", "k10temp", "zenpower", "cpu_thermal", NULL};
    g_autofree char *folder = locate(self, "sys/class/hwmon", NULL);
    g_autoptr(GDir) monitors = g_dir_open(folder, 0, NULL);
    for (const char *entry = NULL;
         monitors != NULL && (entry = g_dir_read_name(monitors)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, entry, "name", NULL);
        g_autofree char *chip = read_text(path);
        if (chip != NULL && vfd_name_index(chips, g_strchomp(chip)) >= 0)
            return g_build_filename(folder, entry, "temp1_input", NULL);
    }
    return locate(self, "sys/class/thermal/thermal_zone0/temp", NULL);
}

static void measure_temperature(VfdMachine *self, VfdValues *values, gint64 now)
{
    if (self->sensor == NULL)
        self->sensor = find_sensor(self);
    g_autofree char *text = read_text(self->sensor);
    if (text != NULL)
        set_whole(values, "temperature", g_ascii_strtod(text, NULL) / 1000, now);
    else
        vfd_values_set_absent(values, "temperature",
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

/* Bridges and tunnels carry the same bytes again, so they count only where there is nothing else.
 */
static void add_up_interfaces(const VfdMachine *self, const char *table, double *received,
                              double *sent)
{
    enum {
        RECEIVED = 0,
        SENT = 8
    };
    double sums[2][2] = {{0}};
    gboolean any_real = FALSE;
    g_auto(GStrv) lines = g_strsplit(table, "\n", -1);
    for (int i = 0; lines[i] != NULL; i++) {
        double counters[SENT + 1];
        if (!read_numbers(lines[i], ":", counters, G_N_ELEMENTS(counters)))
            continue;
        *strchr(lines[i], ':') = '\0';
        if (g_str_equal(g_strchug(lines[i]), "lo"))
            continue;
        g_autofree char *path = locate(self, "sys/devices/virtual/net", lines[i]);
        const gboolean real = !g_file_test(path, G_FILE_TEST_EXISTS);
        sums[real][0] += counters[RECEIVED];
        sums[real][1] += counters[SENT];
        any_real |= real;
    }
    *received = sums[any_real][0];
    *sent = sums[any_real][1];
}

static void measure_network(VfdMachine *self, VfdValues *values, gint64 now)
{
    g_autofree char *table = read_proc(self, "net/dev");
    if (table == NULL) {
        set_missing(values, "net-down");
        set_missing(values, "net-up");
        return;
    }
    double received = 0;
    double sent = 0;
    add_up_interfaces(self, table, &received, &sent);
    const double seconds = self->time != 0 && now > self->time
                               ? (double)(now - self->time) / G_TIME_SPAN_SECOND
                               : INFINITY;
    set_rate(values, "net-down", fmax(received - self->received, 0) / seconds, now);
    set_rate(values, "net-up", fmax(sent - self->sent, 0) / seconds, now);
    self->received = received;
    self->sent = sent;
}

void vfd_machine_measure_load(VfdMachine *self, VfdValues *values, gint64 now)
{
    measure_cpu(self, values, now);
    measure_memory(self, values, now);
    measure_temperature(self, values, now);
    measure_network(self, values, now);
    self->time = now;
}

void vfd_machine_read_facts(const VfdMachine *self, VfdValues *values, gint64 now)
{
    vfd_values_set(values, "host", &(VfdValue){g_get_host_name(), NAN, .since = now});
    g_autofree char *uptime = read_proc(self, "uptime");
    if (uptime == NULL) {
        set_missing(values, "uptime");
        return;
    }
    const double hours = g_ascii_strtod(uptime, NULL) / 3600;
    const int minutes = (int)CLAMP(hours * 60, 0, G_MAXINT);
    g_autofree char *text = hours >= 24
                                ? g_strdup_printf(_("%dd %dh"), minutes / 1440, minutes / 60 % 24)
                                : g_strdup_printf(_("%dh %02dm"), minutes / 60, minutes % 60);
    vfd_values_set(values, "uptime", &(VfdValue){text, hours, .since = now});
}
