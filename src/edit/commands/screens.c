/* What belongs to the whole layout: its screens, how they play, and its glyphs. */

#include "edit/editor-private.h"
#include "layout/shared-layers.h"

#include <glib/gi18n.h>

enum {
    VOLUME_DURATION = 2000 /* milliseconds */
};

VfdLayout *vfd_editor_begin_layout(VfdEditor *self)
{
    vfd_editor_release(self);
    vfd_editor_remove_marquee(self);
    vfd_editor_store_screen(self);
    return vfd_layout_edit(&self->history.now.layout);
}

void vfd_editor_enter_screen(VfdEditor *self, int index)
{
    VfdHistoryEntry *now = &self->history.now;
    now->screen = index;
    now->glyph = (VfdEditedGlyph){0};
    vfd_editor_load_screen(self);
    now->layer = MAX(vfd_screen_own_layer_count(self->screen),
                     MIN(vfd_screen_layer_count(self->screen), 1)) -
                 1;
    now->selected_layers = (VfdIndexSet){0};
}

static void commit_on_screens(VfdEditor *self, int first, int count)
{
    vfd_editor_enter_screen(self, first);
    self->selected_screens = vfd_index_set_range(first, first + count - 1);
    vfd_editor_commit(self, NULL);
}

int vfd_editor_get_screen_index(const VfdEditor *self)
{
    return self->history.now.screen;
}

const VfdIndexSet *vfd_editor_get_selected_screens(const VfdEditor *self)
{
    return &self->selected_screens;
}

