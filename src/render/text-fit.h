#pragma once

/* Many fonts keep empty rows above their letters, which push those off the display. The fonts' own
 * metrics must stay, since saved layouts are placed by them, so a new text is moved instead. */

#include "layout/layer.h"

/* Whether none of the letters of a text layer lies above or below a display of that height. */
gboolean vfd_layer_fits_rows(const VfdLayer *layer, int height);

/* Moves a text layer whose letters are cut but could fit. With `may_tighten` it also takes empty
 * rows from between the lines, beyond the spacing that a layout file can hold. */
void vfd_layer_fit_rows(VfdLayer *layer, int height, gboolean may_tighten);
