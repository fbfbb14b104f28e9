/* Draws what lies over the canvas's dots: outlines, handles, guides and the keyboard's cursor. All
 * of it is made of thin rectangles, so that moving it does not redraw what it surrounds. */

#include "ui/design/canvas/canvas-private.h"

#include <math.h>

#include "edit/glyph-editor.h"
#include "edit/view.h"

enum {
    HANDLE_SIZE = 8,
    DASH = 6,
    DASH_GAP = 3,
};

static const GdkRGBA blue = {0.21F, 0.52F, 0.89F, 1};
static const GdkRGBA orange = {1, 0.47F, 0, 1};
static const GdkRGBA red = {0.93F, 0.2F, 0.45F, 1};
static const GdkRGBA green = {0.15F, 0.64F, 0.41F, 1};

typedef enum {
    LINE_THIN,
    LINE_THICK,
    LINE_DASHED,
} LineStyle;

static void draw_line(VfdCanvas *self, GtkSnapshot *snapshot, graphene_rect_t line, GdkRGBA colour,
                      LineStyle style)
{
    const graphene_rect_t widget = GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(GTK_WIDGET(self)),
                                                      gtk_widget_get_height(GTK_WIDGET(self)));
    if (!graphene_rect_intersection(&line, &widget, &line))
        return;
    const gboolean is_level = line.size.width > line.size.height;
    const int length = (int)MAX(line.size.width, line.size.height);
    const int dash = style == LINE_DASHED ? DASH : length;
    for (int done = 0; done < length; done += dash + DASH_GAP) {
        graphene_rect_t part = line;
        *(is_level ? &part.origin.x : &part.origin.y) += done;
        *(is_level ? &part.size.width : &part.size.height) = MIN(dash, length - done);
        gtk_snapshot_append_color(snapshot, &colour, &part);
    }
}

static void draw_box(VfdCanvas *self, GtkSnapshot *snapshot, VfdRect dots, GdkRGBA colour,
                     LineStyle style)
{
    if (vfd_rect_is_empty(dots))
        return;
    const graphene_rect_t box = vfd_canvas_to_pixels(self, dots);
    const float thickness = style == LINE_THIN ? 1 : 2;
    for (int far = 0; far <= 1; far++) {
        draw_line(self, snapshot,
                  GRAPHENE_RECT_INIT(box.origin.x + far * (box.size.width + 1 - thickness),
                                     box.origin.y, thickness, box.size.height + 1),
                  colour, style);
        draw_line(self, snapshot,
                  GRAPHENE_RECT_INIT(box.origin.x,
                                     box.origin.y + far * (box.size.height + 1 - thickness),
                                     box.size.width + 1, thickness),
                  colour, style);
    }
}

/* Draws lines right across the dots, at places that count half dots. */
static void draw_guides(VfdCanvas *self, GtkSnapshot *snapshot, VfdGuides guides, GdkRGBA colour,
                        LineStyle style)
{
    const graphene_rect_t paper =
        vfd_canvas_to_pixels(self, vfd_model_area(vfd_editor_get_canvas_model(self->editor)));
    const graphene_size_t cell = vfd_canvas_get_dot_area(self, (VfdPoint){0, 0}).size;
    const float reach = VFD_CANVAS_HANDLE_REACH;
    if (guides.has_x)
        draw_line(self, snapshot,
                  GRAPHENE_RECT_INIT(floorf(paper.origin.x + guides.x * cell.width / 2),
                                     paper.origin.y - reach, 2, paper.size.height + 2 * reach),
                  colour, style);
    if (guides.has_y)
        draw_line(self, snapshot,
                  GRAPHENE_RECT_INIT(paper.origin.x - reach,
                                     floorf(paper.origin.y + guides.y * cell.height / 2),
                                     paper.size.width + 2 * reach, 2),
                  colour, style);
}

static VfdEdges get_handles(const VfdCanvas *self)
{
    return self->brush.tool == &vfd_move_tool ? vfd_view_get_handles(self->editor) : 0;
}

/* Which of two opposite edges a pixel is near. A small box keeps its middle for dragging. */
static VfdEdges find_edge(double at, double start, double length, VfdEdges near, VfdEdges far)
{
    const double inside = MIN(VFD_CANVAS_HANDLE_REACH - 1, length / 4);
    if (at <= start + inside)
        return near;
    return at >= start + length - inside ? far : 0;
}

VfdEdges vfd_canvas_handle_at(VfdCanvas *self, double x, double y)
{
    if (get_handles(self) == 0)
        return 0;
    const graphene_rect_t box =
        vfd_canvas_to_pixels(self, vfd_view_get_selection_bounds(self->editor));
    graphene_rect_t around;
    graphene_rect_inset_r(&box, -VFD_CANVAS_HANDLE_REACH, -VFD_CANVAS_HANDLE_REACH, &around);
    if (!graphene_rect_contains_point(&around, &GRAPHENE_POINT_INIT(x, y)))
        return 0;
    return get_handles(self) &
           (find_edge(x, box.origin.x, box.size.width, VFD_EDGE_LEFT, VFD_EDGE_RIGHT) |
            find_edge(y, box.origin.y, box.size.height, VFD_EDGE_TOP, VFD_EDGE_BOTTOM));
}

