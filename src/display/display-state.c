#include "display/display-state.h"

#define HALF_BLINK (VFD_OWN_BLINK * G_TIME_SPAN_MILLISECOND / 2)
#define CURSOR_DOTS ((VfdGlyphDots)0x3E0) /* the bottom row */

VfdModule vfd_module_new(const VfdModel *model)
{
    VfdModule module = {.held = vfd_frame_blank(model)};
    if (vfd_model_has_clock(model))
        module.held.clock = (VfdClock){VFD_CLOCK_SMALL, .twelve_hours = TRUE};
    vfd_module_forget(&module);
    return module;
}

VfdModule vfd_module_showing(const VfdFrame *frame, VfdInstant now)
{
    VfdModule module = vfd_module_new(frame->model);
    g_autoptr(GArray) reports = vfd_module_plan(&module, frame, NULL, now);
    vfd_module_decode_all(&module, reports, now);
    return module;
}

void vfd_module_forget(VfdModule *module)
{
    module->known = (VfdKnowledge){0};
    memset(module->slot_of, VFD_ANY_SLOT, sizeof module->slot_of);
}

/* Repainting under a clock would flicker, and so would the reset that makes sure of the mode. */
void vfd_module_doubt(VfdModule *module)
{
    const VfdKnowledge old = module->known;
    module->known = (VfdKnowledge){.time = old.time, .mode = old.mode};
    module->may_have_lost_power = TRUE;
    if (module->clock_on_show)
        memcpy(module->known.ram, old.ram, sizeof old.ram);
}

/* A module that waits for the rest of a command would swallow the start of ours. */
static VfdModule finish_pending(VfdModule module, VfdInstant now, GArray *reports)
{
    static const VfdReport zero = {1};
    while (module.pending_size > 0) {
        vfd_reports_append(reports, zero.bytes, zero.length);
        vfd_module_decode(&module, &zero, now);
        vfd_module_forget(&module);
    }
    return module;
}

GArray *vfd_module_plan(const VfdModule *module, const VfdFrame *frame, const VfdFrameParts *parts,
                        VfdInstant now)
{
    g_assert(frame->model == module->held.model);
    const VfdFrameParts all = vfd_frame_parts_all();
    GArray *reports = vfd_reports_new();
    const VfdModule ready = finish_pending(*module, now, reports);
    frame->model->protocol->plan(&ready, frame, parts != NULL ? parts : &all, now, reports);
    return reports;
}

GArray *vfd_module_plan_reset(const VfdModule *module)
{
    GArray *reports = vfd_reports_new();
    g_array_append_val(reports, module->held.model->protocol->reset);
    return reports;
}

/* Byte by byte, because other drivers split long writes across reports. */
void vfd_module_decode(VfdModule *module, const VfdReport *report, VfdInstant now)
{
    const VfdProtocol *protocol = module->held.model->protocol;
    for (int i = 0; i < MIN(report->length, VFD_REPORT_PAYLOAD); i++) {
        module->pending[module->pending_size++] = report->bytes[i];
        if (module->pending_size == protocol->command_size(module->pending, module->pending_size)) {
            protocol->run(module, module->pending, now);
            module->pending_size = 0;
        }
    }
}

void vfd_module_decode_all(VfdModule *module, const GArray *reports, VfdInstant now)
{
    for (guint i = 0; i < reports->len; i++)
        vfd_module_decode(module, &g_array_index(reports, VfdReport, i), now);
}

static gint64 time_of_day(const VfdModule *module, VfdInstant now)
{
    return MAX(now.monotonic - module->midnight, 0) % G_TIME_SPAN_DAY;
}

GArray *vfd_module_plan_copy(const VfdModule *module, const VfdModule *original, VfdInstant now)
{
    VfdModule doubted = *module;
    vfd_module_forget(&doubted);
    const VfdFrame view = vfd_module_to_frame(original);
    const gint64 its_time = time_of_day(original, now);
    now.local = its_time - its_time % G_TIME_SPAN_MINUTE;

    GArray *reports = vfd_module_plan(&doubted, &view, NULL, now);
    view.model->protocol->plan_hidden_state(original, reports);
    for (int i = 0; i < original->pending_size; i++)
        vfd_reports_append(reports, original->pending + i, 1);
    return reports;
}

VfdFrame vfd_module_to_frame(const VfdModule *module)
{
    VfdFrame frame = module->held;
    if (!module->clock_on_show)
        frame.clock.size = VFD_CLOCK_OFF;
    frame.cursor.position = frame.cursor.mode != VFD_CURSOR_OFF ? module->address : 0;
    for (int i = 0; module->all_on && i < vfd_model_cells(frame.model); i++)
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

static VfdFrame draw(const VfdModule *module, VfdInstant now, gboolean is_dark_half)
{
    VfdFrame view = vfd_module_to_frame(module);
    if (module->clock_on_show)
        view.model->protocol->draw_clock(&view,
                                         (int)(time_of_day(module, now) / G_TIME_SPAN_MINUTE));
    draw_blinking(&view, is_dark_half);
    return view;
}

VfdFrame vfd_module_view(const VfdModule *module, VfdInstant now)
{
    return draw(module, now, now.monotonic / HALF_BLINK % 2 == 1);
}

VfdFrame vfd_module_still(const VfdModule *module, VfdInstant now)
{
    return draw(module, now, FALSE);
}

gboolean vfd_modules_look_alike(const VfdModule *a, const VfdModule *b)
{
    const VfdFrame first = vfd_module_to_frame(a);
    const VfdFrame second = vfd_module_to_frame(b);
    return vfd_frame_equal(&first, &second) && a->midnight == b->midnight;
}

gint64 vfd_module_next_tick(const VfdModule *module, VfdInstant now)
{
    gboolean blinks = module->held.cursor.mode == VFD_CURSOR_BLINKING;
    for (int i = 0; i < vfd_model_cells(module->held.model); i++)
        blinks |= module->held.cells[i].blinks;
    if (blinks)
        return HALF_BLINK - now.monotonic % HALF_BLINK;
    return module->clock_on_show
               ? G_TIME_SPAN_MINUTE - time_of_day(module, now) % G_TIME_SPAN_MINUTE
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
    if (model->face != VFD_FACE_DOTS)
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
