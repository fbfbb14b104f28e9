#pragma once

/* What a module holds, as far as we know from the bytes sent to it, and the planning of the next
 * bytes. A state is a plain value that any one thread may use. Each plan is a new GArray of
 * VfdReport, which the caller frees. */

#include <stdbool.h>

#include "base/instant.h"
#include "display/frame.h"
#include "display/report.h"

enum {
    VFD_MAX_RAM = VFD_MAX_WIDTH * VFD_MAX_HEIGHT / 8,
    VFD_MAX_COMMAND = 3 + 255,
    VFD_NO_SLOT = -1,
    VFD_ANY_SLOT = -2,
};

/* Which parts of the state are certain. A module cannot be read back, so we know only what we
 * have sent ourselves. */
typedef struct {
    bool ram[VFD_MAX_RAM];
    bool symbols[VFD_MAX_SYMBOLS];
    bool brightness;
    bool time;
    bool cells[VFD_MAX_CELLS], blinking[VFD_MAX_CELLS];
    bool slots[VFD_GLYPH_SLOTS];
    bool cursor, rom_font, digits;
    bool mode; /* whether we know that the module is not in its all-on mode */
} VfdKnownParts;

/* The state is also the virtual module: the glass draws it, and the planner starts from it. */
typedef struct {
    VfdFrame frame; /* `clock` is the style that a clock has or would have */
    VfdKnownParts known;
    gboolean clock_on_show;
    gboolean time_is_set;
    gint64 midnight; /* the monotonic time at which the module's clock read 00:00 */
    int address;     /* in the RAM, or the next cell */
    VfdGlyphDots slots[VFD_GLYPH_SLOTS];
    gint8 slot_of[VFD_MAX_CELLS]; /* the slot that each cell shows */
    gboolean all_on, is_scrolling;
    gboolean may_have_lost_power;    /* since its last reset */
    guint8 pending[VFD_MAX_COMMAND]; /* a command whose end has not arrived */
    int pending_size;
} VfdDisplayState;

/* Patterns that a module draws by itself. */
typedef enum {
    VFD_SELF_TEST_ALL_ON,
    VFD_SELF_TEST_COLUMNS,
    VFD_SELF_TEST_ROWS,
    VFD_SELF_TEST_COUNT
} VfdSelfTest;

/* What a protocol needs to put one command into words, and where it says what is wrong with it. */
typedef struct {
    const VfdModel *model;
    VfdLanguage language;
    char *fault; /* set to a new string if the datasheet does not allow the command */
} VfdExplainer;

struct VfdProtocol {
    void (*plan)(const VfdDisplayState *state, const VfdFrame *frame, const VfdFrameParts *parts,
                 VfdInstant now, GArray *reports);
    /* Appends what sets the invisible state, such as the address, as `original` has it. */
    void (*plan_hidden_state)(const VfdDisplayState *original, GArray *reports);

    /* The size of the command that starts these bytes, as far as they tell. */
    int (*command_size)(const guint8 *bytes, int available);
    void (*run)(VfdDisplayState *state, const guint8 *command, VfdInstant now);
    /* Returns a new description of the command, which may be cut short. */
    char *(*explain)(VfdExplainer *explainer, const guint8 *command, int size);

    void (*draw_clock)(VfdFrame *frame, int minute_of_day); /* NULL without a clock */
    VfdReport reset;
    VfdReport self_tests[VFD_SELF_TEST_COUNT]; /* empty where it has none */
    const char *example;                       /* a harmless command, in hex */
};

/* Returns the state of a module of which nothing is known. */
VfdDisplayState vfd_display_state_new(const VfdModel *model);

/* Returns the state of a module that has just been sent this frame. */
VfdDisplayState vfd_display_state_new_for_frame(const VfdFrame *frame, VfdInstant now);

/* Makes the next plan send everything. */
void vfd_display_state_invalidate(VfdDisplayState *state);

/* Makes the next plan send again whatever can be sent without a flicker. */
void vfd_display_state_mark_stale(VfdDisplayState *state);

/* The fewest reports that make the module show the frame; NULL `parts` means all of it. */
GArray *vfd_display_state_plan(const VfdDisplayState *state, const VfdFrame *frame,
                               const VfdFrameParts *parts, VfdInstant now);

/* Plans the module's reset command. */
GArray *vfd_display_state_plan_reset(const VfdDisplayState *state);

/* Plans the reports that give the module the whole state of `original`, even a half-sent
 * command. */
GArray *vfd_display_state_plan_copy(const VfdDisplayState *state, const VfdDisplayState *original,
                                    VfdInstant now);

/* Changes the state as the module would on receiving the report. */
void vfd_display_state_decode(VfdDisplayState *state, const VfdReport *report, VfdInstant now);
void vfd_display_state_decode_all(VfdDisplayState *state, const GArray *reports, VfdInstant now);

/* The frame that would make a module show the same. */
VfdFrame vfd_display_state_to_frame(const VfdDisplayState *state);

/* What the glass shows now, with the running clock, the cursor and blinking drawn in. */
VfdFrame vfd_display_state_get_view(const VfdDisplayState *state, VfdInstant now);

/* The same for a still picture, in which whatever blinks is lit. */
VfdFrame vfd_display_state_get_still_view(const VfdDisplayState *state, VfdInstant now);

/* Whether the two show the same, now and as time passes. */
gboolean vfd_display_states_look_alike(const VfdDisplayState *a, const VfdDisplayState *b);

/* Microseconds until the view changes by itself, or -1. */
gint64 vfd_display_state_time_to_change(const VfdDisplayState *state, VfdInstant now);

/* Returns the frame with the module's own clock, if it shows one, drawn as dots. */
VfdFrame vfd_frame_draw_clock(const VfdFrame *frame, VfdInstant now);

/* Returns the frame turned by 180 degrees. The module's own clock cannot turn, so it is drawn as
 * dots. A frame of characters is returned as it is. */
VfdFrame vfd_frame_upside_down(const VfdFrame *frame, VfdInstant now);
