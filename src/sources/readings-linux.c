/* Reads /proc and /sys, which other Unix systems lack. */

#include "sources/readings.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "sources/sysfs.h"

enum {
    MAX_SENSOR_INPUTS = 16
};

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

gboolean vfd_read_cpu_time(const VfdMachine *self, VfdUsage *time)
{
    enum {
        IDLE = 3,
        WAITING,
        STATES = 8
    };
    g_autofree char *text = read_proc(self, "stat");
    double ticks[STATES];
    if (!read_numbers(text, "cpu ", ticks, STATES))
        return FALSE;
    time->total = 0;
    for (int i = 0; i < STATES; i++)
        time->total += ticks[i];
    time->used = time->total - ticks[IDLE] - ticks[WAITING];
    return TRUE;
}

gboolean vfd_read_memory(const VfdMachine *self, VfdUsage *memory)
{
    g_autofree char *text = read_proc(self, "meminfo");
    double available = 0;
    if (!read_numbers(text, "MemTotal:", &memory->total, 1) ||
        !read_numbers(text, "MemAvailable:", &available, 1))
        return FALSE;
    memory->used = memory->total - available;
    return TRUE;
}

gboolean vfd_read_uptime(const VfdMachine *self, double *seconds)
{
    g_autofree char *text = read_proc(self, "uptime");
    return read_numbers(text, "", seconds, 1);
}

/* The entry of a folder in /sys whose file `key` holds one of the `names`; NULL if there is none.
 */
static char *find_entry(const VfdMachine *self, const char *class, const char *key,
                        const char *const *names)
{
    g_autofree char *folder = locate(self, class, NULL);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    char *first = NULL;
    for (const char *entry = NULL; entries != NULL && (entry = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, entry, NULL);
        g_autofree char *name = vfd_sysfs_read(path, key);
        if (vfd_name_index(names, name) >= 0 && (first == NULL || strcmp(path, first) < 0)) {
            g_free(first);
            first = g_steal_pointer(&path);
        }
    }
    return first;
}

/* AMD's Tctl is offset by up to 27 degrees to drive the fans, so Tdie comes first. */
static char *choose_input(const char *chip)
{
    static const char *const labels[] = {"Tdie", "Package id 0", "Tctl", NULL};
    int best_rank = G_MAXINT;
    int best_input = 1;
    for (int input = 1; input <= MAX_SENSOR_INPUTS; input++) {
        g_autofree char *name = g_strdup_printf("temp%d_label", input);
        g_autofree char *label = vfd_sysfs_read(chip, name);
        const int rank = vfd_name_index(labels, label);
        /* Old Intel processors have no first input, and begin with their cores. */
        const int order = rank >= 0 ? rank : (int)G_N_ELEMENTS(labels);
        if (*label != '\0' && order < best_rank) {
            best_rank = order;
            best_input = input;
        }
    }
    return g_strdup_printf("%s/temp%d_input", chip, best_input);
}

/* The processor's own sensor if there is one, else the first thermal zone. */
static char *find_sensor(const VfdMachine *self)
{
    static const char *const chips[] = {"coretemp", "k10temp",     "k8temp",
                                        "zenpower", "cpu_thermal", NULL};
    static const char *const zones[] = {"x86_pkg_temp", "cpu-thermal", "cpu0-thermal",
                                        "soc-thermal", NULL};
    g_autofree char *chip = find_entry(self, "sys/class/hwmon", "name", chips);
    if (chip != NULL)
        return choose_input(chip);
    g_autofree char *zone = find_entry(self, "sys/class/thermal", "type", zones);
    return zone != NULL ? g_build_filename(zone, "temp", NULL)
                        : locate(self, "sys/class/thermal/thermal_zone0/temp", NULL);
}

gboolean vfd_read_temperature(VfdMachine *self, double *celsius)
{
    if (self->sensor == NULL)
        self->sensor = find_sensor(self);
    g_autofree char *text = read_text(self->sensor);
    if (text == NULL || *g_strchomp(text) == '\0')
        return FALSE;
    *celsius = g_ascii_strtod(text, NULL) / 1000;
    return TRUE;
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

/* Flatpak gives a sandbox without network access a network of its own, where nothing is sent. */
static gboolean is_cut_off_by_sandbox(const VfdMachine *self)
{
    g_autofree char *path = locate(self, ".flatpak-info", NULL);
    g_autoptr(GKeyFile) info = g_key_file_new();
    if (!g_key_file_load_from_file(info, path, G_KEY_FILE_NONE, NULL))
        return FALSE;
    g_auto(GStrv) shared = g_key_file_get_string_list(info, "Context", "shared", NULL, NULL);
    return shared == NULL || !g_strv_contains((const char *const *)shared, "network");
}

gboolean vfd_read_traffic(const VfdMachine *self, VfdByteCounts *traffic, char **why)
{
    if (is_cut_off_by_sandbox(self)) {
        *why = g_strdup_printf(_("This Flatpak may not see the network. To allow it, run: %s"),
                               "flatpak override --user --share=network " VFD_APP_ID);
        return FALSE;
    }
    g_autofree char *table = read_proc(self, "net/dev");
    if (table != NULL)
        add_up_interfaces(self, table, &traffic->received, &traffic->sent);
    return table != NULL;
}
