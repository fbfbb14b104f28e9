#include "compose/screen-protection.h"

#define NIGHT_PERCENT 20

static gboolean is_night(const VfdScreenProtection *protection, int minute)
{
    if (protection->night_from <= protection->night_until)
        return minute >= protection->night_from && minute < protection->night_until;
    return minute >= protection->night_from || minute < protection->night_until;
}

static void find_room(VfdDrift *drift, const VfdFrame *frame, gint64 minute)
{
    if (drift->minute != minute)
        *drift = (VfdDrift){minute};
    const VfdModel *model = frame->model;
    drift->uses_last_column |= frame->columns[model->width - 1] != 0;
    for (int x = 0; x < model->width && !drift->uses_last_row; x++)
        drift->uses_last_row = vfd_frame_get_dot(frame, x, model->height - 1);
}

/* Moves the dots round a square of one dot, right, down, left and up, as far as none is lost. */
static void apply_drift(VfdDrift *drift, VfdFrame *frame, gint64 minute)
{
    find_room(drift, frame, minute);
    const int right = (minute % 4 == 1 || minute % 4 == 2) && !drift->uses_last_column;
    const int down = minute % 4 >= 2 && !drift->uses_last_row;
    for (int x = frame->model->width - 1; x >= 0; x--)
        frame->columns[x] = x >= right ? frame->columns[x - right] >> down : 0;
}

gboolean vfd_screen_protection_apply(const VfdScreenProtection *protection, VfdDrift *drift,
                                     VfdFrame *frame, VfdComposeContext *context)
{
    if (protection->night == VFD_NIGHT_OFF && !protection->drift)
        return FALSE;
    /* The frame is renewed each minute, not just when the night begins and ends, since daylight
     * saving may come between. */
    const gint64 local = context->now.local;
    const int minute = (int)(local % G_TIME_SPAN_DAY / G_TIME_SPAN_MINUTE);
    const VfdNight night = is_night(protection, minute) ? protection->night : VFD_NIGHT_OFF;
    if (night == VFD_NIGHT_BLANK) {
        *frame = vfd_frame_dark(frame->model);
        context->needs_sound = FALSE;
        context->clock_wait = context->motion_wait = VFD_NEVER;
    } else if (night == VFD_NIGHT_DIM) {
        frame->brightness =
            MIN(frame->brightness, vfd_model_brightness_level(frame->model, NIGHT_PERCENT));
    }
    if (protection->drift && frame->model->kind == VFD_DISPLAY_DOTS)
        apply_drift(drift, frame, local / G_TIME_SPAN_MINUTE);
    context->clock_wait = MIN(context->clock_wait, G_TIME_SPAN_MINUTE - local % G_TIME_SPAN_MINUTE);
    return night == VFD_NIGHT_BLANK;
}
