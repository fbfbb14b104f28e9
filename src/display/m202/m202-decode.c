#include "display/m202/m202.h"

enum {
    SCROLL_HEADER = 3,
    SCROLL_LIMIT = 60,
    SCROLL_PAUSE = 0x01,
    SCROLL_END = 0x02,
};

static int scroll_size(const guint8 *bytes, int available)
{
    for (int i = SCROLL_HEADER; i < available; i += bytes[i] == SCROLL_PAUSE ? 2 : 1) {
        if (bytes[i] == SCROLL_END)
            return i + 1;
    }
    return MIN(MAX(available, SCROLL_HEADER) + 1, SCROLL_HEADER + SCROLL_LIMIT);
}

int vfd_m202_command_size(const guint8 *bytes, int available)
{
    switch (bytes[0]) {
    case M202_DIM:
    case M202_POSITION:
    case M202_CURSOR:
    case M202_GLYPH:
        return 2;
    case M202_BLINK:
        return 3;
    case M202_MARKS:
        /* The character may itself be a user glyph, which takes two bytes. */
        return available > 2 && bytes[2] == M202_GLYPH ? 4 : 3;
    case M202_DEFINE:
        return 2 + M202_GLYPH_BYTES;
    case M202_SCROLL:
        return scroll_size(bytes, available);
    default:
        return 1;
    }
}

static void set_cell(VfdDisplayState *state, int position, VfdCell cell, int slot)
{
    cell.blinks = state->frame.cells[position].blinks;
    state->frame.cells[position] = cell;
    state->slot_of[position] = (gint8)slot;
    state->known.cells[position] = slot == VFD_NO_SLOT || state->known.slots[slot];
}

static void move_by(VfdDisplayState *state, int steps)
{
    state->address = (state->address + steps + M202_CELLS) % M202_CELLS;
}

/* `character` is a code, or the command for a user glyph. */
static void put(VfdDisplayState *state, const guint8 *character, int marks)
{
    if (character[0] >= M202_FIRST_CHARACTER)
        set_cell(state, state->address, (VfdCell){0, character[0], marks}, VFD_NO_SLOT);
    else if (character[0] == M202_GLYPH && character[1] < VFD_GLYPH_SLOTS)
        set_cell(state, state->address, (VfdCell){state->slots[character[1]], ' ', marks},
                 character[1]);
    else
        return;
    move_by(state, 1);
}

static void set_blinking(VfdDisplayState *state, int first, int count, bool blinks)
{
    for (int i = first; i < first + count; i++) {
        state->frame.cells[i].blinks = blinks;
        state->known.blinking[i] = true;
    }
}

static void clear(VfdDisplayState *state)
{
    for (int i = 0; i < M202_CELLS; i++)
        set_cell(state, i, VFD_BLANK_CELL, VFD_NO_SLOT);
    set_blinking(state, 0, M202_CELLS, false);
    state->address = 0;
    state->is_scrolling = FALSE;
}

static void set_brightness(VfdDisplayState *state, int level)
{
    state->known.brightness = level >= 0;
    state->frame.brightness = level >= 0 ? level : state->frame.brightness;
}

static void set_cursor(VfdDisplayState *state, int mode)
{
    state->known.cursor = mode >= 0;
    state->frame.cursor.mode = mode >= 0 ? (VfdCursorMode)mode : state->frame.cursor.mode;
}

static void set_font(VfdDisplayState *state, int font)
{
    state->frame.rom_font = font;
    state->known.rom_font = true;
}

static void define(VfdDisplayState *state, int slot, const guint8 *bytes)
{
    VfdGlyphDots glyph = 0;
    for (int i = 0; i < M202_GLYPH_BYTES; i++)
        glyph = glyph << 8 | bytes[i];
    state->slots[slot] = glyph & VFD_GLYPH_ALL_DOTS;
    state->known.slots[slot] = true;
    for (int i = 0; i < M202_CELLS; i++) {
        if (state->slot_of[i] == slot)
            state->frame.cells[i].glyph = state->slots[slot];
    }
}

/* These two modes light the module fully and end all blinking. */
static void enter_mode(VfdDisplayState *state, gboolean *mode)
{
    set_blinking(state, 0, M202_CELLS, false);
    set_brightness(state, G_N_ELEMENTS(vfd_m202_levels) - 1);
    state->is_scrolling = FALSE;
    *mode = TRUE;
}

gboolean vfd_m202_blink_fits(const guint8 *command)
{
    return command[1] < M202_CELLS && command[1] + (command[2] & ~M202_BLINK_ON) <= M202_CELLS;
}

/* The commands that the module ignores while it scrolls. */
static gboolean run_setting(VfdDisplayState *state, const guint8 *command)
{
    if (command[0] != M202_DIM && command[0] != M202_CURSOR && command[0] != M202_BLINK &&
        command[0] != M202_SCROLL)
        return FALSE;
    if (state->is_scrolling)
        return TRUE;
    if (command[0] == M202_DIM) {
        set_brightness(state, VFD_M202_FIND(vfd_m202_levels, command[1]));
    } else if (command[0] == M202_CURSOR) {
        set_cursor(state, VFD_M202_FIND(vfd_m202_cursors, command[1]));
    } else if (command[0] == M202_SCROLL) {
        /* Our copy of the datasheet does not say which bit of the mode names the row, so we cannot
         * show scrolling. */
        enter_mode(state, &state->is_scrolling);
        set_cursor(state, VFD_CURSOR_OFF);
        memset(state->known.cells, 0, sizeof state->known.cells);
    } else if (vfd_m202_blink_fits(command)) {
        set_blinking(state, command[1], command[2] & ~M202_BLINK_ON,
                     (command[2] & M202_BLINK_ON) != 0);
    }
    return TRUE;
}

static void reset(VfdDisplayState *state)
{
    clear(state);
    set_brightness(state, G_N_ELEMENTS(vfd_m202_levels) - 1);
    set_cursor(state, VFD_CURSOR_OFF);
    set_font(state, 0);
    state->all_on = FALSE;
    state->known.mode = true;
}

void vfd_m202_run(VfdDisplayState *state, const guint8 *command, VfdInstant now)
{
    if (run_setting(state, command))
        return;
    switch (command[0]) {
    case M202_BACK:
        move_by(state, -1);
        set_cell(state, state->address, VFD_BLANK_CELL, VFD_NO_SLOT);
        break;
    case M202_TAB:
        move_by(state, 1);
        break;
    case M202_CLEAR:
        clear(state);
        break;
    case M202_ALL_ON:
        enter_mode(state, &state->all_on);
        break;
    case M202_POSITION:
        state->address = command[1] < M202_CELLS ? command[1] : state->address;
        break;
    case M202_DEFINE:
        if (command[1] < VFD_GLYPH_SLOTS)
            define(state, command[1], command + 2);
        break;
    case M202_FIRST_FONT:
    case M202_FIRST_FONT + 1:
    case M202_FIRST_FONT + 2:
        set_font(state, command[0] - M202_FIRST_FONT);
        break;
    case M202_MARKS:
        if (VFD_M202_FIND(vfd_m202_marks, command[1]) > 0)
            put(state, command + 2, VFD_M202_FIND(vfd_m202_marks, command[1]));
        break;
    case M202_RESET:
        reset(state);
        break;
    default:
        put(state, command, 0);
    }
}
