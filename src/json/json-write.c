#include "json/json-write.h"

/* Jansson would drop a string that is not UTF-8, such as an odd file's name. */
void vfd_json_put_string(json_t *json, const char *key, const char *value)
{
    g_autofree char *valid = g_utf8_make_valid(value, -1);
    json_object_set_new(json, key, json_string(valid));
}

void vfd_json_put_int(json_t *json, const char *key, int value)
{
    json_object_set_new(json, key, json_integer(value));
}

void vfd_json_put_if_true(json_t *json, const char *key, gboolean value)
{
    if (value)
        json_object_set_new(json, key, json_true());
}

void vfd_json_put_unless(json_t *json, const char *key, double value, double usual)
{
    if (value != usual && value == (int)value)
        vfd_json_put_int(json, key, (int)value);
    else if (value != usual)
        json_object_set_new(json, key, json_real(value));
}

json_t *vfd_json_put_container(json_t *json, const char *key, json_t *container)
{
    json_object_set_new(json, key, container);
    return container;
}

json_t *vfd_json_append_object(json_t *array)
{
    json_t *object = json_object();
    json_array_append_new(array, object);
    return object;
}
