#include "device/link.h"

#include "base/properties.h"
#include "base/timer.h"
#include "device/device-item.h"
#include "transport/plug-watch.h"

/* How long the preview waits for the module before it goes ahead without it. */
#define PREVIEW_DELAY (100 * G_TIME_SPAN_MILLISECOND)

struct _VfdLink {
    GObject parent_instance;
    VfdWorker *worker; /* NULL once closed */
    VfdTimeSource now;
    VfdDeviceSelector selector;
    VfdLinkSnapshot snapshot;
    GListStore *device_items;
    VfdFrame screen;           /* its model is NULL until one is shown */
    VfdPartialFrame overrides; /* its model is NULL if there are none */
    VfdShowOptions options;
    VfdPlugWatch *plug_watch;
    gboolean is_testing, lists_ports, skips_progress;
    GQueue pending_sent; /* of VfdSentReport */

    VfdFrame posted; /* the last frame, as mounted; its model is NULL after raw reports */
    GSource *preview_timer;
    gboolean preview_is_ahead;
};

G_DEFINE_FINAL_TYPE(VfdLink, vfd_link, G_TYPE_OBJECT)

enum {
    PROP_MODEL = 1,
    PROP_STATE,
    PROP_PROBLEM,
    PROP_UPSIDE_DOWN,
    PROP_COUNT
};
static GParamSpec *properties[PROP_COUNT];

enum {
    STATUS_CHANGED,
    DISPLAY_CHANGED,
    IDLE,
    SENT,
    SIGNAL_COUNT
};
static guint signals[SIGNAL_COUNT];

/* Lets the preview show the last frame although it has not been sent, since the user goes on
 * drawing while a device is stuck. */
static void show_posted_frame(gpointer data)
{
    VfdLink *self = data;
    self->preview_is_ahead = TRUE;
    if (self->posted.model != vfd_link_get_model(self))
        return;
    self->snapshot.display_state = vfd_display_state_new_for_frame(&self->posted, self->now());
    g_signal_emit(self, signals[DISPLAY_CHANGED], 0);
}

static void keep_preview_live(VfdLink *self)
{
    if (self->snapshot.idle || self->skips_progress || self->worker == NULL) {
        self->preview_is_ahead = FALSE;
        g_source_set_ready_time(self->preview_timer, -1);
    } else if (self->preview_is_ahead) {
        show_posted_frame(self);
    } else if (g_source_get_ready_time(self->preview_timer) < 0) {
        g_source_set_ready_time(self->preview_timer, g_get_monotonic_time() + PREVIEW_DELAY);
    }
}

/* A handler may close the link, which replaces the snapshot and calls this again. The queue
 * keeps the reports alive and in order through that. */
static void emit_sent(VfdLink *self)
{
    for (guint i = 0; i < self->snapshot.sent->len; i++)
        g_queue_push_tail(&self->pending_sent,
                          g_memdup2(&g_array_index(self->snapshot.sent, VfdSentReport, i),
                                    sizeof(VfdSentReport)));
    while (self->pending_sent.length > 0) {
        g_autofree VfdSentReport *sent = g_queue_pop_head(&self->pending_sent);
        g_signal_emit(self, signals[SENT], 0, sent);
    }
}

static void update_device_items(VfdLink *self)
{
    const GPtrArray *devices = self->snapshot.devices;
    g_autoptr(GPtrArray) items = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < devices->len; i++)
        g_ptr_array_add(items, vfd_device_item_new(devices->pdata[i]));
    g_list_store_splice(self->device_items, 0,
                        g_list_model_get_n_items(G_LIST_MODEL(self->device_items)), items->pdata,
                        items->len);
}

static void on_snapshot(gpointer data)
{
    g_autoptr(VfdLink) self = g_object_ref(data);
    VfdLinkSnapshot old = self->snapshot;
    vfd_worker_read_snapshot(self->worker, &self->snapshot);
    g_source_set_ready_time(self->preview_timer, -1);

    emit_sent(self);
    if (self->snapshot.status.state == VFD_LINK_STALLED && old.status.state != VFD_LINK_STALLED)
        g_debug("a write is taking far too long");
    else if (self->snapshot.status.state != VFD_LINK_STALLED &&
             old.status.state == VFD_LINK_STALLED)
        g_debug("the slow write has ended");

    const gboolean new_model = old.display_state.frame.model != vfd_link_get_model(self);
    if (new_model) {
        self->is_testing = FALSE; /* the test was for the other model */
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_MODEL]);
    }
    if (old.devices != self->snapshot.devices)
        update_device_items(self);
    if (!vfd_link_status_equal(&old.status, &self->snapshot.status)) {
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_STATE]);
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_PROBLEM]);
    }
    if (new_model || old.devices != self->snapshot.devices ||
        !vfd_link_status_equal(&old.status, &self->snapshot.status))
        g_signal_emit(self, signals[STATUS_CHANGED], 0);
    if (!vfd_display_states_look_alike(&old.display_state, &self->snapshot.display_state))
        g_signal_emit(self, signals[DISPLAY_CHANGED], 0);
    keep_preview_live(self);
    if (self->snapshot.idle)
        g_signal_emit(self, signals[IDLE], 0);
    vfd_link_snapshot_clear(&old);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const VfdLink *self = VFD_LINK(object);
    if (id == PROP_MODEL)
        g_value_set_pointer(value, (gpointer)vfd_link_get_model(self));
    else if (id == PROP_STATE)
        g_value_set_int(value, self->snapshot.status.state);
    else if (id == PROP_PROBLEM)
        g_value_set_string(value, self->snapshot.status.problem);
    else
        g_value_set_boolean(value, self->options.upside_down);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    vfd_link_set_upside_down(VFD_LINK(object), g_value_get_boolean(value));
}

