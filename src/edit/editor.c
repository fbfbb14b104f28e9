#include "edit/editor.h"

#include "base/properties.h"
#include "compose/compose.h"
#include "compose/conditions.h"
#include "edit/history.h"
#include "edit/layer-item.h"
#include "edit/list-models.h"
#include "edit/screen-item.h"
#include "edit/screen-surface.h"
#include "edit/view.h"
#include "layout/shared-layers.h"

/* The values of the properties. It holds references to the layout and the surface. */
typedef struct {
    VfdLayout *layout;
    const VfdModel *model;
    VfdSurface *surface;
    gboolean can_undo, can_redo;
} Announced;

struct _VfdEditor {
    GObject parent_instance;
    VfdLayout *layout;
    VfdHistory history;
    VfdSelection *selection;
    const VfdModel *model;

    VfdSurface *surface;
    /* The surface's layers. An edit makes `screen` differ from `stored_screen` until the next sync.
     */
    VfdScreen *screen, *stored_screen;

    VfdGesture *gesture;  /* or NULL */
    gboolean has_noticed; /* during that gesture */
    gboolean last_step_is_a_click;

    VfdComposeContext context;
    guint generation; /* of the context's values and samples, when the frame was composed */
    VfdFrame frame;
    GListStore *layer_items, *screen_items;
    Announced announced;
};

G_DEFINE_FINAL_TYPE(VfdEditor, vfd_editor, G_TYPE_OBJECT)

typedef enum {
    PROP_LAYOUT = 1,
    PROP_MODEL,
    PROP_SURFACE,
    PROP_CAN_UNDO,
    PROP_CAN_REDO,
    PROP_COUNT
} Property;
static GParamSpec *properties[PROP_COUNT];

static guint changed_signal, refreshed_signal, notice_signal;

static VfdSelectionState *get_state(const VfdEditor *self)
{
    return vfd_selection_get_state(self->selection);
}

static void announced_clear(Announced *announced)
{
    g_clear_pointer(&announced->layout, vfd_layout_unref);
    g_clear_object(&announced->surface);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const VfdEditor *self = VFD_EDITOR(object);
    if (id == PROP_LAYOUT)
        g_value_set_pointer(value, self->layout);
    else if (id == PROP_MODEL)
        g_value_set_pointer(value, (gpointer)self->model);
    else if (id == PROP_SURFACE)
        g_value_set_object(value, self->surface);
    else
        g_value_set_boolean(value, id == PROP_CAN_UNDO ? vfd_editor_can_undo(self)
                                                       : vfd_editor_can_redo(self));
}

static void finalize(GObject *object)
{
    VfdEditor *self = VFD_EDITOR(object);
    announced_clear(&self->announced);
    vfd_history_clear(&self->history);
    vfd_layout_unref(self->layout);
    vfd_screen_unref(self->screen);
    vfd_screen_unref(self->stored_screen);
    g_object_unref(self->surface);
    g_object_unref(self->selection);
    g_object_unref(self->layer_items);
    g_object_unref(self->screen_items);
    g_free(self->gesture);
    G_OBJECT_CLASS(vfd_editor_parent_class)->finalize(object);
}

