#pragma once

/* Fonts by name: a built-in name, a font file (optionally followed by a size), or a Pango
 * description whose size counts dots. For the main thread only. The caller releases each font
 * that is returned, and a font owns its glyphs. */

#include <pango/pango.h>

#include "font/font-name.h"
#include "font/styled-text.h"

enum {
    VFD_MIN_FONT_SIZE = 4,
    VFD_MAX_FONT_SIZE = 64,
    VFD_DEFAULT_FONT_SIZE = 12,
};

typedef enum {
    VFD_FONT_BUILT_IN,
    VFD_FONT_FILE,
    VFD_FONT_SYSTEM,
    VFD_FONT_LAYOUT,
} VfdFontKind;

typedef struct VfdFont VfdFont;
struct VfdFont {
    VfdFontKind kind;
    int ascent, descent; /* together, the height of a line */
    int crisp_size;      /* of a pixel font, the size at which one of its pixels is a dot; else 0 */
    int glyph_count;     /* that its file holds; 0 if that is not known */
    PangoFontDescription
        *description; /* of a system font, or else of the fallback for missing glyphs */

    /* The rest is for the files that implement a kind of font. */
    GHashTable *glyphs;
    GHashTable *icons; /* those that stand in for glyphs that it lacks */
    VfdGlyph *(*make_glyph)(VfdFont *self, gunichar character);
    gpointer source;
    GDestroyNotify free_source;
};

VfdFontKind vfd_font_kind(const char *name);

/* Returns the font, or NULL with an error that says why this computer does not have it. */
VfdFont *vfd_font_get(const char *name, GError **error);

/* Fonts are kept once they have been read. This has those in files read again at their next use. */
void vfd_font_forget_files(void);

/* As vfd_font_get() for a text, which may have a font of its layout. */
VfdFont *vfd_text_get_font(const VfdText *text, GError **error);

/* A system font of about the right size, for a font that cannot be had. */
VfdFont *vfd_font_get_substitute(const char *name);

void vfd_font_unref(VfdFont *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdFont, vfd_font_unref)

/* The font's own glyph, else one of our icons at the font's size, else NULL. System fonts have only
 * the icons, since Pango shapes their text. */
const VfdGlyph *vfd_font_glyph(VfdFont *self, gunichar character);

/* Whether the font itself can show the character at `text` with the combining marks that follow it.
 * The marks of a built-in font serve only to make its accented letters, and what a font has for an
 * invisible character is only a label. */
gboolean vfd_font_has_cluster(VfdFont *self, const char *text);

/* The largest multiple of `crisp_size` that is not above `size`, but at least the first. A crisp
 * size of 0 leaves the size as it is. */
int vfd_font_round_size(int crisp_size, int size);

/* The rest is for the files that implement a kind of font. */
VfdFont *vfd_font_new(VfdFontKind kind);
void vfd_font_set_fallback(VfdFont *self);

/* Makes the line tall enough for this ink and one blank row; meant for VFD_METRIC_LETTERS. */
#define VFD_METRIC_LETTERS "Hdgp"
void vfd_font_include_ink(VfdFont *self, const VfdPatch *patch);

/* Takes the reference to `dots`. */
VfdGlyph *vfd_glyph_new(VfdBitmap *dots, VfdPoint at, int advance);
void vfd_glyph_free(VfdGlyph *glyph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdGlyph, vfd_glyph_free)

/* Whether the text's font is neither in its layout nor on this computer. */
gboolean vfd_text_lacks_font(const VfdText *text);
