#pragma once

/* The settings of the selected layer, whatever its kind. It borrows the editor, which must
 * outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_LAYER_PANEL (vfd_layer_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdLayerPanel, vfd_layer_panel, VFD, LAYER_PANEL, AdwBin)

void vfd_layer_panel_bind(VfdLayerPanel *self, VfdEditor *editor);

/* Selects all of the text, so that typing replaces it. */
void vfd_layer_panel_start_typing(VfdLayerPanel *self);
void vfd_layer_panel_insert_field(VfdLayerPanel *self, const char *field);

/* As vfd_text_panel_get_letter(). */
gunichar vfd_layer_panel_get_letter(VfdLayerPanel *self);
