#pragma once

/* A condition as rows of comparisons, with how they are joined and its hold. Emits "changed" when
 * the user has changed it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_CONDITION_EDITOR (vfd_condition_editor_get_type())
G_DECLARE_FINAL_TYPE(VfdConditionEditor, vfd_condition_editor, VFD, CONDITION_EDITOR, GtkBox)

/* Borrows the layout's editor, whose fields the rows offer, and which must outlive the widget. */
void vfd_condition_editor_bind(VfdConditionEditor *self, VfdEditor *editor);

/* The widget keeps a reference, and owns what it returns. The condition may be NULL. */
void vfd_condition_editor_set(VfdConditionEditor *self, const VfdCondition *condition);
const VfdCondition *vfd_condition_editor_get(const VfdConditionEditor *self);
