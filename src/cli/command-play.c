#include "cli/commands.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "cli/input.h"
#include "cli/lines.h"
#include "cli/session.h"
#include "cli/terminal.h"
#include "diagnostics/stepper.h"
#include "service/kept.h"
#include "service/service.h"

static gboolean play_recording(const Options *options, GError **error)
{
    const char *path = options->arguments[0];
    g_autoptr(VfdRecording) recording = vfd_recording_load(path, options->selector.model, error);
    if (recording == NULL)
        return FALSE;
    Session *session = session_new(options, recording->model, SESSION_WAITS);
    if (!session_await_module(session))
        return session_finish(session, error);

    VfdLink *link = session_get_link(session);
    GError *mismatch = NULL;
    if (options->selector.model == NULL &&
        !vfd_recording_check_model(recording, vfd_link_get_model(link), &mismatch)) {
        vfd_fail_in_file(&mismatch, path);
        session_fail(session, mismatch);
        return session_finish(session, error);
    }
    g_autoptr(VfdStepper) stepper = vfd_stepper_new(link);
    g_signal_connect_swapped(stepper, "finished", G_CALLBACK(session_stop), session);
    g_signal_connect_swapped(link, "notify::model", G_CALLBACK(session_stop), session);
    vfd_stepper_load_recording(stepper, g_steal_pointer(&recording));
    vfd_stepper_run(stepper, options->loops >= 0 ? options->loops : 1);
    session_run(session);
    g_signal_handlers_disconnect_by_data(stepper, session);
    return session_finish(session, error);
}

static VfdLayout *load(gpointer options, const VfdModel *model, GError **error)
{
    return input_load(options, model, INPUT_TO_SHOW, error);
}

static void warn(gpointer unused, const char *sentence)
{
    terminal_warn(sentence);
}

static void on_line(gpointer sources, const Line *line)
{
    if (line == NULL || line->text[strspn(line->text, " \t")] == '\0')
        return;
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) pair = parse_assignment(line->text, &error);
    if (pair == NULL || !vfd_sources_set_script_value(sources, pair[0], pair[1], &error))
        terminal_warn(error->message);
}

static gboolean play_layout(const Options *options, GError **error)
{
    /* The file is read before any waiting, so that a bad one fails at once. */
    const char *path = options->arguments[0];
    const VfdModel *model = vfd_device_selector_model(&options->selector, NULL);
    g_autoptr(VfdLayout) layout = vfd_service_lacks_file(path)
                                      ? vfd_layout_new(model->id)
                                      : input_load(options, model, INPUT_TO_CHECK, error);
    const int screen = layout != NULL ? input_choose_screen(options, layout, error) : -1;
    if (screen < 0)
        return FALSE;

    Session *session = session_new(options, vfd_model_find(layout->model),
                                   options->loops > 0 ? SESSION_WAITS : SESSION_PLAYS_FOR_EVER);
    VfdLink *link = session_get_link(session);
    VfdPlayer *player = session_get_player(session);
    Lines *lines = lines_follow(on_line, vfd_player_get_sources(player));
    VfdService *service = vfd_service_new(
        session_get_control(session),
        &(VfdServiceOptions){path, MAX(options->loops, 0), options->lcdproc, options->names_lcdproc,
                             load, warn, (gpointer)options});
    if (options->record == NULL && options->selector.kind != VFD_SELECTOR_VIRTUAL)
        vfd_link_disable_progress(link);
    if (!vfd_service_serves_clients(service) && input_is_picture(path))
        vfd_link_limit_to_parts(link, &(VfdFrameParts){.dots = TRUE});
    if (session_await_module(session)) {
        g_signal_connect_swapped(player, "finished", G_CALLBACK(session_stop), session);
        vfd_service_start(service, layout, screen);
        session_run(session);
    }
    vfd_service_free(service);
    lines_free(lines);
    return session_finish(session, error);
}

gboolean command_play(const Options *options, GError **error)
{
    const char *path = options->arguments[0];
    const gboolean is_recording = path != NULL && vfd_recording_has_extension(path);
    if (path == NULL && options->lcdproc == NULL)
        return vfd_fail(error, VFD_ERROR_USAGE, _("usage: vfdctl %s"),
                        "play FILE | play [FILE] --lcdproc [ADDRESS:]PORT");
    if (options->lcdproc != NULL && (is_recording || options->loops > 0))
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("--lcdproc needs a layout that plays for ever, or none"));
    Options chosen = *options;
    if (!options->names_device && path != NULL && vfd_kept_is_link(path))
        chosen.selector = vfd_kept_get_selector();
    return (is_recording ? play_recording : play_layout)(&chosen, error);
}
