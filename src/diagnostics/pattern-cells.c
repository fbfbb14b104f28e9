#include "diagnostics/pattern-cells.h"

#include <glib/gi18n.h>

enum {
    CODES_PER_ROW = 16,
    PAGES_PER_FONT = 7, /* codes 20 to ff */
};

void vfd_pattern_fill_cells(VfdFrame *frame, guint8 code, VfdMarks marks)
{
    for (int i = 0; i < vfd_model_cells(frame->model); i++)
        frame->cells[i] = (VfdCell){0, code, marks};
}

static void write_at(VfdFrame *frame, int cell, const char *ascii, bool blinks)
{
    for (; *ascii != '\0'; ascii++)
        frame->cells[cell++] = (VfdCell){0, *ascii, 0, blinks};
}

int vfd_count_segment_steps(const VfdModel *model)
{
    return model->kind == VFD_DISPLAY_SEGMENTS ? 2 : 0;
}

void vfd_show_segments(VfdPatternStep *step, int index)
{
    vfd_pattern_fill_cells(&step->frame, index == 0 ? '8' : '*', VFD_MARK_PERIOD | VFD_MARK_COMMA);
    step->caption = g_strdup(index == 0 ? _("Outer segments") : _("Inner segments"));
}

int vfd_count_characters(const VfdModel *model)
{
    if (model->kind == VFD_DISPLAY_DOTS)
        return 0;
    return model->kind == VFD_DISPLAY_SEGMENTS ? '_' - ' ' : '~' - ' ';
}

void vfd_show_character(VfdPatternStep *step, int index)
{
    const guint8 code = '!' + index;
    if (step->frame.model->kind == VFD_DISPLAY_SEGMENTS && (code == '.' || code == ','))
        vfd_pattern_fill_cells(&step->frame, ' ', code == '.' ? VFD_MARK_PERIOD : VFD_MARK_COMMA);
    else
        vfd_pattern_fill_cells(&step->frame, code, 0);
    step->caption = g_strdup_printf("“%c”", code);
}

void vfd_show_position(VfdPatternStep *step, int index)
{
    step->frame.cells[index].code = '8';
    step->caption = g_strdup_printf(_("Position %d"), index + 1);
}

int vfd_count_marks(const VfdModel *model)
{
    return model->kind != VFD_DISPLAY_DOTS ? 3 : 0;
}

void vfd_show_marks(VfdPatternStep *step, int index)
{
    static const char *const names[] = {N_("Period"), N_("Comma"), N_("Both")};
    vfd_pattern_fill_cells(&step->frame, '0', index + 1);
    step->caption = g_strdup(_(names[index]));
}

int vfd_count_rom_pages(const VfdModel *model)
{
    return model->kind == VFD_DISPLAY_CHARACTERS ? VFD_ROM_FONTS * PAGES_PER_FONT : 0;
}

void vfd_show_rom_page(VfdPatternStep *step, int index)
{
    static const char *const fonts[] = {N_("Cyrillic font"), N_("Katakana font"),
                                        N_("European font")};
    const int first = ' ' + index % PAGES_PER_FONT * 2 * CODES_PER_ROW;
    step->frame.rom_font = index / PAGES_PER_FONT;
    for (int row = 0; row < 2; row++) {
        const int start = row * vfd_model_columns(step->frame.model);
        g_autofree char *label = g_strdup_printf("%02X: ", first + row * CODES_PER_ROW);
        write_at(&step->frame, start, label, false);
        for (int i = 0; i < CODES_PER_ROW; i++)
            step->frame.cells[start + strlen(label) + i].code = first + row * CODES_PER_ROW + i;
    }
    step->caption = g_strdup_printf("%s, %02x–%02x", _(fonts[step->frame.rom_font]), first,
                                    first + 2 * CODES_PER_ROW - 1);
}

int vfd_count_blink_steps(const VfdModel *model)
{
    return model->kind == VFD_DISPLAY_CHARACTERS ? 3 : 0;
}

void vfd_show_blinking(VfdPatternStep *step, int index)
{
    static const char *const captions[] = {N_("Only the 2 and the 4 blink"), N_("Steady cursor"),
                                           N_("Blinking cursor")};
    write_at(&step->frame, 0, "111   333", false);
    write_at(&step->frame, 3, "222", index == 0);
    write_at(&step->frame, 9, "444", index == 0);
    step->frame.cursor = (VfdCursor){index, index > 0 ? 12 : 0};
    step->caption = g_strdup(_(captions[index]));
}

int vfd_count_digits(const VfdModel *model)
{
    return model->kind == VFD_DISPLAY_SEGMENTS ? vfd_model_cells(model) : 0;
}

void vfd_show_digits(VfdPatternStep *step, int index)
{
    write_at(&step->frame, 0, "123456789ABCDEFG", false);
    step->frame.digits = index + 1;
    step->caption =
        g_strdup_printf(ngettext("Use %d digit", "Use %d digits", index + 1), index + 1);
}