void vfd_editor_select_screens(VfdEditor *self, const VfdIndexSet *screens, int current)
{
    vfd_editor_release(self);
    vfd_editor_remove_marquee(self);
    vfd_editor_stop_merging(self);
    self->selected_screens = *screens;
    vfd_index_set_put(&self->selected_screens, current, TRUE);
    vfd_editor_enter_screen(self, current);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_select_screen(VfdEditor *self, int index)
{
    vfd_editor_select_screens(self, &(VfdIndexSet){0}, index);
}

int vfd_editor_room_for_screens(const VfdEditor *self)
{
    return VFD_MAX_SCREENS - vfd_layout_screen_count(vfd_editor_get_layout(self));
}

gboolean vfd_editor_is_blank(const VfdEditor *self)
{
    g_autoptr(VfdLayout) blank = vfd_layout_new_blank(self->display_model);
    return vfd_layout_equal(blank, self->history.committed.layout);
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

static void insert_screens(VfdEditor *self, const VfdLayout *other, gboolean replaces)
{
    const int count = vfd_layout_screen_count(other);
    if (count > vfd_editor_room_for_screens(self) + replaces) {
        vfd_editor_refuse(self, _("A layout holds at most %d screens."), VFD_MAX_SCREENS);
        return;
    }
    VfdLayout *layout = vfd_editor_begin_layout(self);
    g_autoptr(VfdLayout) from = vfd_editor_take_fonts(self, other);
    if (from == NULL)
        return;
    for (guint i = 0; replaces && i < from->shared_layers->len; i++)
        g_ptr_array_add(layout->shared_layers, vfd_layer_ref(from->shared_layers->pdata[i]));
    g_autoptr(GPtrArray) foreign = list_foreign_layers(layout, from);
    g_autoptr(GPtrArray) screens = adopt_screens(from, foreign);
    if (screens == NULL) {
        vfd_editor_roll_back(self);
        vfd_editor_refuse(
            self, _("A screen holds at most %d layers. Delete some, or use another screen."),
            VFD_MAX_LAYERS);
        return;
    }
    if (replaces)
        g_ptr_array_set_size(layout->screens, 0);
    const int first = replaces ? 0 : vfd_index_set_last(&self->selected_screens) + 1;
    for (int i = 0; i < count; i++)
        g_ptr_array_insert(layout->screens, first + i, vfd_screen_ref(screens->pdata[i]));
    vfd_editor_take_glyphs(self, from);
    commit_on_screens(self, first, count);
}

void vfd_editor_insert_screens(VfdEditor *self, const VfdLayout *from)
{
    vfd_editor_release(self);
    insert_screens(self, from, vfd_editor_is_blank(self));
}

void vfd_editor_append_screens(VfdEditor *self, const VfdLayout *from)
{
    g_autoptr(VfdLayout) dimmed = vfd_layout_ref((VfdLayout *)from);
    for (int i = 0; i < vfd_layout_screen_count(from); i++) {
        VfdScreen *screen = vfd_layout_edit_screen(vfd_layout_edit(&dimmed), i);
        screen->brightness = self->screen->brightness > 0
                                 ? MIN(screen->brightness, self->screen->brightness)
                                 : screen->brightness;
    }
    vfd_editor_select_screen(self, vfd_layout_screen_count(vfd_editor_get_layout(self)) - 1);
    vfd_editor_insert_screens(self, dimmed);
}

void vfd_editor_duplicate_screens(VfdEditor *self)
{
    vfd_editor_release(self);
    g_autoptr(VfdLayout) copies = vfd_editor_list_selected_screens(self);
    const VfdHistoryEntry before = self->history.now;
    insert_screens(self, copies, FALSE);

    /* The next frame of an animation is usually made by moving the same layers a little further. */
    if (vfd_layout_screen_count(copies) == 1) {
        self->history.now.layer = before.layer;
        self->history.now.selected_layers = before.selected_layers;
        vfd_editor_commit(self, NULL);
    }
}

void vfd_editor_add_screen(VfdEditor *self)
{
    g_autoptr(VfdLayout) blank = vfd_layout_new_blank(self->display_model);
    VfdScreen *screen = vfd_layout_edit_screen(blank, 0);
    if (self->screen->condition.kind !=
        VFD_CONDITION_CHANGED) /* whose duration is that of a notice */
        screen->timing.duration = self->screen->timing.duration;
    screen->timing.transition = self->screen->timing.transition;
    screen->clock.twelve_hours = self->screen->clock.twelve_hours;
    screen->brightness = vfd_editor_get_screen(self)->brightness;
    insert_screens(self, blank, FALSE);
}

void vfd_editor_delete_screens(VfdEditor *self)
{
    GPtrArray *screens = vfd_editor_begin_layout(self)->screens;
    int first = 0;
    for (int i = (int)screens->len - 1; i >= 0; i--) {
        if (vfd_index_set_has(&self->selected_screens, i))
            g_ptr_array_remove_index(screens, first = i);
    }
    if (screens->len == 0) {
        g_autoptr(VfdLayout) blank = vfd_layout_new_blank(self->display_model);
        g_ptr_array_add(screens, vfd_screen_ref(blank->screens->pdata[0]));
    }
    commit_on_screens(self, MIN(first, (int)screens->len - 1), 1);
}

void vfd_editor_move_screens(VfdEditor *self, int gap)
{
    GPtrArray *screens = vfd_editor_begin_layout(self)->screens;
    vfd_index_set_move_items(&self->selected_screens, screens, gap, &self->history.now.screen);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_timing(VfdEditor *self, VfdTiming timing)
{
    VfdLayout *layout = vfd_editor_begin_layout(self);
    const gboolean is_new_duration = self->screen->timing.duration != timing.duration;
    for (int i = -1; vfd_index_set_next(&self->selected_screens, &i);) {
        VfdScreen *screen = vfd_layout_edit_screen(layout, i);
        if (is_new_duration)
            screen->timing.duration = timing.duration;
        screen->timing.transition = is_new_duration && i != self->history.now.screen
                                        ? screen->timing.transition
                                        : timing.transition;
    }
    vfd_editor_commit(self, is_new_duration ? "duration" : NULL);
}

void vfd_editor_copy_timing_to_all(VfdEditor *self)
{
    const VfdTiming timing = vfd_editor_get_screen(self)->timing;
    VfdLayout *layout = vfd_editor_begin_layout(self);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        vfd_layout_edit_screen(layout, i)->timing = timing;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_screen_condition(VfdEditor *self, const VfdCondition *condition,
                                     gboolean has_priority)
{
    const VfdCondition copy = *condition; /* first, since it may be a screen's own */
    if (!vfd_editor_check_condition(self, &copy))
        return;
    VfdLayout *layout = vfd_editor_begin_layout(self);
    for (int i = -1; vfd_index_set_next(&self->selected_screens, &i);) {
        VfdScreen *screen = vfd_layout_edit_screen(layout, i);
        /* A volume bar should be brief, unless the user has said how long it lasts. */
        if (copy.kind == VFD_CONDITION_CHANGED &&
            vfd_field_is_from(copy.field, VFD_SOURCE_VOLUME) &&
            !vfd_condition_equal(&copy, &screen->condition) &&
            screen->timing.duration == VFD_DEFAULT_DURATION)
            screen->timing.duration = VOLUME_DURATION;
        screen->condition = copy;
        screen->has_priority = has_priority && vfd_condition_is_set(&copy);
    }
    vfd_editor_commit(self, "screen condition");
}

void vfd_editor_set_waits_for_text(VfdEditor *self, gboolean waits)
{
    VfdLayout *layout = vfd_editor_begin_layout(self);
    for (int i = -1; vfd_index_set_next(&self->selected_screens, &i);)
        vfd_layout_edit_screen(layout, i)->timing.waits_for_text = waits;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_shows_shared_layers(VfdEditor *self, gboolean shows)
{
    VfdLayout *layout = vfd_editor_begin_layout(self);
    for (int i = -1; vfd_index_set_next(&self->selected_screens, &i);)
        vfd_layout_edit_screen(layout, i)->hides_shared_layers = !shows;
    vfd_editor_enter_screen(self, self->history.now.screen);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_copy_brightness_to_all(VfdEditor *self)
{
    VfdLayout *layout = vfd_editor_begin_layout(self);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        vfd_layout_edit_screen(layout, i)->brightness = self->screen->brightness;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_copy_clock_hours_to_all(VfdEditor *self)
{
    VfdLayout *layout = vfd_editor_begin_layout(self);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        vfd_layout_edit_screen(layout, i)->clock.twelve_hours = self->screen->clock.twelve_hours;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_protection(VfdEditor *self, VfdScreenProtection protection)
{
    vfd_editor_begin_layout(self)->protection = protection;
    vfd_editor_commit(self, "protection");
}

void vfd_editor_set_glyph(VfdEditor *self, int index, VfdGlyphDots dots)
{
    vfd_editor_begin_layout(self)->glyphs.dots[index] = dots;
    vfd_editor_commit(self, NULL);
}
