#include "diagnostics/fault-map.h"

#include "base/text.h"
#include "display/cell.h"
#include "raster/bitmap.h"

static const struct {
    const char *heading;
    char letter; /* in the map of the report */
} fault_words[] = {
    [VFD_FAULT_NONE] = {NULL, '.'},
    [VFD_FAULT_DEAD] = {"Dead", 'X'},
    [VFD_FAULT_STUCK_ON] = {"Stuck on", 'O'},
    [VFD_FAULT_DIM] = {"Dim", 'd'},
};

/* A character module has gaps and punctuation between its cells. */
static gboolean is_between_cells(const VfdModel *model, int x, int y)
{
    return model->kind == VFD_DISPLAY_CHARACTERS &&
           (x % VFD_CELL_WIDTH >= VFD_GLYPH_WIDTH || y % VFD_CELL_HEIGHT >= VFD_GLYPH_HEIGHT);
}

/* The smallest rectangle round all dots but the punctuation. */
static VfdRect get_dot_area(const VfdModel *model)
{
    const int gap = model->kind == VFD_DISPLAY_CHARACTERS;
    return (VfdRect){0, 0, model->width - gap, model->height - gap};
}

static VfdGlassParts get_part(const VfdModel *model, int x, int y)
{
    if (is_between_cells(model, x, y))
        return VFD_GLASS_PUNCTUATION;
    const VfdRect area = get_dot_area(model);
    return x == 0 || y == 0 || x == area.width - 1 || y == area.height - 1 ? VFD_GLASS_EDGE_DOTS
                                                                           : VFD_GLASS_INNER_DOTS;
}

int vfd_fault_map_count(const VfdFaultMap *self, VfdFault fault, VfdGlassParts parts)
{
    int count = 0;
    for (int x = 0; x < self->model->width; x++) {
        for (int y = 0; y < self->model->height; y++)
            count += self->dots[x][y] == fault && (get_part(self->model, x, y) & parts) != 0;
    }
    for (int i = 0; i < self->model->symbol_count; i++)
        count += self->symbols[i] == fault && (parts & VFD_GLASS_SYMBOLS) != 0;
    return count;
}

static char *count_dots(VfdFault fault, int n, VfdLanguage language)
{
    if (fault == VFD_FAULT_DEAD)
        return g_strdup_printf(vfd_translate_plural(language, "%d dead dot", "%d dead dots", n), n);
    if (fault == VFD_FAULT_DIM)
        return g_strdup_printf(vfd_translate_plural(language, "%d dim dot", "%d dim dots", n), n);
    return g_strdup_printf(vfd_translate_plural(language, "%d dot stuck on", "%d dots stuck on", n),
                           n);
}

static char *count_symbols(VfdFault fault, int n, VfdLanguage language)
{
    if (fault == VFD_FAULT_DEAD)
        return g_strdup_printf(
            vfd_translate_plural(language, "%d dead symbol", "%d dead symbols", n), n);
    if (fault == VFD_FAULT_DIM)
        return g_strdup_printf(vfd_translate_plural(language, "%d dim symbol", "%d dim symbols", n),
                               n);
    return g_strdup_printf(
        vfd_translate_plural(language, "%d symbol stuck on", "%d symbols stuck on", n), n);
}

static char *count_characters(VfdFault fault, int n, VfdLanguage language)
{
    if (fault == VFD_FAULT_DEAD)
        return g_strdup_printf(vfd_translate_plural(language, "%d character with dead segments",
                                                    "%d characters with dead segments", n),
                               n);
    if (fault == VFD_FAULT_DIM)
        return g_strdup_printf(
            vfd_translate_plural(language, "%d dim character", "%d dim characters", n), n);
    return g_strdup_printf(vfd_translate_plural(language, "%d character with segments stuck on",
                                                "%d characters with segments stuck on", n),
                           n);
}

static void append_counts(GString *list, const VfdFaultMap *self, VfdGlassParts parts,
                          char *(*put_into_words)(VfdFault, int, VfdLanguage), VfdLanguage language)
{
    for (VfdFault fault = VFD_FAULT_DEAD; fault < VFD_FAULT_COUNT; fault++) {
        const int count = vfd_fault_map_count(self, fault, parts);
        g_autofree char *words = put_into_words(fault, count, language);
        if (count > 0)
            vfd_list_append(list, words);
    }
}

char *vfd_fault_map_summarize(const VfdFaultMap *self, VfdLanguage language)
{
    GString *list = g_string_new(NULL);
    append_counts(list, self, VFD_GLASS_DOTS | VFD_GLASS_PUNCTUATION,
                  self->model->kind == VFD_DISPLAY_SEGMENTS ? count_characters : count_dots,
                  language);
    append_counts(list, self, VFD_GLASS_SYMBOLS, count_symbols, language);
    return g_string_free(list, FALSE);
}

/* Whether every dot of the block has the fault, leaving aside what lies between cells. */
static gboolean is_all_faulty(const VfdFaultMap *self, VfdFault fault, VfdRect block)
{
    if (!vfd_rect_covers(get_dot_area(self->model), block))
        return FALSE;
    for (int x = block.x; x < block.x + block.width; x++) {
        for (int y = block.y; y < block.y + block.height; y++) {
            if (self->dots[x][y] != fault && !is_between_cells(self->model, x, y))
                return FALSE;
        }
    }
    return TRUE;
}

