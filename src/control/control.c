#include "control/control.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "control/lcdproc-status.h"
#include "control/server.h"
#include "control/sleep.h"

struct _VfdControl {
    GObject parent_instance;
    VfdPlayer *player;
    VfdLink *link;       /* the player's */
    VfdSources *sources; /* the player's */
    VfdRole role;
    char *file;
    gboolean is_kept;
    VfdServer *server; /* NULL after a failure to listen, and after closing */
    char *failure;
    VfdBorrower *borrower;
    VfdOverlay *overlay;
    VfdLcdServer *lcdproc; /* or NULL */

    GDBusConnection *lent_to;         /* NULL unless the module is lent */
    GDBusMethodInvocation *loan_call; /* unanswered until the module is closed */
    VfdSleepWatch *sleep_watch;
    gboolean is_asleep, has_at_sleep;
    VfdAtQuit at_sleep;
};

G_DEFINE_FINAL_TYPE(VfdControl, vfd_control, G_TYPE_OBJECT)

static void put_text(GVariantDict *status, const char *key, const char *text)
{
    if (text != NULL)
        g_variant_dict_insert_value(status, key,
                                    g_variant_new_take_string(g_utf8_make_valid(text, -1)));
}

static GVariant *make_status(const VfdControl *self)
{
    const VfdLinkStatus *link = vfd_link_get_status(self->link);
    g_autofree char *file = self->file != NULL ? vfd_file_follow_links(self->file) : NULL;
    g_autoptr(GVariant) overrides = vfd_overlay_get_overrides(self->overlay);
    GVariantDict status = G_VARIANT_DICT_INIT(NULL);
    put_text(&status, "role", vfd_role_names[self->role]);
    put_text(&status, "state", vfd_link_state_names[link->state]);
    put_text(&status, "model", vfd_link_get_model(self->link)->id);
    put_text(&status, "device", link->device != NULL ? link->device->path : NULL);
    put_text(&status, "problem", link->problem);
    if (!self->is_kept || g_file_test(self->file, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK))
        put_text(&status, "file", file);
    g_variant_dict_insert(&status, "serial", "b", link->device != NULL && link->device->is_serial);
    g_variant_dict_insert(&status, "kept", "b", self->is_kept);
    g_variant_dict_insert(&status, "testing", "b", vfd_link_is_testing(self->link));
    g_variant_dict_insert(&status, "message", "b", vfd_overlay_has_message(self->overlay));
    g_variant_dict_insert_value(&status, "overrides", overrides);
    GVariant *values = NULL;
    GVariant *lifetimes = NULL;
    vfd_sources_list_script_values(self->sources, &values, &lifetimes);
    g_variant_dict_insert_value(&status, "values", values);
    g_variant_dict_insert_value(&status, "lifetimes", lifetimes);
    if (self->lcdproc != NULL)
        vfd_lcd_status_put(&status, self->lcdproc);
    return g_variant_new("(@a{sv})", g_variant_dict_end(&status));
}

/* The lender's values and overrides are taken over, so that they go on showing. */
static void on_granted(VfdControl *self, const VfdPeer *lender)
{
    g_autoptr(GVariant) values = vfd_peer_get_values(lender);
    g_autoptr(GVariant) lifetimes =
        g_variant_lookup_value(lender->status, "lifetimes", G_VARIANT_TYPE("a{su}"));
    g_autoptr(GVariant) overrides =
        g_variant_lookup_value(lender->status, "overrides", G_VARIANT_TYPE("a{ss}"));
    if (values != NULL)
        vfd_sources_set_script_values(self->sources, values, lifetimes, NULL);
    if (overrides != NULL)
        vfd_overlay_override(self->overlay, overrides, NULL);
}

static gboolean check_not_testing(const VfdControl *self, GError **error)
{
    return !vfd_link_is_testing(self->link) ||
           vfd_fail(error, VFD_ERROR_IN_USE, _("it is in the middle of a test; end that first"));
}

static gboolean check_loan(const VfdControl *self, const char *role, GError **error)
{
    const VfdLinkState state = vfd_link_get_status(self->link)->state;
    if (!check_not_testing(self, error))
        return FALSE;
    if (vfd_name_index(vfd_role_names, role) <= (int)self->role)
        return vfd_fail(error, VFD_ERROR_IN_USE, "%s",
                        self->role == VFD_ROLE_WINDOW
                            ? _("close that window, or choose another device in it")
                            : _("it keeps the module until it ends"));
    if (self->lent_to != NULL || (state != VFD_LINK_CONNECTED && state != VFD_LINK_CONNECTING))
        return vfd_fail(error, VFD_ERROR_IN_USE, _("it cannot reach the module itself just now"));
    return TRUE;
}

