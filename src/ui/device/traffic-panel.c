#include "ui/device/traffic-panel.h"

#include <glib/gi18n.h>

#include "ui/widgets/accessibility.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

enum {
    UPDATE_MILLISECONDS = 200,
    RATE_SAMPLES = 5,
};

typedef struct {
    gint64 time;
    VfdLinkTotals totals;
} Sample;

struct _VfdTrafficPanel {
    GtkBox parent_instance;
    VfdLink *link;
    VfdTraffic *traffic;
    gint64 last_shown; /* an entry's number */
    char *frozen;      /* the recording of what shows, while paused */
    guint timer;       /* runs only while there is traffic to show or a rate to let fall */
    gint64 woken;
    Sample samples[RATE_SAMPLES]; /* oldest first */

    GtkWidget *view, *save_log;
    GtkStringList *rows; /* each is the time, the words and the hex, on a line each */
    GtkToggleButton *pause_log;
    GtkLabel *rates;
};

G_DEFINE_FINAL_TYPE(VfdTrafficPanel, vfd_traffic_panel, GTK_TYPE_BOX)

static void on_setup(VfdTrafficPanel *self, GtkListItem *item)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 8, NULL);
    GtkWidget *time = vfd_paragraph_new(NULL, "time");
    gtk_label_set_wrap(GTK_LABEL(time), FALSE);
    gtk_grid_attach(grid, time, 0, 0, 1, 1);
    gtk_grid_attach(grid, vfd_paragraph_new(NULL, NULL), 1, 0, 1, 1);
    gtk_grid_attach(grid, vfd_paragraph_new(NULL, "hex"), 1, 1, 1, 1);
    gtk_list_item_set_child(item, GTK_WIDGET(grid));
    gtk_list_item_set_activatable(item, FALSE);
}

static void on_bind(VfdTrafficPanel *self, GtkListItem *item)
{
    g_auto(GStrv) parts =
        g_strsplit(gtk_string_object_get_string(gtk_list_item_get_item(item)), "\n", -1);
    GtkWidget *label = gtk_widget_get_first_child(gtk_list_item_get_child(item));
    for (int i = 0; label != NULL; label = gtk_widget_get_next_sibling(label))
        gtk_label_set_text(GTK_LABEL(label), parts[i++]);

    const gboolean is_report = *parts[2] != '\0';
    GtkWidget *grid = gtk_list_item_get_child(item);
    gtk_widget_set_visible(gtk_widget_get_last_child(grid), is_report);
    vfd_widget_set_css_class(grid, "warning", !is_report);
}

static GStrv take_new_rows(VfdTrafficPanel *self, const GQueue *entries)
{
    g_autoptr(GStrvBuilder) rows = g_strv_builder_new();
    for (const GList *at = entries->head; at != NULL; at = at->next) {
        const VfdTrafficEntry *entry = at->data;
        if (entry->number <= self->last_shown)
            continue;
        g_autofree char *hex = entry->report.length > 0
                                   ? vfd_report_to_hex(&entry->report, entry->framing)
                                   : g_strdup("");
        g_autofree char *row = g_strdup_printf(
            "%.3f\n%s\n%s", (double)entry->time / G_TIME_SPAN_SECOND, entry->words, hex);
        g_strv_builder_add(rows, row);
        self->last_shown = entry->number;
    }
    return g_strv_builder_end(rows);
}

static void catch_up(VfdTrafficPanel *self)
{
    const GQueue *entries = vfd_traffic_get_entries(self->traffic);
    g_auto(GStrv) fresh = take_new_rows(self, entries);
    const guint old = g_list_model_get_n_items(G_LIST_MODEL(self->rows));
    const guint kept = entries->length - g_strv_length(fresh);
    gtk_string_list_splice(self->rows, 0, old - kept, NULL);
    gtk_string_list_splice(self->rows, kept, 0, (const char *const *)fresh);
    gtk_widget_set_sensitive(self->save_log, vfd_traffic_has_reports(self->traffic));
    /* This scrolls even when nothing is new, since the list learns its rows' heights only as they
     * show. */
    if (entries->length > 0)
        gtk_widget_activate_action(self->view, "list.scroll-to-item", "u", entries->length - 1);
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
        g_strdup_printf(_("Reports: %.0f/s · Frames: %.0f/s"),
                        (double)(now.totals.reports - then.totals.reports) / seconds,
                        (double)(now.totals.frames - then.totals.frames) / seconds);
    const gboolean lacks_module = vfd_link_status_lacks_module(vfd_link_get_status(self->link));
    gtk_label_set_text(self->rates, lacks_module ? _("Nothing is being sent") : text);
    return now.totals.reports != then.totals.reports;
}

static gboolean on_timer(gpointer data)
{
    VfdTrafficPanel *self = data;
    if (self->frozen == NULL)
        catch_up(self);
    if (!update_rates(self) && g_get_monotonic_time() > self->woken + G_TIME_SPAN_SECOND)
        self->timer = 0;
    return self->timer != 0;
}

static void wake(VfdTrafficPanel *self)
{
    if (self->timer != 0 || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    for (int i = 0; i < RATE_SAMPLES; i++)
        self->samples[i].time = g_get_monotonic_time();
    self->woken = g_get_monotonic_time();
    self->timer = g_timeout_add(UPDATE_MILLISECONDS, on_timer, self);
}

static void on_map(VfdTrafficPanel *self)
{
    for (int i = 0; i < RATE_SAMPLES; i++)
        self->samples[i] = take_sample(self);
    update_rates(self);
    wake(self); /* the list can scroll to its end only once it has a size */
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

static void save(GObject *panel, GAsyncResult *result, gpointer recording)
{
    g_autofree char *text = recording;
    g_autofree char *path = vfd_choose_file_finish(result);
    if (path != NULL)
        vfd_widget_save_text(panel, path, text);
}

static void on_save(VfdTrafficPanel *self)
{
    const VfdFileQuestion question = {_("Save Recording"), _("traffic.hex"), NULL, _("Recordings"),
                                      "hex"};
    vfd_choose_file_async(self, &question, save, get_recording(self));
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
    gtk_widget_class_bind_template_child(widget_class, VfdTrafficPanel, rows);
    gtk_widget_class_bind_template_child(widget_class, VfdTrafficPanel, pause_log);
    gtk_widget_class_bind_template_child(widget_class, VfdTrafficPanel, save_log);
    gtk_widget_class_bind_template_child(widget_class, VfdTrafficPanel, rates);
    gtk_widget_class_bind_template_callback(widget_class, on_setup);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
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
    vfd_make_one_tab_stop(self->view);
}

void vfd_traffic_panel_bind(VfdTrafficPanel *self, VfdLink *link, VfdTraffic *traffic)
{
    self->link = link;
    self->traffic = traffic;
    gtk_widget_set_sensitive(self->save_log, vfd_traffic_has_reports(traffic));
    vfd_connect_swapped(link, "sent", wake, self);
    vfd_connect_swapped(link, "status-changed", wake, self);
}
