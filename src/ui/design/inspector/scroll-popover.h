#pragma once

/* The selected text's box, and how it scrolls in it. It borrows the editor, which must outlive
 * it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_SCROLL_POPOVER (vfd_scroll_popover_get_type())
G_DECLARE_FINAL_TYPE(VfdScrollPopover, vfd_scroll_popover, VFD, SCROLL_POPOVER, GtkPopover)

GtkWidget *vfd_scroll_popover_new(VfdEditor *editor);
