#include "cli/lines.h"

#include <signal.h>
#include <stdio.h>

enum {
    MAX_LINE = 8192, /* bytes */
    CHUNK = 16384,
};

struct Lines {
    LineFunc on_line;
    gpointer data;
    GString *line;
    guint watch;
};

static void finish_line(Lines *self)
{
    static const char mark[] = "\uFEFF";
    if (self->line->len > 0 && self->line->str[self->line->len - 1] == '\r')
        g_string_truncate(self->line, self->line->len - 1);
    g_autofree char *valid = g_utf8_make_valid(self->line->str, (gssize)self->line->len);
    g_string_truncate(self->line, 0);
    self->on_line(self->data, valid + (g_str_has_prefix(valid, mark) ? strlen(mark) : 0));
}

static gboolean on_input(GIOChannel *channel, GIOCondition condition, gpointer data)
{
    Lines *self = data;
    char chunk[CHUNK];
    gsize size = 0;
    const GIOStatus status = g_io_channel_read_chars(channel, chunk, sizeof chunk, &size, NULL);
    for (gsize i = 0; i < size; i++) {
        if (chunk[i] == '\n')
            finish_line(self);
        else if (self->line->len < MAX_LINE)
            g_string_append_c(self->line, chunk[i]);
    }
    if (status == G_IO_STATUS_NORMAL || status == G_IO_STATUS_AGAIN)
        return G_SOURCE_CONTINUE;
    if (self->line->len > 0)
        finish_line(self);
    self->watch = 0;
    self->on_line(self->data, NULL);
    return G_SOURCE_REMOVE;
}

static GIOChannel *open_input(void)
{
#ifdef G_OS_UNIX
    signal(SIGTTIN, SIG_IGN); /* or a background job would be stopped for reading the terminal */
    return g_io_channel_unix_new(fileno(stdin));
#else
    return g_io_channel_win32_new_fd(fileno(stdin));
#endif
}

Lines *lines_follow(LineFunc on_line, gpointer data)
{
    Lines *self = g_new0(Lines, 1);
    *self = (Lines){on_line, data, g_string_new(NULL)};
    g_autoptr(GIOChannel) channel = open_input();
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
    g_free(self);
}
