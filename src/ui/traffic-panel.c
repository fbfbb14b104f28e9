#include "ui/traffic-panel.h"

#include <glib/gi18n.h>

#include "ui/file-chooser.h"
#include "ui/widgets.h"

enum {
    UPDATE_MILLISECONDS = 200,
    RATE_SAMPLES = 5,
    LINES_PER_ENTRY = 2,
};

typedef struct {
    gint64 time;
    VfdTotals totals;
} Sample;

struct _VfdTrafficPanel {
    GtkBox parent_instance;
    VfdLink *link;
    VfdTraffic *traffic;
    gint64 start;      /* monotonic; the log's times count from here */
    gint64 last_shown; /* an entry's number */
    char *frozen;      /* the recording of what shows, while paused */
    guint timer;       /* runs only while there is traffic to show or a rate to let fall */
    Sample samples[RATE_SAMPLES]; /* oldest first */

    GtkTextView *view;
    GtkTextBuffer *buffer;
    GtkTextTag *dim_tag, *hex_tag;
    GtkToggleButton *pause_log;
    GtkLabel *rates;
};

G_DEFINE_FINAL_TYPE(VfdTrafficPanel, vfd_traffic_panel, GTK_TYPE_BOX)

static void append_entry(VfdTrafficPanel *self, const VfdTrafficEntry *entry)
{
    g_autofree char *time =
        g_strdup_printf("%s%.3f  ", gtk_text_buffer_get_char_count(self->buffer) > 0 ? "\n" : "",
                        (double)(entry->time - self->start) / G_TIME_SPAN_SECOND);
    g_autofree char *hex = vfd_report_to_hex(&entry->report);
    GtkTextIter end;
    gtk_text_buffer_get_end_iter(self->buffer, &end);
    gtk_text_buffer_insert_with_tags(self->buffer, &end, time, -1, self->dim_tag, NULL);
    gtk_text_buffer_insert(self->buffer, &end, entry->words, -1);
    gtk_text_buffer_insert(self->buffer, &end, "\n", -1);
    gtk_text_buffer_insert_with_tags(self->buffer, &end, hex, -1, self->dim_tag, self->hex_tag,
                                     NULL);
    self->last_shown = entry->number;
}

static void keep_last_lines(VfdTrafficPanel *self, int count)
{
    GtkTextIter start;
    GtkTextIter cut;
    gtk_text_buffer_get_start_iter(self->buffer, &start);
    gtk_text_buffer_get_iter_at_line(self->buffer, &cut,
                                     MAX(gtk_text_buffer_get_line_count(self->buffer) - count, 0));
    gtk_text_buffer_delete(self->buffer, &start, &cut);
}

static void catch_up(VfdTrafficPanel *self)
{
    const GQueue *entries = vfd_traffic_get_entries(self->traffic);
    const GList *first_new = NULL;
    for (const GList *at = entries->tail;
         at != NULL && ((const VfdTrafficEntry *)at->data)->number > self->last_shown;
         at = at->prev)
        first_new = at;
    for (const GList *at = first_new; at != NULL; at = at->next)
        append_entry(self, at->data);
    keep_last_lines(self, (int)entries->length * LINES_PER_ENTRY);
    if (first_new != NULL)
        gtk_text_view_scroll_mark_onscreen(self->view,
                                           gtk_text_buffer_get_mark(self->buffer, "end"));
}

static Sample take_sample(const VfdTrafficPanel *self)
{
    return (Sample){g_get_monotonic_time(), vfd_link_get_totals(self->link)};
}

/* Returns whether anything was sent within the last second. */
static gboolean update_rates(VfdTrafficPanel *self)
{
    const Sample then = self->samples[0];
    const Sample now = take_sample(self);
    memmove(self->samples, self->samples + 1, (RATE_SAMPLES - 1) * sizeof(Sample));
    self->samples[RATE_SAMPLES - 1] = now;

    const double seconds = MAX((double)(now.time - then.time) / G_TIME_SPAN_SECOND, 1);
    g_autofree char *text =
        g_strdup_printf(_("%.0f reports/s, %.0f frames/s"),
                        (double)(now.totals.reports - then.totals.reports) / seconds,
                        (double)(now.totals.frames - then.totals.frames) / seconds);
    gtk_label_set_text(self->rates, text);
    return now.totals.reports != then.totals.reports;
}

