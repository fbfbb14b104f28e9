#include "display/mdm/mdm.h"

#include <glib/gi18n.h>

static char *name_command(const VfdExplainer *explainer, guint8 code)
{
    static const struct {
        MdmCode code;
        const char *words;
    } names[] = {
        {MDM_SET_TIME, N_("Set the time")},
        {MDM_SMALL_CLOCK, N_("Show the small clock")},
        {MDM_BIG_CLOCK, N_("Show the big clock")},
        {MDM_SYMBOL, N_("Switch a symbol")},
        {MDM_BRIGHTNESS, N_("Set the brightness")},
        {MDM_CLEAR, N_("Clear dots and symbols")},
        {MDM_ALL_ON, N_("Light all dots")},
        {MDM_SET_ADDRESS, N_("Set the address")},
        {MDM_WRITE, N_("Write dots")},
        {MDM_EVEN_COLUMNS, N_("Light the even columns (undocumented)")},
        {MDM_EVEN_ROWS, N_("Light the even rows (undocumented)")},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        if (names[i].code == code)
            return g_strdup(vfd_translate(explainer->language, names[i].words));
    }
    return NULL;
}

static gboolean is_bcd_within(guint8 byte, guint8 highest)
{
    return byte <= highest && (byte & 0x0F) <= 9;
}

static char *explain_time(VfdExplainer *explainer, guint8 minute, guint8 hour)
{
    if (!is_bcd_within(minute, 0x59) || !is_bcd_within(hour, 0x23))
        explainer->fault = g_strdup(vfd_translate(
            explainer->language, "the minute and then the hour are in BCD, up to 59 and 23"));
    return g_strdup_printf(vfd_translate(explainer->language, "Set the time to %02x:%02x"), hour,
                           minute);
}

static char *explain_clock(VfdExplainer *explainer, MdmCode code, guint8 format)
{
    if (format > 1)
        explainer->fault = g_strdup(
            vfd_translate(explainer->language, "the format is 00 for 12 hours or 01 for 24"));
    return g_strdup_printf(
        code == MDM_BIG_CLOCK
            ? vfd_translate(explainer->language, "Show the big clock, %d hours")
            : vfd_translate(explainer->language, "Show the small clock, %d hours"),
        format == 0 ? 12 : 24);
}

static char *explain_symbol(VfdExplainer *explainer, guint8 address, guint8 level)
{
    if (address >= explainer->model->symbol_count)
        explainer->fault =
            g_strdup_printf(vfd_translate(explainer->language, "the symbols are 00 to %02x"),
                            explainer->model->symbol_count - 1);
    else if (level > VFD_LEVEL_FULL)
        explainer->fault = g_strdup(vfd_translate(
            explainer->language, "the level is 00 for off, 01 for half or 02 for on"));
    if (explainer->fault != NULL)
        return NULL;

    const VfdSymbol *symbol = &explainer->model->symbols[address];
    g_autofree char *label = vfd_symbol_label(symbol, explainer->language);
    if (level == VFD_LEVEL_OFF)
        return g_strdup_printf(vfd_translate(explainer->language, "%s off"), label);
    const gboolean half = level == VFD_LEVEL_HALF && symbol->role == VFD_SYMBOL_VOLUME;
    return g_strdup_printf(half ? vfd_translate(explainer->language, "%s half")
                                : vfd_translate(explainer->language, "%s on"),
                           label);
}

static char *explain_brightness(VfdExplainer *explainer, guint8 level)
{
    if (level < explainer->model->brightness_levels)
        return g_strdup_printf(vfd_translate(explainer->language, "Brightness %d%%"),
                               vfd_model_brightness_percent(explainer->model, level));
    explainer->fault =
        g_strdup_printf(vfd_translate(explainer->language, "the levels are 00 to %02x"),
                        explainer->model->brightness_levels - 1);
    return NULL;
}

static char *explain_address(VfdExplainer *explainer, guint8 address)
{
    if (address > MDM_MAX_ADDRESS)
        explainer->fault = g_strdup_printf(
            vfd_translate(explainer->language, "the datasheet allows addresses up to %02x"),
            MDM_MAX_ADDRESS);
    return g_strdup_printf(vfd_mdm_is_upper_half(address)
                               ? vfd_translate(explainer->language, "Go to column %d, upper half")
                               : vfd_translate(explainer->language, "Go to column %d, lower half"),
                           address / 2);
}

static char *explain_write(VfdExplainer *explainer, guint8 count)
{
    if (count == 0 || count > MDM_MAX_WRITE)
        explainer->fault = g_strdup_printf(
            vfd_translate(explainer->language, "the datasheet allows 1 to %d bytes a write"),
            MDM_MAX_WRITE);
    return g_strdup_printf(
        vfd_translate_plural(explainer->language, "Write %d byte", "Write %d bytes", count), count);
}

/* NULL where the command's name says all that can be said. */
static char *explain_arguments(VfdExplainer *explainer, const guint8 *command)
{
    switch (command[1]) {
    case MDM_SET_TIME:
        return explain_time(explainer, command[2], command[3]);
    case MDM_SMALL_CLOCK:
    case MDM_BIG_CLOCK:
        return explain_clock(explainer, command[1], command[2]);
    case MDM_SYMBOL:
        return explain_symbol(explainer, command[2], command[3]);
    case MDM_BRIGHTNESS:
        return explain_brightness(explainer, command[2]);
    case MDM_SET_ADDRESS:
        return explain_address(explainer, command[2]);
    case MDM_WRITE:
        return explain_write(explainer, command[2]);
    default:
        return NULL;
    }
}

char *vfd_mdm_explain(VfdExplainer *explainer, const guint8 *command, int size)
{
    if (command[0] == MDM_RESET)
        return g_strdup(vfd_translate(explainer->language, "Reset"));
    if (command[0] != MDM_ESCAPE) {
        explainer->fault = g_strdup(
            vfd_translate(explainer->language, "commands begin with 1b, except for the reset, 1f"));
        return g_strdup(vfd_translate(explainer->language, "Stray byte"));
    }
    if (size == 1)
        return g_strdup(vfd_translate(explainer->language, "Start of a command"));

    const gboolean has_arguments =
        size == vfd_mdm_command_size(command, size) || (command[1] == MDM_WRITE && size > 2);
    char *words = has_arguments ? explain_arguments(explainer, command) : NULL;
    if (words == NULL)
        words = name_command(explainer, command[1]);
    if (words != NULL)
        return words;
    explainer->fault = g_strdup(vfd_translate(
        explainer->language, "after 1b comes 00, 01, 02, 30, 40, 50, 55, 60, 70, f0 or f1"));
    return g_strdup(vfd_translate(explainer->language, "Unknown command"));
}
