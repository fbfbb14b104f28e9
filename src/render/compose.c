#include "render/compose.h"

#include "render/typeset.h"

VfdPatch vfd_layer_render(const VfdLayer *layer)
{
    VfdPatch patch = {layer->at};
    if (layer->dots != NULL) {
        patch.dots = vfd_bitmap_ref(layer->dots);
    } else {
        g_auto(VfdTypeset) typeset = vfd_typeset(&layer->text);
        patch.dots = g_steal_pointer(&typeset.dots);
    }
    if (layer->kind == VFD_LAYER_TEXT)
        patch.at.x -= vfd_align_offset(layer->text.align, patch.dots->width);
    return patch;
}

VfdBitmap *vfd_compose_area(const VfdScreen *screen, VfdRect area)
{
    VfdBitmap *dots = vfd_bitmap_new(area.width, area.height);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (layer->hidden)
            continue;
        g_auto(VfdPatch) patch = vfd_layer_render(layer);
        vfd_bitmap_blend(dots, patch.dots, (VfdPoint){patch.at.x - area.x, patch.at.y - area.y},
                         layer->blend);
    }
    return dots;
}

VfdBitmap *vfd_compose_dots(const VfdScreen *screen, const VfdModel *model)
{
    return vfd_compose_area(screen, vfd_model_area(model));
}

VfdFrame vfd_compose(const VfdScreen *screen, const VfdModel *model)
{
    VfdFrame frame = vfd_frame_blank(model);
    g_autoptr(VfdBitmap) dots = vfd_compose_dots(screen, model);
    vfd_frame_set_dots(&frame, dots);
    for (int i = 0; i < model->symbol_count; i++)
        vfd_frame_set_symbol(&frame, i, vfd_screen_get_symbol(screen, model->symbols[i].name));
    frame.brightness = vfd_model_brightness_level(model, screen->brightness);
    frame.clock = screen->clock;
    return frame;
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

void vfd_frame_set_dots(VfdFrame *frame, const VfdBitmap *dots)
{
    for (int y = 0; y < frame->model->height; y++) {
        for (int x = 0; x < frame->model->width; x++)
            vfd_frame_set_dot(frame, x, y, vfd_bitmap_get(dots, x, y));
    }
}

VfdLayout *vfd_layout_new_from_frame(const VfdFrame *frame)
{
    const VfdModel *model = frame->model;
    VfdLayout *layout = vfd_layout_new_single(
        model, vfd_layer_new_dots(VFD_LAYER_PIXELS, vfd_frame_to_bitmap(frame)));
    VfdScreen *screen = vfd_layout_edit_screen(layout, 0);
    for (int i = 0; i < model->symbol_count; i++)
        vfd_screen_set_symbol(screen, model->symbols[i].name, frame->symbols[i]);
    screen->brightness = vfd_model_brightness_percent(model, frame->brightness);
    if (frame->clock.size != VFD_CLOCK_OFF)
        screen->clock = frame->clock;
    return layout;
}
