#include "cli/output.h"

#include <glib/gi18n.h>

#include "cli/advice.h"
#include "cli/session.h"
#include "cli/terminal.h"
#include "compose/compose.h"
#include "layout/layout-file.h"
#include "transport/discovery.h"

enum {
    USUAL_SECONDS = 5 /* of a message */
};

/* A module that is not found by itself may be one that a window or player has been given. */
static gboolean find_held_module(VfdDeviceSelector *selector)
{
    g_autoptr(GPtrArray) peers = vfd_peers_find();
    for (guint i = 0; i < peers->len; i++) {
        const VfdPeer *peer = peers->pdata[i];
        if (!vfd_peer_holds(peer, NULL))
            continue;
        g_autofree char *name = vfd_device_name_for_option(vfd_peer_get_text(peer, "device"),
                                                           vfd_peer_get_flag(peer, "serial"));
        return vfd_device_selector_parse(selector, name, vfd_peer_get_text(peer, "model"), NULL);
    }
    return FALSE;
}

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
    if (device == NULL && !options->names_device && find_held_module(&selector)) {
        g_error_free(cause);
        *self = (Output){options, vfd_device_selector_model(&selector, NULL), selector};
        return TRUE;
    }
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

static gboolean show_or_request(const Output *self, const Showing *showing,
                                const VfdRequest *request, GError **error)
{
    const VfdFrame *frame = &showing->frame;
    const VfdFrameParts *parts = &showing->parts;
    Session *session = session_new_one_shot(self->options, &self->selector);
    VfdLink *link = session_get_link(session);
    const VfdFrameParts all = vfd_frame_parts_all();
    session_set_request(session, request);
    if (memcmp(parts, &all, sizeof all) != 0)
        vfd_link_limit_to_parts(link, parts);
    const gboolean has_module = session_await_module(session);
    terminal_warn(has_module ? showing->frame_warning : showing->message_warning);
    if (!has_module)
        return session_finish(session, error);
    if (self->options->upside_down && frame->clock.size != VFD_CLOCK_OFF) {
        terminal_warn(_("the module's own clock cannot turn, so this shows unturned; "
                        "“vfdctl play” draws the clock itself"));
        vfd_link_set_upside_down(link, FALSE);
    }
    vfd_link_show(link, frame);
    session_run(session);
    return session_finish(session, error);
}

gboolean output_set(const Output *self, const VfdFrame *frame, const VfdFrameParts *parts,
                    GError **error)
{
    g_auto(VfdRequest) request = vfd_request_overrides(frame, parts);
    return show_or_request(self, &(Showing){*frame, *parts}, &request, error);
}

/* On a free module this command is the holder while its message shows, so that a newer message can
 * replace it. */
static gboolean show_for_a_time(const Output *self, const Showing *showing,
                                const VfdRequest *request, GError **error)
{
    Options options = *self->options;
    options.selector = self->selector;
    terminal_warn(showing->message_warning);
    Session *session = session_new(&options, NULL, SESSION_STARTS_WITH_MODULE);
    session_set_request(session, request);
    if (!session_await_module(session))
        return session_finish(session, error);

    g_autoptr(VfdLayout) blank = vfd_layout_new_blank(self->model);
    vfd_layout_edit_screen(blank, 0)->brightness =
        vfd_model_brightness_percent(self->model, showing->frame.brightness);
    vfd_link_limit_to_parts(session_get_link(session), &showing->parts);
    VfdOverlay *overlay = vfd_control_get_overlay(session_get_control(session));
    g_signal_connect_swapped(overlay, "message-ended", G_CALLBACK(session_stop), session);
    GError *fault = NULL;
    if (vfd_overlay_show_message(overlay, request->arguments, &fault))
        vfd_player_set_layout(session_get_player(session), blank);
    else
        session_fail(session, fault);
    session_run(session);
    return session_finish(session, error);
}

/* Unless the user says otherwise, a text that scrolls is read to its end. */
static guint find_milliseconds(const Output *self, const VfdLayout *message)
{
    if (self->options->milliseconds >= 0)
        return (guint)self->options->milliseconds;
    const gint64 period =
        vfd_screen_period(vfd_layout_screen(message, 0), self->model, (VfdComposeContext){0});
    return (guint)CLAMP(period / G_TIME_SPAN_MILLISECOND, USUAL_SECONDS * 1000L,
                        VFD_MAX_MESSAGE_SECONDS * 1000L);
}

gboolean output_show(const Output *self, const Showing *showing, GError **error)
{
    g_autoptr(VfdLayout) message = showing->message != NULL
                                       ? vfd_layout_ref((VfdLayout *)showing->message)
                                       : vfd_layout_new_from_frame(&showing->frame);
    g_autoptr(GBytes) file = vfd_layout_to_bytes(message, error);
    if (file == NULL)
        return FALSE;
    g_auto(VfdRequest) request =
        vfd_request_message(file, &showing->parts, find_milliseconds(self, message));
    return self->options->milliseconds > 0 ? show_for_a_time(self, showing, &request, error)
                                           : show_or_request(self, showing, &request, error);
}
