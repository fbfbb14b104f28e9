#pragma once

/* Small helpers for names and messages. The caller frees the returned strings. Any thread may
 * call. */

#include <glib.h>

/* The place of `name` in the NULL-terminated `names`, ignoring ASCII case, or -1. */
int vfd_name_index(const char *const *names, const char *name);

/* A copy that is safe on a terminal: valid UTF-8, no control character but newline. */
char *vfd_printable(const char *text);

/* A one-line copy of foreign text, cut to a length that suits a message. */
char *vfd_excerpt(const char *text);

/* Whether the character only steers line breaks, joining, direction or style, and so has no shape.
 * The soft hyphen is one, since we never break a word. */
gboolean vfd_character_is_invisible(gunichar character);

/* Gives text that was pasted from a web page or a document ASCII's spaces and line breaks, and
 * drops its invisible characters. Changes the UTF-8 in place, and returns whether there was need.
 */
gboolean vfd_text_normalize_spaces(char *text);

/* Appends a sentence to others, and frees it. It may be NULL. */
void vfd_sentence_append(GString *text, char *sentence);

/* Appends to a comma-separated list. */
void vfd_list_append(GString *list, const char *item);

/* Lists the characters as in "U+00E4, U+0007", cut to a length that suits a message. */
char *vfd_list_code_points(const char *characters);

/* Frees the text in `slot`, and puts a copy of `text` there. Either text may be NULL. */
void vfd_replace_text(char **slot, const char *text);
