#pragma once

/* Turns text files, as people's editors save them, into UTF-8. Any thread may call. The returned
 * strings are the caller's, except for the names of encodings. */

#include <glib.h>

typedef struct {
    const char *name; /* for g_convert() */
    int unit_size;    /* bytes */
    gboolean is_big_endian;
} VfdEncoding;

/* Tells UTF-8, UTF-16 and UTF-32 apart by the first four bytes. Without a byte-order mark, the text
 * must begin with an ASCII character. */
VfdEncoding vfd_encoding_detect(const guint8 *data, gsize size);

/* The encoding that is assumed for text that is not Unicode: the locale's, or Windows-1252 where
 * the locale's is UTF-8. */
const char *vfd_legacy_encoding(void);

/* Converts from that encoding. A byte that it lacks becomes U+FFFD. */
char *vfd_text_from_legacy(const char *text, gsize size);

/* Drops a byte-order mark. `legacy_encoding`, unless it is NULL, is set to the encoding that had to
 * be assumed, or to NULL for Unicode. Binary data and damaged UTF-8 are refused. */
char *vfd_text_decode(GBytes *bytes, const char **legacy_encoding, GError **error);

/* For formats that are ASCII, where a damaged comment does no harm. */
char *vfd_text_decode_loosely(GBytes *bytes, GError **error);

/* Cuts the next line out of the text in place, whichever ending it has, and moves `rest` past it.
 * Returns NULL at the end. */
char *vfd_text_next_line(char **rest);
