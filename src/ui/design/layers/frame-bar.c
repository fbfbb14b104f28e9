#include "ui/design/layers/frame-bar.h"

#include <glib/gi18n.h>
#include <math.h>

#include "edit/commands/animation.h"
#include "layers/animation.h"
#include "layers/picture.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/dots.h"
#include "ui/widgets/widgets.h"

enum {
    THUMBNAIL_WIDTH = 36,
    THUMBNAIL_HEIGHT = 22,
};

struct _VfdFrameBar {
    GtkBox parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    VfdRect ink; /* of all frames, so that their thumbnails line up */
    GtkWidget *list;
    GtkSingleSelection *selection;
    GtkStringList *numbers;
    GtkSpinButton *speed;
};

G_DEFINE_FINAL_TYPE(VfdFrameBar, vfd_frame_bar, GTK_TYPE_BOX)

static const VfdLayer *get_animated_layer(const VfdFrameBar *self)
{
    const VfdLayer *layer = self->editor != NULL ? vfd_editor_get_layer(self->editor) : NULL;
    return layer != NULL && layer->animation != NULL ? layer : NULL;
}

static void draw_frame(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer item)
{
    const VfdFrameBar *self =
        VFD_FRAME_BAR(gtk_widget_get_ancestor(GTK_WIDGET(area), VFD_TYPE_FRAME_BAR));
    const VfdLayer *layer = get_animated_layer(self);
    const guint position = gtk_list_item_get_position(item);
    if (layer == NULL || position >= (guint)vfd_animation_length(layer))
        return;
    const VfdAnimationFrame frame = vfd_animation_get(layer, (int)position);
    g_auto(VfdPatch) shown = vfd_patch_crop(&frame.patch, self->ink);
    vfd_dots_paint_thumbnail(cr, shown.dots, width, height);
}

static void on_setup(VfdFrameBar *self, GtkListItem *item)
{
    GtkDrawingArea *picture = g_object_new(
        GTK_TYPE_DRAWING_AREA, "content-width", THUMBNAIL_WIDTH, "content-height", THUMBNAIL_HEIGHT,
        "valign", GTK_ALIGN_CENTER, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(picture, draw_frame, item, NULL);
    gtk_list_item_set_child(item, GTK_WIDGET(picture));
}

static void on_bind(VfdFrameBar *self, GtkListItem *item)
{
    GtkWidget *picture = gtk_list_item_get_child(item);
    const char *name = gtk_string_object_get_string(gtk_list_item_get_item(item));
    vfd_set_accessible_name(gtk_widget_get_parent(picture), name);
    gtk_widget_set_tooltip_text(picture, name);
    gtk_widget_queue_draw(picture);
}

static void list_frames(VfdFrameBar *self, guint count)
{
    const guint listed = g_list_model_get_n_items(G_LIST_MODEL(self->numbers));
    if (listed > count)
        gtk_string_list_splice(self->numbers, count, listed - count, NULL);
    for (guint i = listed; i < count; i++)
        gtk_string_list_take(self->numbers, g_strdup_printf(_("Frame %u"), i + 1));
}

static void refresh(VfdFrameBar *self)
{
    const VfdLayer *layer = get_animated_layer(self);
    if (layer == NULL ||
        (vfd_editor_is_pressed(self->editor) &&
         g_list_model_get_n_items(G_LIST_MODEL(self->numbers)) == layer->animation->len))
        return;
    self->ink = (VfdRect){0};
    for (int i = 0; i < vfd_animation_length(layer); i++) {
        const VfdAnimationFrame frame = vfd_animation_get(layer, i);
        self->ink = vfd_rect_union(self->ink, vfd_patch_ink(&frame.patch));
    }
    self->ink.width = MIN(self->ink.width, VFD_MAX_PICTURE_SIDE);
    self->ink.height = MIN(self->ink.height, VFD_MAX_PICTURE_SIDE);

    self->refreshing = TRUE;
    list_frames(self, layer->animation->len);
    if (gtk_single_selection_get_selected(self->selection) != (guint)layer->animation_index) {
        gtk_single_selection_set_selected(self->selection, (guint)layer->animation_index);
        vfd_list_reveal(self->list, (guint)layer->animation_index);
    }
    /* Durations are whole milliseconds, so a rate that was just set comes back a little off. */
    const double rate = vfd_animation_get_rate(layer);
    if (fabs(1000 / rate - 1000 / gtk_spin_button_get_value(self->speed)) > 0.5)
        gtk_spin_button_set_value(self->speed, rate);
    gtk_widget_set_sensitive(GTK_WIDGET(self->speed), !layer->locked);
    self->refreshing = FALSE;
    vfd_redraw_pictures(self->list);
}

static void on_selected(VfdFrameBar *self)
{
    if (!self->refreshing && get_animated_layer(self) != NULL)
        vfd_command_select_frame(self->editor,
                                 (int)gtk_single_selection_get_selected(self->selection));
}

static void on_speed_changed(VfdFrameBar *self)
{
    if (!self->refreshing && get_animated_layer(self) != NULL)
        vfd_command_set_frame_rate(self->editor, gtk_spin_button_get_value(self->speed));
}

static void vfd_frame_bar_class_init(VfdFrameBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/frame-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdFrameBar, list);
    gtk_widget_class_bind_template_child(widget_class, VfdFrameBar, selection);
    gtk_widget_class_bind_template_child(widget_class, VfdFrameBar, numbers);
    gtk_widget_class_bind_template_child(widget_class, VfdFrameBar, speed);
    gtk_widget_class_bind_template_callback(widget_class, on_setup);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
    gtk_widget_class_bind_template_callback(widget_class, on_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_speed_changed);
}

static void vfd_frame_bar_init(VfdFrameBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_make_one_tab_stop(self->list);
}

GtkWidget *vfd_frame_bar_new(VfdEditor *editor)
{
    VfdFrameBar *self = g_object_new(VFD_TYPE_FRAME_BAR, NULL);
    self->editor = editor;
    vfd_connect_swapped(editor, "changed", refresh, self);
    refresh(self);
    return GTK_WIDGET(self);
}
