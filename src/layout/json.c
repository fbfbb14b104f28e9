#include "layout/json.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

/* Returns the closing quote, or NULL with the cause in `problem`. */
static const char *skip_string(const char *at, const char **problem)
{
    for (at++; *at != '"'; at++) {
        if (strncmp(at, "\\u0000", strlen("\\u0000")) == 0)
            *problem = _("text cannot hold the character U+0000");
        at += *at == '\\';
        if (*at == '\0' || *at == '\n')
            *problem = _("a string is not closed");
        if (*problem != NULL)
            return NULL;
    }
    return at;
}

/* json-glib recurses without a limit and forgives much that is not JSON: comments, single quotes
 * and several documents in a row. All of those could hide depth from a simple count. */
gboolean vfd_json_check_limits(const char *text, GError **error)
{
    int line = 1;
    int depth = 0;
    int values = 0;
    gboolean ended = FALSE;
    for (const char *at = text; *at != '\0'; at++) {
        const char *problem = NULL;
        line += *at == '\n';
        if (g_ascii_isspace(*at))
            continue;
        if (ended)
            problem = _("there is more after the end of the layout");
        else if (*at == '"')
            at = skip_string(at, &problem);
        else if (*at == '/' || *at == '#' || *at == '\'')
            problem = _("JSON has neither comments nor single quotes");
        else if (*at == '{' || *at == '[')
            depth++;
        else if (*at == '}' || *at == ']')
            ended = --depth <= 0;

        if (problem != NULL)
            return vfd_fail(error, VFD_ERROR_INVALID_FILE, _("line %d: %s"), line, problem);
        values += *at == ',' || *at == '{' || *at == '[';
        if (depth > VFD_JSON_MAX_DEPTH)
            return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                            _("line %d: nested deeper than the limit of %d levels"), line,
                            VFD_JSON_MAX_DEPTH);
        if (values > VFD_JSON_MAX_VALUES)
            return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                            _("line %d: more than the limit of %d values"), line,
                            VFD_JSON_MAX_VALUES);
    }
    if (depth > 0)
        return vfd_fail(error, VFD_ERROR_INVALID_FILE, _("line %d: the file ends too early"), line);
    return TRUE;
}

typedef struct {
    guint members[VFD_JSON_MAX_DEPTH + 1]; /* seen in each open object */
    int depth;
    GError *error;
} DuplicateWatch;

static void on_object_start(JsonParser *parser, DuplicateWatch *watch)
{
    watch->members[++watch->depth] = 0;
}

static void on_object_end(JsonParser *parser, JsonObject *object, DuplicateWatch *watch)
{
    watch->depth--;
}

/* The parser would silently keep the last of two equal keys. */
static void on_member(JsonParser *parser, JsonObject *object, const char *key,
                      DuplicateWatch *watch)
{
    if (++watch->members[watch->depth] > json_object_get_size(object) && watch->error == NULL) {
        g_autofree char *shown = vfd_excerpt(key);
        vfd_fail(&watch->error, VFD_ERROR_INVALID_FILE, _("line %u: “%s” is given twice"),
                 json_parser_get_current_line(parser), shown);
    }
}

static void on_syntax_error(JsonParser *parser, const GError *cause, DuplicateWatch *watch)
{
    const char *detail = strstr(cause->message, ": ");
    g_autofree char *shown = vfd_excerpt(detail != NULL ? detail + 2 : cause->message);
    if (watch->error == NULL)
        vfd_fail(&watch->error, VFD_ERROR_INVALID_FILE,
                 _("line %u, column %u: not valid JSON (%s)"), json_parser_get_current_line(parser),
                 json_parser_get_current_pos(parser), shown);
}

JsonNode *vfd_json_parse(const char *text, GError **error)
{
    if (!vfd_json_check_limits(text, error))
        return NULL;

    DuplicateWatch watch = {0};
    g_autoptr(JsonParser) parser = json_parser_new();
    g_signal_connect(parser, "object-start", G_CALLBACK(on_object_start), &watch);
    g_signal_connect(parser, "object-end", G_CALLBACK(on_object_end), &watch);
    g_signal_connect(parser, "object-member", G_CALLBACK(on_member), &watch);
    g_signal_connect(parser, "error", G_CALLBACK(on_syntax_error), &watch);
    const gboolean parsed = json_parser_load_from_data(parser, text, -1, NULL);
    if (watch.error != NULL) {
        g_propagate_error(error, watch.error);
        return NULL;
    }
    if (!parsed || json_parser_get_root(parser) == NULL) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("this is not valid JSON"));
        return NULL;
    }
    return json_node_ref(json_parser_get_root(parser));
}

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

static JsonNode *find(const VfdJsonObject *self, const char *key)
{
    if (self->object == NULL || vfd_json_failed(self))
        return NULL;
    return json_object_get_member(self->object, key);
}

