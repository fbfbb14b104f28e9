#include "device/preferences.h"

#include "base/settings.h"
#include "base/text.h"

static const char module_group[] = "module";

const char *const vfd_at_quit_names[] = {"screen", "clock", "nothing", NULL};
const char *const vfd_rotation_names[] = {"0", "180", NULL};

static int get_choice(const char *key, const char *const *names)
{
    g_autofree char *name = vfd_settings_get(module_group, key);
    return name != NULL ? MAX(vfd_name_index(names, g_strstrip(name)), 0) : 0;
}

VfdAtQuit vfd_preferences_get_at_quit(void)
{
    return get_choice("at-quit", vfd_at_quit_names);
}

gboolean vfd_preferences_set_at_quit(VfdAtQuit at_quit, GError **error)
{
    return vfd_settings_set(module_group, "at-quit", vfd_at_quit_names[at_quit], error);
}

gboolean vfd_preferences_get_upside_down(void)
{
    return get_choice("rotate", vfd_rotation_names);
}

gboolean vfd_preferences_set_upside_down(gboolean upside_down, GError **error)
{
    return vfd_settings_set(module_group, "rotate", vfd_rotation_names[upside_down], error);
}
VfdDeviceSelector vfd_preferences_get_selector(const char *group)
{
    g_autofree char *device = vfd_settings_get(group, "device");
    g_autofree char *model = vfd_settings_get(group, "model");
    VfdDeviceSelector selector;
    if (!vfd_device_selector_parse(&selector, device, model, NULL))
        return (VfdDeviceSelector){VFD_SELECTOR_AUTO};
    g_autofree char *adapter = vfd_settings_get(group, "adapter");
    if (selector.kind == VFD_SELECTOR_SERIAL && adapter != NULL)
        vfd_usb_id_parse(adapter, &selector.usb);
    g_autofree char *flow_control = vfd_settings_get(group, "flow-control");
    selector.flow_control = flow_control != NULL && g_ascii_strtoll(flow_control, NULL, 10) > 0;
    return selector;
}

/* A HID device is saved by its ID, since after a restart its path may be a keyboard's. A serial
 * port needs both. */
void vfd_preferences_put_selector(GKeyFile *settings, const char *group,
                                  const VfdDeviceSelector *selector)
{
    g_autofree char *id = vfd_usb_id_to_string(selector->usb);
    const char *name = selector->kind == VFD_SELECTOR_VIRTUAL ? "virtual" : NULL;
    const gboolean is_serial = selector->kind == VFD_SELECTOR_SERIAL;
    g_autofree char *port = is_serial ? vfd_device_name_for_option(selector->path, TRUE) : NULL;
    const char *usb = selector->usb.vendor != 0 ? id : name;
    vfd_settings_put(settings, group, "device", is_serial ? port : usb);
    vfd_settings_put(settings, group, "adapter", is_serial ? usb : NULL);
    vfd_settings_put(settings, group, "flow-control", selector->flow_control ? "1" : NULL);
    vfd_settings_put(settings, group, "model",
                     selector->model != NULL ? selector->model->id : NULL);
}
