#include "ui/device/check-panel.h"

#include <glib/gi18n.h>

#include "diagnostics/check.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

enum {
    NOT_STARTED = -1,
    FINISHED = VFD_PATTERN_COUNT,
};

struct _VfdCheckPanel {
    AdwBin parent_instance;
    VfdLink *link;
    VfdStepper *stepper;
    VfdGlassView *glass;
    VfdCheck check;
    VfdDeviceInfo *device; /* the one that was checked; NULL for the virtual module */
    int step;              /* a pattern's index, or one of the two above */

    GtkStack *stages;
    GtkLabel *progress, *question, *marks, *summary;
    GtkWidget *answer_yes, *answer_no;
    GtkEditable *notes;
};

G_DEFINE_FINAL_TYPE(VfdCheckPanel, vfd_check_panel, ADW_TYPE_BIN)

static void update_findings(VfdCheckPanel *self)
{
    g_autofree char *summary = vfd_check_summarize(&self->check, VFD_LANGUAGE_USER);
    g_autofree char *marks = vfd_check_count_marks(&self->check, VFD_LANGUAGE_USER);
    gtk_label_set_text(self->summary, summary);
    vfd_label_set_or_hide(self->marks, *marks != '\0' ? marks : NULL);
}

static gboolean is_asked(const VfdCheckPanel *self, int step)
{
    return vfd_patterns[step].count_steps(self->check.dead.model) > 0;
}

static int count_asked_before(const VfdCheckPanel *self, int step)
{
    int count = 0;
    for (int i = 0; i < step; i++)
        count += is_asked(self, i);
    return count;
}

static int neighbour(const VfdCheckPanel *self, int step, int direction)
{
    do
        step += direction;
    while (step > NOT_STARTED && step < FINISHED && !is_asked(self, step));
    return step;
}

static void ask(VfdCheckPanel *self)
{
    const VfdPattern *pattern = &vfd_patterns[self->step];
    g_autofree char *progress =
        g_strdup_printf(_("%d of %d: %s"), count_asked_before(self, self->step) + 1,
                        count_asked_before(self, FINISHED), _(pattern->label));
    gtk_label_set_text(self->progress, progress);
    gtk_label_set_text(self->question, _(pattern->question));
    vfd_stepper_load_pattern(self->stepper, pattern);
    vfd_stepper_run(self->stepper, VFD_FOR_EVER);
}

static void go_to(VfdCheckPanel *self, int step)
{
    self->step = step;
    const char *stage = step == FINISHED ? "result" : "question";
    gtk_stack_set_visible_child_name(self->stages, step == NOT_STARTED ? "start" : stage);
    update_findings(self);
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    vfd_glass_view_set_marks(self->glass, step != NOT_STARTED ? &self->check.dead : NULL);
    if (step == FINISHED)
        vfd_stepper_load_pattern(
            self->stepper, vfd_pattern_find(self->check.dead.model->kind == VFD_DISPLAY_SEGMENTS
                                                ? "segments"
                                                : "all-on")); /* for last marks */
    else if (step != NOT_STARTED)
        ask(self);
}

static void reset(VfdCheckPanel *self)
{
    self->check = (VfdCheck){.dead = vfd_frame_blank(vfd_link_get_model(self->link))};
    g_clear_pointer(&self->device, vfd_device_info_unref);
    gtk_editable_set_text(self->notes, "");
    go_to(self, NOT_STARTED);
}

static void on_start(VfdCheckPanel *self)
{
    go_to(self, neighbour(self, NOT_STARTED, 1));
    gtk_widget_grab_focus(self->answer_yes);
}

static void on_back(VfdCheckPanel *self)
{
    go_to(self, neighbour(self, self->step, -1));
}

static void on_answer(VfdCheckPanel *self, GtkWidget *button)
{
    const VfdLinkStatus *status = vfd_link_get_status(self->link);
    if (status->state == VFD_LINK_CONNECTED && self->device == NULL)
        self->device = vfd_device_info_ref(status->device);
    const VfdAnswer other = button == self->answer_no ? VFD_ANSWER_NO : VFD_ANSWER_NONE;
    self->check.answers[self->step] = button == self->answer_yes ? VFD_ANSWER_YES : other;
    go_to(self, neighbour(self, self->step, 1));
}

static void save_report(GObject *panel, GAsyncResult *result, gpointer unused)
{
    VfdCheckPanel *self = VFD_CHECK_PANEL(panel);
    g_autofree char *path = vfd_choose_file_finish(result);
    if (path == NULL)
        return;
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *report =
        vfd_check_report(&self->check, self->device, gtk_editable_get_text(self->notes), now);
    vfd_widget_save_text(self, path, report);
}

static void on_save(VfdCheckPanel *self)
{
    g_autofree char *name = g_strdup_printf(_("%s-check.txt"), self->check.dead.model->id);
    vfd_choose_file_async(self, &(VfdFileQuestion){_("Save Report"), name}, save_report, NULL);
}

static void on_map(VfdCheckPanel *self)
{
    go_to(self, self->step);
}

static void on_unmap(VfdCheckPanel *self)
{
    vfd_glass_view_set_marks(self->glass, NULL);
}

static void finalize(GObject *object)
{
    g_clear_pointer(&VFD_CHECK_PANEL(object)->device, vfd_device_info_unref);
    G_OBJECT_CLASS(vfd_check_panel_parent_class)->finalize(object);
}

static void vfd_check_panel_class_init(VfdCheckPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/check-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, stages);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, progress);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, question);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, marks);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, summary);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, answer_yes);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, answer_no);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, notes);
    gtk_widget_class_bind_template_callback(widget_class, on_start);
    gtk_widget_class_bind_template_callback(widget_class, on_back);
    gtk_widget_class_bind_template_callback(widget_class, on_answer);
    gtk_widget_class_bind_template_callback(widget_class, on_save);
    gtk_widget_class_bind_template_callback(widget_class, on_map);
    gtk_widget_class_bind_template_callback(widget_class, on_unmap);
    gtk_widget_class_bind_template_callback(widget_class, reset);
}

static void vfd_check_panel_init(VfdCheckPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void vfd_check_panel_bind(VfdCheckPanel *self, VfdLink *link, VfdStepper *stepper,
                          VfdGlassView *glass)
{
    self->link = link;
    self->stepper = stepper;
    self->glass = glass;
    vfd_connect_swapped(link, "notify::model", reset, self);
    vfd_connect_swapped(glass, "marked", update_findings, self);
    reset(self);
}
