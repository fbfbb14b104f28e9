#include "display/mdm/mdm.h"

static int from_bcd(guint8 byte)
{
    return (byte >> 4) * 10 + (byte & 0x0F);
}

int vfd_mdm_command_size(const guint8 *bytes, int available)
{
    if (bytes[0] != MDM_ESCAPE)
        return 1;
    if (available < 2)
        return 2;
    switch (bytes[1]) {
    case MDM_SET_TIME:
    case MDM_SYMBOL:
        return 4;
    case MDM_SMALL_CLOCK:
    case MDM_BIG_CLOCK:
    case MDM_BRIGHTNESS:
    case MDM_SET_ADDRESS:
        return 3;
    case MDM_WRITE:
        return available < 3 ? 3 : 3 + bytes[2];
    default:
        return 2;
    }
}

static void fill(VfdDisplayState *state, guint16 even_columns, guint16 odd_columns, bool known)
{
    for (int x = 0; x < state->frame.model->width; x++)
        state->frame.columns[x] = x % 2 == 0 ? even_columns : odd_columns;
    memset(state->known.ram, known, sizeof state->known.ram);
    state->clock_on_show = FALSE;
}

static void clear(VfdDisplayState *state)
{
    fill(state, 0, 0, true);
    for (int i = 0; i < state->frame.model->symbol_count; i++) {
        state->frame.symbols[i] = VFD_LEVEL_OFF;
        state->known.symbols[i] = true;
    }
    state->address = 0;
}

static void show_clock(VfdDisplayState *state)
{
    if (!state->time_is_set)
        return;
    state->clock_on_show = TRUE;
    state->address = 0;
    for (int address = 0; address < vfd_mdm_ram_size(state->frame.model); address++) {
        if (state->frame.clock.size == VFD_CLOCK_BIG || vfd_mdm_is_upper_half(address)) {
            vfd_mdm_ram_set(&state->frame, address, 0);
            state->known.ram[address] = false;
        }
    }
}

static void set_time(VfdDisplayState *state, int hour, int minute, VfdInstant now)
{
    state->midnight = now.monotonic - hour * G_TIME_SPAN_HOUR - minute * G_TIME_SPAN_MINUTE;
    state->time_is_set = TRUE;
    state->known.time = true;
    show_clock(state);
}

static void set_symbol(VfdDisplayState *state, int address, int level)
{
    if (address >= state->frame.model->symbol_count || level > VFD_LEVEL_FULL)
        return;
    vfd_frame_set_symbol(&state->frame, address, (VfdLevel)level);
    state->known.symbols[address] = true;
}

static void write_ram(VfdDisplayState *state, const guint8 *data, int count)
{
    for (int i = 0; i < count; i++) {
        vfd_mdm_ram_set(&state->frame, state->address, data[i]);
        state->known.ram[state->address] = true;
        state->address = (state->address + 1) % vfd_mdm_ram_size(state->frame.model);
    }
    state->clock_on_show = FALSE;
}

static void run_escaped(VfdDisplayState *state, guint8 code, const guint8 *arguments,
                        VfdInstant now)
{
    switch (code) {
    case MDM_SET_TIME:
        set_time(state, from_bcd(arguments[1]), from_bcd(arguments[0]), now);
        break;
    case MDM_SMALL_CLOCK:
    case MDM_BIG_CLOCK:
        state->frame.clock.size = code == MDM_BIG_CLOCK ? VFD_CLOCK_BIG : VFD_CLOCK_SMALL;
        state->frame.clock.twelve_hours = arguments[0] == 0;
        show_clock(state);
        break;
    case MDM_SYMBOL:
        set_symbol(state, arguments[0], arguments[1]);
        break;
    case MDM_BRIGHTNESS:
        state->known.brightness = arguments[0] < state->frame.model->brightness_levels;
        if (state->known.brightness)
            state->frame.brightness = arguments[0];
        break;
    case MDM_CLEAR:
        clear(state);
        /* The sources disagree on whether this resets the brightness and the clock as well. */
        state->known.brightness = state->known.time = false;
        break;
    case MDM_ALL_ON:
        fill(state, 0xFFFF, 0xFFFF, false);
        break;
    case MDM_EVEN_COLUMNS:
        fill(state, 0xFFFF, 0, false);
        break;
    case MDM_EVEN_ROWS:
        fill(state, 0xAAAA, 0xAAAA, false);
        break;
    case MDM_SET_ADDRESS:
        state->address = arguments[0] % vfd_mdm_ram_size(state->frame.model);
        break;
    case MDM_WRITE:
        write_ram(state, arguments + 1, arguments[0]);
        break;
    default:
        break;
    }
}

void vfd_mdm_run(VfdDisplayState *state, const guint8 *command, VfdInstant now)
{
    if (command[0] == MDM_ESCAPE) {
        run_escaped(state, command[1], command + 2, now);
    } else if (command[0] == MDM_RESET) {
        clear(state);
        state->frame.brightness = 1;
        state->known.brightness = true;
        state->known.time = false;
    }
}
