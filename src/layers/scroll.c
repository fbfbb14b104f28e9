#include "layers/scroll.h"

enum {
    SHORTEST_READING = 100 /* milliseconds, so that the end shows even with no pause */
};

const char *const vfd_scroll_names[] = {"off", "loop", "bounce", NULL};

VfdTextBox vfd_box_in_steps(VfdTextBox box, int step)
{
    box.width = box.width > 0 ? MAX(box.width / step, 1) * step : 0;
    return box;
}

/* Looping and bouncing text both move in two legs, each after a pause: the first until the end
 * shows, and the second on or back to the start. This is the second leg's length. */
static int second_leg(int overhang, const VfdTextBox *box)
{
    return box->scroll == VFD_SCROLL_BOUNCE ? overhang : box->width + VFD_SCROLL_GAP;
}

static gint64 time_for(int dots, const VfdTextBox *box)
{
    return (dots * G_TIME_SPAN_SECOND + box->speed - 1) / box->speed;
}

gint64 vfd_scroll_period(int text_width, const VfdTextBox *box)
{
    /* Each glyph ends in a blank column, which need not fit. */
    const int overhang = text_width - box->width;
    if (box->scroll == VFD_SCROLL_OFF || box->width == 0 || overhang <= 1)
        return 0;
    return box->pause * G_TIME_SPAN_MILLISECOND * 2 + time_for(overhang, box) +
           time_for(second_leg(overhang, box), box);
}

gint64 vfd_scroll_reading_time(int text_width, const VfdTextBox *box)
{
    return MAX(box->pause, SHORTEST_READING) * G_TIME_SPAN_MILLISECOND +
           time_for(text_width - box->width, box) + box->pause * G_TIME_SPAN_MILLISECOND;
}

/* How many dots a leg has run, `time` after its rest began. */
static int run_leg(gint64 time, const VfdTextBox *box, int step, gint64 *wait)
{
    const gint64 running = time - box->pause * G_TIME_SPAN_MILLISECOND;
    const int dots = (int)(MAX(running, 0) * box->speed / G_TIME_SPAN_SECOND) / step * step;
    *wait = MIN(*wait, time_for(dots + step, box) - running);
    return dots;
}

int vfd_scroll_offset(int text_width, const VfdTextBox *box, int step, gint64 elapsed, gint64 *wait)
{
    const gint64 period = vfd_scroll_period(text_width, box);
    if (period == 0)
        return -1;
    const gint64 time = elapsed % period;
    const int overhang = text_width - box->width;
    const gint64 first_leg = box->pause * G_TIME_SPAN_MILLISECOND + time_for(overhang, box);
    if (time < first_leg)
        return run_leg(time, box, step, wait);
    const int dots = run_leg(time - first_leg, box, step, wait);
    return overhang + (box->scroll == VFD_SCROLL_BOUNCE ? -dots : dots);
}

VfdBitmap *vfd_scroll_render(const VfdBitmap *text, gboolean right_to_left, const VfdTextBox *box,
                             VfdAlign align, gint64 elapsed, gint64 *wait)
{
    VfdBitmap *dots = vfd_bitmap_new(box->width, text->height);
    const int overhang = text->width - box->width;
    const int offset = vfd_scroll_offset(text->width, box, 1, elapsed, wait);
    const int direction = right_to_left ? 1 : -1;
    int x = vfd_align_offset(align, box->width) - vfd_align_offset(align, text->width);
    if (overhang > 0)
        x = right_to_left ? -overhang : 0;
    if (offset >= 0) {
        x += direction * offset;
        vfd_bitmap_blend(dots, text, (VfdPoint){x - direction * (text->width + VFD_SCROLL_GAP), 0},
                         VFD_BLEND_LIGHT);
    }
    vfd_bitmap_blend(dots, text, (VfdPoint){x, 0}, VFD_BLEND_LIGHT);
    return dots;
}
