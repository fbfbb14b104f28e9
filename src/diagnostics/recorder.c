#include "diagnostics/recorder.h"

#include <errno.h>
#include <glib/gstdio.h>

#include "base/error.h"
#include "diagnostics/recording.h"

struct VfdRecorder {
    char *path;
    FILE *file;
    VfdFraming framing;
    gint64 last_time; /* 0 before the first report */
};

static gboolean fail(const VfdRecorder *self, GError **error)
{
    vfd_fail(error, VFD_ERROR_FAILED, "%s", g_strerror(errno));
    return vfd_fail_in_file(error, self->path);
}

/* Flushed line by line, so that a crash keeps all that was sent before it. */
static gboolean put_line(const VfdRecorder *self, const GString *line, GError **error)
{
    if (fputs(line->str, self->file) < 0 || fflush(self->file) != 0)
        return fail(self, error);
    return TRUE;
}

VfdRecorder *vfd_recorder_new(const char *path, const VfdModel *model, VfdFraming framing,
                              GError **error)
{
    g_autoptr(VfdRecorder) self = g_new0(VfdRecorder, 1);
    self->path = g_strdup(path);
    self->framing = framing;
    self->file = g_fopen(path, "wb");
    if (self->file == NULL) {
        fail(self, error);
        return NULL;
    }
    g_autoptr(GString) header = g_string_new(NULL);
    vfd_recording_append_header(header, model, framing);
    return put_line(self, header, error) ? g_steal_pointer(&self) : NULL;
}

gboolean vfd_recorder_add(VfdRecorder *self, const VfdReport *report, gint64 time, GError **error)
{
    g_autoptr(GString) line = g_string_new(NULL);
    vfd_recording_append_line(line, report, self->framing,
                              self->last_time != 0 ? self->last_time : time, time, NULL);
    self->last_time = time;
    return put_line(self, line, error);
}

void vfd_recorder_free(VfdRecorder *self)
{
    if (self->file != NULL)
        fclose(self->file);
    g_free(self->path);
    g_free(self);
}
