#pragma once

/* The locale and the translations. */

#include <glib.h>

/* Sets the locale and binds the translations. Both programs call it before they start a thread. */
void vfd_init_locale(void);

/* Words that can go either to the user or into a file are made in a given language. */
typedef enum {
    VFD_LANGUAGE_USER,
    VFD_LANGUAGE_ENGLISH, /* for files, which are the same in every locale */
} VfdLanguage;

/* As gettext() and ngettext(), in that language. Any thread may call. */
const char *vfd_translate(VfdLanguage language, const char *text) G_GNUC_FORMAT(2);
const char *vfd_translate_plural(VfdLanguage language, const char *singular, const char *plural,
                                 int count) G_GNUC_FORMAT(2) G_GNUC_FORMAT(3);
