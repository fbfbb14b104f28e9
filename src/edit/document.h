#pragma once

/* The layout that a window has open: its file, whether it is saved, and the draft that guards it
 * against a crash. It has no widgets and asks no questions. For the main thread only.
 *
 * Read-only properties:
 *   "path"                 the file, or NULL; announced after every opening and saving
 *   "title"                the file's name, after a bullet while it is unsaved
 *   "unsaved"              whether the layout differs from what was last opened or saved
 *   "changed-on-disk"      whether something else has written the file since then
 *   "warning"              what of the layout cannot be shown on the editor's model, or NULL
 *   "is-for-other-model"   whether the layout was made for another model than the editor's
 *   "has-abandoned-draft"  whether a crash has left unsaved work to restore
 *
 * Signals: "loaded" after another layout has taken its place, and "draft-failed" with a GError. */

#include "edit/editor.h"

#define VFD_TYPE_DOCUMENT (vfd_document_get_type())
G_DECLARE_FINAL_TYPE(VfdDocument, vfd_document, VFD, DOCUMENT, GObject)

/* An untitled, blank layout for that model. */
VfdDocument *vfd_document_new(const VfdModel *model);

/* The document owns the editor and the path. */
VfdEditor *vfd_document_get_editor(const VfdDocument *self);
const char *vfd_document_get_path(const VfdDocument *self);

/* A new string for people: the file's name, or "Untitled". */
char *vfd_document_format_name(const VfdDocument *self);

gboolean vfd_document_is_unsaved(const VfdDocument *self);

/* Looks at the file now, rather than when the system next reports a change. A file that has gone
 * does not count as changed, since saving then replaces nothing. */
gboolean vfd_document_check_changed_on_disk(VfdDocument *self);

/* These replace the layout, unsaved or not. NULL `example` is a blank layout. After a failure,
 * nothing has changed. */
void vfd_document_start_new(VfdDocument *self, const char *example);
gboolean vfd_document_open(VfdDocument *self, const char *path, GError **error);

/* Writes the layout over any file at that path, without asking. That path is the document's from
 * then on. */
gboolean vfd_document_save(VfdDocument *self, const char *path, GError **error);

/* Lets the layout count as saved, for a user who has chosen to give the changes up. */
void vfd_document_discard_changes(VfdDocument *self);

/* Shows the layout on that model. An untitled one that was never edited is made afresh for it. */
void vfd_document_set_model(VfdDocument *self, const VfdModel *model);

/* Declares the layout to be for the editor's model, as one undo step. */
void vfd_document_adopt_model(VfdDocument *self);

/* Restoring a draft that a crash has left replaces the layout, which is then unsaved. After
 * restoring or deleting one, the next such draft is on offer. With none, both do nothing. */
gboolean vfd_document_restore_abandoned_draft(VfdDocument *self, GError **error);
void vfd_document_delete_abandoned_draft(VfdDocument *self);

/* Writes the draft at once if there is unsaved work, or else deletes it, and writes no later one.
 */
void vfd_document_close(VfdDocument *self);
