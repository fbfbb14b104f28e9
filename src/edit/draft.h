#pragma once

/* A copy of unsaved work in the user's state folder. Its owner holds a lock on it, so a draft that
 * nobody has locked is what a crash left behind. */

#include "layout/layout.h"

typedef struct VfdDraft VfdDraft;

/* Creates no file yet. */
VfdDraft *vfd_draft_new(void);

/* Takes over a draft that has lost its owner; NULL if there is none. */
VfdDraft *vfd_draft_claim_abandoned(void);

/* `origin` says where the work came from; it may be NULL. */
gboolean vfd_draft_write(VfdDraft *self, const VfdLayout *layout, const char *origin,
                         GError **error);
VfdLayout *vfd_draft_read(const VfdDraft *self, char **origin, GError **error);
void vfd_draft_delete(VfdDraft *self);

/* Leaves the files. */
void vfd_draft_free(VfdDraft *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdDraft, vfd_draft_free)
