#include "ui/design/layers/layer-list.h"

#include <glib/gi18n.h>

#include "edit/commands/arrange.h"
#include "edit/commands/layer-settings.h"
#include "edit/commands/select.h"
#include "ui/design/design-menus.h"
#include "ui/design/inspector/condition-popover.h"
#include "ui/design/layers/icon-picker.h"
#include "ui/design/layers/layer-row.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widgets.h"

struct _VfdLayerList {
    AdwBin parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    int revealed_row; /* the current layer's, when it was last scrolled to */
    int dragged_row;  /* where the drag began; -1 below the last row */
    int drop_gap;     /* the row above which the dragged rows would go, or -1 */

    GtkListBox *list;
    GtkMenuButton *add_button, *layer_button;
    GMenuModel *add_menu;
    GtkEditable *name;
    GtkWidget *show_shared;
    GtkWidget *condition_popover, *icon_picker; /* each is NULL until it is first opened */
};

G_DEFINE_FINAL_TYPE(VfdLayerList, vfd_layer_list, ADW_TYPE_BIN)

static int count_rows(const VfdLayerList *self)
{
    return (int)g_list_model_get_n_items(vfd_editor_get_layer_items(self->editor));
}

/* Rows and layers run opposite ways, so this converts in both directions. */
static int reverse(const VfdLayerList *self, int index)
{
    return count_rows(self) - 1 - index;
}

static GtkListBoxRow *get_row(const VfdLayerList *self, int position)
{
    return gtk_list_box_get_row_at_index(self->list, position);
}

static graphene_rect_t get_row_bounds(const VfdLayerList *self, int position)
{
    graphene_rect_t bounds;
    return gtk_widget_compute_bounds(GTK_WIDGET(get_row(self, position)), GTK_WIDGET(self->list),
                                     &bounds)
               ? bounds
               : GRAPHENE_RECT_INIT_ZERO;
}

static void reveal(VfdLayerList *self, int position)
{
    const graphene_rect_t row = get_row_bounds(self, position);
    GtkAdjustment *scroll = gtk_list_box_get_adjustment(self->list);
    if (scroll != NULL)
        gtk_adjustment_clamp_page(scroll, row.origin.y, row.origin.y + row.size.height);
}

static void set_style(gpointer row, const char *style, gboolean has_it)
{
    (has_it ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(row, style);
}

static void refresh(VfdLayerList *self)
{
    gtk_widget_set_visible(self->show_shared,
                           vfd_editor_get_screen(self->editor)->hides_shared_layers &&
                               vfd_editor_get_layout(self->editor)->shared_layers->len > 0);
    const VfdIndexSet *selected = vfd_editor_get_selected_layers(self->editor);
    const int current = reverse(self, vfd_editor_get_layer_index(self->editor));
    self->refreshing = TRUE;
    for (int i = 0; i < count_rows(self); i++) {
        GtkListBoxRow *row = get_row(self, i);
        const gboolean is_selected = vfd_index_set_has(selected, reverse(self, i));
        if (is_selected != gtk_list_box_row_is_selected(row))
            (is_selected ? gtk_list_box_select_row : gtk_list_box_unselect_row)(self->list, row);
        set_style(row, "current", i == current);
    }
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    if (layer != NULL && !g_str_equal(layer->name, gtk_editable_get_text(self->name)))
        gtk_editable_set_text(self->name, layer->name);
    self->refreshing = FALSE;

    if (layer != NULL && current != self->revealed_row)
        reveal(self, current);
    self->revealed_row = current;
}

/* The list box also reports its selection as it is destroyed, when the editor may be gone. */
static void on_rows_selected(VfdLayerList *self)
{
    if (self->refreshing || gtk_widget_get_root(GTK_WIDGET(self)) == NULL)
        return;
    VfdIndexSet layers = {0};
    for (int i = 0; i < count_rows(self) && get_row(self, i) != NULL; i++)
        vfd_index_set_put(&layers, reverse(self, i),
                          gtk_list_box_row_is_selected(get_row(self, i)));
    vfd_command_select_layers(self->editor, &layers);
    if (vfd_index_set_count(&layers) > 0)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.show-selection", NULL);
}

/* The list box reports the selected rows that it drops, which is not the user's doing. */
static void on_items_changing(VfdLayerList *self)
{
    self->refreshing = TRUE; /* until the editor's "changed", which follows */
}

static void on_row_activated(VfdLayerList *self, VfdLayerRow *row)
{
    vfd_command_select_layer(self->editor, vfd_layer_row_get_layer_index(row));
    const gboolean is_text = vfd_layer_get_text(vfd_editor_get_layer(self->editor)) != NULL;
    gtk_widget_activate_action(GTK_WIDGET(self), is_text ? "win.edit-text" : "win.rename-layer",
                               NULL);
}

static void on_renamed(VfdLayerList *self)
{
    if (!self->refreshing)
        vfd_command_rename_layer(self->editor, gtk_editable_get_text(self->name));
}

/* -1 if no row is there. */
static int row_at(const VfdLayerList *self, double y)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_y(self->list, (int)y);
    return row != NULL ? gtk_list_box_row_get_index(row) : -1;
}

