#pragma once

#include <glib-object.h>

/* The flags of our GObject properties. A read-only one is announced with g_object_notify(). */
#define VFD_PARAM_READABLE (G_PARAM_READABLE | G_PARAM_STATIC_STRINGS)
#define VFD_PARAM_READWRITE (G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS)

/* Notifies of each property whose flag is set. Both arrays are indexed by the properties' IDs. */
void vfd_notify_changed(gpointer object, GParamSpec *const *properties, const gboolean *has_changed,
                        int count);
