#pragma once

/* The layout's night hours and drift. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_CARE_POPOVER (vfd_care_popover_get_type())
G_DECLARE_FINAL_TYPE(VfdCarePopover, vfd_care_popover, VFD, CARE_POPOVER, GtkPopover)

GtkWidget *vfd_care_popover_new(VfdEditor *editor);
