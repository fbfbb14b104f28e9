#include "base/properties.h"

void vfd_notify_changed(gpointer object, GParamSpec *const *properties, const gboolean *has_changed,
                        int count)
{
    for (int id = 1; id < count; id++) {
        if (has_changed[id])
            g_object_notify_by_pspec(object, properties[id]);
    }
}
