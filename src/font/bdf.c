#include "font/bdf.h"

#include <glib/gi18n.h>

#include "base/encoding.h"
#include "base/error.h"
#include "font/charset.h"

enum {
    UNSET = G_MININT,
    MAX_DOT_BYTES = 64 * 1024 * 1024, /* of all glyphs together */
    XLFD_REGISTRY_FIELD = 13,
};

/* As BDF gives a box: y is its bottom, and counts upward from the baseline. */
typedef struct {
    int width, height, x, y;
} Box;

typedef struct {
    int code, advance;
    Box box;
} Metrics;

typedef struct {
    char *rest;
    int line;
    Metrics defaults, glyph;
    int named_code; /* of the glyph, or -1 */
    gboolean is_in_glyph;
    int depth; /* bits a dot */
    int ascent, descent;
    int announced, count; /* of glyphs */
    gsize dot_bytes;
    char *registry, *encoding;
    GHashTable *glyphs; /* of VfdGlyph, by the font's own code */
} Parser;

typedef struct {
    GHashTable *glyphs;
    char *charset;
} Source;

gboolean vfd_bdf_detect(const char *text)
{
    return g_regex_match_simple("(^|[\r\n])\\s*(STARTFONT|STARTCHAR)\\b", text,
                                G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

static char *next_line(Parser *self)
{
    for (char *line = NULL; (line = vfd_text_next_line(&self->rest)) != NULL;) {
        self->line++;
        if (*g_strstrip(line) != '\0' &&
            g_ascii_strncasecmp(line, "COMMENT", strlen("COMMENT")) != 0)
            return line;
    }
    return NULL;
}

/* What follows the keyword, or NULL if the line starts with another. */
static char *after_keyword(char *line, const char *keyword)
{
    const gsize length = strlen(keyword);
    if (g_ascii_strncasecmp(line, keyword, length) != 0 ||
        (line[length] != '\0' && !g_ascii_isspace(line[length])))
        return NULL;
    return line + length + strspn(line + length, " \t\"");
}

/* Leaves alone the numbers that the text lacks, and returns whether it had them all. */
static gboolean read_numbers(const char *text, int *const *numbers, int count)
{
    for (int i = 0; i < count; i++) {
        char *end = NULL;
        const double number = g_ascii_strtod(text, &end);
        if (end == text || !(ABS(number) < G_MAXINT / 2))
            return FALSE;
        *numbers[i] = (int)number;
        text = end;
    }
    return TRUE;
}

static gboolean read_box(const char *text, Box *box)
{
    *box = (Box){0};
    read_numbers(text, (int *const[]){&box->width, &box->height, &box->x, &box->y}, 4);
    if (box->width >= 0 && box->height >= 0)
        return read_numbers(text, (int *const[]){&box->width, &box->height}, 2);
    *box = (Box){0};
    return FALSE;
}

static void replace_word(char **word, const char *text)
{
    g_free(*word);
    *word = g_strndup(text, strcspn(text, "\""));
}

/* A name such as -misc-fixed-…-koi8-r ends in the character set. */
static void read_name(Parser *self, const char *name)
{
    g_auto(GStrv) fields = g_strsplit(name, "-", XLFD_REGISTRY_FIELD + 2);
    if (*name == '-' && self->registry == NULL &&
        g_strv_length(fields) == XLFD_REGISTRY_FIELD + 2) {
        replace_word(&self->registry, fields[XLFD_REGISTRY_FIELD]);
        replace_word(&self->encoding, fields[XLFD_REGISTRY_FIELD + 1]);
    }
}

static void read_header_line(Parser *self, char *line)
{
    const char *value = NULL;
    int unused = 0;
    if ((value = after_keyword(line, "FONT")) != NULL)
        read_name(self, value);
    else if ((value = after_keyword(line, "SIZE")) != NULL)
        read_numbers(value, (int *const[]){&unused, &unused, &unused, &self->depth}, 4);
    else if ((value = after_keyword(line, "FONTBOUNDINGBOX")) != NULL)
        read_box(value, &self->defaults.box);
    else if ((value = after_keyword(line, "DWIDTH")) != NULL)
        read_numbers(value, (int *const[]){&self->defaults.advance}, 1);
    else if ((value = after_keyword(line, "FONT_ASCENT")) != NULL)
        read_numbers(value, (int *const[]){&self->ascent}, 1);
    else if ((value = after_keyword(line, "FONT_DESCENT")) != NULL)
        read_numbers(value, (int *const[]){&self->descent}, 1);
    else if ((value = after_keyword(line, "CHARS")) != NULL)
        read_numbers(value, (int *const[]){&self->announced}, 1);
    else if ((value = after_keyword(line, "CHARSET_REGISTRY")) != NULL)
        replace_word(&self->registry, value);
    else if ((value = after_keyword(line, "CHARSET_ENCODING")) != NULL)
        replace_word(&self->encoding, value);
}

static gboolean fail(const Parser *self, const char *cause, GError **error)
{
    return vfd_fail(error, VFD_ERROR_INVALID_FILE, _("line %d: %s"), self->line, cause);
}

/* A glyph beyond 16 bits may have no encoding, and a name such as "U+1F514" instead. */
static void begin_glyph(Parser *self, const char *name)
{
    guint64 code = 0;
    self->named_code =
        g_str_has_prefix(name, "U+") &&
                g_ascii_string_to_unsigned(name + 2, 16, 0x10000, 0x10FFFF, &code, NULL)
            ? (int)code
            : -1;
    self->glyph = self->defaults;
    self->is_in_glyph = TRUE;
}

/* A grey dot is lit from half its brightness, which is its highest bit. */
static void read_row(const Parser *self, const char *digits, VfdBitmap *dots, int y)
{
    const int depth = self->depth == 2 || self->depth == 4 || self->depth == 8 ? self->depth : 1;
    const int bits = 4 * (int)strnlen(digits, (gsize)2 * VFD_MAX_GLYPH_SIZE);
    for (int x = 0; x < dots->width && x * depth < bits; x++)
        vfd_bitmap_set(dots, x, y,
                       (g_ascii_xdigit_value(digits[x * depth / 4]) & 8 >> x * depth % 4) != 0);
}

static gboolean is_usable(const Metrics *glyph)
{
    const Box box = glyph->box;
    return glyph->code >= 0 &&
           MAX(MAX(box.width, box.height), MAX(ABS(box.x), ABS(box.y))) <= VFD_MAX_GLYPH_SIZE &&
           ABS(glyph->advance) <= VFD_MAX_GLYPH_SIZE;
}

/* Reads the rows after BITMAP, and whichever line ends them. */
static gboolean read_bitmap(Parser *self, GError **error)
{
    Metrics *glyph = &self->glyph;
    glyph->code = glyph->code >= 0 ? glyph->code : self->named_code;
    glyph->advance = glyph->advance != UNSET ? glyph->advance : glyph->box.width;
    const Box box = is_usable(glyph) ? glyph->box : (Box){0};
    g_autoptr(VfdBitmap) dots = vfd_bitmap_new(box.width, box.height);
    self->dot_bytes += (gsize)dots->stride * dots->height;
    if (self->dot_bytes > MAX_DOT_BYTES)
        return fail(self, _("the glyphs are too many and too large"), error);

    char *line = NULL;
    int y = 0;
    for (; (line = next_line(self)) != NULL; y++) {
        if (g_ascii_strncasecmp(line, "0x", 2) == 0)
            line += 2;
        if (line[strspn(line, G_CSET_DIGITS "abcdefABCDEF")] != '\0')
            break;
        read_row(self, line, dots, y);
    }
    if (line == NULL && y < box.height)
        return fail(self, _("the file ends too early"), error);
    const gboolean starts_next = line != NULL && after_keyword(line, "STARTCHAR") != NULL;
    if (line != NULL && !starts_next && after_keyword(line, "ENDCHAR") == NULL &&
        after_keyword(line, "ENDFONT") == NULL)
        return fail(self, _("expected a row of hex digits, or ENDCHAR"), error);

    if (is_usable(glyph) && !g_hash_table_contains(self->glyphs, GINT_TO_POINTER(glyph->code)))
        g_hash_table_insert(self->glyphs, GINT_TO_POINTER(glyph->code),
                            vfd_glyph_new(g_steal_pointer(&dots),
                                          (VfdPoint){box.x, -box.y - box.height}, glyph->advance));
    self->count++;
    self->is_in_glyph = FALSE;
    if (starts_next)
        begin_glyph(self, after_keyword(line, "STARTCHAR"));
    return TRUE;
}

static gboolean read_glyph_line(Parser *self, char *line, GError **error)
{
    const char *value = NULL;
    gboolean is_sound = TRUE;
    if (after_keyword(line, "BITMAP") != NULL)
        return read_bitmap(self, error);
    if ((value = after_keyword(line, "ENCODING")) != NULL)
        is_sound = read_numbers(value, (int *const[]){&self->glyph.code}, 1);
    else if ((value = after_keyword(line, "DWIDTH")) != NULL)
        is_sound = read_numbers(value, (int *const[]){&self->glyph.advance}, 1);
    else if ((value = after_keyword(line, "BBX")) != NULL)
        is_sound = read_box(value, &self->glyph.box);
    return is_sound || fail(self, _("a number is missing or out of range"), error);
}

static gboolean read_lines(Parser *self, GError **error)
{
    for (char *line = NULL; (line = next_line(self)) != NULL;) {
        if (after_keyword(line, "ENDFONT") != NULL)
            return TRUE;
        if (after_keyword(line, "STARTCHAR") != NULL)
            begin_glyph(self, after_keyword(line, "STARTCHAR"));
        else if (!self->is_in_glyph)
            read_header_line(self, line);
        else if (!read_glyph_line(self, line, error))
            return FALSE;
    }
    /* Without ENDFONT, the announced count is all that tells a whole file from a cut one. */
    return (!self->is_in_glyph && self->count >= self->announced) ||
           fail(self, _("the file ends too early"), error);
}

static VfdGlyph *make_glyph(VfdFont *font, gunichar character)
{
    const Source *source = font->source;
    const VfdGlyph *glyph = g_hash_table_lookup(
        source->glyphs, GINT_TO_POINTER(vfd_font_charset_encode(source->charset, character)));
    return glyph != NULL
               ? vfd_glyph_new(vfd_bitmap_ref(glyph->patch.dots), glyph->patch.at, glyph->advance)
               : NULL;
}

static void free_source(gpointer data)
{
    Source *source = data;
    g_hash_table_unref(source->glyphs);
    g_free(source->charset);
    g_free(source);
}

static void include_glyph(gpointer code, gpointer glyph, gpointer font)
{
    vfd_font_include_ink(font, &((const VfdGlyph *)glyph)->patch);
}

static VfdFont *make_font(const Parser *self)
{
    VfdFont *font = vfd_font_new(VFD_FONT_FILE);
    const Source source = {g_hash_table_ref(self->glyphs),
                           vfd_font_charset_find(self->registry, self->encoding)};
    font->source = g_memdup2(&source, sizeof source);
    font->free_source = free_source;
    font->make_glyph = make_glyph;
    font->glyph_count = self->count;
    const Box box = self->defaults.box;
    font->ascent =
        CLAMP(self->ascent != UNSET ? self->ascent : box.height + box.y, 0, VFD_MAX_GLYPH_SIZE);
    font->descent = CLAMP(self->descent != UNSET ? self->descent : -box.y, 0, VFD_MAX_GLYPH_SIZE);
    if (font->ascent + font->descent == 0)
        g_hash_table_foreach(self->glyphs, include_glyph, font);
    return font;
}

VfdFont *vfd_bdf_parse(char *text, GError **error)
{
    g_autoptr(GHashTable) glyphs =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)vfd_glyph_free);
    Parser parser = {text, .defaults = {-1, UNSET}, .ascent = UNSET, .descent = UNSET,
                     .glyphs = glyphs};
    const gboolean is_sound = read_lines(&parser, error) &&
                              (g_hash_table_size(glyphs) > 0 ||
                               fail(&parser, _("the font has no glyph that can be used"), error));
    VfdFont *font = is_sound ? make_font(&parser) : NULL;
    g_free(parser.registry);
    g_free(parser.encoding);
    return font;
}
