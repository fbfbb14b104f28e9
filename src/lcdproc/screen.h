#pragma once

/* A client's screen and its widgets, as plain data. A screen owns its widgets, and a frame those
 * within it. Places and sizes are in cells, counted from 1. For the main thread only. */

#include "lcdproc/protocol.h"
#include "raster/bitmap.h"

typedef enum {
    VFD_LCD_STRING,
    VFD_LCD_TITLE,
    VFD_LCD_HBAR,
    VFD_LCD_VBAR,
    VFD_LCD_PBAR,
    VFD_LCD_ICON,
    VFD_LCD_NUM,
    VFD_LCD_SCROLLER,
    VFD_LCD_FRAME,
} VfdLcdWidgetKind;

/* What `widget_set` has said. Only the members that the widget's kind uses are set. */
typedef struct {
    VfdRect box;        /* without a size for the kinds that have only a place */
    int value;          /* a bar's dots or thousandths, a num's digit, or an icon's index */
    int content_height; /* of a frame */
    char direction;     /* 'm', 'h' or 'v' */
    int speed;          /* ticks for a step, or if negative, steps in a tick */
} VfdLcdShape;

typedef struct VfdLcdWidget VfdLcdWidget;
struct VfdLcdWidget {
    char *id;
    VfdLcdWidgetKind kind;
    VfdLcdWidget *frame; /* NULL if it lies on the screen itself */
    GPtrArray *members;  /* in the order of drawing; empty unless it is a frame */
    VfdLcdShape shape;
    GArray *text, *right_text; /* as from vfd_lcd_text_new(), or NULL; a pbar's labels use both */
    gint64 changed_at;         /* monotonic; its scrolling begins then */
};

/* An array with a gunichar for each cell. A wide character is followed by a 0. */
GArray *vfd_lcd_text_new(const char *word);

typedef enum {
    VFD_LCD_HIDDEN,
    VFD_LCD_BACKGROUND,
    VFD_LCD_INFO,
    VFD_LCD_FOREGROUND,
    VFD_LCD_ALERT,
    VFD_LCD_INPUT,
} VfdLcdPriority;

typedef enum {
    VFD_LCD_CURSOR_OFF,
    VFD_LCD_CURSOR_ON,
    VFD_LCD_CURSOR_UNDER,
    VFD_LCD_CURSOR_BLOCK,
} VfdLcdCursor;

typedef enum {
    VFD_LCD_STEADY,
    VFD_LCD_BLINKING,
    VFD_LCD_FLASHING,
} VfdLcdBlinking;

typedef struct {
    gboolean is_set, is_off;
    VfdLcdBlinking blinking;
} VfdLcdBacklight;

/* Applies "on", "off", "toggle", "blink", "flash" or "open". Returns FALSE for any other word. */
gboolean vfd_lcd_backlight_change(VfdLcdBacklight *self, const char *word);

typedef struct VfdLcdClient VfdLcdClient;

typedef struct {
    VfdLcdClient *client;
    char *id;
    char *name; /* UTF-8, or NULL */
    GPtrArray *widgets;
    int width, height;
    VfdLcdPriority priority;
    int duration;     /* ticks */
    gint64 time_left; /* microseconds of showing, or VFD_NEVER */
    gint64 added_at;  /* monotonic */
    gboolean has_heartbeat;
    VfdLcdCursor cursor;
    VfdPoint cursor_at;
    VfdLcdBacklight backlight;
} VfdLcdScreen;

/* These keep the client's counts of widgets and text, so the client must outlive the screen. */
VfdLcdScreen *vfd_lcd_screen_new(VfdLcdClient *client, const char *id);
void vfd_lcd_screen_free(VfdLcdScreen *self);

/* `frame` may be NULL. */
void vfd_lcd_screen_add_widget(VfdLcdScreen *self, const char *id, VfdLcdWidgetKind kind,
                               VfdLcdWidget *frame);
void vfd_lcd_screen_remove_widget(VfdLcdScreen *self, VfdLcdWidget *widget);

/* The first with that ID, in frames too, or NULL. */
VfdLcdWidget *vfd_lcd_screen_find_widget(const VfdLcdScreen *self, const char *id);

/* Takes references to the texts, which may be NULL. Returns FALSE, and changes nothing, if the
 * client would have too much text. */
gboolean vfd_lcd_screen_set_widget(VfdLcdScreen *self, VfdLcdWidget *widget,
                                   const VfdLcdShape *shape, GArray *text, GArray *right_text,
                                   gint64 now);
