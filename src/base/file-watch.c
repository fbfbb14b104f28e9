#include "base/file-watch.h"

#include <gio/gio.h>

#include "base/files.h"
#include "base/timer.h"

#define REST (150 * G_TIME_SPAN_MILLISECOND)

struct VfdFileWatch {
    char *path;
    GFileMonitor *monitors[2]; /* for the path, and for its target if it is a link */
    GSource *timer;
    GSourceOnceFunc on_saved;
    gpointer data;
};

static void on_changed(const VfdFileWatch *self)
{
    g_source_set_ready_time(self->timer, g_get_monotonic_time() + REST);
}

static void monitor(VfdFileWatch *self, GFileMonitor **slot, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_clear_object(slot);
    *slot = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (*slot != NULL)
        g_signal_connect_swapped(*slot, "changed", G_CALLBACK(on_changed), self);
}

static void follow_link(VfdFileWatch *self)
{
    g_autofree char *target = vfd_file_follow_links(self->path);
    if (!g_str_equal(target, self->path))
        monitor(self, &self->monitors[1], target);
}

static void on_rest(gpointer data)
{
    VfdFileWatch *self = data;
    follow_link(self); /* a link may have a new target now */
    self->on_saved(self->data);
}

VfdFileWatch *vfd_file_watch_new(const char *path, GSourceOnceFunc on_saved, gpointer data)
{
    VfdFileWatch *self = g_new0(VfdFileWatch, 1);
    *self = (VfdFileWatch){g_strdup(path), {NULL}, vfd_timer_new(on_rest, self), on_saved, data};
    monitor(self, &self->monitors[0], path);
    follow_link(self);
    return self;
}

void vfd_file_watch_free(VfdFileWatch *self)
{
    g_clear_object(&self->monitors[0]);
    g_clear_object(&self->monitors[1]);
    vfd_timer_free(self->timer);
    g_free(self->path);
    g_free(self);
}
