#include "cli/output.h"

#include <glib/gi18n.h>

#include "cli/advice.h"
#include "cli/session.h"
#include "cli/terminal.h"
#include "transport/discovery.h"

gboolean output_find(Output *self, const Options *options, const VfdModel *default_model,
                     GError **error)
{
    VfdDeviceSelector selector = options->selector;
    if (selector.kind == VFD_SELECTOR_VIRTUAL) {
        selector.model = selector.model != NULL ? selector.model : default_model;
        *self = (Output){options, vfd_device_selector_model(&selector, NULL), selector};
        return TRUE;
    }

    GError *cause = NULL;
    g_autoptr(GPtrArray) devices = vfd_discover(&selector, FALSE);
    const VfdDeviceInfo *device = vfd_device_selector_find(&selector, devices, &cause);
    if (device == NULL) {
        advice_append(cause, NULL);
        g_propagate_error(error, cause);
        return FALSE;
    }
    const VfdModel *model = vfd_device_selector_model(&selector, device);
    *self = (Output){options, model, vfd_device_selector_for_device(device, model)};
    self->selector.flow_control = selector.flow_control;
    return TRUE;
}

gboolean output_send(const Output *self, GArray *reports, GError **error)
{
    Session *session = session_new_one_shot(self->options, &self->selector);
    if (session_await_module(session)) {
        vfd_link_send(session_get_link(session), reports);
        session_run(session);
    }
    return session_finish(session, error);
}

gboolean output_show(const Output *self, const VfdFrame *frame, const VfdFrameParts *parts,
                     GError **error)
{
    Session *session = session_new_one_shot(self->options, &self->selector);
    VfdLink *link = session_get_link(session);
    if (self->options->upside_down && frame->clock.size != VFD_CLOCK_OFF) {
        terminal_warn(_("the module's own clock cannot turn, so this shows unturned; "
                        "“vfdctl play” draws the clock itself"));
        vfd_link_set_upside_down(link, FALSE);
    }
    if (parts != NULL)
        vfd_link_limit_to_parts(link, parts);
    if (session_await_module(session)) {
        vfd_link_show(link, frame);
        session_run(session);
    }
    return session_finish(session, error);
}
