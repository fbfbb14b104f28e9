#include "device/worker.h"

#include <glib/gi18n.h>

#include "base/timer.h"
#include "transport/discovery.h"

#define STALL_TIMEOUT (700 * G_TIME_SPAN_MILLISECOND)
#define STOP_TIMEOUT (1500 * G_TIME_SPAN_MILLISECOND)

/* How often a HID device that is in use is tried: usually, and while it is being handed over. */
#define RETRY_INTERVAL (200 * G_TIME_SPAN_MILLISECOND)
#define HAND_OVER_INTERVAL (10 * G_TIME_SPAN_MILLISECOND)
#define HAND_OVER_TIME G_TIME_SPAN_SECOND

typedef enum {
    REQUEST_FRAME,
    REQUEST_REPORTS,
    REQUEST_RELEASE,
    REQUEST_RECLAIM,
} RequestKind;

typedef struct {
    RequestKind kind;
    GArray *reports;
    VfdFrame frame;
    VfdShowOptions options;
} Request;

struct VfdWorker {
    GThread *thread;
    VfdTimeSource now;
    GSource *wakeup;
    GSource *watchdog; /* fires while the thread may be stuck in a write */

    /* Only the worker thread uses these. */
    VfdDiscovery discovery;
    VfdConnector connector;
    VfdRefresher *refresher;
    gint64 due; /* when the refresher next needs an update */
    gint64 reports_sent;
    gint64 retry_due, hand_over_end; /* real monotonic time */

    GMutex lock; /* guards the fields below; never held during a call into hidapi */
    GCond changed;
    GQueue requests;
    VfdDeviceSelector selector;
    gboolean selector_is_new, lists_ports;
    gboolean should_look, hears_of_devices;
    gboolean has_job;     /* whether the thread is at work on a request or a new selector */
    gint64 last_progress; /* real monotonic time; 0 unless the thread is writing */
    gboolean watchdog_is_armed, skips_progress;
    gboolean stall_is_reported;
    gboolean stopping, stopped;
    VfdLinkSnapshot snapshot;
};

#define LOCKED(self)                                                                               \
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&(self)->lock)

void vfd_link_snapshot_clear(VfdLinkSnapshot *snapshot)
{
    vfd_link_status_clear(&snapshot->status);
    g_clear_pointer(&snapshot->devices, g_ptr_array_unref);
    g_clear_pointer(&snapshot->sent, g_array_unref);
}

static void request_free(gpointer data)
{
    Request *request = data;
    g_clear_pointer(&request->reports, g_array_unref);
    g_free(request);
}

static void on_sent(const VfdReport *report, const VfdConnection *connection, gpointer data)
{
    VfdWorker *self = data;
    const VfdModel *model = connection->display_state.frame.model;
    const VfdSentReport sent = {*report, self->now().monotonic, model, connection->device == NULL,
                                vfd_framing_for(model, connection->device)};
    self->reports_sent++;
    LOCKED(self);
    if (!self->skips_progress && !vfd_link_status_lacks_module(&self->connector.status))
        g_array_append_val(self->snapshot.sent, sent);
    self->last_progress = g_get_monotonic_time();
}

static gboolean publish_status(VfdWorker *self)
{
    VfdLinkSnapshot *snapshot = &self->snapshot;
    if (snapshot->devices == self->discovery.devices &&
        vfd_link_status_equal(&snapshot->status, &self->connector.status))
        return FALSE;
    vfd_link_status_copy(&snapshot->status, &self->connector.status);
    g_clear_pointer(&snapshot->devices, g_ptr_array_unref);
    snapshot->devices = g_ptr_array_ref(self->discovery.devices);
    return TRUE;
}

static void publish(VfdWorker *self, gint64 busy)
{
    LOCKED(self);
    VfdLinkSnapshot *snapshot = &self->snapshot;
    const gboolean has_sent = self->reports_sent > snapshot->totals.reports;
    if (has_sent)
        snapshot->totals = (VfdLinkTotals){self->reports_sent, snapshot->totals.frames + 1,
                                           snapshot->totals.busy + busy};
    snapshot->display_state = self->connector.connection->display_state;
    self->last_progress = 0;
    const gboolean should_notify = self->has_job ? !self->skips_progress : has_sent;
    if (publish_status(self) || should_notify || self->stall_is_reported)
        g_source_set_ready_time(self->wakeup, 0);
    self->has_job = FALSE;
}

typedef struct {
    Request *request;
    gboolean selector_is_new, should_look, hears_of_devices;
} Job;

/* Waits for a request, a new selector or the time `due`. Returns FALSE when it is time to stop. */
static gboolean wait_for_job(VfdWorker *self, gint64 due, Job *job)
{
    const gint64 wait = MIN(due - self->now().monotonic, G_TIME_SPAN_DAY);
    const gint64 deadline = g_get_monotonic_time() + wait;
    LOCKED(self);
    while (self->requests.length == 0 && !self->selector_is_new && !self->should_look) {
        if (self->stopping)
            return FALSE;
        if (!g_cond_wait_until(&self->changed, &self->lock, deadline))
            break;
    }
    *job = (Job){g_queue_pop_head(&self->requests), self->selector_is_new, self->should_look,
                 self->hears_of_devices};
    self->should_look = FALSE;
    if (self->selector_is_new)
        vfd_connector_set_selector(&self->connector, &self->selector);
    self->discovery.lists_ports = self->lists_ports;
    self->has_job = job->request != NULL || job->selector_is_new;
    self->selector_is_new = FALSE;
    return TRUE;
}

