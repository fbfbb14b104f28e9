#include <glib/gi18n.h>

#include "base/error.h"
#include "base/language.h"
#include "base/log.h"
#include "base/system.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/completion.h"
#include "cli/console.h"
#include "cli/terminal.h"

enum {
    EXIT_MISUSE = 2,
    ANY = G_MAXINT
};

const Command commands[] = {
    {"list", "", N_("List the HID devices, modules first, and the serial ports"),
     N_("The columns are path, USB ID, model and name. The model is “?” for a device that\n"
        "looks like a Futaba display, and “-” for any other.\n"),
     0, 0, OPTIONS_JSON, command_list},
    {"show", "FILE", N_("Show a layout or a picture"),
     N_("A layout sets dots, symbols, brightness and clock; a picture sets the dots only.\n"), 1, 1,
     OPTIONS_MODULE | OPTIONS_INPUT | OPTIONS_MESSAGE, command_show},
    {"text", "TEXT", N_("Show text; a newline starts the next row"),
     N_("The text is shown as it is. “-” follows standard input, showing its last lines.\n"
        "FONT is 5x7 (the default), 5x7-proportional, 5x7-bold, 3x5, tall or seven-segment; an\n"
        "installed font with a size in dots, as in \"DejaVu Sans Bold 14\"; or a file, as in\n"
        "\"fonts/my.ttf 12\". Over a window or a player, it shows for 5 seconds or until it is read.\n"),
     1, ANY, OPTIONS_MODULE | OPTIONS_TEXT | OPTIONS_RUNNING | OPTIONS_MESSAGE, command_text},
    {"symbol", "NAME=on|half|off ...", N_("Switch symbols"),
     N_("Also volume=PERCENT, signal=0..3 and all=on|off. Later ones override earlier ones.\n"
        "“vfdctl symbol all=on --device virtual” prints the names.\n"
        "Over a window or a player, a symbol stays on or off until “vfdctl resume”.\n"),
     1, ANY, OPTIONS_MODULE, command_symbol},
    {"brightness", "PERCENT", N_("Set the nearest brightness; only 0 is off"), NULL, 1, 1,
     OPTIONS_MODULE, command_brightness},
    {"clock", "small|big", N_("Set and show the module's own clock"),
     N_("The small clock takes the upper half of the dots, the big one all. It runs until the\n"
        "next text, picture or clear.\n"),
     1, 1, OPTIONS_MODULE | OPTIONS_CLOCK | OPTIONS_MESSAGE, command_clock},
    {"clear", "", N_("Put out all dots and symbols"), NULL, 0, 0, OPTIONS_MODULE | OPTIONS_MESSAGE,
     command_clear},
    {"resume", "", N_("End messages, and symbols and brightness set over a layout"), NULL, 0, 0, 0,
     command_resume},
    {"reset", "", N_("Reset the module, which leaves it dark"), NULL, 0, 0, OPTIONS_MODULE,
     command_reset},
    {"test", "PATTERN", N_("Show a test pattern, or measure the module's speed"),
     N_("The still patterns are all-on, all-off, border and the module's own own-all-on,\n"
        "own-columns and own-rows. The moving ones are checkerboard, column, row, dot, symbols,\n"
        "brightness and clocks. Character modules add segments, characters, positions, marks,\n"
        "rom-fonts, blink, digits and reset. “speed” repaints the module for two seconds and reports.\n"),
     1, 1, OPTIONS_MODULE | OPTIONS_RUNNING | OPTIONS_STEP, command_test},
    {"raw", "HEX...", N_("Explain and send command bytes"),
     N_("Give the commands without a length byte, as in “vfdctl raw 1b 40 02”. Nothing is sent\n"
        "if one is incomplete or outside the datasheet.\n"),
     1, ANY, OPTIONS_MODULE | OPTIONS_RAW, command_raw},
    {"play", "[FILE]", N_("Play a layout, an animated GIF or a recording"),
     N_("It waits for the module. A layout or a GIF goes round until it is stopped, is read again\n"
        "whenever it is saved, and takes NAME=VALUE lines from standard input for its fields.\n"
        "A recording plays once. With --lcdproc, clients’ screens show over the layout, and FILE\n"
        "may be left out.\n"),
     0, 1, OPTIONS_MODULE | OPTIONS_INPUT | OPTIONS_RUNNING | OPTIONS_LCDPROC, command_play},
    {"keep", "[FILE]|--off", N_("Play a layout in the background, now and after each login"),
     N_("Saving the file changes what plays. The window and other commands go on working.\n"
        "Of FILE and --lcdproc, one that is left out stays as it was.\n"),
     0, 1, OPTIONS_MODEL | OPTIONS_DEVICE | OPTIONS_KEEP | OPTIONS_LCDPROC, command_keep},
    {"status", "", N_("Say who has each module, and what it shows"), NULL, 0, 0, OPTIONS_JSON,
     command_status},
    {"set", "NAME=VALUE ...", N_("Give values to the running window or player"),
     N_("A layout shows one as {NAME}. A value hides one of our own fields with that name, until\n"
        "it is set to nothing.\n"),
     1, ANY, OPTIONS_LIFETIME, command_set},
    {"convert", "IN OUT", N_("Convert layouts, pictures and fonts"),
     N_("OUT's extension gives its format: vfd, pbm, png, xbm, gif, h or bin. IN may also be a\n"
        "recording (.hex), which gives its final picture. If OUT ends in bdf, IN is any font, as for\n"
        "text --font, or a layout with one font of its own.\n"),
     2, 2, OPTIONS_MODEL | OPTIONS_INPUT | OPTIONS_GLASS, command_convert},
    {NULL},
};

