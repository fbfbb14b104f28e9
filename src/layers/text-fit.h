#pragma once

/* Fits text layers into the display's height. For the main thread only. */

#include "layers/text.h"

/* Whether none of the letters of a text layer lies above or below a display of that height. */
gboolean vfd_layer_fits_rows(const VfdLayer *layer, int height);

/* Moves a text layer whose letters are cut but could fit. Many fonts keep empty rows above their
 * letters, and their metrics must stay, since saved layouts are placed by them. With `may_tighten`
 * it also takes empty rows from between the lines, beyond what a layout file can hold. */
void vfd_layer_fit_rows(VfdLayer *layer, int height, gboolean may_tighten);
