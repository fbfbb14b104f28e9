#include "control/overlay.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/properties.h"
#include "base/text.h"
#include "base/timer.h"
#include "compose/timeline.h"
#include "control/protocol.h"
#include "layout/layout-file.h"
#include "sources/sources.h"

struct _VfdOverlay {
    GObject parent_instance;
    VfdLink *link;
    VfdPartialFrame overrides;

    VfdLayout *message;  /* NULL if there is none, as are the next */
    VfdSources *sources; /* for the message's fields, which the screen may not use */
    VfdFrameParts parts;
    VfdPlaylist playlist;
    gint64 start, end; /* monotonic */
    GSource *timer;
};

G_DEFINE_FINAL_TYPE(VfdOverlay, vfd_overlay, G_TYPE_OBJECT)

enum {
    PROP_IS_COVERING = 1
};

void vfd_overlay_end_message(VfdOverlay *self)
{
    if (self->message == NULL)
        return;
    g_clear_pointer(&self->message, vfd_layout_unref);
    g_clear_object(&self->sources);
    g_source_set_ready_time(self->timer, -1);
    vfd_link_set_message(self->link, NULL);
    g_object_notify(G_OBJECT(self), "is-covering");
    g_signal_emit_by_name(self, "message-ended");
}

static void tick(gpointer data)
{
    VfdOverlay *self = data;
    const VfdInstant now = vfd_link_now(self->link);
    if (now.monotonic >= self->end) {
        vfd_overlay_end_message(self);
        return;
    }
    const gint64 due = MIN(vfd_sources_update(self->sources, now), self->end);
    VfdComposeContext context =
        vfd_compose_context_new(now, vfd_sources_get_context(self->sources).values);
    const VfdPartialFrame message = {vfd_timeline_compose(&self->playlist, self->message,
                                                          vfd_link_get_model(self->link),
                                                          now.monotonic - self->start, &context),
                                     self->parts};
    vfd_link_set_message(self->link, &message);
    const gint64 change = MIN(context.clock_wait, MAX(context.motion_wait, VFD_SHORTEST_FRAME));
    const gint64 wait = due != VFD_NEVER ? CLAMP(due - now.monotonic, 0, change) : change;
    vfd_sources_set_needs_sound(self->sources, context.needs_sound);
    g_source_set_ready_time(self->timer, wait != VFD_NEVER ? g_get_monotonic_time() + wait : -1);
}

static void on_values_changed(VfdOverlay *self)
{
    g_source_set_ready_time(self->timer, 0);
}

gboolean vfd_overlay_show_message(VfdOverlay *self, GVariant *arguments, GError **error)
{
    const char *text = NULL;
    g_autofree const char **names = NULL;
    guint milliseconds = 0;
    g_variant_get(arguments, "(&s^a&su)", &text, &names, &milliseconds);
    if (milliseconds > VFD_MAX_MESSAGE_SECONDS * 1000)
        return vfd_fail(error, VFD_ERROR_USAGE, _("a message lasts a day at most"));
    VfdFrameParts parts;
    g_autoptr(GBytes) file = g_bytes_new(text, strlen(text));
    VfdLayout *layout =
        vfd_parts_parse(&parts, names, error) ? vfd_layout_from_bytes(file, error) : NULL;
    if (layout == NULL)
        return FALSE;

    g_clear_pointer(&self->message, vfd_layout_unref);
    g_clear_object(&self->sources);
    self->message = layout;
    self->sources = vfd_sources_new(vfd_instant_now);
    vfd_sources_set_layout(self->sources, layout);
    g_signal_connect_swapped(self->sources, "changed", G_CALLBACK(on_values_changed), self);
    self->parts = parts;
    self->playlist = vfd_playlist_start(layout, 0, 0);
    self->start = vfd_link_now(self->link).monotonic;
    self->end = milliseconds > 0 ? self->start + milliseconds * G_TIME_SPAN_MILLISECOND : VFD_NEVER;
    tick(self);
    g_object_notify(G_OBJECT(self), "is-covering");
    return TRUE;
}

