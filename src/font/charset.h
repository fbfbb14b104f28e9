#pragma once

/* The character sets of bitmap fonts, which X names by a registry and an encoding. Any thread
 * may call. */

#include <glib.h>

/* A new name for g_convert(), or NULL if the font's codes are Unicode's. They are taken to be so in
 * a character set that is unknown or the font's own, as that of icons is. Either argument may be
 * NULL. */
char *vfd_font_charset_find(const char *registry, const char *encoding);

/* The character's code in a font of that character set, or -1. A code that the set leaves
 * unassigned stands for the character of that number. */
gint64 vfd_font_charset_encode(const char *charset, gunichar character);
