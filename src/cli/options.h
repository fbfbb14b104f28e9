#pragma once

/* Parses the command line. The caller clears the options, which own their strings. */

#include "device/preferences.h"
#include "font/styled-text.h"
#include "formats/picture.h"
#include "layout/layout.h"
#include "transport/device-selector.h"

/* Which sets of options a command takes. */
typedef enum {
    OPTIONS_MODEL = 1 << 0,
    OPTIONS_DEVICE = 1 << 1,
    OPTIONS_INPUT = 1 << 2,
    OPTIONS_TEXT = 1 << 3,
    OPTIONS_CLOCK = 1 << 4,
    OPTIONS_JSON = 1 << 5,
    OPTIONS_GLASS = 1 << 6,
    OPTIONS_RUNNING = 1 << 7,
    OPTIONS_STEP = 1 << 8,
    OPTIONS_RAW = 1 << 9,
    OPTIONS_MESSAGE = 1 << 10,
    OPTIONS_KEEP = 1 << 11,
    OPTIONS_SENDING = 1 << 12,
    OPTIONS_LCDPROC = 1 << 13,
    OPTIONS_LIFETIME = 1 << 14,
    OPTIONS_MODULE = OPTIONS_MODEL | OPTIONS_DEVICE | OPTIONS_SENDING,
    OPTIONS_ALL = (1 << 15) - 1,
} OptionSets;

/* A parsed command line. */
typedef struct {
    GStrv arguments; /* NULL if the help was printed instead */
    VfdDeviceSelector selector;
    char *record;
    gboolean upside_down;
    VfdAtQuit at_quit;
    gboolean names_device, names_rotation,
        names_at_quit;   /* rather than leaving it to the settings */
    gint64 milliseconds; /* of --for; 0 is without end; -1 if not given */
    gboolean off;
    char *lcdproc; /* as in "127.0.0.1:13666"; NULL if it is "off" or not given */
    gboolean names_lcdproc;
    int loops; /* 0 is for ever; -1 if not given */
    int step;  /* from 1; 0 if not given */
    gboolean force, dry_run;
    int screen; /* from 1; 0 if not given */
    VfdPictureOptions picture;
    VfdText text;
    gboolean scroll;
    int speed;
    gboolean blinks, attaches_marks;
    VfdCursor cursor;
    int digits;     /* 0 if not given */
    int brightness; /* percent; -1 if not given */
    gboolean twelve_hours;
    gboolean json;
    gboolean glass;
} Options;

typedef struct {
    const char *name;
    const char *usage;   /* the arguments */
    const char *summary; /* untranslated, as is the next */
    const char *details;
    int min_arguments, max_arguments;
    OptionSets options;
    gboolean (*run)(const Options *options, GError **error);
} Command;

/* `words` starts with the command's name. Prints the help if asked to. */
gboolean options_parse(Options *options, const Command *command, char **words, GError **error);
/* Whether the word is an option, such as "--device", whose value is the next word. */
gboolean options_expects_value(const char *word);

/* Appends the long names of the options in those sets, each on a line. */
void options_list_names(OptionSets sets, GString *lines);

void options_clear(Options *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

/* These parse one word. They fail with VFD_ERROR_USAGE, and the message names `what` was wrong. */
gboolean parse_number(const char *what, const char *word, int min, int max, int *number,
                      GError **error);
gboolean parse_percent(const char *what, const char *word, int *percent, GError **error);

/* The word's place in `names`, or -1. */
int parse_choice(const char *what, const char *word, const char *const *names, GError **error);

/* Splits "name=value" at the first "=" into a new pair, or returns NULL with an error. */
GStrv parse_assignment(const char *assignment, GError **error);

/* Returns a new copy of the word in UTF-8, or NULL with an error. */
char *parse_text(const char *word, GError **error);
