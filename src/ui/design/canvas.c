#include "ui/design/canvas-private.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/properties.h"
#include "compose/compose.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widgets.h"

enum {
    MIN_CELL = 3,
    NATURAL_CELL = 12,
    MAX_CELL = 64,
    GROUP = VFD_CANVAS_GROUP
};

G_DEFINE_FINAL_TYPE(VfdCanvas, vfd_canvas, GTK_TYPE_WIDGET)

typedef enum {
    PROP_GRID = 1,
    PROP_ONION_SKIN,
    PROP_FILLED,
} Property;
static guint cursor_moved_signal;

/* The first dot's square; the grid takes one more pixel on the right and at the bottom. */
static VfdRect first_cell(VfdCanvas *self)
{
    const VfdModel *model = vfd_editor_get_model(self->editor);
    const int width = gtk_widget_get_width(GTK_WIDGET(self)) - 1;
    const int height = gtk_widget_get_height(GTK_WIDGET(self)) - 1;
    const int size =
        self->zoom != 0 ? self->zoom : MAX(MIN(width / model->width, height / model->height), 1);
    return (VfdRect){(width - size * model->width) / 2, (height - size * model->height) / 2, size,
                     size};
}

graphene_rect_t vfd_canvas_get_cell(VfdCanvas *self, VfdPoint dot)
{
    const VfdRect cell = first_cell(self);
    return GRAPHENE_RECT_INIT(cell.x + dot.x * cell.width, cell.y + dot.y * cell.height, cell.width,
                              cell.height);
}

/* On a character module, a group is a cell. */
static int group_width(VfdDisplayKind kind)
{
    return kind == VFD_DISPLAY_DOTS ? GROUP : VFD_CELL_WIDTH;
}

static void add_lines(cairo_t *cr, VfdRect group, int step_x, int step_y)
{
    for (int x = 0; x <= group.width; x += step_x)
        cairo_rectangle(cr, x, 0, 1, group.height + 1);
    for (int y = 0; y <= group.height; y += step_y)
        cairo_rectangle(cr, 0, y, group.width + 1, 1);
    cairo_fill(cr);
}

/* What lies between cells is not on the glass, but for the period and the comma. */
static void shade_gaps(cairo_t *cr, int size)
{
    cairo_rectangle(cr, VFD_GLYPH_WIDTH * size, 0, size, VFD_PERIOD_ROW * size);
    cairo_rectangle(cr, 0, VFD_GLYPH_HEIGHT * size, VFD_GLYPH_WIDTH * size, size);
    cairo_fill(cr);
}

static void fill_dots(cairo_t *cr, guint64 dots, int size)
{
    for (int i = 0; i < GROUP * GROUP; i++) {
        const VfdPoint dot = {i % GROUP, i / GROUP};
        if ((dots >> i & 1) != 0)
            cairo_rectangle(cr, dot.x * size + 1, dot.y * size + 1, size - 1, size - 1);
    }
    cairo_fill(cr);
}

static void draw_group(cairo_t *cr, const VfdCanvasGroupLook *look)
{
    const GdkRGBA ink = look->ink;
    const int size = look->size;
    const double paper = ink.red > 0.5 ? 0.11 : 1;
    cairo_set_source_rgb(cr, paper, paper, paper);
    cairo_paint(cr);
    const VfdRect group = {0, 0, group_width(look->kind) * size, GROUP * size};
    cairo_set_source_rgba(cr, ink.red, ink.green, ink.blue, 0.1);
    if (look->kind != VFD_DISPLAY_DOTS)
        shade_gaps(cr, size);
    if (look->grid) {
        cairo_set_source_rgba(cr, ink.red, ink.green, ink.blue, 0.08);
        add_lines(cr, group, size, size);
        cairo_set_source_rgba(cr, ink.red, ink.green, ink.blue, 0.16);
        add_lines(cr, group, group.width, group.height);
    }
    cairo_set_source_rgba(cr, 0.21, 0.52, 0.89, 0.35);
    fill_dots(cr, look->earlier_dots & ~look->dots, size);
    cairo_set_source_rgba(cr, ink.red, ink.green, ink.blue, look->under_clock ? 0.25 : 0.9);
    fill_dots(cr, look->dots, size);
}

static guint64 get_group_dots(const VfdFrame *frame, VfdPoint corner)
{
    guint64 dots = 0;
    for (int x = 0; x < group_width(frame->model->kind); x++) {
        for (int y = 0; y < GROUP; y++)
            dots |= (guint64)vfd_frame_get_dot(frame, corner.x + x, corner.y + y)
                    << (y * GROUP + x);
    }
    return dots;
}