static void on_borrow(VfdControl *self, GDBusMethodInvocation *call)
{
    const char *role = NULL;
    g_autoptr(GError) error = NULL;
    g_variant_get(g_dbus_method_invocation_get_parameters(call), "(&s)", &role);
    if (!check_loan(self, role, &error)) {
        vfd_server_answer(call, error);
        return;
    }
    g_debug("lending the module to a %s", role);
    self->lent_to = g_dbus_method_invocation_get_connection(call);
    self->loan_call = call;
    vfd_link_release(self->link, VFD_AT_QUIT_SCREEN);
}

static void on_status_changed(VfdControl *self)
{
    if (vfd_link_get_status(self->link)->state != VFD_LINK_RELEASED)
        return;
    if (self->loan_call != NULL)
        vfd_server_answer(g_steal_pointer(&self->loan_call), NULL);
    if (self->is_asleep && self->sleep_watch != NULL)
        vfd_sleep_watch_allow(self->sleep_watch);
}

static void on_closed(gpointer data, GDBusConnection *connection)
{
    VfdControl *self = data;
    if (connection != self->lent_to)
        return;
    g_debug("taking the module back");
    self->lent_to = NULL;
    g_clear_object(&self->loan_call);
    g_signal_emit_by_name(self, "reclaiming");
    if (!self->is_asleep)
        vfd_link_reclaim(self->link);
}

static void on_sleep(gpointer data, gboolean is_going)
{
    VfdControl *self = data;
    self->is_asleep = is_going;
    if (is_going) {
        vfd_link_release(self->link,
                         self->has_at_sleep ? self->at_sleep : vfd_preferences_get_at_quit());
        if (self->lent_to != NULL)
            on_status_changed(self); /* a lent link is released already, so it emits nothing */
    } else if (self->lent_to == NULL) {
        vfd_link_reclaim(self->link);
    }
}

void vfd_control_resume(VfdControl *self)
{
    vfd_overlay_resume(self->overlay);
    vfd_borrower_tell_lenders(self->borrower, &(VfdRequest){"Resume"});
}

static void on_get_status(VfdControl *self, GDBusMethodInvocation *call)
{
    g_dbus_method_invocation_return_value(call, make_status(self));
}

static void on_set(VfdControl *self, GDBusMethodInvocation *call)
{
    g_autoptr(GVariant) values =
        g_variant_get_child_value(g_dbus_method_invocation_get_parameters(call), 0);
    g_autoptr(GError) error = NULL;
    vfd_sources_set_script_values(self->sources, values, NULL, &error);
    vfd_server_answer(call, error);
}

static GVariant *give_all_a_lifetime(GVariant *values, guint milliseconds)
{
    GVariantBuilder lifetimes = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a{su}"));
    GVariantIter iter;
    const char *name = NULL;
    for (g_variant_iter_init(&iter, values); g_variant_iter_next(&iter, "{&s&s}", &name, NULL);)
        g_variant_builder_add(&lifetimes, "{su}", name, milliseconds);
    return g_variant_ref_sink(g_variant_builder_end(&lifetimes));
}

static void on_set_for(VfdControl *self, GDBusMethodInvocation *call)
{
    g_autoptr(GVariant) values = NULL;
    guint milliseconds = 0;
    g_variant_get(g_dbus_method_invocation_get_parameters(call), "(@a{ss}u)", &values,
                  &milliseconds);
    g_autoptr(GVariant) lifetimes = give_all_a_lifetime(values, milliseconds);
    g_autoptr(GError) error = NULL;
    if (milliseconds * G_TIME_SPAN_MILLISECOND > VFD_MAX_LIFETIME_DAYS * G_TIME_SPAN_DAY)
        vfd_fail(&error, VFD_ERROR_USAGE, _("a value that lapses lasts %d days at most"),
                 VFD_MAX_LIFETIME_DAYS);
    else
        vfd_sources_set_script_values(self->sources, values, lifetimes, &error);
    vfd_server_answer(call, error);
}

static void on_show_message(VfdControl *self, GDBusMethodInvocation *call)
{
    g_autoptr(GError) error = NULL;
    if (check_not_testing(self, &error))
        vfd_overlay_show_message(self->overlay, g_dbus_method_invocation_get_parameters(call),
                                 &error);
    vfd_server_answer(call, error);
}

/* The lenders are told too, so that the overrides stay when they have the module back. */
static void on_override(VfdControl *self, GDBusMethodInvocation *call)
{
    GVariant *arguments = g_dbus_method_invocation_get_parameters(call);
    g_autoptr(GVariant) overrides = g_variant_get_child_value(arguments, 0);
    g_autoptr(GError) error = NULL;
    if (check_not_testing(self, &error) && vfd_overlay_override(self->overlay, overrides, &error))
        vfd_borrower_tell_lenders(self->borrower, &(VfdRequest){"Override", arguments});
    vfd_server_answer(call, error);
}

static void on_resume(VfdControl *self, GDBusMethodInvocation *call)
{
    vfd_control_resume(self);
    vfd_server_answer(call, NULL);
}

