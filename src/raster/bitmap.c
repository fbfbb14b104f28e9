#include "raster/bitmap.h"

gboolean vfd_rect_is_empty(VfdRect rect)
{
    return rect.width <= 0 || rect.height <= 0;
}

gboolean vfd_rect_contains(VfdRect rect, VfdPoint point)
{
    return point.x >= rect.x && point.y >= rect.y && point.x < rect.x + rect.width &&
           point.y < rect.y + rect.height;
}

gboolean vfd_rect_overlaps(VfdRect a, VfdRect b)
{
    return !vfd_rect_is_empty(vfd_rect_intersect(a, b));
}

gboolean vfd_rect_covers(VfdRect outer, VfdRect inner)
{
    const VfdRect overlap = vfd_rect_intersect(outer, inner);
    return vfd_rect_is_empty(inner) ||
           (overlap.width == inner.width && overlap.height == inner.height);
}

VfdRect vfd_rect_union(VfdRect a, VfdRect b)
{
    if (vfd_rect_is_empty(a) || vfd_rect_is_empty(b))
        return vfd_rect_is_empty(a) ? b : a;
    const int x = MIN(a.x, b.x);
    const int y = MIN(a.y, b.y);
    return (VfdRect){x, y, MAX(a.x + a.width, b.x + b.width) - x,
                     MAX(a.y + a.height, b.y + b.height) - y};
}

VfdRect vfd_rect_intersect(VfdRect a, VfdRect b)
{
    const int x = MAX(a.x, b.x);
    const int y = MAX(a.y, b.y);
    const VfdRect overlap = {x, y, MIN(a.x + a.width, b.x + b.width) - x,
                             MIN(a.y + a.height, b.y + b.height) - y};
    return vfd_rect_is_empty(overlap) ? (VfdRect){0} : overlap;
}

static gsize byte_count(const VfdBitmap *self)
{
    return (gsize)self->stride * self->height;
}

VfdBitmap *vfd_bitmap_new(int width, int height)
{
    g_assert(width >= 0 && height >= 0);
    const int stride = (width + 7) / 8;
    VfdBitmap *self = g_malloc0(sizeof(VfdBitmap) + (gsize)stride * height);
    g_ref_count_init(&self->references);
    self->width = width;
    self->height = height;
    self->stride = stride;
    return self;
}

VfdBitmap *vfd_bitmap_ref(VfdBitmap *self)
{
    g_ref_count_inc(&self->references);
    return self;
}

void vfd_bitmap_unref(VfdBitmap *self)
{
    if (g_ref_count_dec(&self->references))
        g_free(self);
}

VfdBitmap *vfd_bitmap_crop(const VfdBitmap *self, VfdRect area)
{
    VfdBitmap *copy = vfd_bitmap_new(area.width, area.height);
    if (area.x == 0 && area.y == 0 && area.width == self->width && area.height == self->height)
        memcpy(copy->bits, self->bits, byte_count(self));
    else
        vfd_bitmap_blend(copy, self, (VfdPoint){-area.x, -area.y}, VFD_BLEND_LIGHT);
    return copy;
}

gboolean vfd_bitmap_equal(const VfdBitmap *a, const VfdBitmap *b)
{
    if (a == b || a == NULL || b == NULL)
        return a == b;
    return a->width == b->width && a->height == b->height &&
           memcmp(a->bits, b->bits, byte_count(a)) == 0;
}

VfdRect vfd_bitmap_area(const VfdBitmap *self)
{
    return (VfdRect){0, 0, self->width, self->height};
}

static gboolean bit_at(const VfdBitmap *self, int x, int y)
{
    return (self->bits[(gsize)y * self->stride + x / 8] & (0x80 >> x % 8)) != 0;
}

static void blend_bit(VfdBitmap *self, int x, int y, VfdBlend blend)
{
    guint8 *byte = &self->bits[(gsize)y * self->stride + x / 8];
    const guint8 mask = 0x80 >> x % 8;
    if (blend == VFD_BLEND_LIGHT)
        *byte |= mask;
    else if (blend == VFD_BLEND_ERASE)
        *byte &= ~mask;
    else
        *byte ^= mask;
}

VfdRect vfd_bitmap_ink(const VfdBitmap *self)
{
    VfdRect ink = {0};
    for (int y = 0; y < self->height; y++) {
        int left = 0;
        int right = self->width;
        while (left < right && !bit_at(self, left, y))
            left++;
        while (left < right && !bit_at(self, right - 1, y))
            right--;
        if (left < right)
            ink = vfd_rect_union(ink, (VfdRect){left, y, right - left, 1});
    }
    return ink;
}

gboolean vfd_bitmap_get(const VfdBitmap *self, int x, int y)
{
    return vfd_rect_contains(vfd_bitmap_area(self), (VfdPoint){x, y}) && bit_at(self, x, y);
}

void vfd_bitmap_set(VfdBitmap *self, int x, int y, gboolean on)
{
    if (vfd_rect_contains(vfd_bitmap_area(self), (VfdPoint){x, y}))
        blend_bit(self, x, y, on ? VFD_BLEND_LIGHT : VFD_BLEND_ERASE);
}

void vfd_bitmap_blend(VfdBitmap *self, const VfdBitmap *source, VfdPoint at, VfdBlend blend)
{
    const VfdRect area = vfd_rect_intersect(vfd_bitmap_area(self),
                                            (VfdRect){at.x, at.y, source->width, source->height});
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            if (bit_at(source, x - at.x, y - at.y))
                blend_bit(self, x, y, blend);
        }
    }
}

void vfd_bitmap_blend_rect(VfdBitmap *self, VfdRect area, VfdBlend blend)
{
    area = vfd_rect_intersect(vfd_bitmap_area(self), area);
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            blend_bit(self, x, y, blend);
    }
}

void vfd_bitmap_invert(VfdBitmap *self)
{
    vfd_bitmap_blend_rect(self, vfd_bitmap_area(self), VFD_BLEND_INVERT);
}

char *vfd_bitmap_row_text(const VfdBitmap *self, int y)
{
    char *row = g_malloc0(self->width + 1);
    for (int x = 0; x < self->width; x++)
        row[x] = bit_at(self, x, y) ? '#' : '.';
    return row;
}

void vfd_patch_clear(VfdPatch *patch)
{
    g_clear_pointer(&patch->dots, vfd_bitmap_unref);
}

VfdRect vfd_patch_area(const VfdPatch *patch)
{
    return (VfdRect){patch->at.x, patch->at.y, patch->dots->width, patch->dots->height};
}

VfdRect vfd_patch_ink(const VfdPatch *patch)
{
    const VfdRect ink = vfd_bitmap_ink(patch->dots);
    return (VfdRect){ink.x + patch->at.x, ink.y + patch->at.y, ink.width, ink.height};
}

gboolean vfd_patch_get(const VfdPatch *patch, VfdPoint point)
{
    return vfd_bitmap_get(patch->dots, point.x - patch->at.x, point.y - patch->at.y);
}

VfdPatch vfd_patch_crop(const VfdPatch *patch, VfdRect area)
{
    const VfdRect part = {area.x - patch->at.x, area.y - patch->at.y, area.width, area.height};
    return (VfdPatch){{area.x, area.y}, vfd_bitmap_crop(patch->dots, part)};
}

VfdRect vfd_rect_between(VfdPoint a, VfdPoint b)
{
    return vfd_rect_union((VfdRect){a.x, a.y, 1, 1}, (VfdRect){b.x, b.y, 1, 1});
}
