#include "render/compose.h"

#include "render/gauge.h"
#include "render/scroll.h"
#include "render/typeset.h"

/* All of it, however long. `elapsed` is as for vfd_moment_expand(). */
static VfdBitmap *set_text(const VfdLayer *layer, VfdMoment *moment, gint64 *elapsed)
{
    if (layer->dots != NULL)
        return vfd_bitmap_ref(layer->dots);
    g_autofree char *content = vfd_moment_expand(moment, layer->text.content, elapsed);
    VfdText text = layer->text;
    text.content = content;
    return vfd_typeset_dots(&text);
}

static VfdPatch render_text(const VfdLayer *layer, VfdMoment *moment)
{
    gint64 elapsed = moment->elapsed;
    VfdPatch patch = {layer->at, set_text(layer, moment, &elapsed)};
    if (layer->box.width > 0) {
        g_autoptr(VfdBitmap) whole = patch.dots;
        patch.dots =
            vfd_scroll_render(whole, &layer->box, layer->text.align, elapsed, &moment->motion_wait);
    }
    patch.at.x -= vfd_align_offset(layer->text.align, patch.dots->width);
    return patch;
}

VfdPatch vfd_layer_render(const VfdLayer *layer, VfdMoment *moment)
{
    VfdMoment none = {0};
    moment = moment != NULL ? moment : &none;
    switch (layer->kind) {
    case VFD_LAYER_TEXT:
        return render_text(layer, moment);
    case VFD_LAYER_BAR:
        return (VfdPatch){layer->at, vfd_bar_render(&layer->gauge, moment)};
    case VFD_LAYER_GRAPH:
        return (VfdPatch){layer->at, vfd_graph_render(&layer->gauge, moment)};
    default:
        return (VfdPatch){layer->at, vfd_bitmap_ref(layer->dots)};
    }
}

static gboolean has_blinked_off(const VfdLayer *layer, VfdMoment *moment)
{
    if (layer->blink == 0 || moment == NULL)
        return FALSE;
    const gint64 half = layer->blink * G_TIME_SPAN_MILLISECOND / 2;
    moment->motion_wait = MIN(moment->motion_wait, half - moment->elapsed % half);
    return moment->elapsed / half % 2 == 1;
}

VfdBitmap *vfd_compose_area(const VfdScreen *screen, VfdRect area, VfdMoment *moment)
{
    VfdBitmap *dots = vfd_bitmap_new(area.width, area.height);
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (layer->hidden || has_blinked_off(layer, moment))
            continue;
        g_auto(VfdPatch) patch = vfd_layer_render(layer, moment);
        vfd_bitmap_blend(dots, patch.dots, (VfdPoint){patch.at.x - area.x, patch.at.y - area.y},
                         layer->blend);
    }
    return dots;
}

static void set_symbols(VfdFrame *frame, const VfdScreen *screen, VfdMoment *moment)
{
    const VfdModel *model = frame->model;
    for (int i = 0; i < model->symbol_count; i++) {
        const VfdSymbol *symbol = &model->symbols[i];
        const char *field = vfd_screen_get_binding(screen, vfd_symbol_binding_name(symbol));
        if (field == NULL)
            vfd_frame_set_symbol(frame, i, vfd_screen_get_symbol(screen, symbol->name));
        else if (moment != NULL && symbol->role == VFD_SYMBOL_PLAIN)
            vfd_frame_set_symbol(frame, i,
                                 vfd_moment_is_on(moment, field) ? VFD_LEVEL_FULL : VFD_LEVEL_OFF);
        else if (moment != NULL && (i == 0 || symbol[-1].role != symbol->role))
            vfd_frame_set_meter(
                frame, symbol->role,
                vfd_meter_fill(field, vfd_meter_steps(model, symbol->role), moment));
    }
}

static void set_dots(VfdFrame *frame, const VfdBitmap *dots)
{
    for (int y = 0; y < dots->height; y++) {
        const guint8 *row = dots->bits + (gsize)y * dots->stride;
        for (int x = 0; x < dots->width; x++)
            frame->columns[x] |= (row[x / 8] << (8 + x % 8) & 0x8000) >> y;
    }
}

VfdFrame vfd_compose(const VfdScreen *screen, const VfdModel *model, VfdMoment *moment)
{
    VfdFrame frame = vfd_frame_blank(model);
    g_autoptr(VfdBitmap) dots = vfd_compose_area(screen, vfd_model_area(model), moment);
    set_dots(&frame, dots);
    set_symbols(&frame, screen, moment);
    frame.brightness = vfd_model_brightness_level(model, screen->brightness);
    frame.clock = screen->clock;
    return frame;
}

gint64 vfd_screen_period(const VfdScreen *screen, VfdMoment *moment)
{
    VfdMoment none = {0};
    gint64 longest = 0;
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (layer->hidden)
            continue;
        g_autoptr(VfdBitmap) text = layer->kind == VFD_LAYER_TEXT
                                        ? set_text(layer, moment != NULL ? moment : &none, NULL)
                                        : NULL;
        const gint64 scrolling = text != NULL ? vfd_scroll_period(text->width, &layer->box) : 0;
        longest = MAX(longest, MAX(scrolling, layer->blink * G_TIME_SPAN_MILLISECOND));
    }
    return longest;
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
