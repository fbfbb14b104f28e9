#include "formats/c-array.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/ram.h"

enum {
    BYTES_A_LINE = 12,
    MAX_PREAMBLE = 4096
};

static char *get_preamble(const char *text)
{
    g_autofree char *start = g_strndup(text, MAX_PREAMBLE);
    return g_ascii_strdown(start, -1);
}

/* The value of `#define something_width 96`, or 0. */
static gint64 find_define(const char *preamble, const char *suffix)
{
    g_autofree char *pattern = g_strdup_printf("#\\s*define\\s+\\S*%s\\s+([0-9]+)", suffix);
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(regex, preamble, 0, &match))
        return 0;
    g_autofree char *digits = g_match_info_fetch(match, 1);
    return g_ascii_strtoll(digits, NULL, 10);
}

gboolean vfd_c_array_is(const char *text)
{
    g_autofree char *preamble = get_preamble(text);
    return strstr(preamble, "define") != NULL && find_define(preamble, "width") > 0;
}

static const char *skip_separators(const char *at)
{
    for (;;) {
        at += strspn(at, " \t\r\n,");
        if (g_str_has_prefix(at, "//"))
            at += strcspn(at, "\n");
        else if (g_str_has_prefix(at, "/*") && strstr(at + 2, "*/") != NULL)
            at = strstr(at + 2, "*/") + 2;
        else
            return at;
    }
}

/* The array's elements, each as `unit` bytes, lowest first. */
static GBytes *read_array(const char *text, int unit, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    const char *brace = strchr(text, '{');
    for (const char *at = skip_separators(brace != NULL ? brace + 1 : ""); *at != '}';) {
        char *end = NULL;
        const guint64 value = g_ascii_strtoull(at, &end, 0);
        if (end == at || value >> (8 * unit) != 0) {
            vfd_fail(error, VFD_ERROR_INVALID_FILE,
                     _("element %u of the array is missing or not a byte"), bytes->len / unit + 1);
            return NULL;
        }
        g_byte_array_append(bytes, (const guint8[]){value & 0xFF, value >> 8}, unit);
        at = skip_separators(end);
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

VfdGrey *vfd_c_array_decode(const char *text, GError **error)
{
    g_autofree char *preamble = get_preamble(text);
    const gint64 width = find_define(preamble, "width");
    const gint64 height = find_define(preamble, "height");
    if (!vfd_grey_check_size(width, height, error))
        return NULL;

    /* The XBM of X10 has 16-bit elements. */
    const int unit =
        g_regex_match_simple("\\bshort\\s+\\w+\\s*\\[", preamble, G_REGEX_RAW, 0) ? 2 : 1;
    g_autoptr(GBytes) bytes = read_array(text, unit, error);
    if (bytes == NULL)
        return NULL;
    if (strstr(preamble, "_ram[") != NULL)
        return vfd_ram_decode(bytes, error);

    const gsize stride = (width + (gsize)8 * unit - 1) / 8 / unit * unit;
    gsize size = 0;
    const guint8 *bits = g_bytes_get_data(bytes, &size);
    if (size < stride * height) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("the picture ends too early, in row %d"),
                 (int)(size / stride) + 1);
        return NULL;
    }
    VfdGrey *grey = vfd_grey_new((int)width, (int)height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++)
            vfd_grey_set_bit(grey, x, y, bits[y * stride + x / 8] & (1 << x % 8));
    }
    return grey;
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

GBytes *vfd_header_encode(const VfdBitmap *dots, const char *path)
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
