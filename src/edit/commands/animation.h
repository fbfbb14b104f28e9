#pragma once

/* The commands for the animation of the current drawing or picture. The tools and the marquee act
 * on a drawing's current frame. So do the picture commands if that drawing alone is selected,
 * unless the selection has all frames. Moving always takes them all. */

#include "edit/editor.h"

void vfd_command_select_frame(VfdEditor *editor, int index);

/* The new frame follows the current one, and becomes current. */
void vfd_command_add_frame(VfdEditor *editor);
void vfd_command_duplicate_frame(VfdEditor *editor);

void vfd_command_delete_frame(VfdEditor *editor);
void vfd_command_move_frame(VfdEditor *editor, int by);

/* Frames of different durations keep their proportions. */
void vfd_command_set_frame_rate(VfdEditor *editor, double frames_per_second);

/* If the current layer is an animated picture, tells the user how to change one frame of it. */
void vfd_notice_picture_frames(VfdEditor *editor);
