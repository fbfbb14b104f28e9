#pragma once

/* Lets other programs use this program's module. The control answers on the control socket, lends
 * and borrows the module, and lets go of it while the computer sleeps. Emits "stop" when the player
 * of Keep on Display is told to end, and "reclaiming" just before it takes a lent module back. For
 * the main thread only. */

#include "control/borrower.h"
#include "control/overlay.h"
#include "lcdproc/server.h"

#define VFD_TYPE_CONTROL (vfd_control_get_type())
G_DECLARE_FINAL_TYPE(VfdControl, vfd_control, VFD, CONTROL, GObject)

/* Keeps a reference to the player, whose sources get the values of `vfdctl set`. */
VfdControl *vfd_control_new(VfdPlayer *player, VfdRole role);

/* Why there is no control socket, or NULL if there is one. All else works without it. */
const char *vfd_control_get_failure(const VfdControl *self);

/* The path of the control socket's entry, or NULL. */
const char *vfd_control_get_socket(const VfdControl *self);

/* The control owns all three. */
VfdPlayer *vfd_control_get_player(const VfdControl *self);
VfdBorrower *vfd_control_get_borrower(const VfdControl *self);
VfdOverlay *vfd_control_get_overlay(const VfdControl *self);

/* Ends the message and the overrides, here and in the programs that have lent the module. */
void vfd_control_resume(VfdControl *self);

/* The layout that the status names; NULL for none. */
void vfd_control_set_file(VfdControl *self, const char *path);

/* Whether this program is the player of Keep on Display, which alone may be told to stop. It must
 * have a file. */
void vfd_control_set_kept(VfdControl *self, gboolean is_kept);

/* The server that the status tells of. The control keeps a reference. */
void vfd_control_set_lcdproc(VfdControl *self, VfdLcdServer *server);

/* What sleep leaves on the module, in the place of the user's preference. */
void vfd_control_set_at_sleep(VfdControl *self, VfdAtQuit at_sleep);

/* Closes the link and the socket, and hands a borrowed module back. A borrowed module keeps its
 * picture, whatever `at_quit` says, since its lender is about to paint it. */
void vfd_control_close(VfdControl *self, VfdAtQuit at_quit);
