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
    VfdDeviceInfo *device; /* the one that is checked; NULL for the virtual module */
    int step;              /* a pattern's index, or one of the two above */
    gboolean needs_module; /* from the start until the module has outlasted the last answer */

    GtkStack *stages;
    GtkLabel *progress, *question, *marks, *summary, *start_note;
    GtkWidget *start_check, *answer_yes, *answer_no, *go_back, *marking;
    GtkToggleButton *mark_dead, *mark_stuck_on, *mark_dim;
    GtkEditable *notes;
};

G_DEFINE_FINAL_TYPE(VfdCheckPanel, vfd_check_panel, ADW_TYPE_BIN)

static void update_findings(VfdCheckPanel *self)
{
    g_autofree char *summary = vfd_check_summarize(&self->check, VFD_LANGUAGE_USER);
    g_autofree char *marks = vfd_fault_map_summarize(&self->check.faults, VFD_LANGUAGE_USER);
    gtk_label_set_text(self->summary, summary);
    vfd_label_set_or_hide(self->marks, *marks != '\0' ? marks : NULL);
}

static gboolean is_asked(const VfdCheckPanel *self, int step)
{
    return vfd_patterns[step].count_steps(self->check.faults.model) > 0;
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

static gboolean is_asking(const VfdCheckPanel *self)
{
    return self->step != NOT_STARTED && self->step != FINISHED;
}

static void offer_marking(VfdCheckPanel *self)
{
    VfdFault fault = VFD_FAULT_DEAD;
    if (gtk_toggle_button_get_active(self->mark_stuck_on))
        fault = VFD_FAULT_STUCK_ON;
    else if (gtk_toggle_button_get_active(self->mark_dim))
        fault = VFD_FAULT_DIM;
    const gboolean is_offered =
        self->step != NOT_STARTED && gtk_widget_get_mapped(GTK_WIDGET(self));
    vfd_glass_view_set_marks(self->glass, is_offered ? &self->check.faults : NULL, fault);
}

static void ask(VfdCheckPanel *self)
{
    const VfdPattern *pattern = &vfd_patterns[self->step];
    g_autofree char *progress =
        g_strdup_printf(_("%d of %d: %s"), count_asked_before(self, self->step) + 1,
                        count_asked_before(self, FINISHED), _(pattern->label));
    gtk_label_set_text(self->progress, progress);
    gtk_label_set_text(self->question, _(pattern->question));
    gtk_toggle_button_set_active(vfd_check_suggest_fault(pattern) == VFD_FAULT_STUCK_ON
                                     ? self->mark_stuck_on
                                     : self->mark_dead,
                                 TRUE);
    vfd_stepper_load_pattern(self->stepper, pattern);
    vfd_stepper_run(self->stepper, VFD_FOR_EVER);
}

/* A pattern that stayed on the module without its question would burn in. */
static void show_layout(VfdCheckPanel *self)
{
    vfd_stepper_unload(self->stepper);
    vfd_link_end_test(self->link);
}

static void go_to(VfdCheckPanel *self, int step)
{
    const gboolean was_asking = is_asking(self);
    self->step = step;
    if (step != FINISHED)
        self->needs_module = step != NOT_STARTED;
    const char *stage = step == FINISHED ? "result" : "question";
    gtk_stack_set_visible_child_name(self->stages, step == NOT_STARTED ? "start" : stage);
    gtk_widget_set_visible(self->marking, step != NOT_STARTED);
    update_findings(self);
    offer_marking(self);
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    if (is_asking(self))
        ask(self);
    else if (was_asking)
        show_layout(self);
}

static VfdDropout find_dropout(const VfdCheckPanel *self)
{
    return vfd_link_get_model(self->link) != self->check.faults.model
               ? VFD_DROPOUT_EXCHANGED
               : vfd_dropout_find(self->device, vfd_link_get_status(self->link));
}

static void explain_start(VfdCheckPanel *self)
{
    const VfdLinkStatus *status = vfd_link_get_status(self->link);
    const gboolean can_start = !vfd_link_status_lacks_module(status);
    gtk_widget_set_sensitive(self->start_check, can_start);
    if (status->state == VFD_LINK_VIRTUAL)
        vfd_label_set_or_hide(self->start_note,
                              _("No module is connected, so only the virtual one is checked."));
    else
        vfd_label_set_or_hide(self->start_note,
                              can_start ? NULL
                                        : _("The check can start once the module is connected."));
}

static void stop(VfdCheckPanel *self, VfdDropout dropout)
{
    self->check.dropout = dropout;
    self->check.stopped_at = is_asking(self) ? self->step : neighbour(self, FINISHED, -1);
    self->needs_module = FALSE;
    go_to(self, FINISHED);
}

static void on_status_changed(VfdCheckPanel *self)
{
    const VfdDropout dropout = find_dropout(self);
    const gboolean has_just_stopped = self->step == FINISHED &&
                                      self->check.dropout == VFD_DROPOUT_FAILED &&
                                      dropout == VFD_DROPOUT_UNPLUGGED;
    if (self->needs_module && dropout != VFD_DROPOUT_NONE)
        stop(self, dropout);
    else if (has_just_stopped) /* a write fails before the unplugging is noticed */
        self->check.dropout = dropout;
    update_findings(self);
    explain_start(self);
    gtk_widget_set_sensitive(self->go_back, self->check.dropout == VFD_DROPOUT_NONE &&
                                                dropout == VFD_DROPOUT_NONE);
}

/* Only a write shows that the module was still there for the last answer. */
static void on_link_idle(VfdCheckPanel *self)
{
    if (self->step == FINISHED && vfd_link_is_idle(self->link))
        self->needs_module = FALSE;
}

static void reset(VfdCheckPanel *self)
{
    self->check = (VfdCheck){.faults.model = vfd_link_get_model(self->link)};
    gtk_editable_set_text(self->notes, "");
    go_to(self, NOT_STARTED);
}

static void on_start(VfdCheckPanel *self)
{
    /* Whoever has gone back to the start keeps the answers, if the module is the same. */
    if (find_dropout(self) != VFD_DROPOUT_NONE)
        reset(self);
    VfdDeviceInfo *device = vfd_link_get_status(self->link)->device;
    g_clear_pointer(&self->device, vfd_device_info_unref);
    self->device = device != NULL ? vfd_device_info_ref(device) : NULL;
    go_to(self, neighbour(self, NOT_STARTED, 1));
    on_status_changed(self);
    gtk_widget_grab_focus(self->answer_yes);
}

static void on_back(VfdCheckPanel *self)
{
    if (self->step != NOT_STARTED && self->check.dropout == VFD_DROPOUT_NONE)
        go_to(self, neighbour(self, self->step, -1));
}

/* A button that is pressed by a key acts a moment later, when the question may have gone. */
static void on_answer(VfdCheckPanel *self, GtkWidget *button)
{
    if (!is_asking(self))
        return;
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
    g_autofree char *name = g_strdup_printf(_("%s-check.txt"), self->check.faults.model->id);
    vfd_choose_file_async(self, &(VfdFileQuestion){_("Save Report"), name}, save_report, NULL);
}

static void on_map(VfdCheckPanel *self)
{
    go_to(self, self->step);
}

static void on_unmap(VfdCheckPanel *self)
{
    offer_marking(self);
    if (is_asking(self) && vfd_stepper_get_pattern(self->stepper) == &vfd_patterns[self->step])
        show_layout(self);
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
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, start_check);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, start_note);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, go_back);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, marking);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, mark_dead);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, mark_stuck_on);
    gtk_widget_class_bind_template_child(widget_class, VfdCheckPanel, mark_dim);
    gtk_widget_class_bind_template_callback(widget_class, offer_marking);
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
    vfd_connect_swapped(link, "status-changed", on_status_changed, self);
    vfd_connect_swapped(link, "idle", on_link_idle, self);
    vfd_connect_swapped(glass, "marked", update_findings, self);
    reset(self);
    explain_start(self);
}
