#pragma once

/* Layouts that were edited by hand may write numbers and strings as C does, which JSON forbids.
 * Such files have always opened, so they are rewritten for the parser. Any thread may call. */

/* Returns a new copy in which numbers such as 010, 0x10, .5 and 4., control characters in strings,
 * escapes such as \101 and \', and no-break spaces are spelt as JSON. Everything stays on its line.
 * `warning` gets new sentences that say where each was and how it is read, or NULL for none. */
char *vfd_json_make_strict(const char *text, char **warning);
