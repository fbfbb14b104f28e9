#pragma once

/* Draws spectrum layers. The caller releases the returned bitmap. For the main thread only. */

#include "layers/compose-context.h"

VfdBitmap *vfd_spectrum_render(const VfdLayer *layer, VfdComposeContext *context);

/* Fills that many blank cells of a character module, row by row, with bars of glyphs or of
 * characters. */
void vfd_spectrum_fill_cells(const VfdLayer *layer, VfdComposeContext *context, VfdCell *cells,
                             int columns, int rows);

/* How many of its bands the layer has room for on the model, which may be NULL. */
int vfd_spectrum_count_bands(const VfdLayer *layer, const VfdModel *model);

/* Returns a sentence of the context's values on why there is no sound to show, or NULL. */
const char *vfd_spectrum_get_absence(const VfdComposeContext *context);
