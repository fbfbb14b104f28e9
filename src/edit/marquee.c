#include "edit/marquee.h"

#include <glib/gi18n.h>

#include "edit/targets.h"
#include "layers/animation.h"
#include "layers/geometry.h"
#include "layers/text.h"

static VfdMarquee *get_marquee(const VfdEditor *editor)
{
    return vfd_selection_get_marquee(vfd_editor_get_selection(editor));
}

/* A text counts by the letters that show, since its box has blank margins. */
static gboolean is_carried(VfdEditor *editor, const VfdLayer *layer)
{
    const VfdRect ink = vfd_layer_get_text(layer) != NULL
                            ? vfd_layer_get_ink(layer, vfd_editor_borrow_context(editor))
                            : (VfdRect){0};
    const VfdRect box = vfd_rect_is_empty(ink)
                            ? vfd_layer_get_bounds(layer, vfd_editor_borrow_context(editor))
                            : ink;
    const VfdRect shown =
        vfd_rect_intersect(box, vfd_model_area(vfd_editor_get_canvas_model(editor)));
    return vfd_rect_covers(vfd_editor_get_marquee(editor), vfd_rect_is_empty(shown) ? box : shown);
}

static VfdLayer *copy_contents(VfdEditor *editor, const VfdLayer *layer)
{
    if (!vfd_targets_may_change(editor, layer))
        return NULL;
    if (!vfd_layer_is_drawing(layer))
        return is_carried(editor, layer) ? vfd_layer_copy(layer) : NULL;
    g_auto(VfdPatch) dots =
        vfd_patch_crop(&(VfdPatch){layer->at, layer->dots}, vfd_editor_get_marquee(editor));
    VfdLayer *part = vfd_layer_copy(layer);
    vfd_animation_drop(part);
    vfd_layer_set_pixels(part, &dots);
    return part;
}

static void free_if_any(gpointer layer)
{
    if (layer != NULL)
        vfd_layer_unref(layer);
}

GPtrArray *vfd_marquee_copy(VfdEditor *editor)
{
    VfdMarquee *marquee = get_marquee(editor);
    const VfdScreen *screen = vfd_editor_get_screen(editor);
    GPtrArray *contents = g_ptr_array_new_with_free_func(free_if_any);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        if (marquee->floating == NULL)
            g_ptr_array_add(contents, copy_contents(editor, vfd_screen_layer(screen, i)));
        else
            g_ptr_array_add(contents, marquee->floating->pdata[i] != NULL
                                          ? vfd_layer_copy(marquee->floating->pdata[i])
                                          : NULL);
    }
    return contents;
}

/* The marquee looks as if it held the part of a text that it cuts, so the user is told. */
static void warn_of_cut_layer(VfdEditor *editor)
{
    VfdMarquee *marquee = get_marquee(editor);
    const VfdScreen *screen = vfd_editor_get_screen(editor);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (marquee->floating->pdata[i] == NULL && vfd_targets_may_change(editor, layer) &&
            vfd_rect_overlaps(vfd_layer_get_ink(layer, vfd_editor_borrow_context(editor)),
                              vfd_editor_get_marquee(editor))) {
            g_autofree char *title = vfd_layer_title(layer);
            vfd_editor_notice(editor, _("“%s” stays as it is, since it is only partly selected."),
                              title);
            return;
        }
    }
}

GPtrArray *vfd_marquee_lift(VfdEditor *editor)
{
    VfdMarquee *marquee = get_marquee(editor);
    if (marquee->floating != NULL)
        return marquee->floating;
    marquee->floating = vfd_marquee_copy(editor);
    warn_of_cut_layer(editor);
    VfdScreen *screen = vfd_editor_edit_screen(editor);
    for (int i = 0; i < (int)marquee->floating->len; i++) {
        const VfdLayer *part = marquee->floating->pdata[i];
        if (vfd_layer_is_drawing(part))
            vfd_layer_stamp(vfd_screen_edit_layer(screen, i), &(VfdPatch){part->at, part->dots},
                            VFD_BLEND_ERASE);
    }
    marquee->beneath = vfd_screen_ref(screen);
    return marquee->floating;
}

void vfd_marquee_drop(VfdEditor *editor)
{
    VfdMarquee *marquee = get_marquee(editor);
    VfdScreen *screen = vfd_editor_edit_screen(editor);
    for (int i = 0; i < (int)marquee->floating->len; i++) {
        const VfdLayer *part = marquee->floating->pdata[i];
        if (part == NULL)
            continue;
        const gboolean is_drawing = vfd_layer_is_drawing(part);
        VfdLayer *layer = vfd_layer_copy(is_drawing ? vfd_screen_layer(marquee->beneath, i) : part);
        if (is_drawing)
            vfd_layer_stamp(layer, &(VfdPatch){part->at, part->dots}, VFD_BLEND_LIGHT);
        vfd_layer_unref(screen->layers->pdata[i]);
        screen->layers->pdata[i] = layer;
    }
}

void vfd_marquee_move(VfdEditor *editor, VfdPoint by)
{
    VfdMarquee *marquee = get_marquee(editor);
    vfd_marquee_lift(editor);
    for (guint i = 0; i < marquee->floating->len; i++) {
        if (marquee->floating->pdata[i] != NULL)
            vfd_layer_move(marquee->floating->pdata[i], by);
    }
    marquee->area.x += by.x;
    marquee->area.y += by.y;
    vfd_marquee_drop(editor);
}
