#include "ui/widgets/tiles.h"

enum {
    TILE_WIDTH = 128,
    TILE_HEIGHT = 64,
    PIXEL_SIZE = 4,
};

/* A tile is a cairo node rather than a texture, which the software renderer would convert pixel
 * by pixel for every frame. */
static GskRenderNode *cut_tile(cairo_surface_t *picture, VfdRect tile)
{
    const int stride = cairo_image_surface_get_stride(picture);
    guint8 *corner =
        cairo_image_surface_get_data(picture) + (gsize)tile.y * stride + (gsize)tile.x * PIXEL_SIZE;
    cairo_surface_t *part = cairo_image_surface_create_for_data(corner, CAIRO_FORMAT_RGB24,
                                                                tile.width, tile.height, stride);
    GskRenderNode *node =
        gsk_cairo_node_new(&GRAPHENE_RECT_INIT(tile.x, tile.y, tile.width, tile.height));
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);
    cairo_set_source_surface(cr, part, tile.x, tile.y);
    cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_PAD);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_finish(part); /* makes the node take its own copy */
    cairo_surface_destroy(part);
    return node;
}

void vfd_tiles_update(VfdTiles *self, cairo_surface_t *picture, VfdRect damage)
{
    const VfdRect area = {0, 0, cairo_image_surface_get_width(picture),
                          cairo_image_surface_get_height(picture)};
    if (self->nodes == NULL || area.width != self->area.width || area.height != self->area.height) {
        vfd_tiles_clear(self);
        *self =
            (VfdTiles){g_ptr_array_new_with_free_func((GDestroyNotify)gsk_render_node_unref), area};
    }
    guint index = 0;
    for (int y = 0; y < area.height; y += TILE_HEIGHT) {
        for (int x = 0; x < area.width; x += TILE_WIDTH, index++) {
            const VfdRect tile = vfd_rect_intersect(area, (VfdRect){x, y, TILE_WIDTH, TILE_HEIGHT});
            if (index == self->nodes->len) {
                g_ptr_array_add(self->nodes, cut_tile(picture, tile));
            } else if (!vfd_rect_is_empty(vfd_rect_intersect(tile, damage))) {
                gsk_render_node_unref(self->nodes->pdata[index]);
                self->nodes->pdata[index] = cut_tile(picture, tile);
            }
        }
    }
}

void vfd_tiles_snapshot(const VfdTiles *self, GtkSnapshot *snapshot)
{
    g_autoptr(GskRenderNode) all =
        gsk_container_node_new((GskRenderNode **)self->nodes->pdata, self->nodes->len);
    gtk_snapshot_append_node(snapshot, all);
}

void vfd_tiles_clear(VfdTiles *self)
{
    g_clear_pointer(&self->nodes, g_ptr_array_unref);
}
