#include "raster/transform.h"

gboolean vfd_transform_is_turn(VfdTransform transform)
{
    return transform == VFD_TRANSFORM_TURN_RIGHT || transform == VFD_TRANSFORM_TURN_LEFT;
}

gboolean vfd_orientation_is_upright(VfdOrientation orientation)
{
    return !orientation.is_mirrored && orientation.turns == 0;
}

/* A flip reverses the direction of earlier turns, and a vertical flip is a horizontal one with half
 * a turn. */
VfdOrientation vfd_orientation_transform(VfdOrientation orientation, VfdTransform transform)
{
    if (vfd_transform_is_turn(transform))
        return (VfdOrientation){
            orientation.is_mirrored,
            (orientation.turns + (transform == VFD_TRANSFORM_TURN_RIGHT ? 1 : 3)) % 4};
    return (VfdOrientation){
        !orientation.is_mirrored,
        ((transform == VFD_TRANSFORM_FLIP_VERTICAL ? 6 : 4) - orientation.turns) % 4};
}

VfdRect vfd_rect_transform(VfdRect rect, VfdTransform transform, VfdRect area)
{
    const int left = rect.x - area.x;
    const int top = rect.y - area.y;
    const int right = area.width - left - rect.width;
    const int bottom = area.height - top - rect.height;
    /* Division rounds towards zero, so a second turn takes back the first one's half dot. */
    const VfdPoint turned = {area.x + (area.width - area.height) / 2,
                             area.y + (area.height - area.width) / 2};
    switch (transform) {
    case VFD_TRANSFORM_FLIP_HORIZONTAL:
        return (VfdRect){area.x + right, rect.y, rect.width, rect.height};
    case VFD_TRANSFORM_FLIP_VERTICAL:
        return (VfdRect){rect.x, area.y + bottom, rect.width, rect.height};
    case VFD_TRANSFORM_TURN_RIGHT:
        return (VfdRect){turned.x + bottom, turned.y + left, rect.height, rect.width};
    default:
        return (VfdRect){turned.x + top, turned.y + right, rect.height, rect.width};
    }
}

void vfd_patch_transform(VfdPatch *patch, VfdTransform transform, VfdRect area)
{
    g_auto(VfdPatch) old = *patch;
    const VfdRect place = vfd_rect_transform(vfd_patch_area(&old), transform, area);
    *patch = (VfdPatch){{place.x, place.y}, vfd_bitmap_new(place.width, place.height)};
    for (int y = 0; y < old.dots->height; y++) {
        for (int x = 0; x < old.dots->width; x++) {
            if (!vfd_bitmap_get(old.dots, x, y))
                continue;
            const VfdRect dot =
                vfd_rect_transform((VfdRect){old.at.x + x, old.at.y + y, 1, 1}, transform, area);
            vfd_bitmap_set(patch->dots, dot.x - place.x, dot.y - place.y, TRUE);
        }
    }
}

void vfd_patch_orient(VfdPatch *patch, VfdOrientation orientation, VfdPoint corner)
{
    const VfdRect pivot = {corner.x, corner.y, 0, 0};
    if (orientation.is_mirrored)
        vfd_patch_transform(patch, VFD_TRANSFORM_FLIP_HORIZONTAL, pivot);
    for (int i = 0; i < orientation.turns; i++)
        vfd_patch_transform(patch, VFD_TRANSFORM_TURN_RIGHT, pivot);
}