static gboolean put_override(VfdPartialFrame *overrides, const char *name, const char *value)
{
    const VfdModel *model = overrides->frame.model;
    guint64 percent = 0;
    if (g_str_equal(name, "brightness") &&
        g_ascii_string_to_unsigned(value, 10, 0, 100, &percent, NULL)) {
        overrides->frame.brightness = vfd_model_brightness_level(model, (int)percent);
        overrides->parts.brightness = TRUE;
        return TRUE;
    }
    const int address = vfd_model_find_symbol(model, name);
    const int level = vfd_name_index(vfd_level_names, value);
    if (address < 0 || level < 0)
        return FALSE;
    vfd_frame_set_symbol(&overrides->frame, address, level);
    overrides->parts.symbols[address] = TRUE;
    return TRUE;
}

gboolean vfd_overlay_override(VfdOverlay *self, GVariant *overrides, GError **error)
{
    VfdPartialFrame changed = self->overrides;
    GVariantIter iter;
    const char *name = NULL;
    const char *value = NULL;
    for (g_variant_iter_init(&iter, overrides);
         g_variant_iter_next(&iter, "{&s&s}", &name, &value);) {
        if (put_override(&changed, name, value))
            continue;
        g_autofree char *pair = g_strconcat(name, "=", value, NULL);
        g_autofree char *shown = vfd_excerpt(pair);
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("“%s” is neither a symbol of the %s with its level, nor a brightness"),
                        shown, changed.frame.model->name);
    }
    self->overrides = changed;
    vfd_link_set_overrides(self->link, &changed);
    g_object_notify(G_OBJECT(self), "is-covering");
    return TRUE;
}

void vfd_overlay_resume(VfdOverlay *self)
{
    self->overrides = (VfdPartialFrame){vfd_frame_blank(vfd_link_get_model(self->link))};
    vfd_link_set_overrides(self->link, &self->overrides);
    g_object_notify(G_OBJECT(self), "is-covering");
    vfd_overlay_end_message(self);
}

gboolean vfd_overlay_has_message(const VfdOverlay *self)
{
    return self->message != NULL;
}

GVariant *vfd_overlay_get_overrides(const VfdOverlay *self)
{
    g_auto(VfdRequest) request =
        vfd_request_overrides(&self->overrides.frame, &self->overrides.parts);
    return g_variant_get_child_value(request.arguments, 0);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const VfdOverlay *self = VFD_OVERLAY(object);
    g_autoptr(GVariant) overrides = vfd_overlay_get_overrides(self);
    g_value_set_boolean(value, self->message != NULL || g_variant_n_children(overrides) > 0);
}

static void finalize(GObject *object)
{
    VfdOverlay *self = VFD_OVERLAY(object);
    vfd_timer_free(self->timer);
    g_clear_pointer(&self->message, vfd_layout_unref);
    g_clear_object(&self->sources);
    g_object_unref(self->link);
    G_OBJECT_CLASS(vfd_overlay_parent_class)->finalize(object);
}

static void vfd_overlay_class_init(VfdOverlayClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    G_OBJECT_CLASS(klass)->get_property = get_property;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), PROP_IS_COVERING,
        g_param_spec_boolean("is-covering", NULL, NULL, FALSE, VFD_PARAM_READABLE));
    g_signal_new("message-ended", VFD_TYPE_OVERLAY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void vfd_overlay_init(VfdOverlay *self)
{
    self->timer = vfd_timer_new(tick, self);
}

VfdOverlay *vfd_overlay_new(VfdLink *link)
{
    VfdOverlay *self = g_object_new(VFD_TYPE_OVERLAY, NULL);
    self->link = g_object_ref(link);

    self->overrides.frame = vfd_frame_blank(vfd_link_get_model(link));
    g_signal_connect_object(link, "notify::model", G_CALLBACK(vfd_overlay_resume), self,
                            G_CONNECT_SWAPPED);
    return self;
}
