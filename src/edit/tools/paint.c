#include "edit/tools/paint.h"

#include <glib/gi18n.h>

#include "edit/stack.h"
#include "edit/targets.h"
#include "edit/view.h"
#include "layers/geometry.h"
#include "layers/render.h"
#include "layout/shared-layers.h"

static gboolean is_drawable(const VfdLayer *layer)
{
    return vfd_layer_is_drawing(layer) && !layer->hidden && !layer->locked;
}

static gboolean takes_drawing(const VfdEditor *editor, const VfdLayer *layer, VfdBlend blend)
{
    return is_drawable(layer) && layer->blend == blend && !vfd_layer_is_live(layer) &&
           vfd_targets_may_change(editor, layer);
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

static gboolean touches(VfdEditor *editor, const VfdLayer *layer, const VfdPatch *mask)
{
    if (layer->hidden)
        return FALSE;
    g_auto(VfdPatch) dots = vfd_layer_render(layer, vfd_editor_borrow_context(editor));
    g_auto(VfdPatch) rest = copy_mask(mask);
    subtract(&rest, &dots);
    return !vfd_bitmap_equal(rest.dots, mask->dots);
}

/* Keeps the dots that do not show as wanted yet, on the display or off it. */
static void keep_unfinished(VfdEditor *editor, VfdPatch *mask, gboolean lit)
{
    g_auto(VfdPatch) finished = {mask->at, vfd_view_compose_still(editor, vfd_patch_area(mask))};
    if (!lit)
        vfd_bitmap_invert(finished.dots);
    subtract(mask, &finished);
}

/* Returns a drawing of that blend above every still layer that `mask` touches. If there is none, it
 * is made: an erasure just above those layers, so that it masks no others, and else on top. Only
 * an erasure of a shared layer is shared too. */
static VfdLayer *find_cover(VfdEditor *editor, VfdScreen *screen, const VfdPatch *mask,
                            VfdBlend blend)
{
    int top = vfd_screen_layer_count(screen);
    for (; top > 0; top--) {
        const VfdLayer *layer = vfd_screen_layer(screen, top - 1);
        if (takes_drawing(editor, layer, blend))
            return vfd_screen_edit_layer(screen, top - 1);
        if (!vfd_layer_is_live(layer) && touches(editor, layer, mask))
            break;
    }
    const gboolean is_shared = blend == VFD_BLEND_ERASE && top > vfd_screen_own_layer_count(screen);
    VfdLayer *cover = vfd_stack_insert_drawing(
        editor, blend == VFD_BLEND_ERASE ? top : vfd_screen_own_layer_count(screen), blend);
    if (cover != NULL)
        cover->is_shared = is_shared;
    return cover;
}

/* Takes the places of live layers that the stroke would go against out of `mask`, and says why if
 * the stroke has met their dots. */
static void spare_live_layers(VfdEditor *editor, VfdPatch *mask, const VfdPatch *stroke,
                              gboolean lit)
{
    const VfdScreen *screen = vfd_editor_get_screen(editor);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (!vfd_layer_is_live(layer) || !vfd_view_shows_layer(editor, i) ||
            layer->blend == (lit ? VFD_BLEND_LIGHT : VFD_BLEND_ERASE))
            continue;
        const VfdRect bounds = vfd_layer_get_bounds(layer, vfd_editor_borrow_context(editor));
        vfd_bitmap_blend_rect(
            mask->dots,
            (VfdRect){bounds.x - mask->at.x, bounds.y - mask->at.y, bounds.width, bounds.height},
            VFD_BLEND_ERASE);
        if (touches(editor, layer, stroke)) {
            g_autofree char *title = vfd_layer_title(layer);
            vfd_editor_notice(
                editor,
                _("“%s” changes with time, so it cannot be erased. Edit it, or turn it into pixels first."),
                title);
        }
    }
}

static void refuse_shared(VfdEditor *editor, const VfdLayer *layer)
{
    g_autofree char *title = vfd_layer_title(layer);
    vfd_editor_notice(editor,
                      _("“%s” shows on all screens. Choose it in the list of layers to change it."),
                      title);
}

void vfd_paint(VfdEditor *editor, const VfdPatch *mask, gboolean lit)
{
    VfdScreen *screen = vfd_editor_edit_screen(editor);
    const VfdLayer *current = vfd_editor_get_layer(editor);
    /* If the current layer is a drawing that erases, inverts or has a condition, the tools shape
     * just that one. */
    const gboolean shapes_mask =
        is_drawable(current) && !takes_drawing(editor, current, VFD_BLEND_LIGHT);
    if (is_drawable(current))
        vfd_layer_stamp(vfd_screen_edit_layer(screen, vfd_editor_get_layer_index(editor)), mask,
                        lit ? VFD_BLEND_LIGHT : VFD_BLEND_ERASE);
    if (shapes_mask)
        return;

    /* Take back what was drawn there before covering anything up, and spare what may not be
     * changed. */
    g_auto(VfdPatch) rest = copy_mask(mask);
    keep_unfinished(editor, &rest, lit);
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (!layer->hidden && !vfd_targets_may_change(editor, layer)) {
            if (!lit && !layer->locked && touches(editor, layer, mask))
                refuse_shared(editor, layer);
            g_auto(VfdPatch) spared = vfd_layer_render(layer, vfd_editor_borrow_context(editor));
            subtract(&rest, &spared);
        } else if (takes_drawing(editor, layer, lit ? VFD_BLEND_ERASE : VFD_BLEND_LIGHT) &&
                   touches(editor, layer, &rest)) {
            vfd_layer_stamp(vfd_screen_edit_layer(screen, i), &rest, VFD_BLEND_ERASE);
        }
    }
    keep_unfinished(editor, &rest, lit);
    spare_live_layers(editor, &rest, mask, lit);
    if (vfd_rect_is_empty(vfd_patch_ink(&rest)))
        return;
    VfdLayer *cover = find_cover(editor, screen, &rest, lit ? VFD_BLEND_LIGHT : VFD_BLEND_ERASE);
    if (cover != NULL)
        vfd_layer_stamp(cover, &rest, VFD_BLEND_LIGHT);
}
