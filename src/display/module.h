#pragma once

#include <stdbool.h>

#include "display/frame.h"
#include "display/report.h"

enum {
    VFD_MAX_RAM = VFD_MAX_WIDTH * VFD_MAX_HEIGHT / 8,
    VFD_MAX_COMMAND = 3 + 255,
};

/* A moment on both clocks, in microseconds. Time is a parameter, so that tests can set it. */
typedef struct {
    gint64 monotonic;
    gint64 local; /* since the epoch, with the time zone's offset added */
} VfdInstant;

VfdInstant vfd_instant_now(void);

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

struct VfdProtocol {
    void (*plan)(const VfdModule *module, const VfdFrame *frame, const VfdFrameParts *parts,
                 VfdInstant now, GArray *reports);
    void (*plan_reset)(GArray *reports);
    void (*decode)(VfdModule *module, const VfdReport *report, VfdInstant now);
    void (*draw_clock)(VfdFrame *frame, int minute_of_day);
};

/* A module of which nothing is known. */
VfdModule vfd_module_new(const VfdModel *model);

/* The fewest reports that make the module show the frame; NULL `parts` means all of it. */
GArray *vfd_module_plan(const VfdModule *module, const VfdFrame *frame, const VfdFrameParts *parts,
                        VfdInstant now);
GArray *vfd_module_plan_reset(const VfdModule *module);

void vfd_module_decode(VfdModule *module, const VfdReport *report, VfdInstant now);

/* What the glass shows now, with the running clock drawn into the dots. */
VfdFrame vfd_module_view(const VfdModule *module, VfdInstant now);

/* Whether the two show the same, now and as time passes. */
gboolean vfd_modules_look_alike(const VfdModule *a, const VfdModule *b);

/* Microseconds until the clock's digits change, or -1 if no clock shows. */
gint64 vfd_module_next_tick(const VfdModule *module, VfdInstant now);
