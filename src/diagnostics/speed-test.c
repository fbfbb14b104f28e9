#include "diagnostics/speed-test.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "diagnostics/pattern.h"

#define DURATION (2 * G_TIME_SPAN_SECOND)

enum {
    MAX_FRAMES = 250 /* for the virtual module, which would otherwise flood the log */
};

struct _VfdSpeedTest {
    GObject parent_instance;
    VfdLink *link;
    VfdLinkStatus status; /* at the start */
    gboolean disturbed;
    int frames;
    gint64 end;           /* monotonic */
    VfdLinkTotals totals; /* the link's at the start, and finally the test's own */
};

G_DEFINE_FINAL_TYPE(VfdSpeedTest, vfd_speed_test, G_TYPE_OBJECT)

/* Alternates between two steps of a pattern that differ in every byte. */
static void show_next(VfdSpeedTest *self)
{
    const VfdModel *model = vfd_link_get_model(self->link);
    const VfdPattern *pattern =
        vfd_pattern_find(model->kind == VFD_DISPLAY_DOTS ? "checkerboard" : "characters");
    g_auto(VfdPatternStep) step = vfd_pattern_step(pattern, model, self->frames++ % 2);
    vfd_link_show_test(self->link, &step.frame);
}

static void on_idle(VfdSpeedTest *self)
{
    const VfdLinkTotals totals = vfd_link_get_totals(self->link);
    const gint64 now = vfd_link_now(self->link).monotonic;
    /* The first frame also puts the symbols out, so it does not count. */
    if (self->frames == 1) {
        self->totals = totals;
        self->end = now + DURATION;
    }
    self->disturbed |= !vfd_link_status_equal(&self->status, vfd_link_get_status(self->link));
    if (!self->disturbed && now < self->end && self->frames <= MAX_FRAMES) {
        show_next(self);
        return;
    }
    self->totals =
        (VfdLinkTotals){totals.reports - self->totals.reports, totals.frames - self->totals.frames,
                        totals.busy - self->totals.busy};
    g_signal_handlers_disconnect_by_data(self->link, self);
    g_signal_emit_by_name(self, "finished");
}

static void finalize(GObject *object)
{
    VfdSpeedTest *self = VFD_SPEED_TEST(object);
    vfd_link_status_clear(&self->status);
    g_object_unref(self->link);
    G_OBJECT_CLASS(vfd_speed_test_parent_class)->finalize(object);
}

static void vfd_speed_test_class_init(VfdSpeedTestClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("finished", VFD_TYPE_SPEED_TEST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void vfd_speed_test_init(VfdSpeedTest *self)
{
}

VfdSpeedTest *vfd_speed_test_start(VfdLink *link)
{
    VfdSpeedTest *self = g_object_new(VFD_TYPE_SPEED_TEST, NULL);
    self->link = g_object_ref(link);
    vfd_link_status_copy(&self->status, vfd_link_get_status(link));
    g_signal_connect_object(link, "idle", G_CALLBACK(on_idle), self, G_CONNECT_SWAPPED);
    show_next(self);
    return self;
}

char *vfd_speed_test_describe(const VfdSpeedTest *self, GError **error)
{
    if (self->disturbed || self->totals.reports == 0) {
        vfd_fail(error, VFD_ERROR_FAILED, _("the link changed during the speed test"));
        return NULL;
    }
    const double seconds = (double)MAX(self->totals.busy, 1) / G_TIME_SPAN_SECOND;
    const double reports = (double)self->totals.reports;
    g_autofree char *figures = g_strdup_printf(
        _("%.2f ms a report: %.0f reports or %.0f whole frames a second."),
        1000 * seconds / reports, reports / seconds, (double)self->totals.frames / seconds);
    if (self->status.state == VFD_LINK_CONNECTED)
        return g_steal_pointer(&figures);
    return g_strconcat(figures, " ", _("That is the virtual module, not a real one."), NULL);
}
