#include "cli/lines.h"

#include <glib/gi18n.h>

#include "base/encoding.h"
#include "cli/console.h"
#include "cli/escapes.h"
#include "cli/terminal.h"

enum {
    MAX_LINE = 16384, /* bytes */
    CHUNK = 16384,
};

struct Lines {
    LineFunc on_line;
    gpointer data;
    guint watch;
    GByteArray *unread;   /* less than a unit, once the encoding is known */
    VfdEncoding encoding; /* its name is NULL until enough has arrived */
    GString *line;        /* in that encoding */
    gboolean follows_return, has_named_encoding;
};

static char *decode_line(Lines *self)
{
    const GString *line = self->line;
    if (self->encoding.unit_size > 1) {
        gsize used = 0; /* with this argument, a character may be cut off at the end */
        char *text = g_convert(line->str, (gssize)line->len, "UTF-8", self->encoding.name, &used,
                               NULL, NULL);
        return text != NULL ? text : g_strdup("\uFFFD");
    }
    const char *end = NULL;
    if (g_utf8_validate_len(line->str, line->len, &end) ||
        (line->len >= MAX_LINE && line->str + line->len - end < 4))
        return g_strndup(line->str, end - line->str);

    if (!self->has_named_encoding) {
        g_autofree char *warning = g_strdup_printf(_("the input is not UTF-8, so it is read as %s"),
                                                   vfd_legacy_encoding());
        terminal_warn(warning);
    }
    self->has_named_encoding = TRUE;
    return vfd_text_from_legacy(line->str, line->len);
}

static void finish_line(Lines *self)
{
    static const char mark[] = "\uFEFF";
    g_autofree char *decoded = decode_line(self);
    g_autofree char *plain =
        escapes_remove(decoded + (g_str_has_prefix(decoded, mark) ? strlen(mark) : 0));
    const gboolean clears = *plain == '\f';
    g_string_truncate(self->line, 0);
    self->on_line(self->data, &(Line){plain + clears, clears});
}

static void take_unit(Lines *self, const guint8 *bytes)
{
    const int size = self->encoding.unit_size;
    guint32 unit = 0;
    for (int i = 0; i < size; i++)
        unit = unit << 8 | bytes[self->encoding.is_big_endian ? i : size - 1 - i];

    if (unit != '\n' && unit != '\r') {
        if (unit != 0 && self->line->len < MAX_LINE)
            g_string_append_len(self->line, (const char *)bytes, size);
        return;
    }
    /* A carriage return has ended the line already, so what follows it at once ends no other. */
    if (self->line->len > 0 || !self->follows_return)
        finish_line(self);
    self->follows_return = unit == '\r';
}

/* Two bytes tell UTF-8 from the rest, and four tell those apart. */
static gboolean can_tell_encoding(const GByteArray *bytes)
{
    return bytes->len >= 4 ||
           (bytes->len >= 2 && vfd_encoding_detect(bytes->data, bytes->len).unit_size == 1);
}

static void take_bytes(Lines *self, const char *bytes, gsize size, gboolean is_last)
{
    GByteArray *unread = g_byte_array_append(self->unread, (const guint8 *)bytes, size);
    if (self->encoding.name == NULL && !is_last && !can_tell_encoding(unread))
        return;
    if (self->encoding.name == NULL)
        self->encoding = vfd_encoding_detect(unread->data, unread->len);
    guint used = 0;
    for (; used + self->encoding.unit_size <= unread->len; used += self->encoding.unit_size)
        take_unit(self, unread->data + used);
    if (used > 0)
        g_byte_array_remove_range(unread, 0, used);
}

static gboolean on_input(GIOChannel *channel, GIOCondition condition, gpointer data)
{
    Lines *self = data;
    char chunk[CHUNK];
    gsize size = 0;
    const GIOStatus status = g_io_channel_read_chars(channel, chunk, sizeof chunk, &size, NULL);
    const gboolean is_last = status != G_IO_STATUS_NORMAL && status != G_IO_STATUS_AGAIN;
    take_bytes(self, chunk, size, is_last);
    if (!is_last)
        return G_SOURCE_CONTINUE;
    if (self->line->len > 0)
        finish_line(self);
    self->watch = 0;
    self->on_line(self->data, NULL);
    return G_SOURCE_REMOVE;
}

Lines *lines_follow(LineFunc on_line, gpointer data)
{
    Lines *self = g_new0(Lines, 1);
    *self = (Lines){on_line, data, .unread = g_byte_array_new(), .line = g_string_new(NULL)};
    g_autoptr(GIOChannel) channel = console_open_input();
    if (channel == NULL)
        return self;
    g_io_channel_set_encoding(channel, NULL, NULL);
    g_io_channel_set_buffered(channel, FALSE);
    self->watch =
        g_io_add_watch(channel, G_IO_IN | G_IO_HUP | G_IO_ERR | G_IO_NVAL, on_input, self);
    return self;
}

void lines_free(Lines *self)
{
    g_clear_handle_id(&self->watch, g_source_remove);
    g_string_free(self->line, TRUE);
    g_byte_array_unref(self->unread);
    g_free(self);
}
