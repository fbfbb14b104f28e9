#include "sources/battery.h"

#include <glib/gi18n.h>
#include <math.h>

#include "fields/number.h"
#include "sources/sysfs.h"

static gboolean says(const char *supply, const char *name, const char *word)
{
    g_autofree char *text = vfd_sysfs_read(supply, name);
    return g_str_equal(text, word);
}

static double read_number(const char *supply, const char *name)
{
    g_autofree char *text = vfd_sysfs_read(supply, name);
    return vfd_read_number(text);
}

/* Drivers tell the percentage, or only the energy or the charge. */
static double read_percent(const char *supply)
{
    double percent = read_number(supply, "capacity");
    if (isnan(percent))
        percent = 100 * read_number(supply, "energy_now") / read_number(supply, "energy_full");
    if (isnan(percent))
        percent = 100 * read_number(supply, "charge_now") / read_number(supply, "charge_full");
    return percent;
}

/* Returns the first of the NULL-terminated `names` that the driver gives as more than 0, or NAN. */
static double read_first(const char *supply, const char *const *names)
{
    for (; *names != NULL; names++) {
        const double number = read_number(supply, *names);
        if (number > 0)
            return number;
    }
    return NAN;
}

/* A larger battery counts for more. Sizes are compared by the first of these that all batteries
 * tell. */
typedef enum {
    BY_ENERGY,
    BY_CHARGE,
    BY_COUNT,
    WEIGHING_COUNT
} Weighing;

/* The sums over all batteries, which are NAN once a weight is unknown. */
typedef struct {
    double percents, weights;
} Total;

static void add_battery(Total totals[static WEIGHING_COUNT], const char *supply, double percent)
{
    static const char *const energies[] = {"energy_full", "energy_full_design", NULL};
    static const char *const charges[] = {"charge_full", "charge_full_design", NULL};
    static const char *const voltages[] = {"voltage_min_design", "voltage_max_design",
                                           "voltage_now", NULL};
    const double microvolts_per_volt = 1e6;
    double weights[] = {[BY_ENERGY] = read_first(supply, energies),
                        [BY_CHARGE] = read_first(supply, charges),
                        [BY_COUNT] = 1};
    if (isnan(weights[BY_ENERGY]))
        weights[BY_ENERGY] =
            weights[BY_CHARGE] * read_first(supply, voltages) / microvolts_per_volt;
    for (Weighing by = 0; by < WEIGHING_COUNT; by++) {
        totals[by].percents += weights[by] * CLAMP(percent, 0, 100);
        totals[by].weights += weights[by];
    }
}

void vfd_battery_read(const char *root, VfdValues *values, gint64 now)
{
    g_autofree char *folder = g_build_filename(root, "sys/class/power_supply", NULL);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    Total totals[WEIGHING_COUNT] = {0};
    gboolean is_charging = FALSE;
    for (const char *entry = NULL; entries != NULL && (entry = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *supply = g_build_filename(folder, entry, NULL);
        /* The battery of a mouse or a remote control has the scope "Device". */
        if (!says(supply, "type", "Battery") || says(supply, "scope", "Device") ||
            says(supply, "present", "0"))
            continue;
        const double percent = read_percent(supply);
        if (!isfinite(percent))
            continue;
        add_battery(totals, supply, percent);
        is_charging |= says(supply, "status", "Charging");
    }
    if (totals[BY_COUNT].weights == 0) {
        vfd_values_set_source_absent(values, VFD_SOURCE_BATTERY,
                                     _("This computer has no battery that we can read."));
        return;
    }
    Weighing by = BY_ENERGY;
    while (isnan(totals[by].weights))
        by++;
    vfd_values_set_whole(values, "battery", totals[by].percents / totals[by].weights, now);
    vfd_values_set_switch(values, "charging", is_charging, now);
}
