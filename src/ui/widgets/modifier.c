#include "ui/widgets/modifier.h"

GdkModifierType vfd_shortcut_modifier(void)
{
#ifdef __APPLE__
    return GDK_META_MASK;
#else
    return GDK_CONTROL_MASK;
#endif
}

char *vfd_shortcuts_adapt(const char *text)
{
    GString *adapted = g_string_new(text);
    if (vfd_shortcut_modifier() == GDK_META_MASK)
        g_string_replace(adapted, "<Control>", "<Meta>", 0);
    return g_string_free(adapted, FALSE);
}
