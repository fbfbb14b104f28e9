#include "edit/draft.h"

#include <glib/gstdio.h>

#include "base/error.h"
#include "base/files.h"
#include "base/lock.h"
#include "layout/layout-file.h"

struct VfdDraft {
    char *path, *origin_path, *lock_path;
    int lock;
};

static char *get_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "vfd-panel", "drafts", NULL);
}

static VfdDraft *draft_new(const char *name)
{
    g_autofree char *folder = get_folder();
    VfdDraft *self = g_new0(VfdDraft, 1);
    self->path = g_build_filename(folder, name, NULL);
    self->origin_path = g_strconcat(self->path, ".origin", NULL);
    self->lock_path = g_strconcat(self->path, ".lock", NULL);
    self->lock = VFD_NO_LOCK;
    return self;
}

static gboolean take_lock(VfdDraft *self)
{
    self->lock = vfd_lock_take(self->lock_path, TRUE);
    return self->lock != VFD_NO_LOCK;
}

VfdDraft *vfd_draft_new(void)
{
    g_autofree char *id = g_uuid_string_random();
    g_autofree char *name = g_strconcat(id, ".vfd", NULL);
    return draft_new(name);
}

VfdDraft *vfd_draft_claim_abandoned(void)
{
    g_autofree char *folder = get_folder();
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    if (entries == NULL)
        return NULL;
    for (const char *name = g_dir_read_name(entries); name != NULL;
         name = g_dir_read_name(entries)) {
        g_autoptr(VfdDraft) draft = draft_new(name);
        if (g_str_has_suffix(name, ".vfd") && take_lock(draft)) {
            g_debug("found the abandoned draft %s", draft->path);
            return g_steal_pointer(&draft);
        }
    }
    return NULL;
}

gboolean vfd_draft_write(VfdDraft *self, const VfdLayout *layout, const char *path,
                         const char *stamp, GError **error)
{
    if (self->lock == VFD_NO_LOCK) {
        g_autofree char *folder = get_folder();
        g_mkdir_with_parents(folder, 0700); /* a failure shows in the write */
        take_lock(self);
    }
    g_autofree char *origin =
        path != NULL ? g_strconcat(stamp != NULL ? stamp : "", "\n", path, NULL) : g_strdup("");
    g_autoptr(GBytes) bytes = g_bytes_new(origin, strlen(origin));
    if (!vfd_file_write(self->origin_path, bytes, error))
        return vfd_fail_in_file(error, self->origin_path);
    return vfd_layout_save(layout, self->path, error);
}

VfdLayout *vfd_draft_read(const VfdDraft *self, char **path, char **stamp, GError **error)
{
    g_autofree char *origin = NULL;
    const char *newline =
        g_file_get_contents(self->origin_path, &origin, NULL, NULL) ? strchr(origin, '\n') : NULL;
    *path = newline != NULL ? g_strdup(newline + 1) : NULL;
    *stamp = newline != NULL ? g_strndup(origin, newline - origin) : NULL;
    VfdLayout *layout = vfd_layout_load(self->path, error);
    /* A draft has the whole paths of fonts, so only the user's file tells how they were spelt. */
    g_autoptr(VfdLayout) original =
        layout != NULL && *path != NULL ? vfd_layout_load(*path, NULL) : NULL;
    if (original != NULL && layout->relative_fonts == NULL)
        layout->relative_fonts = g_steal_pointer(&original->relative_fonts);
    return layout;
}

void vfd_draft_delete(VfdDraft *self)
{
    g_remove(self->path);
    g_remove(self->origin_path);
    vfd_lock_release(&self->lock);
    g_remove(self->lock_path);
}

void vfd_draft_free(VfdDraft *self)
{
    vfd_lock_release(&self->lock);
    g_free(self->path);
    g_free(self->origin_path);
    g_free(self->lock_path);
    g_free(self);
}
