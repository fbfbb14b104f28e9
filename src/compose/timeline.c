#include "compose/timeline.h"

#include "compose/cells.h"
#include "compose/compose.h"

#define TRANSITION_TIME (500 * G_TIME_SPAN_MILLISECOND)
#define TRANSITION_STEP (25 * G_TIME_SPAN_MILLISECOND)

#define NIGHT_PERCENT 20

/* Shorter screens are the frames of an animation, and scrolling carries on across them. */
#define SHORTEST_SCENE G_TIME_SPAN_SECOND

static gint64 get_duration(const VfdLayout *layout, int screen)
{
    return vfd_layout_screen(layout, screen)->timing.duration * G_TIME_SPAN_MILLISECOND;
}

gint64 vfd_timeline_start(const VfdLayout *layout, int screen)
{
    gint64 start = 0;
    for (int i = 0; i < screen; i++)
        start += get_duration(layout, i);
    return start;
}

typedef struct {
    int screen;
    gint64 into_screen;
    gint64 into_scene;
} Place;

static Place locate(const VfdLayout *layout, gint64 position)
{
    const int count = vfd_layout_screen_count(layout);
    g_assert(count > 0);
    Place place = {0, position % vfd_timeline_start(layout, count)};
    while (place.into_screen >= get_duration(layout, place.screen))
        place.into_screen -= get_duration(layout, place.screen++);

    place.into_scene = place.into_screen;
    int frames = get_duration(layout, place.screen) < SHORTEST_SCENE ? 1 : 0;
    for (; frames > 0 && frames < count; frames++) {
        const gint64 duration = get_duration(layout, (place.screen + count - frames) % count);
        if (duration >= SHORTEST_SCENE)
            break;
        place.into_scene += duration;
    }
    if (count == 1 || frames == count || place.into_scene > position)
        place.into_scene = position;
    return place;
}

int vfd_timeline_screen_at(const VfdLayout *layout, gint64 position)
{
    return locate(layout, position).screen;
}

/* When a dot changes in a dissolve, from 0 to 1. The order is scattered, but always the same. */
static double turn_of(int x, int y)
{
    guint32 mixed = (guint32)(x * VFD_MAX_HEIGHT + y + 1) * 0x9E3779B1U;
    mixed = (mixed ^ mixed >> 15) * 0x85EBCA6BU;
    return (double)(mixed >> 16) / 0x10000;
}

static void blend_frames(VfdFrame *frame, const VfdFrame *old, VfdTransition transition,
                         double progress)
{
    const VfdFrame new = *frame;
    const int width = frame->model->width;
    const int reach = (int)(progress * width);
    for (int x = 0; x < width; x++) {
        if (transition == VFD_TRANSITION_SLIDE)
            frame->columns[x] =
                x + reach < width ? old->columns[x + reach] : new.columns[x + reach - width];
        else if (transition == VFD_TRANSITION_WIPE)
            frame->columns[x] = x < reach ? new.columns[x] : old->columns[x];
        for (int y = 0; transition == VFD_TRANSITION_DISSOLVE && y < frame->model->height; y++)
            vfd_frame_set_dot(frame, x, y,
                              vfd_frame_get_dot(turn_of(x, y) < progress ? &new : old, x, y));
    }
}

static void blend_cells(VfdFrame *frame, const VfdFrame *old, VfdTransition transition,
                        double progress)
{
    const VfdFrame new = *frame;
    const int width = vfd_model_columns(frame->model);
    const int reach = (int)(progress * width);
    for (int i = 0; i < vfd_model_cells(frame->model); i++) {
        const int x = i % width;
        if (transition == VFD_TRANSITION_SLIDE)
            frame->cells[i] =
                x + reach < width ? old->cells[i + reach] : new.cells[i + reach - width];
        else if (transition == VFD_TRANSITION_WIPE ? x >= reach : turn_of(i, 0) >= progress)
            frame->cells[i] = old->cells[i];
    }
    vfd_cells_limit_glyphs(frame->cells, vfd_model_cells(frame->model));
    vfd_frame_draw_cells(frame);
}

