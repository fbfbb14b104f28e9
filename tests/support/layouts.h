#pragma once

#include "layout/layout.h"

/* A file of the newest version. `screens` is what stands between the brackets, and `more` any other
 * keys, each followed by a comma; both with ' for ". */
char *layout_text(const char *screens, const char *more);
VfdLayout *layout_from(const char *screens, const char *more);

/* The frame of a still text in the default font, without fields. */
VfdFrame frame_of_text(const char *text, int x);
gboolean same_dots(const VfdFrame *a, const VfdFrame *b);
