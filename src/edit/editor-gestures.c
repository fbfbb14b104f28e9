/* The pencil lights and the eraser darkens what the user sees, whichever layers that takes. */

#include "edit/editor-private.h"

#include "layout/drawing.h"
#include "render/compose.h"

static gboolean takes_drawing(const VfdLayer *layer, VfdBlend blend)
{
    return layer->kind == VFD_LAYER_PIXELS && layer->blend == blend && !layer->hidden &&
           !layer->locked;
}

/* The topmost visible layer that has a dot here, or -1. */
static int find_owner(const VfdScreen *screen, VfdPoint point)
{
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        g_auto(VfdPatch) patch = vfd_layer_render(vfd_screen_layer(screen, i));
        if (!vfd_screen_layer(screen, i)->hidden && vfd_patch_get(&patch, point))
            return i;
    }
    return -1;
}

static void stamp_dot(VfdLayer *layer, VfdPoint point, VfdBlend blend)
{
    g_auto(VfdPatch) dot = {point, vfd_bitmap_new(1, 1)};
    vfd_bitmap_set(dot.dots, 0, 0, TRUE);
    vfd_layer_stamp(layer, &dot, blend);
}

/* A pixel layer above `owner` that blends this way, made if there is none. */
static VfdLayer *find_cover(VfdEditor *self, VfdScreen *screen, int owner, VfdBlend blend)
{
    for (int i = vfd_screen_layer_count(screen) - 1; i > owner; i--) {
        if (takes_drawing(vfd_screen_layer(screen, i), blend))
            return vfd_screen_edit_layer(screen, i);
    }
    return vfd_editor_insert_pixels(self, vfd_screen_layer_count(screen), blend);
}

static gboolean is_lit(const VfdEditor *self, VfdPoint point)
{
    g_autoptr(VfdBitmap) dots = vfd_compose_dots(vfd_editor_get_screen(self), self->model);
    return vfd_bitmap_get(dots, point.x, point.y);
}

static void paint_dot(VfdEditor *self, VfdPoint point, gboolean lit)
{
    VfdScreen *screen = vfd_editor_edit_screen(self);
    int owner = find_owner(screen, point);
    /* Take back what was drawn here before covering anything up. */
    if (owner >= 0 &&
        takes_drawing(vfd_screen_layer(screen, owner), lit ? VFD_BLEND_ERASE : VFD_BLEND_LIGHT)) {
        stamp_dot(vfd_screen_edit_layer(screen, owner), point, VFD_BLEND_ERASE);
        if (is_lit(self, point) == lit)
            return;
        owner = find_owner(screen, point);
    }
    VfdLayer *cover = find_cover(self, screen, owner, lit ? VFD_BLEND_LIGHT : VFD_BLEND_ERASE);
    if (cover != NULL)
        stamp_dot(cover, point, VFD_BLEND_LIGHT);
}

static void paint_line(VfdEditor *self, VfdPoint from, VfdPoint to)
{
    const gboolean lit = self->tool == VFD_TOOL_PENCIL;
    g_autoptr(VfdBitmap) line = vfd_bitmap_new(self->model->width, self->model->height);
    vfd_draw_line(line, from, to);
    for (int y = 0; y < line->height; y++) {
        for (int x = 0; x < line->width; x++) {
            if (vfd_bitmap_get(line, x, y) && vfd_frame_get_dot(&self->frame, x, y) != lit)
                paint_dot(self, (VfdPoint){x, y}, lit);
        }
    }
}

/* Text is picked anywhere in its box, since its strokes are thin. */
static void pick_layer(VfdEditor *self, VfdPoint point)
{
    const VfdScreen *screen = vfd_editor_get_screen(self);
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        g_auto(VfdPatch) patch = vfd_layer_render(layer);
        const gboolean hit = layer->kind == VFD_LAYER_TEXT
                                 ? vfd_rect_contains(vfd_patch_area(&patch), point)
                                 : layer->blend == VFD_BLEND_LIGHT && vfd_patch_get(&patch, point);
        if (hit && !layer->hidden && !layer->locked) {
            vfd_editor_select_layer(self, i);
            return;
        }
    }
}

static void move_layer(VfdEditor *self, VfdPoint from, VfdPoint to)
{
    if (vfd_editor_get_layer(self) == NULL || vfd_editor_get_layer(self)->locked)
        return;
    VfdLayer *layer = vfd_screen_edit_layer(vfd_editor_edit_screen(self), self->history.now.layer);
    layer->at.x = CLAMP(layer->at.x + to.x - from.x, -VFD_MAX_OFFSET, VFD_MAX_OFFSET);
    layer->at.y = CLAMP(layer->at.y + to.y - from.y, -VFD_MAX_OFFSET, VFD_MAX_OFFSET);
}

void vfd_editor_press(VfdEditor *self, VfdTool tool, VfdPoint point)
{
    vfd_editor_release(self);
    if (tool == VFD_TOOL_MOVE)
        pick_layer(self, point);
    self->pressed = TRUE;
    self->tool = tool;
    self->last_point = point;
    vfd_editor_drag(self, point);
}

void vfd_editor_drag(VfdEditor *self, VfdPoint point)
{
    if (!self->pressed)
        return;
    if (self->tool == VFD_TOOL_MOVE)
        move_layer(self, self->last_point, point);
    else
        paint_line(self, self->last_point, point);
    self->last_point = point;
    vfd_editor_changed(self);
}

void vfd_editor_release(VfdEditor *self)
{
    if (!self->pressed)
        return;
    self->pressed = FALSE;
    vfd_editor_commit(self, NULL);
}
