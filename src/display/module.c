#include "display/module.h"

VfdModule vfd_module_new(const VfdModel *model)
{
    VfdModule module = {.held = vfd_frame_blank(model)};
    module.held.clock = (VfdClock){VFD_CLOCK_SMALL, .twelve_hours = TRUE};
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
    module->held.model->protocol->plan_reset(reports);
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
    const VfdFrame view = vfd_module_view(original, now);
    const gint64 its_time = time_of_day(original, now);
    now.local = its_time - its_time % G_TIME_SPAN_MINUTE;

    GArray *reports = vfd_module_plan(&doubted, &view, NULL, now);
    view.model->protocol->plan_address(original, reports);
    for (int i = 0; i < original->pending_size; i++)
        vfd_reports_append(reports, original->pending + i, 1);
    return reports;
}

VfdFrame vfd_module_view(const VfdModule *module, VfdInstant now)
{
    VfdFrame view = module->held;
    if (module->clock_on_show)
        view.model->protocol->draw_clock(&view,
                                         (int)(time_of_day(module, now) / G_TIME_SPAN_MINUTE));
    else
        view.clock.size = VFD_CLOCK_OFF;
    return view;
}

gboolean vfd_modules_look_alike(const VfdModule *a, const VfdModule *b)
{
    return vfd_frame_equal(&a->held, &b->held) && a->clock_on_show == b->clock_on_show &&
           a->midnight == b->midnight;
}

gint64 vfd_module_next_tick(const VfdModule *module, VfdInstant now)
{
    if (!module->clock_on_show)
        return -1;
    return G_TIME_SPAN_MINUTE - time_of_day(module, now) % G_TIME_SPAN_MINUTE;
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
    const VfdFrame upright = vfd_frame_draw_clock(frame, now);
    VfdFrame turned = upright;
    for (int y = 0; y < model->height; y++) {
        for (int x = 0; x < model->width; x++)
            vfd_frame_set_dot(&turned, model->width - 1 - x, model->height - 1 - y,
                              vfd_frame_get_dot(&upright, x, y));
    }
    return turned;
}
