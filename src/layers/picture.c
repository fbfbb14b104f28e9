#include "layers/picture.h"

#include <glib/gi18n.h>

static const VfdSetting settings[] = {
    {"dither", VFD_SETTING_CHOICE, offsetof(VfdPictureStyle, dither), .choices = vfd_dither_names},
    {"threshold", VFD_SETTING_INT, offsetof(VfdPictureStyle, threshold), 0, 100,
     VFD_DEFAULT_THRESHOLD},
    {"inverse", VFD_SETTING_BOOLEAN, offsetof(VfdPictureStyle, inverse)},
    {0},
};

static VfdPictureStyle *get_style(const VfdLayer *layer)
{
    return layer->settings;
}

static void adjust_current_frame(VfdLayer *self, VfdPictureStyle style, int width, int height)
{
    if (self->dots->width == 0 || self->dots->height == 0)
        return;
    if (self->grey == NULL) {
        g_autofree VfdGrey *whole = vfd_grey_from_bitmap(self->dots, get_style(self)->inverse);
        g_autofree VfdGrey *kept = vfd_grey_scale(whole, vfd_bitmap_area(self->dots),
                                                  MIN(whole->width, VFD_MAX_PICTURE_SIDE),
                                                  MIN(whole->height, VFD_MAX_PICTURE_SIDE));
        vfd_layer_set_grey(self, kept);
    }
    g_autofree VfdGrey *sized = vfd_grey_scale(
        self->grey, (VfdRect){0, 0, self->grey->width, self->grey->height}, width, height);
    vfd_bitmap_unref(self->dots);
    self->dots = vfd_grey_dither(sized, style.dither, style.threshold);
    if (style.inverse)
        vfd_bitmap_invert(self->dots);
}

void vfd_layer_adjust_picture(VfdLayer *self, VfdPictureStyle style, int width, int height)
{
    const int current = self->animation_index;
    for (int i = 0; i < vfd_animation_length(self); i++) {
        vfd_animation_select(self, i);
        adjust_current_frame(self, style, width, height);
    }
    vfd_animation_select(self, current);
    *get_style(self) = style;
}

static void resize(VfdLayer *layer, int width, int height, const VfdModel *model)
{
    vfd_layer_adjust_picture(layer, *get_style(layer), CLAMP(width, 1, VFD_MAX_PICTURE_SIDE),
                             CLAMP(height, 1, VFD_MAX_PICTURE_SIDE));
}

static void invert(VfdLayer *layer, VfdAnimationScope scope)
{
    vfd_layer_toggle_inverse(layer, scope);
    const int current = layer->animation_index;
    for (int i = 0; i < vfd_animation_length(layer); i++) {
        vfd_animation_select(layer, i);
        g_autoptr(VfdBitmap) old = layer->dots; /* the undo history may hold these dots too */
        layer->dots = vfd_bitmap_crop(old, vfd_bitmap_area(old));
        vfd_bitmap_invert(layer->dots);
    }
    vfd_animation_select(layer, current);
}

const VfdLayerKind vfd_picture_kind = {
    .name = "picture",
    .label = N_("Picture"),
    .traits = VFD_LAYER_STORES_DOTS | VFD_LAYER_KEEPS_PROPORTIONS,
    .settings = settings,
    .settings_size = sizeof(VfdPictureStyle),
    .draw = vfd_stored_dots_draw,
    .invert = invert,
    .handles = VFD_EDGES_ALL,
    .resize = resize,
    .other_keys = (const char *const[]){"dots", "frames", "grey", NULL},
    .read = vfd_stored_dots_read,
    .write = vfd_stored_dots_write,
};

VfdLayer *vfd_layer_new_picture(VfdBitmap *dots, VfdPictureStyle style)
{
    VfdLayer *layer = vfd_layer_new(&vfd_picture_kind);
    layer->dots = dots;
    *get_style(layer) = style;
    return layer;
}

const VfdPictureStyle *vfd_layer_get_picture_style(const VfdLayer *layer)
{
    return layer != NULL && layer->kind == &vfd_picture_kind ? get_style(layer) : NULL;
}
