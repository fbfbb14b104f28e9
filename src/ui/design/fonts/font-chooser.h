#pragma once

/* Chooses the selected text layer's font from a list that shows that text in each. It borrows
 * the editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_FONT_CHOOSER (vfd_font_chooser_get_type())
G_DECLARE_FINAL_TYPE(VfdFontChooser, vfd_font_chooser, VFD, FONT_CHOOSER, GtkPopover)

GtkWidget *vfd_font_chooser_new(VfdEditor *editor);