/* A group that looks the same keeps its node, which tells the renderer not to draw it again. */
static void snapshot_group(VfdCanvas *self, GtkSnapshot *snapshot, VfdPoint corner,
                           VfdCanvasGroupLook look)
{
    const VfdFrame *frame = vfd_editor_get_frame(self->editor);
    VfdCanvasGroup *group = &self->groups[corner.y / GROUP][corner.x / group_width(look.kind)];
    look.dots = get_group_dots(frame, corner);
    look.under_clock = corner.y < vfd_frame_clock_rows(frame);
    if (group->node == NULL || group->look.dots != look.dots ||
        group->look.earlier_dots != look.earlier_dots || group->look.size != look.size ||
        group->look.kind != look.kind || group->look.grid != look.grid ||
        group->look.under_clock != look.under_clock ||
        !gdk_rgba_equal(&group->look.ink, &look.ink)) {
        g_clear_pointer(&group->node, gsk_render_node_unref);
        const graphene_rect_t area =
            GRAPHENE_RECT_INIT(corner.x * look.size, corner.y * look.size,
                               group_width(look.kind) * look.size + 1, GROUP * look.size + 1);
        *group = (VfdCanvasGroup){look, gsk_cairo_node_new(&area)};
        cairo_t *cr = gsk_cairo_node_get_draw_context(group->node);
        cairo_translate(cr, area.origin.x, area.origin.y);
        draw_group(cr, &look);
        cairo_destroy(cr);
    }
    gtk_snapshot_append_node(snapshot, group->node);
}

static graphene_rect_t to_pixels(VfdRect box, int size)
{
    return GRAPHENE_RECT_INIT(box.x * size, box.y * size, box.width * size + 1,
                              box.height * size + 1);
}

/* The box is drawn as four strips, so that moving it does not redraw all that it surrounds. */
static void snapshot_box(GtkSnapshot *snapshot, VfdRect box, int size, GdkRGBA colour)
{
    const graphene_rect_t outer = to_pixels(box, size);
    for (int side = 0; side < 4 && !vfd_rect_is_empty(box); side++) {
        graphene_rect_t strip = outer;
        *(side < 2 ? &strip.size.width : &strip.size.height) = 2;
        strip.origin.x += side == 1 ? outer.size.width - 2 : 0;
        strip.origin.y += side == 3 ? outer.size.height - 2 : 0;
        gtk_snapshot_append_color(snapshot, &colour, &strip);
    }
}

static void snapshot_marks(const VfdCanvas *self, GtkSnapshot *snapshot, int size)
{
    const GdkRGBA blue = {0.21F, 0.52F, 0.89F, 1};
    const GdkRGBA orange = {1, 0.47F, 0, 1};
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    const VfdRect selection = vfd_editor_get_selection(self->editor);
    if (!vfd_rect_is_empty(selection)) {
        const graphene_rect_t area = to_pixels(selection, size);
        cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &area);
        gdk_cairo_set_source_rgba(cr, &orange);
        cairo_set_dash(cr, (const double[]){6, 3}, 2, 0);
        cairo_rectangle(cr, area.origin.x + 1, area.origin.y + 1, area.size.width - 2,
                        area.size.height - 2);
        cairo_stroke(cr);
        cairo_destroy(cr);
    } else if (layer != NULL &&
               (vfd_layer_fills_area(layer) || self->brush.tool == VFD_TOOL_MOVE)) {
        VfdComposeContext context = vfd_editor_get_context(self->editor);
        g_auto(VfdPatch) patch = vfd_layer_render(layer, &context);
        snapshot_box(snapshot,
                     vfd_layer_fills_area(layer) ? vfd_patch_area(&patch) : vfd_patch_ink(&patch),
                     size, blue);
    }
    if (self->cursor_is_keyboards)
        snapshot_box(snapshot, (VfdRect){self->cursor.x, self->cursor.y, 1, 1}, size, orange);
}

/* The screen before, or the last one before the first, since animations go round. */
static VfdFrame compose_onion_skin(const VfdCanvas *self)
{
    const VfdLayout *layout = vfd_editor_get_layout(self->editor);
    const VfdModel *model = vfd_editor_get_model(self->editor);
    const int count = vfd_layout_screen_count(layout);
    const int before = (vfd_editor_get_screen_index(self->editor) + count - 1) % count;
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    return self->onion ? vfd_compose(vfd_layout_screen(layout, before), model, &context)
                       : vfd_frame_blank(model);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    VfdCanvas *self = VFD_CANVAS(widget);
    const VfdRect area = vfd_model_area(vfd_editor_get_model(self->editor));
    const VfdRect cell = first_cell(self);
    const VfdFrame earlier = compose_onion_skin(self);
    VfdCanvasGroupLook look = {.size = cell.width, .kind = earlier.model->kind, .grid = self->grid};
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &look.ink);

    gtk_snapshot_save(snapshot); /* GTK draws the focus outline afterwards */
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(cell.x, cell.y));
    const graphene_rect_t paper = to_pixels(area, cell.width);
    gtk_snapshot_push_clip(snapshot, &paper);
    for (int y = 0; y < area.height; y += GROUP) {
        for (int x = 0; x < area.width; x += group_width(look.kind)) {
            look.earlier_dots = get_group_dots(&earlier, (VfdPoint){x, y});
            snapshot_group(self, snapshot, (VfdPoint){x, y}, look);
        }
    }
    snapshot_marks(self, snapshot, cell.width);
    gtk_snapshot_pop(snapshot);
    gtk_snapshot_restore(snapshot);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int width, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const VfdEditor *editor = VFD_CANVAS(widget)->editor;
    const VfdModel *model = editor != NULL ? vfd_editor_get_model(editor) : vfd_model_default();
    const gboolean vertical = orientation == GTK_ORIENTATION_VERTICAL;
    *minimum =
        (vertical ? model->height : model->width) * MAX(VFD_CANVAS(widget)->zoom, MIN_CELL) + 1;
    *natural = vertical ? MAX(NATURAL_CELL * model->height + 1, *minimum) : *minimum;
}

