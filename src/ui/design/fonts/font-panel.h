#pragma once

/* What takes the place of the strip and the cards while a glyph is on the canvas. It borrows the
 * editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_FONT_PANEL (vfd_font_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdFontPanel, vfd_font_panel, VFD, FONT_PANEL, GtkBox)

GtkWidget *vfd_font_panel_new(VfdEditor *editor);
