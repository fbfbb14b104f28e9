#include "edit/editor-private.h"

#include "compose/compose.h"
#include "edit/layer-item.h"
#include "edit/screen-item.h"

G_DEFINE_FINAL_TYPE(VfdEditor, vfd_editor, G_TYPE_OBJECT)

static guint changed_signal, refreshed_signal, refused_signal;

static void vfd_editor_finalize(GObject *object)
{
    VfdEditor *self = VFD_EDITOR(object);
    vfd_editor_remove_marquee(self);
    vfd_history_clear(&self->history);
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
    self->model = model;
    vfd_editor_load(self, blank);
    return self;
}

static void compose(VfdEditor *self)
{
    self->context.glyphs = vfd_editor_get_layout(self)->glyphs;
    self->frame = vfd_compose(vfd_editor_get_screen(self), self->model, &self->context);
}

void vfd_editor_changed(VfdEditor *self)
{
    compose(self);
    vfd_editor_update_lists(self);
    g_signal_emit(self, changed_signal, 0);
}

void vfd_editor_set_context(VfdEditor *self, VfdComposeContext context)
{
    const guint generation = context.values != NULL ? vfd_values_get_generation(context.values) : 0;
    const gboolean same_second =
        context.now.local / G_TIME_SPAN_SECOND == self->context.now.local / G_TIME_SPAN_SECOND;
    if (same_second && generation == self->generation)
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
    return vfd_layout_edit_screen(vfd_layout_edit(&self->history.now.layout),
                                  self->history.now.screen);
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

VfdScreen *vfd_editor_begin_edit(VfdEditor *self)
{
    vfd_editor_release(self);
    vfd_editor_anchor_marquee(self);
    return vfd_editor_edit_screen(self);
}

void vfd_editor_commit(VfdEditor *self, const char *merge_key)
{
    self->last_step_is_a_click = FALSE;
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
    vfd_editor_changed(self);
}

void vfd_editor_set_model(VfdEditor *self, const VfdModel *model)
{
    vfd_editor_remove_marquee(self);
    self->model = model;
    vfd_editor_changed(self);
}

const VfdModel *vfd_editor_get_model(const VfdEditor *self)
{
    return self->model;
}

void vfd_editor_adopt_model(VfdEditor *self)
{
    vfd_editor_release(self);
    vfd_editor_remove_marquee(self);
    vfd_layout_set_model(vfd_layout_edit(&self->history.now.layout), self->model);
    vfd_editor_commit(self, NULL);
}

const VfdLayout *vfd_editor_get_layout(const VfdEditor *self)
{
    return self->history.now.layout;
}

const VfdScreen *vfd_editor_get_screen(const VfdEditor *self)
{
    return vfd_layout_screen(self->history.now.layout, self->history.now.screen);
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
