#pragma once

/* The one thread that owns hidapi. Each link to a module talks to it through a mailbox in which
 * the newest letter replaces the last, in both directions: nothing ever queues. */

#include "device/driver.h"

typedef struct VfdWorker VfdWorker;
typedef struct VfdMailbox VfdMailbox;

/* What the worker last had to say about a link. */
typedef struct {
    VfdLinkStatus status;
    VfdModule module;
    GPtrArray *devices; /* of VfdDevice; all that is plugged in */
} VfdNews;

void vfd_news_clear(VfdNews *news);

VfdWorker *vfd_worker_new(void);

/* Call after closing the mailboxes. Waits for their last frames, but not for a stuck module. */
void vfd_worker_stop(VfdWorker *self);

/* `on_news` runs in the caller's thread-default main context. */
VfdMailbox *vfd_mailbox_open(VfdWorker *worker, const VfdTarget *target, GSourceFunc on_news,
                             gpointer data);
void vfd_mailbox_post_target(VfdMailbox *self, const VfdTarget *target);
void vfd_mailbox_post_frame(VfdMailbox *self, const VfdFrame *frame);

/* Overwrites `news`, which must hold nothing. Valid once `on_news` has been called. */
void vfd_mailbox_read_news(VfdMailbox *self, VfdNews *news);

/* The worker still sends the last frame, and then frees the mailbox. */
void vfd_mailbox_close(VfdMailbox *self);