static void vfd_editor_class_init(VfdEditorClass *klass)
{
    G_OBJECT_CLASS(klass)->get_property = get_property;
    G_OBJECT_CLASS(klass)->finalize = finalize;
    properties[PROP_LAYOUT] = g_param_spec_pointer("layout", NULL, NULL, VFD_PARAM_READABLE);
    properties[PROP_MODEL] = g_param_spec_pointer("model", NULL, NULL, VFD_PARAM_READABLE);
    properties[PROP_SURFACE] =
        g_param_spec_object("surface", NULL, NULL, VFD_TYPE_SURFACE, VFD_PARAM_READABLE);
    properties[PROP_CAN_UNDO] =
        g_param_spec_boolean("can-undo", NULL, NULL, FALSE, VFD_PARAM_READABLE);
    properties[PROP_CAN_REDO] =
        g_param_spec_boolean("can-redo", NULL, NULL, FALSE, VFD_PARAM_READABLE);
    g_object_class_install_properties(G_OBJECT_CLASS(klass), PROP_COUNT, properties);
    changed_signal = g_signal_new("changed", VFD_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    refreshed_signal = g_signal_new("refreshed", VFD_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 0);
    notice_signal = g_signal_new("notice", VFD_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void vfd_editor_init(VfdEditor *self)
{
    self->selection = vfd_selection_new();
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

static void set_layout(VfdEditor *self, VfdLayout *layout)
{
    vfd_layout_ref(layout);
    g_clear_pointer(&self->layout, vfd_layout_unref);
    self->layout = layout;
}

static void load_screen(VfdEditor *self)
{
    g_clear_pointer(&self->screen, vfd_screen_unref);
    g_clear_pointer(&self->stored_screen, vfd_screen_unref);
    self->screen =
        VFD_SURFACE_GET_CLASS(self->surface)->load(self->surface, self->layout, get_state(self));
    self->stored_screen = vfd_screen_ref(self->screen);
    self->context.model = vfd_editor_get_canvas_model(self);
}

/* The step borrows what it points to. */
static VfdHistoryStep get_step(const VfdEditor *self)
{
    return (VfdHistoryStep){self->layout, self->surface, *get_state(self)};
}

static void record(VfdEditor *self, const char *merge_key)
{
    vfd_editor_sync(self);
    const VfdHistoryStep step = get_step(self);
    vfd_history_commit(&self->history, &step, merge_key);
}

void vfd_editor_load(VfdEditor *self, VfdLayout *layout)
{
    g_return_if_fail(layout != NULL && vfd_layout_screen_count(layout) > 0);
    g_clear_pointer(&self->gesture, g_free);
    vfd_selection_remove_marquee(self->selection);
    set_layout(self, layout);
    get_state(self)->screens = vfd_index_set_of(0);
    vfd_editor_enter_screen(self, 0);
    const VfdHistoryStep first = get_step(self);
    vfd_history_clear(&self->history);
    vfd_history_init(&self->history, &first);
    vfd_editor_commit(self, NULL);
}

const VfdLayout *vfd_editor_get_layout(const VfdEditor *self)
{
    return self->layout;
}

void vfd_editor_set_model(VfdEditor *self, const VfdModel *model)
{
    g_return_if_fail(model != NULL);
    vfd_editor_close_surface(self);
    vfd_selection_remove_marquee(self->selection);
    self->model = model;
    vfd_editor_show_changes(self);
}

const VfdModel *vfd_editor_get_model(const VfdEditor *self)
{
    return self->model;
}

static void compose(VfdEditor *self)
{
    self->context.glyphs = self->layout->glyphs;
    g_autoptr(VfdScreen) screen = vfd_view_lift_conditions(self);
    self->frame = vfd_compose(screen, vfd_editor_get_canvas_model(self), &self->context);
    vfd_layout_find_failing_screens(self->layout, &self->context);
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

VfdComposeContext *vfd_editor_borrow_context(VfdEditor *self)
{
    return &self->context;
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
    vfd_editor_begin(self, VFD_EDIT_LAYOUT);
    step(&self->history);
    vfd_editor_roll_back(self);
    get_state(self)->screens = vfd_index_set_of(get_state(self)->screen);
    vfd_editor_commit(self, NULL);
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
VfdSurface *vfd_editor_get_surface(const VfdEditor *self)
{
    return self->surface;
}

const VfdModel *vfd_editor_get_canvas_model(const VfdEditor *self)
{
    return VFD_SURFACE_GET_CLASS(self->surface)->get_model(self->surface, self->model);
}

const VfdScreen *vfd_editor_get_screen(const VfdEditor *self)
{
    return self->screen;
}

const VfdFrame *vfd_editor_get_frame(const VfdEditor *self)
{
    return &self->frame;
}

gboolean vfd_editor_shows_screen(const VfdEditor *self)
{
    return VFD_IS_SCREEN_SURFACE(self->surface);
}

void vfd_editor_close_surface(VfdEditor *self)
{
    if (vfd_editor_shows_screen(self))
        return;
    vfd_editor_begin(self, VFD_EDIT_LAYOUT);
    vfd_editor_enter_surface(self, NULL);
    vfd_editor_commit(self, NULL);
}

GListModel *vfd_editor_get_layer_items(const VfdEditor *self)
{
    return G_LIST_MODEL(self->layer_items);
}

GListModel *vfd_editor_get_screen_items(const VfdEditor *self)
{
    return G_LIST_MODEL(self->screen_items);
}

VfdSelection *vfd_editor_get_selection(const VfdEditor *self)
{
    return self->selection;
}

int vfd_editor_get_screen_index(const VfdEditor *self)
{
    return get_state(self)->screen;
}

int vfd_editor_get_layer_index(const VfdEditor *self)
{
    return get_state(self)->layer;
}

const VfdIndexSet *vfd_editor_get_selected_screens(const VfdEditor *self)
{
    return &get_state(self)->screens;
}

const VfdIndexSet *vfd_editor_get_selected_layers(const VfdEditor *self)
{
    return &get_state(self)->layers;
}

VfdRect vfd_editor_get_marquee(const VfdEditor *self)
{
    return vfd_selection_get_marquee(self->selection)->area;
}

const VfdLayer *vfd_editor_get_layer(const VfdEditor *self)
{
    const int index = vfd_editor_get_layer_index(self);
    return index >= 0 ? vfd_screen_layer(vfd_editor_get_screen(self), index) : NULL;
}

void vfd_editor_begin(VfdEditor *self, VfdEditScope scope)
{
    vfd_editor_release(self);
    if (scope == VFD_EDIT_SCREEN)
        vfd_selection_anchor_marquee(self->selection);
    else if (scope == VFD_EDIT_LAYOUT)
        vfd_selection_remove_marquee(self->selection);
    vfd_editor_sync(self);
}

VfdLayout *vfd_editor_edit_layout(VfdEditor *self)
{
    return vfd_layout_edit(&self->layout);
}

VfdScreen *vfd_editor_edit_screen(VfdEditor *self)
{
    return vfd_screen_edit(&self->screen);
}

VfdLayer *vfd_editor_edit_layer(VfdEditor *self, int index)
{
    return vfd_screen_edit_layer(vfd_editor_edit_screen(self), index);
}

void vfd_editor_sync(VfdEditor *self)
{
    if (self->screen != self->stored_screen)
        VFD_SURFACE_GET_CLASS(self->surface)
            ->store(self->surface, vfd_editor_edit_layout(self), &self->screen, get_state(self),
                    self->context);
    load_screen(self);
}

/* Takes over the surface, or for NULL makes sure that the screen is the surface. */
static void set_surface(VfdEditor *self, VfdSurface *surface)
{
    if (surface != NULL || !vfd_editor_shows_screen(self)) {
        g_clear_object(&self->surface);
        self->surface = surface != NULL ? surface : vfd_screen_surface_new();
    }
    get_state(self)->layers = (VfdIndexSet){0};
    load_screen(self);
}

void vfd_editor_enter_screen(VfdEditor *self, int index)
{
    g_return_if_fail(index >= 0 && index < vfd_layout_screen_count(self->layout));
    get_state(self)->screen = index;
    set_surface(self, NULL);
    const int own_count = vfd_screen_own_layer_count(self->screen);
    get_state(self)->layer =
        own_count > 0 ? own_count - 1 : MIN(vfd_screen_layer_count(self->screen), 1) - 1;
}

void vfd_editor_enter_surface(VfdEditor *self, VfdSurface *surface)
{
    VfdSelectionState *state = get_state(self);
    if (vfd_editor_shows_screen(self))
        state->screen_layer = state->layer;
    if (surface == NULL)
        state->layer = state->screen_layer;
    set_surface(self, surface);
}

gboolean vfd_editor_has_changes(VfdEditor *self)
{
    vfd_editor_sync(self);
    return !vfd_layout_equal(self->layout, self->history.present.layout);
}

void vfd_editor_commit(VfdEditor *self, const char *merge_key)
{
    self->last_step_is_a_click = FALSE;
    record(self, merge_key);
    vfd_editor_show_changes(self);
}

void vfd_editor_roll_back(VfdEditor *self)
{
    const VfdHistoryStep *present = &self->history.present;
    set_layout(self, present->layout);
    g_set_object(&self->surface, present->surface);
    *get_state(self) = present->selection;
    load_screen(self);
}

static void announce(VfdEditor *self)
{
    const Announced now = {vfd_layout_ref(self->layout), self->model, g_object_ref(self->surface),
                           vfd_editor_can_undo(self), vfd_editor_can_redo(self)};
    const gboolean has_changed[PROP_COUNT] = {
        [PROP_LAYOUT] = now.layout != self->announced.layout,
        [PROP_MODEL] = now.model != self->announced.model,
        [PROP_SURFACE] = now.surface != self->announced.surface,
        [PROP_CAN_UNDO] = now.can_undo != self->announced.can_undo,
        [PROP_CAN_REDO] = now.can_redo != self->announced.can_redo,
    };
    announced_clear(&self->announced);
    self->announced = now;
    vfd_selection_announce(self->selection);
    vfd_notify_changed(self, properties, has_changed, PROP_COUNT);
}

void vfd_editor_show_changes(VfdEditor *self)
{
    vfd_editor_sync(self);
    compose(self);
    vfd_update_layer_items(self->layer_items, self->screen);
    vfd_update_screen_items(self->screen_items, self->layout);
    announce(self);
    g_signal_emit(self, changed_signal, 0);
}

void vfd_editor_notice(VfdEditor *self, const char *format, ...)
{
    if (vfd_editor_is_pressed(self) && self->has_noticed)
        return;
    self->has_noticed = TRUE;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_signal_emit(self, notice_signal, 0, sentence);
}

void vfd_editor_start_gesture(VfdEditor *self, VfdGesture *gesture)
{
    g_return_if_fail(self->gesture == NULL);
    self->gesture = gesture;
    self->has_noticed = FALSE;
    record(self, NULL);
}

VfdGesture *vfd_editor_get_gesture(const VfdEditor *self)
{
    return self->gesture;
}

gboolean vfd_editor_is_pressed(const VfdEditor *self)
{
    return self->gesture != NULL;
}

void vfd_editor_release(VfdEditor *self)
{
    g_autofree VfdGesture *gesture = g_steal_pointer(&self->gesture);
    if (gesture == NULL)
        return;
    if (gesture->release != NULL)
        gesture->release(gesture);
    const gboolean is_click = gesture->is_click && vfd_editor_has_changes(self);
    vfd_editor_commit(self, gesture->merge_key);
    self->last_step_is_a_click = is_click;
}

void vfd_editor_cancel(VfdEditor *self)
{
    g_autofree VfdGesture *gesture = g_steal_pointer(&self->gesture);
    vfd_selection_remove_marquee(self->selection);
    vfd_editor_roll_back(self);
    if (gesture == NULL)
        vfd_selection_set_layers(self->selection, (VfdIndexSet){0});
    vfd_editor_commit(self, NULL);
}

void vfd_editor_take_back_click(VfdEditor *self)
{
    if (!self->last_step_is_a_click)
        return;
    vfd_history_forget_last_step(&self->history);
    vfd_editor_roll_back(self);
    vfd_editor_commit(self, NULL);
}
