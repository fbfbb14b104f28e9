#pragma once

/* A copy of unsaved work in the user's state folder. Its owner holds a lock on it, so a draft
 * that nobody has locked is what a crash left behind. The caller frees the draft. For the main
 * thread only. */

#include "layout/layout.h"

typedef struct VfdDraft VfdDraft;

/* Returns a draft with a name of its own. It has no file until it is written. */
VfdDraft *vfd_draft_new(void);

/* Takes over a draft that has lost its owner; NULL if there is none. */
VfdDraft *vfd_draft_claim_abandoned(void);

/* `path` is the file that the work belongs to, and `stamp` is that file's, so that a change to it
 * is noticed even across a crash. Either may be NULL. Reading returns new copies of all three. */
gboolean vfd_draft_write(VfdDraft *self, const VfdLayout *layout, const char *path,
                         const char *stamp, GError **error);
VfdLayout *vfd_draft_read(const VfdDraft *self, char **path, char **stamp, GError **error);
void vfd_draft_delete(VfdDraft *self);

/* Releases the lock and the memory, but leaves the files. */
void vfd_draft_free(VfdDraft *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdDraft, vfd_draft_free)
