#pragma once

/* A module as the main thread sees it. Only closing blocks, and briefly.
 *
 * Signals, in the order in which one piece of news emits them:
 *   "sent"            a report has gone out, to the module or to a virtual one that was meant;
 *                     passes a const VfdSentReport *
 *   "model-changed"   show a frame for the new model
 *   "status-changed"  the status, the target or the list of devices
 *   "display-changed"  what the glass shows
 *   "idle"            all that was asked for has gone out
 * Any handler may close the link. */

#include <glib-object.h>

#include "device/preferences.h"
#include "device/worker.h"

#define VFD_TYPE_LINK (vfd_link_get_type())
G_DECLARE_FINAL_TYPE(VfdLink, vfd_link, VFD, LINK, GObject)

VfdLink *vfd_link_new(const VfdDeviceSelector *selector, VfdTimeSource now);

/* Leaves that on the module and releases it. Whatever is asked for later is ignored. */
void vfd_link_close(VfdLink *self, VfdAtQuit at_quit);

/* Adds the serial ports to the devices from now on, for the user to choose from. */
void vfd_link_list_ports(VfdLink *self);

/* Saves a waking for each frame where nobody watches: no more "sent", and "display-changed" and
 * "idle" only when the link has had to repaint by itself. */
void vfd_link_disable_progress(VfdLink *self);

/* Looks for devices and tries to connect at once, rather than within the next second. */
void vfd_link_rescan(VfdLink *self);

void vfd_link_set_selector(VfdLink *self, const VfdDeviceSelector *selector);

/* The user's own screen, turned round if the module is mounted upside down. */
void vfd_link_show(VfdLink *self, const VfdFrame *frame);
void vfd_link_set_upside_down(VfdLink *self, gboolean upside_down);
gboolean vfd_link_is_upside_down(const VfdLink *self);

/* From now on, sends only those parts of the screen, and leaves the rest of the module as it is. */
void vfd_link_limit_to_parts(VfdLink *self, const VfdFrameParts *parts);

/* These borrow the module for testing: the user's screen stays off it until it is given back. */
void vfd_link_show_test(VfdLink *self, const VfdFrame *frame);
void vfd_link_send(VfdLink *self, GArray *reports);
void vfd_link_end_test(VfdLink *self);
gboolean vfd_link_is_testing(const VfdLink *self);

gboolean vfd_link_is_idle(const VfdLink *self);
VfdInstant vfd_link_now(const VfdLink *self);

const VfdDeviceSelector *vfd_link_get_selector(const VfdLink *self);
const VfdLinkStatus *vfd_link_get_status(const VfdLink *self);
const VfdDisplayState *vfd_link_get_display_state(const VfdLink *self);
const VfdModel *vfd_link_get_model(const VfdLink *self);
const GPtrArray *vfd_link_get_devices(const VfdLink *self);
VfdLinkTotals vfd_link_get_totals(const VfdLink *self);
