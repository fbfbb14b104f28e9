#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "edit/commands/screen-settings.h"
#include "service/kept.h"
#include "ui/design/screens/example-gallery.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/closed-popovers.h"
#include "ui/widgets/toasts.h"
#include "ui/window/saving.h"

G_DEFINE_FINAL_TYPE(VfdWindow, vfd_window, ADW_TYPE_APPLICATION_WINDOW)

static gboolean add_program_name(GBinding *binding, const GValue *title, GValue *result,
                                 gpointer unused)
{
    g_value_take_string(result, g_strdup_printf(_("%s – VFD Panel"), g_value_get_string(title)));
    return TRUE;
}

static void on_path_changed(VfdWindow *self)
{
    const char *path = vfd_document_get_path(self->document);
    vfd_control_set_file(self->control, path);
    if (path == NULL)
        return;
    vfd_notice_area_set_error(self->notices, NULL);
    vfd_window_add_recent(self, path);
}

static void offer_examples(VfdWindow *self)
{
    vfd_menu_button_set_lazy_popover(self->new_button, (VfdPopoverFunc)vfd_example_gallery_new,
                                     vfd_document_get_editor(self->document));
}

static void on_model_changed(VfdWindow *self)
{
    vfd_document_set_model(self->document, vfd_link_get_model(self->link));
    offer_examples(self);
}

static void on_symbol_clicked(VfdWindow *self, int address)
{
    vfd_command_cycle_symbol(vfd_document_get_editor(self->document), address);
}

static void close_if_agreed(GObject *window, GAsyncResult *result, gpointer unused)
{
    if (!vfd_saving_finish(result))
        return;
    vfd_document_discard_changes(VFD_WINDOW(window)->document); /* so that it leaves no draft */
    gtk_window_destroy(GTK_WINDOW(window));
}

static gboolean close_request(GtkWindow *window)
{
    VfdDocument *document = VFD_WINDOW(window)->document;
    if (!vfd_document_is_unsaved(document))
        return GDK_EVENT_PROPAGATE;
    vfd_offer_to_save_async(window, document, close_if_agreed, NULL);
    return GDK_EVENT_STOP;
}

static void unmap(GtkWidget *widget)
{
    vfd_hide_popups(widget);
    GTK_WIDGET_CLASS(vfd_window_parent_class)->unmap(widget);
}

/* Closing is not left to dispose, which waits for every dialog to release the window. */
static void unrealize(GtkWidget *widget)
{
    VfdWindow *self = VFD_WINDOW(widget);
    vfd_window_save_size(self);
    vfd_document_close(self->document);
    GTK_WIDGET_CLASS(vfd_window_parent_class)->unrealize(widget);

    /* The window should vanish now, even if a stuck module delays the closing of the link. */
    gdk_display_flush(gtk_widget_get_display(widget));
    vfd_preview_hide_samples(self->preview);
    g_autofree char *kept = vfd_kept_get_layout(); /* a kept layout's player is about to paint */
    vfd_control_close(self->control,
                      kept != NULL ? VFD_AT_QUIT_SCREEN : vfd_preferences_get_at_quit());
}

static void finalize(GObject *object)
{
    VfdWindow *self = VFD_WINDOW(object);
    g_clear_pointer(&self->traffic, vfd_traffic_free);
    g_clear_object(&self->control);
    g_clear_object(&self->preview);
    g_clear_object(&self->link);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(vfd_window_parent_class)->finalize(object);
}

static void vfd_window_class_init(VfdWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    GTK_WINDOW_CLASS(klass)->close_request = close_request;
    widget_class->unmap = unmap;
    widget_class->unrealize = unrealize;

    g_type_ensure(VFD_TYPE_DESIGN_PAGE);
    g_type_ensure(VFD_TYPE_DEVICE_BUTTON);
    g_type_ensure(VFD_TYPE_GLASS_VIEW);
    g_type_ensure(VFD_TYPE_KEEP_BUTTON);
    g_type_ensure(VFD_TYPE_NOTICE_AREA);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/window.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, title);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, open_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, new_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, menu_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, menu);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, device_button);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, keep);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, notices);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, glass);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, glass_note);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, sample_note);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, switcher);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, design_page);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, device_slot);
    gtk_widget_class_bind_template_child(widget_class, VfdWindow, design_keys);
    gtk_widget_class_bind_template_callback(widget_class, on_symbol_clicked);
    gtk_widget_class_bind_template_callback(widget_class, vfd_window_update_page);
}

