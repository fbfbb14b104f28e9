#include "ui/design/canvas/canvas-private.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/properties.h"
#include "edit/glyph-editor.h"
#include "edit/view.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widgets.h"

enum {
    MIN_CELL = 3,
    NATURAL_CELL = 12,
    MAX_CELL = 64,
    FRAME = 2 * VFD_CANVAS_HANDLE_REACH + 1, /* the margins, and the grid's last line */
};

G_DEFINE_FINAL_TYPE(VfdCanvas, vfd_canvas, GTK_TYPE_WIDGET)

typedef enum {
    PROP_TOOL = 1,
    PROP_BRUSH_SIZE,
    PROP_GRID,
    PROP_ONION_SKIN,
    PROP_TRUE_SHAPE,
    PROP_FILLED,
    PROP_MIRROR_HORIZONTALLY,
    PROP_MIRROR_VERTICALLY,
} Property;
static guint cursor_moved_signal;

static const VfdModel *get_model(const VfdCanvas *self)
{
    return self->editor != NULL ? vfd_editor_get_canvas_model(self->editor) : vfd_model_default();
}

static int get_cell_height(const VfdCanvas *self, int pitch_x)
{
    const VfdGlassGeometry *glass = &get_model(self)->glass;
    return self->brush.uses_true_shape ? (int)lround(pitch_x * glass->pitch_y / glass->pitch_x)
                                       : pitch_x;
}

/* The pixels of the top left dot. */
static VfdRect get_first_cell(VfdCanvas *self)
{
    const VfdModel *model = get_model(self);
    const int width = gtk_widget_get_width(GTK_WIDGET(self));
    const int height = gtk_widget_get_height(GTK_WIDGET(self));
    int size = self->zoom != 0 ? self->zoom : MAX((width - FRAME) / model->width, 1);
    while (self->zoom == 0 && size > 1 &&
           get_cell_height(self, size) * model->height > height - FRAME)
        size--;
    const int tall = get_cell_height(self, size);
    return (VfdRect){(width - 1 - size * model->width) / 2, (height - 1 - tall * model->height) / 2,
                     size, tall};
}

graphene_rect_t vfd_canvas_to_pixels(VfdCanvas *self, VfdRect dots)
{
    const VfdRect cell = get_first_cell(self);
    return GRAPHENE_RECT_INIT(cell.x + dots.x * cell.width, cell.y + dots.y * cell.height,
                              dots.width * cell.width, dots.height * cell.height);
}

graphene_rect_t vfd_canvas_get_dot_area(VfdCanvas *self, VfdPoint dot)
{
    return vfd_canvas_to_pixels(self, (VfdRect){dot.x, dot.y, 1, 1});
}

VfdPoint vfd_canvas_dot_at(VfdCanvas *self, double x, double y)
{
    const VfdRect cell = get_first_cell(self);
    return (VfdPoint){(int)floor((x - cell.x) / cell.width),
                      (int)floor((y - cell.y) / cell.height)};
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    vfd_canvas_snapshot_dots(VFD_CANVAS(widget), snapshot);
    vfd_canvas_snapshot_overlay(VFD_CANVAS(widget), snapshot);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int width, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const VfdCanvas *self = VFD_CANVAS(widget);
    const VfdModel *model = get_model(self);
    const int size = MAX(self->zoom, MIN_CELL);
    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *minimum = *natural = model->width * size + FRAME;
    } else {
        *minimum = model->height * get_cell_height(self, size) + FRAME;
        /* A glyph is narrow, so its dots can be larger than a screen's. */
        const gboolean is_glyph = self->editor != NULL && vfd_glyph_editor_is_open(self->editor);
        const int rows = is_glyph ? 2 * VFD_MAX_HEIGHT : model->height;
        *natural = MAX(rows * get_cell_height(self, NATURAL_CELL) + FRAME, *minimum);
    }
}

static char *describe_selection(VfdCanvas *self)
{
    const int count = vfd_index_set_count(vfd_editor_get_selected_layers(self->editor));
    const VfdRect marquee = vfd_editor_get_marquee(self->editor);
    if (count == 0 && vfd_rect_is_empty(marquee))
        return NULL;
    const VfdRect box = count > 0 ? vfd_view_get_selection_bounds(self->editor) : marquee;
    g_autofree char *what = count == 1 ? vfd_layer_title(vfd_editor_get_layer(self->editor))
                            : count == 0
                                ? g_strdup(_("Dots"))
                                : g_strdup_printf(ngettext("%d layer", "%d layers", count), count);
    return g_strdup_printf(_("Selected: %s, at x %d, y %d, %d by %d dots"), what, box.x, box.y,
                           box.width, box.height);
}

/* A screen reader is told of the selection, or else of the cursor's dot. */
static void describe(VfdCanvas *self)
{
    const VfdPoint dot = self->cursor;
    g_autofree char *words = describe_selection(self);
    if (words == NULL)
        words = g_strdup_printf(vfd_frame_get_dot(vfd_editor_get_frame(self->editor), dot.x, dot.y)
                                    ? _("x %d, y %d, lit")
                                    : _("x %d, y %d, dark"),
                                dot.x, dot.y);
    vfd_set_accessible_description(self, words);
}

