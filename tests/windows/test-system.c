/* What only Windows does in its own way, and that can be seen within one process. */

#include "base/files.h"
#include "service/kept.h"
#include "sources/battery.h"
#include "sources/machine.h"
#include "sources/sound.h"
#include "support/harness.h"

#define COBJMACROS
#define CONST_VTABLE
#include <mmdeviceapi.h>

#include <endpointvolume.h>

static void test_links(void)
{
    g_autofree char *layout = home_path("Größe ☀.vfd");
    g_autofree char *link = vfd_kept_get_link();
    write_home_file("Größe ☀.vfd", "one");
    g_assert_true(vfd_file_link(link, layout, NULL));
    g_assert_true(vfd_file_is_link(link));
    g_assert_true(vfd_file_is_same(link, layout));
    g_autoptr(GBytes) read = vfd_file_read(link, 1, NULL);
    g_assert_cmpmem(g_bytes_get_data(read, NULL), g_bytes_get_size(read), "one", 3);

    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(link, &text, NULL, NULL));
    write_home_file("download.vfd", text);
    g_autofree char *download = home_path("download.vfd");
    g_assert_false(vfd_file_is_link(download));
}

static int get_offset_hours(const char *zone, int days_later)
{
    VfdInstant instant = fake_now();
    instant.local += days_later * G_TIME_SPAN_DAY;
    g_assert_true(vfd_instant_set_zone(&instant, zone));
    return (int)(instant.utc_offset / G_TIME_SPAN_HOUR);
}

/* Europe's summer time begins on the day after 28 March 2026, and Sydney's ends a week later. */
static void test_zones(void)
{
    g_assert_cmpint(get_offset_hours("Berlin", 0), ==, 1);
    g_assert_cmpint(get_offset_hours("Berlin", 1), ==, 2);
    g_assert_cmpint(get_offset_hours("Australia/Sydney", 0), ==, 11);
    g_assert_cmpint(get_offset_hours("Australia/Sydney", 9), ==, 10);
    g_assert_cmpint(get_offset_hours("Sao_Paulo", 0), ==, -3);
    g_assert_cmpint(get_offset_hours("UTC", 0), ==, 0);
    g_assert_false(vfd_instant_set_zone(&(VfdInstant){0}, "Nowhere"));
}

static double get_number(const VfdValues *values, const char *name)
{
    g_assert_null(vfd_values_get(values, name)->absence);
    return vfd_values_get(values, name)->number;
}

/* Wine has its figures from Linux, so /proc is the reference. */
static double ask_linux(const char *command)
{
    g_autofree char *text = read_command(command);
    return g_ascii_strtod(text, NULL);
}

static void test_machine(void)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    VfdMachine machine = {0};
    vfd_machine_measure_load(&machine, values, G_TIME_SPAN_SECOND);
    for (const gint64 start = g_get_monotonic_time(); g_get_monotonic_time() - start < 300000;)
        continue;
    vfd_machine_measure_load(&machine, values, 2 * G_TIME_SPAN_SECOND);
    vfd_machine_read_facts(&machine, values, 2 * G_TIME_SPAN_SECOND);
    vfd_machine_clear(&machine);

    g_assert_cmpfloat(get_number(values, "cpu"), >=, 50.0 / g_get_num_processors());
    g_assert_cmpfloat_with_epsilon(get_number(values, "uptime"),
                                   ask_linux("cat /proc/uptime") / 3600, 0.05);
    g_assert_cmpfloat_with_epsilon(
        get_number(values, "memory"),
        ask_linux("awk '/^MemTotal/ { t = $2 } /^(MemFree|Buffers|Cached)/ { f += $2 } "
                  "END { print 100 - 100 * f / t }' /proc/meminfo"),
        5);
    g_assert_cmpfloat_with_epsilon(
        get_number(values, "disk"),
        ask_linux("df --output=size,avail . | awk 'END { print 100 - 100 * $2 / $1 }'"), 3);
    const double received = ask_linux(
        "awk 'NR > 2 && $1 != \"lo:\" { n += $2 } END { printf \"%.0f\", n }' /proc/net/dev");
    g_assert_cmpfloat(get_number(values, "net-down"), >=, 0);
    g_assert_cmpfloat_with_epsilon(machine.traffic.received, received, 1e7);
}

static SYSTEM_POWER_STATUS power;

