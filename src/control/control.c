#include "control/control.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "control/kept.h"
#include "control/lcdproc-status.h"
#include "control/server.h"
#include "control/sleep.h"

struct _VfdControl {
    GObject parent_instance;
    VfdLink *link;
    VfdSources *sources;
    VfdRole role;
    char *file;
    VfdServer *server; /* NULL if there is a failure instead, and once closed */
    char *failure;
    VfdBorrower *borrower;
    VfdOverlay *overlay;
    VfdLcdServer *lcdproc; /* or NULL */

    GDBusConnection *lent_to;         /* NULL unless the module is lent */
    GDBusMethodInvocation *loan_call; /* until the module is closed */
    VfdSleepWatch *sleep_watch;
    gboolean is_asleep, has_at_sleep;
    VfdAtQuit at_sleep;
};

G_DEFINE_FINAL_TYPE(VfdControl, vfd_control, G_TYPE_OBJECT)

static gboolean is_kept(const VfdControl *self)
{
    return self->role == VFD_ROLE_PLAYER && self->file != NULL && vfd_kept_is_link(self->file);
}

static void put_text(GVariantDict *status, const char *key, const char *text)
{
    if (text != NULL)
        g_variant_dict_insert_value(status, key,
                                    g_variant_new_take_string(g_utf8_make_valid(text, -1)));
}

static GVariant *list_values(const VfdControl *self)
{
    const VfdValues *values = vfd_sources_get_context(self->sources).values;
    g_autoptr(GPtrArray) names = vfd_values_list_script_names(values, TRUE);
    GVariantBuilder list = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a{ss}"));
    for (guint i = 0; i < names->len; i++)
        g_variant_builder_add(&list, "{ss}", names->pdata[i],
                              vfd_values_get(values, names->pdata[i])->text);
    return g_variant_builder_end(&list);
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
    if (!is_kept(self) || g_file_test(self->file, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK))
        put_text(&status, "file", file);
    g_variant_dict_insert(&status, "serial", "b", link->device != NULL && link->device->is_serial);
    g_variant_dict_insert(&status, "kept", "b", is_kept(self));
    g_variant_dict_insert(&status, "testing", "b", vfd_link_is_testing(self->link));
    g_variant_dict_insert(&status, "message", "b", vfd_overlay_has_message(self->overlay));
    g_variant_dict_insert_value(&status, "overrides", overrides);
    g_variant_dict_insert_value(&status, "values", list_values(self));
    if (self->lcdproc != NULL)
        vfd_lcd_status_put(&status, self->lcdproc);
    return g_variant_new("(@a{sv})", g_variant_dict_end(&status));
}

static gboolean set_values(VfdControl *self, GVariant *values, GError **error)
{
    GVariantIter iter;
    const char *name = NULL;
    const char *text = NULL;
    for (g_variant_iter_init(&iter, values); g_variant_iter_next(&iter, "{&s&s}", &name, &text);) {
        if (!vfd_sources_set_script_value(self->sources, name, text, error))
            return FALSE;
    }
    return TRUE;
}

/* What the lender showed goes on showing. */
static void on_granted(VfdControl *self, const VfdPeer *lender)
{
    const GVariantType *type = G_VARIANT_TYPE("a{ss}");
    g_autoptr(GVariant) values = g_variant_lookup_value(lender->status, "values", type);
    g_autoptr(GVariant) overrides = g_variant_lookup_value(lender->status, "overrides", type);
    if (values != NULL)
        set_values(self, values, NULL);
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

static void lend(VfdControl *self, GDBusMethodInvocation *call)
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
            on_status_changed(self); /* since the status will not change */
    } else if (self->lent_to == NULL) {
        vfd_link_reclaim(self->link);
    }
}

/* Those that have lent us the module keep the overrides too, for when they have it back. */
static void override(VfdControl *self, GVariant *arguments, GError **error)
{
    g_autoptr(GVariant) overrides = g_variant_get_child_value(arguments, 0);
    if (check_not_testing(self, error) && vfd_overlay_override(self->overlay, overrides, error))
        vfd_borrower_tell_lenders(self->borrower, &(VfdRequest){"Override", arguments});
}

void vfd_control_resume(VfdControl *self)
{
    vfd_overlay_resume(self->overlay);
    vfd_borrower_tell_lenders(self->borrower, &(VfdRequest){"Resume"});
}

static void carry_out(VfdControl *self, const char *method, GVariant *arguments, GError **error)
{
    if (g_str_equal(method, "Set")) {
        g_autoptr(GVariant) values = g_variant_get_child_value(arguments, 0);
        set_values(self, values, error);
    } else if (g_str_equal(method, "ShowMessage")) {
        if (check_not_testing(self, error))
            vfd_overlay_show_message(self->overlay, arguments, error);
    } else if (g_str_equal(method, "Override")) {
        override(self, arguments, error);
    } else if (g_str_equal(method, "Resume")) {
        vfd_control_resume(self);
    } else if (is_kept(self)) {
        g_signal_emit_by_name(self, "stop");
    } else {
        vfd_fail(error, VFD_ERROR_IN_USE, _("it is not the player of Keep on Display"));
    }
}

static void on_call(gpointer data, GDBusMethodInvocation *call)
{
    VfdControl *self = data;
    const char *method = g_dbus_method_invocation_get_method_name(call);
    if (g_str_equal(method, "GetStatus")) {
        g_dbus_method_invocation_return_value(call, make_status(self));
    } else if (g_str_equal(method, "Borrow")) {
        lend(self, call);
    } else {
        g_autoptr(GError) error = NULL;
        carry_out(self, method, g_dbus_method_invocation_get_parameters(call), &error);
        vfd_server_answer(call, error);
    }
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
    g_object_unref(self->sources);
    g_object_unref(self->link);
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

VfdControl *vfd_control_new(VfdLink *link, VfdSources *sources, VfdRole role)
{
    static const VfdServerHandlers handlers = {on_call, on_closed};
    VfdControl *self = g_object_new(VFD_TYPE_CONTROL, NULL);
    self->link = g_object_ref(link);
    self->sources = g_object_ref(sources);
    self->role = role;
    g_autoptr(GError) error = NULL;
    self->server =
        vfd_server_new(role == VFD_ROLE_WINDOW ? "vfd-panel" : "vfdctl", &handlers, self, &error);
    if (self->server == NULL)
        self->failure = g_strdup_printf(
            _("Other programs cannot reach this one, since it has no control socket: %s"),
            error->message);
    self->overlay = vfd_overlay_new(link);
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

void vfd_control_set_lcdproc(VfdControl *self, VfdLcdServer *server)
{
    g_set_object(&self->lcdproc, server);
}

void vfd_control_set_at_sleep(VfdControl *self, VfdAtQuit at_sleep)
{
    self->has_at_sleep = TRUE;
    self->at_sleep = at_sleep;
}
