#include "cli/commands.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/file-watch.h"
#include "base/files.h"
#include "cli/input.h"
#include "cli/lcdproc.h"
#include "cli/lines.h"
#include "cli/session.h"
#include "cli/terminal.h"
#include "control/kept.h"
#include "diagnostics/stepper.h"
#include "font/typeset.h"
#include "playback/player.h"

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

typedef struct {
    const Options *options;
    VfdLink *link;
    VfdPlayer *player;
    char *stamp; /* of the file, as it was last read */
} Playback;

/* Where clients are served, there need be no layout, and one without screens then stands in. */
static gboolean lacks_layout(const Options *options)
{
    const char *path = options->arguments[0];
    if (path == NULL || !vfd_kept_is_link(path))
        return path == NULL;
    g_autofree char *port = vfd_kept_get_lcdproc();
    return port != NULL && !g_file_test(path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK);
}

static VfdLayout *load(const Options *options, const VfdModel *model, InputUse use, GError **error)
{
    return lacks_layout(options) ? vfd_layout_new(model->id)
                                 : input_load(options, model, use, error);
}

static void reload(gpointer data)
{
    Playback *playback = data;
    g_free(playback->stamp);
    playback->stamp = vfd_file_read_stamp(playback->options->arguments[0]);
    const VfdModel *model = vfd_link_get_model(playback->link);
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdLayout) layout = load(playback->options, model, INPUT_TO_SHOW, &error);
    if (error != NULL) {
        g_autofree char *message =
            g_strdup_printf(_("%s; the last good version plays on"), error->message);
        terminal_warn(message);
        return;
    }
    vfd_typeset_reload_fonts();
    input_warn(playback->options, layout, model);
    vfd_player_set_layout(playback->player, layout);
}

/* A window may save as it closes, and the watch would tell of that only after the old layout had
 * flashed up. */
static void on_reclaiming(Playback *playback)
{
    g_autofree char *stamp = vfd_file_read_stamp(playback->options->arguments[0]);
    if (g_strcmp0(stamp, playback->stamp) == 0)
        return;
    reload(playback);
    vfd_player_tick(playback->player);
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

/* Plays until the session ends, and follows the file if there is one. */
static void run_player(const Options *options, Session *session, VfdPlayer *player, int screen)
{
    const char *path = options->arguments[0];
    Playback playback = {options, session_get_link(session), player};
    VfdControl *control = session_get_control(session);
    g_autoptr(VfdFileWatch) watch G_GNUC_UNUSED =
        path != NULL ? vfd_file_watch_new(path, reload, &playback) : NULL;
    if (path != NULL) {
        g_signal_connect_swapped(player, "warning", G_CALLBACK(terminal_warn_about),
                                 (gpointer)path);
        g_signal_connect_swapped(control, "reclaiming", G_CALLBACK(on_reclaiming), &playback);
        reload(&playback); /* a picture is scaled for the model, and the file may have changed */
    }
    g_signal_connect_swapped(player, "finished", G_CALLBACK(session_stop), session);
    const int last_screen = vfd_layout_screen_count(vfd_player_get_layout(player)) - 1;
    vfd_player_play(player, MIN(screen, MAX(last_screen, 0)), MAX(options->loops, 0));
    session_run(session);
    g_signal_handlers_disconnect_by_data(control, &playback);
    g_free(playback.stamp);
}

static gboolean play_layout(const Options *options, GError **error)
{
    /* Read before any waiting, so that a bad file fails at once. */
    const char *path = options->arguments[0];
    g_autoptr(VfdLayout) layout =
        load(options, vfd_device_selector_model(&options->selector, NULL), INPUT_TO_CHECK, error);
    const int screen = layout != NULL ? input_choose_screen(options, layout, error) : -1;
    if (screen < 0)
        return FALSE;

    Session *session = session_new(options, vfd_model_find(layout->model),
                                   options->loops > 0 ? SESSION_WAITS : SESSION_PLAYS_FOR_EVER);
    VfdLink *link = session_get_link(session);
    VfdSources *sources = session_get_sources(session);
    g_autoptr(Lines) lines G_GNUC_UNUSED = lines_follow(on_line, sources);
    Lcdproc *lcdproc = options->loops <= 0 ? lcdproc_new(options, session) : NULL;
    vfd_control_set_file(session_get_control(session), path);
    if (options->record == NULL && options->selector.kind != VFD_SELECTOR_VIRTUAL)
        vfd_link_disable_progress(link);
    if (lcdproc == NULL && input_is_picture(path))
        vfd_link_limit_to_parts(link, &(VfdFrameParts){.dots = TRUE});
    if (session_await_module(session)) {
        g_autoptr(VfdPlayer) player = vfd_player_new(link, sources, layout);
        if (lcdproc != NULL)
            vfd_player_set_lcdproc(player, lcdproc_get_server(lcdproc));
        run_player(options, session, player, screen);
    }
    g_clear_pointer(&lcdproc, lcdproc_free);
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
