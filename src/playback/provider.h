#pragma once

/* A provider is one source of what a module shows. For each frame the player asks its topmost
 * provider, which may ask the one below and then change or cover that frame. For the main thread
 * only. */

#include "layers/compose-context.h"
#include "layout/layout.h"
#include "sources/sources.h"

/* The places of the providers, from the top down. */
typedef enum {
    VFD_RANK_MESSAGE,
    VFD_RANK_PROTECTION, /* the night hours and the drift */
    VFD_RANK_LCDPROC,
    VFD_RANK_LAYOUT,
    VFD_RANK_COUNT
} VfdRank;

typedef struct VfdFrameRequest VfdFrameRequest;

/* A plain value, which borrows what it points to. All zeroes is no provider. */
typedef struct {
    /* Returns a frame for the request's model, or one without a model if there is nothing to show.
     */
    VfdFrame (*provide)(gpointer data, VfdFrameRequest *request);
    gpointer data;
    const VfdLayout *layout; /* whose fields the provider shows, or NULL */
} VfdProvider;

/* The player's request for one frame. It borrows what it points to. */
struct VfdFrameRequest {
    const VfdProvider *providers; /* one for each rank */
    int next_rank;
    VfdSources *sources;
    const VfdModel *model;

    /* The providers change the rest. The context's waits count while the player is in motion, and
     * `due`, a monotonic time, counts always. */
    VfdComposeContext context;
    gint64 due;
    VfdFrameParts parts;   /* to send from now on, even if the link is limited to others */
    gboolean layout_shows; /* a screen of the layout is on show */
};

/* Returns the frame of the next provider down. */
VfdFrame vfd_frame_request_ask_below(VfdFrameRequest *self);

/* Brings the fields' values up to date. Only a provider that shows fields calls this, so that a
 * hidden layout causes no wake-ups. */
void vfd_frame_request_update_values(VfdFrameRequest *self);

/* Asks for another frame after that many microseconds, unless they are VFD_NEVER. */
void vfd_frame_request_renew_after(VfdFrameRequest *self, gint64 wait);
