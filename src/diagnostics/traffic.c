#include "diagnostics/traffic.h"

#include "base/language.h"
#include "diagnostics/recording.h"
#include "display/explain.h"

struct VfdTraffic {
    VfdLink *link;
    GQueue entries;
    gint64 count;
    gint64 start;                  /* monotonic */
    VfdDisplayState before, after; /* the entries */
    VfdFraming framing;            /* the latest, in which a recording gives them all */
    gboolean has_dropped;
    gboolean is_virtual; /* whether the entries went to the virtual module */
};

static void entry_free(VfdTrafficEntry *entry)
{
    g_free(entry->words);
    g_free(entry);
}

static void drop_oldest(VfdTraffic *self)
{
    VfdTrafficEntry *entry = g_queue_pop_head(&self->entries);
    vfd_display_state_decode(&self->before, &entry->report, (VfdInstant){entry->time});
    self->has_dropped = TRUE;
    entry_free(entry);
}

void vfd_traffic_clear(VfdTraffic *self)
{
    while (self->entries.length > 0)
        drop_oldest(self);
}

static void start_afresh(VfdTraffic *self, const VfdModel *model)
{
    vfd_traffic_clear(self);
    self->before = self->after = vfd_display_state_new(model);
    self->has_dropped = FALSE;
}

static void on_sent(VfdTraffic *self, const VfdSentReport *sent)
{
    if (sent->model != self->after.frame.model || sent->is_virtual != self->is_virtual)
        start_afresh(self, sent->model);
    self->is_virtual = sent->is_virtual;
    self->framing = sent->framing;
    if (self->entries.length == VFD_TRAFFIC_LIMIT)
        drop_oldest(self);
    const VfdTrafficEntry entry = {
        ++self->count, MAX(sent->time - self->start, 0), sent->report, sent->framing,
        vfd_explain_report(&self->after, &sent->report, VFD_LANGUAGE_USER)};
    g_queue_push_tail(&self->entries, g_memdup2(&entry, sizeof entry));
    vfd_display_state_decode(&self->after, &sent->report, (VfdInstant){entry.time});
}

/* What the virtual module was sent would pass for traffic to the real one that is now meant. */
static void on_status_changed(VfdTraffic *self)
{
    if (self->is_virtual && vfd_link_get_status(self->link)->state != VFD_LINK_VIRTUAL)
        start_afresh(self, vfd_link_get_model(self->link));
}

VfdTraffic *vfd_traffic_new(VfdLink *link)
{
    VfdTraffic *self = g_new0(VfdTraffic, 1);
    self->link = g_object_ref(link);
    self->start = vfd_link_now(link).monotonic;
    start_afresh(self, vfd_link_get_model(link));
    g_signal_connect_swapped(link, "sent", G_CALLBACK(on_sent), self);
    g_signal_connect_swapped(link, "status-changed", G_CALLBACK(on_status_changed), self);
    return self;
}

void vfd_traffic_free(VfdTraffic *self)
{
    g_signal_handlers_disconnect_by_data(self->link, self);
    g_object_unref(self->link);
    vfd_traffic_clear(self);
    g_free(self);
}

const GQueue *vfd_traffic_get_entries(const VfdTraffic *self)
{
    return &self->entries;
}

char *vfd_traffic_to_recording(const VfdTraffic *self)
{
    const VfdModel *model = self->before.frame.model;
    const GList *first = self->entries.head;
    gint64 time = first != NULL ? ((const VfdTrafficEntry *)first->data)->time
                                : vfd_link_now(self->link).monotonic - self->start;
    GString *text = g_string_new(NULL);
    vfd_recording_append_header(text, model, self->framing);

    if (self->has_dropped) {
        const VfdDisplayState unknown = vfd_display_state_new(model);
        g_autoptr(GArray) reports =
            vfd_display_state_plan_copy(&unknown, &self->before, (VfdInstant){time});
        for (guint i = 0; i < reports->len; i++)
            vfd_recording_append_line(text, &g_array_index(reports, VfdReport, i), self->framing,
                                      time, time, "Not sent: stands in for earlier reports");
    }
    VfdDisplayState state = self->before;

    for (const GList *at = first; at != NULL; at = at->next) {
        const VfdTrafficEntry *entry = at->data;
        g_autofree char *words = vfd_explain_report(&state, &entry->report, VFD_LANGUAGE_ENGLISH);
        vfd_recording_append_line(text, &entry->report, self->framing, time, entry->time, words);
        vfd_display_state_decode(&state, &entry->report, (VfdInstant){entry->time});
        time = entry->time;
    }

    return g_string_free(text, FALSE);
}
