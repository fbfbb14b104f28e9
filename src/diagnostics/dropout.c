#include "diagnostics/dropout.h"

#include <glib/gi18n.h>

VfdDropout vfd_dropout_find(const VfdDeviceInfo *device, const VfdLinkStatus *status)
{
    if (device == NULL)
        return status->state == VFD_LINK_VIRTUAL ? VFD_DROPOUT_NONE : VFD_DROPOUT_EXCHANGED;
    switch (status->state) {
    case VFD_LINK_CONNECTED:
        return vfd_device_info_equal(device, status->device) ? VFD_DROPOUT_NONE
                                                             : VFD_DROPOUT_EXCHANGED;
    case VFD_LINK_VIRTUAL:
        return VFD_DROPOUT_EXCHANGED;
    case VFD_LINK_WAITING:
        return VFD_DROPOUT_UNPLUGGED;
    case VFD_LINK_STALLED:
        return VFD_DROPOUT_STALLED;
    case VFD_LINK_IN_USE:
    case VFD_LINK_RELEASED:
        return VFD_DROPOUT_TAKEN;
    case VFD_LINK_CONNECTING:
    case VFD_LINK_NO_PERMISSION:
    case VFD_LINK_FAILED:
        break;
    }
    return VFD_DROPOUT_FAILED;
}

const char *vfd_dropout_describe(VfdDropout dropout, VfdLanguage language)
{
    static const char *const sentences[] = {
        [VFD_DROPOUT_NONE] = N_("The module is back."),
        [VFD_DROPOUT_UNPLUGGED] = N_("The module was unplugged."),
        [VFD_DROPOUT_STALLED] = N_("The module stopped taking data."),
        [VFD_DROPOUT_FAILED] = N_("The connection to the module was lost."),
        [VFD_DROPOUT_TAKEN] = N_("The module was given up for another program, or for sleep."),
        [VFD_DROPOUT_EXCHANGED] = N_("The module was plugged in anew, or another took its place."),
    };
    return vfd_translate(language, sentences[dropout]);
}
