#pragma once

/* Which layout is kept on display. Its player always plays default.vfd in the user's configuration
 * folder, which is a link to the layout, or a layout that the user has put there. The caller frees
 * the returned paths. Any thread may call. */

#include "transport/device-selector.h"

#define VFD_KEPT_UNIT "vfd-panel.service"

char *vfd_kept_get_link(void);
gboolean vfd_kept_is_link(const char *path);

gboolean vfd_kept_is_on(void);

/* The layout itself, or NULL if Keep on Display is off or only serves LCDproc's clients. */
char *vfd_kept_get_layout(void);

/* Where the player listens for LCDproc's clients, or NULL. */
char *vfd_kept_get_lcdproc(void);

/* The device that the player uses, unless its command line names another. */
VfdDeviceSelector vfd_kept_get_selector(void);

/* All that is kept. It owns its strings, and the caller clears it. */
typedef struct {
    char *layout;  /* or NULL */
    char *lcdproc; /* where clients are served, or NULL */
    VfdDeviceSelector selector;
} VfdKept;

VfdKept vfd_kept_load(void);
void vfd_kept_clear(VfdKept *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdKept, vfd_kept_clear)

/* Whether there is neither a layout to play nor a port to serve. */
gboolean vfd_kept_is_empty(const VfdKept *self);

/* Replaces a HID device's path by its USB ID, since after a restart the path may lead elsewhere.
 * Only that needs `devices`, an array of VfdDeviceInfo. The virtual module is refused. */
gboolean vfd_kept_settle_device(VfdKept *self, const GPtrArray *devices, GError **error);

/* A layout that lies in the link's place is renamed, and `moved_to` then gets its new path. */
gboolean vfd_kept_store(const VfdKept *kept, char **moved_to, GError **error);

gboolean vfd_kept_switch_off(GError **error);
