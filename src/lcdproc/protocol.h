#pragma once

/* The numbers of LCDproc's protocol, and our limits on it. */

#include <glib.h>

#define VFD_LCD_USUAL_PORT "13666"

/* The protocol's unit of time, which its documentation calls a frame. */
#define VFD_LCD_TICK (125 * G_TIME_SPAN_MILLISECOND)

enum {
    VFD_LCD_MAX_CLIENTS = 128,
    VFD_LCD_MAX_LINE = 8192, /* bytes, with its end */
    VFD_LCD_MAX_ID = 255,    /* bytes; longer names, which are only labels, are cut to this */

    /* These are for each client. */
    VFD_LCD_MAX_SCREENS = 64,
    VFD_LCD_MAX_WIDGETS = 1024,
    VFD_LCD_MAX_TEXT = 65536, /* cells, in all its widgets */
    VFD_LCD_MAX_MENU_ITEMS = 1024,
    VFD_LCD_MAX_KEYS = 64,
    VFD_LCD_MAX_NESTING = 16, /* of frames */
};

/* How long a client may leave its replies unread, or keep another out without saying hello. */
#define VFD_LCD_TIMEOUT (5 * G_TIME_SPAN_SECOND)
