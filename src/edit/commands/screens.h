#pragma once

/* The commands that add, remove and order screens. They act on the selected screens, and new
 * screens follow those. */

#include "edit/editor.h"

/* How many more screens the layout can take. */
int vfd_count_room_for_screens(const VfdEditor *editor);

/* Whether the layout is as a new one is. */
gboolean vfd_is_layout_blank(const VfdEditor *editor);

void vfd_command_add_screen(VfdEditor *editor);
void vfd_command_duplicate_screens(VfdEditor *editor);

/* Takes references to the other layout's screens. They take the place of a blank layout's one
 * screen. Otherwise they get the other's shared layers as their own, unless this layout has those
 * too. */
void vfd_command_insert_screens(VfdEditor *editor, const VfdLayout *from);

/* The same, but the screens go to the end, and are no brighter than the current screen. */
void vfd_command_append_screens(VfdEditor *editor, const VfdLayout *from);

/* If no screen would be left, a blank one takes their place. */
void vfd_command_delete_screens(VfdEditor *editor);

/* `gap` is 0 before the first screen, and the count of screens after the last. */
void vfd_command_move_screens(VfdEditor *editor, int gap);

/* Declares the layout to be for the editor's model. */
void vfd_command_adopt_model(VfdEditor *editor);
