#pragma once

/* The frame, which is all that a module should show at one instant. All types here are plain
 * values, and any thread may call. */

#include "display/model.h"

typedef enum {
    VFD_LEVEL_OFF,
    VFD_LEVEL_HALF,
    VFD_LEVEL_FULL,
} VfdLevel;

typedef enum {
    VFD_CLOCK_OFF,
    VFD_CLOCK_SMALL, /* takes the upper half of the dots */
    VFD_CLOCK_BIG,   /* takes all of them */
} VfdClockSize;

typedef struct {
    VfdClockSize size;
    gboolean twelve_hours;
} VfdClock;

gboolean vfd_clock_equal(VfdClock a, VfdClock b);

typedef enum {
    VFD_CURSOR_OFF,
    VFD_CURSOR_STEADY,
    VFD_CURSOR_BLINKING,
} VfdCursorMode;

typedef struct {
    VfdCursorMode mode;
    int position; /* the index of a cell */
} VfdCursor;

enum {
    VFD_ROM_FONTS = 3,
    VFD_HARDWARE_BLINK =
        600, /* milliseconds: the period at which a character module blinks by itself */
};

/* Their words in layouts and on the command line, in the enums' order, NULL-terminated. */
extern const char *const vfd_level_names[];
extern const char *const vfd_clock_size_names[];
extern const char *const vfd_cursor_names[];

/* Which parts of a frame are meant. A one-shot command leaves the others alone. */
typedef struct {
    gboolean dots; /* or a character module's cells, with its cursor and digit count */
    gboolean brightness;
    gboolean symbols[VFD_MAX_SYMBOLS];
} VfdFrameParts;

/* All that a module should show. A plain value: copy it by assignment. */
typedef struct {
    const VfdModel *model;
    guint16 columns[VFD_MAX_WIDTH]; /* the top dot is the highest bit */
    VfdLevel symbols[VFD_MAX_SYMBOLS];
    int brightness; /* a level of the model */
    VfdClock clock;

    /* A character module is sent these; its `columns` are only a picture of them. */
    VfdCell cells[VFD_MAX_CELLS];
    VfdCursor cursor;
    int rom_font;
    int digits; /* how many cells are in use */
} VfdFrame;

/* A frame of which only some parts are meant. */
typedef struct {
    VfdFrame frame;
    VfdFrameParts parts;
} VfdPartialFrame;

/* Copies those parts into the frame, which is for the same model, and adds them to `parts`. */
void vfd_frame_cover(VfdFrame *frame, VfdFrameParts *parts, const VfdPartialFrame *cover);

/* Returns a frame with nothing lit, at full brightness. */
VfdFrame vfd_frame_blank(const VfdModel *model);

/* A blank frame with the brightness off too. */
VfdFrame vfd_frame_dark(const VfdModel *model);
VfdFrameParts vfd_frame_parts_all(void);
void vfd_frame_parts_add(VfdFrameParts *self, const VfdFrameParts *more);
gboolean vfd_frame_equal(const VfdFrame *a, const VfdFrame *b);

/* Whether the cell is within the number of digits in use. */
gboolean vfd_frame_uses_cell(const VfdFrame *frame, int cell);

/* Dots outside the model are dark and stay so. */
gboolean vfd_frame_get_dot(const VfdFrame *frame, int x, int y);
void vfd_frame_set_dot(VfdFrame *frame, int x, int y, gboolean lit);

/* Half counts as full for a symbol that cannot be half lit, as it does in the module. */
void vfd_frame_set_symbol(VfdFrame *frame, int address, VfdLevel level);

/* How many rows, from the top, the clock covers. */
int vfd_frame_clock_rows(const VfdFrame *frame);

/* The volume bars and the signal arcs are meters: they fill from the first symbol on, a bar in
 * two steps and an arc in one. */
int vfd_meter_steps(const VfdModel *model, VfdSymbolRole meter);
int vfd_frame_get_meter(const VfdFrame *frame, VfdSymbolRole meter);
void vfd_frame_set_meter(VfdFrame *frame, VfdSymbolRole meter, int steps);
