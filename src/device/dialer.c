#include "device/dialer.h"

#include <glib/gi18n.h>

#include "base/error.h"

static void set_status(VfdDialer *self, VfdLinkState state, VfdDevice *device, const char *problem)
{
    const VfdLinkStatus status = {state, device, (char *)problem};
    vfd_link_status_copy(&self->status, &status);
}

static void use_connection(VfdDialer *self, VfdConnection *connection)
{
    g_clear_pointer(&self->connection, vfd_connection_free);
    self->connection = connection;
    self->connection_is_new = TRUE;
}

static const VfdModel *present_model(const VfdDialer *self)
{
    return self->connection->module.held.model;
}

static void use_virtual(VfdDialer *self, const VfdModel *model)
{
    if (self->connection->device != NULL || present_model(self) != model)
        use_connection(self, vfd_connection_new_virtual(model));
}

static void forget_last_device(VfdDialer *self)
{
    g_clear_pointer(&self->last_device, vfd_device_unref);
    g_clear_pointer(&self->bystanders, g_ptr_array_unref);
}

void vfd_dialer_init(VfdDialer *self, const VfdTarget *target)
{
    *self = (VfdDialer){*target};
    use_connection(self, vfd_connection_new_virtual(vfd_target_model(target, NULL)));
}

void vfd_dialer_clear(VfdDialer *self)
{
    g_clear_pointer(&self->connection, vfd_connection_free);
    vfd_link_status_clear(&self->status);
    forget_last_device(self);
}

void vfd_dialer_set_target(VfdDialer *self, const VfdTarget *target)
{
    self->target = *target;
    forget_last_device(self);
}

static gboolean was_bystander(const VfdDialer *self, const VfdDevice *device)
{
    for (guint i = 0; i < self->bystanders->len; i++) {
        const VfdDevice *other = self->bystanders->pdata[i];
        if (other != self->last_device && vfd_device_equal(other, device))
            return TRUE;
    }
    return FALSE;
}

/* Modules have no serial number, and may return under another path. So once we have had one, it
 * is whichever has its ID and was not there beside it. A serial adapter's ID says nothing about
 * what is on it, so that goes by its name alone. */
static gboolean is_candidate(const VfdDialer *self, const VfdDevice *device)
{
    if (self->last_device == NULL || self->last_device->is_serial)
        return vfd_target_accepts(&self->target, device);
    VfdTarget anywhere = self->target;
    if (anywhere.kind == VFD_TARGET_PATH)
        anywhere = (VfdTarget){VFD_TARGET_USB_ID, self->last_device->usb, .model = anywhere.model};
    return vfd_target_accepts(&anywhere, device) && !was_bystander(self, device);
}

static void remember_device(VfdDialer *self, VfdDevice *device, GPtrArray *devices)
{
    forget_last_device(self);
    self->last_device = vfd_device_ref(device);
    self->bystanders = g_ptr_array_ref(devices);
}

static gboolean keep_connection(VfdDialer *self, GPtrArray *devices)
{
    for (guint i = 0; i < devices->len; i++) {
        VfdDevice *device = devices->pdata[i];
        if (vfd_device_equal(device, self->connection->device) && is_candidate(self, device) &&
            self->connection->flow_control == self->target.flow_control &&
            vfd_target_model(&self->target, device) == present_model(self)) {
            remember_device(self, device, devices);
            return TRUE;
        }
    }
    return FALSE;
}

static VfdLinkState state_for(const GError *error)
{
    switch (error->code) {
    case VFD_ERROR_NO_DEVICE:
        return VFD_LINK_WAITING;
    case VFD_ERROR_PERMISSION:
        return VFD_LINK_NO_PERMISSION;
    case VFD_ERROR_IN_USE:
        return VFD_LINK_IN_USE;
    default:
        return VFD_LINK_FAILED;
    }
}

static void go_without_device(VfdDialer *self, const GPtrArray *devices)
{
    /* An unplugged module's model stays, so that the canvas does not change under the user. */
    use_virtual(self, self->target.model != NULL ? self->target.model : present_model(self));
    g_autoptr(GError) why = NULL;
    if (self->last_device != NULL)
        set_status(self, VFD_LINK_WAITING, NULL, _("the module has been unplugged"));
    else if (self->target.kind == VFD_TARGET_AUTO || self->target.kind == VFD_TARGET_VIRTUAL)
        set_status(self, VFD_LINK_VIRTUAL, NULL, NULL);
    else if (vfd_target_find(&self->target, devices, &why) == NULL)
        set_status(self, state_for(why), NULL, why->message);
}

void vfd_dialer_reconcile(VfdDialer *self, GPtrArray *devices)
{
    if (keep_connection(self, devices))
        return;
    use_virtual(self, present_model(self)); /* closes first, or our own claim would be in the way */

    VfdDevice *refused = NULL;
    g_autoptr(GError) why = NULL;
    for (guint i = 0; i < devices->len; i++) {
        VfdDevice *device = devices->pdata[i];
        if (!is_candidate(self, device))
            continue;
        VfdConnection *connection =
            vfd_connection_open(device, vfd_target_model(&self->target, device),
                                self->target.flow_control, refused == NULL ? &why : NULL);
        if (connection != NULL) {
            use_connection(self, connection);
            remember_device(self, device, devices);
            set_status(self, VFD_LINK_CONNECTED, device, NULL);
            return;
        }
        refused = refused != NULL ? refused : device;
    }
    if (why == NULL) {
        go_without_device(self, devices);
        return;
    }
    use_virtual(self, vfd_target_model(&self->target, refused));
    set_status(self, state_for(why), refused, why->message);
}

void vfd_dialer_hang_up(VfdDialer *self, const GError *why)
{
    set_status(self, VFD_LINK_FAILED, self->connection->device, why->message);
    use_virtual(self, present_model(self));
}
