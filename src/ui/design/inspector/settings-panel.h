#pragma once

/* The page for one kind of layer, with a row for each of the kind's settings that has a label. It
 * borrows the editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_SETTINGS_PANEL (vfd_settings_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdSettingsPanel, vfd_settings_panel, VFD, SETTINGS_PANEL, GtkBox)

/* `own_panel` may be NULL. If not, it takes the place of the heading and the warning. */
GtkWidget *vfd_settings_panel_new(VfdEditor *editor, const VfdLayerKind *kind,
                                  GtkWidget *own_panel);
