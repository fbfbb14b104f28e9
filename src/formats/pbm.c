#include "formats/pbm.h"

#include <glib/gi18n.h>

#include "base/error.h"

typedef struct {
    const char *at;
    const char *end;
} Cursor;

static gboolean has_magic(const char *data, const char *magic)
{
    return strncmp(data, magic, 2) == 0 && (g_ascii_isspace(data[2]) || data[2] == '#');
}

gboolean vfd_pbm_detect_plain(const char *text)
{
    return has_magic(text + strspn(text, " \t\r\n"), "P1");
}

gboolean vfd_pbm_detect_raw(GBytes *bytes)
{
    return g_bytes_get_size(bytes) > 2 && has_magic(g_bytes_get_data(bytes, NULL), "P4");
}

static void skip_comment(Cursor *cursor)
{
    if (cursor->at == cursor->end || *cursor->at != '#')
        return;
    while (cursor->at < cursor->end && *cursor->at != '\n' && *cursor->at != '\r')
        cursor->at++;
}

static void skip_blanks(Cursor *cursor)
{
    for (skip_comment(cursor); cursor->at < cursor->end && g_ascii_isspace(*cursor->at);
         skip_comment(cursor))
        cursor->at++;
}

static gint64 read_number(Cursor *cursor)
{
    gint64 number = 0;
    for (skip_blanks(cursor); cursor->at < cursor->end && g_ascii_isdigit(*cursor->at);
         cursor->at++)
        number = MIN(number * 10 + g_ascii_digit_value(*cursor->at), G_MAXINT);
    return number;
}

static VfdGrey *read_header(Cursor *cursor, GError **error)
{
    skip_blanks(cursor);
    cursor->at += strlen("P1");
    const gint64 width = read_number(cursor);
    const gint64 height = read_number(cursor);
    return vfd_grey_try_new(width, height, error);
}

static VfdGrey *fail_short(int row, GError **error)
{
    vfd_fail(error, VFD_ERROR_INVALID_FILE, _("the picture ends too early, in row %d"), row + 1);
    return NULL;
}

VfdGrey *vfd_pbm_decode_plain(const char *text, GError **error)
{
    Cursor cursor = {text, text + strlen(text)};
    g_autofree VfdGrey *grey = read_header(&cursor, error);
    for (int y = 0; grey != NULL && y < grey->height; y++) {
        for (int x = 0; x < grey->width; x++) {
            skip_blanks(&cursor);
            if (cursor.at == cursor.end)
                return fail_short(y, error);
            if (*cursor.at != '0' && *cursor.at != '1') {
                vfd_fail(error, VFD_ERROR_INVALID_FILE, _("row %d, column %d: expected 0 or 1"),
                         y + 1, x + 1);
                return NULL;
            }
            vfd_grey_set_bit(grey, x, y, *cursor.at++ == '1');
        }
    }
    return g_steal_pointer(&grey);
}

VfdGrey *vfd_pbm_decode_raw(GBytes *bytes, GError **error)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    Cursor cursor = {data, data + size};
    g_autofree VfdGrey *grey = read_header(&cursor, error);
    if (grey == NULL)
        return NULL;

    /* Exactly one blank ends the header, since the dots may begin with a byte that reads as one. */
    const gssize stride = (grey->width + 7) / 8;
    skip_comment(&cursor);
    if (cursor.end - cursor.at == stride * grey->height + 2 && strncmp(cursor.at, "\r\n", 2) == 0)
        cursor.at++;
    const gssize available = MAX(cursor.end - cursor.at - 1, 0);
    if (available < stride * grey->height)
        return fail_short((int)(available / stride), error);

    const guint8 *bits = (const guint8 *)cursor.at + 1;
    for (int y = 0; y < grey->height; y++) {
        for (int x = 0; x < grey->width; x++)
            vfd_grey_set_bit(grey, x, y, bits[y * stride + x / 8] & (0x80 >> x % 8));
    }
    return g_steal_pointer(&grey);
}

GBytes *vfd_pbm_encode(const VfdBitmap *dots)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, "P1\n%d %d\n", dots->width, dots->height);
    for (int y = 0; y < dots->height; y++) {
        for (int x = 0; x < dots->width; x++) {
            g_string_append_c(text, vfd_bitmap_get(dots, x, y) ? '1' : '0');
            g_string_append_c(text, x + 1 < dots->width ? ' ' : '\n');
        }
    }
    return g_string_free_to_bytes(text);
}
