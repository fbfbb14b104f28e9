#include "display/display-state.h"

#define HALF_BLINK (VFD_HARDWARE_BLINK * G_TIME_SPAN_MILLISECOND / 2)
#define CURSOR_DOTS ((VfdGlyphDots)0x3E0) /* the bottom row */

VfdDisplayState vfd_display_state_new(const VfdModel *model)
{
    VfdDisplayState state = {.frame = vfd_frame_blank(model)};
    if (vfd_model_has_clock(model))
        state.frame.clock = (VfdClock){VFD_CLOCK_SMALL, .twelve_hours = TRUE};
    vfd_display_state_invalidate(&state);
    return state;
}

VfdDisplayState vfd_display_state_new_for_frame(const VfdFrame *frame, VfdInstant now)
{
    VfdDisplayState state = vfd_display_state_new(frame->model);
    g_autoptr(GArray) reports = vfd_display_state_plan(&state, frame, NULL, now);
    vfd_display_state_decode_all(&state, reports, now);
    return state;
}

void vfd_display_state_invalidate(VfdDisplayState *state)
{
    state->known = (VfdKnownParts){0};
    memset(state->slot_of, VFD_ANY_SLOT, sizeof state->slot_of);
}

/* Repainting under a clock would flicker, and so would the reset that makes sure of the mode. */
void vfd_display_state_mark_stale(VfdDisplayState *state)
{
    const VfdKnownParts old = state->known;
    state->known = (VfdKnownParts){.time = old.time, .mode = old.mode};
    state->may_have_lost_power = TRUE;
    if (state->clock_on_show)
        memcpy(state->known.ram, old.ram, sizeof old.ram);
}

/* A module that waits for the rest of a command would swallow the start of ours. */
static VfdDisplayState finish_pending(VfdDisplayState state, VfdInstant now, GArray *reports)
{
    static const VfdReport zero = {1};
    while (state.pending_size > 0) {
        vfd_reports_append(reports, zero.bytes, zero.length);
        vfd_display_state_decode(&state, &zero, now);
        vfd_display_state_invalidate(&state);
    }
    return state;
}

GArray *vfd_display_state_plan(const VfdDisplayState *state, const VfdFrame *frame,
                               const VfdFrameParts *parts, VfdInstant now)
{
    g_assert(frame->model == state->frame.model);
    const VfdFrameParts all = vfd_frame_parts_all();
    GArray *reports = vfd_reports_new();
    const VfdDisplayState ready = finish_pending(*state, now, reports);
    frame->model->protocol->plan(&ready, frame, parts != NULL ? parts : &all, now, reports);
    return reports;
}

GArray *vfd_display_state_plan_reset(const VfdDisplayState *state)
{
    GArray *reports = vfd_reports_new();
    g_array_append_val(reports, state->frame.model->protocol->reset);
    return reports;
}

/* Byte by byte, because other drivers split long writes across reports. */
void vfd_display_state_decode(VfdDisplayState *state, const VfdReport *report, VfdInstant now)
{
    const VfdProtocol *protocol = state->frame.model->protocol;
    for (int i = 0; i < MIN(report->length, VFD_REPORT_PAYLOAD); i++) {
        state->pending[state->pending_size++] = report->bytes[i];
        if (state->pending_size == protocol->command_size(state->pending, state->pending_size)) {
            protocol->run(state, state->pending, now);
            state->pending_size = 0;
        }
    }
}

void vfd_display_state_decode_all(VfdDisplayState *state, const GArray *reports, VfdInstant now)
{
    for (guint i = 0; i < reports->len; i++)
        vfd_display_state_decode(state, &g_array_index(reports, VfdReport, i), now);
}

static gint64 time_of_day(const VfdDisplayState *state, VfdInstant now)
{
    return MAX(now.monotonic - state->midnight, 0) % G_TIME_SPAN_DAY;
}

GArray *vfd_display_state_plan_copy(const VfdDisplayState *state, const VfdDisplayState *original,
                                    VfdInstant now)
{
    VfdDisplayState unknown = *state;
    vfd_display_state_invalidate(&unknown);
    const VfdFrame view = vfd_display_state_to_frame(original);
    const gint64 its_time = time_of_day(original, now);
    now.local = its_time - its_time % G_TIME_SPAN_MINUTE;

    GArray *reports = vfd_display_state_plan(&unknown, &view, NULL, now);
    view.model->protocol->plan_hidden_state(original, reports);
    for (int i = 0; i < original->pending_size; i++)
        vfd_reports_append(reports, original->pending + i, 1);
    return reports;
}

