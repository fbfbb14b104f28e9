#include "transport/serial.h"

#include <glib/gi18n.h>
#include <libserialport.h>
#include <stdint.h>
#ifdef G_OS_UNIX
#include <errno.h>
#include <termios.h>
#else
#include <windows.h>
#endif

#include "base/error.h"
#include "base/text.h"
#include "display/us16/us16.h"
#include "transport/device-node.h"

enum {
    BITS_PER_BYTE = 10,

    /* Milliseconds. */
    IO_TIMEOUT = 3000,
    GREETING_INTERVAL = 100,
    START_TIMEOUT = 5000, /* a bootloader takes up to two seconds */
};

typedef enum {
    STAGE_GREETING,
    STAGE_RESETTING,
    STAGE_READY,
} Stage;

struct VfdSerial {
    struct sp_port *port;
    const VfdModel *model;
    Stage stage;
    gint64 next_greeting, start_deadline; /* monotonic */
};

static struct sp_port *look_up(const char *name)
{
    g_autofree char *port_name = vfd_device_node_resolve(name);
    struct sp_port *port = NULL;
    return port_name != NULL && sp_get_port_by_name(port_name, &port) == SP_OK ? port : NULL;
}

static gboolean fail_with_cause(GError **error, const char *what)
{
    char *cause = sp_last_error_message();
    g_autofree char *shown = vfd_excerpt(cause != NULL ? cause : "");
    sp_free_error_message(cause);
    return vfd_fail(error, VFD_ERROR_FAILED, "%s: %s", what, shown);
}

static gboolean put(const VfdSerial *self, const guint8 *bytes, int count, GError **error)
{
    const int written = sp_blocking_write(self->port, bytes, count, IO_TIMEOUT);
    if (written < 0)
        return fail_with_cause(error, _("the port did not take the data"));
    return written == count ||
           vfd_fail(error, VFD_ERROR_FAILED, _("the port has stopped taking data"));
}

/* The system would queue seconds of old frames, where the worker would rather drop them. */
static gboolean await_sending(const VfdSerial *self, GError **error)
{
    const gint64 give_up = g_get_monotonic_time() + IO_TIMEOUT * G_TIME_SPAN_MILLISECOND;
    for (int waiting = 0; (waiting = sp_output_waiting(self->port)) > 0;) {
        if (g_get_monotonic_time() > give_up)
            return vfd_fail(
                error, VFD_ERROR_FAILED,
                _("the module stays busy; check its RTS wire, or turn flow control off"));
        g_usleep(MIN(waiting, VFD_REPORT_PAYLOAD) * G_TIME_SPAN_SECOND * BITS_PER_BYTE /
                 self->model->baud);
    }
    return TRUE;
}

static gboolean put_through_bridge(const VfdSerial *self, const guint8 *bytes, int count,
                                   GError **error)
{
    guint8 answers[BRIDGE_WINDOW];
    if (!put(self, bytes, count, error))
        return FALSE;
    const int answered = sp_blocking_read(self->port, answers, count, IO_TIMEOUT);
    if (answered < 0)
        return fail_with_cause(error, _("the bridge cannot be read"));
    for (int i = 0; i < answered; i++) {
        if (answers[i] != (bytes[i] == BRIDGE_HELLO ? BRIDGE_READY : BRIDGE_DONE))
            return vfd_fail(error, VFD_ERROR_FAILED, _("the bridge has restarted"));
    }
    return answered == count ||
           vfd_fail(error, VFD_ERROR_FAILED, _("the bridge has stopped answering"));
}

gboolean vfd_serial_is_ready(const VfdSerial *self)
{
    return self->stage == STAGE_READY;
}

static gboolean take_start_answer(VfdSerial *self, guint8 answer, GError **error)
{
    if (self->stage == STAGE_GREETING && answer == BRIDGE_READY) {
        g_debug("the bridge has answered; resetting its module");
        self->stage = STAGE_RESETTING;
        self->start_deadline = g_get_monotonic_time() + IO_TIMEOUT * G_TIME_SPAN_MILLISECOND;
        return put(self, (const guint8[]){BRIDGE_RESET}, 1, error);
    }
    /* Answers to further greetings may still be on their way; the reset's comes after them. */
    if (self->stage == STAGE_RESETTING && answer == BRIDGE_DONE)
        self->stage = STAGE_READY;
    return TRUE;
}

