#include "control/overlay.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/properties.h"
#include "base/text.h"
#include "base/timer.h"
#include "compose/conditions.h"
#include "compose/timeline.h"
#include "control/protocol.h"
#include "layout/layout-file.h"

struct _VfdOverlay {
    GObject parent_instance;
    VfdPlayer *player;
    VfdLink *link; /* the player's */
    VfdPartialFrame overrides;

    VfdLayout *message; /* or NULL */
    VfdFrameParts parts;
    VfdPlaylist playlist;
    VfdHolds *holds;
    gint64 start; /* monotonic */
    GSource *end_timer;
};

G_DEFINE_FINAL_TYPE(VfdOverlay, vfd_overlay, G_TYPE_OBJECT)

enum {
    PROP_IS_COVERING = 1
};

void vfd_overlay_end_message(VfdOverlay *self)
{
    if (self->message == NULL)
        return;
    vfd_player_set_provider(self->player, VFD_RANK_MESSAGE, (VfdProvider){0});
    g_clear_pointer(&self->message, vfd_layout_unref);
    g_source_set_ready_time(self->end_timer, -1);
    vfd_player_tick(self->player);
    g_object_notify(G_OBJECT(self), "is-covering");
    g_signal_emit_by_name(self, "message-ended");
}

static void on_time_up(gpointer self)
{
    vfd_overlay_end_message(self);
}

/* A message has a context of its own, since it moves while the player is stopped, and shows no
 * samples. */
static VfdFrame provide_message(gpointer data, VfdFrameRequest *request)
{
    VfdOverlay *self = data;
    VfdFrame frame = vfd_frame_request_ask_below(request);
    if (frame.model == NULL)
        frame = vfd_frame_blank(request->model);

    vfd_frame_request_update_values(request);
    VfdComposeContext context =
        vfd_compose_context_new(request->context.now, request->context.values);
    vfd_layout_update_holds(self->message, self->holds, &context);
    context.holds = self->holds;
    const VfdPartialFrame message = {
        vfd_timeline_compose(&self->playlist, self->message, request->model,
                             context.now.monotonic - self->start, &context),
        self->parts};
    vfd_frame_request_renew_after(
        request, MIN(context.clock_wait, MAX(context.motion_wait, VFD_SHORTEST_FRAME)));
    request->context.needs_sound |= context.needs_sound;

    frame.brightness = MAX(frame.brightness, 1); /* so that the message shows at night too */
    vfd_frame_cover(&frame, &request->parts, &message);
    frame.clock = message.frame.clock;
    return frame;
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
    self->message = layout;
    self->parts = parts;
    self->playlist = vfd_playlist_start(layout, 0, 0);
    vfd_holds_reset(self->holds);
    self->start = vfd_link_now(self->link).monotonic;
    g_source_set_ready_time(
        self->end_timer,
        milliseconds > 0 ? g_get_monotonic_time() + milliseconds * G_TIME_SPAN_MILLISECOND : -1);
    vfd_player_set_provider(self->player, VFD_RANK_MESSAGE,
                            (VfdProvider){provide_message, self, layout});
    vfd_player_tick(self->player);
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
    vfd_timer_free(self->end_timer);
    vfd_player_set_provider(self->player, VFD_RANK_MESSAGE, (VfdProvider){0});
    g_clear_pointer(&self->message, vfd_layout_unref);
    vfd_holds_free(self->holds);
    g_object_unref(self->player);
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
    self->end_timer = vfd_timer_new(on_time_up, self);
    self->holds = vfd_holds_new();
}

VfdOverlay *vfd_overlay_new(VfdPlayer *player)
{
    VfdOverlay *self = g_object_new(VFD_TYPE_OVERLAY, NULL);
    self->player = g_object_ref(player);
    self->link = vfd_player_get_link(player);
    self->overrides.frame = vfd_frame_blank(vfd_link_get_model(self->link));
    g_signal_connect_object(self->link, "notify::model", G_CALLBACK(vfd_overlay_resume), self,
                            G_CONNECT_SWAPPED);
    return self;
}