static gboolean on_timer(gpointer data)
{
    VfdTrafficPanel *self = data;
    if (self->frozen == NULL)
        catch_up(self);
    if (!update_rates(self))
        self->timer = 0;
    return self->timer != 0;
}

static void wake(VfdTrafficPanel *self)
{
    if (self->timer != 0 || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    for (int i = 0; i < RATE_SAMPLES; i++)
        self->samples[i].time = g_get_monotonic_time();
    self->timer = g_timeout_add(UPDATE_MILLISECONDS, on_timer, self);
}

static void on_map(VfdTrafficPanel *self)
{
    for (int i = 0; i < RATE_SAMPLES; i++)
        self->samples[i] = take_sample(self);
    on_timer(self);
}

static void on_unmap(VfdTrafficPanel *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
}

static void on_pause_toggled(VfdTrafficPanel *self)
{
    catch_up(self);
    g_clear_pointer(&self->frozen, g_free);
    if (gtk_toggle_button_get_active(self->pause_log))
        self->frozen = vfd_traffic_to_recording(self->traffic);
}

static char *get_recording(const VfdTrafficPanel *self)
{
    return self->frozen != NULL ? g_strdup(self->frozen) : vfd_traffic_to_recording(self->traffic);
}

static void on_copy(VfdTrafficPanel *self)
{
    g_autofree char *text = get_recording(self);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text);
}

static void save(gpointer self, const char *path)
{
    g_autofree char *text = get_recording(self);
    vfd_widget_save_text(self, path, text);
}

static void on_save(VfdTrafficPanel *self)
{
    vfd_choose_file(
        self,
        &(VfdFileQuestion){_("Save Recording"), _("traffic.hex"), NULL, _("Recordings"), "hex"},
        save);
}

static void on_clear(VfdTrafficPanel *self)
{
    vfd_traffic_clear(self->traffic);
    on_pause_toggled(self);
}

static void finalize(GObject *object)
{
    g_free(VFD_TRAFFIC_PANEL(object)->frozen);
    G_OBJECT_CLASS(vfd_traffic_panel_parent_class)->finalize(object);
}

static void vfd_traffic_panel_class_init(VfdTrafficPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/traffic-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdTrafficPanel, view);
    gtk_widget_class_bind_template_child(widget_class, VfdTrafficPanel, buffer);
    gtk_widget_class_bind_template_child(widget_class, VfdTrafficPanel, dim_tag);
    gtk_widget_class_bind_template_child(widget_class, VfdTrafficPanel, hex_tag);
    gtk_widget_class_bind_template_child(widget_class, VfdTrafficPanel, pause_log);
    gtk_widget_class_bind_template_child(widget_class, VfdTrafficPanel, rates);
    gtk_widget_class_bind_template_callback(widget_class, on_map);
    gtk_widget_class_bind_template_callback(widget_class, on_unmap);
    gtk_widget_class_bind_template_callback(widget_class, on_pause_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_copy);
    gtk_widget_class_bind_template_callback(widget_class, on_save);
    gtk_widget_class_bind_template_callback(widget_class, on_clear);
}

static void vfd_traffic_panel_init(VfdTrafficPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkTextIter end;
    gtk_text_buffer_get_end_iter(self->buffer, &end);
    gtk_text_buffer_create_mark(self->buffer, "end", &end, FALSE);
}

void vfd_traffic_panel_bind(VfdTrafficPanel *self, VfdLink *link, VfdTraffic *traffic)
{
    const GList *first = vfd_traffic_get_entries(traffic)->head;
    self->link = link;
    self->traffic = traffic;
    self->start =
        first != NULL ? ((const VfdTrafficEntry *)first->data)->time : vfd_link_now(link).monotonic;
    vfd_follow(link, "sent", wake, self);
}
