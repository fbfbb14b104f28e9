/* The Design and Device pages, and the page of shortcuts. */

#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "ui/device/device-page.h"
#include "ui/window/shortcuts-window.h"
#include "ui/window/shortcuts.h"

static gboolean is_designing(const VfdWindow *self)
{
    return adw_view_stack_get_visible_child(self->pages) == GTK_WIDGET(self->design_page);
}

/* The Device page has no canvas, so it always shows the glass. */
static void update_glass(VfdWindow *self)
{
    g_autoptr(GVariant) shows = g_action_group_get_action_state(G_ACTION_GROUP(self), "show-glass");
    gtk_widget_set_visible(GTK_WIDGET(self->glass),
                           g_variant_get_boolean(shows) || !is_designing(self));
}

static char *explain_darkness(const VfdPlayer *player)
{
    const VfdDarkness darkness = vfd_player_get_darkness(player);
    if (darkness != VFD_DARKNESS_NIGHT)
        return darkness == VFD_DARKNESS_NO_SCREEN
                   ? g_strdup(_("No screen’s condition holds now, so the display is dark."))
                   : NULL;
    g_autofree char *morning =
        vfd_time_of_day_format(vfd_player_get_layout(player)->protection.night_until);
    return g_strdup_printf(_("The night hours keep the display dark until %s. Pause to light it."),
                           morning);
}

static const char *explain_samples(const VfdWindow *self)
{
    const VfdPlayer *player = vfd_preview_get_player(self->preview);
    const VfdSamples *samples =
        vfd_editor_get_context(vfd_document_get_editor(self->document)).samples;
    if (vfd_player_is_rehearsing(player))
        return _("Rehearsal: playing with your samples");
    if (vfd_player_get_state(player) == VFD_PLAYER_PLAYING && vfd_samples_has_chosen(samples))
        return _("Playing uses the real values; Rehearse (Ctrl+F5) uses your samples");
    return vfd_preview_shows_samples(self->preview) ? _("Samples") : NULL;
}

/* The Device page shows its own patterns on the glass, which a note would cover. */
void vfd_window_update_glass_note(VfdWindow *self)
{
    g_autofree char *note =
        is_designing(self) ? explain_darkness(vfd_preview_get_player(self->preview)) : NULL;
    vfd_label_set_or_hide(self->glass_note, note);
    vfd_label_set_or_hide(self->sample_note, explain_samples(self));
}

void vfd_window_update_page(VfdWindow *self)
{
    if (self->document == NULL || gtk_widget_in_destruction(GTK_WIDGET(self)))
        return;
    const gboolean designing = is_designing(self);
    vfd_window_update_glass_note(self);
    update_glass(self);
    if (!designing && adw_bin_get_child(self->device_slot) == NULL)
        adw_bin_set_child(self->device_slot, vfd_device_page_new(self->link, self->control,
                                                                 self->traffic, self->glass));
    /* Nothing may edit the layout while it is out of sight. */

    gtk_event_controller_set_propagation_phase(self->design_keys,
                                               designing ? GTK_PHASE_BUBBLE : GTK_PHASE_NONE);
    vfd_glass_view_set_clickable(self->glass, designing);
    vfd_design_page_set_active(self->design_page, designing);
    if (!designing)
        gtk_widget_child_focus(GTK_WIDGET(self->device_slot), GTK_DIR_TAB_FORWARD);
}

void vfd_window_show_design(VfdWindow *self)
{
    adw_view_stack_set_visible_child_name(self->pages, "design");
}

void vfd_window_open_recording(VfdWindow *self, const char *path)
{
    adw_view_stack_set_visible_child_name(self->pages, "device");
    vfd_device_page_open_recording(VFD_DEVICE_PAGE(adw_bin_get_child(self->device_slot)), path);
}

static void show_page(GSimpleAction *action, GVariant *name, gpointer window)
{
    AdwViewStack *pages = VFD_WINDOW(window)->pages;
    GtkWidget *page = adw_view_stack_get_child_by_name(pages, g_variant_get_string(name, NULL));
    if (page != NULL)
        adw_view_stack_set_visible_child(pages, page);
}

static void show_shortcuts(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    vfd_shortcuts_window_show(window);
}

static void show_glass(GSimpleAction *action, GVariant *shows, gpointer window)
{
    g_simple_action_set_state(action, shows);
    update_glass(window);
}

void vfd_window_add_page_actions(VfdWindow *self)
{
    vfd_shortcuts_add_to_design_page(GTK_SHORTCUT_CONTROLLER(self->design_keys));

    static const GActionEntry entries[] = {{"page", show_page, "s"},
                                           {"show-glass", NULL, NULL, "true", show_glass},
                                           {"show-help-overlay", show_shortcuts}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}
