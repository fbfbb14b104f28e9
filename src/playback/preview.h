#pragma once

/* Shows the layout that is being edited on a link: its current screen, or the whole of it playing.
 * It also gives the editor the present values of the fields. For the main thread only. */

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

/* Pausing also makes the screen that was playing the editor's current one. */
void vfd_preview_play_or_pause(VfdPreview *self);