VfdPoint vfd_canvas_dot_at(VfdCanvas *self, double x, double y)
{
    const VfdRect cell = first_cell(self);
    return (VfdPoint){(int)floor((x - cell.x) / cell.width),
                      (int)floor((y - cell.y) / cell.height)};
}

static void describe_cursor(VfdCanvas *self)
{
    if (!self->cursor_is_keyboards)
        return;
    const VfdPoint dot = self->cursor;
    g_autofree char *words = vfd_frame_get_dot(vfd_editor_get_frame(self->editor), dot.x, dot.y)
                                 ? g_strdup_printf(_("x %d, y %d, lit"), dot.x, dot.y)
                                 : g_strdup_printf(_("x %d, y %d, dark"), dot.x, dot.y);
    vfd_set_accessible_description(self, words);
}

void vfd_canvas_move_cursor(VfdCanvas *self, VfdPoint dot, gboolean by_keyboard)
{
    if (by_keyboard || self->cursor_is_keyboards)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->cursor = dot;
    self->cursor_is_keyboards = by_keyboard;
    describe_cursor(self);
    g_signal_emit(self, cursor_moved_signal, 0, dot.x, dot.y);
}

static gboolean *find_option(VfdCanvas *self, Property property)
{
    if (property == PROP_GRID)
        return &self->grid;
    return property == PROP_ONION_SKIN ? &self->onion : &self->brush.filled;
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, *find_option(VFD_CANVAS(object), id));
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    *find_option(VFD_CANVAS(object), id) = g_value_get_boolean(value);
    gtk_widget_queue_draw(GTK_WIDGET(object));
}

static void install_option(VfdCanvasClass *klass, Property property, const char *name)
{
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), property,
        g_param_spec_boolean(name, NULL, NULL, property == PROP_GRID, VFD_PARAM_READWRITE));
}

static void finalize(GObject *object)
{
    VfdCanvas *self = VFD_CANVAS(object);
    for (gsize y = 0; y < G_N_ELEMENTS(self->groups); y++) {
        for (gsize x = 0; x < G_N_ELEMENTS(self->groups[y]); x++)
            g_clear_pointer(&self->groups[y][x].node, gsk_render_node_unref);
    }
    G_OBJECT_CLASS(vfd_canvas_parent_class)->finalize(object);
}

static void vfd_canvas_class_init(VfdCanvasClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    G_OBJECT_CLASS(klass)->get_property = get_property;
    G_OBJECT_CLASS(klass)->set_property = set_property;
    install_option(klass, PROP_GRID, "grid");
    install_option(klass, PROP_ONION_SKIN, "onion-skin");
    install_option(klass, PROP_FILLED, "filled");
    widget_class->snapshot = snapshot;
    widget_class->measure = measure;
    gtk_widget_class_set_css_name(widget_class, "canvas");
    cursor_moved_signal = g_signal_new("cursor-moved", VFD_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL,
                                       NULL, NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
}

static void vfd_canvas_init(VfdCanvas *self)
{
    self->grid = TRUE;
    vfd_canvas_add_controllers(self);
}

void vfd_canvas_bind(VfdCanvas *self, VfdEditor *editor)
{
    self->editor = editor;
    vfd_connect_swapped(editor, "changed", gtk_widget_queue_draw, self);
    vfd_connect_swapped(editor, "changed", describe_cursor, self);
    vfd_connect_swapped(editor, "refreshed", gtk_widget_queue_draw, self);
    vfd_canvas_set_tool(self, VFD_TOOL_PENCIL);
}

void vfd_canvas_set_tool(VfdCanvas *self, VfdTool tool)
{
    self->brush.tool = tool;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), tool == VFD_TOOL_MOVE ? "move" : "crosshair");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void vfd_canvas_zoom(VfdCanvas *self, int direction)
{
    const int size = first_cell(self).width;
    self->zoom =
        direction == 0 ? 0 : CLAMP(size + direction * MAX(size / 4, 1), MIN_CELL, MAX_CELL);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}
