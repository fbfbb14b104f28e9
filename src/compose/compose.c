#include "compose/compose.h"

#include "compose/cells.h"
#include "compose/conditions.h"
#include "compose/layout-warnings.h"
#include "fields/template.h"
#include "font/text-to-cells.h"
#include "layers/animation.h"
#include "layers/drawing.h"
#include "layers/gauge.h"
#include "layers/text-draw.h"
#include "layout/shared-layers.h"

#define LONGEST_COMMON_CYCLE (30 * G_TIME_SPAN_SECOND)

static gboolean module_blinks_it(const VfdLayer *layer, const VfdModel *model)
{
    return layer->blink == VFD_HARDWARE_BLINK && model != NULL &&
           vfd_layer_uses_cells(layer, model) && model->kind == VFD_DISPLAY_CHARACTERS;
}

static gboolean has_blinked_off(const VfdLayer *layer, VfdComposeContext *context)
{
    if (layer->blink == 0 || module_blinks_it(layer, context->model))
        return FALSE;
    const gint64 half = layer->blink * G_TIME_SPAN_MILLISECOND / 2;
    const gint64 elapsed = vfd_layer_get_elapsed(layer, context);
    context->motion_wait = MIN(context->motion_wait, half - elapsed % half);
    context->needs_sound |=
        vfd_layer_shows_sound(layer); /* the sound stream stays open while the layer blinks */
    return elapsed / half % 2 == 1;
}

static gboolean is_on_show(const VfdLayer *layer, const VfdScreen *screen,
                           VfdComposeContext *context)
{
    return !layer->hidden && vfd_condition_holds(layer->condition, screen, context);
}

static void blend_patch(VfdBitmap *dots, VfdRect area, VfdPatch patch, VfdBlend blend)
{
    vfd_bitmap_blend(dots, patch.dots, (VfdPoint){patch.at.x - area.x, patch.at.y - area.y}, blend);
    vfd_patch_clear(&patch);
}

/* Draws the layers from `first` on into the dots of that area. Also places the characters in
 * `frame`, unless that is NULL. */
static void draw_layers(const VfdScreen *screen, int first, VfdBitmap *dots, VfdRect area,
                        VfdComposeContext *context, VfdFrame *frame)
{
    for (int i = first; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (!is_on_show(layer, screen, context) || has_blinked_off(layer, context))
            continue;
        if (!vfd_layer_uses_cells(layer, context->model)) {
            blend_patch(dots, area, vfd_layer_render(layer, context), layer->blend);
            continue;
        }
        g_autoptr(GString) replaced = g_string_new(NULL);
        g_auto(VfdCellBlock) block = layer->kind->draw_cells(layer, context, replaced);
        vfd_warnings_add(context->warnings, vfd_cell_text_warning(replaced));
        /* A character replaces the one under it. */
        if (layer->blend == VFD_BLEND_LIGHT)
            blend_patch(dots, area, vfd_cell_block_to_patch(&block, TRUE), VFD_BLEND_ERASE);
        blend_patch(dots, area, vfd_cell_block_to_patch(&block, FALSE), layer->blend);
        if (frame != NULL)
            vfd_cell_block_place(&block, frame, module_blinks_it(layer, context->model));
    }
}

VfdBitmap *vfd_compose_area(const VfdScreen *screen, VfdRect area, VfdComposeContext *context)
{
    VfdBitmap *dots = vfd_bitmap_new(area.width, area.height);
    draw_layers(screen, 0, dots, area, context != NULL ? context : &(VfdComposeContext){0}, NULL);
    return dots;
}

static int fill_meter(const char *field, int steps, VfdComposeContext *context)
{
    VfdGauge gauge = {0};
    g_strlcpy(gauge.field, field, sizeof gauge.field);
    return vfd_gauge_fill(&gauge, steps, context);
}

static void set_symbols(VfdFrame *frame, const VfdScreen *screen, VfdComposeContext *context)
{
    const VfdModel *model = frame->model;
    for (int i = 0; i < model->symbol_count; i++) {
        const VfdSymbol *symbol = &model->symbols[i];
        const char *field = vfd_screen_get_binding(screen, vfd_symbol_binding_name(symbol));
        if (field == NULL)
            vfd_frame_set_symbol(frame, i, vfd_screen_get_symbol(screen, symbol->name));
        else if (symbol->role == VFD_SYMBOL_PLAIN)
            vfd_frame_set_symbol(frame, i,
                                 vfd_compose_context_is_on(context, field) ? VFD_LEVEL_FULL
                                                                           : VFD_LEVEL_OFF);
        else if (i == 0 || symbol[-1].role != symbol->role)
            vfd_frame_set_meter(frame, symbol->role,
                                fill_meter(field, vfd_meter_steps(model, symbol->role), context));
    }
}

static void set_dots(VfdFrame *frame, const VfdBitmap *dots)
{
    memset(frame->columns, 0, sizeof frame->columns);
    for (int y = 0; y < dots->height; y++) {
        const guint8 *row = dots->bits + (gsize)y * dots->stride;
        for (int x = 0; x < dots->width; x++)
            frame->columns[x] |= (row[x / 8] << (8 + x % 8) & 0x8000) >> y;
    }
}