static void dispose(GObject *object)
{
    vfd_link_close(VFD_LINK(object), VFD_AT_QUIT_SCREEN);
    G_OBJECT_CLASS(vfd_link_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    vfd_timer_free(VFD_LINK(object)->preview_timer);
    g_object_unref(VFD_LINK(object)->device_items);
    vfd_link_snapshot_clear(&VFD_LINK(object)->snapshot);
    G_OBJECT_CLASS(vfd_link_parent_class)->finalize(object);
}

static void vfd_link_class_init(VfdLinkClass *klass)
{
    static const char *const names[] = {"status-changed", "display-changed", "idle", "sent"};
    G_OBJECT_CLASS(klass)->dispose = dispose;
    G_OBJECT_CLASS(klass)->finalize = finalize;
    G_OBJECT_CLASS(klass)->get_property = get_property;
    G_OBJECT_CLASS(klass)->set_property = set_property;
    properties[PROP_MODEL] = g_param_spec_pointer("model", NULL, NULL, VFD_PARAM_READABLE);
    properties[PROP_STATE] =
        g_param_spec_int("state", NULL, NULL, 0, G_MAXINT, 0, VFD_PARAM_READABLE);
    properties[PROP_PROBLEM] = g_param_spec_string("problem", NULL, NULL, NULL, VFD_PARAM_READABLE);
    properties[PROP_UPSIDE_DOWN] =
        g_param_spec_boolean("upside-down", NULL, NULL, FALSE, VFD_PARAM_READWRITE);
    g_object_class_install_properties(G_OBJECT_CLASS(klass), PROP_COUNT, properties);
    for (int i = 0; i < SIGNAL_COUNT; i++)
        signals[i] = g_signal_new(names[i], VFD_TYPE_LINK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, i == SENT ? 1 : 0, G_TYPE_POINTER);
}

static void vfd_link_init(VfdLink *self)
{
    self->snapshot.devices = g_ptr_array_new();
    self->device_items = g_list_store_new(VFD_TYPE_DEVICE_ITEM);
    self->preview_timer = vfd_timer_new(show_posted_frame, self);
}

VfdLink *vfd_link_new(const VfdDeviceSelector *selector, VfdTimeSource now)
{
    VfdLink *self = g_object_new(VFD_TYPE_LINK, NULL);
    self->selector = *selector;
    self->now = now;
    self->snapshot.display_state = vfd_display_state_new(vfd_device_selector_model(selector, NULL));
    self->worker = vfd_worker_new(selector, now, on_snapshot, self);
    return self;
}

static void post_frame(VfdLink *self, const VfdFrame *frame, VfdShowOptions options)
{
    if (self->worker == NULL || frame->model == NULL)
        return;
    self->snapshot.idle = FALSE;
    vfd_worker_post_frame(self->worker, frame, options);
    self->posted = options.upside_down ? vfd_frame_upside_down(frame, self->now()) : *frame;
    keep_preview_live(self);
}

static void post_final_frame(VfdLink *self, VfdAtQuit at_quit)
{
    if (at_quit == VFD_AT_QUIT_SCREEN) {
        vfd_link_end_test(self);
        return;
    }
    VfdFrame frame = vfd_frame_blank(vfd_link_get_model(self));
    if (self->screen.model == frame.model)
        frame.brightness = MAX(self->screen.brightness, 1);
    if (at_quit == VFD_AT_QUIT_CLOCK && vfd_model_has_clock(frame.model))
        frame.clock = (VfdClock){VFD_CLOCK_BIG, self->screen.clock.twelve_hours};
    post_frame(self, &frame,
               (VfdShowOptions){0}); /* only the module's own clock runs on without us */
}

void vfd_link_close(VfdLink *self, VfdAtQuit at_quit)
{
    if (self->worker == NULL)
        return;
    self->skips_progress = TRUE;
    g_clear_pointer(&self->plug_watch, vfd_plug_watch_free);
    post_final_frame(self, at_quit);
    vfd_link_snapshot_clear(&self->snapshot);
    vfd_worker_stop(g_steal_pointer(&self->worker), &self->snapshot);
    emit_sent(self);
}

void vfd_link_list_ports(VfdLink *self)
{
    if (!self->lists_ports && self->worker != NULL)
        vfd_worker_list_ports(self->worker);
    self->lists_ports = TRUE;
}

void vfd_link_disable_progress(VfdLink *self)
{
    self->skips_progress = TRUE;
    if (self->worker != NULL)
        vfd_worker_disable_progress(self->worker);
}

void vfd_link_rescan(VfdLink *self)
{
    vfd_link_set_selector(self, &self->selector);
}

void vfd_link_look_again(VfdLink *self)
{
    if (self->worker != NULL)
        vfd_worker_look_again(self->worker);
}

void vfd_link_watch_plugging(VfdLink *self)
{
    if (self->worker == NULL || self->plug_watch != NULL)
        return;
    self->plug_watch = vfd_plug_watch_new((GSourceOnceFunc)vfd_link_look_again, self);
    if (self->plug_watch != NULL)
        vfd_worker_stop_polling(self->worker);
}

void vfd_link_set_selector(VfdLink *self, const VfdDeviceSelector *selector)
{
    self->selector = *selector;
    self->snapshot.idle = FALSE;
    if (self->worker != NULL)
        vfd_worker_post_selector(self->worker, selector);
    g_signal_emit(self, signals[STATUS_CHANGED], 0);
}

/* A part that has once been covered is sent from then on, so that it is also uncovered. */
static void post_screen(VfdLink *self)
{
    if (self->is_testing)
        return;
    VfdFrame frame = self->screen;
    if (frame.model != NULL && self->overrides.frame.model == frame.model)
        vfd_frame_cover(&frame, &self->options.parts, &self->overrides);
    post_frame(self, &frame, self->options);
}

void vfd_link_release(VfdLink *self, VfdAtQuit at_quit)
{
    if (self->worker == NULL)
        return;
    self->is_testing = FALSE;
    post_final_frame(self, at_quit);
    vfd_worker_post_release(self->worker);
    post_screen(self);
}

void vfd_link_reclaim(VfdLink *self)
{
    if (self->worker != NULL)
        vfd_worker_post_reclaim(self->worker);
}

void vfd_link_set_overrides(VfdLink *self, const VfdPartialFrame *overrides)
{
    self->overrides = *overrides;
    post_screen(self);
}

void vfd_link_show(VfdLink *self, const VfdFrame *frame)
{
    self->screen = *frame;
    post_screen(self);
}

void vfd_link_set_upside_down(VfdLink *self, gboolean upside_down)
{
    self->options.upside_down = upside_down;
    post_screen(self);
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_UPSIDE_DOWN]);
    g_signal_emit(self, signals[DISPLAY_CHANGED], 0);
}

