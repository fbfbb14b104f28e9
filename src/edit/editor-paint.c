/* Tools light and darken what the user sees, whichever layers that takes. */

#include "edit/editor-private.h"

#include "compose/compose.h"

static gboolean is_drawable(const VfdLayer *layer)
{
    return layer != NULL && layer->kind == VFD_LAYER_PIXELS && !layer->hidden && !layer->locked;
}

static gboolean takes_drawing(const VfdLayer *layer, VfdBlend blend)
{
    return is_drawable(layer) && layer->blend == blend;
}

static VfdPatch copy_mask(const VfdPatch *mask)
{
    return (VfdPatch){mask->at, vfd_bitmap_crop(mask->dots, vfd_bitmap_area(mask->dots))};
}

static void subtract(VfdPatch *mask, const VfdPatch *other)
{
    vfd_bitmap_blend(mask->dots, other->dots,
                     (VfdPoint){other->at.x - mask->at.x, other->at.y - mask->at.y},
                     VFD_BLEND_ERASE);
}

static gboolean touches(VfdEditor *self, const VfdLayer *layer, const VfdPatch *mask)
{
    if (layer->hidden)
        return FALSE;
    g_auto(VfdPatch) dots = vfd_layer_render(layer, &self->context);
    g_auto(VfdPatch) rest = copy_mask(mask);
    subtract(&rest, &dots);
    return !vfd_bitmap_equal(rest.dots, mask->dots);
}

/* Keeps the dots that do not show as wanted yet, on the display or off it. */
static void keep_unfinished(VfdEditor *self, VfdPatch *mask, gboolean lit)
{
    g_auto(VfdPatch) finished = {mask->at, vfd_compose_area(vfd_editor_get_screen(self),
                                                            vfd_patch_area(mask), &self->context)};
    if (!lit)
        vfd_bitmap_invert(finished.dots);
    subtract(mask, &finished);
}

/* A pixel layer that blends this way and that nothing covers within `mask`; made if need be. */
static VfdLayer *find_cover(VfdEditor *self, VfdScreen *screen, const VfdPatch *mask,
                            VfdBlend blend)
{
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        if (takes_drawing(vfd_screen_layer(screen, i), blend))
            return vfd_screen_edit_layer(screen, i);
        if (touches(self, vfd_screen_layer(screen, i), mask))
            break;
    }
    return vfd_editor_insert_pixels(self, vfd_screen_layer_count(screen), blend);
}

void vfd_editor_paint(VfdEditor *self, const VfdPatch *mask, gboolean lit)
{
    VfdScreen *screen = vfd_editor_edit_screen(self);
    const VfdLayer *selected = vfd_editor_get_layer(self);
    /* Tools shape a selected layer that erases or inverts; a selection carries what shows. */
    const gboolean shapes_stencil =
        is_drawable(selected) && selected->blend != VFD_BLEND_LIGHT && self->floating == NULL;
    if (shapes_stencil || takes_drawing(selected, VFD_BLEND_LIGHT))
        vfd_layer_stamp(vfd_screen_edit_layer(screen, self->history.now.layer), mask,
                        lit ? VFD_BLEND_LIGHT : VFD_BLEND_ERASE);
    if (shapes_stencil)
        return;

    /* Take back what was drawn there before covering anything up, and spare what is locked. */
    g_auto(VfdPatch) rest = copy_mask(mask);
    keep_unfinished(self, &rest, lit);
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (layer->locked && !layer->hidden) {
            g_auto(VfdPatch) spared = vfd_layer_render(layer, &self->context);
            subtract(&rest, &spared);
        } else if (takes_drawing(layer, lit ? VFD_BLEND_ERASE : VFD_BLEND_LIGHT) &&
                   touches(self, layer, &rest)) {
            vfd_layer_stamp(vfd_screen_edit_layer(screen, i), &rest, VFD_BLEND_ERASE);
        }
    }
    keep_unfinished(self, &rest, lit);
    if (vfd_rect_is_empty(vfd_patch_ink(&rest)))
        return;
    VfdLayer *cover = find_cover(self, screen, &rest, lit ? VFD_BLEND_LIGHT : VFD_BLEND_ERASE);
    if (cover != NULL)
        vfd_layer_stamp(cover, &rest, VFD_BLEND_LIGHT);
}
