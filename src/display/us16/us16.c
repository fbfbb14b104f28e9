#include "display/us16/us16.h"

enum {
    CELLS = 16,
    CHARACTER_MASK = 0x3F,
    POINTER = 0xA0,
    DIGITS = 0xC0,
    DUTY = 0xE0,
    DUTY_MASK = 0x1F,
};

static void emit(GArray *reports, int byte)
{
    vfd_reports_append(reports, (const guint8[]){byte}, 1);
}

/* The pointer moves on before a character is stored, so it names the cell before. */
static void point_at(GArray *reports, int cell)
{
    emit(reports, POINTER | (cell + CELLS - 1) % CELLS);
}

/* Cells past the digit count wait, since the pointer may wrap round there. */
static void plan_cells(const VfdDisplayState *state, const VfdFrame *frame, GArray *reports)
{
    int next = -1;
    for (int i = 0; i < frame->digits; i++) {
        const VfdCell cell = frame->cells[i];
        if (state->known.cells[i] && vfd_cells_look_alike(state->frame.cells[i], cell))
            continue;
        if (i != next)
            point_at(reports, i);
        emit(reports, cell.code & CHARACTER_MASK);
        if ((cell.marks & VFD_MARK_PERIOD) != 0)
            emit(reports, '.');
        if ((cell.marks & VFD_MARK_COMMA) != 0)
            emit(reports, ',');
        next = i + 1;
    }
}

/* A module whose supply has come on needs a reset, and we cannot see that happen. The reset blanks
 * it, so the duty cycle follows at once, before the characters. */
static void plan_restart(const VfdFrame *frame, GArray *reports)
{
    const VfdDisplayState unknown = vfd_display_state_new(frame->model);
    emit(reports, BRIDGE_RESET);
    if (frame->digits != CELLS)
        emit(reports, DIGITS | frame->digits);
    emit(reports, DUTY | frame->brightness);
    plan_cells(&unknown, frame, reports);
}

/* Every connection begins with a reset that leaves the module dark, so `parts` is ignored: there
 * is nothing to leave alone. */
static void plan(const VfdDisplayState *state, const VfdFrame *frame, const VfdFrameParts *parts,
                 VfdInstant now, GArray *reports)
{
    if (state->may_have_lost_power) {
        plan_restart(frame, reports);
        return;
    }
    if (!state->known.digits || state->frame.digits != frame->digits)
        emit(reports, DIGITS | frame->digits % CELLS);
    plan_cells(state, frame, reports);
    if (!state->known.brightness || state->frame.brightness != frame->brightness)
        emit(reports, DUTY | frame->brightness);
}

static void plan_hidden_state(const VfdDisplayState *original, GArray *reports)
{
    point_at(reports, original->address);
}

static int command_size(const guint8 *bytes, int available)
{
    return 1;
}

static guint8 to_ascii(guint8 byte)
{
    byte &= CHARACTER_MASK;
    return byte < ' ' ? byte + '@' : byte;
}

static void put(VfdDisplayState *state, guint8 character)
{
    if (character == '.' || character == ',') {
        state->frame.cells[(state->address + CELLS - 1) % CELLS].marks |=
            character == '.' ? VFD_MARK_PERIOD : VFD_MARK_COMMA;
        return;
    }
    state->frame.cells[state->address] = (VfdCell){.code = character};
    state->known.cells[state->address] = true;
    state->address = (state->address + 1) % CELLS;
}

static int count_digits(guint8 byte)
{
    return byte % CELLS != 0 ? byte % CELLS : CELLS;
}

static void set_duty(VfdDisplayState *state, int duty)
{
    state->frame.brightness = duty;
    state->known.brightness = true;
}

static void set_digits(VfdDisplayState *state, int count)
{
    state->frame.digits = count;
    state->known.digits = true;
}

static void run(VfdDisplayState *state, const guint8 *command, VfdInstant now)
{
    const guint8 byte = command[0];
    if (byte < 0x80) {
        put(state, to_ascii(byte));
    } else if ((byte & 0xF0) == POINTER) {
        state->address = (byte + 1) % CELLS;
    } else if ((byte & 0xF0) == DIGITS) {
        set_digits(state, count_digits(byte));
    } else if (byte >= DUTY) {
        set_duty(state, byte & DUTY_MASK);
    } else if (byte == BRIDGE_RESET) {
        state->may_have_lost_power = FALSE;
        set_duty(state, 0);
        set_digits(state, CELLS);
        state->address = 0;
        memset(state->known.cells, 0, sizeof state->known.cells); /* the datasheet does not say */
    }
}

static char *explain(VfdExplainer *explainer, const guint8 *command, int size)
{
    const guint8 byte = command[0];
    if (byte > CHARACTER_MASK && byte < 0x80)
        explainer->fault =
            g_strdup(vfd_translate(explainer->language, "characters are 00 to 3f, and “A” is 01"));
    if (byte < 0x80)
        return g_strdup_printf("“%c”", to_ascii(byte));
    if ((byte & 0xF0) == POINTER)
        return g_strdup_printf(vfd_translate(explainer->language, "Go to position %d"),
                               (byte + 1) % CELLS + 1);
    if ((byte & 0xF0) == DIGITS)
        return g_strdup_printf(vfd_translate_plural(explainer->language, "Use %d digit",
                                                    "Use %d digits", count_digits(byte)),
                               count_digits(byte));
    if (byte >= DUTY)
        return g_strdup_printf(vfd_translate(explainer->language, "Brightness %d%%"),
                               vfd_model_brightness_percent(explainer->model, byte & DUTY_MASK));
    if (byte == BRIDGE_RESET)
        return g_strdup(vfd_translate(explainer->language, "Reset, by the bridge"));
    explainer->fault =
        g_strdup(vfd_translate(explainer->language, "the datasheet gives this code no meaning"));
    return g_strdup(vfd_translate(explainer->language, "Unknown command"));
}

const VfdProtocol vfd_us16_protocol = {
    .plan = plan,
    .plan_hidden_state = plan_hidden_state,
    .command_size = command_size,
    .run = run,
    .explain = explain,
    .reset = {1, {BRIDGE_RESET}},
    .example = "af 08 09 ff",
};
