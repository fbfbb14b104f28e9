#pragma once

/* The parts of a font's name, as a text gives it. Any thread may call. */

#include <glib.h>

/* Splits "Sans Bold 12" into the new string "Sans Bold" and the size 12. The size is 0 if the
 * name has none. */
char *vfd_font_name_split(const char *name, int *size);

/* Whether the name is a file's, which it is if it has a folder or a font's extension. */
gboolean vfd_font_name_is_file(const char *name);