VfdFrame vfd_display_state_to_frame(const VfdDisplayState *state)
{
    VfdFrame frame = state->frame;
    if (!state->clock_on_show)
        frame.clock.size = VFD_CLOCK_OFF;
    frame.cursor.position = frame.cursor.mode != VFD_CURSOR_OFF ? state->address : 0;
    for (int i = 0; state->all_on && i < vfd_model_cells(frame.model); i++)
        frame.cells[i] = (VfdCell){VFD_GLYPH_ALL_DOTS, ' ', VFD_MARK_PERIOD | VFD_MARK_COMMA};
    return frame;
}

static void draw_blinking(VfdFrame *view, gboolean is_dark_half)
{
    for (int i = 0; i < vfd_model_cells(view->model); i++) {
        if (view->cells[i].blinks && is_dark_half)
            view->cells[i] = VFD_BLANK_CELL;
    }
    if (view->cursor.mode == VFD_CURSOR_STEADY ||
        (view->cursor.mode == VFD_CURSOR_BLINKING && !is_dark_half))
        view->cells[view->cursor.position] = (VfdCell){CURSOR_DOTS, ' '};
}

static VfdFrame draw(const VfdDisplayState *state, VfdInstant now, gboolean is_dark_half)
{
    VfdFrame view = vfd_display_state_to_frame(state);
    if (state->clock_on_show)
        view.model->protocol->draw_clock(&view,
                                         (int)(time_of_day(state, now) / G_TIME_SPAN_MINUTE));
    draw_blinking(&view, is_dark_half);
    return view;
}

VfdFrame vfd_display_state_get_view(const VfdDisplayState *state, VfdInstant now)
{
    return draw(state, now, now.monotonic / HALF_BLINK % 2 == 1);
}

VfdFrame vfd_display_state_get_still_view(const VfdDisplayState *state, VfdInstant now)
{
    return draw(state, now, FALSE);
}

gboolean vfd_display_states_look_alike(const VfdDisplayState *a, const VfdDisplayState *b)
{
    const VfdFrame first = vfd_display_state_to_frame(a);
    const VfdFrame second = vfd_display_state_to_frame(b);
    return vfd_frame_equal(&first, &second) && a->midnight == b->midnight;
}

gint64 vfd_display_state_time_to_change(const VfdDisplayState *state, VfdInstant now)
{
    gboolean blinks = state->frame.cursor.mode == VFD_CURSOR_BLINKING;
    for (int i = 0; i < vfd_model_cells(state->frame.model); i++)
        blinks |= state->frame.cells[i].blinks;
    if (blinks)
        return HALF_BLINK - now.monotonic % HALF_BLINK;
    return state->clock_on_show ? G_TIME_SPAN_MINUTE - time_of_day(state, now) % G_TIME_SPAN_MINUTE
                                : -1;
}

VfdFrame vfd_frame_draw_clock(const VfdFrame *frame, VfdInstant now)
{
    VfdFrame drawn = *frame;
    if (frame->clock.size == VFD_CLOCK_OFF)
        return drawn;
    for (int x = 0; x < frame->model->width; x++)
        drawn.columns[x] &= 0xFFFF >> vfd_frame_clock_rows(frame);
    frame->model->protocol->draw_clock(&drawn,
                                       (int)(now.local % G_TIME_SPAN_DAY / G_TIME_SPAN_MINUTE));
    drawn.clock.size = VFD_CLOCK_OFF;
    return drawn;
}

VfdFrame vfd_frame_upside_down(const VfdFrame *frame, VfdInstant now)
{
    const VfdModel *model = frame->model;
    if (model->kind != VFD_DISPLAY_DOTS)
        return *frame;
    const VfdFrame upright = vfd_frame_draw_clock(frame, now);
    VfdFrame turned = upright;
    for (int y = 0; y < model->height; y++) {
        for (int x = 0; x < model->width; x++)
            vfd_frame_set_dot(&turned, model->width - 1 - x, model->height - 1 - y,
                              vfd_frame_get_dot(&upright, x, y));
    }
    return turned;
}
