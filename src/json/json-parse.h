#pragma once

/* Turns text into a Jansson tree, within limits. Any thread may call. */

#include <glib.h>
#include <jansson.h>

enum {
    VFD_JSON_MAX_DEPTH = 32,
    VFD_JSON_MAX_VALUES = 1000000,
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

/* Refuses text that is past either limit. It is quick, since nothing is built. */
gboolean vfd_json_check_limits(const char *text, GError **error);

/* Returns a new tree, or NULL with an error that names the line. If the text was not quite JSON,
 * `warning` gets new sentences that say what was forgiven. */
json_t *vfd_json_parse(const char *text, char **warning, GError **error);
