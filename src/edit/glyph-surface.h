#pragma once

/* One glyph as a surface: a single drawing, on a grid that is just large enough for it. Whatever
 * else is put there is merged into its dots. For the main thread only. */

#include "edit/surface.h"

#define VFD_TYPE_GLYPH_SURFACE (vfd_glyph_surface_get_type())
G_DECLARE_FINAL_TYPE(VfdGlyphSurface, vfd_glyph_surface, VFD, GLYPH_SURFACE, VfdSurface)

enum {
    VFD_USER_GLYPHS = -1 /* in the place of a font's index: the glyphs of a character module */
};

/* Where a glyph is in a layout. */
typedef struct {
    int font;           /* its index, or VFD_USER_GLYPHS */
    gunichar character; /* or the user glyph's index */
} VfdGlyphPlace;

/* Where the glyph's cell lies on the surface. */
typedef struct {
    VfdPoint pen; /* the first dot below the baseline */
    int advance, ascent, descent;
} VfdGlyphMetrics;

/* The layout must have that glyph, whose present size decides the surface's. */
VfdSurface *vfd_glyph_surface_new(const VfdLayout *layout, VfdGlyphPlace place);

VfdGlyphPlace vfd_glyph_surface_get_place(const VfdGlyphSurface *self);

/* The layout owns the font, which is NULL for a user glyph. */
const VfdLayoutFont *vfd_glyph_surface_get_font(const VfdGlyphSurface *self,
                                                const VfdLayout *layout);
VfdGlyphMetrics vfd_glyph_surface_get_metrics(const VfdGlyphSurface *self, const VfdLayout *layout);
