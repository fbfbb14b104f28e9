#pragma once

/* Dots as text, so that a failed comparison shows them. */

#include "layout/bitmap.h"

/* The smallest rectangle around the set dots: "#" and ".", with "/" between the rows. */
char *draw_ink(const VfdBitmap *dots);

#define assert_ink(dots, expected)                                                                 \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *drawn = draw_ink(dots);                                                   \
        g_assert_cmpstr(drawn, ==, expected);                                                      \
    }                                                                                              \
    G_STMT_END

/* Writes a file in the home folder, and returns its path, which the caller need not free. */
const char *write_sample(const char *name, const void *data, gsize size);
