#pragma once

/* A row of cards. Where they do not fit side by side, it shows only the one whose name is its
 * "chosen" property, and beside that its last child, which holds the buttons for choosing. */

#include <gtk/gtk.h>

#define VFD_TYPE_CARD_STACK (vfd_card_stack_get_type())
G_DECLARE_FINAL_TYPE(VfdCardStack, vfd_card_stack, VFD, CARD_STACK, GtkWidget)
