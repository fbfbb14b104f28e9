#pragma once

/* Accented letters for the built-in fonts. For the main thread only. */

#include "font/font.h"

/* Lets a built-in font make the accented letters that it does not draw from a letter and a
 * combining mark that it does. Marks may rise `headroom` rows above the ascent. */
void vfd_font_compose_accents(VfdFont *font, int headroom);
