#include "transport/ports.h"

#include <windows.h>

#include <setupapi.h>

#include "base/text.h"

enum {
    MAX_TEXT = 256
};

/* The text is empty if the device lacks the property. */
static char *read_property(HDEVINFO set, SP_DEVINFO_DATA *info, DWORD property)
{
    wchar_t wide[MAX_TEXT + 1] = {0};
    SetupDiGetDeviceRegistryPropertyW(set, info, property, NULL, (BYTE *)wide,
                                      MAX_TEXT * sizeof *wide, NULL);
    g_autofree char *text = g_utf16_to_utf8(wide, -1, NULL, NULL, NULL);
    return vfd_excerpt(text != NULL ? text : "");
}

static gboolean has_port_name(HDEVINFO set, SP_DEVINFO_DATA *info, const char *name)
{
    HKEY key = SetupDiOpenDevRegKey(set, info, DICS_FLAG_GLOBAL, 0, DIREG_DEV, KEY_QUERY_VALUE);
    if (key == INVALID_HANDLE_VALUE)
        return FALSE;
    char port[MAX_TEXT + 1] = {0};
    DWORD size = MAX_TEXT;
    RegQueryValueExA(key, "PortName", NULL, NULL, (BYTE *)port, &size);
    RegCloseKey(key);
    return g_ascii_strcasecmp(port, name) == 0;
}

/* A hardware ID reads like "USB\VID_0403&PID_6001". */
static guint16 find_id(const char *hardware_id, const char *label)
{
    const char *at = strstr(hardware_id, label);
    g_autofree char *digits = g_strndup(at != NULL ? at + strlen(label) : "", 4);
    return (guint16)g_ascii_strtoull(digits, NULL, 16);
}

/* `set` holds the devices of the Ports class. Virtual ports may be missing from it. */
static VfdDeviceInfo *describe(HDEVINFO set, const char *name)
{
    VfdDeviceInfo *device = vfd_device_info_new();
    device->path = g_strdup(name);
    device->is_serial = TRUE;
    SP_DEVINFO_DATA info = {.cbSize = sizeof info};
    for (DWORD i = 0; SetupDiEnumDeviceInfo(set, i, &info); i++) {
        if (!has_port_name(set, &info, name))
            continue;
        g_autofree char *hardware_id = read_property(set, &info, SPDRP_HARDWAREID);
        device->usb = (VfdUsbId){find_id(hardware_id, "VID_"), find_id(hardware_id, "PID_")};
        device->manufacturer = read_property(set, &info, SPDRP_MFG);
        device->product = read_property(set, &info, SPDRP_DEVICEDESC);
        return device;
    }
    device->manufacturer = g_strdup("");
    device->product = vfd_excerpt(name);
    return device;
}

/* Appends the port called `wanted`, or all ports if that is NULL. */
static void add_ports(GPtrArray *devices, const char *wanted)
{
    static const GUID ports_class = {
        0x4D36E978, 0xE325, 0x11CE, {0xBF, 0xC1, 0x08, 0x00, 0x2B, 0xE1, 0x03, 0x18}};
    HKEY key = NULL;
    if (RegOpenKeyExA(HKEY_LOCAL_MACHINE, "HARDWARE\\DEVICEMAP\\SERIALCOMM", 0, KEY_QUERY_VALUE,
                      &key) != ERROR_SUCCESS)
        return;
    HDEVINFO set = SetupDiGetClassDevsW(&ports_class, NULL, NULL, DIGCF_PRESENT);
    LSTATUS status = ERROR_SUCCESS;
    for (DWORD i = 0; status == ERROR_SUCCESS || status == ERROR_MORE_DATA; i++) {
        char driver[MAX_TEXT];
        char port[MAX_TEXT + 1] = {0};
        DWORD driver_size = sizeof driver;
        DWORD port_size = MAX_TEXT;
        status = RegEnumValueA(key, i, driver, &driver_size, NULL, NULL, (BYTE *)port, &port_size);
        if (status == ERROR_SUCCESS && (wanted == NULL || g_ascii_strcasecmp(port, wanted) == 0))
            g_ptr_array_add(devices, describe(set, wanted != NULL ? wanted : port));
    }
    SetupDiDestroyDeviceInfoList(set);
    RegCloseKey(key);
}

void vfd_ports_list(GPtrArray *devices)
{
    add_ports(devices, NULL);
}

VfdDeviceInfo *vfd_ports_find(const char *name)
{
    g_autoptr(GPtrArray) found =
        g_ptr_array_new_with_free_func((GDestroyNotify)vfd_device_info_unref);
    add_ports(found, name);
    return found->len > 0 ? vfd_device_info_ref(found->pdata[0]) : NULL;
}
