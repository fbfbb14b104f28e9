#pragma once

/* A font that is kept in a layout, glyph by glyph. Like the layout's other nodes it is
 * reference-counted without locks, and is copied before it is changed if it has another owner. The
 * caller releases the returned fonts. */

#include "raster/bitmap.h"

enum {
    VFD_MAX_FONTS = 16,            /* in a layout */
    VFD_MAX_FONT_GLYPHS = 8192,    /* in a font of a layout */
    VFD_MAX_GLYPH_SIZE = 256,      /* dots, in any direction */
    VFD_MAX_LAYOUT_FONT_NAME = 60, /* characters */
};

/* The patch is placed from the pen, which is on the baseline: the row below capital letters. */
typedef struct {
    VfdPatch patch;
    int advance;
} VfdGlyph;

typedef struct {
    gunichar character;
    VfdGlyph glyph;
} VfdFontEntry;

typedef struct {
    grefcount references;
    guint serial; /* differs for each state of each font, so that caches can tell them apart */
    char *name;
    int ascent, descent; /* together, the height of a line */
    GArray *entries;     /* of VfdFontEntry, in the order of their characters */
} VfdLayoutFont;

VfdLayoutFont *vfd_layout_font_new(const char *name, int ascent, int descent);
VfdLayoutFont *vfd_layout_font_ref(const VfdLayoutFont *self);
void vfd_layout_font_unref(VfdLayoutFont *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdLayoutFont, vfd_layout_font_unref)

/* Returns a copy under that name, which may be changed. */
VfdLayoutFont *vfd_layout_font_copy(const VfdLayoutFont *self, const char *name);

/* Whether the two look the same, whatever their names. */
gboolean vfd_layout_font_looks_like(const VfdLayoutFont *a, const VfdLayoutFont *b);

/* Returns NULL if the font lacks the character. */
const VfdGlyph *vfd_layout_font_get_glyph(const VfdLayoutFont *self, gunichar character);

/* Adds or replaces the glyph, without its blank margins. NULL removes it. */
void vfd_layout_font_set_glyph(VfdLayoutFont *self, gunichar character, const VfdGlyph *glyph);

/* Whether a font can have a glyph for it, which line breaks and the control characters
 * below the space cannot. Icon fonts use those from 127 to 159 like any other code. */
gboolean vfd_character_takes_glyph(gunichar character);
