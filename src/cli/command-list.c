#include "cli/commands.h"

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>

#include "cli/terminal.h"
#include "transport/discovery.h"

static char *name_for_option(const VfdDeviceInfo *device)
{
    return g_strconcat(device->is_serial ? VFD_SERIAL_PREFIX : "", device->path, NULL);
}

static void print_json(const GPtrArray *devices)
{
    g_autoptr(JsonNode) root = json_node_new(JSON_NODE_ARRAY);
    json_node_take_array(root, json_array_new());
    for (guint i = 0; i < devices->len; i++) {
        const VfdDeviceInfo *device = devices->pdata[i];
        g_autofree char *id = vfd_usb_id_to_string(device->usb);
        JsonObject *entry = json_object_new();
        g_autofree char *path = name_for_option(device);
        json_object_set_string_member(entry, "path", path);
        json_object_set_string_member(entry, "transport", device->is_serial ? "serial" : "hid");
        json_object_set_string_member(entry, "id", id);
        json_object_set_string_member(entry, "model",
                                      device->model != NULL ? device->model->id : NULL);
        json_object_set_boolean_member(entry, "suggested", device->suggested);
        json_object_set_string_member(entry, "manufacturer", device->manufacturer);
        json_object_set_string_member(entry, "product", device->product);
        json_array_add_object_element(json_node_get_array(root), entry);
    }
    g_autofree char *text = json_to_string(root, TRUE);
    terminal_print("%s\n", text);
}

static void print_table(const GPtrArray *devices)
{
    gboolean any_module = FALSE;
    for (guint i = 0; i < devices->len; i++) {
        const VfdDeviceInfo *device = devices->pdata[i];
        g_autofree char *id = vfd_usb_id_to_string(device->usb);
        const char *unknown = device->suggested ? "?" : "-";
        g_autofree char *path = name_for_option(device);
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
