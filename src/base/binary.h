#pragma once

/* Safe reading of binary files. Whatever lies past the end reads as zero. Any thread may call. */

#include <glib.h>

/* Whether the characters of `text`, without its terminator, stand at that offset. */
gboolean vfd_bytes_match(GBytes *bytes, guint64 offset, const char *text);

/* An unsigned number of up to eight bytes, little-endian or big-endian. */
guint64 vfd_bytes_get_le(GBytes *bytes, guint64 offset, int size);
guint64 vfd_bytes_get_be(GBytes *bytes, guint64 offset, int size);

/* A new reference to the bytes, or to what they unpack to if they are gzipped. */
GBytes *vfd_bytes_gunzip(GBytes *bytes, int max_megabytes, GError **error);
