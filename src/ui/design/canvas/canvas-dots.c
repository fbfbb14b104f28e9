/* Draws the canvas's paper, grid and dots, in groups. A group that looks the same keeps its render
 * node, which tells the renderer not to draw it again. */

#include "ui/design/canvas/canvas-private.h"

#include <math.h>

#include "compose/compose.h"
#include "edit/view.h"
#include "layers/animation.h"

enum {
    GROUP = VFD_CANVAS_GROUP
};

/* On a character module, a group is a cell. */
static int get_group_width(const VfdModel *model)
{
    return model->kind == VFD_DISPLAY_DOTS ? GROUP : VFD_CELL_WIDTH;
}

/* Everything is drawn in opaque colours that are mixed beforehand, which is much faster. */
static void set_shade(cairo_t *cr, const VfdCanvasStyle *style, GdkRGBA colour, double amount)
{
    const double paper = (style->ink.red > 0.5 ? 0.11 : 1) * (1 - amount);
    cairo_set_source_rgb(cr, paper + colour.red * amount, paper + colour.green * amount,
                         paper + colour.blue * amount);
}

static void fill_lines(cairo_t *cr, VfdRect group, int step_x, int step_y)
{
    for (int x = 0; x <= group.width; x += step_x) {
        cairo_rectangle(cr, x, 0, 1, group.height + 1);
        cairo_fill(cr);
    }
    for (int y = 0; y <= group.height; y += step_y) {
        cairo_rectangle(cr, 0, y, group.width + 1, 1);
        cairo_fill(cr);
    }
}

static void draw_paper(cairo_t *cr, const VfdCanvasStyle *style)
{
    const int width = style->pitch_x;
    const int height = style->pitch_y;
    set_shade(cr, style, style->ink, 0);
    cairo_paint(cr);

    /* What lies between cells is not on the glass, but for the period and the comma. */
    if (style->model->kind != VFD_DISPLAY_DOTS) {
        set_shade(cr, style, style->ink, 0.1);
        cairo_rectangle(cr, VFD_GLYPH_WIDTH * width, 0, width, VFD_PERIOD_ROW * height);
        cairo_rectangle(cr, 0, VFD_GLYPH_HEIGHT * height, VFD_GLYPH_WIDTH * width, height);
        cairo_fill(cr);
    }
    if (style->grid) {
        const VfdRect group = {0, 0, get_group_width(style->model) * width, GROUP * height};
        set_shade(cr, style, style->ink, 0.08);
        fill_lines(cr, group, width, height);
        set_shade(cr, style, style->ink, 0.23);
        fill_lines(cr, group, group.width, group.height);
    }
}

/* The lit part of the top left cell. */
static VfdRect get_dot_shape(const VfdCanvasStyle *style)
{
    const VfdGlassGeometry *glass = &style->model->glass;
    int width = style->pitch_x - 1;
    int height = style->pitch_y - 1;
    if (style->true_shape) {
        width = MIN(width, (int)lround(style->pitch_x * glass->dot_width / glass->pitch_x));
        height = MIN(height, (int)lround(style->pitch_y * glass->dot_height / glass->pitch_y));
    }
    return (VfdRect){(style->pitch_x + 1 - width) / 2, (style->pitch_y + 1 - height) / 2, width,
                     height};
}

static void fill_dots(cairo_t *cr, guint64 dots, const VfdCanvasStyle *style)
{
    const VfdRect shape = get_dot_shape(style);
    for (int i = 0; i < GROUP * GROUP; i++) {
        const VfdPoint dot = {i % GROUP, i / GROUP};
        if ((dots >> i & 1) != 0)
            cairo_rectangle(cr, dot.x * style->pitch_x + shape.x, dot.y * style->pitch_y + shape.y,
                            shape.width, shape.height);
    }
    cairo_fill(cr);
}

static GskRenderNode *draw_group(const VfdCanvasGroup *group, VfdPoint corner,
                                 const VfdCanvasStyle *style)
{
    const graphene_rect_t area = GRAPHENE_RECT_INIT(
        corner.x * style->pitch_x, corner.y * style->pitch_y,
        get_group_width(style->model) * style->pitch_x + 1, GROUP * style->pitch_y + 1);
    GskRenderNode *node = gsk_cairo_node_new(&area);
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);
    cairo_translate(cr, area.origin.x, area.origin.y);
    draw_paper(cr, style);
    set_shade(cr, style, (GdkRGBA){0.21F, 0.52F, 0.89F}, 0.35);
    fill_dots(cr, group->earlier_dots & ~group->dots, style);
    set_shade(cr, style, style->ink, group->is_under_clock ? 0.25 : 0.9);
    fill_dots(cr, group->dots & ~group->sample_dots, style);
    set_shade(cr, style, (GdkRGBA){0.9F, 0.45F, 0}, group->is_under_clock ? 0.25 : 1);
    fill_dots(cr, group->sample_dots, style);
    cairo_destroy(cr);
    return node;
}

