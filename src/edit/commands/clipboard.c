/* Copying and pasting. What is copied is a layout, so that it is checked like a file on its way in.
 */

#include "edit/editor-private.h"

#include "compose/compose.h"
#include "edit/font-binding.h"
#include "layout/shared-layers.h"

void vfd_clip_clear(VfdClip *clip)
{
    g_clear_pointer(&clip->layout, vfd_layout_unref);
    g_clear_pointer(&clip->picture, vfd_bitmap_unref);
}

static VfdLayout *new_layout(const VfdEditor *self)
{
    VfdLayout *layout = vfd_layout_new(self->display_model->id);
    layout->glyphs = vfd_editor_get_layout(self)->glyphs;
    return layout;
}

static void add_unless_empty(VfdEditor *self, VfdScreen *screen, VfdLayer *layer)
{
    if (layer != NULL && (layer->animation != NULL ||
                          !vfd_rect_is_empty(vfd_layer_get_bounds(layer, &self->context))))
        g_ptr_array_add(screen->layers, vfd_layer_ref_unshared(layer));
}

VfdClip vfd_editor_copy_layers(VfdEditor *self)
{
    vfd_editor_release(self);
    g_autoptr(VfdScreen) screen = vfd_screen_new();
    VfdRect area = self->marquee;
    if (!vfd_rect_is_empty(area)) {
        g_autoptr(GPtrArray) contents = vfd_editor_copy_marquee(self);
        for (guint i = 0; i < contents->len; i++)
            add_unless_empty(self, screen, contents->pdata[i]);
    } else {
        const VfdIndexSet targets = vfd_editor_take_picture_targets(self);
        for (int i = -1; vfd_index_set_next(&targets, &i);)
            add_unless_empty(self, screen, vfd_editor_get_screen(self)->layers->pdata[i]);
        area =
            vfd_rect_intersect(vfd_editor_get_selection_bounds(self), vfd_model_area(self->model));
    }

    VfdComposeContext real = vfd_compose_context_without_samples(self->context);
    VfdClip clip = {
        .picture = vfd_compose_area(
            screen, vfd_rect_is_empty(area) ? vfd_model_area(self->model) : area, &real)};
    if (vfd_screen_layer_count(screen) > 0) {
        clip.layout = new_layout(self);
        g_ptr_array_add(clip.layout->screens, g_steal_pointer(&screen));
        vfd_layout_collect_fonts(clip.layout);
    }
    return clip;
}

VfdLayout *vfd_editor_list_selected_screens(const VfdEditor *self)
{
    const VfdLayout *whole = vfd_editor_get_layout(self);
    VfdLayout *layout = new_layout(self);
    for (guint i = 0; i < whole->shared_layers->len; i++)
        g_ptr_array_add(layout->shared_layers, vfd_layer_ref(whole->shared_layers->pdata[i]));
    for (int i = -1; vfd_index_set_next(&self->selected_screens, &i);)
        g_ptr_array_add(layout->screens, vfd_screen_ref(whole->screens->pdata[i]));
    vfd_layout_collect_fonts(layout);
    return layout;
}

VfdClip vfd_editor_copy_screens(VfdEditor *self)
{
    vfd_editor_release(self);
    const VfdFrame frame = vfd_editor_compose_real_frame(self);
    return (VfdClip){vfd_editor_list_selected_screens(self), vfd_frame_to_bitmap(&frame)};
}

void vfd_editor_take_glyphs(VfdEditor *self, const VfdLayout *from)
{
    VfdGlyphs *glyphs = &vfd_layout_edit(&self->history.now.layout)->glyphs;
    for (int i = 0; i < VFD_MAX_GLYPHS; i++) {
        if (glyphs->dots[i] == 0)
            glyphs->dots[i] = from->glyphs.dots[i];
    }
}

VfdLayout *vfd_editor_take_fonts(VfdEditor *self, const VfdLayout *from)
{
    VfdLayout *bound = vfd_layout_take_fonts(vfd_layout_edit(&self->history.now.layout), from);
    if (bound == NULL) {
        vfd_editor_roll_back(self);
        vfd_editor_refuse_fonts(self);
    }
    return bound;
}

void vfd_editor_paste_layers(VfdEditor *self, const VfdLayout *from)
{
    const int count = vfd_screen_layer_count(vfd_layout_screen(from, 0));
    vfd_editor_release(self);
    if (count == 0 || !vfd_editor_check_room(self, count))
        return;
    /* In a glyph all becomes dots, so no font is needed. */
    g_autoptr(VfdLayout) bound = self->history.now.glyph.is_set ? vfd_layout_ref((VfdLayout *)from)
                                                                : vfd_editor_take_fonts(self, from);
    if (bound == NULL)
        return;
    const GPtrArray *layers = vfd_layout_screen(bound, 0)->layers;
    const int first = vfd_screen_own_layer_count(vfd_editor_begin_edit(self));
    for (int i = 0; i < (int)layers->len; i++)
        vfd_editor_insert_layer(self, first + i, vfd_layer_ref(layers->pdata[i]));
    vfd_editor_take_glyphs(self, from);
    vfd_editor_set_selection(self, vfd_index_set_range(first, first + (int)layers->len - 1));
    vfd_editor_commit(self, NULL);
}
