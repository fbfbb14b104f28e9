#pragma once

/* Points, rectangles and one-bit pictures. A bitmap is reference-counted without locks, so it
 * belongs to one thread at a time. The caller releases the returned bitmaps and strings. */

#include <glib.h>

enum {
    VFD_BITMAP_MAX_WIDTH = 8192,
    VFD_BITMAP_MAX_HEIGHT = 2048,
};

typedef struct {
    int x, y;
} VfdPoint;

typedef struct {
    int x, y, width, height;
} VfdRect;

/* The rectangle that has both dots as corners. */
VfdRect vfd_rect_between(VfdPoint a, VfdPoint b);

gboolean vfd_rect_is_empty(VfdRect rect);
gboolean vfd_rect_contains(VfdRect rect, VfdPoint point);

gboolean vfd_rect_overlaps(VfdRect a, VfdRect b);
gboolean vfd_rect_covers(VfdRect outer, VfdRect inner);
VfdRect vfd_rect_union(VfdRect a, VfdRect b);
VfdRect vfd_rect_intersect(VfdRect a, VfdRect b);

/* What a set dot does to the one under it. */
typedef enum {
    VFD_BLEND_LIGHT,
    VFD_BLEND_ERASE,
    VFD_BLEND_INVERT,
} VfdBlend;

/* One bit a dot, row by row, high bit first, rows padded with zeroes to whole bytes. */
typedef struct {
    grefcount references;
    int width, height;
    int stride;
    guint8 bits[];
} VfdBitmap;

VfdBitmap *vfd_bitmap_new(int width, int height);
VfdBitmap *vfd_bitmap_ref(VfdBitmap *self);
void vfd_bitmap_unref(VfdBitmap *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdBitmap, vfd_bitmap_unref)

/* A new bitmap of this area, which may reach outside. */
VfdBitmap *vfd_bitmap_crop(const VfdBitmap *self, VfdRect area);

/* Whether the two have the same size and dots. Either may be NULL. */
gboolean vfd_bitmap_equal(const VfdBitmap *a, const VfdBitmap *b);

VfdRect vfd_bitmap_area(const VfdBitmap *self);

/* The smallest rectangle around the set dots. */
VfdRect vfd_bitmap_ink(const VfdBitmap *self);

/* Dots outside are clear and stay so. */
gboolean vfd_bitmap_get(const VfdBitmap *self, int x, int y);
void vfd_bitmap_set(VfdBitmap *self, int x, int y, gboolean on);

void vfd_bitmap_blend(VfdBitmap *self, const VfdBitmap *source, VfdPoint at, VfdBlend blend);
void vfd_bitmap_blend_rect(VfdBitmap *self, VfdRect area, VfdBlend blend);

void vfd_bitmap_invert(VfdBitmap *self);

/* One row as text: '#' for a set dot, '.' for a clear one. */
char *vfd_bitmap_row_text(const VfdBitmap *self, int y);

/* A bitmap with the position of its top left dot. The patch owns a reference to the bitmap. */
typedef struct {
    VfdPoint at;
    VfdBitmap *dots;
} VfdPatch;

void vfd_patch_clear(VfdPatch *patch);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdPatch, vfd_patch_clear)

VfdRect vfd_patch_area(const VfdPatch *patch);
VfdRect vfd_patch_ink(const VfdPatch *patch);
gboolean vfd_patch_get(const VfdPatch *patch, VfdPoint point);

/* A new patch of the dots within `area`, which may reach outside. */
VfdPatch vfd_patch_crop(const VfdPatch *patch, VfdRect area);
