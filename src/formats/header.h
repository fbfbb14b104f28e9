#pragma once

/* What the first bytes of a picture tell, without a decoder. With glycin, gdk-pixbuf cannot be
 * stopped once it has begun, so a picture's size has to be known before. Any thread may call. */

#include <glib.h>

typedef struct {
    const char *format;   /* such as "WebP"; NULL if it is not recognised */
    const char *package;  /* the Debian package that has its loader */
    gint64 width, height; /* 0 where the header does not tell */
    gboolean is_animated;
    gboolean is_text;
} VfdPictureHeader;

VfdPictureHeader vfd_picture_read_header(GBytes *bytes);
