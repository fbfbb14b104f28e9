#pragma once

/* The commands that change the settings of the current layer. A layer of another kind stays as it
 * is, and so does a locked one, except for its name. */

#include "edit/editor.h"
#include "layers/gauge.h"
#include "layers/picture.h"
#include "layers/text.h"

void vfd_command_rename_layer(VfdEditor *editor, const char *name);

/* For a boolean, an int or a choice of the layer's kind. */
void vfd_command_set_layer_setting(VfdEditor *editor, const VfdSetting *setting, int value);

void vfd_command_set_gauge(VfdEditor *editor, const VfdGauge *gauge);
void vfd_command_set_picture_style(VfdEditor *editor, VfdPictureStyle style);

/* A new alignment also moves the text to that side of the display. */
void vfd_command_set_text(VfdEditor *editor, const VfdText *text);

/* A text that is to scroll and has no box gets the widest that fits. */
void vfd_command_set_box(VfdEditor *editor, VfdTextBox box);
