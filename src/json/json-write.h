#pragma once

/* Puts typed values into a JSON object, which owns them. Any thread may call. */

#include <glib.h>
#include <jansson.h>

void vfd_json_put_string(json_t *json, const char *key, const char *value);
void vfd_json_put_int(json_t *json, const char *key, int value);

/* These two leave the key out if it has its usual value. */
void vfd_json_put_if_true(json_t *json, const char *key, gboolean value);
void vfd_json_put_unless(json_t *json, const char *key, double value, double usual);

/* Both give an empty container to its parent, and return it to be filled. */
json_t *vfd_json_put_container(json_t *json, const char *key, json_t *container);
json_t *vfd_json_append_object(json_t *array);
