#include "cli/options.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "base/text.h"
#include "cli/device-option.h"
#include "cli/terminal.h"
#include "control/protocol.h"
#include "fields/values.h"
#include "layers/scroll.h"
#include "lcdproc/address.h"
#include "lcdproc/protocol.h"

/* What GLib's parser leaves to be checked. Each is NULL if not given. */
typedef struct {
    char *model, *device, *screen;
    char *rotate, *at_quit, *loops, *step, *speed, *seconds, *lcdproc;
    char *cursor, *cursor_at, *digits, *brightness;
    gboolean flow_control;
    char *sizing, *dither, *threshold;
    char *font, *align, *letter_spacing, *line_spacing;
    gboolean twenty_four_hours;
} Words;

static void words_clear(Words *words)
{
    char *const all[] = {words->model,        words->device,    words->screen,
                         words->sizing,       words->dither,    words->threshold,
                         words->font,         words->align,     words->letter_spacing,
                         words->line_spacing, words->rotate,    words->at_quit,
                         words->loops,        words->step,      words->speed,
                         words->cursor,       words->cursor_at, words->digits,
                         words->brightness,   words->seconds,   words->lcdproc};
    for (gsize i = 0; i < G_N_ELEMENTS(all); i++)
        g_free(all[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Words, words_clear)

gboolean parse_number(const char *what, const char *word, int min, int max, int *number,
                      GError **error)
{
    gint64 value = 0;
    if (!g_ascii_string_to_signed(word, 10, min, max, &value, NULL))
        return vfd_fail(error, VFD_ERROR_USAGE, _("%s is a whole number from %d to %d, not “%s”"),
                        what, min, max, word);
    *number = (int)value;
    return TRUE;
}

gboolean parse_percent(const char *what, const char *word, int *percent, GError **error)
{
    g_autofree char *digits = g_strndup(word, strlen(word) - g_str_has_suffix(word, "%"));
    return parse_number(what, digits, 0, 100, percent, error);
}

int parse_choice(const char *what, const char *word, const char *const *names, GError **error)
{
    const int index = vfd_name_index(names, word);
    if (index < 0) {
        g_autofree char *list = g_strjoinv(", ", (char **)names);
        vfd_fail(error, VFD_ERROR_USAGE, _("%s is one of %s, not “%s”"), what, list, word);
    }
    return index;
}

GStrv parse_assignment(const char *assignment, GError **error)
{
    if (strchr(assignment, '=') != NULL) {
        GStrv halves = g_strsplit(assignment, "=", 2);
        g_strstrip(halves[0]);
        return halves;
    }
    g_autofree char *shown = vfd_excerpt(assignment);
    vfd_fail(error, VFD_ERROR_USAGE, _("expected NAME=VALUE, not “%s”"), shown);
    return NULL;
}

char *parse_text(const char *word, GError **error)
{
    char *text = g_utf8_validate(word, -1, NULL) ? g_strdup(word)
                                                 : g_locale_to_utf8(word, -1, NULL, NULL, NULL);
    if (text == NULL)
        vfd_fail(error, VFD_ERROR_USAGE,
                 _("the text is neither UTF-8 nor in the locale's encoding"));
    return text;
}

/* A zero-terminated GArray of GOptionEntry, which point into `options` and `words`. */
static GArray *make_entries(OptionSets sets, Options *options, Words *words)
{
    /* As file names, GLib hands values over unconverted in any locale. */
    const GOptionArg word = G_OPTION_ARG_FILENAME;
    const GOptionArg flag = G_OPTION_ARG_NONE;
    const struct {
        OptionSets set;
        GOptionEntry entry;
    } table[] = {
        {OPTIONS_JSON, {"json", 0, 0, flag, &options->json, N_("Print JSON")}},
        {OPTIONS_INPUT,
         {"screen", 0, 0, word, &words->screen, N_("Which screen of a layout, from 1"), "N"}},
        {OPTIONS_INPUT,
         {"size", 0, 0, word, &words->sizing,
          N_("How to scale a picture: auto, fit, fill or original"), N_("HOW")}},
        {OPTIONS_INPUT,
         {"dither", 0, 0, word, &words->dither, N_("none, ordered, floyd-steinberg or atkinson"),
          N_("METHOD")}},
        {OPTIONS_INPUT,
         {"threshold", 0, 0, word, &words->threshold,
          N_("The brightness from which a dot is lit (50)"), N_("PERCENT")}},
        {OPTIONS_INPUT,
         {"invert", 0, 0, flag, &options->picture.invert, N_("Swap lit and dark dots")}},
        {OPTIONS_GLASS,
         {"glass", 0, 0, flag, &options->glass,
          N_("Write the glowing glass to a PNG instead of the dots")}},
        {OPTIONS_TEXT,
         {"font", 0, 0, word, &words->font, N_("A built-in font, an installed one or a font file"),
          N_("FONT")}},
        {OPTIONS_TEXT,
         {"align", 0, 0, word, &words->align, N_("left, center or right"), N_("SIDE")}},
        {OPTIONS_TEXT,
         {"letter-spacing", 0, 0, word, &words->letter_spacing, N_("Extra dots between letters"),
          "N"}},
        {OPTIONS_TEXT,
         {"line-spacing", 0, 0, word, &words->line_spacing, N_("Extra dots between lines"), "N"}},
        {OPTIONS_TEXT,
         {"invert", 0, 0, flag, &options->text.inverse, N_("Dark letters on a lit band")}},
        {OPTIONS_TEXT,
         {"scroll", 0, 0, flag, &options->scroll, N_("Keep scrolling text that is too long")}},
        {OPTIONS_TEXT, {"speed", 0, 0, word, &words->speed, N_("Dots a second (30)"), "N"}},
        {OPTIONS_TEXT,
         {"brightness", 0, 0, word, &words->brightness, N_("Also set the brightness"),
          N_("PERCENT")}},
        {OPTIONS_TEXT,
         {"blink", 0, 0, flag, &options->blinks, N_("M202MD20CY: make the text blink")}},
        {OPTIONS_TEXT,
         {"attach-marks", 0, 0, flag, &options->attaches_marks,
          N_("M202MD20CY: a period or comma shares the cell before it")}},
        {OPTIONS_TEXT,
         {"cursor", 0, 0, word, &words->cursor, N_("M202MD20CY: off, steady or blinking"),
          N_("MODE")}},
        {OPTIONS_TEXT,
         {"cursor-at", 0, 0, word, &words->cursor_at, N_("M202MD20CY: the cursor's cell, from 0"),
          "N"}},
        {OPTIONS_TEXT,
         {"digits", 0, 0, word, &words->digits, N_("US16MY02AA: how many characters are in use"),
          "N"}},
        {OPTIONS_DEVICE,
         {"flow-control", 0, 0, flag, &words->flow_control, N_("Use RTS/CTS on a serial port")}},
        {OPTIONS_CLOCK, {"12h", 0, 0, flag, &options->twelve_hours, N_("Count the hours to 12")}},
        {OPTIONS_CLOCK,
         {"24h", 0, 0, flag, &words->twenty_four_hours, N_("Count the hours to 24 (the default)")}},
        {OPTIONS_RAW, {"force", 0, 0, flag, &options->force, N_("Send even what has a fault")}},
        {OPTIONS_RAW, {"dry-run", 0, 0, flag, &options->dry_run, N_("Explain, but send nothing")}},
        {OPTIONS_STEP, {"step", 0, 0, word, &words->step, N_("Show only this step, from 1"), "N"}},
        {OPTIONS_RUNNING,
         {"loops", 0, 0, word, &words->loops, N_("How often to run; 0 is for ever"), "N"}},
        {OPTIONS_RUNNING,
         {"at-quit", 0, 0, word, &words->at_quit,
          N_("What stays after Ctrl+C, SIGTERM or SIGHUP: screen, clock or nothing"), N_("WHAT")}},
        {OPTIONS_MESSAGE,
         {"for", 0, 0, word, &words->seconds, N_("How long to show it; 0 is until “vfdctl resume”"),
          N_("SECONDS")}},
        {OPTIONS_LIFETIME,
         {"for", 0, 0, word, &words->seconds,
          N_("The values lapse after this time, unless they are set again"), N_("SECONDS")}},
        {OPTIONS_LCDPROC,
         {"lcdproc", 0, 0, word, &words->lcdproc,
          N_("Serve Kodi and other LCDproc clients, usually at 13666; or off"),
          N_("[ADDRESS:]PORT")}},
        {OPTIONS_KEEP, {"off", 0, 0, flag, &options->off, N_("Stop, and start no more at login")}},
        {OPTIONS_SENDING,
         {"rotate", 0, 0, word, &words->rotate,
          N_("180 if the module is mounted upside down, else 0"), N_("DEGREES")}},
        {OPTIONS_MODEL,
         {"model", 0, 0, word, &words->model, N_("The module's model; see “vfdctl --help”"),
          N_("MODEL")}},
        {OPTIONS_DEVICE,
         {"device", 0, 0, word, &words->device,
          N_("auto, virtual, a HID path, VID:PID or serial:PORT"), N_("DEVICE")}},
        {OPTIONS_SENDING,
         {"record", 0, 0, word, &options->record, N_("Also write down what is sent"),
          N_("FILE.hex")}},
    };
    GArray *entries = g_array_new(TRUE, TRUE, sizeof(GOptionEntry));
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        if ((table[i].set & sets) != 0)
            g_array_append_val(entries, table[i].entry);
    }
    return entries;
}

gboolean options_expects_value(const char *word)
{
    g_autoptr(GArray) entries = make_entries(OPTIONS_ALL, &(Options){0}, &(Words){0});
    for (guint i = 0; g_str_has_prefix(word, "--") && i < entries->len; i++) {
        const GOptionEntry *entry = &g_array_index(entries, GOptionEntry, i);
        if (g_str_equal(entry->long_name, word + strlen("--")))
            return entry->arg != G_OPTION_ARG_NONE;
    }
    return FALSE;
}

void options_list_names(OptionSets sets, GString *lines)
{
    g_autoptr(GArray) entries = make_entries(sets, &(Options){0}, &(Words){0});
    for (guint i = 0; i < entries->len; i++)
        g_string_append_printf(lines, "--%s\n", g_array_index(entries, GOptionEntry, i).long_name);
}

static gboolean check_picture_words(const Words *words, Options *options, GError **error)
{
    const int sizing =
        words->sizing != NULL ? parse_choice("--size", words->sizing, vfd_sizing_names, error) : 0;
    if (sizing < 0)
        return FALSE;
    const int dither = words->dither != NULL
                           ? parse_choice("--dither", words->dither, vfd_dither_names, error)
                           : 0;
    if (dither < 0)
        return FALSE;
    options->picture.sizing = sizing;
    options->picture.dither = dither;
    return (words->threshold == NULL ||
            parse_percent("--threshold", words->threshold, &options->picture.threshold, error)) &&
           (words->screen == NULL ||
            parse_number("--screen", words->screen, 1, VFD_MAX_SCREENS, &options->screen, error));
}

static gboolean check_spacing(const char *what, const char *word, int *spacing, GError **error)
{
    return word == NULL ||
           parse_number(what, word, VFD_MIN_SPACING, VFD_MAX_SPACING, spacing, error);
}

static gboolean check_text_words(const Words *words, VfdText *text, GError **error)
{
    const int align =
        words->align != NULL ? parse_choice("--align", words->align, vfd_align_names, error) : 0;
    if (align < 0)
        return FALSE;
    text->align = align;
    text->font = parse_text(words->font != NULL ? words->font : VFD_DEFAULT_FONT, error);
    return text->font != NULL &&
           check_spacing("--letter-spacing", words->letter_spacing, &text->letter_spacing, error) &&
           check_spacing("--line-spacing", words->line_spacing, &text->line_spacing, error);
}

static gboolean check_cell_words(const Words *words, Options *options, GError **error)
{
    const int mode = words->cursor != NULL
                         ? parse_choice("--cursor", words->cursor, vfd_cursor_names, error)
                         : 0;
    options->cursor.mode = MAX(mode, 0);
    return mode >= 0 &&
           (words->cursor_at == NULL ||
            parse_number("--cursor-at", words->cursor_at, 0, VFD_MAX_CELLS - 1,
                         &options->cursor.position, error)) &&
           (words->digits == NULL ||
            parse_number("--digits", words->digits, 1, VFD_MAX_DIGITS, &options->digits, error)) &&
           (words->brightness == NULL ||
            parse_percent("--brightness", words->brightness, &options->brightness, error));
}

/* The window's preferences apply where the command line is silent. */
static gboolean check_module_words(const Words *words, Options *options, GError **error)
{
    const int turned =
        words->rotate != NULL
            ? parse_choice("--rotate", words->rotate, vfd_rotation_names, error)
            : options->selector.kind != VFD_SELECTOR_VIRTUAL && vfd_preferences_get_upside_down();
    if (turned < 0)
        return FALSE;
    const int at_quit = words->at_quit != NULL
                            ? parse_choice("--at-quit", words->at_quit, vfd_at_quit_names, error)
                            : (int)vfd_preferences_get_at_quit();
    if (at_quit < 0)
        return FALSE;
    options->upside_down = turned;
    options->at_quit = at_quit;
    options->names_device = words->device != NULL || words->model != NULL;
    options->names_rotation = words->rotate != NULL;
    options->names_at_quit = words->at_quit != NULL;
    return (words->loops == NULL ||
            parse_number("--loops", words->loops, 0, G_MAXINT, &options->loops, error)) &&
           (words->speed == NULL ||
            parse_number("--speed", words->speed, 1, VFD_MAX_SPEED, &options->speed, error)) &&
           (words->step == NULL ||
            parse_number("--step", words->step, 1, G_MAXINT, &options->step, error));
}

static gboolean check_seconds_word(const char *word, OptionSets sets, Options *options,
                                   GError **error)
{
    if (word == NULL)
        return TRUE;
    const int longest = (sets & OPTIONS_LIFETIME) != 0
                            ? VFD_MAX_LIFETIME_DAYS * (int)(G_TIME_SPAN_DAY / G_TIME_SPAN_SECOND)
                            : VFD_MAX_MESSAGE_SECONDS;
    g_autofree char *digits = g_strdelimit(g_strdup(word), ",", '.');
    char *end = NULL;
    const double seconds = g_ascii_strtod(digits, &end);
    if (end == digits || *end != '\0' || digits[strspn(digits, "+-." G_CSET_DIGITS)] != '\0' ||
        seconds < 0 || seconds > longest)
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("--for is a number of seconds from 0 to %d, such as 5 or 0.5, not “%s”"),
                        longest, word);
    /* A very short time must not round to 0, which has no end. */
    options->milliseconds = MAX(llround(seconds * 1000), seconds > 0);
    return TRUE;
}

