#include "display/m202/m202.h"

#include <glib/gi18n.h>

static char *name_command(const VfdExplainer *explainer, guint8 code)
{
    static const struct {
        M202Code code;
        const char *words;
    } names[] = {
        {M202_DIM, N_("Set the brightness")},
        {M202_BACK, N_("Go back and erase")},
        {M202_TAB, N_("Skip a cell")},
        {M202_BLINK, N_("Set blinking")},
        {M202_SCROLL, N_("Scroll a message, which the preview cannot show")},
        {M202_CLEAR, N_("Clear")},
        {M202_ALL_ON, N_("Light all dots until a reset")},
        {M202_POSITION, N_("Set the position")},
        {M202_CURSOR, N_("Set the cursor")},
        {M202_DEFINE, N_("Define a user glyph")},
        {M202_GLYPH, N_("Show a user glyph")},
        {M202_FIRST_FONT, N_("Cyrillic font")},
        {M202_FIRST_FONT + 1, N_("Katakana font")},
        {M202_FIRST_FONT + 2, N_("European font")},
        {M202_MARKS, N_("Character with period or comma")},
        {M202_RESET, N_("Reset")},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        if (names[i].code == code)
            return g_strdup(vfd_translate(explainer->language, names[i].words));
    }
    return NULL;
}

static char *refuse(VfdExplainer *explainer, const char *why)
{
    explainer->fault = g_strdup(why);
    return NULL;
}

static char *explain_glyph(VfdExplainer *explainer, const guint8 *command)
{
    if (command[1] >= VFD_GLYPH_SLOTS)
        return refuse(explainer,
                      vfd_translate(explainer->language, "the user glyphs are 00 to 0f"));
    return g_strdup_printf(command[0] == M202_DEFINE
                               ? vfd_translate(explainer->language, "Define user glyph %d")
                               : vfd_translate(explainer->language, "User glyph %d"),
                           command[1]);
}

static char *explain_character(VfdExplainer *explainer, const guint8 *command)
{
    if (command[0] == M202_GLYPH)
        return explain_glyph(explainer, command);
    if (command[0] < M202_FIRST_CHARACTER)
        return refuse(explainer, vfd_translate(explainer->language, "characters are 20 to ff"));
    return g_ascii_isprint(command[0])
               ? g_strdup_printf("“%c”", command[0])
               : g_strdup_printf(vfd_translate(explainer->language, "Character %02x"), command[0]);
}

static char *explain_marks(VfdExplainer *explainer, const guint8 *command)
{
    const int marks = VFD_M202_FIND(vfd_m202_marks, command[1]);
    if (marks <= 0)
        return refuse(
            explainer,
            vfd_translate(explainer->language,
                          "after 1e comes 2e for a period, 2c for a comma or 3b for both"));
    g_autofree char *character = explain_character(explainer, command + 2);
    if (character == NULL)
        return NULL;
    if (marks == VFD_MARK_PERIOD)
        return g_strdup_printf(vfd_translate(explainer->language, "%s with a period"), character);
    return g_strdup_printf(marks == VFD_MARK_COMMA
                               ? vfd_translate(explainer->language, "%s with a comma")
                               : vfd_translate(explainer->language, "%s with period and comma"),
                           character);
}

static char *explain_blink(VfdExplainer *explainer, const guint8 *command)
{
    if (!vfd_m202_blink_fits(command))
        return refuse(explainer,
                      vfd_translate(explainer->language, "the range must end by position 27"));
    return g_strdup_printf((command[2] & M202_BLINK_ON) != 0
                               ? vfd_translate(explainer->language, "Blink %d from cell %d")
                               : vfd_translate(explainer->language, "Steady %d from cell %d"),
                           command[2] & ~M202_BLINK_ON, command[1]);
}

/* NULL where the command's name says all that can be said. */
static char *explain_arguments(VfdExplainer *explainer, const guint8 *command)
{
    static const char *const cursors[] = {N_("No cursor"), N_("Steady cursor"),
                                          N_("Blinking cursor")};
    switch (command[0]) {
    case M202_DIM:
        if (VFD_M202_FIND(vfd_m202_levels, command[1]) < 0)
            return refuse(explainer, vfd_translate(explainer->language,
                                                   "the levels are 00, 20, 40, 60, 80 and ff"));
        return g_strdup_printf(vfd_translate(explainer->language, "Brightness %d%%"),
                               vfd_model_brightness_percent(
                                   explainer->model, VFD_M202_FIND(vfd_m202_levels, command[1])));
    case M202_CURSOR:
        if (VFD_M202_FIND(vfd_m202_cursors, command[1]) < 0)
            return refuse(
                explainer,
                vfd_translate(explainer->language,
                              "the modes are 00 for none, ff for steady and 88 for blinking"));
        return g_strdup(vfd_translate(explainer->language,
                                      cursors[VFD_M202_FIND(vfd_m202_cursors, command[1])]));
    case M202_POSITION:
        if (command[1] >= M202_CELLS)
            return refuse(explainer,
                          vfd_translate(explainer->language, "the positions are 00 to 27"));
        return g_strdup_printf(vfd_translate(explainer->language, "Go to row %d, column %d"),
                               command[1] / M202_COLUMNS, command[1] % M202_COLUMNS);
    case M202_BLINK:
        return explain_blink(explainer, command);
    case M202_DEFINE:
    case M202_GLYPH:
        return explain_glyph(explainer, command);
    case M202_MARKS:
        return explain_marks(explainer, command);
    default:
        return command[0] >= M202_FIRST_CHARACTER ? explain_character(explainer, command) : NULL;
    }
}

char *vfd_m202_explain(VfdExplainer *explainer, const guint8 *command, int size)
{
    char *words =
        size == vfd_m202_command_size(command, size) ? explain_arguments(explainer, command) : NULL;
    if (words == NULL)
        words = name_command(explainer, command[0]);
    if (words != NULL)
        return words;
    explainer->fault =
        g_strdup(vfd_translate(explainer->language, "the datasheet gives this code no meaning"));
    return g_strdup(vfd_translate(explainer->language, "Unknown command"));
}
