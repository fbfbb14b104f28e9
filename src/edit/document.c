#include "edit/document.h"

#include <glib/gi18n.h>

#include "base/file-watch.h"
#include "base/files.h"
#include "base/properties.h"
#include "compose/layout-warnings.h"
#include "edit/commands/fonts.h"
#include "edit/commands/screens.h"
#include "edit/draft.h"
#include "edit/examples.h"
#include "font/typeset.h"
#include "layout/layout-file.h"

enum {
    DRAFT_DELAY_SECONDS = 2
};

struct _VfdDocument {
    GObject parent_instance;
    VfdEditor *editor;
    VfdLayout *saved; /* as last opened or saved; NULL after a draft was restored */
    char *example;    /* what an untitled layout began as; NULL for blank */
    gboolean is_unsaved, is_closed;

    char *path;
    char *stamp; /* of the file as we last read or wrote it */
    VfdFileWatch *watch;
    gboolean is_changed_on_disk;

    VfdDraft *draft;
    VfdDraft *abandoned_draft;
    guint draft_timer;
};

G_DEFINE_FINAL_TYPE(VfdDocument, vfd_document, G_TYPE_OBJECT)

typedef enum {
    PROP_PATH = 1,
    PROP_TITLE,
    PROP_UNSAVED,
    PROP_CHANGED_ON_DISK,
    PROP_WARNING,
    PROP_IS_FOR_OTHER_MODEL,
    PROP_HAS_ABANDONED_DRAFT,
    PROP_COUNT
} Property;
static GParamSpec *properties[PROP_COUNT];
static guint loaded_signal, draft_failed_signal;

static void notify(VfdDocument *self, Property property)
{
    g_object_notify_by_pspec(G_OBJECT(self), properties[property]);
}

static char *format_title(const VfdDocument *self)
{
    g_autofree char *name = vfd_document_format_name(self);
    return g_strconcat(self->is_unsaved ? "• " : "", name, NULL);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const VfdDocument *self = VFD_DOCUMENT(object);
    const VfdLayout *layout = vfd_editor_get_layout(self->editor);
    const VfdModel *model = vfd_editor_get_model(self->editor);
    switch (id) {
    case PROP_PATH:
        g_value_set_string(value, self->path);
        break;
    case PROP_TITLE:
        g_value_take_string(value, format_title(self));
        break;
    case PROP_UNSAVED:
        g_value_set_boolean(value, self->is_unsaved);
        break;
    case PROP_CHANGED_ON_DISK:
        g_value_set_boolean(value, self->is_changed_on_disk);
        break;
    case PROP_WARNING:
        g_value_take_string(value, vfd_layout_warning(layout, model));
        break;
    case PROP_IS_FOR_OTHER_MODEL:
        g_value_set_boolean(value, vfd_model_find(layout->model) != model);
        break;
    default:
        g_value_set_boolean(value, self->abandoned_draft != NULL);
    }
}

static void write_draft(VfdDocument *self)
{
    g_autoptr(GError) error = NULL;
    self->draft_timer = 0;
    if (!self->is_unsaved)
        vfd_draft_delete(self->draft);
    else if (!vfd_draft_write(self->draft, vfd_editor_get_layout(self->editor), self->path,
                              self->stamp, &error))
        g_signal_emit(self, draft_failed_signal, 0, error);
}

static gboolean on_draft_due(gpointer self)
{
    write_draft(self);
    return G_SOURCE_REMOVE;
}

static void update_unsaved(VfdDocument *self)
{
    const gboolean was_unsaved = self->is_unsaved;
    self->is_unsaved =
        self->saved == NULL || !vfd_layout_equal(self->saved, vfd_editor_get_layout(self->editor));
    if (self->is_unsaved != was_unsaved) {
        notify(self, PROP_UNSAVED);
        notify(self, PROP_TITLE);
    }
    if ((self->is_unsaved || was_unsaved) && self->draft_timer == 0 && !self->is_closed)
        self->draft_timer = g_timeout_add_seconds(DRAFT_DELAY_SECONDS, on_draft_due, self);
}

