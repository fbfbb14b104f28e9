#pragma once

/* The layout's night hours and drift. It borrows the editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_PROTECTION_POPOVER (vfd_protection_popover_get_type())
G_DECLARE_FINAL_TYPE(VfdProtectionPopover, vfd_protection_popover, VFD, PROTECTION_POPOVER,
                     GtkPopover)

GtkWidget *vfd_protection_popover_new(VfdEditor *editor);
