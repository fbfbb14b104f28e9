#include "device/preferences.h"

#include "base/settings.h"
#include "base/text.h"

static const char group[] = "module";

const char *const vfd_at_quit_names[] = {"screen", "clock", "nothing", NULL};
const char *const vfd_rotation_names[] = {"0", "180", NULL};

static int get_choice(const char *key, const char *const *names)
{
    g_autofree char *name = vfd_settings_get(group, key);
    return name != NULL ? MAX(vfd_name_index(names, g_strstrip(name)), 0) : 0;
}

VfdAtQuit vfd_preferences_get_at_quit(void)
{
    return get_choice("at-quit", vfd_at_quit_names);
}

gboolean vfd_preferences_set_at_quit(VfdAtQuit at_quit, GError **error)
{
    return vfd_settings_set(group, "at-quit", vfd_at_quit_names[at_quit], error);
}

gboolean vfd_preferences_get_upside_down(void)
{
    return get_choice("rotate", vfd_rotation_names);
}

gboolean vfd_preferences_set_upside_down(gboolean upside_down, GError **error)
{
    return vfd_settings_set(group, "rotate", vfd_rotation_names[upside_down], error);
}
