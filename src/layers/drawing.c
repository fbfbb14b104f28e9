#include "layers/drawing.h"

#include <glib/gi18n.h>

#include "layers/stored-dots.h"

static char *make_title(const VfdLayer *layer)
{
    static const char *const by_blend[] = {N_("Drawing"), N_("Erasure"), N_("Inversion")};
    return g_strdup(_(by_blend[layer->blend]));
}

/* A drawing is inverted within the box around the dots of its whole animation. */
static void invert(VfdLayer *layer, VfdAnimationScope scope)
{
    const int current = layer->animation_index;
    VfdRect box = {0};
    for (int i = 0; i < vfd_animation_length(layer); i++) {
        const VfdPatch patch = vfd_animation_get(layer, i).patch;
        box = vfd_rect_union(box, vfd_patch_ink(&patch));
    }
    box.width = MIN(box.width, VFD_BITMAP_MAX_WIDTH);
    box.height = MIN(box.height, VFD_BITMAP_MAX_HEIGHT);
    g_auto(VfdPatch) all = {{box.x, box.y}, vfd_bitmap_new(box.width, box.height)};
    vfd_bitmap_invert(all.dots);
    for (int i = 0; i < vfd_animation_length(layer); i++) {
        vfd_animation_select(layer, i);
        if (scope == VFD_ANIMATION_WHOLE || i == current)
            vfd_layer_stamp(layer, &all, VFD_BLEND_INVERT);
    }
    vfd_animation_select(layer, current);
}

const VfdLayerKind vfd_drawing_kind = {
    .name = "pixels",
    .label = N_("Drawing"),
    .traits = VFD_LAYER_STORES_DOTS | VFD_LAYER_IS_DRAWING,
    .settings = (const VfdSetting[]){{0}},
    .draw = vfd_stored_dots_draw,
    .invert = invert,
    .other_keys = (const char *const[]){"dots", "frames", NULL},
    .read = vfd_stored_dots_read,
    .write = vfd_stored_dots_write,
    .make_title = make_title,
};

VfdLayer *vfd_layer_new_drawing(VfdBitmap *dots)
{
    VfdLayer *layer = vfd_layer_new(&vfd_drawing_kind);
    layer->dots = dots;
    return layer;
}

gboolean vfd_layer_is_drawing(const VfdLayer *layer)
{
    return vfd_layer_has_trait(layer, VFD_LAYER_IS_DRAWING);
}

void vfd_layer_set_pixels(VfdLayer *self, const VfdPatch *patch)
{
    vfd_layer_change_kind(self, &vfd_drawing_kind);
    g_clear_pointer(&self->dots, vfd_bitmap_unref);
    self->at = patch->at;
    self->dots = vfd_bitmap_ref(patch->dots);
    self->orientation = (VfdOrientation){0};
}

void vfd_layer_stamp(VfdLayer *self, const VfdPatch *source, VfdBlend blend)
{
    g_return_if_fail(vfd_layer_is_drawing(self));
    const VfdRect old = vfd_patch_area(&(VfdPatch){self->at, self->dots});
    const VfdRect ink = vfd_patch_ink(source);
    if (vfd_rect_is_empty(ink))
        return;
    VfdRect area = blend == VFD_BLEND_ERASE ? old : vfd_rect_union(old, ink);
    if (area.width > VFD_BITMAP_MAX_WIDTH || area.height > VFD_BITMAP_MAX_HEIGHT ||
        ABS(area.x) > VFD_MAX_OFFSET || ABS(area.y) > VFD_MAX_OFFSET)
        area = old; /* any larger, and the file could not be opened again */

    g_auto(VfdPatch) result = {
        {area.x, area.y},
        vfd_bitmap_crop(self->dots,
                        (VfdRect){area.x - old.x, area.y - old.y, area.width, area.height}),
    };
    vfd_bitmap_blend(result.dots, source->dots,
                     (VfdPoint){source->at.x - area.x, source->at.y - area.y}, blend);
    vfd_layer_set_pixels(self, &result);
}

static gboolean transform_frame(VfdLayer *drawing, VfdTransform transform, VfdRect area)
{
    const VfdPatch whole = {drawing->at, drawing->dots};
    const VfdRect ink = vfd_patch_ink(&whole);
    if (vfd_rect_is_empty(ink))
        return TRUE;
    const VfdRect place = vfd_rect_transform(ink, transform, area);
    if (place.height > VFD_BITMAP_MAX_HEIGHT || MAX(ABS(place.x), ABS(place.y)) > VFD_MAX_OFFSET)
        return FALSE;
    g_auto(VfdPatch) patch = vfd_patch_crop(&whole, ink);
    vfd_patch_transform(&patch, transform, area);
    vfd_layer_set_pixels(drawing, &patch);
    return TRUE;
}

gboolean vfd_drawing_transform(VfdLayer *drawing, VfdTransform transform, VfdRect area,
                               VfdAnimationScope scope)
{
    if (scope == VFD_ANIMATION_CURRENT)
        return transform_frame(drawing, transform, area);
    const int current = drawing->animation_index;
    g_autoptr(VfdLayer) trial = vfd_layer_copy(drawing);
    for (int i = 0; i < vfd_animation_length(trial); i++) {
        vfd_animation_select(trial, i);
        if (!transform_frame(trial, transform, area))
            return FALSE;
    }
    for (int i = 0; i < vfd_animation_length(drawing); i++) {
        const VfdPatch patch = vfd_animation_get(trial, i).patch;
        vfd_animation_select(drawing, i);
        vfd_layer_set_pixels(drawing, &patch);
    }
    vfd_animation_select(drawing, current);
    return TRUE;
}

static void shift_frame(VfdLayer *drawing, VfdPoint by, VfdRect area)
{
    g_auto(VfdPatch) old = vfd_patch_crop(&(VfdPatch){drawing->at, drawing->dots}, area);
    g_auto(VfdPatch) shifted = {old.at, vfd_bitmap_new(area.width, area.height)};
    for (int y = 0; y < area.height; y++) {
        for (int x = 0; x < area.width; x++)
            vfd_bitmap_set(shifted.dots, (x + by.x + area.width) % area.width,
                           (y + by.y + area.height) % area.height, vfd_bitmap_get(old.dots, x, y));
    }
    vfd_layer_stamp(drawing, &old, VFD_BLEND_ERASE);
    vfd_layer_stamp(drawing, &shifted, VFD_BLEND_LIGHT);
}

void vfd_drawing_shift(VfdLayer *drawing, VfdPoint by, VfdRect area, VfdAnimationScope scope)
{
    const int current = drawing->animation_index;
    for (int i = 0; i < vfd_animation_length(drawing); i++) {
        vfd_animation_select(drawing, i);
        if (scope == VFD_ANIMATION_WHOLE || i == current)
            shift_frame(drawing, by, area);
    }
    vfd_animation_select(drawing, current);
}