/* The board restarts when its port opens, and its bootloader swallows whatever comes meanwhile. */
gboolean vfd_serial_continue_start(VfdSerial *self, GError **error)
{
    guint8 answers[BRIDGE_WINDOW];
    const int count = sp_nonblocking_read(self->port, answers, sizeof answers);
    if (count < 0)
        return fail_with_cause(error, _("the bridge cannot be read"));
    for (int i = 0; i < count; i++) {
        if (!take_start_answer(self, answers[i], error))
            return FALSE;
    }

    const gint64 now = g_get_monotonic_time();
    if (self->stage != STAGE_READY && now > self->start_deadline) {
        sp_flush(self->port, SP_BUF_OUTPUT); /* or closing would wait for it */
        return vfd_fail(error, VFD_ERROR_FAILED,
                        _("no bridge answers on %s; is its firmware flashed?"),
                        sp_get_port_name(self->port));
    }
    if (self->stage != STAGE_GREETING || now < self->next_greeting)
        return TRUE;
    self->next_greeting = now + GREETING_INTERVAL * G_TIME_SPAN_MILLISECOND;
    return put(self, (const guint8[]){BRIDGE_HELLO}, 1, error);
}

/* Whether sp_open() has just failed because another program has the port. libserialport 0.1.2 locks
 * the port itself, and other programs make it exclusive. */
static gboolean was_busy(void)
{
    const int cause = sp_last_error_code();
#ifdef G_OS_UNIX
    return cause == EBUSY || cause == EWOULDBLOCK;
#else
    return cause == ERROR_ACCESS_DENIED || cause == ERROR_SHARING_VIOLATION;
#endif
}

/* libserialport 0.1.1 reports success, but leaves the terminal's CRTSCTS as it was. */
static gboolean set_flow_control(struct sp_port *port, gboolean on)
{
    if (sp_set_flowcontrol(port, on ? SP_FLOWCONTROL_RTSCTS : SP_FLOWCONTROL_NONE) != SP_OK)
        return FALSE;
#ifdef G_OS_UNIX
    int handle = -1;
    struct termios line;
    if (sp_get_port_handle(port, &handle) != SP_OK || tcgetattr(handle, &line) != 0)
        return FALSE;
    line.c_cflag = on ? line.c_cflag | CRTSCTS : line.c_cflag & ~CRTSCTS;
    return tcsetattr(handle, TCSANOW, &line) == 0;
#else
    return TRUE;
#endif
}

static gboolean configure(const VfdSerial *self, gboolean flow_control)
{
    return sp_set_baudrate(self->port, self->model->baud) == SP_OK &&
           sp_set_bits(self->port, 8) == SP_OK &&
           sp_set_parity(self->port, SP_PARITY_NONE) == SP_OK &&
           sp_set_stopbits(self->port, 1) == SP_OK && set_flow_control(self->port, flow_control);
}

VfdSerial *vfd_serial_open(const VfdDeviceInfo *device, const VfdModel *model,
                           gboolean flow_control, GError **error)
{
    /* Asked first, since merely opening a port sets it up anew under whoever has it. */
    if (!vfd_device_node_check_free(device->path, error))
        return NULL;
    g_autoptr(VfdSerial) self = g_new0(VfdSerial, 1);
    g_autofree char *cannot_open = g_strdup_printf(_("cannot open %s"), device->path);
    *self =
        (VfdSerial){look_up(device->path), model, model->is_bridged ? STAGE_GREETING : STAGE_READY};
    if (self->port == NULL || sp_open(self->port, SP_MODE_READ_WRITE) != SP_OK) {
        if (self->port != NULL && was_busy())
            vfd_device_node_fail_in_use(device->path, error);
        else
            fail_with_cause(error, cannot_open);
        return NULL;
    }
    intptr_t handle = 0;
    sp_get_port_handle(self->port, &handle);
    if (!vfd_device_node_lock_open(device->path, &handle, error))
        return NULL;
    if (!configure(self, flow_control && !model->is_bridged)) {
        fail_with_cause(error, cannot_open);
        return NULL;
    }
    sp_flush(self->port, SP_BUF_INPUT);
    const gint64 now = g_get_monotonic_time();
    self->next_greeting = now + GREETING_INTERVAL * G_TIME_SPAN_MILLISECOND;
    self->start_deadline = now + START_TIMEOUT * G_TIME_SPAN_MILLISECOND;
    return g_steal_pointer(&self);
}

gboolean vfd_serial_write(VfdSerial *self, const VfdReport *report, GError **error)
{
    if (!self->model->is_bridged) {
        if (put(self, report->bytes, report->length, error) && await_sending(self, error))
            return TRUE;
        sp_flush(self->port, SP_BUF_OUTPUT); /* or closing would wait for it */
        return FALSE;
    }
    for (int done = 0; done < report->length; done += BRIDGE_WINDOW) {
        if (!put_through_bridge(self, report->bytes + done,
                                MIN(report->length - done, BRIDGE_WINDOW), error))
            return FALSE;
    }
    return TRUE;
}

void vfd_serial_close(VfdSerial *self)
{
    if (self->port != NULL) {
        sp_close(self->port);
        sp_free_port(self->port);
    }
    g_free(self);
}

const char *vfd_serial_get_version(void)
{
    return sp_get_package_version_string();
}