static guint64 get_group_dots(const VfdFrame *frame, VfdPoint corner)
{
    guint64 dots = 0;
    for (int x = 0; x < get_group_width(frame->model); x++) {
        for (int y = 0; y < GROUP; y++)
            dots |= (guint64)vfd_frame_get_dot(frame, corner.x + x, corner.y + y)
                    << (y * GROUP + x);
    }
    return dots;
}

static GskRenderNode *get_group_node(VfdCanvas *self, VfdPoint corner, const VfdFrame *earlier,
                                     const VfdFrame *unsampled)
{
    const VfdFrame *frame = vfd_editor_get_frame(self->editor);
    VfdCanvasGroup *group =
        &self->groups[corner.y / GROUP][corner.x / get_group_width(frame->model)];
    const guint64 dots = get_group_dots(frame, corner);
    const VfdCanvasGroup wanted = {dots, get_group_dots(earlier, corner),
                                   dots & ~get_group_dots(unsampled, corner),
                                   corner.y < vfd_frame_clock_rows(frame)};
    if (group->node == NULL || group->dots != wanted.dots ||
        group->earlier_dots != wanted.earlier_dots || group->sample_dots != wanted.sample_dots ||
        group->is_under_clock != wanted.is_under_clock) {
        g_clear_pointer(&group->node, gsk_render_node_unref);
        *group = wanted;
        group->node = draw_group(group, corner, &self->style);
    }
    return group->node;
}

void vfd_canvas_clear_groups(VfdCanvas *self)
{
    for (gsize y = 0; y < G_N_ELEMENTS(self->groups); y++) {
        for (gsize x = 0; x < G_N_ELEMENTS(self->groups[y]); x++)
            g_clear_pointer(&self->groups[y][x].node, gsk_render_node_unref);
    }
}

static void update_style(VfdCanvas *self, graphene_size_t cell)
{
    VfdCanvasStyle style = {(int)cell.width, (int)cell.height,
                            vfd_editor_get_canvas_model(self->editor), .grid = self->grid,
                            .true_shape = self->brush.uses_true_shape};
    gtk_style_context_get_color(gtk_widget_get_style_context(GTK_WIDGET(self)), &style.ink);
    const VfdCanvasStyle *old = &self->style;
    if (style.pitch_x != old->pitch_x || style.pitch_y != old->pitch_y ||
        style.model != old->model || style.grid != old->grid ||
        style.true_shape != old->true_shape || !gdk_rgba_equal(&style.ink, &old->ink))
        vfd_canvas_clear_groups(self);
    self->style = style;
}

/* Returns a new screen of just the layer's frame before the current one. */
static VfdScreen *make_earlier_frame(const VfdLayer *layer)
{
    const int count = vfd_animation_length(layer);
    VfdLayer *earlier = vfd_layer_copy(layer);
    vfd_animation_select(earlier, (layer->animation_index + count - 1) % count);
    earlier->blend = VFD_BLEND_LIGHT;
    vfd_condition_replace(&earlier->condition, NULL);
    VfdScreen *screen = vfd_screen_new();
    g_ptr_array_add(screen->layers, earlier);
    return screen;
}

/* The frame before if the current layer is animated, and else the screen before. Both go round. */
static VfdFrame compose_onion_skin(const VfdCanvas *self)
{
    const VfdLayout *layout = vfd_editor_get_layout(self->editor);
    const VfdModel *model = vfd_editor_get_canvas_model(self->editor);
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    if (!self->onion || !vfd_editor_shows_screen(self->editor))
        return vfd_frame_blank(model);
    const int count = vfd_layout_screen_count(layout);
    const int before = (vfd_editor_get_screen_index(self->editor) + count - 1) % count;
    g_autoptr(VfdScreen) frame =
        layer != NULL && layer->animation != NULL ? make_earlier_frame(layer) : NULL;
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    return vfd_compose(frame != NULL ? frame : vfd_layout_screen(layout, before), model, &context);
}

void vfd_canvas_snapshot_dots(VfdCanvas *self, GtkSnapshot *snapshot)
{
    const graphene_rect_t cell = vfd_canvas_get_dot_area(self, (VfdPoint){0, 0});
    update_style(self, cell.size);
    const VfdModel *model = self->style.model;
    const VfdFrame earlier = compose_onion_skin(self);
    const VfdFrame unsampled = vfd_view_compose_unsampled_frame(self->editor);

    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &cell.origin);
    for (int y = 0; y < model->height; y += GROUP) {
        for (int x = 0; x < model->width; x += get_group_width(model))
            gtk_snapshot_append_node(snapshot,
                                     get_group_node(self, (VfdPoint){x, y}, &earlier, &unsampled));
    }
    gtk_snapshot_restore(snapshot);
}
