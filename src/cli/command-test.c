/* The commands that test a module: patterns, its speed and raw bytes. */

#include "cli/commands.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "cli/output.h"
#include "cli/session.h"
#include "cli/terminal.h"
#include "diagnostics/speed-test.h"
#include "diagnostics/stepper.h"
#include "display/explain.h"
#include "display/hex.h"

static gboolean test_speed(const Options *options, GError **error)
{
    Session *session = session_new(options, NULL, SESSION_NEEDS_MODULE);
    g_autofree char *result = NULL;
    if (session_await_module(session)) {
        g_autoptr(VfdSpeedTest) test = vfd_speed_test_start(session_get_link(session));
        g_signal_connect_swapped(test, "finished", G_CALLBACK(session_stop), session);
        GError *cause = NULL;
        result = session_run(session) ? vfd_speed_test_describe(test, &cause) : NULL;
        if (cause != NULL)
            session_fail(session, cause);
    }
    const gboolean done = session_finish(session, error);
    if (result != NULL)
        terminal_print("%s\n", result);
    return done;
}

static void name_step(VfdStepper *stepper, int *named)
{
    const VfdPattern *pattern = vfd_stepper_get_pattern(stepper);
    if (pattern == NULL || *named == vfd_stepper_get_position(stepper))
        return;
    *named = vfd_stepper_get_position(stepper);
    g_autofree char *caption = vfd_stepper_describe(stepper);
    terminal_print("%s%s%s\n", _(pattern->label), caption != NULL ? ": " : "",
                   caption != NULL ? caption : "");
}

/* NULL stands for any model. */
static char *list_patterns(const VfdModel *model)
{
    GString *names = g_string_new(NULL);
    for (int i = 0; i < VFD_PATTERN_COUNT; i++) {
        if (model == NULL || vfd_patterns[i].count_steps(model) > 0)
            vfd_list_append(names, vfd_patterns[i].name);
    }
    return g_string_free(names, FALSE);
}

static gboolean run_pattern(Session *session, const VfdPattern *pattern, const Options *options)
{
    VfdLink *link = session_get_link(session);
    const int count = pattern->count_steps(vfd_link_get_model(link));
    if (count == 0) {
        g_autofree char *names = list_patterns(vfd_link_get_model(link));
        session_fail(session, g_error_new(VFD_ERROR, VFD_ERROR_USAGE,
                                          _("the patterns of the %s are %s, and speed"),
                                          vfd_link_get_model(link)->name, names));
        return FALSE;
    }
    if (options->step > count) {
        session_fail(session,
                     g_error_new(VFD_ERROR, VFD_ERROR_USAGE,
                                 ngettext("%s has only %d step", "%s has only %d steps", count),
                                 pattern->name, count));
        return FALSE;
    }
    int named = -1;
    g_autoptr(VfdStepper) stepper = vfd_stepper_new(link);
    vfd_stepper_load_pattern(stepper, pattern);
    if (options->selector.kind != VFD_SELECTOR_VIRTUAL) /* the virtual module is drawn there */
        g_signal_connect(stepper, "changed", G_CALLBACK(name_step), &named);
    if (options->step > 0) {
        vfd_stepper_seek(stepper, options->step - 1);
        g_signal_connect_swapped(stepper, "shown", G_CALLBACK(session_stop), session);
    } else {
        vfd_stepper_run(stepper, options->loops >= 0 ? options->loops : 1);
        g_signal_connect_swapped(stepper, "finished", G_CALLBACK(session_stop), session);
    }
    return session_run(session);
}

gboolean command_test(const Options *options, GError **error)
{
    const char *name = options->arguments[0];
    if (g_ascii_strcasecmp(name, "speed") == 0)
        return test_speed(options, error);
    const VfdPattern *pattern = vfd_pattern_find(name);
    if (pattern == NULL) {
        g_autofree char *names = list_patterns(options->selector.model);
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("there is no pattern “%s”; there are %s, and speed"), name, names);
    }

    Session *session = session_new(options, NULL, SESSION_NEEDS_MODULE);
    if (session_await_module(session))
        run_pattern(session, pattern, options);
    return session_finish(session, error);
}

static void print_explanations(const GByteArray *bytes, const GArray *explanations)
{
    enum {
        SHOWN = 6
    };
    for (guint i = 0; i < explanations->len; i++) {
        const VfdExplanation *command = &g_array_index(explanations, VfdExplanation, i);
        g_autofree char *hex =
            vfd_hex_format(bytes->data + command->offset, MIN(command->size, SHOWN));
        terminal_print("%-17s %s %s", hex, command->size > SHOWN ? "..." : "   ", command->words);
        terminal_print(command->fault != NULL ? " (%s)\n" : "\n", command->fault);
    }
}

gboolean command_raw(const Options *options, GError **error)
{
    g_autofree char *text = g_strjoinv(" ", options->arguments);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GByteArray) bytes = vfd_hex_parse(text, &cause);
    if (bytes == NULL || bytes->len == 0)
        return vfd_fail(error, VFD_ERROR_USAGE, "%s",
                        cause != NULL ? cause->message : _("there are no bytes to send"));

    Output output = {0};
    const gboolean found = options->dry_run || output_find(&output, options, NULL, &cause);
    const VfdDisplayState state = vfd_display_state_new(
        output.model != NULL ? output.model : vfd_device_selector_model(&options->selector, NULL));
    g_autoptr(GArray) explanations =
        vfd_explain(&state, bytes->data, (int)bytes->len, VFD_LANGUAGE_USER);
    print_explanations(bytes, explanations);

    const VfdExplanation *faulty = vfd_explanations_find_fault(explanations);
    if (faulty != NULL && !options->force)
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("byte %d: %s: %s\nNothing was sent; --force sends it anyway."),
                        faulty->offset + 1, faulty->words, faulty->fault);
    if (!found) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }
    g_autoptr(GArray) reports = vfd_pack_commands(bytes->data, explanations);
    return options->dry_run || output_send(&output, reports, error);
}