const Command *commands_find(const char *name)
{
    for (const Command *command = commands; command->name != NULL; command++) {
        if (g_str_equal(command->name, name))
            return command;
    }
    return NULL;
}

int commands_locate(char **words)
{
    int index = 0;
    while (words[index] != NULL && words[index][0] == '-')
        index += options_expects_value(words[index]) && words[index + 1] != NULL ? 2 : 1;
    return index;
}

static char *make_help(void)
{
    GString *help = g_string_new(_("Usage: vfdctl COMMAND [OPTION…]\n\n"
                                   "Drives Futaba vacuum fluorescent displays.\n\n"
                                   "Commands:\n"));
    for (int i = 0; commands[i].name != NULL; i++) {
        g_autofree char *usage = g_strconcat(commands[i].name, " ", commands[i].usage, NULL);
        g_string_append_printf(help, "  %-28s %s\n", usage, _(commands[i].summary));
    }
    g_autoptr(GString) models = g_string_new(NULL);
    for (int i = 0; i < vfd_model_count(); i++)
        vfd_list_append(models, vfd_model_at(i)->id);
    g_string_append_printf(
        help,
        _("\nOptions, before or after the command:\n"
          "  --model MODEL                %s\n"
          "  --device DEVICE              auto, virtual (in the terminal), a HID path, VID:PID\n"
          "                               or serial:PORT\n"
          "  --record FILE.hex            Also write down what is sent\n"
          "  --rotate 0|180               For a module that is mounted upside down\n"
          "  --help                       More about that command\n\n"
          "Examples:\n"
          "  vfdctl text Hello --device virtual\n"
          "  vfdctl symbol play=on volume=60\n"
          "  vfdctl convert logo.png logo.vfd\n"
          "  vfdctl keep --lcdproc 13666\n\n"
          "Exits with 0 on success, 1 on failure and 2 on misuse.\n"),
        models->str);
    return g_string_free(help, FALSE);
}

static gboolean run_command(const Command *command, char **words, int place, GError **error)
{
    /* The parser expects the command's name first. */
    char *name = words[place];
    memmove(words + 1, words, place * sizeof *words);
    words[0] = name;
    g_auto(Options) options = {0};
    return options_parse(&options, command, words, error) &&
           (options.arguments == NULL || command->run(&options, error));
}

static gboolean run(char **words, GError **error)
{
    if (g_str_equal(words[0], "--complete")) {
        completion_print(words + 1);
        return TRUE;
    }
    if (g_str_equal(words[0], "--version")) {
        terminal_print("vfdctl %s\n", VFD_VERSION);
        return TRUE;
    }
    const int place = commands_locate(words);
    const Command *command = words[place] != NULL ? commands_find(words[place]) : NULL;
    if (command != NULL)
        return run_command(command, words, place, error);

    static const char *const help_words[] = {"--help", "-h", "help", NULL};
    if (g_strv_contains(help_words, words[0]) ||
        (place > 0 && g_strv_contains(help_words, words[place - 1]))) {
        g_autofree char *help = make_help();
        terminal_print("%s", help);
        return TRUE;
    }
    return vfd_fail(error, VFD_ERROR_USAGE, _("“%s” is not a command; see “vfdctl --help”"),
                    words[words[place] != NULL ? place : 0]);
}

int main(int argc, char **argv)
{
    g_auto(GStrv) words = vfd_system_start(argv);
    console_start();
    vfd_init_locale();
    vfd_log_init();
    g_set_prgname("vfdctl");
    if (argc < 2) {
        g_autofree char *help = make_help();
        g_printerr("%s", help);
        return EXIT_MISUSE;
    }

    g_autoptr(GError) error = NULL;

    const gboolean done = run(words + 1, &error) && terminal_check_output(&error);

    if (done)
        return EXIT_SUCCESS;
    terminal_warn(error->message);
    return g_error_matches(error, VFD_ERROR, VFD_ERROR_USAGE) ? EXIT_MISUSE : EXIT_FAILURE;
}