/* Newer header bars would cut the pages' names short before the layout's title. */
static void spare_the_switcher(const VfdWindow *self)
{
    GtkWidget *box = gtk_widget_get_ancestor(self->switcher, GTK_TYPE_CENTER_BOX);
    if (box != NULL &&
        g_object_class_find_property(G_OBJECT_GET_CLASS(box), "shrink-center-last") != NULL)
        g_object_set(box, "shrink-center-last", TRUE, NULL);
}

static void vfd_window_init(VfdWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    spare_the_switcher(self);
    vfd_take_focus_from_closed_menus(GTK_WINDOW(self));
    vfd_menu_button_set_lazy_menu(self->menu_button, self->menu);
    vfd_window_load_settings(self);
}

static void bind_children(VfdWindow *self)
{
    g_object_bind_property(self->document, "title", self->title, "label", G_BINDING_SYNC_CREATE);
    g_object_bind_property_full(self->document, "title", self, "title", G_BINDING_SYNC_CREATE,
                                add_program_name, NULL, NULL, NULL);
    vfd_device_button_bind(self->device_button, self->link);
    vfd_glass_view_bind(self->glass, self->link);
    vfd_keep_button_bind(self->keep, self->document, self->link, self->control);
    vfd_notice_area_bind(self->notices, self->document, self->link, self->control,
                         G_ACTION_MAP(self));
    vfd_design_page_bind(self->design_page, vfd_document_get_editor(self->document), self->preview,
                         G_ACTION_MAP(self));
    vfd_design_page_set_active(self->design_page, TRUE);
    offer_examples(self);
}

VfdWindow *vfd_window_new(GtkApplication *application, const VfdDeviceSelector *selector,
                          const char *path)
{
    VfdWindow *self = g_object_new(VFD_TYPE_WINDOW, "application", application, NULL);
    const VfdDeviceSelector chosen = selector != NULL ? *selector : vfd_window_load_selector();
    self->link = vfd_link_new(&chosen, vfd_instant_now);
    vfd_link_set_upside_down(self->link, vfd_preferences_get_upside_down());
    self->traffic = vfd_traffic_new(self->link);
    self->document = vfd_document_new(vfd_link_get_model(self->link));
    self->preview = vfd_preview_new(self->document, self->link);
    self->control = vfd_control_new(vfd_preview_get_player(self->preview), VFD_ROLE_WINDOW);
    vfd_connect_swapped(self->document, "notify::path", on_path_changed, self);
    vfd_connect_swapped(self->link, "notify::model", on_model_changed, self);
    vfd_connect_swapped(vfd_document_get_editor(self->document), "notice",
                        vfd_toast_overlay_show_text, self->toasts);
    vfd_connect_swapped(vfd_preview_get_player(self->preview), "ticked",
                        vfd_window_update_glass_note, self);

    vfd_window_add_file_actions(self);
    vfd_window_add_picture_actions(self);
    vfd_window_add_clipboard_actions(self);
    vfd_window_add_page_actions(self);
    bind_children(self);
    vfd_window_keep_view_options(self);

    /* Whatever is loaded goes to the module at once, so nothing may come before the file. */
    if (path != NULL)
        vfd_window_open(self, path);
    if (vfd_document_get_path(self->document) == NULL)
        vfd_document_start_new(self->document, path == NULL ? "welcome" : NULL);

    if (vfd_control_get_failure(self->control) != NULL)
        vfd_notice_area_set_error(self->notices, vfd_control_get_failure(self->control));
    return self;
}

VfdDocument *vfd_window_get_document(const VfdWindow *self)
{
    return self->document;
}

VfdPreview *vfd_window_get_preview(const VfdWindow *self)
{
    return self->preview;
}

VfdLink *vfd_window_get_link(const VfdWindow *self)
{
    return self->link;
}
