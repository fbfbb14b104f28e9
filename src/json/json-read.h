#pragma once

/* Reads typed values from parsed JSON, with errors that give their place, as in
 * "screens[0].layers[2].x". Strings belong to the parsed tree. Any thread may call. */

#include <glib.h>
#include <jansson.h>

/* An object being read. The first error sticks and later reads return their fallback, so that a
 * reader checks once, at the end. */
typedef struct VfdJsonObject VfdJsonObject;
struct VfdJsonObject {
    json_t *object; /* NULL if the node was something else */
    const VfdJsonObject *parent;
    const char *key; /* under which the parent holds it */
    int index;       /* in the array under that key, or -1 */
    GError **error;  /* never NULL */
};

VfdJsonObject vfd_json_root(json_t *node, GError **error);
VfdJsonObject vfd_json_member(const VfdJsonObject *self, const char *key);
VfdJsonObject vfd_json_element(const VfdJsonObject *self, const char *key, int index);

gboolean vfd_json_failed(const VfdJsonObject *self);

/* `key` may be NULL for the object itself. */
void vfd_json_fail(const VfdJsonObject *self, const char *key, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

gboolean vfd_json_has(const VfdJsonObject *self, const char *key);
void vfd_json_require(const VfdJsonObject *self, const char *key);

/* Both refuse other keys: saving would drop them, and they are usually typing errors. */
typedef gboolean (*VfdJsonKeyFunc)(gconstpointer data, const char *key);
void vfd_json_allow_if(const VfdJsonObject *self, VfdJsonKeyFunc is_allowed, gconstpointer data);
void vfd_json_allow_only(const VfdJsonObject *self, const char *const *keys);

int vfd_json_int(const VfdJsonObject *self, const char *key, int min, int max, int fallback);
double vfd_json_number(const VfdJsonObject *self, const char *key, int limit); /* 0 if absent */
gboolean vfd_json_boolean(const VfdJsonObject *self, const char *key);
const char *vfd_json_string(const VfdJsonObject *self, const char *key, int max_length,
                            const char *fallback);

/* The value's place in the NULL-terminated `names`; 0 if the key is absent. */
int vfd_json_choice(const VfdJsonObject *self, const char *key, const char *const *names);

/* The array's length; 0 if the key is absent. */
int vfd_json_length(const VfdJsonObject *self, const char *key, int max);
const char *vfd_json_string_element(const VfdJsonObject *self, const char *key, int index);
