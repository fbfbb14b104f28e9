#pragma once

/* The commands that add and remove layers, and set what every kind of layer has. They act on the
 * selected layers, or else on the current one, and leave locked layers alone. */

#include "edit/editor.h"

/* Adding a text and placing it with the text tool merge into one undo step. */
#define VFD_MERGE_NEW_TEXT "new text"

/* A new layer lands in free room and is selected. On a full screen it is refused, and the first two
 * return FALSE. The editor takes the reference to `layer`. */
gboolean vfd_command_add_layer(VfdEditor *editor, VfdLayer *layer);
gboolean vfd_command_add_text(VfdEditor *editor, const char *content);
void vfd_command_add_drawing(VfdEditor *editor);

/* The kind must be one that can create a layer. */
void vfd_command_add_kind(VfdEditor *editor, const VfdLayerKind *kind);

void vfd_command_delete_layers(VfdEditor *editor);
void vfd_command_duplicate_layers(VfdEditor *editor);
void vfd_command_set_blend(VfdEditor *editor, VfdBlend blend);
void vfd_command_set_blink(VfdEditor *editor, int milliseconds);

/* Makes the layers drawings of the dots that they now show, with real values rather than samples.
 */
void vfd_command_turn_into_pixels(VfdEditor *editor);

/* These give the layers the opposite of what the current one has. The last two change locked layers
 * too. */
void vfd_command_toggle_shared(VfdEditor *editor);
void vfd_command_toggle_hidden(VfdEditor *editor);
void vfd_command_toggle_locked(VfdEditor *editor);

/* These set the flag of any one layer, and leave the selection as it is. */
void vfd_command_set_hidden(VfdEditor *editor, int index, gboolean hidden);
void vfd_command_set_locked(VfdEditor *editor, int index, gboolean locked);
