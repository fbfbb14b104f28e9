#include "json/json-read.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

gboolean vfd_json_failed(const VfdJsonObject *self)
{
    return *self->error != NULL;
}

void vfd_json_fail(const VfdJsonObject *self, const char *key, const char *format, ...)
{
    if (vfd_json_failed(self))
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autofree char *shown_key = vfd_excerpt(key != NULL ? key : "");
    g_autoptr(GString) place = g_string_new(shown_key);
    for (const VfdJsonObject *at = self; at->parent != NULL; at = at->parent) {
        g_autofree char *index = at->index >= 0 ? g_strdup_printf("[%d]", at->index) : g_strdup("");
        g_autofree char *step = g_strconcat(at->key, index, place->len > 0 ? "." : "", NULL);
        g_string_prepend(place, step);
    }
    vfd_fail(self->error, VFD_ERROR_INVALID_FILE, "%s%s%s", place->str, place->len > 0 ? ": " : "",
             cause);
}

static json_t *find(const VfdJsonObject *self, const char *key)
{
    if (self->object == NULL || vfd_json_failed(self))
        return NULL;
    return json_object_get(self->object, key);
}

static VfdJsonObject enter(VfdJsonObject self, json_t *node)
{
    if (json_is_object(node))
        self.object = node;
    else if (node != NULL)
        vfd_json_fail(&self, NULL, _("expected an object in { }"));
    return self;
}

VfdJsonObject vfd_json_root(json_t *node, GError **error)
{
    return enter((VfdJsonObject){.error = error}, node);
}

VfdJsonObject vfd_json_member(const VfdJsonObject *self, const char *key)
{
    return enter((VfdJsonObject){NULL, self, key, -1, self->error}, find(self, key));
}

static json_t *find_element(const VfdJsonObject *self, const char *key, int index)
{
    return json_array_get(find(self, key), index);
}

VfdJsonObject vfd_json_element(const VfdJsonObject *self, const char *key, int index)
{
    return enter((VfdJsonObject){NULL, self, key, index, self->error},
                 find_element(self, key, index));
}

gboolean vfd_json_has(const VfdJsonObject *self, const char *key)
{
    return find(self, key) != NULL;
}

void vfd_json_require(const VfdJsonObject *self, const char *key)
{
    if (!vfd_json_has(self, key))
        vfd_json_fail(self, NULL, _("“%s” is missing"), key);
}

void vfd_json_allow_if(const VfdJsonObject *self, VfdJsonKeyFunc is_allowed, gconstpointer data)
{
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (self->object, key, value) {
        if (!is_allowed(data, key))
            vfd_json_fail(self, key, _("there is no such setting"));
    }
}

static gboolean is_listed(gconstpointer keys, const char *key)
{
    return g_strv_contains(keys, key);
}

void vfd_json_allow_only(const VfdJsonObject *self, const char *const *keys)
{
    vfd_json_allow_if(self, is_listed, keys);
}

int vfd_json_int(const VfdJsonObject *self, const char *key, int min, int max, int fallback)
{
    json_t *node = find(self, key);
    if (node == NULL)
        return fallback;
    /* Some JSON writers make 4.0 of 4. */
    if (json_is_number(node)) {
        const double number = json_number_value(node);
        if (number >= min && number <= max && number == (int)number)
            return (int)number;
    }
    vfd_json_fail(self, key, _("expected a whole number from %d to %d"), min, max);
    return fallback;
}

double vfd_json_number(const VfdJsonObject *self, const char *key, int limit)
{
    json_t *node = find(self, key);
    if (node == NULL)
        return 0;
    if (json_is_number(node) && ABS(json_number_value(node)) <= limit)
        return json_number_value(node);
    vfd_json_fail(self, key, _("expected a number from %d to %d"), -limit, limit);
    return 0;
}

gboolean vfd_json_boolean(const VfdJsonObject *self, const char *key)
{
    json_t *node = find(self, key);
    if (json_is_boolean(node))
        return json_is_true(node);
    if (node != NULL)
        vfd_json_fail(self, key, _("expected true or false"));
    return FALSE;
}

const char *vfd_json_string(const VfdJsonObject *self, const char *key, int max_length,
                            const char *fallback)
{
    json_t *node = find(self, key);
    if (node == NULL)
        return fallback;
    if (!json_is_string(node))
        vfd_json_fail(self, key, _("expected text in quotes"));
    else if (g_utf8_strlen(json_string_value(node), -1) > max_length)
        vfd_json_fail(self, key, _("longer than the limit of %d characters"), max_length);
    return vfd_json_failed(self) ? fallback : json_string_value(node);
}

int vfd_json_choice(const VfdJsonObject *self, const char *key, const char *const *names)
{
    json_t *node = find(self, key);
    if (node == NULL)
        return 0;
    const int index = json_is_string(node) ? vfd_name_index(names, json_string_value(node)) : -1;
    if (index < 0) {
        g_autofree char *list = g_strjoinv("\", \"", (char **)names);
        vfd_json_fail(self, key, _("expected one of \"%s\""), list);
    }
    return MAX(index, 0);
}

int vfd_json_length(const VfdJsonObject *self, const char *key, int max)
{
    json_t *node = find(self, key);
    if (node == NULL)
        return 0;
    if (!json_is_array(node))
        vfd_json_fail(self, key, _("expected a list in [ ]"));
    else if (json_array_size(node) > (guint)max)
        vfd_json_fail(self, key, _("more than the limit of %d"), max);
    return vfd_json_failed(self) ? 0 : (int)json_array_size(node);
}

const char *vfd_json_string_element(const VfdJsonObject *self, const char *key, int index)
{
    json_t *node = find_element(self, key, index);
    if (json_is_string(node))
        return json_string_value(node);
    vfd_json_fail(&(VfdJsonObject){NULL, self, key, index, self->error}, NULL,
                  _("expected text in quotes"));
    return "";
}
