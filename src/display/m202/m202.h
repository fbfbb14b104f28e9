#pragma once

/* The protocol of the M202MD20CY. Its functions are the members of a VfdProtocol, and what those
 * share. They keep no state, so any thread may call. */

#include "display/display-state.h"

enum {
    M202_CELLS = 40,
    M202_COLUMNS = 20,
    M202_GLYPH_BYTES = 5,
    M202_BLINK_ON = 0x80,
    M202_FIRST_CHARACTER = 0x20,
};

typedef enum {
    M202_DIM = 0x04,
    M202_BACK = 0x08,
    M202_TAB = 0x09,
    M202_BLINK = 0x0A,
    M202_SCROLL = 0x0B,
    M202_CLEAR = 0x0D,
    M202_ALL_ON = 0x0F,
    M202_POSITION = 0x10,
    M202_CURSOR = 0x17,
    M202_DEFINE = 0x18,
    M202_GLYPH = 0x19,
    M202_FIRST_FONT = 0x1B, /* the other two follow */
    M202_MARKS = 0x1E,
    M202_RESET = 0x1F,
} M202Code;

/* The bytes for each brightness level, each VfdCursorMode and each VfdMarks. */
extern const guint8 vfd_m202_levels[6];
extern const guint8 vfd_m202_cursors[3];
extern const guint8 vfd_m202_marks[4];

/* The byte's index in one of those three tables, or -1. */
#define VFD_M202_FIND(table, byte) vfd_m202_find((table), sizeof(table), (byte))
int vfd_m202_find(const guint8 *table, gsize size, guint8 byte);

extern const VfdProtocol vfd_m202_protocol;

void vfd_m202_plan(const VfdDisplayState *state, const VfdFrame *frame, const VfdFrameParts *parts,
                   VfdInstant now, GArray *reports);
void vfd_m202_plan_glyph(int slot, VfdGlyphDots glyph, GArray *reports);
int vfd_m202_command_size(const guint8 *bytes, int available);
void vfd_m202_run(VfdDisplayState *state, const guint8 *command, VfdInstant now);
char *vfd_m202_explain(VfdExplainer *explainer, const guint8 *command, int size);

/* Whether a blink command stays within the display; the module ignores one that does not. */
gboolean vfd_m202_blink_fits(const guint8 *command);
