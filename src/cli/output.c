#include "cli/output.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "cli/terminal.h"
#include "diagnostics/recorder.h"
#include "transport/connection.h"
#include "transport/discovery.h"

/* Scripts may run two commands at once, and each is done in a moment. */
#define CLAIM_PATIENCE G_TIME_SPAN_SECOND
#define CLAIM_INTERVAL (10 * G_TIME_SPAN_MILLISECOND)

static char *find_advice(VfdError code, const VfdDeviceInfo *device)
{
    if (code == VFD_ERROR_USAGE)
        return g_strdup(_("For example: --model mdm140aa"));
    if (code == VFD_ERROR_NO_DEVICE)
        return g_strdup(_(
            "Check the USB lead and the module's own 5 V supply. “vfdctl list” shows what is plugged in.\n"
            "Only an MDM166AA is found by itself; others need --device, or --device serial:PORT, and --model.\n"
            "To try without a module, add --device virtual."));
    if (code != VFD_ERROR_PERMISSION || device == NULL)
        return NULL;
    g_autofree char *commands = vfd_device_info_permission_commands(device);
    return g_strconcat(vfd_device_info_permission_advice(device), "\n\n", commands, NULL);
}

void output_add_advice(GError *error, const VfdDeviceInfo *device)
{
    g_autofree char *advice = find_advice(error->code, device);
    g_autofree char *cause = error->message;
    error->message = g_strjoin("\n", cause, advice, NULL);
}

gboolean output_find(Output *self, const Options *options, const VfdModel *preferred,
                     GError **error)
{
    const VfdDeviceSelector *selector = &options->selector;
    *self = (Output){options};
    if (selector->kind == VFD_SELECTOR_VIRTUAL) {
        self->model = selector->model == NULL && preferred != NULL
                          ? preferred
                          : vfd_device_selector_model(selector, NULL);
        return TRUE;
    }

    GError *cause = NULL;
    g_autoptr(GPtrArray) devices = vfd_discover(selector, FALSE);
    VfdDeviceInfo *device = vfd_device_selector_find(selector, devices, &cause);
    if (device == NULL) {
        output_add_advice(cause, NULL);
        g_propagate_error(error, cause);
        return FALSE;
    }
    self->device = vfd_device_info_ref(device);
    self->model = vfd_device_selector_model(selector, device);
    return TRUE;
}

void output_clear(Output *self)
{
    g_clear_pointer(&self->device, vfd_device_info_unref);
}

static VfdConnection *open_connection(const Output *self, GError **error)
{
    if (self->device == NULL)
        return vfd_connection_new_virtual(self->model);
    const gint64 give_up = g_get_monotonic_time() + CLAIM_PATIENCE;
    for (;; g_usleep(CLAIM_INTERVAL)) {
        g_autoptr(GError) cause = NULL;
        VfdConnection *connection = vfd_connection_open(
            self->device, self->model, self->options->selector.flow_control, &cause);
        if (connection != NULL)
            return connection;
        if (cause->code != VFD_ERROR_IN_USE || g_get_monotonic_time() > give_up) {
            output_add_advice(cause, self->device);
            g_propagate_error(error, g_steal_pointer(&cause));
            return NULL;
        }
    }
}

gboolean output_send(const Output *self, const GArray *reports, GError **error)
{
    g_autoptr(VfdConnection) connection = open_connection(self, error);
    const char *path = self->options->record;
    g_autoptr(VfdRecorder) recorder =
        connection != NULL && path != NULL
            ? vfd_recorder_new(path, self->model, vfd_connection_get_framing(connection), error)
            : NULL;
    if (connection == NULL || (path != NULL && recorder == NULL))
        return FALSE;
    for (; !vfd_connection_is_ready(connection); g_usleep(VFD_START_INTERVAL)) {
        if (!vfd_connection_continue_start(connection, error))
            return FALSE;
    }

    const VfdInstant now = vfd_instant_now();
    for (guint i = 0; i < reports->len; i++) {
        const VfdReport *report = &g_array_index(reports, VfdReport, i);
        if (!vfd_connection_send(connection, report, now, error) ||
            (recorder != NULL && !vfd_recorder_add(recorder, report, now.monotonic, error)))
            return FALSE;
    }
    if (self->device == NULL) {
        const VfdFrame view = vfd_display_state_get_still_view(&connection->display_state, now);
        terminal_draw(&view);
    }
    return TRUE;
}

gboolean output_show(const Output *self, const VfdFrame *frame, const VfdFrameParts *parts,
                     GError **error)
{
    const VfdInstant now = vfd_instant_now();
    VfdFrame mounted = *frame;
    if (self->options->upside_down && frame->clock.size != VFD_CLOCK_OFF)
        terminal_warn(_("the module's own clock cannot turn, so this shows unturned; "
                        "“vfdctl play” draws the clock itself"));
    else if (self->options->upside_down)
        mounted = vfd_frame_upside_down(frame, now);

    const VfdDisplayState unknown = vfd_display_state_new(self->model);
    g_autoptr(GArray) reports = vfd_display_state_plan(&unknown, &mounted, parts, now);
    return output_send(self, reports, error);
}
