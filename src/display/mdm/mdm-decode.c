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

static void fill(VfdDisplayState *module, guint16 even_columns, guint16 odd_columns, bool known)
{
    for (int x = 0; x < module->frame.model->width; x++)
        module->frame.columns[x] = x % 2 == 0 ? even_columns : odd_columns;
    memset(module->known.ram, known, sizeof module->known.ram);
    module->clock_on_show = FALSE;
}

static void clear(VfdDisplayState *module)
{
    fill(module, 0, 0, true);
    for (int i = 0; i < module->frame.model->symbol_count; i++) {
        module->frame.symbols[i] = VFD_LEVEL_OFF;
        module->known.symbols[i] = true;
    }
    module->address = 0;
}

static void show_clock(VfdDisplayState *module)
{
    if (!module->time_is_set)
        return;
    module->clock_on_show = TRUE;
    module->address = 0;
    for (int address = 0; address < vfd_mdm_ram_size(module->frame.model); address++) {
        if (module->frame.clock.size == VFD_CLOCK_BIG || vfd_mdm_is_upper_half(address)) {
            vfd_mdm_ram_set(&module->frame, address, 0);
            module->known.ram[address] = false;
        }
    }
}

static void set_time(VfdDisplayState *module, int hour, int minute, VfdInstant now)
{
    module->midnight = now.monotonic - hour * G_TIME_SPAN_HOUR - minute * G_TIME_SPAN_MINUTE;
    module->time_is_set = TRUE;
    module->known.time = true;
    show_clock(module);
}

static void set_symbol(VfdDisplayState *module, int address, int level)
{
    if (address >= module->frame.model->symbol_count || level > VFD_LEVEL_FULL)
        return;
    vfd_frame_set_symbol(&module->frame, address, (VfdLevel)level);
    module->known.symbols[address] = true;
}

static void write_ram(VfdDisplayState *module, const guint8 *data, int count)
{
    for (int i = 0; i < count; i++) {
        vfd_mdm_ram_set(&module->frame, module->address, data[i]);
        module->known.ram[module->address] = true;
        module->address = (module->address + 1) % vfd_mdm_ram_size(module->frame.model);
    }
    module->clock_on_show = FALSE;
}

static void run_escaped(VfdDisplayState *module, guint8 code, const guint8 *arguments,
                        VfdInstant now)
{
    switch (code) {
    case MDM_SET_TIME:
        set_time(module, from_bcd(arguments[1]), from_bcd(arguments[0]), now);
        break;
    case MDM_SMALL_CLOCK:
    case MDM_BIG_CLOCK:
        module->frame.clock.size = code == MDM_BIG_CLOCK ? VFD_CLOCK_BIG : VFD_CLOCK_SMALL;
        module->frame.clock.twelve_hours = arguments[0] == 0;
        show_clock(module);
        break;
    case MDM_SYMBOL:
        set_symbol(module, arguments[0], arguments[1]);
        break;
    case MDM_BRIGHTNESS:
        module->known.brightness = arguments[0] < module->frame.model->brightness_levels;
        if (module->known.brightness)
            module->frame.brightness = arguments[0];
        break;
    case MDM_CLEAR:
        clear(module);
        /* The sources disagree on whether this resets the brightness and the clock as well. */
        module->known.brightness = module->known.time = false;
        break;
    case MDM_ALL_ON:
        fill(module, 0xFFFF, 0xFFFF, false);
        break;
    case MDM_EVEN_COLUMNS:
        fill(module, 0xFFFF, 0, false);
        break;
    case MDM_EVEN_ROWS:
        fill(module, 0xAAAA, 0xAAAA, false);
        break;
    case MDM_SET_ADDRESS:
        module->address = arguments[0] % vfd_mdm_ram_size(module->frame.model);
        break;
    case MDM_WRITE:
        write_ram(module, arguments + 1, arguments[0]);
        break;
    default:
        break;
    }
}

void vfd_mdm_run(VfdDisplayState *module, const guint8 *command, VfdInstant now)
{
    if (command[0] == MDM_ESCAPE) {
        run_escaped(module, command[1], command + 2, now);
    } else if (command[0] == MDM_RESET) {
        clear(module);
        module->frame.brightness = 1;
        module->known.brightness = true;
        module->known.time = false;
    }
}
