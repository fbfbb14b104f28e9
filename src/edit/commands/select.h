#pragma once

/* The commands that change only the selection. */

#include "edit/editor.h"

void vfd_command_select_screen(VfdEditor *editor, int index);
void vfd_command_select_screens(VfdEditor *editor, const VfdIndexSet *screens, int current);

/* The current layer stays current if it is among them, and otherwise the topmost of them becomes
 * so. */
void vfd_command_select_layers(VfdEditor *editor, const VfdIndexSet *layers);
void vfd_command_select_layer(VfdEditor *editor, int index);

/* Selects all layers that show and are not locked. */
void vfd_command_select_all(VfdEditor *editor);

void vfd_command_set_marquee(VfdEditor *editor, VfdRect area);

/* For a double click: selects the text at that dot, and returns whether there is one. A dot that
 * the first click has drawn there is taken back. */
gboolean vfd_command_select_text_at(VfdEditor *editor, VfdPoint point);