static void finalize(GObject *object)
{
    VfdDocument *self = VFD_DOCUMENT(object);
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    g_clear_pointer(&self->abandoned_draft, vfd_draft_free);
    g_clear_pointer(&self->watch, vfd_file_watch_free);
    g_clear_pointer(&self->saved, vfd_layout_unref);
    vfd_draft_free(self->draft);
    g_object_unref(self->editor);
    g_free(self->example);
    g_free(self->stamp);
    g_free(self->path);
    G_OBJECT_CLASS(vfd_document_parent_class)->finalize(object);
}

static GParamSpec *new_string(const char *name)
{
    return g_param_spec_string(name, NULL, NULL, NULL, VFD_PARAM_READABLE);
}

static GParamSpec *new_boolean(const char *name)
{
    return g_param_spec_boolean(name, NULL, NULL, FALSE, VFD_PARAM_READABLE);
}

static void vfd_document_class_init(VfdDocumentClass *klass)
{
    G_OBJECT_CLASS(klass)->get_property = get_property;
    G_OBJECT_CLASS(klass)->finalize = finalize;
    properties[PROP_PATH] = new_string("path");
    properties[PROP_TITLE] = new_string("title");
    properties[PROP_UNSAVED] = new_boolean("unsaved");
    properties[PROP_CHANGED_ON_DISK] = new_boolean("changed-on-disk");
    properties[PROP_WARNING] = new_string("warning");
    properties[PROP_IS_FOR_OTHER_MODEL] = new_boolean("is-for-other-model");
    properties[PROP_HAS_ABANDONED_DRAFT] = new_boolean("has-abandoned-draft");
    g_object_class_install_properties(G_OBJECT_CLASS(klass), PROP_COUNT, properties);
    loaded_signal = g_signal_new("loaded", VFD_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
    draft_failed_signal = g_signal_new("draft-failed", VFD_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0,
                                       NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_ERROR);
}

static void vfd_document_init(VfdDocument *self)
{
    self->draft = vfd_draft_new();
    self->abandoned_draft = vfd_draft_claim_abandoned();
}

static void set_saved(VfdDocument *self, const VfdLayout *layout)
{
    g_clear_pointer(&self->saved, vfd_layout_unref);
    self->saved = layout != NULL ? vfd_layout_ref((VfdLayout *)layout) : NULL;
}

VfdDocument *vfd_document_new(const VfdModel *model)
{
    VfdDocument *self = g_object_new(VFD_TYPE_DOCUMENT, NULL);
    self->editor = vfd_editor_new(model);
    set_saved(self, vfd_editor_get_layout(self->editor));
    g_signal_connect_object(self->editor, "changed", G_CALLBACK(update_unsaved), self,
                            G_CONNECT_SWAPPED);
    return self;
}

VfdEditor *vfd_document_get_editor(const VfdDocument *self)
{
    return self->editor;
}

const char *vfd_document_get_path(const VfdDocument *self)
{
    return self->path;
}

char *vfd_document_format_name(const VfdDocument *self)
{
    return self->path != NULL ? g_filename_display_basename(self->path) : g_strdup(_("Untitled"));
}

gboolean vfd_document_is_unsaved(const VfdDocument *self)
{
    return self->is_unsaved;
}

gboolean vfd_document_check_changed_on_disk(VfdDocument *self)
{
    g_autofree char *stamp = self->path != NULL ? vfd_file_read_stamp(self->path) : NULL;
    const gboolean is_changed = stamp != NULL && g_strcmp0(stamp, self->stamp) != 0;
    if (is_changed != self->is_changed_on_disk) {
        self->is_changed_on_disk = is_changed;
        notify(self, PROP_CHANGED_ON_DISK);
    }
    return is_changed;
}

static void on_file_written(gpointer self)
{
    vfd_document_check_changed_on_disk(self);
}

/* Either argument may be NULL, and `path` may be the document's own. */
static void set_file(VfdDocument *self, const char *path, const char *stamp)
{
    if (g_strcmp0(path, self->path) != 0) {
        g_free(self->path);
        self->path = g_strdup(path);
        g_clear_pointer(&self->watch, vfd_file_watch_free);
        self->watch = path != NULL ? vfd_file_watch_new(path, on_file_written, self) : NULL;
    }
    g_free(self->stamp);
    self->stamp = g_strdup(stamp);
    vfd_document_check_changed_on_disk(self);
    notify(self, PROP_PATH);
    notify(self, PROP_TITLE);
}

/* The warning is not renewed after every edit, since one that the user has dismissed would return.
 */
static void renew_warning(VfdDocument *self)
{
    notify(self, PROP_IS_FOR_OTHER_MODEL);
    notify(self, PROP_WARNING);
}

static void load(VfdDocument *self, VfdLayout *layout, gboolean is_saved)
{
    set_saved(self, is_saved ? layout : NULL);
    vfd_typeset_reload_fonts();
    vfd_editor_load(self->editor, layout);
    renew_warning(self);
    g_signal_emit(self, loaded_signal, 0);
}

void vfd_document_start_new(VfdDocument *self, const char *example)
{
    const VfdModel *model = vfd_editor_get_model(self->editor);
    g_autoptr(VfdLayout) layout = example != NULL ? vfd_example_load(example, model) : NULL;
    if (layout == NULL)
        layout = vfd_layout_new_blank(model);
    char *copy = g_strdup(example); /* first, since it may be our own */
    g_free(self->example);
    self->example = copy;
    set_file(self, NULL, NULL);
    load(self, layout, TRUE);
}

gboolean vfd_document_open(VfdDocument *self, const char *path, GError **error)
{
    /* The stamp comes first, so that a write during our reading counts as a change. */
    g_autofree char *stamp = vfd_file_read_stamp(path);
    g_autoptr(VfdLayout) layout = vfd_layout_load(path, error);
    if (layout == NULL)
        return FALSE;
    set_file(self, path, stamp);
    load(self, layout, TRUE);
    return TRUE;
}

void vfd_document_discard_changes(VfdDocument *self)
{
    set_saved(self, vfd_editor_get_layout(self->editor));
    vfd_editor_stop_merging(self->editor);
    update_unsaved(self);
}

gboolean vfd_document_save(VfdDocument *self, const char *path, GError **error)
{
    if (!vfd_layout_save(vfd_editor_get_layout(self->editor), path, error))
        return FALSE;
    vfd_command_reload_fonts(self->editor);
    g_autofree char *stamp = vfd_file_read_stamp(path);
    set_file(self, path, stamp);
    vfd_document_discard_changes(self);
    return TRUE;
}

void vfd_document_set_model(VfdDocument *self, const VfdModel *model)
{
    vfd_editor_set_model(self->editor, model);
    if (self->path == NULL && !self->is_unsaved && !vfd_editor_can_undo(self->editor) &&
        !vfd_editor_can_redo(self->editor))
        vfd_document_start_new(self, self->example);
    else
        renew_warning(self);
}

void vfd_document_adopt_model(VfdDocument *self)
{
    vfd_command_adopt_model(self->editor);
    renew_warning(self);
}

static void find_next_abandoned_draft(VfdDocument *self)
{
    g_clear_pointer(&self->abandoned_draft, vfd_draft_free);
    self->abandoned_draft = vfd_draft_claim_abandoned();
    notify(self, PROP_HAS_ABANDONED_DRAFT);
}

gboolean vfd_document_restore_abandoned_draft(VfdDocument *self, GError **error)
{
    if (self->abandoned_draft == NULL)
        return TRUE;
    g_autofree char *path = NULL;
    g_autofree char *stamp = NULL;
    g_autoptr(VfdLayout) layout = vfd_draft_read(self->abandoned_draft, &path, &stamp, error);
    if (layout == NULL)
        return FALSE;

    vfd_draft_delete(self->draft);
    vfd_draft_free(self->draft);
    self->draft = g_steal_pointer(&self->abandoned_draft);
    set_file(self, path, stamp);
    load(self, layout, FALSE);
    find_next_abandoned_draft(self);
    return TRUE;
}

void vfd_document_delete_abandoned_draft(VfdDocument *self)
{
    if (self->abandoned_draft != NULL)
        vfd_draft_delete(self->abandoned_draft);
    find_next_abandoned_draft(self);
}

void vfd_document_close(VfdDocument *self)
{
    vfd_editor_release(self->editor);
    self->is_closed = TRUE;
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    write_draft(self);
}
