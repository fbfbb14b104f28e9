#include "edit/commands/playing.h"

#include <glib/gi18n.h>

#include "edit/targets.h"
#include "fields/condition-syntax.h"

enum {
    VOLUME_DURATION = 2000 /* milliseconds */
};

/* Whether a file could hold the condition. If not, the editor gives a notice. */
static gboolean check_condition(VfdEditor *editor, const VfdCondition *condition)
{
    for (int i = 0; condition != NULL && i < condition->count; i++) {
        const VfdComparison *comparison = &condition->comparisons[i];
        g_autofree char *text = vfd_comparison_format(comparison);
        g_autoptr(VfdCondition) again = vfd_condition_parse(text, NULL);
        if (again != NULL && vfd_comparison_equal(comparison, again->comparisons))
            continue;
        vfd_editor_notice(
            editor, _("A condition cannot use a field named “%s”. Give the field another name."),
            comparison->field);
        return FALSE;
    }
    return TRUE;
}

void vfd_command_set_layer_condition(VfdEditor *editor, const VfdCondition *condition)
{
    g_autoptr(VfdCondition) kept = vfd_condition_ref(condition); /* it may be a layer's own */
    if (!check_condition(editor, kept))
        return;
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    const VfdIndexSet layers = vfd_targets_add_erasures(editor, vfd_targets_take(editor));
    for (int i = -1; vfd_index_set_next(&layers, &i);)
        vfd_condition_replace(&vfd_editor_edit_layer(editor, i)->condition, kept);
    vfd_editor_commit(editor, "layer condition");
}

static gboolean watches_volume(const VfdCondition *condition)
{
    const VfdComparison *change = vfd_condition_find_change(condition);
    return change != NULL && vfd_field_is_from(change->field, VFD_SOURCE_VOLUME);
}

void vfd_command_set_screen_condition(VfdEditor *editor, const VfdCondition *condition,
                                      gboolean has_priority)
{
    g_autoptr(VfdCondition) kept = vfd_condition_ref(condition); /* it may be a screen's own */
    if (!check_condition(editor, kept))
        return;
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    for (int i = -1; vfd_index_set_next(vfd_editor_get_selected_screens(editor), &i);) {
        VfdScreen *screen = vfd_layout_edit_screen(layout, i);
        /* A volume bar should be brief, unless the user has said how long it lasts. */
        if (watches_volume(kept) && !watches_volume(screen->condition) &&
            screen->timing.duration == VFD_DEFAULT_DURATION)
            screen->timing.duration = VOLUME_DURATION;
        vfd_condition_replace(&screen->condition, kept);
        screen->has_priority = has_priority && kept != NULL;
    }
    vfd_editor_commit(editor, "screen condition");
}

void vfd_command_set_timing(VfdEditor *editor, VfdTiming timing)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    const gboolean is_new_duration =
        vfd_editor_get_screen(editor)->timing.duration != timing.duration;
    for (int i = -1; vfd_index_set_next(vfd_editor_get_selected_screens(editor), &i);) {
        VfdScreen *screen = vfd_layout_edit_screen(layout, i);
        if (is_new_duration)
            screen->timing.duration = timing.duration;
        screen->timing.transition = is_new_duration && i != vfd_editor_get_screen_index(editor)
                                        ? screen->timing.transition
                                        : timing.transition;
    }
    vfd_editor_commit(editor, is_new_duration ? "duration" : NULL);
}

void vfd_command_copy_timing_to_all(VfdEditor *editor)
{
    const VfdTiming timing = vfd_editor_get_screen(editor)->timing;
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        vfd_layout_edit_screen(layout, i)->timing = timing;
    vfd_editor_commit(editor, NULL);
}

void vfd_command_set_waits_for_text(VfdEditor *editor, gboolean waits)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    for (int i = -1; vfd_index_set_next(vfd_editor_get_selected_screens(editor), &i);)
        vfd_layout_edit_screen(layout, i)->timing.waits_for_text = waits;
    vfd_editor_commit(editor, NULL);
}

void vfd_command_set_protection(VfdEditor *editor, VfdScreenProtection protection)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    vfd_editor_edit_layout(editor)->protection = protection;
    vfd_editor_commit(editor, "protection");
}
