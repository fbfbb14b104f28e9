#include "ui/design/layer-list.h"

#include <glib/gi18n.h>

#include "edit/layer-item.h"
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

static void show_state(GtkWidget *row, GParamSpec *spec, VfdLayerItem *item)
{
    static const char *const icons[] = {
        [VFD_LAYER_PIXELS] = "vfd-pencil-symbolic",       [VFD_LAYER_TEXT] = "vfd-text-symbolic",
        [VFD_LAYER_PICTURE] = "image-x-generic-symbolic", [VFD_LAYER_BAR] = "vfd-bar-symbolic",
        [VFD_LAYER_GRAPH] = "vfd-graph-symbolic",
    };
    const VfdLayer *layer = vfd_layer_item_get_layer(item);
    const char *icon = layer->locked ? "changes-prevent-symbolic" : icons[layer->kind];
    const char *state = layer->locked ? _("Locked") : "";
    GtkWidget *box = gtk_list_box_row_get_child(GTK_LIST_BOX_ROW(row));
    gtk_image_set_from_icon_name(GTK_IMAGE(gtk_widget_get_first_child(box)),
                                 layer->hidden ? "view-conceal-symbolic" : icon);
    vfd_set_accessible_description(row, layer->hidden ? _("Hidden") : state);
}

static GtkWidget *create_row(gpointer item, gpointer unused)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8));
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 14, NULL);
    gtk_box_append(box, gtk_image_new());
    gtk_box_append(box, label);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
    g_object_bind_property(item, "title", label, "label", G_BINDING_SYNC_CREATE);
    vfd_connect_swapped(item, "notify", show_state, row);
    show_state(row, NULL, item);
    return row;
}

static void refresh(VfdLayerList *self)
{
    self->refreshing = TRUE;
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
    gtk_list_box_bind_model(self->list, vfd_editor_get_layer_items(editor), create_row, NULL, NULL);
    vfd_connect_swapped(editor, "changed", refresh, self);
}