static gboolean check_lcdproc_word(const char *word, Options *options, GError **error)
{
    options->names_lcdproc = word != NULL;
    if (word == NULL || g_str_equal(word, "off"))
        return TRUE;
    g_autoptr(GInetSocketAddress) address =
        vfd_lcd_address_parse(g_str_equal(word, "on") ? VFD_LCD_USUAL_PORT : word, error);
    options->lcdproc = address != NULL ? vfd_lcd_address_to_string(address) : NULL;
    return address != NULL;
}

/* Only long options exist, so "-5 °C" is an argument. */
static GStrv take_arguments(char **rest, GError **error)
{
    g_autoptr(GStrvBuilder) arguments = g_strv_builder_new();
    gboolean literal = FALSE;
    for (; *rest != NULL; rest++) {
        if (literal || !g_str_has_prefix(*rest, "--")) {
            g_strv_builder_add(arguments, *rest);
        } else if (g_str_equal(*rest, "--")) {
            literal = TRUE;
        } else {
            vfd_fail(error, VFD_ERROR_USAGE, _("unknown option %s"), *rest);
            return NULL;
        }
    }
    return g_strv_builder_end(arguments);
}

/* GLib would read "-5 mph" as short options, one of which asks for help. */
static gboolean wants_help(char **words)
{
    for (; *words != NULL && !g_str_equal(*words, "--"); words++) {
        if (g_str_equal(*words, "--help") || g_str_equal(*words, "-h"))
            return TRUE;
    }
    return FALSE;
}

