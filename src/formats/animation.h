#pragma once

/* Animated GIFs to layouts and back. */

#include "compose/compose-context.h"
#include "formats/picture.h"
#include "layout/layout.h"

/* The frames of an animated GIF, or any other picture alone, as VfdPicture. For any thread. The
 * error names the file. */
GPtrArray *vfd_pictures_load(const char *path, VfdRect display, GError **error);

/* Leaves at most that many frames, evenly chosen, which together last as long as all did. The first
 * one's warning says so. */
void vfd_pictures_thin(GPtrArray *pictures, int max_count);

/* A screen for each. */
VfdLayout *vfd_pictures_to_layout(const GPtrArray *pictures, const VfdPictureOptions *options,
                                  const VfdModel *model);

/* One round of the layout, with the fields as they are at that moment. The error names the file. */
gboolean vfd_export_animation(const VfdLayout *layout, const VfdModel *model,
                              VfdComposeContext context, gboolean invert, const char *path,
                              GError **error);
