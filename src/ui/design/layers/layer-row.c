#include "ui/design/layers/layer-row.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "compose/compose.h"
#include "compose/conditions.h"
#include "edit/commands/layers.h"
#include "layers/picture.h"
#include "layers/text.h"
#include "ui/design/inspector/condition-words.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/dots.h"
#include "ui/widgets/widgets.h"

struct _VfdLayerRow {
    GtkListBoxRow parent_instance;
    VfdEditor *editor;
    VfdLayerItem *item;
    VfdBitmap *dots; /* of the thumbnail */
    int layer_count; /* of the screen, when the thumbnail was made */
    GtkDrawingArea *thumbnail;
    GtkLabel *title;
    GtkButton *hide, *lock;
    GtkWidget *condition, *shared;
};

G_DEFINE_FINAL_TYPE(VfdLayerRow, vfd_layer_row, GTK_TYPE_LIST_BOX_ROW)

int vfd_layer_row_get_layer_index(VfdLayerRow *self)
{
    return vfd_screen_layer_count(vfd_editor_get_screen(self->editor)) - 1 -
           gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(self));
}

static void draw_thumbnail(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer row)
{
    vfd_dots_paint_thumbnail(cr, VFD_LAYER_ROW(row)->dots, width, height);
}

/* A text shows its start, since all of it would be too small to tell. */
static VfdBitmap *make_thumbnail(const VfdLayerRow *self)
{
    const VfdLayer *layer = vfd_layer_item_get_layer(self->item);
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    g_auto(VfdPatch) patch = vfd_layer_render(layer, &context);
    VfdRect part = vfd_bitmap_ink(patch.dots);
    part.width = MIN(part.width, vfd_layer_get_text(layer) != NULL
                                     ? gtk_drawing_area_get_content_width(self->thumbnail) - 4
                                     : VFD_MAX_PICTURE_SIDE);
    part.height = MIN(part.height, VFD_MAX_PICTURE_SIDE);
    return vfd_bitmap_crop(patch.dots, part);
}

/* A thumbnail is not redrawn during a gesture, which saves time, unless the gesture has added a
 * layer and so given the rows other layers. */
static void update_thumbnail(VfdLayerRow *self)
{
    const int count = vfd_screen_layer_count(vfd_editor_get_screen(self->editor));
    if (count == self->layer_count && vfd_editor_is_pressed(self->editor))
        return;
    self->layer_count = count;
    g_autoptr(VfdBitmap) old = self->dots;
    self->dots = make_thumbnail(self);
    if (!vfd_bitmap_equal(old, self->dots))
        gtk_widget_queue_draw(GTK_WIDGET(self->thumbnail));
}

static void show_state(VfdLayerRow *self)
{
    const VfdLayer *layer = vfd_layer_item_get_layer(self->item);
    gtk_button_set_icon_name(self->hide,
                             layer->hidden ? "view-conceal-symbolic" : "view-reveal-symbolic");
    gtk_button_set_icon_name(self->lock,
                             layer->locked ? "changes-prevent-symbolic" : "changes-allow-symbolic");
}

static void describe(VfdLayerRow *self, const VfdLayer *layer, const char *condition)
{
    g_autoptr(GString) words = g_string_new(NULL);
    if (layer->hidden || layer->locked)
        vfd_list_append(words, layer->hidden ? _("Hidden") : _("Locked"));
    if (layer->is_shared)
        vfd_list_append(words, _("Shared: shows on all screens"));
    if (condition != NULL)
        vfd_list_append(words, condition);
    vfd_set_accessible_description(self, words->str);
}

static void show_marks(VfdLayerRow *self)
{
    const VfdLayer *layer = vfd_layer_item_get_layer(self->item);
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    const gboolean holds =
        vfd_condition_holds(layer->condition, vfd_editor_get_screen(self->editor), &context);
    g_autofree char *condition =
        layer->condition != NULL ? vfd_condition_describe_state(layer->condition, holds) : NULL;
    if (gtk_widget_get_visible(self->shared) != layer->is_shared)
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->hide),
                                    layer->is_shared ? _("Hide on All Screens") : _("Hide"));
    gtk_widget_set_visible(self->shared, layer->is_shared);
    gtk_widget_set_visible(self->condition, condition != NULL);
    vfd_widget_set_css_class(self->condition, "holds", holds);
    if (g_strcmp0(gtk_widget_get_tooltip_text(self->condition), condition) != 0)
        gtk_widget_set_tooltip_text(self->condition, condition);
    describe(self, layer, condition);
}

static void refresh(VfdLayerRow *self)
{
    update_thumbnail(self);
    show_marks(self);
}

static void on_hide_clicked(VfdLayerRow *self)
{
    vfd_command_set_hidden(self->editor, vfd_layer_row_get_layer_index(self),
                           !vfd_layer_item_get_layer(self->item)->hidden);
}

static void on_lock_clicked(VfdLayerRow *self)
{
    vfd_command_set_locked(self->editor, vfd_layer_row_get_layer_index(self),
                           !vfd_layer_item_get_layer(self->item)->locked);
}

static void finalize(GObject *object)
{
    VfdLayerRow *self = VFD_LAYER_ROW(object);
    g_object_unref(self->item);
    vfd_bitmap_unref(self->dots);
    G_OBJECT_CLASS(vfd_layer_row_parent_class)->finalize(object);
}

static void vfd_layer_row_class_init(VfdLayerRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/layer-row.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdLayerRow, thumbnail);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerRow, title);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerRow, hide);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerRow, lock);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerRow, condition);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerRow, shared);
    gtk_widget_class_bind_template_callback(widget_class, on_hide_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_lock_clicked);
}

static void vfd_layer_row_init(VfdLayerRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(self->thumbnail, draw_thumbnail, self, NULL);
}

GtkWidget *vfd_layer_row_new(VfdLayerItem *item, VfdEditor *editor)
{
    VfdLayerRow *self = g_object_new(VFD_TYPE_LAYER_ROW, NULL);
    self->editor = editor;
    self->item = g_object_ref(item);
    g_object_bind_property(item, "title", self->title, "label", G_BINDING_SYNC_CREATE);
    g_object_bind_property(item, "hidden", self->hide, "active", G_BINDING_SYNC_CREATE);
    g_object_bind_property(item, "locked", self->lock, "active", G_BINDING_SYNC_CREATE);
    vfd_connect_swapped(item, "notify", show_state, self);
    vfd_connect_swapped(editor, "changed", refresh, self);
    vfd_connect_swapped(editor, "refreshed", refresh, self);
    show_state(self);
    refresh(self);
    return GTK_WIDGET(self);
}