static BOOL WINAPI get_power_status(SYSTEM_POWER_STATUS *status)
{
    *status = power;
    return TRUE;
}

/* Our code calls Windows through this pointer, which the linker then takes from here. */
BOOL(WINAPI *fake_power_status)
(SYSTEM_POWER_STATUS *)__asm__("__imp_GetSystemPowerStatus") = get_power_status;

static void test_battery(void)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    power = (SYSTEM_POWER_STATUS){1, 8 | 1, 80};
    vfd_battery_read(NULL, values, 1);
    g_assert_cmpfloat(get_number(values, "battery"), ==, 80);
    g_assert_cmpfloat(get_number(values, "charging"), ==, 1);
    power = (SYSTEM_POWER_STATUS){0, 2, 20};
    vfd_battery_read(NULL, values, 2);
    g_assert_cmpfloat(get_number(values, "charging"), ==, 0);
    power = (SYSTEM_POWER_STATUS){1, 128, 255};
    vfd_battery_read(NULL, values, 3);
    g_assert_nonnull(vfd_values_get(values, "battery")->absence);
}

/* Wine's Core Audio does not tell the volume, so these objects stand in for it. A negative level
 * means that there is no output. */
static float level;
static BOOL is_muted;
static int references;

static ULONG WINAPI release(void *object)
{
    return --references;
}

static HRESULT WINAPI get_level(IAudioEndpointVolume *volume, float *result)
{
    *result = level;
    return S_OK;
}

static HRESULT WINAPI get_mute(IAudioEndpointVolume *volume, BOOL *result)
{
    *result = is_muted;
    return S_OK;
}

static HRESULT give(void *object, void *result)
{
    references++;
    *(void **)result = object;
    return S_OK;
}

static HRESULT WINAPI activate(IMMDevice *device, REFIID interface_id, DWORD context,
                               PROPVARIANT *parameters, void **result)
{
    static const IAudioEndpointVolumeVtbl methods = {
        .Release = (void *)release, .GetMasterVolumeLevelScalar = get_level, .GetMute = get_mute};
    static IAudioEndpointVolume volume = {&methods};
    g_assert_true(IsEqualIID(interface_id, &IID_IAudioEndpointVolume));
    return give(&volume, result);
}

static HRESULT WINAPI get_default(IMMDeviceEnumerator *devices, EDataFlow flow, ERole role,
                                  IMMDevice **result)
{
    static const IMMDeviceVtbl methods = {.Release = (void *)release, .Activate = activate};
    static IMMDevice device = {&methods};
    g_assert_cmpint(flow, ==, eRender);
    return level >= 0 ? give(&device, result) : HRESULT_FROM_WIN32(ERROR_NOT_FOUND);
}

static HRESULT WINAPI create_instance(REFCLSID class_id, IUnknown *outer, DWORD context,
                                      REFIID interface_id, void **result)
{
    static const IMMDeviceEnumeratorVtbl methods = {.Release = (void *)release,
                                                    .GetDefaultAudioEndpoint = get_default};
    static IMMDeviceEnumerator devices = {&methods};
    g_assert_true(IsEqualCLSID(class_id, &CLSID_MMDeviceEnumerator));
    return give(&devices, result);
}

void *fake_create_instance __asm__("__imp_CoCreateInstance") = create_instance;

static void count_change(gpointer changes)
{
    ++*(int *)changes;
}

static void test_volume(void)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    int changes = 0;
    level = 0.25F;
    VfdSound *sound = vfd_sound_new(values, vfd_instant_now, count_change, &changes);
    g_assert_cmpfloat(get_number(values, "system-volume"), ==, 25);
    assert_matches(vfd_values_get(values, "level-left")->absence, "*Linux only*");
    level = 0.75F;
    is_muted = TRUE;
    AWAIT(changes == 1);
    g_assert_cmpfloat(get_number(values, "system-volume"), ==, 75);
    g_assert_cmpfloat(get_number(values, "system-muted"), ==, 1);
    level = -1;
    AWAIT(changes == 2);
    assert_matches(vfd_values_get(values, "system-volume")->absence, "*no sound output*");
    vfd_sound_free(sound);
    g_assert_cmpint(references, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/system/links", test_links);
    g_test_add_func("/system/zones", test_zones);
    g_test_add_func("/system/machine", test_machine);
    g_test_add_func("/system/battery", test_battery);
    g_test_add_func("/system/volume", test_volume);
    return g_test_run();
}
