#include "ui/design/layer-list.h"

#include <glib/gi18n.h>

#include "ui/widgets/accessibility.h"
#include "ui/widgets/widgets.h"

struct _VfdLayerList {
    AdwBin parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    GtkListBox *list;
    GtkMenuButton *add_button, *layer_button;
    GMenuModel *add_menu, *layer_menu;
    GtkEditable *name;
};

G_DEFINE_FINAL_TYPE(VfdLayerList, vfd_layer_list, ADW_TYPE_BIN)

/* Rows and layers run opposite ways, so this converts in both directions. */
static int flip(const VfdLayerList *self, int index)
{
    return vfd_screen_layer_count(vfd_editor_get_screen(self->editor)) - 1 - index;
}

static void show_layer(VfdLayerList *self, int position, const VfdLayer *layer)
{
    if (gtk_list_box_get_row_at_index(self->list, position) == NULL) {
        GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
        gtk_box_append(GTK_BOX(box), gtk_image_new());
        gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END,
                                                  "max-width-chars", 14, NULL));
        gtk_list_box_append(self->list, box);
    }
    GtkWidget *box =
        gtk_list_box_row_get_child(gtk_list_box_get_row_at_index(self->list, position));
    g_autofree char *title = vfd_layer_title(layer);
    static const char *const icons[] = {"vfd-pencil-symbolic", "vfd-text-symbolic",
                                        "image-x-generic-symbolic", "vfd-bar-symbolic",
                                        "vfd-graph-symbolic"};
    const char *icon = layer->locked ? "changes-prevent-symbolic" : icons[layer->kind];
    if (layer->hidden)
        icon = "view-conceal-symbolic";
    GtkImage *image = GTK_IMAGE(gtk_widget_get_first_child(box));
    GtkLabel *label = GTK_LABEL(gtk_widget_get_last_child(box));
    if (g_strcmp0(gtk_image_get_icon_name(image), icon) != 0)
        gtk_image_set_from_icon_name(image, icon);
    gtk_label_set_label(label, title);
    const char *state = layer->locked ? _("Locked") : "";
    vfd_set_accessible_description(gtk_widget_get_parent(box), layer->hidden ? _("Hidden") : state);
}

static void refresh(VfdLayerList *self)
{
    const VfdScreen *screen = vfd_editor_get_screen(self->editor);
    const int count = vfd_screen_layer_count(screen);
    self->refreshing = TRUE;
    for (int position = 0; position < count; position++)
        show_layer(self, position, vfd_screen_layer(screen, flip(self, position)));
    while (gtk_list_box_get_row_at_index(self->list, count) != NULL)
        gtk_list_box_remove(self->list,
                            GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, count)));
    gtk_list_box_select_row(self->list,
                            gtk_list_box_get_row_at_index(
                                self->list, flip(self, vfd_editor_get_layer_index(self->editor))));

    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    if (layer != NULL && !g_str_equal(layer->name, gtk_editable_get_text(self->name)))
        gtk_editable_set_text(self->name, layer->name);
    self->refreshing = FALSE;
}

static void on_row_selected(VfdLayerList *self, GtkListBoxRow *row)
{
    if (!self->refreshing && row != NULL)
        vfd_editor_select_layer(self->editor, flip(self, gtk_list_box_row_get_index(row)));
}

static void on_renamed(VfdLayerList *self)
{
    if (!self->refreshing)
        vfd_editor_rename_layer(self->editor, gtk_editable_get_text(self->name));
}

static void vfd_layer_list_class_init(VfdLayerListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/layer-list.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, name);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, add_button);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, add_menu);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, layer_button);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, layer_menu);
    gtk_widget_class_bind_template_callback(widget_class, on_renamed);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, list);
    gtk_widget_class_bind_template_callback(widget_class, on_row_selected);
}

static GtkWidget *make_layer_menu(gpointer data)
{
    const VfdLayerList *self = data;
    GtkWidget *menu = gtk_popover_menu_new_from_model(self->layer_menu);
    gtk_popover_menu_add_child(GTK_POPOVER_MENU(menu), GTK_WIDGET(self->name), "name");
    return menu;
}

static void vfd_layer_list_init(VfdLayerList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_make_one_tab_stop(self->list);
    vfd_menu_button_set_lazy_menu(self->add_button, self->add_menu);
    vfd_menu_button_set_lazy_popover(self->layer_button, make_layer_menu, self);
}

void vfd_layer_list_bind(VfdLayerList *self, VfdEditor *editor)
{
    self->editor = editor;
    vfd_connect_swapped(editor, "changed", refresh, self);
}
