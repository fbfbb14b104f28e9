#pragma once

/* Shows the layout that is being edited on a link: its current screen, or the whole of it playing.
 * It also gives the editor the present values of the fields, and keeps the samples. For the main
 * thread only. */

#include "edit/document.h"
#include "playback/player.h"

#define VFD_TYPE_PREVIEW (vfd_preview_get_type())
G_DECLARE_FINAL_TYPE(VfdPreview, vfd_preview, VFD, PREVIEW, GObject)

/* Keeps a reference to the link and to the document's editor. It starts out stopped, and stops
 * again whenever the document loads a layout. */
VfdPreview *vfd_preview_new(VfdDocument *document, VfdLink *link);

/* The preview owns both. */
VfdPlayer *vfd_preview_get_player(const VfdPreview *self);
VfdSources *vfd_preview_get_sources(const VfdPreview *self);

/* Starts from the current screen, or goes on after a pause. */
void vfd_preview_play(VfdPreview *self);

/* Plays the layout on its samples from the current screen on, or stops. Pausing does not end a
 * rehearsal, but whatever stops the player does. */
void vfd_preview_set_rehearsing(VfdPreview *self, gboolean rehearses);

/* Makes the current screen scroll and blink, until another is chosen. */
void vfd_preview_show_motion(VfdPreview *self);

/* Starts or stops the motion of just the current screen. */
void vfd_preview_set_animating(VfdPreview *self, gboolean animates);

/* These change what stands in for the fields. The text is as for vfd_samples_choose(). */
void vfd_preview_choose_sample(VfdPreview *self, const char *name, const char *text);
void vfd_preview_reset_samples(VfdPreview *self);

/* Whether the link now shows any samples, outside a rehearsal. */
gboolean vfd_preview_shows_samples(const VfdPreview *self);

/* Takes the samples off the link for good, since what it shows may stay there after quitting. */
void vfd_preview_hide_samples(VfdPreview *self);

/* Pausing also makes the screen that was playing the editor's current one. */
void vfd_preview_play_or_pause(VfdPreview *self);
