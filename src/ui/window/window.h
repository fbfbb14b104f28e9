#pragma once

/* The main window. It owns its document, and its link to a module. */

#include <adwaita.h>

#include "ui/design/preview.h"

#define VFD_TYPE_WINDOW (vfd_window_get_type())
G_DECLARE_FINAL_TYPE(VfdWindow, vfd_window, VFD, WINDOW, AdwApplicationWindow)

/* A NULL `selector` is the one that was last chosen. Without a `path`, the window opens an example.
 */
VfdWindow *vfd_window_new(GtkApplication *application, const VfdDeviceSelector *selector,
                          const char *path);

/* The window owns all three. */
VfdDocument *vfd_window_get_document(const VfdWindow *self);
VfdPreview *vfd_window_get_preview(const VfdWindow *self);
VfdLink *vfd_window_get_link(const VfdWindow *self);

/* Opens or imports a dropped or pasted GdkTexture or GFile. Returns FALSE for anything else. */
gboolean vfd_window_take_value(VfdWindow *self, const GValue *value);

/* Opens a layout or a recording without asking about unsaved work. A file that cannot be opened
 * is reported in the window, and the open work stays. */
void vfd_window_open(VfdWindow *self, const char *path);

/* Shows the About dialog, whose troubleshooting page tells of this window's link. */
void vfd_window_show_about(VfdWindow *self);

/* The path of the layout that was last opened or saved, as a new string; NULL if there is none or
 * the file has gone. */
char *vfd_window_find_last_layout(void);

/* The device that was last chosen in a window. */
VfdDeviceSelector vfd_window_load_selector(void);
