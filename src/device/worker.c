#include "device/worker.h"

#include "device/hid.h"

#define SCAN_INTERVAL G_TIME_SPAN_SECOND
#define STOP_PATIENCE (1500 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    VfdTarget target;
    gboolean target_is_new;
    VfdFrame frame; /* its model is NULL until one is posted */
    gboolean closed;
} Request;

struct VfdMailbox {
    VfdWorker *worker;
    VfdDriver *driver; /* the thread's own */
    GSource *doorbell;

    /* Under the worker's lock. */
    Request request;
    VfdNews news;
};

struct VfdWorker {
    GThread *thread;
    GPtrArray *devices; /* the thread's own */
    gint64 scan_due;    /* likewise */

    GMutex lock; /* never held during a call into hidapi */
    GCond changed;
    GPtrArray *mailboxes;
    gboolean has_mail;
    gboolean stopping;
    gboolean stopped;
};

void vfd_news_clear(VfdNews *news)
{
    vfd_link_status_clear(&news->status);
    g_clear_pointer(&news->devices, g_ptr_array_unref);
}

static void scan(VfdWorker *self)
{
    g_autoptr(GPtrArray) found = vfd_hid_enumerate();
    /* An unchanged list keeps its address, which is how readers tell. */
    if (self->devices == NULL || !vfd_device_lists_equal(self->devices, found)) {
        g_clear_pointer(&self->devices, g_ptr_array_unref);
        self->devices = g_steal_pointer(&found);
    }
    self->scan_due = g_get_monotonic_time() + SCAN_INTERVAL;
}

static void publish(VfdMailbox *box)
{
    VfdWorker *worker = box->worker;
    const VfdLinkStatus *status = vfd_driver_get_status(box->driver);
    const VfdModule *module = vfd_driver_get_module(box->driver);

    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&worker->lock);
    if (box->request.closed ||
        (box->news.devices == worker->devices && vfd_link_status_equal(&box->news.status, status) &&
         vfd_modules_look_alike(&box->news.module, module)))
        return;
    vfd_news_clear(&box->news);
    vfd_link_status_copy(&box->news.status, status);
    box->news.module = *module;
    box->news.devices = g_ptr_array_ref(worker->devices);
    g_source_set_ready_time(box->doorbell, 0);
}

static Request take_request(VfdMailbox *box)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&box->worker->lock);
    const Request request = box->request;
    box->request.target_is_new = FALSE;
    return request;
}

static void free_mailbox(VfdMailbox *box)
{
    g_mutex_lock(&box->worker->lock);
    g_ptr_array_remove(box->worker->mailboxes, box);
    g_mutex_unlock(&box->worker->lock);

    vfd_driver_free(box->driver);
    vfd_news_clear(&box->news);
    g_source_unref(box->doorbell);
    g_free(box);
}

/* Returns when the mailbox next needs attention. */
static gint64 serve(VfdMailbox *box, gboolean scanned)
{
    const Request request = take_request(box);
    if (request.target_is_new) {
        vfd_driver_set_target(box->driver, &request.target);
        if (!scanned)
            scan(box->worker);
    }
    if (request.target_is_new || scanned)
        vfd_driver_reconcile(box->driver, box->worker->devices);

    const gint64 due = vfd_driver_show(box->driver, &request.frame, vfd_instant_now());
    if (request.closed)
        free_mailbox(box);
    else
        publish(box);
    return due;
}

/* Returns the mailboxes to serve, or NULL when it is time to stop. */
static GPtrArray *wait_for_work(VfdWorker *self, gint64 due)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&self->lock);
    while (!self->stopping || self->mailboxes->len > 0) {
        if (self->has_mail || !g_cond_wait_until(&self->changed, &self->lock, due)) {
            self->has_mail = FALSE;
            return g_ptr_array_copy(self->mailboxes, NULL, NULL);
        }
    }
    return NULL;
}

