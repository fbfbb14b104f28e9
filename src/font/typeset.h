#pragma once

/* Turns literal text into dots, in any font. The caller clears a VfdTypeset and frees the
 * returned strings. For the main thread only. */

#include "font/styled-text.h"

typedef struct {
    VfdBitmap *dots;
    gboolean portable; /* whether it has only glyphs that are built in or in the layout, and so the
                          same everywhere */
    char *replaced;    /* the characters that no font has, or NULL */
    char *blank;       /* the letters that the font has but draws nothing for, or NULL */
    gboolean is_cut;   /* whether it was cut at VFD_MAX_TEXT_WIDTH */
    gboolean is_row_too_low; /* for its Chinese, Japanese or Korean, which have made it grow */
} VfdTypeset;

void vfd_typeset_clear(VfdTypeset *typeset);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdTypeset, vfd_typeset_clear)

/* Splits the text at every kind of line break, and composes its accents. */
GStrv vfd_split_lines(const char *content);

/* Typesets the text. A font that cannot be had is substituted silently; vfd_font_get() tells
 * why. */
VfdTypeset vfd_typeset(const VfdText *text);

/* The same, from a cache. The result is the cache's, and lasts until the next call. */
const VfdTypeset *vfd_typeset_cached(const VfdText *text);

/* Has all text set afresh, from the font files as they are now. */
void vfd_typeset_reload_fonts(void);

/* Whether the first letter of the text is one that is written from right to left. */
gboolean vfd_text_is_right_to_left(const char *content);

/* Says which characters were replaced or blank, and whether the end was lost; NULL if all is as it
 * was meant.
 */
char *vfd_typeset_warning(const VfdTypeset *typeset);
