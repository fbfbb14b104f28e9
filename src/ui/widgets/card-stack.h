#pragma once

/* A row of cards. Where they do not fit side by side, it shows only the one whose name is its
 * "chosen" property, and beside that its last child, which holds the buttons for choosing. */

#include <gtk/gtk.h>

#define VFD_TYPE_DECK (vfd_deck_get_type())
G_DECLARE_FINAL_TYPE(VfdDeck, vfd_deck, VFD, DECK, GtkWidget)
