#include "base/log.h"

#include <stdio.h>
#include <string.h>

#include "base/text.h"

enum {
    MAX_MESSAGE_BYTES = 500
};

static GMutex lock; /* for the kept lines */
static GQueue kept_lines = G_QUEUE_INIT;

/* A new copy of the field's text, or of "" if the message lacks it. */
static char *copy_field(const GLogField *fields, gsize count, const char *key)
{
    for (gsize i = 0; i < count; i++) {
        if (g_str_equal(fields[i].key, key)) {
            const gsize length =
                fields[i].length < 0 ? strlen(fields[i].value) : (gsize)fields[i].length;
            return g_strndup(fields[i].value, MIN(length, MAX_MESSAGE_BYTES));
        }
    }
    return g_strdup("");
}

static void keep(const char *domain, const char *message)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *printable = g_strdelimit(vfd_printable(message), "\n", ' ');
    char *line = g_strdup_printf("%02d:%02d:%02d.%03d %s: %s\n", g_date_time_get_hour(now),
                                 g_date_time_get_minute(now), g_date_time_get_second(now),
                                 g_date_time_get_microsecond(now) / 1000, domain, printable);

    g_mutex_lock(&lock);
    g_queue_push_tail(&kept_lines, line);
    if (kept_lines.length > VFD_LOG_KEPT_LINES)
        g_free(g_queue_pop_head(&kept_lines));
    g_mutex_unlock(&lock);
}

static GLogWriterOutput write_message(GLogLevelFlags level, const GLogField *fields, gsize count,
                                      gpointer data)
{
    g_autofree char *domain = copy_field(fields, count, "GLIB_DOMAIN");
    const gboolean is_warning = (level & (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING)) != 0;
    if (is_warning || g_str_has_prefix(domain, "vfd-")) {
        g_autofree char *message = copy_field(fields, count, "MESSAGE");
        keep(domain, message);
    }
    if ((level & (G_LOG_LEVEL_INFO | G_LOG_LEVEL_DEBUG)) == 0)
        return g_log_writer_default(level, fields, count, NULL);
    /* GLib would print debug messages on standard output, which scripts read. Its switch for
     * standard error cannot be used on Windows, where GIO starts a thread before main(). */
    if (!g_log_writer_default_would_drop(level, *domain != '\0' ? domain : NULL)) {
        g_autofree char *line = g_log_writer_format_fields(level, fields, count, FALSE);
        fprintf(stderr, "%s\n", line);
    }
    return G_LOG_WRITER_HANDLED;
}

void vfd_log_init(void)
{
    static gboolean is_installed;
    if (is_installed)
        return;
    is_installed = TRUE;

    g_log_set_writer_func(write_message, NULL, NULL);
}

char *vfd_log_get_recent(void)
{
    GString *text = g_string_new(NULL);
    g_mutex_lock(&lock);
    for (const GList *at = kept_lines.head; at != NULL; at = at->next)
        g_string_append(text, at->data);
    g_mutex_unlock(&lock);
    return g_string_free(text, FALSE);
}
