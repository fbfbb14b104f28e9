#include "cli/commands.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "bench/stepper.h"
#include "cli/session.h"

static gboolean play_recording(const Options *options, GError **error)
{
    const char *path = options->arguments[0];
    g_autoptr(VfdRecording) recording = vfd_recording_load(path, error);
    if (recording == NULL)
        return FALSE;
    Session *session = session_new(options, recording->model, SESSION_WAITS);
    if (!session_await_module(session))
        return session_finish(session, error);

    VfdLink *link = session_get_link(session);
    GError *mismatch = NULL;
    if (options->target.model == NULL &&
        !vfd_recording_check_model(recording, vfd_link_get_model(link), &mismatch)) {
        vfd_fail_in_file(&mismatch, path);
        session_fail(session, mismatch);
        return session_finish(session, error);
    }
    g_autoptr(VfdStepper) stepper = vfd_stepper_new(link);
    g_signal_connect_swapped(stepper, "finished", G_CALLBACK(session_stop), session);
    g_signal_connect_swapped(link, "model-changed", G_CALLBACK(session_stop), session);
    vfd_stepper_load_recording(stepper, g_steal_pointer(&recording));
    vfd_stepper_run(stepper, options->loops >= 0 ? options->loops : 1);
    session_run(session);
    g_signal_handlers_disconnect_by_data(stepper, session);
    return session_finish(session, error);
}

gboolean command_play(const Options *options, GError **error)
{
    return play_recording(options, error);
}