static gpointer run(gpointer data)
{
    VfdWorker *self = data;
    gint64 due = 0;
    for (;;) {
        g_autoptr(GPtrArray) mailboxes = wait_for_work(self, due);
        if (mailboxes == NULL)
            break;
        const gboolean scanning = g_get_monotonic_time() >= self->scan_due;
        if (scanning)
            scan(self);
        due = self->scan_due;
        for (guint i = 0; i < mailboxes->len; i++) {
            const gint64 next = serve(mailboxes->pdata[i], scanning);
            due = MIN(due, next);
        }
    }
    g_clear_pointer(&self->devices, g_ptr_array_unref);
    vfd_hid_shut_down();

    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&self->lock);
    self->stopped = TRUE;
    g_cond_broadcast(&self->changed);
    return NULL;
}

VfdWorker *vfd_worker_new(void)
{
    VfdWorker *self = g_new0(VfdWorker, 1);
    g_mutex_init(&self->lock);
    g_cond_init(&self->changed);
    self->mailboxes = g_ptr_array_new();
    self->thread = g_thread_new("vfd-worker", run, self);
    return self;
}

void vfd_worker_stop(VfdWorker *self)
{
    const gint64 deadline = g_get_monotonic_time() + STOP_PATIENCE;
    g_mutex_lock(&self->lock);
    self->stopping = TRUE;
    g_cond_broadcast(&self->changed);
    while (!self->stopped && g_cond_wait_until(&self->changed, &self->lock, deadline))
        continue;
    const gboolean stopped = self->stopped;
    g_mutex_unlock(&self->lock);

    if (!stopped)
        return; /* a blocked write cannot be interrupted; the thread ends with the process */
    g_thread_join(self->thread);
    g_ptr_array_unref(self->mailboxes);
    g_cond_clear(&self->changed);
    g_mutex_clear(&self->lock);
    g_free(self);
}

static gboolean answer_doorbell(GSource *source, GSourceFunc callback, gpointer data)
{
    g_source_set_ready_time(source, -1);
    return callback(data);
}

/* Locks, and wakes the thread for when the lock is released. */
static GMutexLocker *begin_post(VfdWorker *worker)
{
    GMutexLocker *locker = g_mutex_locker_new(&worker->lock);
    worker->has_mail = TRUE;
    g_cond_broadcast(&worker->changed);
    return locker;
}

VfdMailbox *vfd_mailbox_open(VfdWorker *worker, const VfdTarget *target, GSourceFunc on_news,
                             gpointer data)
{
    static GSourceFuncs doorbell_funcs = {.dispatch = answer_doorbell};

    VfdMailbox *self = g_new0(VfdMailbox, 1);
    self->worker = worker;
    self->driver = vfd_driver_new(target);
    self->request = (Request){.target = *target, .target_is_new = TRUE};
    self->doorbell = g_source_new(&doorbell_funcs, sizeof(GSource));
    g_source_set_callback(self->doorbell, on_news, data, NULL);
    g_source_attach(self->doorbell, g_main_context_get_thread_default());

    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = begin_post(worker);
    g_ptr_array_add(worker->mailboxes, self);
    return self;
}

void vfd_mailbox_post_target(VfdMailbox *self, const VfdTarget *target)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = begin_post(self->worker);
    self->request.target = *target;
    self->request.target_is_new = TRUE;
}

void vfd_mailbox_post_frame(VfdMailbox *self, const VfdFrame *frame)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = begin_post(self->worker);
    self->request.frame = *frame;
}

void vfd_mailbox_read_news(VfdMailbox *self, VfdNews *news)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&self->worker->lock);
    *news = (VfdNews){.module = self->news.module, .devices = g_ptr_array_ref(self->news.devices)};
    vfd_link_status_copy(&news->status, &self->news.status);
}

void vfd_mailbox_close(VfdMailbox *self)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = begin_post(self->worker);
    self->request.closed = TRUE;
    g_source_destroy(self->doorbell);
}
