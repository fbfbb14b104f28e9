#include "ui/device/recording-panel.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "display/explain.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

struct _VfdRecordingPanel {
    GtkBox parent_instance;
    VfdLink *link;
    VfdStepper *stepper;
    GtkStack *states;
    GtkLabel *name, *facts, *words, *hex;
};

G_DEFINE_FINAL_TYPE(VfdRecordingPanel, vfd_recording_panel, GTK_TYPE_BOX)

/* Explains the report only while paused, since that means replaying all the reports before it. */
static void describe_report(VfdRecordingPanel *self, const VfdRecording *recording)
{
    const int index = vfd_stepper_get_position(self->stepper) - 1;
    if (index < 0 || vfd_stepper_is_running(self->stepper)) {
        gtk_label_set_text(self->words, index < 0
                                            ? _("Run or step with the buttons under the glass.")
                                            : _("Replaying…"));
        gtk_label_set_text(self->hex, "");
        return;
    }
    const VfdReport *report = &vfd_recording_line(recording, index)->report;
    const VfdDisplayState before = vfd_recording_replay(recording, vfd_link_get_model(self->link),
                                                        index, vfd_link_now(self->link));
    g_autofree char *words = vfd_explain_report(&before, report, VFD_LANGUAGE_USER);
    g_autofree char *hex = vfd_report_to_hex(report, recording->framing);
    gtk_label_set_text(self->words, words);
    gtk_label_set_text(self->hex, hex);
}

static void update(VfdRecordingPanel *self)
{
    const VfdRecording *recording = vfd_stepper_get_recording(self->stepper);
    gtk_stack_set_visible_child_name(self->states, recording != NULL ? "open" : "empty");
    if (recording != NULL)
        describe_report(self, recording);
}

void vfd_recording_panel_open(VfdRecordingPanel *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdRecording) recording =
        vfd_recording_load(path, vfd_link_get_model(self->link), &error);
    if (recording != NULL &&
        !vfd_recording_check_model(recording, vfd_link_get_model(self->link), &error))
        vfd_fail_in_file(&error, path);
    if (error != NULL) {
        vfd_widget_show_error(self, _("Could not open the recording."), error);
        return;
    }
    const int count = vfd_recording_length(recording);
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *facts = g_strdup_printf(
        ngettext("%d report in %.1f s", "%d reports in %.1f s", count), count,
        (double)vfd_recording_line(recording, count - 1)->time / G_TIME_SPAN_SECOND);
    gtk_label_set_text(self->name, name);
    gtk_label_set_text(self->facts, facts);
    vfd_stepper_load_recording(self->stepper, g_steal_pointer(&recording));
    vfd_stepper_seek(self->stepper, count);
}

static void on_file_chosen(GObject *panel, GAsyncResult *result, gpointer unused)
{
    g_autofree char *path = vfd_choose_file_finish(result);
    if (path != NULL)
        vfd_recording_panel_open(VFD_RECORDING_PANEL(panel), path);
}

static void on_open(VfdRecordingPanel *self)
{
    const VfdFileQuestion question = {_("Open Recording"), .filter_name = _("Recordings"), "hex"};
    vfd_choose_file_async(self, &question, on_file_chosen, NULL);
}

static void vfd_recording_panel_class_init(VfdRecordingPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/recording-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdRecordingPanel, states);
    gtk_widget_class_bind_template_child(widget_class, VfdRecordingPanel, name);
    gtk_widget_class_bind_template_child(widget_class, VfdRecordingPanel, facts);
    gtk_widget_class_bind_template_child(widget_class, VfdRecordingPanel, words);
    gtk_widget_class_bind_template_child(widget_class, VfdRecordingPanel, hex);
    gtk_widget_class_bind_template_callback(widget_class, on_open);
}

static void vfd_recording_panel_init(VfdRecordingPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void vfd_recording_panel_bind(VfdRecordingPanel *self, VfdLink *link, VfdStepper *stepper)
{
    self->link = link;
    self->stepper = stepper;
    vfd_connect_swapped(stepper, "changed", update, self);
}
