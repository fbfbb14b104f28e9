#pragma once

/* Finds the fields that screens and layouts use. Any thread may call. */

#include "layout/layout.h"

/* The condition may be NULL. */
void vfd_condition_foreach_field(const VfdCondition *condition, VfdFieldFunc func, gpointer data);

/* The fields of the screen's condition, of its layers and their conditions, and of its symbols. */
void vfd_screen_foreach_field(const VfdScreen *screen, VfdFieldFunc func, gpointer data);

/* The same for all screens and the shared layers. */
void vfd_layout_foreach_field(const VfdLayout *layout, VfdFieldFunc func, gpointer data);
