#include "display/module.h"

VfdInstant vfd_instant_now(void)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    return (VfdInstant){
        .monotonic = g_get_monotonic_time(),
        .local = g_date_time_to_unix(now) * G_USEC_PER_SEC + g_date_time_get_microsecond(now) +
                 g_date_time_get_utc_offset(now),
    };
}

VfdModule vfd_module_new(const VfdModel *model)
{
    VfdModule module = {.held = vfd_frame_blank(model)};
    module.held.clock = (VfdClock){VFD_CLOCK_SMALL, .twelve_hours = TRUE};
    return module;
}

GArray *vfd_module_plan(const VfdModule *module, const VfdFrame *frame, const VfdFrameParts *parts,
                        VfdInstant now)
{
    g_assert(frame->model == module->held.model);
    const VfdFrameParts all = vfd_frame_parts_all();
    GArray *reports = vfd_reports_new();
    frame->model->protocol->plan(module, frame, parts != NULL ? parts : &all, now, reports);
    return reports;
}

GArray *vfd_module_plan_reset(const VfdModule *module)
{
    GArray *reports = vfd_reports_new();
    module->held.model->protocol->plan_reset(reports);
    return reports;
}

void vfd_module_decode(VfdModule *module, const VfdReport *report, VfdInstant now)
{
    module->held.model->protocol->decode(module, report, now);
}

static gint64 time_of_day(const VfdModule *module, VfdInstant now)
{
    return MAX(now.monotonic - module->midnight, 0) % G_TIME_SPAN_DAY;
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