static void draw_handles(VfdCanvas *self, GtkSnapshot *snapshot)
{
    static const VfdEdges across[] = {VFD_EDGE_LEFT, 0, VFD_EDGE_RIGHT};
    static const VfdEdges down[] = {VFD_EDGE_TOP, 0, VFD_EDGE_BOTTOM};
    const VfdEdges handles = get_handles(self);
    if (handles == 0)
        return;
    const graphene_rect_t box =
        vfd_canvas_to_pixels(self, vfd_view_get_selection_bounds(self->editor));
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            const VfdEdges edges = across[column] | down[row];
            if (edges == 0 || (edges & ~handles) != 0)
                continue;
            graphene_rect_t square = GRAPHENE_RECT_INIT(
                floorf(box.origin.x + (column * box.size.width - HANDLE_SIZE) / 2),
                floorf(box.origin.y + (row * box.size.height - HANDLE_SIZE) / 2), HANDLE_SIZE + 1,
                HANDLE_SIZE + 1);
            gtk_snapshot_append_color(snapshot, &blue, &square);
            gtk_snapshot_append_color(snapshot, &(GdkRGBA){1, 1, 1, 1},
                                      graphene_rect_inset(&square, 2, 2));
        }
    }
}

static void draw_layer_outlines(VfdCanvas *self, GtkSnapshot *snapshot)
{
    const VfdScreen *screen = vfd_editor_get_screen(self->editor);
    const VfdIndexSet *selected = vfd_editor_get_selected_layers(self->editor);
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (vfd_index_set_has(selected, i))
            draw_box(self, snapshot, vfd_layer_get_bounds(layer, &context), blue,
                     layer->locked || layer->hidden ? LINE_DASHED : LINE_THICK);
        else if (i == self->hovered_layer)
            draw_box(self, snapshot, vfd_layer_get_bounds(layer, &context), blue, LINE_THIN);
    }
}

/* Frames the glyph's cell, and greys what lies outside it. */
static void draw_glyph_cell(VfdCanvas *self, GtkSnapshot *snapshot)
{
    const VfdGlyphMetrics metrics = vfd_glyph_editor_get_metrics(self->editor);
    const VfdRect all = vfd_model_area(vfd_editor_get_canvas_model(self->editor));
    const VfdRect cell = {metrics.pen.x, metrics.pen.y - metrics.ascent, MAX(metrics.advance, 0),
                          metrics.ascent + metrics.descent};
    const VfdRect outside[] = {{0, 0, cell.x, all.height},
                               {cell.x + cell.width, 0, all.width, all.height},
                               {cell.x, 0, cell.width, cell.y},
                               {cell.x, cell.y + cell.height, cell.width, all.height}};
    for (gsize i = 0; i < G_N_ELEMENTS(outside); i++) {
        const graphene_rect_t part =
            vfd_canvas_to_pixels(self, vfd_rect_intersect(outside[i], all));
        gtk_snapshot_append_color(snapshot, &(GdkRGBA){0.5F, 0.5F, 0.5F, 0.25F}, &part);
    }
    draw_box(self, snapshot, vfd_rect_intersect(cell, all), green, LINE_THIN);
    if (vfd_glyph_editor_get_font(self->editor) != NULL)
        draw_guides(self, snapshot, (VfdGuides){.has_y = TRUE, .y = 2 * metrics.pen.y}, red,
                    LINE_THICK);
}

void vfd_canvas_snapshot_overlay(VfdCanvas *self, GtkSnapshot *snapshot)
{
    const VfdModel *model = vfd_editor_get_canvas_model(self->editor);
    if (vfd_glyph_editor_is_open(self->editor))
        draw_glyph_cell(self, snapshot);
    if (self->brush.tool->draws)
        draw_guides(self, snapshot,
                    (VfdGuides){self->brush.mirrors_horizontally, self->brush.mirrors_vertically,
                                model->width, model->height},
                    green, LINE_DASHED);
    draw_layer_outlines(self, snapshot);
    draw_guides(self, snapshot, vfd_tool_get_guides(self->editor), red, LINE_THICK);
    draw_handles(self, snapshot);
    draw_box(self, snapshot, vfd_tool_get_rubber_band(self->editor), blue, LINE_DASHED);
    draw_box(self, snapshot, vfd_editor_get_marquee(self->editor), orange, LINE_DASHED);
    if (self->shows_cursor)
        draw_box(self, snapshot, (VfdRect){self->cursor.x, self->cursor.y, 1, 1}, orange,
                 LINE_THICK);
}
