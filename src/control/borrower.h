#pragma once

/* Turns to the holder whenever a link finds its module in use: to borrow it, or to have the holder
 * do something in our place. It asks again for as long as the module stays in use. For the main
 * thread only.
 *
 * The read-only property "problem" is the link's problem, except while the module is in use. It is
 * then NULL for the first second, since most holders are done by then, and after that says what to
 * do. "granted" passes the const VfdPeer * that has agreed. */

#include "control/peers.h"
#include "device/link.h"

#define VFD_TYPE_BORROWER (vfd_borrower_get_type())
G_DECLARE_FINAL_TYPE(VfdBorrower, vfd_borrower, VFD, BORROWER, GObject)

/* Keeps a reference to the link. An endless player only waits. `own_socket` may be NULL. */
VfdBorrower *vfd_borrower_new(VfdLink *link, VfdRole role, const char *own_socket);

/* Copies the request, and sends it to the holder once instead of borrowing. */
void vfd_borrower_set_request(VfdBorrower *self, const VfdRequest *request);

const char *vfd_borrower_get_problem(const VfdBorrower *self);
gboolean vfd_borrower_has_loan(const VfdBorrower *self);

/* Passes a request on to those that have lent the module, and waits for no answer. */
void vfd_borrower_tell_lenders(const VfdBorrower *self, const VfdRequest *request);

/* Ends the loans, and asks no more. The link must be closed first. */
void vfd_borrower_stop(VfdBorrower *self);