gboolean options_parse(Options *options, const Command *command, char **words, GError **error)
{
    *options = (Options){.picture = VFD_PICTURE_OPTIONS_INIT,
                         .loops = -1,
                         .milliseconds = -1,
                         .brightness = -1,
                         .speed = VFD_DEFAULT_SPEED};
    g_auto(Words) given = {0};
    g_autofree char *usage = g_strconcat(command->name, " ", command->usage, NULL);
    g_autoptr(GOptionContext) context = g_option_context_new(usage);
    g_option_context_set_summary(context, _(command->summary));
    g_option_context_set_description(context,
                                     command->details != NULL ? _(command->details) : NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_set_ignore_unknown_options(context, TRUE);
    g_autoptr(GArray) entries = make_entries(command->options, options, &given);
    g_option_context_add_main_entries(context, (const GOptionEntry *)entries->data,
                                      GETTEXT_PACKAGE);
    if (wants_help(words)) {
        g_autofree char *help = g_option_context_get_help(context, TRUE, NULL);
        terminal_print("%s", help);
        return TRUE;
    }

    g_auto(GStrv) rest = g_strdupv(words);
    g_autoptr(GError) cause = NULL;
    if (!g_option_context_parse_strv(context, &rest, &cause))
        return vfd_fail(error, VFD_ERROR_USAGE, "%s", cause->message);
    options->arguments = take_arguments(rest + 1, error);
    if (options->arguments == NULL)
        return FALSE;
    const int count = (int)g_strv_length(options->arguments);
    if (count < command->min_arguments || count > command->max_arguments)
        return vfd_fail(error, VFD_ERROR_USAGE, _("usage: vfdctl %s"), usage);
    if (options->twelve_hours && given.twenty_four_hours)
        return vfd_fail(error, VFD_ERROR_USAGE, _("give --12h or --24h, not both"));
    if (!device_option_parse(&options->selector, given.device, given.model, error))
        return FALSE;
    options->selector.flow_control = given.flow_control;
    return check_module_words(&given, options, error) && check_cell_words(&given, options, error) &&
           check_picture_words(&given, options, error) &&
           check_seconds_word(given.seconds, command->options, options, error) &&
           check_lcdproc_word(given.lcdproc, options, error) &&
           check_text_words(&given, &options->text, error);
}

void options_clear(Options *options)
{
    g_strfreev(options->arguments);
    g_free(options->record);
    g_free(options->lcdproc);
    g_free((char *)options->text.font);
}