static void on_stop(VfdControl *self, GDBusMethodInvocation *call)
{
    g_autoptr(GError) error = NULL;
    if (self->is_kept)
        g_signal_emit_by_name(self, "stop");
    else
        vfd_fail(&error, VFD_ERROR_IN_USE, _("it is not the player of Keep on Display"));
    vfd_server_answer(call, error);
}

static void on_call(gpointer self, GDBusMethodInvocation *call)
{
    static const struct {
        const char *name;
        void (*handle)(VfdControl *self, GDBusMethodInvocation *call);
    } methods[] = {
        {"GetStatus", on_get_status}, {"Set", on_set},
        {"SetFor", on_set_for},       {"ShowMessage", on_show_message},
        {"Override", on_override},    {"Resume", on_resume},
        {"Borrow", on_borrow},        {"Stop", on_stop},
    };
    const char *name = g_dbus_method_invocation_get_method_name(call);
    for (gsize i = 0; i < G_N_ELEMENTS(methods); i++) {
        if (g_str_equal(methods[i].name, name)) {
            methods[i].handle(self, call);
            return;
        }
    }
    g_dbus_method_invocation_return_error(call, G_DBUS_ERROR, G_DBUS_ERROR_UNKNOWN_METHOD,
                                          "No such method: %s", name);
}

void vfd_control_close(VfdControl *self, VfdAtQuit at_quit)
{
    vfd_overlay_end_message(self->overlay);
    vfd_link_close(self->link,
                   vfd_borrower_has_loan(self->borrower) ? VFD_AT_QUIT_SCREEN : at_quit);
    vfd_borrower_stop(self->borrower);
    g_clear_object(&self->loan_call);
    g_clear_pointer(&self->server, vfd_server_free);
    g_clear_pointer(&self->sleep_watch, vfd_sleep_watch_free);
}

static void finalize(GObject *object)
{
    VfdControl *self = VFD_CONTROL(object);
    vfd_control_close(self, VFD_AT_QUIT_SCREEN);
    g_clear_object(&self->lcdproc);
    g_object_unref(self->overlay);
    g_object_unref(self->borrower);
    g_object_unref(self->player);
    g_free(self->file);
    g_free(self->failure);
    G_OBJECT_CLASS(vfd_control_parent_class)->finalize(object);
}

static void vfd_control_class_init(VfdControlClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("reclaiming", VFD_TYPE_CONTROL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    g_signal_new("stop", VFD_TYPE_CONTROL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void vfd_control_init(VfdControl *self)
{
}

VfdControl *vfd_control_new(VfdPlayer *player, VfdRole role)
{
    static const VfdServerHandlers handlers = {on_call, on_closed};
    VfdControl *self = g_object_new(VFD_TYPE_CONTROL, NULL);
    VfdLink *link = self->link = vfd_player_get_link(player);
    self->player = g_object_ref(player);
    self->sources = vfd_player_get_sources(player);
    self->role = role;
    g_autoptr(GError) error = NULL;
    self->server =
        vfd_server_new(role == VFD_ROLE_WINDOW ? "vfd-panel" : "vfdctl", &handlers, self, &error);
    if (self->server == NULL)
        self->failure = g_strdup_printf(
            _("Other programs cannot reach this one, since it has no control socket: %s"),
            error->message);
    self->overlay = vfd_overlay_new(player);
    self->borrower = vfd_borrower_new(link, role, vfd_control_get_socket(self));
    self->sleep_watch = vfd_sleep_watch_new(on_sleep, self);
    g_signal_connect_object(self->borrower, "granted", G_CALLBACK(on_granted), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(link, "status-changed", G_CALLBACK(on_status_changed), self,
                            G_CONNECT_SWAPPED);
    vfd_link_watch_plugging(link);
    return self;
}

const char *vfd_control_get_failure(const VfdControl *self)
{
    return self->failure;
}

const char *vfd_control_get_socket(const VfdControl *self)
{
    return self->server != NULL ? vfd_server_get_socket(self->server) : NULL;
}

VfdPlayer *vfd_control_get_player(const VfdControl *self)
{
    return self->player;
}

VfdBorrower *vfd_control_get_borrower(const VfdControl *self)
{
    return self->borrower;
}

VfdOverlay *vfd_control_get_overlay(const VfdControl *self)
{
    return self->overlay;
}

void vfd_control_set_file(VfdControl *self, const char *path)
{
    g_free(self->file);
    self->file = path != NULL ? g_canonicalize_filename(path, NULL) : NULL;
}

void vfd_control_set_kept(VfdControl *self, gboolean is_kept)
{
    self->is_kept = is_kept;
}

void vfd_control_set_lcdproc(VfdControl *self, VfdLcdServer *server)
{
    g_set_object(&self->lcdproc, server);
}

void vfd_control_set_at_sleep(VfdControl *self, VfdAtQuit at_sleep)
{
    self->has_at_sleep = TRUE;
    self->at_sleep = at_sleep;
}
