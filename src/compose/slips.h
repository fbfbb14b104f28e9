#pragma once

/* Finds what is allowed in a layout but is hardly what its writer meant. For the main thread only.
 */

#include "layout/layout.h"

/* Whether the layer is a text that is centred on, or ends at, the left edge of the display, as it
 * is when it was given an alignment but no x. */
gboolean vfd_layer_lacks_anchor(const VfdLayer *layer);

/* Whether the layer has dots, but none that could be on that model's display at any time. */
gboolean vfd_layer_is_off_display(const VfdLayer *layer, const VfdModel *model);

/* Appends a new sentence for each time format that is written as other programs have it, such as
 * HH:mm. */
void vfd_layer_find_format_slips(const VfdLayer *layer, GPtrArray *sentences);

/* Appends a new sentence if the name is a script's, but is nearly that of one of our fields. It is
 * a VfdFieldFunc, whose data is the GPtrArray. */
void vfd_field_find_slip(gpointer sentences, const char *name);
