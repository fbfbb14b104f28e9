#include "font/text-to-cells.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "font/font.h"
#include "font/icons.h"

#define UNKNOWN_CHARACTER ((VfdGlyphDots)0xFC6318C7E0) /* a hollow box */

static VfdGlyphDots draw_from_font(gunichar character)
{
    g_autoptr(VfdFont) font = vfd_font_get(VFD_DEFAULT_FONT, NULL);
    const VfdGlyph *glyph = vfd_font_glyph(font, character);
    if (glyph == NULL || glyph->advance > VFD_CELL_WIDTH) {
        const VfdBitmap *icon = vfd_icon_get_cell_dots(character);
        return icon != NULL ? vfd_bitmap_to_glyph(icon) : 0;
    }
    /* A cell has no row for descenders, so they rise if there is room. */
    const VfdRect ink = vfd_patch_ink(&glyph->patch);
    const int top = ink.y + ink.height > 0 && ink.y > -VFD_GLYPH_HEIGHT ? 1 - VFD_GLYPH_HEIGHT
                                                                        : -VFD_GLYPH_HEIGHT;
    VfdGlyphDots dots = 0;
    for (int y = 0; y < VFD_GLYPH_HEIGHT; y++) {
        for (int x = 0; x < VFD_GLYPH_WIDTH; x++)
            dots |= vfd_patch_get(&glyph->patch, (VfdPoint){x, top + y}) ? vfd_glyph_dot(x, y) : 0;
    }
    return dots;
}

VfdGlyphDots vfd_cell_dots(VfdCell cell)
{
    static VfdGlyphDots ascii[128];
    if (cell.glyph != 0 || cell.code == ' ')
        return cell.glyph;
    if (!g_ascii_isprint(cell.code))
        return UNKNOWN_CHARACTER;
    if (ascii[cell.code] == 0)
        ascii[cell.code] = draw_from_font(cell.code);
    return ascii[cell.code];
}

VfdCell vfd_cell_for_dots(VfdGlyphDots dots)
{
    for (int code = ' '; code <= '~'; code++) {
        if (vfd_cell_dots((VfdCell){.code = code}) == dots)
            return (VfdCell){.code = code};
    }
    return (VfdCell){dots, ' '};
}

static char find_in_pairs(const char *from, const char *to, gunichar character)
{
    const char *found = g_utf8_strchr(from, -1, character);
    return found != NULL ? to[g_utf8_pointer_to_offset(from, found)] : '\0';
}

/* An ASCII character that looks the same, or '\0'. */
static char find_twin(gunichar character)
{
    if (character == '\t' || g_unichar_type(character) == G_UNICODE_SPACE_SEPARATOR)
        return ' ';
    if (character < 128)
        return g_ascii_isprint(character) ? (char)character : '\0';
    return find_in_pairs("АВЕКМНОРСТХІЈЅаеорсухіјѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο‐‑–−‘’“”",
                         "ABEKMHOPCTXIJSaeopcyxijsABEZHIKMNOPTYXo----''\"\"", character);
}

/* GLib spells out Latin letters and signs, but neither Cyrillic nor Greek. */
static char *spell_out(gunichar character)
{
    static const char *const cyrillic[] = {
        "a", "b", "v", "g", "d", "e",  "zh", "z",  "i",  "y",    "k", "l", "m", "n", "o",  "p",
        "r", "s", "t", "u", "f", "kh", "ts", "ch", "sh", "shch", "'", "y", "'", "e", "yu", "ya"};
    static const char *const greek[] = {"a", "b", "g", "d", "e",  "z",  "i", "th", "i",
                                        "k", "l", "m", "n", "x",  "o",  "p", "r",  "s",
                                        "s", "t", "y", "f", "ch", "ps", "o"};
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    g_unichar_fully_decompose(character, FALSE, parts, G_N_ELEMENTS(parts));
    const gunichar lower = g_unichar_tolower(parts[0]);
    const char *spelling = NULL;
    if (lower >= 0x430 && lower < 0x430 + G_N_ELEMENTS(cyrillic))
        spelling = cyrillic[lower - 0x430];
    else if (lower >= 0x3B1 && lower < 0x3B1 + G_N_ELEMENTS(greek))
        spelling = greek[lower - 0x3B1];
    if (spelling != NULL)
        return lower != parts[0] ? g_ascii_strup(spelling, -1) : g_strdup(spelling);

    const char sign = find_in_pairs("°·•×←→↑↓▶█", "*-*x<>^v>#", character);
    if (sign != '\0')
        return g_strndup(&sign, 1);
    char text[8] = {0};
    g_unichar_to_utf8(character, text);
    char *ascii = g_str_to_ascii(g_unichar_iscntrl(character) ? "?" : text, "C");
    return g_strcanon(
        ascii, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS " !\"#$%&'()*+,-./:;<=>@[\\]^_`{|}~", '?');
}

