#include "control/borrower.h"

#include <glib/gi18n.h>

#include "base/properties.h"
#include "base/timer.h"

#define QUIET_TIME G_TIME_SPAN_SECOND
#define FIRST_INTERVAL (20 * G_TIME_SPAN_MILLISECOND)

struct _VfdBorrower {
    GObject parent_instance;
    VfdLink *link;
    VfdRole role;
    char *own_socket;
    VfdRequest request;
    gboolean borrows, is_stopped;
    GPtrArray *lenders;         /* of VfdPeer */
    VfdDeviceSelector selector; /* for which they have lent */

    gint64 in_use_since; /* monotonic; 0 unless the module is in use */
    GSource *timer;
    gboolean is_asking;
    VfdPeer *asked; /* while a call is under way */
    char *problem;
};

G_DEFINE_FINAL_TYPE(VfdBorrower, vfd_borrower, G_TYPE_OBJECT)

enum {
    PROP_PROBLEM = 1
};

static void set_problem(VfdBorrower *self, const char *problem)
{
    if (g_strcmp0(problem, self->problem) == 0)
        return;
    g_free(self->problem);
    self->problem = g_strdup(problem);
    g_object_notify(G_OBJECT(self), "problem");
}

static gboolean is_wanted(const VfdBorrower *self)
{
    return self->in_use_since != 0 && !self->is_stopped;
}

/* The pauses grow with the wait, up to a second. `remark` may be NULL. */
static void ask_later(VfdBorrower *self, const char *remark)
{
    self->is_asking = FALSE;
    if (!is_wanted(self))
        return;
    const gint64 now = g_get_monotonic_time();
    const gint64 waited = now - self->in_use_since;
    const gint64 pause = waited < QUIET_TIME
                             ? MIN(MAX(waited / 2, FIRST_INTERVAL), QUIET_TIME - waited)
                             : G_TIME_SPAN_SECOND;
    g_source_set_ready_time(self->timer, now + pause);
    g_autofree char *problem =
        g_strjoin("; ", vfd_link_get_status(self->link)->problem, remark, NULL);
    if (waited >= QUIET_TIME)
        set_problem(self, problem);
}

static void on_answer(GObject *connection, GAsyncResult *result, gpointer data)
{
    g_autoptr(VfdBorrower) self = data;
    g_autoptr(VfdPeer) holder = g_steal_pointer(&self->asked);
    g_autoptr(GError) error = NULL;
    if (!vfd_peer_call_finish(holder, result, &error) || self->is_stopped) {
        ask_later(self, error != NULL ? error->message : NULL);
        return;
    }
    g_debug("%s has agreed to %s", holder->name, self->request.method);
    self->is_stopped = !self->borrows;
    g_signal_emit_by_name(self, "granted", holder);
    if (!self->borrows)
        return;
    g_ptr_array_add(self->lenders, g_steal_pointer(&holder));
    self->selector = *vfd_link_get_selector(self->link);
    vfd_link_look_again(self->link);
    if (self->in_use_since != 0)
        self->in_use_since = g_get_monotonic_time();
    ask_later(self, NULL);
}

static void on_found(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(VfdBorrower) self = data;
    g_autoptr(GPtrArray) peers = vfd_peers_find_finish(result);
    const char *fault = NULL;
    for (guint i = 0; i < peers->len && is_wanted(self); i++) {
        const VfdPeer *peer = peers->pdata[i];
        fault = fault != NULL ? fault : peer->fault;
        if (vfd_peer_holds(peer, vfd_link_get_status(self->link)->device->path)) {
            self->asked = g_ptr_array_steal_index(peers, i);
            vfd_peer_call_async(self->asked, &self->request, on_answer, g_object_ref(self));
            return;
        }
    }
    ask_later(self, fault != NULL ? fault : _("end that program to free it"));
}

static void ask(gpointer data)
{
    VfdBorrower *self = data;
    if (!is_wanted(self) || self->is_asking)
        return;
    self->is_asking = TRUE;
    vfd_peers_find_async(vfd_link_get_status(self->link)->device->path, self->own_socket, on_found,
                         g_object_ref(self));
}

/* A loan outlasts unplugging, so that the lender does not paint in between. */
static void on_status_changed(VfdBorrower *self)
{
    const VfdLinkStatus *status = vfd_link_get_status(self->link);
    if (!vfd_device_selector_equal(&self->selector, vfd_link_get_selector(self->link)))
        g_ptr_array_set_size(self->lenders, 0);
    if (status->state != VFD_LINK_IN_USE || self->role == VFD_ROLE_PLAYER) {
        self->in_use_since = 0;
        set_problem(self, status->problem);
    } else if (self->in_use_since == 0) {
        self->in_use_since = g_get_monotonic_time();
        set_problem(self, NULL);
        ask(self);
    }
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_string(value, VFD_BORROWER(object)->problem);
}

static void finalize(GObject *object)
{
    VfdBorrower *self = VFD_BORROWER(object);
    vfd_timer_free(self->timer);
    g_ptr_array_unref(self->lenders);
    vfd_request_clear(&self->request);
    g_free(self->own_socket);
    g_free(self->problem);
    g_object_unref(self->link);
    G_OBJECT_CLASS(vfd_borrower_parent_class)->finalize(object);
}

static void vfd_borrower_class_init(VfdBorrowerClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    G_OBJECT_CLASS(klass)->get_property = get_property;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), PROP_PROBLEM,
        g_param_spec_string("problem", NULL, NULL, NULL, VFD_PARAM_READABLE));
    g_signal_new("granted", VFD_TYPE_BORROWER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_POINTER);
}

static void vfd_borrower_init(VfdBorrower *self)
{
    self->lenders = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_peer_free);
    self->timer = vfd_timer_new(ask, self);
    self->borrows = TRUE;
}

VfdBorrower *vfd_borrower_new(VfdLink *link, VfdRole role, const char *own_socket)
{
    VfdBorrower *self = g_object_new(VFD_TYPE_BORROWER, NULL);
    self->link = g_object_ref(link);
    self->role = role;
    self->own_socket = g_strdup(own_socket);
    self->request =
        (VfdRequest){"Borrow", g_variant_ref_sink(g_variant_new("(s)", vfd_role_names[role]))};
    g_signal_connect_object(link, "status-changed", G_CALLBACK(on_status_changed), self,
                            G_CONNECT_SWAPPED);
    return self;
}

void vfd_borrower_set_request(VfdBorrower *self, const VfdRequest *request)
{
    vfd_request_clear(&self->request);
    self->request = (VfdRequest){request->method, g_variant_ref(request->arguments)};
    self->borrows = FALSE;
}

const char *vfd_borrower_get_problem(const VfdBorrower *self)
{
    return self->problem;
}

gboolean vfd_borrower_has_loan(const VfdBorrower *self)
{
    for (guint i = 0; i < self->lenders->len; i++) {
        if (!g_dbus_connection_is_closed(((const VfdPeer *)self->lenders->pdata[i])->connection))
            return TRUE;
    }
    return FALSE;
}

void vfd_borrower_tell_lenders(const VfdBorrower *self, const VfdRequest *request)
{
    for (guint i = 0; i < self->lenders->len; i++)
        vfd_peer_call_async(self->lenders->pdata[i], request, NULL, NULL);
}

void vfd_borrower_stop(VfdBorrower *self)
{
    self->is_stopped = TRUE;
    g_ptr_array_set_size(self->lenders, 0);
}
