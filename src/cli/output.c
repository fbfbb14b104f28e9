#include "cli/output.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "cli/terminal.h"
#include "device/connection.h"

static gboolean fail_with_advice(GError **error, const GError *cause, const char *advice)
{
    return vfd_fail(error, cause->code, "%s\n%s", cause->message, advice);
}

gboolean output_find(Output *self, const Options *options, const VfdModel *preferred,
                     GError **error)
{
    const VfdTarget *target = &options->target;
    *self = (Output){options};
    if (target->kind == VFD_TARGET_VIRTUAL) {
        self->model =
            target->model == NULL && preferred != NULL ? preferred : vfd_target_model(target, NULL);
        return TRUE;
    }

    g_autoptr(GError) cause = NULL;
    g_autoptr(GPtrArray) devices = vfd_hid_enumerate();
    VfdDevice *device = vfd_target_find(target, devices, &cause);
    if (device == NULL && cause->code == VFD_ERROR_USAGE)
        return fail_with_advice(error, cause, _("For example: --model mdm140aa"));
    if (device == NULL)
        return fail_with_advice(
            error, cause,
            _("Check the USB lead and the module's own 5 V supply. “vfdctl list” shows what is plugged in.\n"
              "Only an MDM166AA is found by itself; others need --device and --model.\n"
              "To try without a module, add --device virtual."));
    self->device = vfd_device_ref(device);
    self->model = vfd_target_model(target, device);
    return TRUE;
}

void output_clear(Output *self)
{
    g_clear_pointer(&self->device, vfd_device_unref);
}

static VfdConnection *open_connection(const Output *self, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(VfdConnection) connection = vfd_connection_open(self->device, self->model, &cause);
    if (connection == NULL && cause->code == VFD_ERROR_PERMISSION) {
        g_autofree char *commands = vfd_device_permission_commands(self->device->usb);
        g_autofree char *advice =
            g_strconcat(vfd_device_permission_advice(), "\n\n", commands, NULL);
        fail_with_advice(error, cause, advice);
    } else if (connection == NULL) {
        g_propagate_error(error, g_steal_pointer(&cause));
    } else if (self->options->record != NULL) {
        connection->recorder = vfd_recorder_new(self->options->record, self->model, error);
        if (connection->recorder == NULL)
            return NULL;
    }
    return g_steal_pointer(&connection);
}

static gboolean deliver(VfdConnection *connection, const GArray *reports, VfdInstant now,
                        GError **error)
{
    if (!vfd_connection_send(connection, reports, now, error))
        return FALSE;
    if (connection->device == NULL) {
        const VfdFrame view = vfd_module_view(&connection->module, now);
        terminal_draw(&view);
    }
    return TRUE;
}

gboolean output_show(const Output *self, const VfdFrame *frame, const VfdFrameParts *parts,
                     GError **error)
{
    g_autoptr(VfdConnection) connection = open_connection(self, error);
    if (connection == NULL)
        return FALSE;
    const VfdInstant now = vfd_instant_now();
    g_autoptr(GArray) reports = vfd_module_plan(&connection->module, frame, parts, now);
    return deliver(connection, reports, now, error);
}

gboolean output_reset(const Output *self, GError **error)
{
    g_autoptr(VfdConnection) connection = open_connection(self, error);
    if (connection == NULL)
        return FALSE;
    g_autoptr(GArray) reports = vfd_module_plan_reset(&connection->module);
    return deliver(connection, reports, vfd_instant_now(), error);
}
