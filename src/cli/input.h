#pragma once

/* Reads the file that a command is given, whatever its kind, as a layout. The caller releases
 * the layout. */

#include "cli/options.h"

gboolean input_is_picture(const char *path);

typedef enum {
    INPUT_TO_CHECK, /* the file will be read again, so there are no warnings yet */
    INPUT_TO_SHOW,
    INPUT_TO_SAVE, /* an animation is thinned to the screens that a layout file can hold */
} InputUse;

/* A picture is scaled for `model`; a recording gives what it leaves on the module. */
VfdLayout *input_load(const Options *options, const VfdModel *model, InputUse use, GError **error);

/* Warns the user of what the layout cannot show on that model, on this computer. */
void input_warn(const Options *options, const VfdLayout *layout, const VfdModel *model);

/* Returns the index of the screen that --screen means, or -1 with an error. */
int input_choose_screen(const Options *options, const VfdLayout *layout, GError **error);
