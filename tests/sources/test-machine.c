/* The fields about this computer, from copies of /proc and /sys. */

#include "playback/player.h"
#include "sources/battery.h"
#include "sources/machine.h"
#include "support/harness.h"

#define SECOND G_TIME_SPAN_SECOND

static void put(const char *name, const char *text)
{
    g_autofree char *path = home_path(name);
    g_autofree char *folder = g_path_get_dirname(path);
    g_mkdir_with_parents(folder, 0700);
    write_home_file(name, text);
}

static void test_machine(void)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    VfdMachine machine = {g_get_home_dir()};
    vfd_machine_measure_load(&machine, values, 1);
    g_assert_null(vfd_values_get(values, "cpu")->text);
    g_assert_nonnull(vfd_values_get(values, "temperature")->absence);
    vfd_machine_clear(&machine);

    put("proc/stat", "cpu  100 0 100 700 100 0 0 0 0 0\ncpu0 1 1 1 1\n");
    put("proc/meminfo", "MemTotal:  8000 kB\nMemFree: 1 kB\nMemAvailable:  2000 kB\n");
    put("proc/uptime", "93784.5 1.0\n");
    put("proc/net/dev",
        "Inter-| Receive\n face |bytes\n    lo: 1 0 0 0 0 0 0 0 1 0\n  eth0:1000 0 0 0 0 0 0 0 500 0\n br0: 0 0 0 0 0 0 0 0 0 0\n");
    put("sys/devices/virtual/net/br0/mtu", "");
    put("sys/class/hwmon/hwmon0/name", "nvme\n");
    put("sys/class/hwmon/hwmon1/name", "k10temp\n");
    put("sys/class/hwmon/hwmon1/temp1_input", "47625\n");
    vfd_machine_measure_load(&machine, values, SECOND);
    put("proc/stat", "cpu  130 0 100 760 110 0 0 0 0 0\n");
    put("proc/net/dev",
        "    lo: 9999999 0 0 0 0 0 0 0 9999999 0\n  eth0:2501000 0 0 0 0 0 0 0 24500 0\n br0: 7777 0 0 0 0 0 0 0 7777 0\n");
    vfd_machine_measure_load(&machine, values, 3 * SECOND);
    vfd_machine_read_facts(&machine, values, 3 * SECOND);
    vfd_machine_clear(&machine);

    VfdComposeContext context = vfd_compose_context_new(fake_now(), values);
    g_autofree char *text = vfd_compose_context_expand(
        &context, "{cpu} {memory} {temperature} {net-down} {net-down:.0} {net-up} {uptime}", NULL);
    g_assert_cmpstr(text, ==, "30 75 48 1.2M 1250 12k 1d 2h");
}

static char *read_machine_field(const char *root, const char *name)
{
    g_autofree char *path = home_path(root);
    g_autoptr(VfdValues) values = vfd_values_new();
    VfdMachine machine = {path};
    vfd_machine_measure_load(&machine, values, SECOND);
    vfd_machine_clear(&machine);
    const VfdValue *value = vfd_values_get(values, name);
    return g_strdup(value->text != NULL ? value->text : value->absence);
}

