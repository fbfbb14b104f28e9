#include "device/link-status.h"

#include <glib/gi18n.h>

const char *vfd_link_state_label(VfdLinkState state, VfdLanguage language)
{
    static const char *const labels[] = {
        [VFD_LINK_VIRTUAL] = N_("Virtual"),        [VFD_LINK_WAITING] = N_("Waiting"),
        [VFD_LINK_CONNECTING] = N_("Connecting"),  [VFD_LINK_CONNECTED] = N_("Connected"),
        [VFD_LINK_STALLED] = N_("Not Responding"), [VFD_LINK_NO_PERMISSION] = N_("No Permission"),
        [VFD_LINK_IN_USE] = N_("In Use"),          [VFD_LINK_FAILED] = N_("Failed"),
        [VFD_LINK_RELEASED] = N_("Lent"),
    };
    return vfd_translate(language, labels[state]);
}

gboolean vfd_link_status_lacks_module(const VfdLinkStatus *status)
{
    return status->state != VFD_LINK_VIRTUAL && status->state != VFD_LINK_CONNECTED;
}

void vfd_link_status_copy(VfdLinkStatus *to, const VfdLinkStatus *from)
{
    VfdLinkStatus old = *to;
    to->state = from->state;
    to->device = from->device != NULL ? vfd_device_info_ref(from->device) : NULL;
    to->problem = g_strdup(from->problem);
    vfd_link_status_clear(&old);
}

gboolean vfd_link_status_equal(const VfdLinkStatus *a, const VfdLinkStatus *b)
{
    return a->state == b->state && vfd_device_info_equal(a->device, b->device) &&
           g_strcmp0(a->problem, b->problem) == 0;
}

void vfd_link_status_clear(VfdLinkStatus *status)
{
    g_clear_pointer(&status->device, vfd_device_info_unref);
    g_clear_pointer(&status->problem, g_free);
}
