#include "transport/ports.h"

#include <libserialport.h>

#include "base/text.h"
#include "transport/device-node.h"

static char *printable_or_empty(const char *text)
{
    return vfd_excerpt(text != NULL ? text : "");
}

/* On Unix, libserialport describes a port from sysfs or IOKit and leaves it closed. */
VfdDeviceInfo *vfd_ports_find(const char *name)
{
    g_autofree char *node = vfd_device_node_resolve(name);
    struct sp_port *port = NULL;
    if (node == NULL || sp_get_port_by_name(node, &port) != SP_OK)
        return NULL;

    int vendor = 0;
    int product = 0;
    if (sp_get_port_transport(port) == SP_TRANSPORT_USB)
        sp_get_port_usb_vid_pid(port, &vendor, &product);
    const char *usb_name = sp_get_port_usb_product(port);
    VfdDeviceInfo *device = vfd_device_info_new();
    device->path = g_strdup(name);
    device->is_serial = TRUE;
    device->usb = (VfdUsbId){MAX(vendor, 0), MAX(product, 0)};
    device->stamp = vfd_device_node_stamp(name);
    device->manufacturer = printable_or_empty(sp_get_port_usb_manufacturer(port));
    device->product =
        printable_or_empty(usb_name != NULL ? usb_name : sp_get_port_description(port));
    sp_free_port(port);
    return device;
}

/* Consoles have no device behind them, and the UARTs that a board lacks have the type 0. */
static gboolean is_linux_port(const char *name)
{
    g_autofree char *device = g_build_filename("/sys/class/tty", name, "device", NULL);
    g_autofree char *type_path = g_build_filename("/sys/class/tty", name, "type", NULL);
    g_autofree char *type = NULL;
    return g_file_test(device, G_FILE_TEST_EXISTS) &&
           !(g_file_get_contents(type_path, &type, NULL, NULL) &&
             g_str_equal(g_strchomp(type), "0"));
}

/* macOS names its ports cu.*, and the BSDs name theirs cua*. */
static gboolean is_call_out_port(const char *name)
{
    return g_str_has_prefix(name, "cu.") ||
           (g_str_has_prefix(name, "cua") && strchr(name, '.') == NULL);
}

static int compare_paths(gconstpointer first, gconstpointer second)
{
    return strcmp((*(const VfdDeviceInfo *const *)first)->path,
                  (*(const VfdDeviceInfo *const *)second)->path);
}

void vfd_ports_list(GPtrArray *devices)
{
    const gboolean has_sysfs = g_file_test("/sys/class/tty", G_FILE_TEST_IS_DIR);
    g_autoptr(GDir) folder = g_dir_open(has_sysfs ? "/sys/class/tty" : "/dev", 0, NULL);
    GPtrArray *ports = g_ptr_array_new();
    for (const char *name = NULL; folder != NULL && (name = g_dir_read_name(folder)) != NULL;) {
        if (!(has_sysfs ? is_linux_port(name) : is_call_out_port(name)))
            continue;
        g_autofree char *path = g_build_filename("/dev", name, NULL);
        VfdDeviceInfo *port = vfd_ports_find(path);
        if (port != NULL)
            g_ptr_array_add(ports, port);
    }
    g_ptr_array_sort(ports, compare_paths);
    g_ptr_array_extend_and_steal(devices, ports);
}
