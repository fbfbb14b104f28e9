#include "edit/commands/select.h"

#include "edit/targets.h"
#include "edit/view.h"
#include "layers/geometry.h"
#include "layers/text.h"

void vfd_command_select_screens(VfdEditor *editor, const VfdIndexSet *screens, int current)
{
    const VfdIndexSet copy = *screens; /* first, since it may be the selection's own */
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    vfd_editor_stop_merging(editor);
    VfdSelectionState *selection = vfd_selection_get_state(vfd_editor_get_selection(editor));
    selection->screens = copy;
    vfd_index_set_put(&selection->screens, current, TRUE);
    vfd_editor_enter_screen(editor, current);
    vfd_editor_commit(editor, NULL);
}

void vfd_command_select_screen(VfdEditor *editor, int index)
{
    vfd_command_select_screens(editor, &(VfdIndexSet){0}, index);
}

void vfd_command_select_layers(VfdEditor *editor, const VfdIndexSet *layers)
{
    const VfdIndexSet copy = *layers; /* first, since it may be the selection's own */
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    vfd_selection_set_layers(vfd_editor_get_selection(editor), copy);
    vfd_editor_stop_merging(editor);
    vfd_editor_commit(editor, NULL);
}

void vfd_command_select_layer(VfdEditor *editor, int index)
{
    const VfdIndexSet one = vfd_index_set_of(index);
    vfd_command_select_layers(editor, &one);
}

void vfd_command_select_all(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    VfdIndexSet layers =
        vfd_targets_find_free(editor, vfd_screen_layer_count(vfd_editor_get_screen(editor)));
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_index_set_put(&layers, i,
                          !vfd_rect_is_empty(vfd_layer_get_bounds(
                              vfd_screen_layer(vfd_editor_get_screen(editor), i),
                              vfd_editor_borrow_context(editor))));
    vfd_command_select_layers(editor, &layers);
}

void vfd_command_set_marquee(VfdEditor *editor, VfdRect area)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    vfd_selection_set_layers(vfd_editor_get_selection(editor), (VfdIndexSet){0});
    vfd_selection_get_marquee(vfd_editor_get_selection(editor))->area = area;
    vfd_editor_commit(editor, NULL);
}

static int find_text_at(VfdEditor *editor, VfdPoint point)
{
    const VfdScreen *screen = vfd_editor_get_screen(editor);
    for (int i = vfd_screen_layer_count(screen) - 1; i >= 0; i--) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (vfd_layer_get_text(layer) != NULL && vfd_view_shows_layer(editor, i) &&
            !layer->locked &&
            vfd_rect_contains(vfd_layer_get_bounds(layer, vfd_editor_borrow_context(editor)),
                              point))
            return i;
    }
    return -1;
}

gboolean vfd_command_select_text_at(VfdEditor *editor, VfdPoint point)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    if (find_text_at(editor, point) < 0)
        return FALSE;
    vfd_editor_take_back_click(editor);
    vfd_command_select_layer(editor, find_text_at(editor, point));
    return TRUE;
}
