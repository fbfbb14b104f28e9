#include "sources/readings.h"

#include <winsock2.h>
#include <ws2ipdef.h>

#include <glib/gi18n.h>
#include <iphlpapi.h>

#include "sources/battery.h"

static double count_ticks(FILETIME time)
{
    return (double)((guint64)time.dwHighDateTime << 32 | time.dwLowDateTime);
}

/* The kernel's time includes the idle time. */
gboolean vfd_read_cpu_time(const VfdMachine *self, VfdUsage *time)
{
    FILETIME idle;
    FILETIME kernel;
    FILETIME user;
    if (!GetSystemTimes(&idle, &kernel, &user))
        return FALSE;
    time->total = count_ticks(kernel) + count_ticks(user);
    time->used = time->total - count_ticks(idle);
    return TRUE;
}

gboolean vfd_read_memory(const VfdMachine *self, VfdUsage *memory)
{
    MEMORYSTATUSEX status = {.dwLength = sizeof status};
    if (!GlobalMemoryStatusEx(&status))
        return FALSE;
    *memory = (VfdUsage){(double)(status.ullTotalPhys - status.ullAvailPhys),
                         (double)status.ullTotalPhys};
    return TRUE;
}

gboolean vfd_read_uptime(const VfdMachine *self, double *seconds)
{
    *seconds = (double)GetTickCount64() / 1000;
    return TRUE;
}

/* Windows tells the temperature only to administrators and to drivers. */
gboolean vfd_read_temperature(VfdMachine *self, double *celsius)
{
    return FALSE;
}

/* Filters and tunnels carry the same bytes again, so they count only where there is nothing else.
 */
gboolean vfd_read_traffic(const VfdMachine *self, VfdByteCounts *traffic, char **why)
{
    MIB_IF_TABLE2 *table = NULL;
    if (GetIfTable2(&table) != NO_ERROR)
        return FALSE;
    VfdByteCounts sums[2] = {{0}};
    gboolean any_real = FALSE;
    for (const MIB_IF_ROW2 *row = table->Table; row < table->Table + table->NumEntries; row++) {
        if (row->Type == IF_TYPE_SOFTWARE_LOOPBACK ||
            row->InterfaceAndOperStatusFlags.FilterInterface)
            continue;
        const gboolean is_real = row->InterfaceAndOperStatusFlags.HardwareInterface != 0;
        sums[is_real].received += (double)row->InOctets;
        sums[is_real].sent += (double)row->OutOctets;
        any_real |= is_real;
    }
    FreeMibTable(table);
    *traffic = sums[any_real];
    return TRUE;
}

void vfd_battery_read(const char *root, VfdValues *values, gint64 now)
{
    SYSTEM_POWER_STATUS power;
    if (!GetSystemPowerStatus(&power) || power.BatteryLifePercent > 100 ||
        (power.BatteryFlag != BATTERY_FLAG_UNKNOWN &&
         (power.BatteryFlag & BATTERY_FLAG_NO_BATTERY))) {
        vfd_values_set_source_absent(values, VFD_SOURCE_BATTERY,
                                     _("This computer has no battery that we can read."));
        return;
    }
    vfd_values_set_whole(values, "battery", power.BatteryLifePercent, now);
    vfd_values_set_switch(values, "charging",
                          power.BatteryFlag != BATTERY_FLAG_UNKNOWN &&
                              (power.BatteryFlag & BATTERY_FLAG_CHARGING) != 0,
                          now);
}
