#include "base/timer.h"

typedef struct {
    GSource source;
    GSourceOnceFunc callback;
    gpointer data;
} Timer;

static gboolean ring(GSource *source, GSourceFunc unused, gpointer unused_data)
{
    const Timer *self = (Timer *)source;
    g_source_set_ready_time(source, -1);
    self->callback(self->data);
    return G_SOURCE_CONTINUE;
}

GSource *vfd_timer_new(GSourceOnceFunc callback, gpointer data)
{
    static GSourceFuncs funcs = {.dispatch = ring};
    Timer *self = (Timer *)g_source_new(&funcs, sizeof(Timer));
    self->callback = callback;
    self->data = data;
    g_source_attach(&self->source, g_main_context_get_thread_default());
    return &self->source;
}

void vfd_timer_free(GSource *timer)
{
    g_source_destroy(timer);
    g_source_unref(timer);
}
