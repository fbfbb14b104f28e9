#include "device/recorder.h"

#include <errno.h>
#include <glib/gstdio.h>

#include "base/error.h"

struct VfdRecorder {
    char *path;
    FILE *file;
    gint64 last_time; /* 0 before the first report */
};

static gboolean fail(const VfdRecorder *self, GError **error)
{
    vfd_fail(error, VFD_ERROR_FAILED, "%s", g_strerror(errno));
    return vfd_fail_in_file(error, self->path);
}

/* Flushed line by line, so that a crash keeps all that was sent before it. */
static gboolean put_line(const VfdRecorder *self, const char *lead, const char *text,
                         GError **error)
{
    if (fprintf(self->file, "%s%s\n", lead, text) < 0 || fflush(self->file) != 0)
        return fail(self, error);
    return TRUE;
}

VfdRecorder *vfd_recorder_new(const char *path, const VfdModel *model, GError **error)
{
    g_autoptr(VfdRecorder) self = g_new0(VfdRecorder, 1);
    self->path = g_strdup(path);
    self->file = g_fopen(path, "wb");
    if (self->file == NULL) {
        fail(self, error);
        return NULL;
    }
    return put_line(self, "# model: ", model->id, error) ? g_steal_pointer(&self) : NULL;
}

gboolean vfd_recorder_add(VfdRecorder *self, const VfdReport *report, VfdInstant now,
                          GError **error)
{
    const gint64 delay = self->last_time != 0 ? (now.monotonic - self->last_time) / 1000 : 0;
    g_autofree char *lead =
        delay > 0 ? g_strdup_printf("+%" G_GINT64_FORMAT " ", delay) : g_strdup("");
    g_autofree char *hex = vfd_report_to_hex(report);
    self->last_time = now.monotonic;
    return put_line(self, lead, hex, error);
}

void vfd_recorder_free(VfdRecorder *self)
{
    if (self->file != NULL)
        fclose(self->file);
    g_free(self->path);
    g_free(self);
}