void vfd_canvas_move_cursor(VfdCanvas *self, VfdPoint dot, gboolean by_keyboard)
{
    if (by_keyboard || self->shows_cursor)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->cursor = dot;
    self->shows_cursor = by_keyboard;
    describe(self);
    vfd_canvas_update_hover(self);
    g_signal_emit(self, cursor_moved_signal, 0, dot.x, dot.y);
}

static void on_edited(VfdCanvas *self)
{
    if (self->sized_for != get_model(self)) {
        gtk_widget_queue_resize(GTK_WIDGET(self));
        g_signal_emit(self, cursor_moved_signal, 0, -1, -1);
        if (vfd_glyph_editor_is_open(self->editor)) {
            const VfdPoint pen = vfd_glyph_editor_get_metrics(self->editor).pen;
            self->cursor = (VfdPoint){pen.x, CLAMP(pen.y - 1, 0, get_model(self)->height - 1)};
        }
    }
    self->sized_for = get_model(self);
    describe(self);
    vfd_canvas_update_hover(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean *find_option(VfdCanvas *self, Property property)
{
    gboolean *const options[] = {
        [PROP_GRID] = &self->grid,
        [PROP_ONION_SKIN] = &self->onion,
        [PROP_TRUE_SHAPE] = &self->brush.uses_true_shape,
        [PROP_FILLED] = &self->brush.filled,
        [PROP_MIRROR_HORIZONTALLY] = &self->brush.mirrors_horizontally,
        [PROP_MIRROR_VERTICALLY] = &self->brush.mirrors_vertically,
    };
    return options[property];
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    VfdCanvas *self = VFD_CANVAS(object);
    if (id == PROP_TOOL)
        g_value_set_pointer(value, (gpointer)self->brush.tool);
    else if (id == PROP_BRUSH_SIZE)
        g_value_set_int(value, self->brush.size);
    else
        g_value_set_boolean(value, *find_option(self, id));
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    VfdCanvas *self = VFD_CANVAS(object);
    if (id == PROP_TOOL)
        self->brush.tool = g_value_get_pointer(value);
    else if (id == PROP_BRUSH_SIZE)
        self->brush.size = g_value_get_int(value);
    else
        *find_option(self, id) = g_value_get_boolean(value);
    if (id == PROP_TRUE_SHAPE)
        gtk_widget_queue_resize(GTK_WIDGET(self));
    on_edited(self);
}

static void finalize(GObject *object)
{
    vfd_canvas_clear_groups(VFD_CANVAS(object));
    G_OBJECT_CLASS(vfd_canvas_parent_class)->finalize(object);
}

static void install_option(GObjectClass *klass, Property property, const char *name)
{
    g_object_class_install_property(
        klass, property,
        g_param_spec_boolean(name, NULL, NULL, property == PROP_GRID, VFD_PARAM_READWRITE));
}

static void vfd_canvas_class_init(VfdCanvasClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->finalize = finalize;
    object_class->get_property = get_property;
    object_class->set_property = set_property;
    g_object_class_install_property(object_class, PROP_TOOL,
                                    g_param_spec_pointer("tool", NULL, NULL, VFD_PARAM_READWRITE));
    g_object_class_install_property(
        object_class, PROP_BRUSH_SIZE,
        g_param_spec_int("brush-size", NULL, NULL, 1, VFD_MAX_BRUSH_SIZE, 1, VFD_PARAM_READWRITE));
    install_option(object_class, PROP_GRID, "grid");
    install_option(object_class, PROP_ONION_SKIN, "onion-skin");
    install_option(object_class, PROP_TRUE_SHAPE, "true-shape");
    install_option(object_class, PROP_FILLED, "filled");
    install_option(object_class, PROP_MIRROR_HORIZONTALLY, "mirror-horizontally");
    install_option(object_class, PROP_MIRROR_VERTICALLY, "mirror-vertically");

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->snapshot = snapshot;
    widget_class->measure = measure;
    gtk_widget_class_set_css_name(widget_class, "canvas");
    cursor_moved_signal = g_signal_new("cursor-moved", VFD_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL,
                                       NULL, NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
}

static void vfd_canvas_init(VfdCanvas *self)
{
    self->grid = TRUE;
    self->brush = (VfdBrush){&vfd_pencil_tool, .size = 1};
    self->hovered_layer = -1;
    vfd_canvas_add_controllers(self);
}

void vfd_canvas_bind(VfdCanvas *self, VfdEditor *editor)
{
    self->editor = editor;
    vfd_connect_swapped(editor, "changed", on_edited, self);
    vfd_connect_swapped(editor, "refreshed", gtk_widget_queue_draw, self);
}

VfdBrush vfd_canvas_get_brush(const VfdCanvas *self)
{
    return self->brush;
}

VfdPoint vfd_canvas_get_chosen_dot(const VfdCanvas *self)
{
    return self->shows_cursor ? self->cursor : self->clicked_dot;
}

void vfd_canvas_zoom(VfdCanvas *self, int direction)
{
    const int size = get_first_cell(self).width;
    self->zoom =
        direction == 0 ? 0 : CLAMP(size + direction * MAX(size / 4, 1), MIN_CELL, MAX_CELL);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}
