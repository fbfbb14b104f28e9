#include "ui/design/layers/icon-picker.h"

#include <glib/gi18n.h>

#include "edit/commands/layers.h"
#include "font/icons.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/dots.h"
#include "ui/widgets/widgets.h"

enum {
    SIDE = 40 /* pixels, which hold either size with a margin */
};

struct _VfdIconPicker {
    GtkPopover parent_instance;
    VfdEditor *editor;
    GtkEditable *icon_search;
    GtkToggleButton *large;
    GtkFlowBox *icons; /* a child for each of vfd_icons */
    GtkWidget *nothing;
};

G_DEFINE_FINAL_TYPE(VfdIconPicker, vfd_icon_picker, GTK_TYPE_POPOVER)

static VfdBitmap *get_dots(const VfdIconPicker *self, const VfdIcon *icon)
{
    return vfd_icon_get_dots(icon, gtk_toggle_button_get_active(self->large) ? VFD_ICON_LARGE
                                                                             : VFD_ICON_SMALL);
}

static void draw_icon(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer icon)
{
    const VfdBitmap *dots = get_dots(
        VFD_ICON_PICKER(gtk_widget_get_ancestor(GTK_WIDGET(area), VFD_TYPE_ICON_PICKER)), icon);
    const int margin = dots->width / 8;
    vfd_dots_paint(cr, dots,
                   (VfdRect){-margin, -margin, dots->width + 2 * margin, dots->height + 2 * margin},
                   height);
}

static void place(VfdIconPicker *self, const VfdIcon *icon)
{
    const VfdBitmap *dots = get_dots(self, icon);
    VfdLayer *layer = vfd_layer_new_drawing(vfd_bitmap_crop(dots, vfd_bitmap_area(dots)));
    vfd_layer_set_name(layer, vfd_icon_get_label(icon));
    gtk_popover_popdown(GTK_POPOVER(self));
    vfd_command_add_layer(self->editor, layer);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.tool", "s", "move");
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
}

static gboolean is_found(GtkFlowBoxChild *child, gpointer data)
{
    return vfd_icon_matches(&vfd_icons[gtk_flow_box_child_get_index(child)],
                            gtk_editable_get_text(VFD_ICON_PICKER(data)->icon_search));
}

/* An icon of just that name comes before others that the search finds. */
static const VfdIcon *find_best(const VfdIconPicker *self)
{
    g_autofree char *search = g_utf8_casefold(gtk_editable_get_text(self->icon_search), -1);
    const VfdIcon *best = NULL;
    for (const VfdIcon *icon = vfd_icons; icon->name != NULL; icon++) {
        g_autofree char *label = g_utf8_casefold(vfd_icon_get_label(icon), -1);
        if (vfd_icon_matches(icon, search) && (best == NULL || g_str_equal(label, search)))
            best = icon;
    }
    return best;
}

static void on_search_changed(VfdIconPicker *self)
{
    gtk_flow_box_invalidate_filter(self->icons);
    gtk_widget_set_visible(self->nothing, find_best(self) == NULL);
}

static void on_search_activate(VfdIconPicker *self)
{
    const VfdIcon *icon = find_best(self);
    if (icon != NULL)
        place(self, icon);
}

static void on_icon_activated(VfdIconPicker *self, GtkFlowBoxChild *child)
{
    place(self, &vfd_icons[gtk_flow_box_child_get_index(child)]);
}

static void on_size_toggled(VfdIconPicker *self)
{
    if (self->icons != NULL)
        vfd_redraw_pictures(GTK_WIDGET(self->icons));
}

static void on_show(VfdIconPicker *self)
{
    gtk_editable_set_text(self->icon_search, "");
}

static void add_icon(VfdIconPicker *self, const VfdIcon *icon)
{
    const char *label = vfd_icon_get_label(icon);
    g_autofree char *character = g_utf8_substring(icon->characters, 0, *icon->characters != '\0');
    g_autofree char *tooltip = *character != '\0'
                                   ? g_strdup_printf(_("%s. In a text, type %s"), label, character)
                                   : g_strdup(label);
    GtkDrawingArea *picture =
        g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", SIDE, "content-height", SIDE, "halign",
                     GTK_ALIGN_CENTER, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(picture, draw_icon, (gpointer)icon, NULL);
    GtkWidget *child =
        g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", picture, "tooltip-text", tooltip, NULL);
    vfd_set_accessible_name(child, label);
    gtk_flow_box_append(self->icons, child);
}

static void vfd_icon_picker_class_init(VfdIconPickerClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/icon-picker.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdIconPicker, icon_search);
    gtk_widget_class_bind_template_child(widget_class, VfdIconPicker, large);
    gtk_widget_class_bind_template_child(widget_class, VfdIconPicker, icons);
    gtk_widget_class_bind_template_child(widget_class, VfdIconPicker, nothing);
    gtk_widget_class_bind_template_callback(widget_class, on_show);
    gtk_widget_class_bind_template_callback(widget_class, on_search_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_search_activate);
    gtk_widget_class_bind_template_callback(widget_class, on_size_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_icon_activated);
    gtk_widget_class_bind_template_callback(widget_class, gtk_popover_popdown);
}

static void vfd_icon_picker_init(VfdIconPicker *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (const VfdIcon *icon = vfd_icons; icon->name != NULL; icon++)
        add_icon(self, icon);
    gtk_flow_box_set_filter_func(self->icons, is_found, self, NULL);
    vfd_make_one_tab_stop(self->icons);
}

GtkWidget *vfd_icon_picker_new(VfdEditor *editor)
{
    VfdIconPicker *self = g_object_new(VFD_TYPE_ICON_PICKER, NULL);
    self->editor = editor;
    return GTK_WIDGET(self);
}