static int gap_at(const VfdLayerList *self, double y)
{
    int gap = 0;
    while (gap < count_rows(self) &&
           get_row_bounds(self, gap).origin.y + get_row_bounds(self, gap).size.height / 2 < y)
        gap++;
    return gap;
}

static void include_row(VfdLayerList *self, int position)
{
    if (!gtk_list_box_row_is_selected(get_row(self, position)))
        vfd_command_select_layer(self->editor, reverse(self, position));
}

static void show_drop_gap(VfdLayerList *self, int gap)
{
    self->drop_gap = gap;
    for (int i = 0; i < count_rows(self); i++) {
        set_style(get_row(self, i), "drop-above", i == gap);
        set_style(get_row(self, i), "drop-below", i + 1 == gap && gap == count_rows(self));
    }
}

/* After a click on a row, the arrows should move its layer, so the canvas gets the focus. */
static void on_drag_begun(VfdLayerList *self, double x, double y)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
    self->dragged_row = row_at(self, y);
    if (self->dragged_row < 0)
        vfd_command_select_layer(self->editor, -1);
}

/* A drag from a row reorders, and one from below the rows is a rubber band. */
static void on_dragged(VfdLayerList *self, double right, double down, GtkGestureDrag *drag)
{
    double y = 0;
    gtk_gesture_drag_get_start_point(drag, NULL, &y);
    if ((self->drop_gap < 0 && !vfd_is_drag(self, down)) || self->dragged_row >= count_rows(self) ||
        count_rows(self) == 0)
        return;
    gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_CLAIMED);
    const int gap = gap_at(self, y + down);
    reveal(self, MIN(gap, count_rows(self) - 1));
    if (self->dragged_row >= 0) {
        include_row(self, self->dragged_row);
        show_drop_gap(self, gap);
    } else {
        const VfdIndexSet layers =
            gap < count_rows(self) ? vfd_index_set_range(0, reverse(self, gap)) : (VfdIndexSet){0};
        vfd_command_select_layers(self->editor, &layers);
    }
}

static void on_dropped(VfdLayerList *self)
{
    const int gap = self->drop_gap;
    show_drop_gap(self, -1);
    if (gap >= 0)
        vfd_command_restack_layers(self->editor, count_rows(self) - gap);
}

/* The menu opens at the release, or else it could take the release and the row would stay pressed.
 */
static void on_right_click(VfdLayerList *self, int presses, double x, double y)
{
    const int position = row_at(self, y);
    if (position < 0)
        return;
    include_row(self, position);
    gtk_widget_translate_coordinates(GTK_WIDGET(self->list), GTK_WIDGET(get_row(self, position)), x,
                                     y, &x, &y);
    vfd_design_menu_pop_up(VFD_MENU_LAYER_ROW, get_row(self, position), x, y);
}

static gboolean on_key(VfdLayerList *self, guint key, guint code, GdkModifierType modifiers)
{
    GtkWidget *row = gtk_widget_get_focus_child(GTK_WIDGET(self->list));
    if (row == NULL || !vfd_is_menu_key(key, modifiers))
        return GDK_EVENT_PROPAGATE;
    include_row(self, gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row)));
    vfd_design_menu_pop_up(VFD_MENU_LAYER_ROW, row, gtk_widget_get_width(row), 0);
    return GDK_EVENT_STOP;
}

