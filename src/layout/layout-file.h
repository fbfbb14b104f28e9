#pragma once

/* The .vfd format, which docs/layout-format.md describes. The caller releases the returned
 * layouts and bytes. Any thread may call. */

#include "layout/layout.h"

#define VFD_LAYOUT_FORMAT "vfd-panel-layout"

enum {
    VFD_LAYOUT_VERSION = 4,
    VFD_LAYOUT_MAX_MEGABYTES = 16,
};

VfdLayout *vfd_layout_from_bytes(GBytes *bytes, GError **error);

/* Refuses a layout that would be too large to open again. */
GBytes *vfd_layout_to_bytes(const VfdLayout *layout, GError **error);

/* Whether the file is named like a layout or begins like one. */
gboolean vfd_layout_detect(const char *path);

/* The errors of these two name the file. They treat font files as font-paths.h describes. */
VfdLayout *vfd_layout_load(const char *path, GError **error);
gboolean vfd_layout_save(const VfdLayout *layout, const char *path, GError **error);
