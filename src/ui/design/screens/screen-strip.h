#pragma once

/* The screens as thumbnails, to select and to drag into another order. The property
 * "playing-screen" marks one of them as playing, or none if it is -1. It borrows the editor and
 * the player, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"
#include "playback/player.h"

#define VFD_TYPE_SCREEN_STRIP (vfd_screen_strip_get_type())
G_DECLARE_FINAL_TYPE(VfdScreenStrip, vfd_screen_strip, VFD, SCREEN_STRIP, GtkWidget)

/* `scroll` is that of the viewport around it. */
void vfd_screen_strip_bind(VfdScreenStrip *self, VfdEditor *editor, VfdPlayer *player,
                           GtkAdjustment *scroll);

/* Pixels from one thumbnail to the next. */
int vfd_screen_strip_get_pitch(const VfdScreenStrip *self);