static void arm_watchdog(VfdWorker *self)
{
    LOCKED(self);
    self->last_progress = g_get_monotonic_time();
    if (!self->watchdog_is_armed)
        g_source_set_ready_time(self->watchdog, self->last_progress + STALL_TIMEOUT);
    self->watchdog_is_armed = TRUE;
}

static void update_connection(VfdWorker *self, const Job *job)
{
    const gint64 now = g_get_monotonic_time();
    const gboolean reclaims = job->request != NULL && job->request->kind == REQUEST_RECLAIM;
    if (reclaims)
        self->connector.is_released = FALSE;
    if (reclaims || job->should_look)
        self->hand_over_end = now + HAND_OVER_TIME;
    const gboolean has_polled =
        vfd_discovery_poll(&self->discovery, &self->connector.selector, self->now().monotonic,
                           job->selector_is_new || job->should_look || reclaims);
    if (!has_polled && (self->connector.status.state != VFD_LINK_IN_USE || now < self->retry_due))
        return;
    vfd_connector_update(&self->connector, self->discovery.devices);
    if (self->connector.status.state != VFD_LINK_IN_USE)
        return;
    /* Trying a serial port may disturb its holder, so that is left to the poll. */
    const gint64 usual =
        self->connector.status.device->is_serial ? G_TIME_SPAN_DAY : RETRY_INTERVAL;
    self->retry_due = now + (now < self->hand_over_end ? HAND_OVER_INTERVAL : usual);
}

/* Events tell of devices that come and go, but not of one that begins to work, nor of a serial port
 * that is only a link or a terminal. */
static gboolean needs_polling(const VfdWorker *self, const Job *job)
{
    const VfdLinkState state = self->connector.status.state;
    return !job->hears_of_devices || state == VFD_LINK_NO_PERMISSION || state == VFD_LINK_IN_USE ||
           state == VFD_LINK_FAILED ||
           (state == VFD_LINK_WAITING && self->connector.selector.kind == VFD_SELECTOR_SERIAL);
}

/* The time at which the thread must run again even without a request. */
static gint64 find_due(const VfdWorker *self, const Job *job)
{
    const gint64 now = self->now().monotonic;
    gint64 due = self->due;
    if (self->connector.starting != NULL)
        due = MIN(due, now + VFD_START_INTERVAL);
    if (self->connector.status.state == VFD_LINK_IN_USE)
        due = MIN(due, now + self->retry_due - g_get_monotonic_time());
    return needs_polling(self, job) ? MIN(due, self->discovery.due) : due;
}

static void run_job(VfdWorker *self, const Job *job)
{
    update_connection(self, job);
    if (self->connector.starting != NULL)
        vfd_connector_continue_start(&self->connector, self->discovery.devices);

    const gint64 start = g_get_monotonic_time();
    const Request *request = job->request;
    if (request != NULL || self->connector.connection_is_new || self->now().monotonic >= self->due)
        arm_watchdog(self);
    if (request != NULL && request->kind == REQUEST_REPORTS)
        vfd_refresher_send(self->refresher, request->reports, self->now());
    else if (request != NULL && request->kind == REQUEST_FRAME)
        vfd_refresher_set_frame(self->refresher, &request->frame, request->options);
    else if (request != NULL && request->kind == REQUEST_RELEASE)
        vfd_connector_release(&self->connector);
    self->due = vfd_refresher_update(self->refresher, self->now());

    publish(self, g_get_monotonic_time() - start);
}

static gpointer run(gpointer data)
{
    VfdWorker *self = data;
    Job job;
    for (gint64 due = 0; wait_for_job(self, due, &job);) {
        run_job(self, &job);
        due = find_due(self, &job);
        g_clear_pointer(&job.request, request_free);
    }
    vfd_refresher_free(self->refresher);
    vfd_connector_clear(&self->connector);
    vfd_discovery_clear(&self->discovery);
    vfd_hid_shut_down();

    LOCKED(self);
    self->stopped = TRUE;
    g_cond_broadcast(&self->changed);
    return NULL;
}

static gboolean is_stalled(const VfdWorker *self)
{
    return self->last_progress != 0 &&
           g_get_monotonic_time() >= self->last_progress + STALL_TIMEOUT;
}

static void check_for_stall(gpointer data)
{
    VfdWorker *self = data;
    LOCKED(self);
    const gboolean stalled = is_stalled(self);
    if (stalled != self->stall_is_reported)
        g_source_set_ready_time(self->wakeup, 0);
    self->watchdog_is_armed = self->last_progress != 0;
    if (self->watchdog_is_armed)
        g_source_set_ready_time(self->watchdog,
                                (stalled ? g_get_monotonic_time() : self->last_progress) +
                                    STALL_TIMEOUT);
}

