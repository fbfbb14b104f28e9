#pragma once

#include <glib.h>

/* What is remembered between runs: a key file in the user's configuration folder. */

/* The value, or NULL if there is none. */
char *vfd_settings_get(const char *group, const char *key);

/* Writes at once; NULL removes the key. */
gboolean vfd_settings_set(const char *group, const char *key, const char *value, GError **error);
