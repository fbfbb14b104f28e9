#pragma once

/* One comparison of a condition: its field, its kind and its value. Emits "changed" when the user
 * has changed it, and "remove" when the user wants it gone. It borrows the editor, which must
 * outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_COMPARISON_ROW (vfd_comparison_row_get_type())
G_DECLARE_FINAL_TYPE(VfdComparisonRow, vfd_comparison_row, VFD, COMPARISON_ROW, GtkBox)

VfdComparisonRow *vfd_comparison_row_new(VfdEditor *editor);

/* The row keeps a copy, and owns what it returns. */
void vfd_comparison_row_set(VfdComparisonRow *self, const VfdComparison *comparison);
const VfdComparison *vfd_comparison_row_get(const VfdComparisonRow *self);
