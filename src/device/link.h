#pragma once

/* A module as the main thread sees it. The link owns the worker thread that talks to the hardware,
 * and a process has one link at a time. Call it from the main thread only. Nothing blocks but
 * vfd_link_close(), and what the getters return lasts until the main loop next runs.
 *
 * Properties:
 *   "model"        the const VfdModel * that frames must be for; read-only
 *   "state"        the status's VfdLinkState; read-only
 *   "problem"      the status's problem, or NULL; read-only
 *   "upside-down"  whether the module is mounted so, in which case the screen is turned round
 *
 * Signals, in the order in which one update from the worker emits them:
 *   "sent"             a report has gone to the module, or to a virtual one that was asked for;
 *                      passes a const VfdSentReport *
 *   "status-changed"   the status, the selector or the list of devices has changed
 *   "display-changed"  what the glass shows has changed
 *   "idle"             everything that was asked for has been sent
 * Any handler may close the link. */

#include <gio/gio.h>

#include "device/preferences.h"
#include "device/worker.h"

#define VFD_TYPE_LINK (vfd_link_get_type())
G_DECLARE_FINAL_TYPE(VfdLink, vfd_link, VFD, LINK, GObject)

/* Starts to look for the device that the selector means. */
VfdLink *vfd_link_new(const VfdDeviceSelector *selector, VfdTimeSource now);

/* Shows what `at_quit` asks for, then closes the device. Blocks for up to 1.5 s. Whatever is asked
 * of the link afterwards is ignored. */
void vfd_link_close(VfdLink *self, VfdAtQuit at_quit);

/* Adds the serial ports to the devices from now on, for the user to choose from. */
void vfd_link_list_ports(VfdLink *self);

/* Spares the main thread a wake-up for each frame where nobody watches. "sent" is no longer
 * emitted, and "display-changed" and "idle" only when the worker has repainted by itself. */
void vfd_link_disable_progress(VfdLink *self);

/* Looks for devices and tries to connect at once, rather than within the next second. */
void vfd_link_rescan(VfdLink *self);

/* The same, but it keeps to the module that it has had, and expects one in use to come free. */
void vfd_link_look_again(VfdLink *self);

/* Listens for devices that come and go, where the system tells, and then no longer polls. */
void vfd_link_watch_plugging(VfdLink *self);

/* Leaves what `at_quit` asks for, and closes the device until it is reclaimed. The state becomes
 * VFD_LINK_RELEASED, and meanwhile the screen goes to the virtual module. */
void vfd_link_release(VfdLink *self, VfdAtQuit at_quit);
void vfd_link_reclaim(VfdLink *self);

/* Closes the device unless the new selector means it too, and connects to the one that it means. */
void vfd_link_set_selector(VfdLink *self, const VfdDeviceSelector *selector);

/* Copies the frame as the user's screen, which the link keeps on the module from then on. */
void vfd_link_show(VfdLink *self, const VfdFrame *frame);

/* The overrides are copied, and cover the screen. */
void vfd_link_set_overrides(VfdLink *self, const VfdPartialFrame *overrides);

void vfd_link_set_upside_down(VfdLink *self, gboolean upside_down);

/* Whether the screen is in fact turned round, which a character module's cannot be. */
gboolean vfd_link_is_upside_down(const VfdLink *self);

/* From now on, sends only those parts of the screen, and leaves the rest of the module as it is. */
void vfd_link_limit_to_parts(VfdLink *self, const VfdFrameParts *parts);

/* Widens that limit by these parts. */
void vfd_link_include_parts(VfdLink *self, const VfdFrameParts *parts);

/* Showing a test frame or sending raw reports begins a test, and the user's screen stays off the
 * module until the test is ended. The link takes a reference to `reports`, a GArray of VfdReport.
 */
void vfd_link_show_test(VfdLink *self, const VfdFrame *frame);
void vfd_link_send(VfdLink *self, GArray *reports);
void vfd_link_end_test(VfdLink *self);
gboolean vfd_link_is_testing(const VfdLink *self);

/* Whether everything that was asked for has been sent. */
gboolean vfd_link_is_idle(const VfdLink *self);

/* The time, from the source that the link was given. */
VfdInstant vfd_link_now(const VfdLink *self);

const VfdDeviceSelector *vfd_link_get_selector(const VfdLink *self);
const VfdLinkStatus *vfd_link_get_status(const VfdLink *self);
const VfdDisplayState *vfd_link_get_display_state(const VfdLink *self);
const VfdModel *vfd_link_get_model(const VfdLink *self);
VfdLinkTotals vfd_link_get_totals(const VfdLink *self);

/* What is plugged in, as an array of VfdDeviceInfo, and as a list model of VfdDeviceItem that lasts
 * as long as the link. */
const GPtrArray *vfd_link_get_devices(const VfdLink *self);
GListModel *vfd_link_get_device_items(const VfdLink *self);
