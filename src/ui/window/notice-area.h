#pragma once

/* The bars at the top of the window, which show problems with their remedies: an error, the link's
 * problem, the layout's warning, and the offer of a draft after a crash. */

#include <adwaita.h>

#include "control/control.h"
#include "edit/document.h"

#define VFD_TYPE_NOTICE_AREA (vfd_notice_area_get_type())
G_DECLARE_FINAL_TYPE(VfdNoticeArea, vfd_notice_area, VFD, NOTICE_AREA, GtkBox)

/* Also adds "report", which shows its text as the error, and "permission-help" to `actions`. The
 * document and the link must outlive the area. */
void vfd_notice_area_bind(VfdNoticeArea *self, VfdDocument *document, VfdLink *link,
                          VfdControl *control, GActionMap *actions);

/* NULL hides the bar. */
void vfd_notice_area_set_error(VfdNoticeArea *self, const char *text);
