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

static void set_cell(VfdDisplayState *module, int position, VfdCell cell, int slot)
{
    cell.blinks = module->frame.cells[position].blinks;
    module->frame.cells[position] = cell;
    module->slot_of[position] = (gint8)slot;
    module->known.cells[position] = slot == VFD_NO_SLOT || module->known.slots[slot];
}

static void move_by(VfdDisplayState *module, int steps)
{
    module->address = (module->address + steps + M202_CELLS) % M202_CELLS;
}

/* `character` is a code, or the command for a user glyph. */
static void put(VfdDisplayState *module, const guint8 *character, int marks)
{
    if (character[0] >= M202_FIRST_CHARACTER)
        set_cell(module, module->address, (VfdCell){0, character[0], marks}, VFD_NO_SLOT);
    else if (character[0] == M202_GLYPH && character[1] < VFD_GLYPH_SLOTS)
        set_cell(module, module->address, (VfdCell){module->slots[character[1]], ' ', marks},
                 character[1]);
    else
        return;
    move_by(module, 1);
}

static void set_blinking(VfdDisplayState *module, int first, int count, bool blinks)
{
    for (int i = first; i < first + count; i++) {
        module->frame.cells[i].blinks = blinks;
        module->known.blinking[i] = true;
    }
}

static void clear(VfdDisplayState *module)
{
    for (int i = 0; i < M202_CELLS; i++)
        set_cell(module, i, VFD_BLANK_CELL, VFD_NO_SLOT);
    set_blinking(module, 0, M202_CELLS, false);
    module->address = 0;
    module->is_scrolling = FALSE;
}

static void set_brightness(VfdDisplayState *module, int level)
{
    module->known.brightness = level >= 0;
    module->frame.brightness = level >= 0 ? level : module->frame.brightness;
}

static void set_cursor(VfdDisplayState *module, int mode)
{
    module->known.cursor = mode >= 0;
    module->frame.cursor.mode = mode >= 0 ? (VfdCursorMode)mode : module->frame.cursor.mode;
}

static void set_font(VfdDisplayState *module, int font)
{
    module->frame.rom_font = font;
    module->known.rom_font = true;
}

static void define(VfdDisplayState *module, int slot, const guint8 *bytes)
{
    VfdGlyphDots glyph = 0;
    for (int i = 0; i < M202_GLYPH_BYTES; i++)
        glyph = glyph << 8 | bytes[i];
    module->slots[slot] = glyph & VFD_GLYPH_ALL_DOTS;
    module->known.slots[slot] = true;
    for (int i = 0; i < M202_CELLS; i++) {
        if (module->slot_of[i] == slot)
            module->frame.cells[i].glyph = module->slots[slot];
    }
}

/* These two modes light the module fully and end all blinking. */
static void enter_mode(VfdDisplayState *module, gboolean *mode)
{
    set_blinking(module, 0, M202_CELLS, false);
    set_brightness(module, G_N_ELEMENTS(vfd_m202_levels) - 1);
    module->is_scrolling = FALSE;
    *mode = TRUE;
}

gboolean vfd_m202_blink_fits(const guint8 *command)
{
    return command[1] < M202_CELLS && command[1] + (command[2] & ~M202_BLINK_ON) <= M202_CELLS;
}

/* The commands that the module ignores while it scrolls. */
static gboolean run_setting(VfdDisplayState *module, const guint8 *command)
{
    if (command[0] != M202_DIM && command[0] != M202_CURSOR && command[0] != M202_BLINK &&
        command[0] != M202_SCROLL)
        return FALSE;
    if (module->is_scrolling)
        return TRUE;
    if (command[0] == M202_DIM) {
        set_brightness(module, VFD_M202_FIND(vfd_m202_levels, command[1]));
    } else if (command[0] == M202_CURSOR) {
        set_cursor(module, VFD_M202_FIND(vfd_m202_cursors, command[1]));
    } else if (command[0] == M202_SCROLL) {
        /* Which bit of the mode names the row is lost, so we cannot show it. */
        enter_mode(module, &module->is_scrolling);
        set_cursor(module, VFD_CURSOR_OFF);
        memset(module->known.cells, 0, sizeof module->known.cells);
    } else if (vfd_m202_blink_fits(command)) {
        set_blinking(module, command[1], command[2] & ~M202_BLINK_ON,
                     (command[2] & M202_BLINK_ON) != 0);
    }
    return TRUE;
}

static void reset(VfdDisplayState *module)
{
    clear(module);
    set_brightness(module, G_N_ELEMENTS(vfd_m202_levels) - 1);
    set_cursor(module, VFD_CURSOR_OFF);
    set_font(module, 0);
    module->all_on = FALSE;
    module->known.mode = true;
}

void vfd_m202_run(VfdDisplayState *module, const guint8 *command, VfdInstant now)
{
    if (run_setting(module, command))
        return;
    switch (command[0]) {
    case M202_BACK:
        move_by(module, -1);
        set_cell(module, module->address, VFD_BLANK_CELL, VFD_NO_SLOT);
        break;
    case M202_TAB:
        move_by(module, 1);
        break;
    case M202_CLEAR:
        clear(module);
        break;
    case M202_ALL_ON:
        enter_mode(module, &module->all_on);
        break;
    case M202_POSITION:
        module->address = command[1] < M202_CELLS ? command[1] : module->address;
        break;
    case M202_DEFINE:
        if (command[1] < VFD_GLYPH_SLOTS)
            define(module, command[1], command + 2);
        break;
    case M202_FIRST_FONT:
    case M202_FIRST_FONT + 1:
    case M202_FIRST_FONT + 2:
        set_font(module, command[0] - M202_FIRST_FONT);
        break;
    case M202_MARKS:
        if (VFD_M202_FIND(vfd_m202_marks, command[1]) > 0)
            put(module, command + 2, VFD_M202_FIND(vfd_m202_marks, command[1]));
        break;
    case M202_RESET:
        reset(module);
        break;
    default:
        put(module, command, 0);
    }
}
