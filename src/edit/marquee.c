/* The marquee lifts the dots of drawings, and carries the other layers that lie wholly within it.
 */

#include "edit/editor-private.h"
#include "layers/animation.h"

#include <glib/gi18n.h>

VfdRect vfd_editor_get_marquee(const VfdEditor *self)
{
    return self->marquee;
}

void vfd_editor_set_marquee(VfdEditor *self, VfdRect area)
{
    vfd_editor_release(self);
    vfd_editor_set_selection(self, (VfdIndexSet){0});
    self->marquee = area;
    vfd_editor_commit(self, NULL);
}

/* A text counts by the letters that show, since its box has blank margins. */
static gboolean is_carried(VfdEditor *self, const VfdLayer *layer)
{
    const VfdRect ink =
        vfd_layer_get_text(layer) != NULL ? vfd_layer_get_ink(layer, &self->context) : (VfdRect){0};
    const VfdRect box = vfd_rect_is_empty(ink) ? vfd_layer_get_bounds(layer, &self->context) : ink;
    const VfdRect shown = vfd_rect_intersect(box, vfd_model_area(self->model));
    return vfd_rect_covers(self->marquee, vfd_rect_is_empty(shown) ? box : shown);
}

static VfdLayer *copy_contents(VfdEditor *self, const VfdLayer *layer)
{
    if (!vfd_editor_may_change(self, layer))
        return NULL;
    if (!vfd_layer_is_drawing(layer))
        return is_carried(self, layer) ? vfd_layer_copy(layer) : NULL;
    g_auto(VfdPatch) dots = vfd_patch_crop(&(VfdPatch){layer->at, layer->dots}, self->marquee);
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

GPtrArray *vfd_editor_copy_marquee(VfdEditor *self)
{
    const VfdScreen *screen = vfd_editor_get_screen(self);
    GPtrArray *contents = g_ptr_array_new_with_free_func(free_if_any);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        if (self->floating == NULL)
            g_ptr_array_add(contents, copy_contents(self, vfd_screen_layer(screen, i)));
        else
            g_ptr_array_add(contents, self->floating->pdata[i] != NULL
                                          ? vfd_layer_copy(self->floating->pdata[i])
                                          : NULL);
    }
    return contents;
}

/* The marquee looks as if it held the part of a text that it cuts, so the user is told. */
static void warn_of_cut_layer(VfdEditor *self)
{
    const VfdScreen *screen = vfd_editor_get_screen(self);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (self->floating->pdata[i] == NULL && vfd_editor_may_change(self, layer) &&
            vfd_rect_overlaps(vfd_layer_get_ink(layer, &self->context), self->marquee)) {
            g_autofree char *title = vfd_layer_title(layer);
            vfd_editor_refuse(self, _("“%s” stays as it is, since it is only partly selected."),
                              title);
            return;
        }
    }
}

void vfd_editor_lift_marquee(VfdEditor *self)
{
    if (self->floating != NULL)
        return;
    self->floating = vfd_editor_copy_marquee(self);
    warn_of_cut_layer(self);
    VfdScreen *screen = vfd_editor_edit_screen(self);
    for (int i = 0; i < (int)self->floating->len; i++) {
        const VfdLayer *part = self->floating->pdata[i];
        if (vfd_layer_is_drawing(part))
            vfd_layer_stamp(vfd_screen_edit_layer(screen, i), &(VfdPatch){part->at, part->dots},
                            VFD_BLEND_ERASE);
    }
    self->beneath = vfd_screen_ref(screen);
}

void vfd_editor_drop_marquee(VfdEditor *self)
{
    VfdScreen *screen = vfd_editor_edit_screen(self);
    for (int i = 0; i < (int)self->floating->len; i++) {
        const VfdLayer *part = self->floating->pdata[i];
        if (part == NULL)
            continue;
        const gboolean is_drawing = vfd_layer_is_drawing(part);
        VfdLayer *layer = vfd_layer_copy(is_drawing ? vfd_screen_layer(self->beneath, i) : part);
        if (is_drawing)
            vfd_layer_stamp(layer, &(VfdPatch){part->at, part->dots}, VFD_BLEND_LIGHT);
        vfd_layer_unref(screen->layers->pdata[i]);
        screen->layers->pdata[i] = layer;
    }
}

void vfd_editor_anchor_marquee(VfdEditor *self)
{
    g_clear_pointer(&self->floating, g_ptr_array_unref);
    g_clear_pointer(&self->beneath, vfd_screen_unref);
}

void vfd_editor_remove_marquee(VfdEditor *self)
{
    vfd_editor_anchor_marquee(self);
    self->marquee = (VfdRect){0};
}

void vfd_editor_move_marquee(VfdEditor *self, VfdPoint by)
{
    vfd_editor_lift_marquee(self);
    for (guint i = 0; i < self->floating->len; i++) {
        if (self->floating->pdata[i] != NULL)
            vfd_layer_move(self->floating->pdata[i], by);
    }
    self->marquee.x += by.x;
    self->marquee.y += by.y;
    vfd_editor_drop_marquee(self);
}
