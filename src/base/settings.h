#pragma once

/* What is remembered between runs: a key file in the user's configuration folder. The file is read
 * afresh for every call, and any thread may call. */

#include "base/file-watch.h"

/* Returns the file's path, which the caller frees. */
char *vfd_settings_get_path(void);

/* Returns a new watch of the file. For the main thread only. */
VfdFileWatch *vfd_settings_watch(GSourceOnceFunc on_changed, gpointer data);

/* Returns a new copy of the value, or NULL if there is none. */
char *vfd_settings_get(const char *group, const char *key);

/* Reads the settings, lets `change` edit them and writes them back. Other processes wait meanwhile,
 * so that none overwrites what another has changed. */
typedef void (*VfdSettingsChange)(GKeyFile *settings, gconstpointer data);
gboolean vfd_settings_change(VfdSettingsChange change, gconstpointer data, GError **error);

/* Sets a key from within a VfdSettingsChange. A NULL value removes the key. */
void vfd_settings_put(GKeyFile *settings, const char *group, const char *key, const char *value);

/* Changes a single key. */
gboolean vfd_settings_set(const char *group, const char *key, const char *value, GError **error);