static char fold_for_segments(char ascii)
{
    const char near = find_in_pairs("`{|}~", "'(1)-", ascii);
    return near != '\0' ? near : g_ascii_toupper(ascii);
}

static void append_ascii(const VfdCellTextOptions *self, GArray *cells, char ascii)
{
    const gboolean has_segments = self->model->kind == VFD_DISPLAY_SEGMENTS;
    const int mark = (ascii == '.' ? VFD_MARK_PERIOD : 0) | (ascii == ',' ? VFD_MARK_COMMA : 0);
    VfdCell cell = {.code = has_segments ? fold_for_segments(ascii) : ascii};
    if (mark != 0 && (self->attaches_marks || has_segments)) {
        VfdCell *last = cells->len > 0 ? &g_array_index(cells, VfdCell, cells->len - 1) : NULL;
        if (last != NULL && last->marks == 0) {
            last->marks = mark;
            return;
        }
        cell = (VfdCell){0, ' ', mark};
    }
    g_array_append_val(cells, cell);
}

static void note_replaced(const VfdCellTextOptions *self, gunichar character)
{
    if (self->replaced != NULL && g_utf8_strchr(self->replaced->str, -1, character) == NULL)
        g_string_append_unichar(self->replaced, character);
}

char *vfd_cell_text_warning(const GString *replaced)
{
    if (replaced->len == 0)
        return NULL;
    g_autofree char *codes = vfd_list_code_points(replaced->str);
    return g_strdup_printf(_("The module has no %s, so a stand-in shows."), codes);
}

static void append_character(const VfdCellTextOptions *self, GArray *cells, gunichar character)
{
    const char twin = find_twin(character);
    if (twin != '\0') {
        append_ascii(self, cells, twin);
        return;
    }
    const gboolean has_glyphs = self->model->kind == VFD_DISPLAY_CHARACTERS;
    if (has_glyphs && character >= VFD_FIRST_USER_GLYPH &&
        character < VFD_FIRST_USER_GLYPH + VFD_MAX_GLYPHS) {
        const VfdCell own = {self->glyphs->dots[character - VFD_FIRST_USER_GLYPH], ' '};
        g_array_append_val(cells, own);
        return;
    }
    g_autofree char *spelling = spell_out(character);
    const VfdCell drawn = {has_glyphs && !g_unichar_iscntrl(character) && character != 0xFFFD
                               ? draw_from_font(character)
                               : 0,
                           *spelling > ' ' ? *spelling : '?'};
    if (drawn.glyph != 0) {
        g_array_append_val(cells, drawn);
        return;
    }
    for (const char *at = spelling; *at != '\0'; at++)
        append_ascii(self, cells, *at);
    /* Segments never have accents, so only a character that is lost altogether gets a warning
     * there. */
    if (has_glyphs || *spelling == '?' || *spelling == '\0')
        note_replaced(self, character);
}

/* Whether the colon at `at` stands before the minutes or seconds of a time. */
static gboolean is_time_colon(const char *line, const char *at)
{
    return at[0] == ':' && at > line && g_ascii_isdigit(at[-1]) && at[1] >= '0' && at[1] <= '5' &&
           g_ascii_isdigit(at[2]) && !g_ascii_isdigit(at[3]);
}

GArray *vfd_text_to_cells(const VfdCellTextOptions *options, const char *line)
{
    GArray *cells = g_array_new(FALSE, FALSE, sizeof(VfdCell));
    for (const char *at = line; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (vfd_character_is_invisible(character))
            continue;
        /* The segments' own colon is a bar at the top and one at the bottom, which splits a time.
         */
        if (options->model->kind == VFD_DISPLAY_SEGMENTS && is_time_colon(line, at))
            append_ascii(options, cells, '.');
        else if (!g_unichar_iszerowidth(character))
            append_character(options, cells, character);
        else if (g_unichar_ismark(character))
            note_replaced(options, character);
    }
    return cells;
}
