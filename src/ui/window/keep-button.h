#pragma once

/* The Keep on Display control. The service does the work on a thread, so that the window never
 * waits. */

#include <adwaita.h>

#include "control/control.h"
#include "edit/document.h"

#define VFD_TYPE_KEEP_BUTTON (vfd_keep_button_get_type())
G_DECLARE_FINAL_TYPE(VfdKeepButton, vfd_keep_button, VFD, KEEP_BUTTON, AdwBin)

/* Borrows both. */
void vfd_keep_button_bind(VfdKeepButton *self, VfdDocument *document, VfdLink *link,
                          VfdControl *control);