/* A list box selects the row that Tab passes, which would cost the user the selection. */
static gboolean vfd_layer_list_focus(GtkWidget *widget, GtkDirectionType direction)
{
    VfdLayerList *self = VFD_LAYER_LIST(widget);
    self->refreshing = TRUE;
    const gboolean has_focus =
        GTK_WIDGET_CLASS(vfd_layer_list_parent_class)->focus(widget, direction);
    refresh(self);
    return has_focus;
}

static void vfd_layer_list_class_init(VfdLayerListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->focus = vfd_layer_list_focus;
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/layer-list.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, list);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, name);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, add_button);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, add_menu);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, show_shared);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerList, layer_button);
    gtk_widget_class_bind_template_callback(widget_class, on_renamed);
    gtk_widget_class_bind_template_callback(widget_class, on_rows_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static GtkWidget *make_layer_menu(gpointer data)
{
    const VfdLayerList *self = data;
    g_autoptr(GMenuModel) model = vfd_design_menu_new(VFD_MENU_LAYER_CARD);
    GtkWidget *menu = gtk_popover_menu_new_from_model(model);
    gtk_popover_menu_add_child(GTK_POPOVER_MENU(menu), GTK_WIDGET(self->name), "name");
    vfd_connect_swapped(self->name, "activate", gtk_popover_popdown, menu);
    return menu;
}

static void add_controllers(VfdLayerList *self)
{
    GtkWidget *list = GTK_WIDGET(self->list);
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begun), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_dragged), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_dropped), self);
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(drag), GTK_PHASE_CAPTURE);
    gtk_widget_add_controller(list, GTK_EVENT_CONTROLLER(drag));

    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    g_signal_connect_swapped(click, "released", G_CALLBACK(on_right_click), self);
    gtk_widget_add_controller(list, GTK_EVENT_CONTROLLER(click));

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(list, keys);
}

static void append_kinds(GMenu *menu)
{
    for (const VfdLayerKind *const *kind = vfd_layer_kinds; *kind != NULL; kind++) {
        if ((*kind)->create == NULL)
            continue;
        g_autofree char *action = g_strconcat("win.add-", (*kind)->name, NULL);
        g_autoptr(GMenuItem) item = g_menu_item_new(_((*kind)->menu_label), action);
        g_menu_item_set_attribute(item, "hidden-when", "s", "action-disabled");
        g_menu_append_item(menu, item);
    }
}

static void vfd_layer_list_init(VfdLayerList *self)
{
    self->drop_gap = -1;
    gtk_widget_init_template(GTK_WIDGET(self));
    add_controllers(self);
    vfd_make_one_tab_stop(self->list);
    append_kinds(G_MENU(self->add_menu));
    vfd_menu_button_set_lazy_menu(self->add_button, self->add_menu);
    vfd_menu_button_set_lazy_popover(self->layer_button, make_layer_menu, self);
}

static GtkWidget *create_row(gpointer item, gpointer editor)
{
    return vfd_layer_row_new(item, editor);
}

void vfd_layer_list_bind(VfdLayerList *self, VfdEditor *editor)
{
    self->editor = editor;
    GListModel *items = vfd_editor_get_layer_items(editor);
    vfd_connect_swapped(items, "items-changed", on_items_changing, self);
    gtk_list_box_bind_model(self->list, items, create_row, editor, NULL);
    vfd_connect_swapped(editor, "changed", refresh, self);
}

void vfd_layer_list_start_renaming(VfdLayerList *self)
{
    gtk_menu_button_popup(self->layer_button);
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
}

static void pop_up(VfdLayerList *self, GtkWidget **popover, GtkWidget *(*make)(VfdEditor *editor))
{
    if (*popover == NULL) {
        *popover = make(self->editor);
        gtk_popover_set_position(GTK_POPOVER(*popover), GTK_POS_RIGHT);
        gtk_widget_set_parent(*popover, adw_bin_get_child(ADW_BIN(self)));
    }
    gtk_popover_popup(GTK_POPOVER(*popover));
}

void vfd_layer_list_edit_condition(VfdLayerList *self)
{
    pop_up(self, &self->condition_popover, vfd_condition_popover_new_for_layers);
}

void vfd_layer_list_choose_icon(VfdLayerList *self)
{
    pop_up(self, &self->icon_picker, vfd_icon_picker_new);
}
