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
    gboolean has_dropped, has_reports;
    gboolean is_virtual;   /* whether the entries went to the virtual module */
    VfdDeviceInfo *device; /* the real module that was last connected, or NULL */
    VfdDropout dropout;    /* what the log last told of that module */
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
    self->has_dropped = self->has_reports = FALSE;
    self->dropout = VFD_DROPOUT_NONE;
    g_clear_pointer(&self->device, vfd_device_info_unref);
}

/* Takes over the entry's words, and gives the entry its number. `time` is monotonic. */
static const VfdTrafficEntry *append(VfdTraffic *self, VfdTrafficEntry entry, gint64 time)
{
    if (self->entries.length == VFD_TRAFFIC_LIMIT)
        drop_oldest(self);
    entry.number = ++self->count;
    entry.time = MAX(time - self->start, 0);
    g_queue_push_tail(&self->entries, g_memdup2(&entry, sizeof entry));
    return g_queue_peek_tail(&self->entries);
}

static void note_dropout(VfdTraffic *self, VfdDropout dropout, gint64 time)
{
    if (dropout == self->dropout)
        return;
    self->dropout = dropout;
    char *words = g_strdup(vfd_dropout_describe(dropout, VFD_LANGUAGE_USER));
    append(self, (VfdTrafficEntry){.dropout = dropout, .words = words}, time);
}

static void follow_connection(VfdTraffic *self, gint64 time)
{
    const VfdLinkStatus *status = vfd_link_get_status(self->link);
    const gboolean is_connected = status->state == VFD_LINK_CONNECTED;
    /* A module that has been missed is expected to return as a new device. */
    if (self->device != NULL && (!is_connected || self->dropout == VFD_DROPOUT_NONE))
        note_dropout(self, vfd_dropout_find(self->device, status), time);
    if (!is_connected)
        return;
    note_dropout(self, VFD_DROPOUT_NONE, time);
    g_clear_pointer(&self->device, vfd_device_info_unref);
    self->device = vfd_device_info_ref(status->device);
}

static void on_sent(VfdTraffic *self, const VfdSentReport *sent)
{
    if (sent->model != self->after.frame.model || sent->is_virtual != self->is_virtual)
        start_afresh(self, sent->model);
    self->is_virtual = sent->is_virtual;
    self->framing = sent->framing;
    self->has_reports = TRUE;
    /* The link tells of the reports that repaint a module before it tells of the module's return.
     */
    if (vfd_link_get_status(self->link)->state == VFD_LINK_CONNECTED)
        follow_connection(self, sent->time);
    note_dropout(self, VFD_DROPOUT_NONE, sent->time);
    char *words = vfd_explain_report(&self->after, &sent->report, VFD_LANGUAGE_USER);
    const VfdTrafficEntry *entry = append(
        self, (VfdTrafficEntry){.report = sent->report, .framing = sent->framing, .words = words},
        sent->time);
    vfd_display_state_decode(&self->after, &sent->report, (VfdInstant){entry->time});
}

/* What the virtual module was sent would pass for traffic to the real one that is now meant. */
static void on_status_changed(VfdTraffic *self)
{
    if (self->is_virtual && vfd_link_get_status(self->link)->state != VFD_LINK_VIRTUAL)
        start_afresh(self, vfd_link_get_model(self->link));
    follow_connection(self, vfd_link_now(self->link).monotonic);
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
    g_clear_pointer(&self->device, vfd_device_info_unref);
    g_free(self);
}

const GQueue *vfd_traffic_get_entries(const VfdTraffic *self)
{
    return &self->entries;
}

gboolean vfd_traffic_has_reports(const VfdTraffic *self)
{
    return self->has_reports;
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
        if (entry->report.length == 0) {
            g_string_append_printf(text, "# %" G_GINT64_FORMAT " ms later: %s\n",
                                   (entry->time - time) / G_TIME_SPAN_MILLISECOND,
                                   vfd_dropout_describe(entry->dropout, VFD_LANGUAGE_ENGLISH));
            continue;
        }
        g_autofree char *words = vfd_explain_report(&state, &entry->report, VFD_LANGUAGE_ENGLISH);
        vfd_recording_append_line(text, &entry->report, self->framing, time, entry->time, words);
        vfd_display_state_decode(&state, &entry->report, (VfdInstant){entry->time});
        time = entry->time;
    }

    return g_string_free(text, FALSE);
}