/* Grows the block by `step` while it stays faulty, but never ends it between two cells. */
static VfdRect grow(const VfdFaultMap *self, VfdRect block, VfdPoint step)
{
    for (VfdRect trial = block; is_all_faulty(self, self->dots[block.x][block.y], trial);
         trial.width += step.x, trial.height += step.y) {
        if (!is_between_cells(self->model, trial.x + trial.width - 1, trial.y + trial.height - 1))
            block = trial;
    }
    return block;
}

/* The larger of the two blocks of one fault that reach down and right from the dot. */
static VfdRect find_block(const VfdFaultMap *self, int x, int y)
{
    const VfdRect dot = {x, y, 1, 1};
    if (is_between_cells(self->model, x, y))
        return dot;
    const VfdPoint right = {1, 0};
    const VfdPoint down = {0, 1};
    const VfdRect wide = grow(self, grow(self, dot, right), down);
    const VfdRect tall = grow(self, grow(self, dot, down), right);
    return wide.width * wide.height > tall.width * tall.height ? wide : tall;
}

static void append_span(GString *text, const char *noun, int first, int count)
{
    if (count == 1)
        g_string_append_printf(text, "%s %d", noun, first);
    else
        g_string_append_printf(text, "%ss %d to %d", noun, first, first + count - 1);
}

static void append_block(GString *text, const VfdModel *model, VfdRect block)
{
    const gboolean has_all_rows = block.height == get_dot_area(model).height;
    const gboolean has_all_columns = block.width == get_dot_area(model).width;
    if (model->kind == VFD_DISPLAY_SEGMENTS) {
        g_string_append_printf(text, "position %d", block.x / VFD_CELL_WIDTH + 1);
    } else if (block.width == 1 && block.height == 1) {
        g_string_append_printf(text, "(%d, %d)", block.x, block.y);
    } else if (has_all_rows) {
        append_span(text, "column", block.x, block.width);
    } else {
        if (!has_all_columns) {
            append_span(text, "column", block.x, block.width);
            g_string_append(text, " in ");
        }
        append_span(text, "row", block.y, block.height);
    }
}

static void append_dots(GString *text, const VfdFaultMap *self, VfdFault fault)
{
    VfdFaultMap unlisted = *self;
    const char *separator = NULL;
    for (int i = 0; i < self->model->width * self->model->height; i++) {
        const VfdPoint dot = {i % self->model->width, i / self->model->width};
        if (unlisted.dots[dot.x][dot.y] != fault)
            continue;
        if (separator == NULL)
            g_string_append_printf(text, "%s: ", fault_words[fault].heading);
        else
            g_string_append(text, separator);
        separator = "; ";
        const VfdRect block = find_block(self, dot.x, dot.y);
        append_block(text, self->model, block);
        for (int x = block.x; x < block.x + block.width; x++) {
            for (int y = block.y; y < block.y + block.height; y++) {
                if (!is_between_cells(self->model, x, y))
                    unlisted.dots[x][y] = VFD_FAULT_NONE;
            }
        }
    }
    if (separator != NULL)
        g_string_append_c(text, '\n');
}

static void append_symbols(GString *text, const VfdFaultMap *self, VfdFault fault)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0; i < self->model->symbol_count; i++) {
        if (self->symbols[i] == fault)
            vfd_list_append(names, self->model->symbols[i].name);
    }
    if (names->len > 0)
        g_string_append_printf(text, "%s: %s\n", fault_words[fault].heading, names->str);
}

/* Returns whether there was any fault to list under the heading. */
static gboolean append_paragraph(GString *text, const VfdFaultMap *self, const char *heading,
                                 void (*append_faults)(GString *, const VfdFaultMap *, VfdFault))
{
    g_autoptr(GString) lines = g_string_new(NULL);
    for (VfdFault fault = VFD_FAULT_DEAD; fault < VFD_FAULT_COUNT; fault++)
        append_faults(lines, self, fault);
    if (lines->len > 0)
        g_string_append_printf(text, "\n%s\n%s", heading, lines->str);
    return lines->len > 0;
}

static void append_picture(GString *text, const VfdFaultMap *self)
{
    g_string_append(text, "\nX is dead, O is stuck on, and d is dim.\n");
    for (int y = 0; y < self->model->height; y++) {
        for (int x = 0; x < self->model->width; x++)
            g_string_append_c(text, fault_words[self->dots[x][y]].letter);
        g_string_append_c(text, '\n');
    }
}

char *vfd_fault_map_describe(const VfdFaultMap *self)
{
    GString *text = g_string_new(NULL);
    append_paragraph(text, self, "Symbols", append_symbols);
    if (self->model->kind == VFD_DISPLAY_SEGMENTS)
        append_paragraph(text, self, "Characters with faulty segments", append_dots);
    else if (append_paragraph(text, self, "Dots, as (column, row) from (0, 0) at the top left",
                              append_dots))
        append_picture(text, self);
    return g_string_free(text, FALSE);
}
