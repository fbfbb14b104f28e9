#include "edit/commands/clipboard.h"

#include "compose/compose.h"
#include "edit/font-binding.h"
#include "edit/font-import.h"
#include "edit/marquee.h"
#include "edit/stack.h"
#include "edit/targets.h"
#include "edit/view.h"
#include "layers/geometry.h"
#include "layout/shared-layers.h"

void vfd_clip_clear(VfdClip *clip)
{
    g_clear_pointer(&clip->layout, vfd_layout_unref);
    g_clear_pointer(&clip->picture, vfd_bitmap_unref);
}

static VfdLayout *new_layout(const VfdEditor *editor)
{
    VfdLayout *layout = vfd_layout_new(vfd_editor_get_model(editor)->id);
    layout->glyphs = vfd_editor_get_layout(editor)->glyphs;
    return layout;
}

static void add_unless_empty(VfdEditor *editor, VfdScreen *screen, VfdLayer *layer)
{
    if (layer != NULL &&
        (layer->animation != NULL ||
         !vfd_rect_is_empty(vfd_layer_get_bounds(layer, vfd_editor_borrow_context(editor)))))
        g_ptr_array_add(screen->layers, vfd_layer_ref_unshared(layer));
}

VfdClip vfd_command_copy_layers(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    g_autoptr(VfdScreen) screen = vfd_screen_new();
    VfdRect area = vfd_editor_get_marquee(editor);
    if (!vfd_rect_is_empty(area)) {
        g_autoptr(GPtrArray) contents = vfd_marquee_copy(editor);
        for (guint i = 0; i < contents->len; i++)
            add_unless_empty(editor, screen, contents->pdata[i]);
    } else {
        const VfdIndexSet targets = vfd_targets_take_for_picture(editor);
        for (int i = -1; vfd_index_set_next(&targets, &i);)
            add_unless_empty(editor, screen, vfd_editor_get_screen(editor)->layers->pdata[i]);
        area = vfd_rect_intersect(vfd_view_get_selection_bounds(editor),
                                  vfd_model_area(vfd_editor_get_canvas_model(editor)));
    }

    VfdComposeContext real = vfd_compose_context_without_samples(vfd_editor_get_context(editor));
    VfdClip clip = {
        .picture = vfd_compose_area(
            screen,
            vfd_rect_is_empty(area) ? vfd_model_area(vfd_editor_get_canvas_model(editor)) : area,
            &real)};
    if (vfd_screen_layer_count(screen) > 0) {
        clip.layout = new_layout(editor);
        g_ptr_array_add(clip.layout->screens, g_steal_pointer(&screen));
        vfd_layout_collect_fonts(clip.layout);
    }
    return clip;
}

VfdLayout *vfd_list_selected_screens(const VfdEditor *editor)
{
    const VfdLayout *whole = vfd_editor_get_layout(editor);
    VfdLayout *layout = new_layout(editor);
    for (guint i = 0; i < whole->shared_layers->len; i++)
        g_ptr_array_add(layout->shared_layers, vfd_layer_ref(whole->shared_layers->pdata[i]));
    for (int i = -1; vfd_index_set_next(vfd_editor_get_selected_screens(editor), &i);)
        g_ptr_array_add(layout->screens, vfd_screen_ref(whole->screens->pdata[i]));
    vfd_layout_collect_fonts(layout);
    return layout;
}

VfdClip vfd_command_copy_screens(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    const VfdFrame frame = vfd_view_compose_real_frame(editor);
    return (VfdClip){vfd_list_selected_screens(editor), vfd_frame_to_bitmap(&frame)};
}

void vfd_command_paste_layers(VfdEditor *editor, const VfdLayout *from)
{
    const int count = vfd_screen_layer_count(vfd_layout_screen(from, 0));
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    if (count == 0 || !vfd_stack_check_room(editor, count))
        return;
    /* In a glyph every layer becomes dots, so no font is needed. */
    g_autoptr(VfdLayout) bound = !vfd_editor_shows_screen(editor)
                                     ? vfd_layout_ref((VfdLayout *)from)
                                     : vfd_import_fonts(editor, from);
    if (bound == NULL)
        return;
    const GPtrArray *layers = vfd_layout_screen(bound, 0)->layers;
    vfd_selection_anchor_marquee(vfd_editor_get_selection(editor));
    const int first = vfd_screen_own_layer_count(vfd_editor_get_screen(editor));
    for (int i = 0; i < (int)layers->len; i++)
        vfd_stack_insert(editor, first + i, vfd_layer_ref(layers->pdata[i]));
    vfd_import_user_glyphs(editor, from);
    vfd_selection_set_layers(vfd_editor_get_selection(editor),
                             vfd_index_set_range(first, first + (int)layers->len - 1));
    vfd_editor_commit(editor, NULL);
}
