#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "ui/widgets/card-stack.h"

G_DEFINE_FINAL_TYPE(VfdWindow, vfd_window, ADW_TYPE_APPLICATION_WINDOW)

char *vfd_window_get_name(const VfdWindow *self)
{
    return self->path != NULL ? g_filename_display_basename(self->path) : g_strdup(_("Untitled"));
}

static void on_edited(VfdWindow *self)
{
    g_autofree char *name = vfd_window_get_name(self);
    g_autofree char *title =
        g_strconcat(vfd_editor_is_modified(self->editor) ? "• " : "", name, NULL);
    g_autofree char *full_title = g_strdup_printf(_("%s – VFD Panel"), title);
    if (!g_str_equal(gtk_label_get_text(self->title), title)) {
        gtk_label_set_text(self->title, title);
        gtk_window_set_title(GTK_WINDOW(self), full_title);
    }
    vfd_window_update_actions(self);
    if (gtk_widget_get_realized(GTK_WIDGET(self)))
        vfd_window_schedule_draft(self);
}

static void on_model_changed(VfdWindow *self)
{
    vfd_editor_set_model(self->editor, vfd_link_get_model(self->link));
    vfd_window_fit_to_face(self);
    const gboolean untouched = self->path == NULL && !vfd_editor_is_modified(self->editor) &&
                               !vfd_editor_can_undo(self->editor) &&
                               !vfd_editor_can_redo(self->editor);
    if (untouched)
        vfd_window_start_over(self);
    else
        vfd_window_update_fit_notice(self);
}

static void on_symbol_clicked(VfdWindow *self, int address)
{
    vfd_editor_cycle_symbol(self->editor, address);
}

static void on_notice_closed(VfdWindow *self, int response, GtkInfoBar *notice)
{
    gtk_info_bar_set_revealed(notice, FALSE);
}

static void on_cursor_moved(VfdWindow *self, int x, int y)
{
    const gboolean inside =
        vfd_rect_contains(vfd_model_area(vfd_editor_get_model(self->editor)), (VfdPoint){x, y});
    g_autofree char *text = g_strdup_printf(_("x %d, y %d"), x, y);
    gtk_label_set_label(self->coordinates, inside ? text : "");
}

static void destroy(VfdWindow *self)
{
    vfd_editor_mark_saved(self->editor); /* given up on purpose, so it leaves no draft */
    gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean close_request(GtkWindow *window)
{
    if (!vfd_editor_is_modified(VFD_WINDOW(window)->editor))
        return GDK_EVENT_PROPAGATE;
    vfd_window_confirm_discard(VFD_WINDOW(window), destroy);
    return GDK_EVENT_STOP;
}

/* Not in dispose, which waits for every dialog to let go of the window. */
static void unrealize(GtkWidget *widget)
{
    VfdWindow *self = VFD_WINDOW(widget);
    vfd_editor_release(self->editor);
    vfd_window_remember(self);
    vfd_window_flush_draft(self);
    GTK_WIDGET_CLASS(vfd_window_parent_class)->unrealize(widget);
    gdk_display_flush(gtk_widget_get_display(widget)); /* a stuck module keeps us a moment more */
    vfd_link_close(self->link, vfd_preferences_get_at_quit());
}

static void finalize(GObject *object)
{
    VfdWindow *self = VFD_WINDOW(object);
    g_clear_pointer(&self->traffic, vfd_traffic_free);
    g_clear_object(&self->player);
    g_clear_object(&self->link);
    g_clear_object(&self->editor);
    g_clear_object(&self->sources);
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    g_clear_pointer(&self->draft, vfd_draft_free);
    g_clear_pointer(&self->orphan, vfd_draft_free);
    g_free(self->file_stamp);
    g_free(self->next_path);
    g_free(self->path);
    G_OBJECT_CLASS(vfd_window_parent_class)->finalize(object);
}

static void vfd_window_class_init(VfdWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    GTK_WINDOW_CLASS(klass)->close_request = close_request;
    widget_class->unrealize = unrealize;
    g_type_ensure(VFD_TYPE_CANVAS);
    g_type_ensure(VFD_TYPE_CARD_STACK);
    g_type_ensure(VFD_TYPE_DEVICE_BUTTON);
    g_type_ensure(VFD_TYPE_GLASS_VIEW);
    g_type_ensure(VFD_TYPE_LAYER_LIST);
    g_type_ensure(VFD_TYPE_SYMBOL_BOARD);
    g_type_ensure(VFD_TYPE_LAYER_PANEL);
    g_type_ensure(VFD_TYPE_MODULE_CARD);
    g_type_ensure(VFD_TYPE_SCREEN_BAR);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/window.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, coordinates);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, open_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, draft_notice);
    gtk_widget_class_bind_template_callback(widget_class, on_cursor_moved);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, title);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, device_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, glass);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, canvas);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, layers);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, layer_panel);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, screen_bar);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, new_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, symbols);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, cards);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, symbols_tab);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, glyphs_tab);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, module_card);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, glyph_slot);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, tools);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, filled_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, picture_edits);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, file_notice);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, link_notice);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, fit_notice);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, file_notice_label);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, link_notice_label);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, fit_notice_label);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, permission_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, adopt_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, device_slot);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, design_keys);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, menu);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, menu_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, edit_menu);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, edit_menu_button);
    gtk_widget_class_bind_template_callback(widget_class, on_notice_closed);
    gtk_widget_class_bind_template_callback(widget_class, on_symbol_clicked);
    gtk_widget_class_bind_template_callback(widget_class, vfd_window_enter_page);
}

