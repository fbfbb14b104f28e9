#include "cli/commands.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#include "cli/terminal.h"
#include "control/peers.h"
#include "transport/device-node.h"
#include "transport/discovery.h"
#include "json/json-parse.h"

/* A sandbox hides the locks of other programs, but our own programs say on their control sockets
 * what they hold. */
static gboolean is_in_use(const VfdDeviceInfo *device, const GPtrArray *peers)
{
    for (guint i = 0; i < peers->len; i++) {
        if (vfd_peer_holds(peers->pdata[i], device->path))
            return TRUE;
    }
    g_autofree char *holder = vfd_device_node_find_holder(device->path);
    return holder != NULL;
}

static void print_json(const GPtrArray *devices)
{
    g_autoptr(GPtrArray) peers = vfd_peers_find();
    g_autoptr(json_t) list = json_array();
    for (guint i = 0; i < devices->len; i++) {
        const VfdDeviceInfo *device = devices->pdata[i];
        g_autofree char *id = vfd_usb_id_to_string(device->usb);
        g_autofree char *name = vfd_device_name_for_option(device->path, device->is_serial);
        g_autofree char *path = g_utf8_make_valid(name, -1);
        json_t *entry = json_object();
        json_object_set_new(entry, "path", json_string(path));
        json_object_set_new(entry, "transport", json_string(device->is_serial ? "serial" : "hid"));
        json_object_set_new(entry, "id", json_string(id));
        json_object_set_new(entry, "model",
                            device->model != NULL ? json_string(device->model->id) : json_null());
        json_object_set_new(entry, "suggested", json_boolean(device->suggested));
        json_object_set_new(entry, "in-use", json_boolean(is_in_use(device, peers)));
        json_object_set_new(entry, "manufacturer", json_string(device->manufacturer));
        json_object_set_new(entry, "product", json_string(device->product));
        json_array_append_new(list, entry);
    }
    char *text = json_dumps(list, JSON_INDENT(2));
    terminal_print("%s\n", text);
    free(text);
}

static void print_table(const GPtrArray *devices)
{
    gboolean any_module = FALSE;
    for (guint i = 0; i < devices->len; i++) {
        const VfdDeviceInfo *device = devices->pdata[i];
        g_autofree char *id = vfd_usb_id_to_string(device->usb);
        const char *unknown = device->suggested ? "?" : "-";
        g_autofree char *path = vfd_device_name_for_option(device->path, device->is_serial);
        terminal_print("%-14s %s  %-10s %s\n", path, id,
                       device->model != NULL ? device->model->id : unknown, device->product);
        any_module |= device->suggested;
    }
    if (!any_module)
        terminal_warn(_("no module found"));
}

gboolean command_list(const Options *options, GError **error)
{
    g_autoptr(GPtrArray) devices = vfd_discover(&options->selector, TRUE);
    if (options->json)
        print_json(devices);
    else
        print_table(devices);
    return TRUE;
}
