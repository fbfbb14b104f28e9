#pragma once

/* The Design page: the tools, the canvas, the screens and the cards below them. It offers what the
 * editor's model can do, and hides the rest. */

#include <adwaita.h>

#include "ui/design/preview.h"

#define VFD_TYPE_DESIGN_PAGE (vfd_design_page_get_type())
G_DECLARE_FINAL_TYPE(VfdDesignPage, vfd_design_page, VFD, DESIGN_PAGE, GtkBox)

/* Also adds the editing actions to `actions`, which is the window. All three must outlive the page.
 */
void vfd_design_page_bind(VfdDesignPage *self, VfdEditor *editor, VfdPreview *preview,
                          GActionMap *actions);

/* Nothing may edit the layout while it is out of sight, so an inactive page disables the actions
 * that have accelerators. Activating it focuses the canvas. */
void vfd_design_page_set_active(VfdDesignPage *self, gboolean active);
