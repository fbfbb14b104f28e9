#pragma once

/* The fields with their present values. Emits "chosen" with "name" or "name:format", or with ""
 * for none. It borrows the editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_FIELD_CHOOSER (vfd_field_chooser_get_type())
G_DECLARE_FINAL_TYPE(VfdFieldChooser, vfd_field_chooser, VFD, FIELD_CHOOSER, GtkPopover)

typedef enum {
    VFD_FIELD_FOR_TEXT,
    VFD_FIELD_FOR_GAUGE,
    VFD_FIELD_FOR_SYMBOL,
    VFD_FIELD_FOR_CONDITION,
} VfdFieldUse;

GtkWidget *vfd_field_chooser_new(VfdEditor *editor, VfdFieldUse use);
