#pragma once

/* Turns animated GIFs into layouts, and back. The caller releases what is returned. Exporting
 * composes frames, so it is for the main thread only; any thread may call the rest. */

#include "formats/picture.h"
#include "layers/compose-context.h"
#include "layout/layout.h"

/* Returns an array of VfdPicture: the frames of an animated GIF, or any other picture alone. The
 * error names the file. */
GPtrArray *vfd_pictures_load(const char *path, VfdRect display, GError **error);

/* Leaves at most that many frames, evenly chosen, which together last as long as all did. The first
 * one's warning says so. */
void vfd_pictures_thin(GPtrArray *pictures, int max_count);

/* Returns a layout with a screen for each picture. */
VfdLayout *vfd_pictures_to_layout(const GPtrArray *pictures, const VfdPictureOptions *options,
                                  const VfdModel *model);

/* Returns one animated layer. Of more than VFD_MAX_ANIMATION_LENGTH pictures it takes evenly chosen
 * ones, at the same pace. */
VfdLayer *vfd_pictures_to_layer(const GPtrArray *pictures, const VfdPictureOptions *options);

/* Writes one round of the layout as a GIF, with the fields and conditions as the context has them.
 * The error names the file. */
gboolean vfd_export_animation(const VfdLayout *layout, const VfdModel *model,
                              VfdComposeContext context, gboolean invert, const char *path,
                              GError **error);
