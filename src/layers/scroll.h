#pragma once

/* Scrolls text in a box that is too narrow for it. The caller releases the returned bitmap. Any
 * thread may call. */

#include "font/styled-text.h"

enum {
    VFD_SCROLL_GAP = 18, /* dots between the end of the text and its next start */
    VFD_DEFAULT_SPEED = 30,
    VFD_MAX_SPEED = 200,
    VFD_DEFAULT_PAUSE = 1000,
    VFD_MAX_PAUSE = 60000,
};

typedef enum {
    VFD_SCROLL_OFF,
    VFD_SCROLL_LOOP,
    VFD_SCROLL_BOUNCE,
} VfdScroll;

/* Their words in layouts, in the enum's order, NULL-terminated. */
extern const char *const vfd_scroll_names[];

/* The box that a text is cut to or scrolls in. It is aligned on the layer's x as the text is. */
typedef struct {
    int width; /* 0 if there is no box, and then nothing scrolls */
    VfdScroll scroll;
    int speed;               /* dots a second */
    int pause;               /* milliseconds at either end */
    gboolean attaches_marks; /* on cells, a period or comma shares the one before it */
} VfdTextBox;

/* The box narrowed to whole steps of that many dots. */
VfdTextBox vfd_box_in_steps(VfdTextBox box, int step);

/* How far the text has moved left, in whole steps, or -1 if it does not scroll. */
int vfd_scroll_offset(int text_width, const VfdTextBox *box, int step, gint64 elapsed,
                      gint64 *wait);

/* The box's dots after `elapsed` microseconds. `wait` is lowered to when they next move. Text that
 * is read from right to left starts at its right end and moves to the right. */
VfdBitmap *vfd_scroll_render(const VfdBitmap *text, gboolean right_to_left, const VfdTextBox *box,
                             VfdAlign align, gint64 elapsed, gint64 *wait);

/* Microseconds until the motion repeats; 0 if there is none. */
gint64 vfd_scroll_period(int text_width, const VfdTextBox *box);

/* Microseconds into a period at which the text's end has shown for its pause. */
gint64 vfd_scroll_reading_time(int text_width, const VfdTextBox *box);
