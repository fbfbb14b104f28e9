#include "ui/design/canvas/tool-bar.h"

#include <glib/gi18n.h>

#include "edit/view.h"
#include "ui/design/canvas/bounds-bar.h"
#include "ui/design/design-menus.h"
#include "ui/widgets/widgets.h"

struct _VfdToolBar {
    GtkBox parent_instance;
    VfdEditor *editor;
    VfdCanvas *canvas;
    GtkWidget *tools, *move_tool, *text_tool;
    AdwBin *bounds_slot; /* empty until a layer is first selected */
    GtkWidget *brush_options, *filled_button, *invert_button;
    GtkMenuButton *brush_button, *edit_menu_button, *view_button;
    GMenuModel *view_menu;
    GtkLabel *coordinates;
};

G_DEFINE_FINAL_TYPE(VfdToolBar, vfd_tool_bar, GTK_TYPE_BOX)

static void refresh(VfdToolBar *self)
{
    const gboolean can_draw = vfd_model_can_draw(vfd_editor_get_canvas_model(self->editor));
    for (GtkWidget *tool = gtk_widget_get_first_child(self->tools); tool != NULL;
         tool = gtk_widget_get_next_sibling(tool))
        gtk_widget_set_visible(tool,
                               can_draw || tool == self->move_tool || tool == self->text_tool);
    gtk_widget_set_visible(self->invert_button, can_draw);
    gtk_widget_set_sensitive(self->text_tool, vfd_editor_shows_screen(self->editor));

    const VfdTool *tool = vfd_canvas_get_brush(self->canvas).tool;
    const gboolean has_bounds =
        !tool->draws && !vfd_rect_is_empty(vfd_view_get_selection_bounds(self->editor));
    if (has_bounds && adw_bin_get_child(self->bounds_slot) == NULL)
        adw_bin_set_child(self->bounds_slot, vfd_bounds_bar_new(self->editor));
    gtk_widget_set_visible(GTK_WIDGET(self->bounds_slot), has_bounds);
    gtk_widget_set_visible(self->brush_options, tool->draws);
    gtk_widget_set_visible(GTK_WIDGET(self->brush_button), tool->has_size);
    gtk_widget_set_visible(self->filled_button, tool->can_fill);
}

static char *name_size(int size)
{
    return g_strdup_printf(ngettext("%d Dot", "%d Dots", size), size);
}

static gboolean show_size(GBinding *binding, const GValue *size, GValue *label, gpointer unused)
{
    g_value_take_string(label, name_size(g_value_get_int(size)));
    return TRUE;
}

static void on_cursor_moved(VfdToolBar *self, int x, int y)
{
    const gboolean is_inside = vfd_rect_contains(
        vfd_model_area(vfd_editor_get_canvas_model(self->editor)), (VfdPoint){x, y});
    g_autofree char *text = g_strdup_printf(_("x %d, y %d"), x, y);
    gtk_label_set_label(self->coordinates, is_inside ? text : "");
}

static GtkWidget *make_size_menu(gpointer unused)
{
    g_autoptr(GMenu) menu = g_menu_new();
    for (int size = 1; size <= VFD_MAX_BRUSH_SIZE; size++) {
        g_autofree char *label = name_size(size);
        g_autofree char *action = g_strdup_printf("win.brush-size(%d)", size);
        g_menu_append(menu, label, action);
    }
    return gtk_popover_menu_new_from_model(G_MENU_MODEL(menu));
}

static GtkWidget *make_edit_menu(gpointer unused)
{
    g_autoptr(GMenuModel) menu = vfd_design_menu_new(VFD_MENU_CANVAS);
    return gtk_popover_menu_new_from_model(menu);
}

static void vfd_tool_bar_class_init(VfdToolBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/tool-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, tools);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, move_tool);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, text_tool);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, bounds_slot);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, brush_options);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, filled_button);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, invert_button);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, brush_button);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, edit_menu_button);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, view_button);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, view_menu);
    gtk_widget_class_bind_template_child(widget_class, VfdToolBar, coordinates);
}

static void vfd_tool_bar_init(VfdToolBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_menu_button_set_lazy_popover(self->brush_button, make_size_menu, NULL);
    vfd_menu_button_set_lazy_popover(self->edit_menu_button, make_edit_menu, NULL);
    vfd_menu_button_set_lazy_menu(self->view_button, self->view_menu);
}

void vfd_tool_bar_bind(VfdToolBar *self, VfdEditor *editor, VfdCanvas *canvas)
{
    self->editor = editor;
    self->canvas = canvas;
    g_object_bind_property_full(canvas, "brush-size", self->brush_button, "label",
                                G_BINDING_SYNC_CREATE, show_size, NULL, NULL, NULL);
    vfd_connect_swapped(canvas, "notify::tool", refresh, self);
    vfd_connect_swapped(canvas, "cursor-moved", on_cursor_moved, self);
    vfd_connect_swapped(editor, "changed", refresh, self);
    refresh(self);
}
