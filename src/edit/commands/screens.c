#include "edit/commands/screens.h"

#include <glib/gi18n.h>

#include "edit/commands/clipboard.h"
#include "edit/commands/select.h"
#include "edit/font-import.h"
#include "layout/shared-layers.h"

static void commit_on_screens(VfdEditor *editor, int first, int count)
{
    vfd_editor_enter_screen(editor, first);
    vfd_selection_get_state(vfd_editor_get_selection(editor))->screens =
        vfd_index_set_range(first, first + count - 1);
    vfd_editor_commit(editor, NULL);
}

int vfd_count_room_for_screens(const VfdEditor *editor)
{
    return VFD_MAX_SCREENS - vfd_layout_screen_count(vfd_editor_get_layout(editor));
}

gboolean vfd_is_layout_blank(const VfdEditor *editor)
{
    g_autoptr(VfdLayout) blank = vfd_layout_new_blank(vfd_editor_get_model(editor));
    return vfd_layout_equal(blank, vfd_editor_get_layout(editor));
}

/* Returns a new array of the other layout's shared layers that this one lacks. */
static GPtrArray *list_foreign_layers(const VfdLayout *layout, const VfdLayout *from)
{
    GPtrArray *layers = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_layer_unref);
    for (guint i = 0; i < from->shared_layers->len; i++) {
        VfdLayer *layer = from->shared_layers->pdata[i];
        if (!g_ptr_array_find_with_equal_func(layout->shared_layers, layer,
                                              (GEqualFunc)vfd_layer_equal, NULL))
            g_ptr_array_add(layers, vfd_layer_ref_unshared(layer));
    }
    return layers;
}

/* Returns a new array of the other layout's screens, each with those layers as its own; NULL if one
 * has no room for them. */
static GPtrArray *adopt_screens(const VfdLayout *from, const GPtrArray *layers)
{
    g_autoptr(GPtrArray) screens = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_screen_unref);
    for (guint i = 0; i < from->screens->len; i++) {
        VfdScreen *screen = vfd_screen_ref(from->screens->pdata[i]);
        for (guint j = 0; !screen->hides_shared_layers && j < layers->len; j++)
            g_ptr_array_add(vfd_screen_edit(&screen)->layers, vfd_layer_ref(layers->pdata[j]));
        g_ptr_array_add(screens, screen);
        if (vfd_screen_layer_count(screen) > VFD_MAX_LAYERS)
            return NULL;
    }
    return g_steal_pointer(&screens);
}

static void insert_screens(VfdEditor *editor, const VfdLayout *other, gboolean replaces)
{
    const int count = vfd_layout_screen_count(other);
    if (count > vfd_count_room_for_screens(editor) + replaces) {
        vfd_editor_notice(editor, _("A layout holds at most %d screens."), VFD_MAX_SCREENS);
        return;
    }
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    g_autoptr(VfdLayout) from = vfd_import_fonts(editor, other);
    if (from == NULL)
        return;
    for (guint i = 0; replaces && i < from->shared_layers->len; i++)
        g_ptr_array_add(layout->shared_layers, vfd_layer_ref(from->shared_layers->pdata[i]));
    g_autoptr(GPtrArray) foreign = list_foreign_layers(layout, from);
    g_autoptr(GPtrArray) screens = adopt_screens(from, foreign);
    if (screens == NULL) {
        vfd_editor_roll_back(editor);
        vfd_editor_notice(
            editor, _("A screen holds at most %d layers. Delete some, or use another screen."),
            VFD_MAX_LAYERS);
        return;
    }
    if (replaces)
        g_ptr_array_set_size(layout->screens, 0);
    const int first =
        replaces ? 0 : vfd_index_set_last(vfd_editor_get_selected_screens(editor)) + 1;
    for (int i = 0; i < count; i++)
        g_ptr_array_insert(layout->screens, first + i, vfd_screen_ref(screens->pdata[i]));
    vfd_import_user_glyphs(editor, from);
    commit_on_screens(editor, first, count);
}

void vfd_command_insert_screens(VfdEditor *editor, const VfdLayout *from)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    insert_screens(editor, from, vfd_is_layout_blank(editor));
}

void vfd_command_append_screens(VfdEditor *editor, const VfdLayout *from)
{
    g_autoptr(VfdLayout) dimmed = vfd_layout_ref((VfdLayout *)from);
    for (int i = 0; i < vfd_layout_screen_count(from); i++) {
        VfdScreen *screen = vfd_layout_edit_screen(vfd_layout_edit(&dimmed), i);
        screen->brightness =
            vfd_editor_get_screen(editor)->brightness > 0
                ? MIN(screen->brightness, vfd_editor_get_screen(editor)->brightness)
                : screen->brightness;
    }
    vfd_command_select_screen(editor, vfd_layout_screen_count(vfd_editor_get_layout(editor)) - 1);
    vfd_command_insert_screens(editor, dimmed);
}

void vfd_command_duplicate_screens(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_MARQUEE);
    g_autoptr(VfdLayout) copies = vfd_list_selected_screens(editor);
    VfdSelectionState *selection = vfd_selection_get_state(vfd_editor_get_selection(editor));
    const VfdSelectionState before = *selection;
    insert_screens(editor, copies, FALSE);

    /* The next frame of an animation is usually made by moving the same layers a little further. */
    if (vfd_layout_screen_count(copies) == 1) {
        selection->layer = before.layer;
        selection->layers = before.layers;
        vfd_editor_commit(editor, NULL);
    }
}

void vfd_command_add_screen(VfdEditor *editor)
{
    g_autoptr(VfdLayout) blank = vfd_layout_new_blank(vfd_editor_get_model(editor));
    VfdScreen *screen = vfd_layout_edit_screen(blank, 0);
    /* A screen that shows on a change is brief, which would not suit an ordinary one. */
    if (vfd_condition_find_change(vfd_editor_get_screen(editor)->condition) == NULL)
        screen->timing.duration = vfd_editor_get_screen(editor)->timing.duration;
    screen->timing.transition = vfd_editor_get_screen(editor)->timing.transition;
    screen->clock.twelve_hours = vfd_editor_get_screen(editor)->clock.twelve_hours;
    screen->brightness = vfd_editor_get_screen(editor)->brightness;
    insert_screens(editor, blank, FALSE);
}

void vfd_command_delete_screens(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    GPtrArray *screens = vfd_editor_edit_layout(editor)->screens;
    int first = 0;
    for (int i = (int)screens->len - 1; i >= 0; i--) {
        if (vfd_index_set_has(vfd_editor_get_selected_screens(editor), i))
            g_ptr_array_remove_index(screens, first = i);
    }
    if (screens->len == 0) {
        g_autoptr(VfdLayout) blank = vfd_layout_new_blank(vfd_editor_get_model(editor));
        g_ptr_array_add(screens, vfd_screen_ref(blank->screens->pdata[0]));
    }
    commit_on_screens(editor, MIN(first, (int)screens->len - 1), 1);
}

void vfd_command_move_screens(VfdEditor *editor, int gap)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    GPtrArray *screens = vfd_editor_edit_layout(editor)->screens;
    VfdSelectionState *selection = vfd_selection_get_state(vfd_editor_get_selection(editor));
    vfd_index_set_move_items(&selection->screens, screens, gap, &selection->screen);
    vfd_editor_commit(editor, NULL);
}

void vfd_command_adopt_model(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    vfd_layout_set_model(vfd_editor_edit_layout(editor), vfd_editor_get_model(editor));
    vfd_editor_commit(editor, NULL);
}
