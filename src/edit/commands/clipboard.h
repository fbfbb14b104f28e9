#pragma once

/* Copying and pasting. What is copied is a layout, so that it is checked like a file on its way in.
 */

#include "edit/editor.h"

/* What is copied, and a picture of it for other programs. The caller clears it. */
typedef struct {
    VfdLayout *layout; /* NULL if there was nothing to copy */
    VfdBitmap *picture;
} VfdClip;

void vfd_clip_clear(VfdClip *clip);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdClip, vfd_clip_clear)

/* Copies what a picture command would act on, as the one screen of the layout. */
VfdClip vfd_command_copy_layers(VfdEditor *editor);
VfdClip vfd_command_copy_screens(VfdEditor *editor);

/* Returns a new layout of the selected screens. */
VfdLayout *vfd_list_selected_screens(const VfdEditor *editor);

/* Puts the layers of the other layout's first screen on top, each at its own place. */
void vfd_command_paste_layers(VfdEditor *editor, const VfdLayout *from);
