#pragma once

/* Turns colour into grey. */

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "raster/grey.h"

/* How lit each pixel of a colour picture is. Bright is lit and transparent is dark, except that
 * artwork on transparency is lit where it is opaque, unless it has light and dark detail of its
 * own. Returns a new picture, or an error if memory cannot hold one. Any thread may call. */
VfdGrey *vfd_pixbuf_to_grey(const GdkPixbuf *pixbuf, GError **error);