static VfdJsonObject enter(VfdJsonObject self, JsonNode *node)
{
    if (node != NULL && JSON_NODE_HOLDS_OBJECT(node))
        self.object = json_node_get_object(node);
    else if (node != NULL)
        vfd_json_fail(&self, NULL, _("expected an object in { }"));
    return self;
}

VfdJsonObject vfd_json_root(JsonNode *node, GError **error)
{
    return enter((VfdJsonObject){.error = error}, node);
}

VfdJsonObject vfd_json_member(const VfdJsonObject *self, const char *key)
{
    return enter((VfdJsonObject){NULL, self, key, -1, self->error}, find(self, key));
}

static JsonNode *find_element(const VfdJsonObject *self, const char *key, int index)
{
    JsonNode *array = find(self, key);
    return array != NULL ? json_array_get_element(json_node_get_array(array), index) : NULL;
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

void vfd_json_allow_only(const VfdJsonObject *self, const char *const *keys,
                         const char *const *more_keys)
{
    if (self->object == NULL)
        return;
    g_autoptr(GList) members = json_object_get_members(self->object);
    for (const GList *member = members; member != NULL; member = member->next) {
        if (!g_strv_contains(keys, member->data) &&
            (more_keys == NULL || !g_strv_contains(more_keys, member->data)))
            vfd_json_fail(self, member->data, _("there is no such setting"));
    }
}

static gboolean holds(JsonNode *node, GType type)
{
    return JSON_NODE_HOLDS_VALUE(node) && json_node_get_value_type(node) == type;
}

int vfd_json_int(const VfdJsonObject *self, const char *key, int min, int max, int fallback)
{
    JsonNode *node = find(self, key);
    if (node == NULL)
        return fallback;
    /* Some JSON writers make 4.0 of 4. */
    if (holds(node, G_TYPE_INT64) || holds(node, G_TYPE_DOUBLE)) {
        const double number = json_node_get_double(node);
        if (number >= min && number <= max && number == (int)number)
            return (int)number;
    }
    vfd_json_fail(self, key, _("expected a whole number from %d to %d"), min, max);
    return fallback;
}

double vfd_json_number(const VfdJsonObject *self, const char *key, int limit)
{
    JsonNode *node = find(self, key);
    if (node == NULL)
        return 0;
    if ((holds(node, G_TYPE_INT64) || holds(node, G_TYPE_DOUBLE)) &&
        ABS(json_node_get_double(node)) <= limit)
        return json_node_get_double(node);
    vfd_json_fail(self, key, _("expected a number from %d to %d"), -limit, limit);
    return 0;
}

gboolean vfd_json_boolean(const VfdJsonObject *self, const char *key)
{
    JsonNode *node = find(self, key);
    if (node != NULL && holds(node, G_TYPE_BOOLEAN))
        return json_node_get_boolean(node);
    if (node != NULL)
        vfd_json_fail(self, key, _("expected true or false"));
    return FALSE;
}

const char *vfd_json_string(const VfdJsonObject *self, const char *key, int max_length,
                            const char *fallback)
{
    JsonNode *node = find(self, key);
    if (node == NULL)
        return fallback;
    /* An escaped lone surrogate gets past the check of the whole file. */
    if (!holds(node, G_TYPE_STRING) || !g_utf8_validate(json_node_get_string(node), -1, NULL))
        vfd_json_fail(self, key, _("expected text in quotes"));
    else if (g_utf8_strlen(json_node_get_string(node), -1) > max_length)
        vfd_json_fail(self, key, _("longer than the limit of %d characters"), max_length);
    return vfd_json_failed(self) ? fallback : json_node_get_string(node);
}

int vfd_json_choice(const VfdJsonObject *self, const char *key, const char *const *names)
{
    JsonNode *node = find(self, key);
    if (node == NULL)
        return 0;
    const int index =
        holds(node, G_TYPE_STRING) ? vfd_name_index(names, json_node_get_string(node)) : -1;
    if (index < 0) {
        g_autofree char *list = g_strjoinv("\", \"", (char **)names);
        vfd_json_fail(self, key, _("expected one of \"%s\""), list);
    }
    return MAX(index, 0);
}

int vfd_json_length(const VfdJsonObject *self, const char *key, int max)
{
    JsonNode *node = find(self, key);
    if (node == NULL)
        return 0;
    if (!JSON_NODE_HOLDS_ARRAY(node))
        vfd_json_fail(self, key, _("expected a list in [ ]"));
    else if (json_array_get_length(json_node_get_array(node)) > (guint)max)
        vfd_json_fail(self, key, _("more than the limit of %d"), max);
    return vfd_json_failed(self) ? 0 : (int)json_array_get_length(json_node_get_array(node));
}

const char *vfd_json_string_element(const VfdJsonObject *self, const char *key, int index)
{
    JsonNode *node = find_element(self, key, index);
    if (node != NULL && holds(node, G_TYPE_STRING))
        return json_node_get_string(node);
    vfd_json_fail(&(VfdJsonObject){NULL, self, key, index, self->error}, NULL,
                  _("expected text in quotes"));
    return "";
}