void vfd_link_limit_to_parts(VfdLink *self, const VfdFrameParts *parts)
{
    self->options.is_partial = TRUE;
    self->options.parts = *parts;
}

void vfd_link_include_parts(VfdLink *self, const VfdFrameParts *parts)
{
    vfd_frame_parts_add(&self->options.parts, parts);
}

gboolean vfd_link_is_upside_down(const VfdLink *self)
{
    return self->options.upside_down && vfd_link_get_model(self)->kind == VFD_DISPLAY_DOTS;
}

void vfd_link_show_test(VfdLink *self, const VfdFrame *frame)
{
    self->is_testing = TRUE;
    post_frame(self, frame, (VfdShowOptions){0});
}

void vfd_link_send(VfdLink *self, GArray *reports)
{
    self->is_testing = TRUE;
    self->snapshot.idle = FALSE;
    self->posted.model = NULL;
    if (self->worker != NULL)
        vfd_worker_post_reports(self->worker, reports);
}

void vfd_link_end_test(VfdLink *self)
{
    self->is_testing = FALSE;
    post_screen(self);
}

gboolean vfd_link_is_testing(const VfdLink *self)
{
    return self->is_testing;
}

gboolean vfd_link_is_idle(const VfdLink *self)
{
    return self->snapshot.idle;
}

VfdInstant vfd_link_now(const VfdLink *self)
{
    return self->now();
}

const VfdDeviceSelector *vfd_link_get_selector(const VfdLink *self)
{
    return &self->selector;
}

const VfdLinkStatus *vfd_link_get_status(const VfdLink *self)
{
    return &self->snapshot.status;
}

const VfdDisplayState *vfd_link_get_display_state(const VfdLink *self)
{
    return &self->snapshot.display_state;
}

const VfdModel *vfd_link_get_model(const VfdLink *self)
{
    return self->snapshot.display_state.frame.model;
}

const GPtrArray *vfd_link_get_devices(const VfdLink *self)
{
    return self->snapshot.devices;
}

GListModel *vfd_link_get_device_items(const VfdLink *self)
{
    return G_LIST_MODEL(self->device_items);
}

VfdLinkTotals vfd_link_get_totals(const VfdLink *self)
{
    return self->snapshot.totals;
}
