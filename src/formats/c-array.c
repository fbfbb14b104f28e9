#include "formats/c-array.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "formats/ram.h"

enum {
    BYTES_A_LINE = 12,
    MAX_PREAMBLE = 64 * 1024 /* bytes before the array, which may hold a licence */
};

typedef struct {
    gint64 width, height;
} Size;

/* The text before an array's opening brace, in lower case. */
typedef struct {
    char *whole; /* NULL if there is no array */
    char *code;  /* with its comments blanked */
} Preamble;

static void preamble_clear(Preamble *preamble)
{
    g_free(preamble->whole);
    g_free(preamble->code);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Preamble, preamble_clear)

static gboolean matches(const char *pattern, const char *text)
{
    return g_regex_match_simple(pattern, text, G_REGEX_RAW, 0);
}

/* Returns `at` itself if no comment starts there. */
static const char *skip_comment(const char *at)
{
    if (at[0] == '/' && at[1] == '/')
        return at + strcspn(at, "\r\n");
    const char *end = at[0] == '/' && at[1] == '*' ? strstr(at + 2, "*/") : NULL;
    return end != NULL ? end + 2 : at;
}

static Preamble read_preamble(const char *text)
{
    g_autofree char *start = g_strndup(text, MAX_PREAMBLE);
    g_autofree char *code = g_ascii_strdown(start, -1);
    char previous = '\0';
    for (char *at = code; *at != '\0'; at++) {
        memset(at, ' ', skip_comment(at) - at);
        if (*at == '{' && previous == '=') {
            *at = '\0';
            char *whole = g_ascii_strdown(start, at - code);
            return (Preamble){whole, g_steal_pointer(&code)};
        }
        previous = g_ascii_isspace(*at) ? previous : *at;
    }
    return (Preamble){0};
}

/* The number in a group of the pattern's last match, which is the nearest to the array; else 0. */
static gint64 find_number(const char *pattern, const char *text, int group)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    gint64 number = 0;
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *digits = g_match_info_fetch(match, group);
        number = g_ascii_strtoll(digits, NULL, 10);
    }
    return number;
}

/* From `#define logo_width 8` or `const int logoWidth = 8`. */
static Size find_declared_size(const Preamble *preamble)
{
    return (Size){find_number("(?:width|_w)\\b[ \t=(]+(\\d+)", preamble->code, 1),
                  find_number("(?:height|_h)\\b[ \t=(]+(\\d+)", preamble->code, 1)};
}

/* From a comment such as "'arrow', 8x4px", or a name such as logo_8x4. */
static Size find_mentioned_size(const Preamble *preamble)
{
    static const char in_pixels[] = "(?<!\\d)([1-9]\\d*) ?(?:x|×) ?(\\d+) ?p";
    static const char bare[] = "(?<!\\d)([1-9]\\d*) ?(?:x|×) ?(\\d+)";
    const char *pattern = matches(in_pixels, preamble->whole) ? in_pixels : bare;
    return (Size){find_number(pattern, preamble->whole, 1),
                  find_number(pattern, preamble->whole, 2)};
}

gboolean vfd_c_array_detect(const char *text)
{
    g_auto(Preamble) preamble = read_preamble(text);
    /* An XPM is an array too, but of strings. */
    return preamble.whole != NULL && strchr(preamble.code, '[') != NULL &&
           !matches("\\*\\s*(const\\s+)?\\w+\\s*\\[[^[]*$", preamble.code);
}

static const char *skip_separators(const char *at)
{
    for (;;) {
        at += strspn(at, " \t\r\n,");
        const char *after = skip_comment(at);
        if (after == at)
            return at;
        at = after;
    }
}

/* Takes C's numbers, binary ones included, and Arduino's B00011000. Returns NULL if there is none.
 */
static const char *read_element(const char *at, guint64 *value)
{
    const int prefix = g_ascii_strncasecmp(at, "0b", 2) == 0 ? 2 : *at == 'B';
    char *end = NULL;
    *value = g_ascii_strtoull(at + prefix, &end, prefix > 0 ? 2 : 0);
    if (end == at + prefix)
        return NULL;
    end += strspn(end, "uUlL");
    return g_ascii_isalnum(*end) ? NULL : end;
}

static void fail_at_element(const char *text, const char *element, guint number, GError **error)
{
    int line = 1;
    for (const char *at = text; at < element; at++)
        line += *at == '\n';
    g_autofree char *word = g_strndup(element, strcspn(element, ",}\r\n"));
    g_autofree char *shown = g_strchomp(vfd_excerpt(word));
    if (*element == '\0')
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("line %d: %s"), line,
                 _("the file ends too early"));
    else
        vfd_fail(error, VFD_ERROR_INVALID_FILE,
                 _("line %d: element %u of the array is “%s”; expected a byte such as 0x1F"), line,
                 number, shown);
}

/* The elements from `*at` on, each as `unit` bytes, lowest first. Leaves `*at` at the closing
 * brace. */