static void test_sensors(void)
{
    put("amd/sys/class/hwmon/hwmon6/name", "k10temp\n");
    put("amd/sys/class/hwmon/hwmon6/temp1_label", "Tctl\n");
    put("amd/sys/class/hwmon/hwmon6/temp1_input", "67000\n");
    put("amd/sys/class/hwmon/hwmon6/temp2_label", "Tdie\n");
    put("amd/sys/class/hwmon/hwmon6/temp2_input", "40000\n");
    put("core2/sys/class/hwmon/hwmon0/name", "coretemp\n");
    put("core2/sys/class/hwmon/hwmon0/temp2_label", "Core 0\n");
    put("core2/sys/class/hwmon/hwmon0/temp2_input", "51000\n");
    put("board/sys/class/thermal/thermal_zone0/temp", "27000\n");
    put("board/sys/class/thermal/thermal_zone3/type", "cpu-thermal\n");
    put("board/sys/class/thermal/thermal_zone3/temp", "-300\n");
    static const char *const cases[][2] = {{"amd", "40"}, {"core2", "51"}, {"board", "0"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = read_machine_field(cases[i][0], "temperature");
        g_assert_cmpstr(text, ==, cases[i][1]);
    }
}

static void test_network_in_a_flatpak(void)
{
    put("box/proc/net/dev", "lo: 1 0 0 0 0 0 0 0 1 0\n");
    put("box/.flatpak-info", "[Context]\nshared=ipc;\n");
    g_autofree char *why = read_machine_field("box", "net-down");
    g_assert_nonnull(strstr(why, "--share=network"));
    put("box/.flatpak-info", "[Context]\nshared=network;ipc;\n");
    g_autofree char *rate = read_machine_field("box", "net-down");
    g_assert_cmpstr(rate, ==, "0k");
}

static void test_batteries(void)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    put("sys/class/power_supply/AC/type", "Mains\n");
    put("sys/class/power_supply/hidpp_battery_0/type", "Battery\n");
    put("sys/class/power_supply/hidpp_battery_0/scope", "Device\n");
    put("sys/class/power_supply/hidpp_battery_0/capacity", "5\n");
    vfd_battery_read(g_get_home_dir(), values, 0);
    assert_matches(vfd_values_get(values, "battery")->absence, "*no battery*");

    put("sys/class/power_supply/BAT0/type", "Battery\n");
    put("sys/class/power_supply/BAT0/capacity", "100\n");
    put("sys/class/power_supply/BAT0/energy_full", "20000000\n");
    put("sys/class/power_supply/BAT0/status", "Full\n");
    vfd_battery_read(g_get_home_dir(), values, 0);
    g_assert_cmpstr(vfd_values_get(values, "battery")->text, ==, "100");
    g_assert_cmpstr(vfd_values_get(values, "charging")->text, ==, "0");

    put("sys/class/power_supply/BAT1/type", "Battery\n");
    put("sys/class/power_supply/BAT1/energy_now", "12000000\n");
    put("sys/class/power_supply/BAT1/energy_full", "60000000\n");
    put("sys/class/power_supply/BAT1/status", "Charging\n");
    vfd_battery_read(g_get_home_dir(), values, 0);
    g_assert_cmpstr(vfd_values_get(values, "battery")->text, ==, "40");
    g_assert_cmpstr(vfd_values_get(values, "charging")->text, ==, "1");
}

static void test_disk_agrees_with_df(void)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_machine_read_facts(&(VfdMachine){0}, values, 0);
    g_autoptr(GSubprocess) df = start_command("df --output=pcent . | tail -n 1");
    g_autofree char *percent = await_output(df);
    /* df rounds up. */
    g_assert_cmpfloat_with_epsilon(vfd_values_get(values, "disk")->number,
                                   g_ascii_strtod(percent, NULL) - 0.5, 0.7);
}

static void expect_battery(const char *root, const char *percent)
{
    g_autofree char *path = home_path(root);
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_battery_read(path, values, 0);
    g_assert_cmpstr(vfd_values_get(values, "battery")->text, ==, percent);
}

#define FULL "mixed/sys/class/power_supply/BAT0/"
#define EMPTY "mixed/sys/class/power_supply/BAT1/"

static void test_batteries_in_two_units(void)
{
    put(FULL "type", "Battery\n");
    put(FULL "capacity", "100\n");
    put(FULL "energy_full", "48000000\n");
    put(EMPTY "type", "Battery\n");
    put(EMPTY "capacity", "0\n");
    put(EMPTY "charge_full", "4000000\n");
    expect_battery("mixed", "50"); /* their sizes cannot be compared */
    put(FULL "charge_full", "1000000\n");
    expect_battery("mixed", "20"); /* 1 Ah of 5 */
    put(EMPTY "voltage_now", "4000000\n");
    expect_battery("mixed", "75"); /* 48 Wh of 64 */
    put(EMPTY "voltage_min_design", "12000000\n");
    expect_battery("mixed", "50"); /* 48 Wh of 96 */
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/machine/machine", test_machine);
    g_test_add_func("/machine/sensors", test_sensors);
    g_test_add_func("/machine/network-in-a-flatpak", test_network_in_a_flatpak);
    g_test_add_func("/machine/batteries", test_batteries);
    g_test_add_func("/machine/disk-agrees-with-df", test_disk_agrees_with_df);
    g_test_add_func("/machine/batteries-in-two-units", test_batteries_in_two_units);
    return g_test_run();
}
