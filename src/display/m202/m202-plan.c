/* Sends the cells that differ. A slot is redefined only while no cell shows it, or that cell would
 * flash the wrong glyph. */

#include "display/m202/m202.h"

typedef struct {
    VfdDisplayState state; /* as the commands so far leave it */
    VfdCell cells[M202_CELLS];
    gboolean knows_address;
    GArray *reports;
} Plan;

static void emit(Plan *self, const guint8 *command, gsize size)
{
    vfd_reports_append(self->reports, command, size);
    vfd_m202_run(&self->state, command, (VfdInstant){0});
}

#define EMIT(self, ...)                                                                            \
    emit((self), (const guint8[]){__VA_ARGS__}, sizeof((const guint8[]){__VA_ARGS__}))

static void spell_glyph(guint8 command[static 2 + M202_GLYPH_BYTES], int slot, VfdGlyphDots glyph)
{
    command[0] = M202_DEFINE;
    command[1] = slot;
    for (int i = 0; i < M202_GLYPH_BYTES; i++)
        command[2 + i] = (guint8)(glyph >> 8 * (M202_GLYPH_BYTES - 1 - i));
}

void vfd_m202_plan_glyph(int slot, VfdGlyphDots glyph, GArray *reports)
{
    guint8 command[2 + M202_GLYPH_BYTES];
    spell_glyph(command, slot, glyph);
    vfd_reports_append(reports, command, sizeof command);
}

static void define(Plan *self, int slot, VfdGlyphDots glyph)
{
    guint8 command[2 + M202_GLYPH_BYTES];
    spell_glyph(command, slot, glyph);
    emit(self, command, sizeof command);
}

static int find_slot(const Plan *self, VfdGlyphDots glyph)
{
    for (int slot = 0; slot < VFD_GLYPH_SLOTS; slot++) {
        if (self->state.slots[slot] == glyph)
            return slot;
    }
    return VFD_NO_SLOT;
}

static gboolean is_wanted(const Plan *self, int slot)
{
    for (int i = 0; i < M202_CELLS; i++) {
        if (self->cells[i].glyph != 0 && find_slot(self, self->cells[i].glyph) == slot)
            return TRUE;
    }
    return FALSE;
}

static int find_free_slot(const Plan *self)
{
    for (int slot = 0; slot < VFD_GLYPH_SLOTS; slot++) {
        if (memchr(self->state.slot_of, slot, M202_CELLS) == NULL && !is_wanted(self, slot))
            return slot;
    }
    return VFD_NO_SLOT;
}

/* Returns whether every glyph now has a slot. */
static gboolean define_glyphs(Plan *self)
{
    gboolean complete = TRUE;
    for (int i = 0; i < M202_CELLS; i++) {
        const VfdGlyphDots glyph = self->cells[i].glyph;
        if (glyph == 0)
            continue;
        const int held = find_slot(self, glyph);
        const int slot = held != VFD_NO_SLOT ? held : find_free_slot(self);
        if (slot == VFD_NO_SLOT)
            complete = FALSE;
        else if (held == VFD_NO_SLOT || !self->state.known.slots[slot])
            define(self, slot, glyph);
    }
    return complete;
}

static void go_to(Plan *self, int position)
{
    if (self->knows_address && self->state.address + 1 == position)
        EMIT(self, M202_TAB);
    else if (!self->knows_address || self->state.address != position)
        EMIT(self, M202_POSITION, position);
    self->knows_address = TRUE;
}

static void write_cell(Plan *self, int position, VfdCell cell)
{
    guint8 command[4] = {M202_MARKS, vfd_m202_marks[cell.marks]};
    gsize size = cell.marks != 0 ? 2 : 0;
    if (cell.glyph != 0) {
        command[size++] = M202_GLYPH;
        command[size++] = find_slot(self, cell.glyph);
    } else {
        command[size++] = MAX(cell.code, M202_FIRST_CHARACTER);
    }
    go_to(self, position);
    emit(self, command, size);
}

/* Takes the glyphs that are no longer wanted off the glass. */
static void free_slots(Plan *self)
{
    for (int i = 0; i < M202_CELLS; i++) {
        const VfdCell cell = self->cells[i];
        const gboolean is_ready = cell.glyph == 0 || find_slot(self, cell.glyph) != VFD_NO_SLOT;
        if (self->state.slot_of[i] != VFD_NO_SLOT && !is_wanted(self, self->state.slot_of[i]))
            write_cell(self, i, is_ready ? cell : VFD_BLANK_CELL);
    }
}

static void write_cells(Plan *self)
{
    if (!define_glyphs(self)) {
        free_slots(self);
        define_glyphs(self);
    }
    for (int i = 0; i < M202_CELLS; i++) {
        if (!self->state.known.cells[i] ||
            !vfd_cells_look_alike(self->state.frame.cells[i], self->cells[i]))
            write_cell(self, i, self->cells[i]);
    }
}

static void set_blinking(Plan *self)
{
    for (int first = 0; first < M202_CELLS; first++) {
        const bool blinks = self->cells[first].blinks;
        if (self->state.known.blinking[first] && self->state.frame.cells[first].blinks == blinks)
            continue;
        int count = 1;
        while (first + count < M202_CELLS && self->cells[first + count].blinks == blinks)
            count++;
        EMIT(self, M202_BLINK, first, count | (blinks ? M202_BLINK_ON : 0));
    }
}

/* The all-on mode ends only by a reset. That changes the brightness, so a plan that must leave
 * the brightness alone does not send one as a precaution. */
static void leave_modes(Plan *self, const VfdFrameParts *parts)
{
    const VfdDisplayState *state = &self->state;
    if (state->all_on || (!state->known.mode && parts->brightness))
        EMIT(self, M202_RESET);
    else if (state->is_scrolling || state->slot_of[0] == VFD_ANY_SLOT)
        EMIT(self, M202_CLEAR);
}

static void set_font(Plan *self, int font)
{
    if (self->state.frame.rom_font != font)
        memset(self->state.known.cells, 0, sizeof self->state.known.cells);
    if (!self->state.known.rom_font || self->state.frame.rom_font != font)
        EMIT(self, M202_FIRST_FONT + font);
}

static void set_cursor(Plan *self, VfdCursor cursor)
{
    if (!self->state.known.cursor || self->state.frame.cursor.mode != cursor.mode)
        EMIT(self, M202_CURSOR, vfd_m202_cursors[cursor.mode]);
    if (cursor.mode != VFD_CURSOR_OFF &&
        (self->state.address != cursor.position || self->reports->len > 0))
        go_to(self, cursor.position);
}

void vfd_m202_plan(const VfdDisplayState *state, const VfdFrame *frame, const VfdFrameParts *parts,
                   VfdInstant now, GArray *reports)
{
    Plan self = {*state, .reports = reports};
    memcpy(self.cells, frame->cells, sizeof self.cells);
    vfd_cells_limit_glyphs(self.cells, M202_CELLS);
    if (parts->dots)
        leave_modes(&self, parts);
    if (parts->brightness &&
        (!self.state.known.brightness || self.state.frame.brightness != frame->brightness))
        EMIT(&self, M202_DIM, vfd_m202_levels[frame->brightness]);
    if (!parts->dots)
        return;
    set_font(&self, frame->rom_font);
    write_cells(&self);
    set_blinking(&self);
    set_cursor(&self, frame->cursor);
}
