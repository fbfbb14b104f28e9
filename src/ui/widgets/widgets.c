#include "ui/widgets/widgets.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/files.h"
#include "ui/widgets/accessibility.h"

void vfd_box_remove_all(GtkBox *box)
{
    while (gtk_widget_get_first_child(GTK_WIDGET(box)) != NULL)
        gtk_box_remove(box, gtk_widget_get_first_child(GTK_WIDGET(box)));
}

void vfd_label_set_or_hide(GtkLabel *label, const char *text)
{
    gtk_label_set_label(label, text != NULL ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

typedef struct {
    GListModel *model;
    GtkListBoxCreateWidgetFunc create;
    gpointer data;
} BoxModel;

static const char box_model_key[] = "vfd-box-model";

static void box_model_free(gpointer data)
{
    g_object_unref(((BoxModel *)data)->model);
    g_free(data);
}

static void refill_box(GtkBox *box)
{
    const BoxModel *bound = g_object_get_data(G_OBJECT(box), box_model_key);
    vfd_box_remove_all(box);
    for (guint i = 0; i < g_list_model_get_n_items(bound->model); i++) {
        g_autoptr(GObject) item = g_list_model_get_item(bound->model, i);
        gtk_box_append(box, bound->create(item, bound->data));
    }
}

void vfd_box_bind_model(GtkBox *box, GListModel *model, GtkListBoxCreateWidgetFunc create,
                        gpointer data)
{
    const BoxModel bound = {model, create, data};
    g_object_set_data_full(G_OBJECT(box), box_model_key, g_memdup2(&bound, sizeof bound),
                           box_model_free);
    vfd_connect_swapped(model, "items-changed", refill_box, box);
    refill_box(box);
}

void vfd_widget_show_notice(gpointer widget, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    /* A dialog lacks the actions of the window that it belongs to. */
    if (!gtk_widget_activate_action(widget, "win.report", "s", valid) && GTK_IS_WINDOW(widget) &&
        gtk_window_get_transient_for(widget) != NULL)
        vfd_widget_show_notice(gtk_window_get_transient_for(widget), valid);
}

void vfd_widget_show_error(gpointer widget, const char *what, const GError *error)
{
    g_autofree char *text = g_strconcat(what, " ", error->message, NULL);
    vfd_widget_show_notice(widget, text);
}

void vfd_widget_save_text(gpointer widget, const char *path, const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(GError) error = NULL;
    if (vfd_file_write(path, bytes, &error))
        return;
    vfd_fail_in_file(&error, path);
    vfd_widget_show_error(widget, _("Could not save."), error);
}

static void attach_menu(GtkMenuButton *button, gpointer menu)
{
    if (gtk_menu_button_get_popover(button) == NULL)
        gtk_menu_button_set_menu_model(button, menu);
}

void vfd_menu_button_set_lazy_menu(GtkMenuButton *button, GMenuModel *menu)
{
    gtk_menu_button_set_create_popup_func(button, attach_menu, g_object_ref(menu), g_object_unref);
}

GtkWidget *vfd_paragraph_new(const char *text, const char *style)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text != NULL ? text : "", "xalign", 0.0, "yalign",
                        0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "css-classes",
                        (const char *const[]){style, NULL}, NULL);
}

typedef struct {
    VfdPopoverFunc make;
    gpointer data;
} Maker;

static void attach_popover(GtkMenuButton *button, gpointer data)
{
    const Maker *maker = data;
    if (gtk_menu_button_get_popover(button) == NULL)
        gtk_menu_button_set_popover(button, maker->make(maker->data));
}

void vfd_menu_button_set_lazy_popover(GtkMenuButton *button, VfdPopoverFunc make, gpointer data)
{
    gtk_menu_button_set_popover(button, NULL);
    gtk_menu_button_set_create_popup_func(button, attach_popover,
                                          g_memdup2(&(Maker){make, data}, sizeof(Maker)), g_free);
}

void vfd_button_show_running(GtkButton *button, gboolean running, const char *label)
{
    const char *icon = running ? "media-playback-pause-symbolic" : "media-playback-start-symbolic";
    if (g_strcmp0(gtk_button_get_icon_name(button), icon) == 0)
        return;
    gtk_button_set_icon_name(button, icon);
    gtk_widget_set_tooltip_text(GTK_WIDGET(button), label);
    vfd_set_accessible_name(button, label);
}

gboolean vfd_is_drag(gpointer widget, double distance)
{
    return gtk_drag_check_threshold(widget, 0, 0, (int)distance, 0);
}

static void show_outer_again(gpointer data)
{
    g_autoptr(GtkWidget) button = data;
    GtkWidget *popover = gtk_widget_get_ancestor(button, GTK_TYPE_POPOVER);
    if (popover == NULL || !gtk_widget_get_mapped(popover))
        return;
    gtk_widget_hide(popover);
    gtk_widget_show(popover);
    gtk_widget_grab_focus(button);
}

static void on_inner_closed(GtkWidget *button)
{
    g_idle_add_once(show_outer_again, g_object_ref(button));
}

void vfd_nest_popover(GtkWidget *inner, gpointer button)
{
    vfd_connect_swapped(inner, "closed", on_inner_closed, button);
}

void vfd_widget_set_css_class(gpointer widget, const char *name, gboolean has_it)
{
    (has_it ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, name);
}

void vfd_redraw_pictures(GtkWidget *widget)
{
    if (GTK_IS_DRAWING_AREA(widget))
        gtk_widget_queue_draw(widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        vfd_redraw_pictures(child);
}

static gboolean reveal_when_sized(GtkWidget *view, GdkFrameClock *clock, gpointer position)
{
    if (gtk_widget_get_width(view) == 0)
        return G_SOURCE_CONTINUE;
    gtk_widget_activate_action(view, "list.scroll-to-item", "u", GPOINTER_TO_UINT(position));
    return G_SOURCE_REMOVE;
}

void vfd_list_reveal(GtkWidget *view, guint position)
{
    if (gtk_widget_get_mapped(view))
        gtk_widget_add_tick_callback(view, reveal_when_sized, GUINT_TO_POINTER(position), NULL);
}
