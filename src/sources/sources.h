#pragma once

/* Keeps the values that a layout uses up to date, and no others. It owns the VfdValues. Emits
 * "changed" when a value has arrived between updates. For the main thread only. */

#include <glib-object.h>

#include "layers/compose-context.h"
#include "layout/layout.h"

#define VFD_TYPE_SOURCES (vfd_sources_get_type())
G_DECLARE_FINAL_TYPE(VfdSources, vfd_sources, VFD, SOURCES, GObject)

VfdSources *vfd_sources_new(VfdTimeSource now);

/* As vfd_values_set_script_value(), and emits "changed". */
gboolean vfd_sources_set_script_value(VfdSources *self, const char *name, const char *text,
                                      GError **error);

/* The same for each entry of an a{ss}, until one fails; they count as one change. `lifetimes` is
 * NULL, or an a{su} of the milliseconds after which some of them lapse. */
gboolean vfd_sources_set_script_values(VfdSources *self, GVariant *values, GVariant *lifetimes,
                                       GError **error);

/* Gives what scripts have set in those two forms, as floating references. */
void vfd_sources_list_script_values(VfdSources *self, GVariant **values, GVariant **lifetimes);

/* From now on, reads the fields that this layout uses, or that any of these does. NULL entries are
 * skipped. */
void vfd_sources_set_layout(VfdSources *self, const VfdLayout *layout);
void vfd_sources_set_layouts(VfdSources *self, const VfdLayout *const *layouts, int count);

/* Reads every field from now on, for a menu that shows them all, or again only the layout's. */
void vfd_sources_want_all(VfdSources *self, gboolean all);

/* The computer's sound is listened to only while a frame needs it, as its context tells. */
void vfd_sources_set_needs_sound(VfdSources *self, gboolean needs_sound);

/* Reads what is due, and returns the monotonic time by which to call again. */
gint64 vfd_sources_update(VfdSources *self, VfdInstant now);

/* For a command that composes a single frame: blocks until the values are good, for a second at
 * most. */
void vfd_sources_wait_for_values(VfdSources *self);

/* Returns a context for the present, which borrows the values as they were last read. */
VfdComposeContext vfd_sources_get_context(const VfdSources *self);
