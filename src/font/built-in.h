#pragma once

/* Our own fonts, whose sources are in data/fonts. The caller releases the returned fonts. For
 * the main thread only. */

#include "font/font.h"

typedef struct {
    const char *name;
    const char *label; /* untranslated */
    const char *source;
    gboolean proportional; /* trims the blank columns of a fixed-width source */
} VfdBuiltInFont;

/* Ends with an entry whose name is NULL. */
extern const VfdBuiltInFont vfd_built_in_fonts[];

const VfdBuiltInFont *vfd_built_in_font_find(const char *name);
VfdFont *vfd_built_in_font_open(const VfdBuiltInFont *entry);

/* Reads a font in the source format that data/fonts/README.md describes. */
VfdFont *vfd_font_parse(const char *source, gboolean proportional, GError **error);
