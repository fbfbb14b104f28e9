#include "device/worker.h"

#include <glib/gi18n.h>

#include "base/alarm.h"
#include "transport/discovery.h"

#define STALL_PATIENCE (700 * G_TIME_SPAN_MILLISECOND)
#define STOP_PATIENCE (1500 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    GArray *reports; /* or else */
    VfdFrame frame;
    VfdManner manner;
} Letter;

struct VfdWorker {
    GThread *thread;
    VfdTimeSource now;
    GSource *doorbell;
    GSource *watchdog; /* rings when the thread may be too stuck to ring the doorbell */

    /* The thread's own. */
    VfdDiscovery discovery;
    VfdDialer dialer;
    VfdDriver *driver;
    gint64 due; /* the driver's */
    gint64 reports_sent;

    GMutex lock; /* for the rest; never held during a call into hidapi */
    GCond changed;
    GQueue letters;
    VfdTarget target;
    gboolean target_is_new, lists_ports;
    gboolean was_asked;   /* the thread is at work on a letter or a new target */
    gint64 last_progress; /* real monotonic time; 0 unless the thread is writing */
    gboolean is_watched, is_quiet;
    gboolean stall_is_reported;
    gboolean stopping, stopped;
    VfdNews news;
};

#define LOCKED(self)                                                                               \
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&(self)->lock)

void vfd_news_clear(VfdNews *news)
{
    vfd_link_status_clear(&news->status);
    g_clear_pointer(&news->devices, g_ptr_array_unref);
    g_clear_pointer(&news->sent, g_array_unref);
}

static void letter_free(gpointer data)
{
    Letter *letter = data;
    g_clear_pointer(&letter->reports, g_array_unref);
    g_free(letter);
}

static void on_sent(const VfdReport *report, const VfdConnection *connection, gpointer data)
{
    VfdWorker *self = data;
    const VfdSent sent = {*report, self->now().monotonic, connection->module.held.model,
                          connection->device == NULL, vfd_connection_get_framing(connection)};
    self->reports_sent++;
    LOCKED(self);
    if (!self->is_quiet && !vfd_link_status_is_preview_only(&self->dialer.status))
        g_array_append_val(self->news.sent, sent);
    self->last_progress = g_get_monotonic_time();
}

static gboolean publish_status(VfdWorker *self)
{
    VfdNews *news = &self->news;
    if (news->devices == self->discovery.devices &&
        vfd_link_status_equal(&news->status, &self->dialer.status))
        return FALSE;
    vfd_link_status_copy(&news->status, &self->dialer.status);
    g_clear_pointer(&news->devices, g_ptr_array_unref);
    news->devices = g_ptr_array_ref(self->discovery.devices);
    return TRUE;
}

static void publish(VfdWorker *self, gint64 busy)
{
    LOCKED(self);
    VfdNews *news = &self->news;
    const gboolean has_sent = self->reports_sent > news->totals.reports;
    if (has_sent)
        news->totals =
            (VfdTotals){self->reports_sent, news->totals.frames + 1, news->totals.busy + busy};
    news->module = self->dialer.connection->module;
    self->last_progress = 0;
    const gboolean is_news = self->was_asked ? !self->is_quiet : has_sent;
    if (publish_status(self) || is_news || self->stall_is_reported)
        g_source_set_ready_time(self->doorbell, 0);
    self->was_asked = FALSE;
}

typedef struct {
    Letter *letter;
    gboolean target_is_new;
} Errand;

/* FALSE when it is time to stop. */
static gboolean wait_for_errand(VfdWorker *self, gint64 due, Errand *errand)
{
    const gint64 wait = due - self->now().monotonic;
    const gint64 deadline = g_get_monotonic_time() + wait;
    LOCKED(self);
    while (self->letters.length == 0 && !self->target_is_new) {
        if (self->stopping)
            return FALSE;
        if (!g_cond_wait_until(&self->changed, &self->lock, deadline))
            break;
    }
    *errand = (Errand){g_queue_pop_head(&self->letters), self->target_is_new};
    if (self->target_is_new)
        vfd_dialer_set_target(&self->dialer, &self->target);
    self->discovery.lists_ports = self->lists_ports;
    self->was_asked = errand->letter != NULL || errand->target_is_new;
    self->target_is_new = FALSE;
    return TRUE;
}

static void start_watch(VfdWorker *self)
{
    LOCKED(self);
    self->last_progress = g_get_monotonic_time();
    if (!self->is_watched)
        g_source_set_ready_time(self->watchdog, self->last_progress + STALL_PATIENCE);
    self->is_watched = TRUE;
}

/* Returns when to come back unasked. */
static gint64 run_errand(VfdWorker *self, const Errand *errand)
{
    if (vfd_discovery_poll(&self->discovery, &self->dialer.target, self->now().monotonic,
                           errand->target_is_new))
        vfd_dialer_reconcile(&self->dialer, self->discovery.devices);
    if (self->dialer.starting != NULL)
        vfd_dialer_continue_start(&self->dialer, self->discovery.devices);

    const gint64 start = g_get_monotonic_time();
    const Letter *letter = errand->letter;
    if (letter != NULL || self->dialer.connection_is_new || self->now().monotonic >= self->due)
        start_watch(self);
    if (letter != NULL && letter->reports != NULL)
        vfd_driver_send(self->driver, letter->reports, self->now());
    else if (letter != NULL)
        vfd_driver_set_frame(self->driver, &letter->frame, letter->manner);
    self->due = vfd_driver_update(self->driver, self->now());

    publish(self, g_get_monotonic_time() - start);
    const gint64 start_due =
        self->dialer.starting != NULL ? self->now().monotonic + VFD_START_INTERVAL : G_MAXINT64;
    return MIN(MIN(self->due, start_due), self->discovery.due);
}

