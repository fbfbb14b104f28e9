/* Keeps a draft of unsaved work, and offers back what a crash left behind. */

#include "ui/window/window-private.h"

#include <glib/gi18n.h>

enum {
    DRAFT_DELAY_SECONDS = 2
};

static gboolean write_draft(gpointer data)
{
    VfdWindow *self = data;
    g_autoptr(GError) error = NULL;
    /* With the stamp, so that a change to the file is noticed even across a crash. */
    g_autofree char *origin =
        self->path != NULL
            ? g_strconcat(self->file_stamp != NULL ? self->file_stamp : "", "\n", self->path, NULL)
            : NULL;
    self->draft_timer = 0;
    if (!vfd_editor_is_modified(self->editor))
        vfd_draft_delete(self->draft);
    else if (!vfd_draft_write(self->draft, vfd_editor_get_layout(self->editor), origin, &error))
        vfd_widget_show_error(self, _("Could not write the draft that guards against a crash."),
                              error);
    return G_SOURCE_REMOVE;
}

void vfd_window_schedule_draft(VfdWindow *self)
{
    if (self->draft_timer == 0)
        self->draft_timer = g_timeout_add_seconds(DRAFT_DELAY_SECONDS, write_draft, self);
}

static void offer_draft(VfdWindow *self)
{
    self->orphan = vfd_draft_claim_abandoned();
    gtk_info_bar_set_revealed(self->draft_notice, self->orphan != NULL);
}

static void discard_orphan(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    VfdWindow *self = window;
    if (self->orphan != NULL)
        vfd_draft_delete(self->orphan);
    g_clear_pointer(&self->orphan, vfd_draft_free);
    offer_draft(self);
}

static void restore_orphan(VfdWindow *self)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *origin = NULL;
    g_autoptr(VfdLayout) layout = vfd_draft_read(self->orphan, &origin, &error);
    if (layout == NULL) {
        vfd_widget_show_error(self, _("Could not open the draft."), error);
        return;
    }
    const char *newline = origin != NULL ? strchr(origin, '\n') : NULL;
    vfd_window_load(self, layout, newline != NULL ? newline + 1 : NULL);
    g_free(self->file_stamp);
    self->file_stamp = newline != NULL ? g_strndup(origin, newline - origin) : NULL;
    vfd_editor_mark_unsaved(self->editor);
    vfd_draft_delete(self->draft);
    vfd_draft_free(self->draft);
    self->draft = g_steal_pointer(&self->orphan);
    offer_draft(self);
}

static void on_restore(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    if (VFD_WINDOW(window)->orphan != NULL)
        vfd_window_confirm_discard(window, restore_orphan);
}

void vfd_window_start_drafts(VfdWindow *self)
{
    static const GActionEntry entries[] = {{"restore-draft", on_restore},
                                           {"discard-draft", discard_orphan}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    self->draft = vfd_draft_new();
    offer_draft(self);
}

void vfd_window_flush_draft(VfdWindow *self)
{
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    write_draft(self);
}
