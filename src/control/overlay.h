#pragma once

/* What other programs have put over the screen: one message, and overrides of symbols and
 * brightness. The overlay is the player's provider of messages. It emits "message-ended" when a
 * message's time is up or the screen is resumed. The read-only property "is-covering" tells whether
 * there is a message or an override. For the main thread only. */

#include "playback/player.h"

#define VFD_TYPE_OVERLAY (vfd_overlay_get_type())
G_DECLARE_FINAL_TYPE(VfdOverlay, vfd_overlay, VFD, OVERLAY, GObject)

/* Keeps a reference to the player. */
VfdOverlay *vfd_overlay_new(VfdPlayer *player);

/* These check the arguments of ShowMessage, and the a{ss} of Override. A failure changes nothing.
 */
gboolean vfd_overlay_show_message(VfdOverlay *self, GVariant *arguments, GError **error);
gboolean vfd_overlay_override(VfdOverlay *self, GVariant *overrides, GError **error);

void vfd_overlay_end_message(VfdOverlay *self);

/* Ends the message and the overrides. */
void vfd_overlay_resume(VfdOverlay *self);

gboolean vfd_overlay_has_message(const VfdOverlay *self);

/* Returns a new a{ss}. */
GVariant *vfd_overlay_get_overrides(const VfdOverlay *self);
