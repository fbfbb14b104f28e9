#include "display/frame.h"

const char *const vfd_level_names[] = {"off", "half", "on", NULL};
const char *const vfd_clock_size_names[] = {"off", "small", "big", NULL};
const char *const vfd_cursor_names[] = {"off", "steady", "blinking", NULL};

VfdFrame vfd_frame_blank(const VfdModel *model)
{
    VfdFrame frame = {.model = model,
                      .brightness = model->brightness_levels - 1,
                      .digits = vfd_model_cells(model)};
    for (int i = 0; i < frame.digits; i++)
        frame.cells[i] = VFD_BLANK_CELL;
    return frame;
}

VfdFrame vfd_frame_dark(const VfdModel *model)
{
    VfdFrame frame = vfd_frame_blank(model);
    frame.brightness = 0;
    return frame;
}

VfdFrameParts vfd_frame_parts_all(void)
{
    VfdFrameParts parts = {.dots = TRUE, .brightness = TRUE};
    for (int i = 0; i < VFD_MAX_SYMBOLS; i++)
        parts.symbols[i] = TRUE;
    return parts;
}

void vfd_frame_parts_add(VfdFrameParts *self, const VfdFrameParts *more)
{
    self->dots |= more->dots;
    self->brightness |= more->brightness;
    for (int i = 0; i < VFD_MAX_SYMBOLS; i++)
        self->symbols[i] |= more->symbols[i];
}

void vfd_frame_cover(VfdFrame *frame, VfdFrameParts *parts, const VfdPartialFrame *cover)
{
    const VfdFrame old = *frame;
    if (cover->parts.dots)
        *frame = cover->frame;
    frame->clock = old.clock;
    frame->brightness = cover->parts.brightness ? cover->frame.brightness : old.brightness;
    for (int i = 0; i < VFD_MAX_SYMBOLS; i++)
        frame->symbols[i] = cover->parts.symbols[i] ? cover->frame.symbols[i] : old.symbols[i];
    vfd_frame_parts_add(parts, &cover->parts);
}

gboolean vfd_clock_equal(VfdClock a, VfdClock b)
{
    return a.size == b.size && a.twelve_hours == b.twelve_hours;
}

static gboolean cells_equal(const VfdFrame *a, const VfdFrame *b)
{
    for (int i = 0; i < a->digits; i++) {
        if (!vfd_cells_look_alike(a->cells[i], b->cells[i]) ||
            a->cells[i].blinks != b->cells[i].blinks)
            return FALSE;
    }
    return a->cursor.mode == b->cursor.mode && a->cursor.position == b->cursor.position &&
           a->rom_font == b->rom_font && a->digits == b->digits;
}

gboolean vfd_frame_equal(const VfdFrame *a, const VfdFrame *b)
{
    return a->model == b->model && memcmp(a->columns, b->columns, sizeof a->columns) == 0 &&
           memcmp(a->symbols, b->symbols, sizeof a->symbols) == 0 &&
           a->brightness == b->brightness && vfd_clock_equal(a->clock, b->clock) &&
           cells_equal(a, b);
}

gboolean vfd_frame_uses_cell(const VfdFrame *frame, int cell)
{
    return cell < frame->digits;
}

static gboolean contains(const VfdFrame *frame, int x, int y)
{
    return x >= 0 && y >= 0 && x < frame->model->width && y < frame->model->height;
}

gboolean vfd_frame_get_dot(const VfdFrame *frame, int x, int y)
{
    return contains(frame, x, y) && (frame->columns[x] & (0x8000U >> y)) != 0;
}

void vfd_frame_set_dot(VfdFrame *frame, int x, int y, gboolean lit)
{
    if (!contains(frame, x, y))
        return;
    if (lit)
        frame->columns[x] |= 0x8000U >> y;
    else
        frame->columns[x] &= ~(0x8000U >> y);
}

void vfd_frame_set_symbol(VfdFrame *frame, int address, VfdLevel level)
{
    const gboolean has_half = frame->model->symbols[address].role == VFD_SYMBOL_VOLUME;
    frame->symbols[address] = level == VFD_LEVEL_HALF && !has_half ? VFD_LEVEL_FULL : level;
}

int vfd_frame_clock_rows(const VfdFrame *frame)
{
    if (frame->clock.size == VFD_CLOCK_OFF)
        return 0;
    return frame->clock.size == VFD_CLOCK_SMALL ? frame->model->height / 2 : frame->model->height;
}

static int steps_per_symbol(VfdSymbolRole meter)
{
    return meter == VFD_SYMBOL_VOLUME ? 2 : 1;
}

int vfd_meter_steps(const VfdModel *model, VfdSymbolRole meter)
{
    return vfd_model_count_symbols(model, meter) * steps_per_symbol(meter);
}

int vfd_frame_get_meter(const VfdFrame *frame, VfdSymbolRole meter)
{
    int reach = 0;
    int highest = 0;
    for (int i = 0; i < frame->model->symbol_count; i++) {
        if (frame->model->symbols[i].role != meter)
            continue;
        reach += steps_per_symbol(meter);
        if (frame->symbols[i] != VFD_LEVEL_OFF)
            highest = reach - (frame->symbols[i] == VFD_LEVEL_HALF);
    }
    return highest;
}

void vfd_frame_set_meter(VfdFrame *frame, VfdSymbolRole meter, int steps)
{
    for (int i = 0; i < frame->model->symbol_count; i++) {
        if (frame->model->symbols[i].role != meter)
            continue;
        if (steps >= steps_per_symbol(meter))
            frame->symbols[i] = VFD_LEVEL_FULL;
        else
            frame->symbols[i] = steps > 0 ? VFD_LEVEL_HALF : VFD_LEVEL_OFF;
        steps -= steps_per_symbol(meter);
    }
}