static void come_in(VfdFrame *frame, const VfdLayout *layout, gint64 position, Place place,
                    VfdComposeContext *context)
{
    const VfdTransition transition = vfd_layout_screen(layout, place.screen)->timing.transition;
    const gint64 length = MIN(TRANSITION_TIME, get_duration(layout, place.screen) / 2);
    const gint64 start = position - place.into_screen;
    if (transition == VFD_TRANSITION_CUT || place.into_screen >= length || start == 0)
        return;

    const Place before = locate(layout, start - 1);
    context->elapsed = before.into_scene + place.into_screen;
    const VfdFrame old =
        vfd_compose(vfd_layout_screen(layout, before.screen), frame->model, context);
    /* The module draws its clock itself, and cannot move it. */
    if (old.clock.size != VFD_CLOCK_OFF || frame->clock.size != VFD_CLOCK_OFF)
        return;
    const gint64 into_step = place.into_screen % TRANSITION_STEP;
    (frame->model->kind == VFD_DISPLAY_DOTS ? blend_frames : blend_cells)(
        frame, &old, transition, (double)(place.into_screen - into_step) / (double)length);
    context->motion_wait =
        MIN(context->motion_wait, MIN(TRANSITION_STEP - into_step, length - place.into_screen));
}

VfdFrame vfd_timeline_compose(const VfdLayout *layout, const VfdModel *model, gint64 position,
                              VfdComposeContext *context)
{
    const Place place = locate(layout, position);
    context->glyphs = layout->glyphs;
    context->elapsed = place.into_scene;
    VfdFrame frame = vfd_compose(vfd_layout_screen(layout, place.screen), model, context);
    if (vfd_layout_screen_count(layout) > 1) {
        context->motion_wait =
            MIN(context->motion_wait, get_duration(layout, place.screen) - place.into_screen);
        come_in(&frame, layout, position, place, context);
    }
    return frame;
}

static gboolean is_night(const VfdScreenProtection *protection, int minute)
{
    if (protection->night_from <= protection->night_until)
        return minute >= protection->night_from && minute < protection->night_until;
    return minute >= protection->night_from || minute < protection->night_until;
}

/* Moves the dots round a square of one dot: right, down, left, up. */
static void drift(VfdFrame *frame, int minute)
{
    const int right = minute % 4 == 1 || minute % 4 == 2;
    const int down = minute % 4 >= 2;
    for (int x = frame->model->width - 1; x >= 0; x--)
        frame->columns[x] = x >= right ? frame->columns[x - right] >> down : 0;
}

void vfd_screen_protection_apply(const VfdScreenProtection *protection, VfdFrame *frame,
                                 VfdComposeContext *context)
{
    if (protection->night == VFD_NIGHT_OFF && !protection->drift)
        return;
    /* The frame is renewed each minute, not just when the night begins and ends, since daylight
     * saving may come between. */
    const gint64 local = context->now.local;
    const int minute = (int)(local % G_TIME_SPAN_DAY / G_TIME_SPAN_MINUTE);
    const VfdNight night = is_night(protection, minute) ? protection->night : VFD_NIGHT_OFF;
    if (night == VFD_NIGHT_BLANK) {
        *frame = vfd_frame_blank(frame->model);
        frame->brightness = 0;
        context->clock_wait = context->motion_wait = VFD_NEVER;
    } else if (night == VFD_NIGHT_DIM) {
        frame->brightness =
            MIN(frame->brightness, vfd_model_brightness_level(frame->model, NIGHT_PERCENT));
    }
    if (protection->drift && frame->model->kind == VFD_DISPLAY_DOTS)
        drift(frame, minute);
    context->clock_wait = MIN(context->clock_wait, G_TIME_SPAN_MINUTE - local % G_TIME_SPAN_MINUTE);
}
