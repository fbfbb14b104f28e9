#pragma once

/* A regular expression that is compiled when it is first used, and then kept. Any thread may call.
 */

#include <glib.h>

/* Declare one as a static variable, and give only its source. It ignores case. */
typedef struct {
    const char *source;
    GRegex *compiled;
} VfdRegex;

/* Returns the whole match and then each group, as "" if it took no part. Returns NULL if the text
 * does not match or is not UTF-8. The caller frees the result. */
GStrv vfd_regex_match(VfdRegex *self, const char *text);

gboolean vfd_regex_matches(VfdRegex *self, const char *text);
