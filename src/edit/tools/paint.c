/* Tools light and darken what the user sees by changing drawings, and by adding one as a mask where
 * a fixed text or a picture is in the way. Live layers are neither looked at nor masked. */

#include "edit/editor-private.h"

#include <glib/gi18n.h>

#include "compose/compose.h"
#include "layout/shared-layers.h"

static gboolean is_drawable(const VfdLayer *layer)
{
    return vfd_layer_is_drawing(layer) && !layer->hidden && !layer->locked;
}

static gboolean takes_drawing(const VfdEditor *self, const VfdLayer *layer, VfdBlend blend)
{
    return is_drawable(layer) && layer->blend == blend && !vfd_layer_is_live(layer) &&
           vfd_editor_may_change(self, layer);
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

VfdBitmap *vfd_editor_compose_still(VfdEditor *self, VfdRect area)
{
    const GPtrArray *layers = vfd_editor_get_screen(self)->layers;
    g_autoptr(VfdScreen) still = vfd_screen_new();
    for (guint i = 0; i < layers->len; i++) {
        if (!vfd_layer_is_live(layers->pdata[i]))
            g_ptr_array_add(still->layers, vfd_layer_ref(layers->pdata[i]));
    }
    return vfd_compose_area(still, area, &self->context);
}

/* Keeps the dots that do not show as wanted yet, on the display or off it. */
static void keep_unfinished(VfdEditor *self, VfdPatch *mask, gboolean lit)
{
    g_auto(VfdPatch) finished = {mask->at, vfd_editor_compose_still(self, vfd_patch_area(mask))};
    if (!lit)
        vfd_bitmap_invert(finished.dots);
    subtract(mask, &finished);
}

/* Returns a drawing of that blend above every still layer that `mask` touches. If there is none, it
 * is made: an erasure just above those layers, so that it masks no others, and else on top. Only
 * an erasure of a shared layer is shared too. */
static VfdLayer *find_cover(VfdEditor *self, VfdScreen *screen, const VfdPatch *mask,
                            VfdBlend blend)
{
    int top = vfd_screen_layer_count(screen);
    for (; top > 0; top--) {
        const VfdLayer *layer = vfd_screen_layer(screen, top - 1);
        if (takes_drawing(self, layer, blend))
            return vfd_screen_edit_layer(screen, top - 1);
        if (!vfd_layer_is_live(layer) && touches(self, layer, mask))
            break;
    }
    const gboolean is_shared = blend == VFD_BLEND_ERASE && top > vfd_screen_own_layer_count(screen);
    VfdLayer *cover = vfd_editor_insert_drawing(
        self, blend == VFD_BLEND_ERASE ? top : vfd_screen_own_layer_count(screen), blend);
    if (cover != NULL)
        cover->is_shared = is_shared;
    return cover;
}

/* Takes the places of live layers that the stroke would go against out of `mask`, and says why if
 * the stroke has met their dots. */
static void spare_live_layers(VfdEditor *self, VfdPatch *mask, const VfdPatch *stroke, gboolean lit)
{
    const VfdScreen *screen = vfd_editor_get_screen(self);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (!vfd_layer_is_live(layer) || !vfd_editor_shows_layer(self, i) ||
            layer->blend == (lit ? VFD_BLEND_LIGHT : VFD_BLEND_ERASE))
            continue;
        const VfdRect bounds = vfd_layer_get_bounds(layer, &self->context);
        vfd_bitmap_blend_rect(
            mask->dots,
            (VfdRect){bounds.x - mask->at.x, bounds.y - mask->at.y, bounds.width, bounds.height},
            VFD_BLEND_ERASE);
        if (touches(self, layer, stroke)) {
            g_autofree char *title = vfd_layer_title(layer);
            vfd_editor_refuse(
                self,
                _("“%s” changes with time, so it cannot be erased. Edit it, or turn it into pixels first."),
                title);
        }
    }
}

static void refuse_shared(VfdEditor *self, const VfdLayer *layer)
{
    g_autofree char *title = vfd_layer_title(layer);
    vfd_editor_refuse(
        self, _("“%s” shows on all screens. Choose it in the list of layers to change it."), title);
}

void vfd_editor_paint(VfdEditor *self, const VfdPatch *mask, gboolean lit)
{
    VfdScreen *screen = vfd_editor_edit_screen(self);
    const VfdLayer *current = vfd_editor_get_layer(self);
    /* If the current layer is a drawing that erases, inverts or has a condition, the tools shape
     * just that one. */
    const gboolean shapes_mask =
        is_drawable(current) && !takes_drawing(self, current, VFD_BLEND_LIGHT);
    if (is_drawable(current))
        vfd_layer_stamp(vfd_screen_edit_layer(screen, self->history.now.layer), mask,
                        lit ? VFD_BLEND_LIGHT : VFD_BLEND_ERASE);
    if (shapes_mask)
        return;

    /* Take back what was drawn there before covering anything up, and spare what may not be
     * changed. */
    g_auto(VfdPatch) rest = copy_mask(mask);
    keep_unfinished(self, &rest, lit);
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (!layer->hidden && !vfd_editor_may_change(self, layer)) {
            if (!lit && !layer->locked && touches(self, layer, mask))
                refuse_shared(self, layer);
            g_auto(VfdPatch) spared = vfd_layer_render(layer, &self->context);
            subtract(&rest, &spared);
        } else if (takes_drawing(self, layer, lit ? VFD_BLEND_ERASE : VFD_BLEND_LIGHT) &&
                   touches(self, layer, &rest)) {
            vfd_layer_stamp(vfd_screen_edit_layer(screen, i), &rest, VFD_BLEND_ERASE);
        }
    }
    keep_unfinished(self, &rest, lit);
    spare_live_layers(self, &rest, mask, lit);
    if (vfd_rect_is_empty(vfd_patch_ink(&rest)))
        return;
    VfdLayer *cover = find_cover(self, screen, &rest, lit ? VFD_BLEND_LIGHT : VFD_BLEND_ERASE);
    if (cover != NULL)
        vfd_layer_stamp(cover, &rest, VFD_BLEND_LIGHT);
}