static void vfd_window_init(VfdWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_menu_button_set_lazy_menu(self->menu_button, self->menu);
    vfd_menu_button_set_lazy_menu(self->edit_menu_button, self->edit_menu);
    vfd_window_add_edit_actions(self);
    vfd_window_add_file_actions(self);
    vfd_window_add_picture_actions(self);
    vfd_window_add_notice_actions(self);
    vfd_window_add_page_actions(self);
    vfd_window_start_drafts(self);
    vfd_window_recall(self);
}

VfdWindow *vfd_window_new(GtkApplication *application, const VfdDeviceSelector *selector,
                          const char *path)
{
    VfdWindow *self = g_object_new(VFD_TYPE_WINDOW, "application", application, NULL);
    const VfdDeviceSelector chosen = selector != NULL ? *selector : vfd_window_recall_selector();
    self->link = vfd_link_new(&chosen, vfd_instant_now);
    vfd_link_set_upside_down(self->link, vfd_preferences_get_upside_down());
    self->traffic = vfd_traffic_new(self->link);
    self->editor = vfd_editor_new(vfd_link_get_model(self->link));
    vfd_window_start_playback(self);
    vfd_connect_swapped(self->editor, "changed", on_edited, self);
    vfd_connect_swapped(self->link, "model-changed", on_model_changed, self);
    vfd_connect_swapped(self->link, "status-changed", vfd_window_update_link_notice, self);

    vfd_device_button_bind(self->device_button, self->link);
    vfd_glass_view_bind(self->glass, self->link);
    vfd_canvas_bind(self->canvas, self->editor);
    vfd_layer_list_bind(self->layers, self->editor);
    vfd_layer_panel_bind(self->layer_panel, self->editor);
    vfd_screen_bar_bind(self->screen_bar, self->editor, self->player);
    vfd_module_card_bind(self->module_card, self->editor);
    vfd_symbol_board_bind(self->symbols, self->editor);
    vfd_window_fit_to_face(self);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->canvas));
    /* Whatever is loaded goes to the module at once, so nothing may come before the file. */
    self->example = path == NULL ? "welcome" : NULL;
    if (path != NULL)
        vfd_window_open(self, path);
    if (self->path == NULL)
        vfd_window_start_over(self);
    return self;
}
