#pragma once

#include <stdbool.h>

#include "base/instant.h"
#include "display/frame.h"
#include "display/report.h"

enum {
    VFD_MAX_RAM = VFD_MAX_WIDTH * VFD_MAX_HEIGHT / 8,
    VFD_MAX_COMMAND = 3 + 255,
};

/* Modules cannot be read back: only what we have sent ourselves is known. */
typedef struct {
    bool ram[VFD_MAX_RAM];
    bool symbols[VFD_MAX_SYMBOLS];
    bool brightness;
    bool time;
} VfdKnowledge;

/* The virtual module: what the bytes decoded so far have made of a module. The preview draws it
 * and the planner starts from it. A plain value. */
typedef struct {
    VfdFrame held; /* `clock` is the style that a clock has or would have */
    VfdKnowledge known;
    gboolean clock_on_show;
    gboolean time_is_set;
    gint64 midnight; /* the monotonic time at which the module's clock read 00:00 */
    int address;
    guint8 pending[VFD_MAX_COMMAND]; /* a command whose end has not arrived */
    int pending_size;
} VfdModule;

/* Patterns that a module draws by itself. */
typedef enum {
    VFD_SELF_TEST_ALL_ON,
    VFD_SELF_TEST_COLUMNS,
    VFD_SELF_TEST_ROWS,
    VFD_SELF_TEST_COUNT
} VfdSelfTest;

struct VfdProtocol {
    void (*plan)(const VfdModule *module, const VfdFrame *frame, const VfdFrameParts *parts,
                 VfdInstant now, GArray *reports);
    void (*plan_reset)(GArray *reports);
    /* Moves the address counter to where this module has it. */
    void (*plan_address)(const VfdModule *module, GArray *reports);

    /* The size of the command that starts these bytes, as far as they tell. */
    int (*command_size)(const guint8 *bytes, int available);
    void (*run)(VfdModule *module, const guint8 *command, VfdInstant now);
    /* The command may be cut short. Sets `fault` if the datasheet does not allow it. */
    char *(*explain)(const VfdModel *model, const guint8 *command, int size, char **fault);

    void (*draw_clock)(VfdFrame *frame, int minute_of_day);
    VfdReport self_tests[VFD_SELF_TEST_COUNT];
};

/* A module of which nothing is known. */
VfdModule vfd_module_new(const VfdModel *model);

/* One that has just been sent this frame. */
VfdModule vfd_module_showing(const VfdFrame *frame, VfdInstant now);

/* Makes the next plan send everything. */
void vfd_module_forget(VfdModule *module);

/* The fewest reports that make the module show the frame; NULL `parts` means all of it. */
GArray *vfd_module_plan(const VfdModule *module, const VfdFrame *frame, const VfdFrameParts *parts,
                        VfdInstant now);
GArray *vfd_module_plan_reset(const VfdModule *module);

/* Reports that make the module carry on as `original` would, in mid-command if need be. */
GArray *vfd_module_plan_copy(const VfdModule *module, const VfdModule *original, VfdInstant now);

void vfd_module_decode(VfdModule *module, const VfdReport *report, VfdInstant now);
void vfd_module_decode_all(VfdModule *module, const GArray *reports, VfdInstant now);

/* What the glass shows now, with the running clock drawn into the dots. */
VfdFrame vfd_module_view(const VfdModule *module, VfdInstant now);

/* Whether the two show the same, now and as time passes. */
gboolean vfd_modules_look_alike(const VfdModule *a, const VfdModule *b);

/* Microseconds until the clock's digits change, or -1 if no clock shows. */
gint64 vfd_module_next_tick(const VfdModule *module, VfdInstant now);

/* With the module's own clock, if it has one, turned into dots. */
VfdFrame vfd_frame_draw_clock(const VfdFrame *frame, VfdInstant now);

/* For a module that is mounted upside down. Its own clock cannot turn, so it becomes dots. */
VfdFrame vfd_frame_upside_down(const VfdFrame *frame, VfdInstant now);