static void finish_cells(VfdFrame *frame, const VfdScreen *screen, VfdComposeContext *context)
{
    const int count = vfd_model_cells(frame->model);
    if (frame->model->kind == VFD_DISPLAY_CHARACTERS) {
        vfd_frame_take_dots_as_cells(frame);
        if (screen->cursor.mode != VFD_CURSOR_OFF)
            frame->cursor =
                (VfdCursor){screen->cursor.mode, MIN(screen->cursor.position, count - 1)};
    } else if (screen->digits != 0) {
        frame->digits = MIN(screen->digits, count);
    }
    context->lost_glyphs = vfd_cells_limit_glyphs(frame->cells, count);
    vfd_warnings_add(context->warnings, vfd_glyph_warning(context));
    vfd_frame_draw_cells(frame);
}

VfdFrame vfd_compose(const VfdScreen *screen, const VfdModel *model, VfdComposeContext *context)
{
    VfdComposeContext none = {0};
    context = context != NULL ? context : &none;
    context->model = model;
    VfdFrame frame = vfd_frame_blank(model);
    g_autoptr(VfdBitmap) dots = vfd_bitmap_new(model->width, model->height);
    draw_layers(screen, 0, dots, vfd_model_area(model), context, &frame);
    set_dots(&frame, dots);
    set_symbols(&frame, screen, context);
    finish_cells(&frame, screen, context);
    frame.brightness = vfd_model_brightness_level(model, screen->brightness);
    if (vfd_model_has_clock(model))
        frame.clock = screen->clock;
    return frame;
}

VfdFrame vfd_compose_screen(const VfdLayout *layout, int index, const VfdModel *model,
                            VfdComposeContext *context)
{
    g_autoptr(VfdScreen) screen = vfd_layout_combine_screen(layout, index);
    context->glyphs = layout->glyphs;
    context->screen = index;
    return vfd_compose(screen, model, context);
}

void vfd_compose_shared_layers(const VfdScreen *screen, VfdFrame *frame, VfdComposeContext *context)
{
    g_autoptr(VfdBitmap) dots = vfd_frame_to_bitmap(frame);
    draw_layers(screen, vfd_screen_own_layer_count(screen), dots, vfd_model_area(frame->model),
                context, frame);
    set_dots(frame, dots);
    finish_cells(frame, screen, context);
}

gint64 vfd_screen_find_end_of_text(const VfdScreen *screen, VfdComposeContext *context,
                                   gint64 after)
{
    gint64 latest = after;
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        const VfdScrolling scrolling = is_on_show(layer, screen, context)
                                           ? vfd_layer_measure_scrolling(layer, context)
                                           : (VfdScrolling){0};
        if (scrolling.period == 0)
            continue;
        const gint64 first = scrolling.start + scrolling.reading_time;
        const gint64 passes = after >= first ? (after - first) / scrolling.period + 1 : 0;
        latest = MAX(latest, first + passes * scrolling.period);
    }
    return latest;
}

/* A period of 0 does not count, and neither does any once the multiple is too long. */
static gint64 find_common_multiple(gint64 multiple, gint64 period)
{
    if (period == 0 || multiple > LONGEST_COMMON_CYCLE)
        return multiple;
    gint64 divisor = multiple;
    for (gint64 rest = period; rest != 0;) {
        const gint64 next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    return period > LONGEST_COMMON_CYCLE ? period : multiple / divisor * period;
}

gint64 vfd_screen_period(const VfdScreen *screen, const VfdModel *model, VfdComposeContext context)
{
    context.model = model;
    gint64 longest = 0;
    gint64 cycles = 1;
    for (int i = 0; i < vfd_screen_layer_count(screen); i++) {
        const VfdLayer *layer = vfd_screen_layer(screen, i);
        if (!is_on_show(layer, screen, &context))
            continue;
        const gint64 scrolling = vfd_layer_measure_scrolling(layer, &context).period;
        longest = MAX(longest, MAX(scrolling, layer->blink * G_TIME_SPAN_MILLISECOND));
        longest = MAX(longest, vfd_animation_get_cycle(layer));
        cycles = find_common_multiple(cycles, vfd_animation_get_cycle(layer));
    }
    /* Animated layers should end where they began, unless that takes too long. */
    return longest > 0 && cycles <= LONGEST_COMMON_CYCLE ? (longest + cycles - 1) / cycles * cycles
                                                         : longest;
}

static VfdLayer *layer_from_frame(VfdFrame frame)
{
    if (frame.model->kind != VFD_DISPLAY_SEGMENTS) {
        vfd_frame_draw_cells(&frame);
        return vfd_layer_new_drawing(vfd_frame_to_bitmap(&frame));
    }
    g_autofree char *text = vfd_frame_read_cells(&frame);
    g_autofree char *template = vfd_template_escape(text);
    return vfd_layer_new_text(&(VfdText){template, VFD_DEFAULT_FONT});
}

VfdLayout *vfd_layout_new_from_frame(const VfdFrame *frame)
{
    const VfdModel *model = frame->model;
    VfdLayout *layout = vfd_layout_new_single(model, layer_from_frame(*frame));
    VfdScreen *screen = vfd_layout_edit_screen(layout, 0);
    for (int i = 0; i < model->symbol_count; i++)
        vfd_screen_set_symbol(screen, model->symbols[i].name, frame->symbols[i]);
    screen->brightness = vfd_model_brightness_percent(model, frame->brightness);
    if (frame->clock.size != VFD_CLOCK_OFF)
        screen->clock = frame->clock;
    return layout;
}
