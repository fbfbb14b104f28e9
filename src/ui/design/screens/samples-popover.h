#pragma once

/* Lets the user choose samples for the fields of the current screen, and for those that decide
 * which screens play. It borrows the editor and the preview, which must outlive it. */

#include <adwaita.h>

#include "ui/design/preview.h"

#define VFD_TYPE_SAMPLES_POPOVER (vfd_samples_popover_get_type())
G_DECLARE_FINAL_TYPE(VfdSamplesPopover, vfd_samples_popover, VFD, SAMPLES_POPOVER, GtkPopover)

GtkWidget *vfd_samples_popover_new(VfdEditor *editor, VfdPreview *preview);

/* Returns a new array of the names that it would list. */
GPtrArray *vfd_samples_popover_list_fields(const VfdEditor *editor);
