/* The Design and Device pages, and the page of shortcuts. */

#include "ui/window/window-private.h"

#include "ui/device/device-page.h"
#include "ui/widgets/modifier.h"

void vfd_window_update_page(VfdWindow *self)
{
    if (self->document == NULL || gtk_widget_in_destruction(GTK_WIDGET(self)))
        return;
    const gboolean designing =
        adw_view_stack_get_visible_child(self->pages) == GTK_WIDGET(self->design_page);
    if (!designing && adw_bin_get_child(self->device_slot) == NULL)
        adw_bin_set_child(self->device_slot,
                          vfd_device_page_new(self->link, self->traffic, self->glass));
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

/* The window of shortcuts is built on demand, since GTK's own way builds it at every start. */
static void show_shortcuts(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    g_autoptr(GBytes) file = g_resources_lookup_data(VFD_RESOURCES "/help-overlay.ui", 0, NULL);
    g_autofree char *adapted = vfd_shortcuts_adapt(g_bytes_get_data(file, NULL));
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(adapted, -1);
    GtkWindow *overlay = GTK_WINDOW(gtk_builder_get_object(builder, "help_overlay"));
    gtk_window_set_transient_for(overlay, window);
    gtk_window_set_destroy_with_parent(overlay, TRUE);
    gtk_window_present(overlay);
}

/* The template has the Design page's other keys; these differ on macOS. */
static void add_editing_keys(VfdWindow *self)
{
    static const struct {
        guint key;
        const char *action;
    } keys[] = {{GDK_KEY_a, "win.select-all"},
                {GDK_KEY_x, "win.cut"},
                {GDK_KEY_c, "win.copy"},
                {GDK_KEY_v, "win.paste"}};
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(self->design_keys),
            gtk_shortcut_new(gtk_keyval_trigger_new(keys[i].key, vfd_shortcut_modifier()),
                             gtk_named_action_new(keys[i].action)));
}

void vfd_window_add_page_actions(VfdWindow *self)
{
    add_editing_keys(self);

    static const GActionEntry entries[] = {{"page", show_page, "s"},
                                           {"show-help-overlay", show_shortcuts}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}
