#include "raster/display-dots.h"

VfdRect vfd_model_area(const VfdModel *model)
{
    return (VfdRect){0, 0, model->width, model->height};
}

VfdGlyphDots vfd_bitmap_to_glyph(const VfdBitmap *dots)
{
    VfdGlyphDots glyph = 0;
    for (int y = 0; y < VFD_GLYPH_HEIGHT; y++) {
        for (int x = 0; x < VFD_GLYPH_WIDTH; x++)
            glyph |= vfd_bitmap_get(dots, x, y) ? vfd_glyph_dot(x, y) : 0;
    }
    return glyph;
}

VfdBitmap *vfd_glyph_to_bitmap(VfdGlyphDots glyph)
{
    VfdBitmap *dots = vfd_bitmap_new(VFD_GLYPH_WIDTH, VFD_GLYPH_HEIGHT);
    for (int y = 0; y < VFD_GLYPH_HEIGHT; y++) {
        for (int x = 0; x < VFD_GLYPH_WIDTH; x++)
            vfd_bitmap_set(dots, x, y, (glyph & vfd_glyph_dot(x, y)) != 0);
    }
    return dots;
}

VfdBitmap *vfd_frame_to_bitmap(const VfdFrame *frame)
{
    VfdBitmap *dots = vfd_bitmap_new(frame->model->width, frame->model->height);
    for (int y = 0; y < dots->height; y++) {
        for (int x = 0; x < dots->width; x++)
            vfd_bitmap_set(dots, x, y, vfd_frame_get_dot(frame, x, y));
    }
    return dots;
}
