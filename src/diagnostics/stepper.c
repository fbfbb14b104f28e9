#include "diagnostics/stepper.h"

#include <glib/gi18n.h>

#include "base/timer.h"

struct _VfdStepper {
    GObject parent_instance;
    VfdLink *link;
    GSource *timer;
    const VfdPattern *pattern;
    VfdRecording *recording;
    int count;
    int position;
    int shown; /* the position that the link was last given, or -1 */
    gboolean running;
    int loops;  /* still to go, this one included */
    gint64 due; /* monotonic: when the next step is */
};

G_DEFINE_FINAL_TYPE(VfdStepper, vfd_stepper, G_TYPE_OBJECT)

static guint changed_signal, shown_signal, finished_signal;

static void send_report(VfdStepper *self, const VfdReport *report)
{
    g_autoptr(GArray) reports = vfd_reports_new();
    g_array_append_vals(reports, report, 1);
    vfd_link_send(self->link, reports);
}

static void show_pattern(VfdStepper *self)
{
    g_auto(VfdPatternStep) step =
        vfd_pattern_step(self->pattern, vfd_link_get_model(self->link), self->position);
    vfd_link_show_test(self->link, &step.frame);
    if (step.command != NULL)
        send_report(self, step.command);
}

/* The next report goes out as recorded; any other step has to be painted. */
static void show_recording(VfdStepper *self)
{
    if (self->shown >= 0 && self->position == self->shown + 1) {
        send_report(self, &vfd_recording_line(self->recording, self->shown)->report);
        return;
    }
    const VfdInstant now = vfd_link_now(self->link);
    const VfdDisplayState wanted =
        vfd_recording_replay(self->recording, vfd_link_get_model(self->link), self->position, now);
    g_autoptr(GArray) reports =
        vfd_display_state_plan_copy(vfd_link_get_display_state(self->link), &wanted, now);
    vfd_link_send(self->link, reports);
}

static gboolean is_at_end(const VfdStepper *self)
{
    return self->position == self->count - 1;
}

/* How long the present step lasts. */
static gint64 get_duration(const VfdStepper *self)
{
    if (self->pattern != NULL)
        return self->pattern->milliseconds * G_TIME_SPAN_MILLISECOND;
    if (is_at_end(self))
        return 0;
    const gint64 previous =
        self->position > 0 ? vfd_recording_line(self->recording, self->position - 1)->time : 0;
    return vfd_recording_line(self->recording, self->position)->time - previous;
}

static void advance(VfdStepper *self, gint64 now)
{
    if (is_at_end(self) && self->loops > 1)
        self->loops--;
    self->position = (self->position + 1) % self->count;
    /* A recording catches up with its own timing, but each step of a pattern must show for its full
     * time. */
    const gint64 earliest = self->pattern != NULL ? now : now - G_TIME_SPAN_SECOND;
    self->due = MAX(self->due, earliest) + get_duration(self);
    g_signal_emit(self, changed_signal, 0);
}

static void show(VfdStepper *self)
{
    if (self->pattern != NULL)
        show_pattern(self);
    else
        show_recording(self);
    self->shown = self->position;
}

static void proceed(gpointer data)
{
    VfdStepper *self = data;
    if (self->count == 0 || !vfd_link_is_idle(self->link))
        return;
    const gint64 now = vfd_link_now(self->link).monotonic;
    if (self->shown != self->position) {
        show(self);
    } else if (!self->running) {
        g_signal_emit(self, shown_signal, 0);
    } else if (is_at_end(self) && self->loops == 1) {
        vfd_stepper_pause(self);
        g_signal_emit(self, finished_signal, 0);
    } else if (now < self->due) {
        g_source_set_ready_time(self->timer, g_get_monotonic_time() + self->due - now);
    } else {
        advance(self, now);
        show(self);
    }
}

static void changed(VfdStepper *self)
{
    g_signal_emit(self, changed_signal, 0);
    g_source_set_ready_time(self->timer, 0);
}

static void finalize(GObject *object)
{
    VfdStepper *self = VFD_STEPPER(object);
    vfd_timer_free(self->timer);
    g_clear_pointer(&self->recording, vfd_recording_free);
    g_object_unref(self->link);
    G_OBJECT_CLASS(vfd_stepper_parent_class)->finalize(object);
}

static void vfd_stepper_class_init(VfdStepperClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    changed_signal = g_signal_new("changed", VFD_TYPE_STEPPER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    shown_signal = g_signal_new("shown", VFD_TYPE_STEPPER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);
    finished_signal = g_signal_new("finished", VFD_TYPE_STEPPER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
}

static void vfd_stepper_init(VfdStepper *self)
{
    self->timer = vfd_timer_new(proceed, self);
}

VfdStepper *vfd_stepper_new(VfdLink *link)
{
    VfdStepper *self = g_object_new(VFD_TYPE_STEPPER, NULL);
    self->link = g_object_ref(link);
    g_signal_connect_object(link, "idle", G_CALLBACK(proceed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(link, "notify::model", G_CALLBACK(vfd_stepper_unload), self,
                            G_CONNECT_SWAPPED);
    return self;
}

static void load(VfdStepper *self, const VfdPattern *pattern, VfdRecording *recording, int count)
{
    g_clear_pointer(&self->recording, vfd_recording_free);
    self->pattern = pattern;
    self->recording = recording;
    self->count = count;
    self->position = 0;
    self->shown = recording != NULL ? 0 : -1;
    self->running = FALSE;
    changed(self);
}

void vfd_stepper_load_pattern(VfdStepper *self, const VfdPattern *pattern)
{
    load(self, pattern, NULL, pattern->count_steps(vfd_link_get_model(self->link)));
}

void vfd_stepper_load_recording(VfdStepper *self, VfdRecording *recording)
{
    load(self, NULL, recording, vfd_recording_length(recording) + 1);
}

void vfd_stepper_unload(VfdStepper *self)
{
    load(self, NULL, NULL, 0);
}

void vfd_stepper_run(VfdStepper *self, int loops)
{
    if (self->count == 0)
        return;
    if (is_at_end(self))
        self->position = 0;
    self->running = TRUE;
    self->loops = loops;
    self->due = vfd_link_now(self->link).monotonic + get_duration(self);
    changed(self);
}

void vfd_stepper_pause(VfdStepper *self)
{
    self->running = FALSE;
    changed(self);
}

void vfd_stepper_seek(VfdStepper *self, int position)
{
    if (self->count == 0)
        return;
    self->position = CLAMP(position, 0, self->count - 1);
    if (self->position == self->shown)
        self->shown = -1;
    vfd_stepper_pause(self);
}

gboolean vfd_stepper_is_running(const VfdStepper *self)
{
    return self->running;
}

const VfdPattern *vfd_stepper_get_pattern(const VfdStepper *self)
{
    return self->pattern;
}

const VfdRecording *vfd_stepper_get_recording(const VfdStepper *self)
{
    return self->recording;
}

int vfd_stepper_get_position(const VfdStepper *self)
{
    return self->position;
}

int vfd_stepper_get_count(const VfdStepper *self)
{
    return self->count;
}

char *vfd_stepper_describe(const VfdStepper *self)
{
    const VfdModel *model = vfd_link_get_model(self->link);
    if (self->pattern != NULL)
        return vfd_pattern_step(self->pattern, model, self->position).caption;
    if (self->recording == NULL)
        return NULL;
    if (self->position == 0)
        return g_strdup(_("Before the first report"));
    return g_strdup_printf(_("Report %d of %d"), self->position, self->count - 1);
}