static gpointer run(gpointer data)
{
    VfdWorker *self = data;
    Errand errand;
    for (gint64 due = 0; wait_for_errand(self, due, &errand);) {
        due = run_errand(self, &errand);
        g_clear_pointer(&errand.letter, letter_free);
    }
    vfd_driver_free(self->driver);
    vfd_dialer_clear(&self->dialer);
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
           g_get_monotonic_time() >= self->last_progress + STALL_PATIENCE;
}

static void check_for_stall(gpointer data)
{
    VfdWorker *self = data;
    LOCKED(self);
    const gboolean stalled = is_stalled(self);
    if (stalled != self->stall_is_reported)
        g_source_set_ready_time(self->doorbell, 0);
    self->is_watched = self->last_progress != 0;
    if (self->is_watched)
        g_source_set_ready_time(self->watchdog,
                                (stalled ? g_get_monotonic_time() : self->last_progress) +
                                    STALL_PATIENCE);
}

VfdWorker *vfd_worker_new(const VfdTarget *target, VfdTimeSource now, GSourceOnceFunc on_news,
                          gpointer data)
{
    VfdWorker *self = g_new0(VfdWorker, 1);
    self->now = now;
    self->doorbell = vfd_alarm_new(on_news, data);
    self->watchdog = vfd_alarm_new(check_for_stall, self);
    vfd_dialer_init(&self->dialer, target);
    self->driver = vfd_driver_new(&self->dialer, on_sent, self);
    g_mutex_init(&self->lock);
    g_cond_init(&self->changed);
    self->target = *target;
    self->target_is_new = TRUE;
    self->news.module = self->dialer.connection->module;
    self->news.sent = g_array_new(FALSE, FALSE, sizeof(VfdSent));
    self->news.devices = g_ptr_array_new();
    self->thread = g_thread_new("vfd-worker", run, self);
    return self;
}

static gboolean wait_until_stopped(VfdWorker *self)
{
    const gint64 deadline = g_get_monotonic_time() + STOP_PATIENCE;
    LOCKED(self);
    self->stopping = TRUE;
    g_cond_broadcast(&self->changed);
    while (!self->stopped && g_cond_wait_until(&self->changed, &self->lock, deadline))
        continue;
    return self->stopped;
}

void vfd_worker_stop(VfdWorker *self, VfdNews *news)
{
    const gboolean stopped = wait_until_stopped(self);
    vfd_worker_read_news(self, news);
    g_source_destroy(self->watchdog);
    g_source_destroy(self->doorbell);
    if (!stopped)
        return; /* a blocked write cannot be interrupted; the thread ends with the process */
    g_thread_join(self->thread);
    g_source_unref(self->watchdog);
    g_source_unref(self->doorbell);
    vfd_news_clear(&self->news);
    g_cond_clear(&self->changed);
    g_mutex_clear(&self->lock);
    g_free(self);
}

void vfd_worker_post_target(VfdWorker *self, const VfdTarget *target)
{
    LOCKED(self);
    self->target = *target;
    self->target_is_new = TRUE;
    g_cond_broadcast(&self->changed);
}

void vfd_worker_list_ports(VfdWorker *self)
{
    LOCKED(self);
    self->lists_ports = self->target_is_new = TRUE;
    g_cond_broadcast(&self->changed);
}

void vfd_worker_keep_quiet(VfdWorker *self)
{
    LOCKED(self);
    self->is_quiet = TRUE;
}

static void post(VfdWorker *self, const Letter *letter)
{
    g_mutex_lock(&self->lock);
    Letter *last = g_queue_peek_tail(&self->letters);
    if (last != NULL && last->reports == NULL && letter->reports == NULL)
        *last = *letter;
    else
        g_queue_push_tail(&self->letters, g_memdup2(letter, sizeof *letter));
    g_mutex_unlock(&self->lock);
    g_cond_broadcast(&self->changed); /* afterwards, or the thread would wake only to wait again */
}

void vfd_worker_post_frame(VfdWorker *self, const VfdFrame *frame, VfdManner manner)
{
    post(self, &(Letter){NULL, *frame, manner});
}

void vfd_worker_post_reports(VfdWorker *self, GArray *reports)
{
    post(self, &(Letter){g_array_ref(reports)});
}

void vfd_worker_read_news(VfdWorker *self, VfdNews *news)
{
    LOCKED(self);
    *news = (VfdNews){
        .module = self->news.module,
        .devices = g_ptr_array_ref(self->news.devices),
        .totals = self->news.totals,
        .sent = self->news.sent,
        .idle = self->letters.length == 0 && !self->target_is_new && !self->was_asked,
    };
    self->news.sent = g_array_new(FALSE, FALSE, sizeof(VfdSent));

    self->stall_is_reported = is_stalled(self);
    const VfdLinkStatus stalled = {VFD_LINK_STALLED, self->news.status.device,
                                   _("the module has stopped taking data")};
    vfd_link_status_copy(&news->status, self->stall_is_reported ? &stalled : &self->news.status);
}
