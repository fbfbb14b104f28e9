#pragma once

/* Bytes as hexadecimal text, and back. The caller frees what is returned. Any thread may call. */

#include <glib.h>

/* Formats the bytes as in "1b 40 02". */
char *vfd_hex_format(const guint8 *bytes, gsize size);

/* Takes "1b 40 02", "1B4002", "0x1b, 0x40, 0x2" and "1Bh 40h 02h"; "#" starts a comment.
 * The error quotes the first word that is none of these. */
GByteArray *vfd_hex_parse(const char *text, GError **error);