static GBytes *read_array(const char *text, const char **at, int unit, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    for (*at = skip_separators(*at); **at != '}'; *at = skip_separators(*at)) {
        guint64 value = 0;
        const char *element = *at;
        *at = read_element(element, &value);
        if (*at == NULL || value >> (8 * unit) != 0) {
            fail_at_element(text, element, bytes->len / unit + 1, error);
            return NULL;
        }
        g_byte_array_append(bytes, (const guint8[]){value & 0xFF, value >> 8}, unit);
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

/* XBM names its array *_bits, and its sizes in lower case. */
static gboolean looks_like_xbm(const char *text, const Preamble *preamble)
{
    g_autofree char *as_written = g_strndup(text, strlen(preamble->whole));
    return matches("bits\\s*\\[|xbm", preamble->code) ||
           (matches("define\\s+\\S*width", as_written) &&
            strstr(preamble->code, "progmem") == NULL);
}

static VfdGrey *unpack(GBytes *bytes, Size size, int unit, gboolean is_xbm, GError **error)
{
    if (!vfd_grey_check_size(size.width, size.height, error))
        return NULL;
    const gsize stride = (size.width + (gsize)8 * unit - 1) / 8 / unit * unit;
    gsize count = 0;
    const guint8 *bits = g_bytes_get_data(bytes, &count);
    if (count < stride * size.height) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("the picture ends too early, in row %d"),
                 (int)(count / stride) + 1);
        return NULL;
    }
    if (count > stride * size.height + 1 && !is_xbm) {
        vfd_fail(
            error, VFD_ERROR_INVALID_FILE,
            _("the array has more bytes than %d×%d pixels take; export it with one bit a pixel, row by row"),
            (int)size.width, (int)size.height);
        return NULL;
    }
    VfdGrey *grey = vfd_grey_try_new(size.width, size.height, error);
    for (int y = 0; grey != NULL && y < size.height; y++) {
        for (int x = 0; x < size.width; x++)
            vfd_grey_set_bit(grey, x, y,
                             bits[y * stride + x / 8] & (is_xbm ? 1 << x % 8 : 0x80 >> x % 8));
    }
    return grey;
}

VfdGrey *vfd_c_array_decode(const char *text, gboolean is_named_xbm, char **warning, GError **error)
{
    g_auto(Preamble) preamble = read_preamble(text);
    g_return_val_if_fail(preamble.whole != NULL, NULL);
    const gboolean is_xbm = is_named_xbm || looks_like_xbm(text, &preamble);
    /* The XBM of X10 has 16-bit elements. */
    const int unit = is_xbm && matches("\\bshort\\s+\\w+\\s*\\[", preamble.code) ? 2 : 1;
    const char *at = text + strlen(preamble.whole) + 1;
    g_autoptr(GBytes) bytes = read_array(text, &at, unit, error);
    if (bytes == NULL)
        return NULL;
    if (vfd_c_array_detect(at))
        *warning = g_strdup(_("The file holds several arrays, and only the first shows."));
    if (strstr(preamble.code, "_ram[") != NULL)
        return vfd_ram_decode(bytes, error);

    Size size = find_declared_size(&preamble);
    if (size.width == 0)
        size = find_mentioned_size(&preamble);
    if (size.width == 0) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE,
                 _("the array's size is not given; put a comment such as “// 16x8px” before it"));
        return NULL;
    }
    return unpack(bytes, size, unit, is_xbm, error);
}

/* Starts with a letter. Every use adds a suffix, so it is never a keyword either. */
static char *make_identifier(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    char *dot = strrchr(name, '.');
    if (dot != NULL)
        *dot = '\0';
    g_autofree char *ascii = g_str_to_ascii(name, "C");
    g_autofree char *lower =
        g_strcanon(g_ascii_strdown(ascii, -1), G_CSET_a_2_z G_CSET_DIGITS, '_');
    return g_strconcat(g_ascii_isalpha(*lower) ? "" : "picture_", lower, NULL);
}

static void append_array(GString *text, const guint8 *bytes, gsize size)
{
    for (gsize i = 0; i < size; i++)
        g_string_append_printf(text, "%s0x%02x%s", i % BYTES_A_LINE == 0 ? "\n    " : " ", bytes[i],
                               i + 1 < size ? "," : "\n};\n");
}

GBytes *vfd_xbm_encode(const VfdBitmap *dots, const char *path)
{
    const gsize size = (gsize)dots->stride * dots->height;
    g_autofree guint8 *bits = g_malloc0(size);
    for (int y = 0; y < dots->height; y++) {
        for (int x = 0; x < dots->width; x++)
            bits[y * dots->stride + x / 8] |= vfd_bitmap_get(dots, x, y) << x % 8;
    }
    g_autofree char *name = make_identifier(path);
    GString *text = g_string_new(NULL);
    g_string_printf(text,
                    "#define %s_width %d\n#define %s_height %d\nstatic unsigned char %s_bits[] = {",
                    name, dots->width, name, dots->height, name);
    append_array(text, bits, size);
    return g_string_free_to_bytes(text);
}

GBytes *vfd_c_array_encode(const VfdBitmap *dots, const char *path)
{
    g_autoptr(GBytes) ram = vfd_ram_encode(dots);
    g_autofree char *name = make_identifier(path);
    g_autofree char *macro = g_ascii_strup(name, -1);
    GString *text = g_string_new(NULL);
    g_string_printf(text,
                    "#ifndef %s_RAM_H\n#define %s_RAM_H\n\n"
                    "#define %s_RAM_WIDTH %d\n#define %s_RAM_HEIGHT %d\n\n"
                    "/* Dot (x, y) is bit 0x80 >> (y %% 8) of byte 2 * x + y / 8. */\n"
                    "static const unsigned char %s_ram[] = {",
                    macro, macro, macro, dots->width, macro, dots->height, name);
    append_array(text, g_bytes_get_data(ram, NULL), g_bytes_get_size(ram));
    g_string_append(text, "\n#endif\n");
    return g_string_free_to_bytes(text);
}