VfdWorker *vfd_worker_new(const VfdDeviceSelector *selector, VfdTimeSource now,
                          GSourceOnceFunc on_snapshot, gpointer data)
{
    VfdWorker *self = g_new0(VfdWorker, 1);
    self->now = now;
    self->wakeup = vfd_timer_new(on_snapshot, data);
    self->watchdog = vfd_timer_new(check_for_stall, self);
    vfd_connector_init(&self->connector, selector);
    self->refresher = vfd_refresher_new(&self->connector, on_sent, self);
    g_mutex_init(&self->lock);
    g_cond_init(&self->changed);
    self->selector = *selector;
    self->selector_is_new = TRUE;
    self->snapshot.display_state = self->connector.connection->display_state;
    self->snapshot.sent = g_array_new(FALSE, FALSE, sizeof(VfdSentReport));
    self->snapshot.devices = g_ptr_array_new();
    self->thread = g_thread_new("vfd-worker", run, self);
    return self;
}

static gboolean wait_until_stopped(VfdWorker *self)
{
    const gint64 deadline = g_get_monotonic_time() + STOP_TIMEOUT;
    LOCKED(self);
    self->stopping = TRUE;
    g_cond_broadcast(&self->changed);
    while (!self->stopped && g_cond_wait_until(&self->changed, &self->lock, deadline))
        continue;
    return self->stopped;
}

void vfd_worker_stop(VfdWorker *self, VfdLinkSnapshot *snapshot)
{
    const gboolean stopped = wait_until_stopped(self);
    vfd_worker_read_snapshot(self, snapshot);
    g_source_destroy(self->watchdog);
    g_source_destroy(self->wakeup);
    if (!stopped) {
        /* A blocked write cannot be interrupted, so the thread ends with the process. */
        g_debug("leaving the worker in a write that does not end");
        return;
    }
    g_thread_join(self->thread);
    g_source_unref(self->watchdog);
    g_source_unref(self->wakeup);
    vfd_link_snapshot_clear(&self->snapshot);
    g_cond_clear(&self->changed);
    g_mutex_clear(&self->lock);
    g_free(self);
}

void vfd_worker_post_selector(VfdWorker *self, const VfdDeviceSelector *selector)
{
    LOCKED(self);
    self->selector = *selector;
    self->selector_is_new = TRUE;
    g_cond_broadcast(&self->changed);
}

void vfd_worker_list_ports(VfdWorker *self)
{
    LOCKED(self);
    self->lists_ports = self->selector_is_new = TRUE;
    g_cond_broadcast(&self->changed);
}

void vfd_worker_disable_progress(VfdWorker *self)
{
    LOCKED(self);
    self->skips_progress = TRUE;
}

static void post(VfdWorker *self, const Request *request)
{
    g_mutex_lock(&self->lock);
    Request *last = g_queue_peek_tail(&self->requests);
    if (last != NULL && last->kind == REQUEST_FRAME && request->kind == REQUEST_FRAME)
        *last = *request;
    else
        g_queue_push_tail(&self->requests, g_memdup2(request, sizeof *request));
    g_mutex_unlock(&self->lock);
    g_cond_broadcast(
        &self->changed); /* after unlocking, or the thread would wake only to wait again */
}

void vfd_worker_post_frame(VfdWorker *self, const VfdFrame *frame, VfdShowOptions options)
{
    post(self, &(Request){REQUEST_FRAME, NULL, *frame, options});
}

void vfd_worker_post_reports(VfdWorker *self, GArray *reports)
{
    post(self, &(Request){REQUEST_REPORTS, g_array_ref(reports)});
}

void vfd_worker_post_release(VfdWorker *self)
{
    post(self, &(Request){REQUEST_RELEASE});
}

void vfd_worker_post_reclaim(VfdWorker *self)
{
    post(self, &(Request){REQUEST_RECLAIM});
}

void vfd_worker_look_again(VfdWorker *self)
{
    LOCKED(self);
    self->should_look = TRUE;
    g_cond_broadcast(&self->changed);
}

void vfd_worker_stop_polling(VfdWorker *self)
{
    LOCKED(self);
    self->hears_of_devices = self->should_look = TRUE;
    g_cond_broadcast(&self->changed);
}

void vfd_worker_read_snapshot(VfdWorker *self, VfdLinkSnapshot *snapshot)
{
    LOCKED(self);
    *snapshot = (VfdLinkSnapshot){
        .display_state = self->snapshot.display_state,
        .devices = g_ptr_array_ref(self->snapshot.devices),
        .totals = self->snapshot.totals,
        .sent = self->snapshot.sent,
        .idle = self->requests.length == 0 && !self->selector_is_new && !self->has_job,
    };
    self->snapshot.sent = g_array_new(FALSE, FALSE, sizeof(VfdSentReport));

    self->stall_is_reported = is_stalled(self);
    const VfdLinkStatus stalled = {VFD_LINK_STALLED, self->snapshot.status.device,
                                   _("the module has stopped taking data")};
    vfd_link_status_copy(&snapshot->status,
                         self->stall_is_reported ? &stalled : &self->snapshot.status);
}
