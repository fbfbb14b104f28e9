#include "render/scroll.h"

enum {
    GAP = 18 /* dots between the end of the text and its next start */
};

/* Both kinds rest at the start, run until the end shows, rest, and run on or back to the start. */
static int second_leg(int overhang, const VfdTextBox *box)
{
    return box->scroll == VFD_SCROLL_BOUNCE ? overhang : box->width + GAP;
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

/* How many dots a leg has run, `time` after its rest began. */
static int run_leg(gint64 time, const VfdTextBox *box, gint64 *wait)
{
    const gint64 running = time - box->pause * G_TIME_SPAN_MILLISECOND;
    const int dots = (int)(MAX(running, 0) * box->speed / G_TIME_SPAN_SECOND);
    *wait = MIN(*wait, time_for(dots + 1, box) - running);
    return dots;
}

static int find_offset(int overhang, const VfdTextBox *box, gint64 time, gint64 *wait)
{
    const gint64 first_leg = box->pause * G_TIME_SPAN_MILLISECOND + time_for(overhang, box);
    if (time < first_leg)
        return run_leg(time, box, wait);
    const int dots = run_leg(time - first_leg, box, wait);
    return overhang + (box->scroll == VFD_SCROLL_BOUNCE ? -dots : dots);
}

VfdBitmap *vfd_scroll_render(const VfdBitmap *text, const VfdTextBox *box, VfdAlign align,
                             gint64 elapsed, gint64 *wait)
{
    VfdBitmap *dots = vfd_bitmap_new(box->width, text->height);
    const int overhang = text->width - box->width;
    const gint64 period = vfd_scroll_period(text->width, box);
    int x = overhang > 0
                ? 0
                : vfd_align_offset(align, box->width) - vfd_align_offset(align, text->width);
    if (period > 0) {
        x = -find_offset(overhang, box, elapsed % period, wait);
        vfd_bitmap_blend(dots, text, (VfdPoint){x + text->width + GAP, 0}, VFD_BLEND_LIGHT);
    }
    vfd_bitmap_blend(dots, text, (VfdPoint){x, 0}, VFD_BLEND_LIGHT);
    return dots;
}
