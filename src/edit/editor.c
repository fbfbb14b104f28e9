#include "edit/editor-private.h"

#include <glib/gi18n.h>

#include "compose/compose.h"
#include "compose/conditions.h"
#include "compose/sample-usage.h"
#include "edit/commands/fonts.h"
#include "edit/layer-item.h"
#include "edit/screen-item.h"
#include "layout/shared-layers.h"

G_DEFINE_FINAL_TYPE(VfdEditor, vfd_editor, G_TYPE_OBJECT)

static guint changed_signal, refreshed_signal, refused_signal;

static void vfd_editor_finalize(GObject *object)
{
    VfdEditor *self = VFD_EDITOR(object);
    vfd_editor_remove_marquee(self);
    vfd_history_clear(&self->history);
    vfd_screen_unref(self->screen);
    vfd_screen_unref(self->stored_screen);
    g_object_unref(self->layer_items);
    g_object_unref(self->screen_items);
    G_OBJECT_CLASS(vfd_editor_parent_class)->finalize(object);
}

static void vfd_editor_class_init(VfdEditorClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = vfd_editor_finalize;
    refreshed_signal = g_signal_new("refreshed", VFD_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 0);
    refused_signal = g_signal_new("refused", VFD_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
    changed_signal = g_signal_new("changed", VFD_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void vfd_editor_init(VfdEditor *self)
{
    self->layer_items = g_list_store_new(VFD_TYPE_LAYER_ITEM);
    self->screen_items = g_list_store_new(VFD_TYPE_SCREEN_ITEM);
}

VfdEditor *vfd_editor_new(const VfdModel *model)
{
    VfdEditor *self = g_object_new(VFD_TYPE_EDITOR, NULL);
    g_autoptr(VfdLayout) blank = vfd_layout_new_blank(model);
    self->display_model = model;
    vfd_editor_load(self, blank);
    return self;
}

void vfd_editor_load_screen(VfdEditor *self)
{
    g_clear_pointer(&self->screen, vfd_screen_unref);
    g_clear_pointer(&self->stored_screen, vfd_screen_unref);
    self->model = self->display_model;
    self->screen =
        vfd_editor_is_editing_glyph(self)
            ? vfd_editor_load_glyph(self)
            : vfd_layout_combine_screen(self->history.now.layout, self->history.now.screen);
    self->context.model = self->model;
    self->stored_screen = vfd_screen_ref(self->screen);
}

void vfd_editor_store_screen(VfdEditor *self)
{
    if (self->screen != self->stored_screen && vfd_editor_is_editing_glyph(self)) {
        vfd_editor_store_glyph(self);
    } else if (self->screen != self->stored_screen) {
        vfd_editor_keep_shared_on_top(self);
        vfd_layout_store_screen(vfd_layout_edit(&self->history.now.layout),
                                self->history.now.screen, self->screen);
    }
    vfd_editor_load_screen(self);
}

void vfd_editor_roll_back(VfdEditor *self)
{
    vfd_history_roll_back(&self->history);
    vfd_editor_load_screen(self);
}

/* Returns the current screen with the layers that the canvas shows, free of their conditions. */
static VfdScreen *lift_conditions(VfdEditor *self)
{
    VfdScreen *screen = vfd_screen_ref(self->screen);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        if (vfd_condition_is_set(&vfd_screen_layer(screen, i)->condition) &&
            vfd_editor_shows_layer(self, i))
            vfd_screen_edit_layer(vfd_screen_edit(&screen), i)->condition = (VfdCondition){0};
    }
    return screen;
}

static void compose(VfdEditor *self)
{
    self->context.glyphs = vfd_editor_get_layout(self)->glyphs;
    g_autoptr(VfdScreen) screen = lift_conditions(self);
    self->frame = vfd_compose(screen, self->model, &self->context);
    vfd_layout_find_failing_screens(vfd_editor_get_layout(self), &self->context);
}

VfdFrame vfd_editor_compose_real_frame(const VfdEditor *self)
{
    VfdComposeContext context = vfd_compose_context_without_samples(self->context);
    return vfd_compose_screen(vfd_editor_get_layout(self), self->history.now.screen,
                              self->display_model, &context);
}

VfdFrame vfd_editor_compose_unsampled_frame(VfdEditor *self)
{
    g_autoptr(VfdScreen) screen = lift_conditions(self);
    gboolean has_samples = FALSE;
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        if (vfd_layer_shows_sample(vfd_screen_layer(screen, i), &self->context))
            has_samples = vfd_screen_edit_layer(vfd_screen_edit(&screen), i)->hidden = TRUE;
    }
    return has_samples ? vfd_compose(screen, self->model, &self->context) : self->frame;
}

void vfd_editor_changed(VfdEditor *self)
{
    vfd_editor_store_screen(self);
    compose(self);
    vfd_editor_update_lists(self);
    g_signal_emit(self, changed_signal, 0);
}

void vfd_editor_set_context(VfdEditor *self, VfdComposeContext context)
{
    const guint generation =
        (context.values != NULL ? vfd_values_get_generation(context.values) : 0) +
        (context.samples != NULL ? vfd_samples_get_generation(context.samples) : 0);
    const gboolean is_due =
        context.now.monotonic - self->context.now.monotonic >= self->context.clock_wait;
    const gboolean same_second =
        context.now.local / G_TIME_SPAN_SECOND == self->context.now.local / G_TIME_SPAN_SECOND;
    if (same_second && !is_due && generation == self->generation)
        return;
    self->context = context;
    self->generation = generation;
    compose(self);
    g_signal_emit(self, refreshed_signal, 0);
}

VfdComposeContext vfd_editor_get_context(const VfdEditor *self)
{
    return self->context;
}

VfdScreen *vfd_editor_edit_screen(VfdEditor *self)
{
    return vfd_screen_edit(&self->screen);
}

VfdLayer *vfd_editor_edit_layer(VfdEditor *self, int index)
{
    return vfd_screen_edit_layer(vfd_editor_edit_screen(self), index);
}

void vfd_editor_refuse(VfdEditor *self, const char *format, ...)
{
    if (vfd_editor_is_pressed(self) && self->gesture.has_refused)
        return;
    self->gesture.has_refused = TRUE;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_signal_emit(self, refused_signal, 0, sentence);
}

gboolean vfd_editor_check_condition(VfdEditor *self, const VfdCondition *condition)
{
    if (!vfd_condition_is_set(condition))
        return TRUE;
    g_autofree char *text = vfd_condition_format(condition);
    VfdCondition again;
    if (vfd_condition_parse(text, &again, NULL) && vfd_condition_equal(condition, &again))
        return TRUE;
    vfd_editor_refuse(self,
                      _("A condition cannot use a field named “%s”. Give the field another name."),
                      condition->field);
    return FALSE;
}

VfdScreen *vfd_editor_begin_edit(VfdEditor *self)
{
    vfd_editor_release(self);
    vfd_editor_anchor_marquee(self);
    return vfd_editor_edit_screen(self);
}

void vfd_editor_commit(VfdEditor *self, const char *merge_key)
{
    self->last_step_is_a_click = FALSE;
    vfd_editor_store_screen(self);
    vfd_history_commit(&self->history, merge_key);
    vfd_editor_changed(self);
}

void vfd_editor_load(VfdEditor *self, VfdLayout *layout)
{
    self->gesture.kind = VFD_GESTURE_NONE;
    self->last_step_is_a_click = FALSE;
    self->selected_screens = vfd_index_set_of(0);
    vfd_editor_remove_marquee(self);
    vfd_history_clear(&self->history);
    vfd_history_init(&self->history, layout);
    vfd_editor_enter_screen(self, 0);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_model(VfdEditor *self, const VfdModel *model)
{
    vfd_editor_close_glyph(self);
    vfd_editor_remove_marquee(self);
    self->display_model = model;
    vfd_editor_changed(self);
}

const VfdModel *vfd_editor_get_model(const VfdEditor *self)
{
    return self->display_model;
}

const VfdModel *vfd_editor_get_canvas_model(const VfdEditor *self)
{
    return self->model;
}

void vfd_editor_adopt_model(VfdEditor *self)
{
    vfd_editor_release(self);
    vfd_editor_remove_marquee(self);
    vfd_layout_set_model(vfd_layout_edit(&self->history.now.layout), self->display_model);
    vfd_editor_commit(self, NULL);
}

const VfdLayout *vfd_editor_get_layout(const VfdEditor *self)
{
    return self->history.now.layout;
}

const VfdScreen *vfd_editor_get_screen(const VfdEditor *self)
{
    return self->screen;
}

const VfdFrame *vfd_editor_get_frame(const VfdEditor *self)
{
    return &self->frame;
}

const VfdLayer *vfd_editor_get_layer(const VfdEditor *self)
{
    const int index = vfd_editor_get_layer_index(self);
    return index >= 0 ? vfd_screen_layer(vfd_editor_get_screen(self), index) : NULL;
}

int vfd_editor_get_layer_index(const VfdEditor *self)
{
    return self->history.now.layer;
}

gboolean vfd_editor_can_undo(const VfdEditor *self)
{
    return self->history.undo.length > 0 || vfd_editor_is_pressed(self);
}

gboolean vfd_editor_can_redo(const VfdEditor *self)
{
    return self->history.redo.length > 0;
}

static void travel(VfdEditor *self, void (*step)(VfdHistory *history))
{
    vfd_editor_release(self);
    vfd_editor_remove_marquee(self);
    step(&self->history);
    vfd_editor_load_screen(self);
    self->last_step_is_a_click = FALSE;
    self->selected_screens = vfd_index_set_of(self->history.now.screen);
    vfd_editor_changed(self);
}

void vfd_editor_undo(VfdEditor *self)
{
    travel(self, vfd_history_undo);
}

void vfd_editor_redo(VfdEditor *self)
{
    travel(self, vfd_history_redo);
}

void vfd_editor_stop_merging(VfdEditor *self)
{
    vfd_history_stop_merging(&self->history);
}
