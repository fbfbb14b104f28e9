#include "base/alarm.h"

typedef struct {
    GSource source;
    GSourceOnceFunc callback;
    gpointer data;
} Alarm;

static gboolean ring(GSource *source, GSourceFunc unused, gpointer unused_data)
{
    const Alarm *self = (Alarm *)source;
    g_source_set_ready_time(source, -1);
    self->callback(self->data);
    return G_SOURCE_CONTINUE;
}

GSource *vfd_alarm_new(GSourceOnceFunc callback, gpointer data)
{
    static GSourceFuncs funcs = {.dispatch = ring};
    Alarm *self = (Alarm *)g_source_new(&funcs, sizeof(Alarm));
    self->callback = callback;
    self->data = data;
    g_source_attach(&self->source, g_main_context_get_thread_default());
    return &self->source;
}

void vfd_alarm_free(GSource *alarm)
{
    g_source_destroy(alarm);
    g_source_unref(alarm);
}
