#include "device/driver.h"

#include "base/error.h"
#include "device/connection.h"

#define REFRESH_INTERVAL (10 * G_TIME_SPAN_SECOND)
#define TIME_TOLERANCE (2 * G_TIME_SPAN_SECOND)

struct VfdDriver {
    VfdTarget target;
    VfdConnection *connection; /* never NULL */
    VfdLinkStatus status;
    gint64 refresh_due; /* monotonic; 0 until the first frame is out */
    gint64 time_due;    /* monotonic */
    gint64 time_offset; /* local minus monotonic when the clock was set */
};

void vfd_link_status_copy(VfdLinkStatus *to, const VfdLinkStatus *from)
{
    VfdLinkStatus old = *to;
    to->state = from->state;
    to->device = from->device != NULL ? vfd_device_ref(from->device) : NULL;
    to->problem = g_strdup(from->problem);
    vfd_link_status_clear(&old);
}

gboolean vfd_link_status_equal(const VfdLinkStatus *a, const VfdLinkStatus *b)
{
    return a->state == b->state && vfd_device_equal(a->device, b->device) &&
           g_strcmp0(a->problem, b->problem) == 0;
}

void vfd_link_status_clear(VfdLinkStatus *status)
{
    g_clear_pointer(&status->device, vfd_device_unref);
    g_clear_pointer(&status->problem, g_free);
}

static void set_status(VfdDriver *self, VfdLinkState state, VfdDevice *device, const GError *error)
{
    const VfdLinkStatus status = {state, device, error != NULL ? error->message : NULL};
    vfd_link_status_copy(&self->status, &status);
}

static void use_connection(VfdDriver *self, VfdConnection *connection)
{
    g_clear_pointer(&self->connection, vfd_connection_free);
    self->connection = connection;
    self->refresh_due = 0;
}

static gboolean is_driving(const VfdDriver *self, const VfdDevice *device, const VfdModel *model)
{
    return vfd_device_equal(self->connection->device, device) &&
           self->connection->module.held.model == model;
}

static void use_virtual(VfdDriver *self, const VfdModel *model)
{
    if (self->connection == NULL || !is_driving(self, NULL, model))
        use_connection(self, vfd_connection_open(NULL, model, NULL));
}

VfdDriver *vfd_driver_new(const VfdTarget *target)
{
    VfdDriver *self = g_new0(VfdDriver, 1);
    self->target = *target;
    use_virtual(self, vfd_target_model(target, NULL));
    return self;
}

void vfd_driver_free(VfdDriver *self)
{
    vfd_connection_free(self->connection);
    vfd_link_status_clear(&self->status);
    g_free(self);
}

void vfd_driver_set_target(VfdDriver *self, const VfdTarget *target)
{
    self->target = *target;
}

static void go_without_device(VfdDriver *self, const GError *why)
{
    const VfdTargetKind kind = self->target.kind;
    /* An unplugged module's model stays, so that the canvas does not change under the user. */
    use_virtual(self, self->target.model != NULL ? self->target.model
                                                 : self->connection->module.held.model);
    if (kind == VFD_TARGET_AUTO || kind == VFD_TARGET_VIRTUAL)
        set_status(self, VFD_LINK_VIRTUAL, NULL, NULL);
    else
        set_status(self, why->code == VFD_ERROR_NO_DEVICE ? VFD_LINK_WAITING : VFD_LINK_FAILED,
                   NULL, why);
}

/* A second module that is plugged in must not take over from the one in use. */
static VfdDevice *choose_device(const VfdDriver *self, const GPtrArray *devices, GError **error)
{
    g_autoptr(GPtrArray) in_use = g_ptr_array_new();
    for (guint i = 0; i < devices->len; i++) {
        if (vfd_device_equal(devices->pdata[i], self->connection->device))
            g_ptr_array_add(in_use, devices->pdata[i]);
    }
    VfdDevice *device = vfd_target_find(&self->target, in_use, NULL);
    return device != NULL ? device : vfd_target_find(&self->target, devices, error);
}

void vfd_driver_reconcile(VfdDriver *self, const GPtrArray *devices)
{
    g_autoptr(GError) error = NULL;
    VfdDevice *device = choose_device(self, devices, &error);
    if (device == NULL) {
        go_without_device(self, error);
        return;
    }

    const VfdModel *model = vfd_target_model(&self->target, device);
    if (is_driving(self, device, model))
        return;
    use_virtual(self, model); /* closes first: some systems open a device only once */
    VfdConnection *connection = vfd_connection_open(device, model, &error);
    if (connection == NULL) {
        const gboolean denied = error->code == VFD_ERROR_PERMISSION;
        set_status(self, denied ? VFD_LINK_NO_PERMISSION : VFD_LINK_FAILED, device, error);
        return;
    }
    use_connection(self, connection);
    set_status(self, VFD_LINK_CONNECTED, device, NULL);
}

/* After stand-by the module shows "POWER ON" and tells nobody, so everything is resent now and
 * then. A clock is spared, because repainting under it would flicker. */
static void forget_for_refresh(VfdModule *module)
{
    memset(module->known.symbols, 0, sizeof module->known.symbols);
    module->known.brightness = false;
    if (!module->clock_on_show)
        memset(module->known.ram, 0, sizeof module->known.ram);
}

static gboolean time_is_stale(const VfdDriver *self, VfdInstant now)
{
    const gint64 jump = now.local - now.monotonic - self->time_offset;
    return now.monotonic >= self->time_due || ABS(jump) > TIME_TOLERANCE;
}

/* Setting the time zeroes the seconds, so it is exact only at the start of a minute. */
static void schedule_time(VfdDriver *self, VfdInstant now)
{
    const gint64 into_minute = now.local % G_TIME_SPAN_MINUTE;
    const gint64 interval = into_minute < TIME_TOLERANCE ? G_TIME_SPAN_HOUR : G_TIME_SPAN_MINUTE;
    self->time_due = now.monotonic - into_minute + interval;
    self->time_offset = now.local - now.monotonic;
}

gint64 vfd_driver_show(VfdDriver *self, const VfdFrame *frame, VfdInstant now)
{
    VfdModule *module = &self->connection->module;
    if (frame->model != module->held.model)
        return G_MAXINT64;

    if (now.monotonic >= self->refresh_due) {
        if (self->connection->device != NULL)
            forget_for_refresh(module);
        self->refresh_due = now.monotonic + REFRESH_INTERVAL;
    }
    if (time_is_stale(self, now))
        module->known.time = false;
    const gboolean wants_clock = frame->clock.size != VFD_CLOCK_OFF;
    if (wants_clock && !module->known.time)
        schedule_time(self, now);

    g_autoptr(GError) error = NULL;
    if (!vfd_connection_show(self->connection, frame, NULL, now, &error)) {
        set_status(self, VFD_LINK_FAILED, self->connection->device, error);
        use_virtual(self, frame->model);
        return now.monotonic;
    }
    return wants_clock ? MIN(self->refresh_due, self->time_due) : self->refresh_due;
}

const VfdLinkStatus *vfd_driver_get_status(const VfdDriver *self)
{
    return &self->status;
}

const VfdModule *vfd_driver_get_module(const VfdDriver *self)
{
    return &self->connection->module;
}
