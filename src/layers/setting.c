#include "layers/setting.h"

#include "fields/fields.h"
#include "font/layout-font.h"
#include "json/json-write.h"

enum {
    MAX_QUOTED_NAME = 200 /* characters of a wrong field name that an error still explains */
};

#define MEMBER(type, values, setting) G_STRUCT_MEMBER(type, values, (setting)->offset)
#define ADDRESS(values, setting) ((char *)G_STRUCT_MEMBER_P(values, (setting)->offset))

int vfd_setting_get(const VfdSetting *self, gconstpointer values)
{
    return MEMBER(int, values, self);
}

void vfd_setting_set(const VfdSetting *self, gpointer values, int value)
{
    MEMBER(int, values, self) =
        self->type == VFD_SETTING_INT ? CLAMP(value, self->minimum, self->maximum) : value;
}

const VfdSetting *vfd_setting_table_find(const VfdSetting *table, const char *key)
{
    for (const VfdSetting *setting = table; setting->type != VFD_SETTING_END; setting++) {
        if (g_strcmp0(setting->key, key) == 0)
            return setting;
    }
    return NULL;
}

void vfd_setting_table_init(const VfdSetting *table, gpointer values)
{
    for (const VfdSetting *setting = table; setting->type != VFD_SETTING_END; setting++) {
        if (setting->type == VFD_SETTING_INT)
            MEMBER(int, values, setting) = setting->usual;
        else if (setting->type == VFD_SETTING_STRING)
            MEMBER(char *, values, setting) = g_strdup(setting->usual_string);
    }
}

void vfd_setting_table_clear(const VfdSetting *table, gpointer values)
{
    for (const VfdSetting *setting = table; setting->type != VFD_SETTING_END; setting++) {
        if (setting->type == VFD_SETTING_STRING)
            g_clear_pointer(&MEMBER(char *, values, setting), g_free);
        else if (setting->type == VFD_SETTING_LAYOUT_FONT)
            g_clear_pointer(&MEMBER(VfdLayoutFont *, values, setting), vfd_layout_font_unref);
    }
}

void vfd_setting_table_copy_strings(const VfdSetting *table, gpointer values)
{
    for (const VfdSetting *setting = table; setting->type != VFD_SETTING_END; setting++) {
        if (setting->type == VFD_SETTING_STRING)
            MEMBER(char *, values, setting) = g_strdup(MEMBER(char *, values, setting));
        else if (setting->type == VFD_SETTING_LAYOUT_FONT &&
                 MEMBER(VfdLayoutFont *, values, setting) != NULL)
            vfd_layout_font_ref(MEMBER(VfdLayoutFont *, values, setting));
    }
}

static gboolean is_equal(const VfdSetting *setting, gconstpointer a, gconstpointer b)
{
    switch (setting->type) {
    case VFD_SETTING_BOOLEAN:
    case VFD_SETTING_INT:
    case VFD_SETTING_CHOICE:
        return vfd_setting_get(setting, a) == vfd_setting_get(setting, b);
    case VFD_SETTING_NUMBER:
        return MEMBER(double, a, setting) == MEMBER(double, b, setting);
    case VFD_SETTING_FIELD:
        return g_str_equal(ADDRESS(a, setting), ADDRESS(b, setting));
    case VFD_SETTING_STRING:
        return g_str_equal(MEMBER(char *, a, setting), MEMBER(char *, b, setting));
    case VFD_SETTING_LAYOUT_FONT:
    case VFD_SETTING_END:
        break;
    }
    return TRUE;
}

gboolean vfd_setting_table_equal(const VfdSetting *table, gconstpointer a, gconstpointer b)
{
    for (const VfdSetting *setting = table; setting->type != VFD_SETTING_END; setting++) {
        if (!is_equal(setting, a, b))
            return FALSE;
    }
    return TRUE;
}

char *vfd_field_name_read(const VfdJsonObject *json, const char *key)
{
    g_autoptr(GError) error = NULL;
    char *name = vfd_field_name_parse(vfd_json_string(json, key, MAX_QUOTED_NAME, ""), &error);
    if (name == NULL)
        vfd_json_fail(json, key, "%s", error->message);
    return name != NULL ? name : g_strdup("");
}

static void read_setting(const VfdSetting *setting, gpointer values, const VfdJsonObject *json)
{
    const char *key = setting->key;
    switch (setting->type) {
    case VFD_SETTING_BOOLEAN:
        MEMBER(gboolean, values, setting) = vfd_json_boolean(json, key);
        break;
    case VFD_SETTING_INT:
        MEMBER(int, values, setting) =
            vfd_json_int(json, key, setting->minimum, setting->maximum, setting->usual);
        break;
    case VFD_SETTING_CHOICE:
        MEMBER(int, values, setting) = vfd_json_choice(json, key, setting->choices);
        break;
    case VFD_SETTING_NUMBER:
        MEMBER(double, values, setting) = vfd_json_number(json, key, setting->maximum);
        break;
    case VFD_SETTING_FIELD: {
        g_autofree char *name = vfd_field_name_read(json, key);
        g_strlcpy(ADDRESS(values, setting), name, VFD_MAX_FIELD_NAME + 1);
        break;
    }
    case VFD_SETTING_STRING:
        g_free(MEMBER(char *, values, setting));
        MEMBER(char *, values, setting) =
            g_strdup(vfd_json_string(json, key, setting->maximum, setting->usual_string));
        break;
    case VFD_SETTING_LAYOUT_FONT:
    case VFD_SETTING_END:
        break;
    }
}

void vfd_setting_table_read(const VfdSetting *table, gpointer values, const VfdJsonObject *json)
{
    for (const VfdSetting *setting = table; setting->type != VFD_SETTING_END; setting++) {
        if ((setting->flags & VFD_SETTING_REQUIRED) != 0)
            vfd_json_require(json, setting->key);
        if (setting->key != NULL && vfd_json_has(json, setting->key))
            read_setting(setting, values, json);
    }
}

static void write_setting(const VfdSetting *setting, gconstpointer values, json_t *json)
{
    const char *key = setting->key;
    const gboolean is_always_written =
        (setting->flags & (VFD_SETTING_REQUIRED | VFD_SETTING_ALWAYS_WRITTEN)) != 0;
    switch (setting->type) {
    case VFD_SETTING_BOOLEAN:
        vfd_json_put_if_true(json, key, vfd_setting_get(setting, values));
        break;
    case VFD_SETTING_INT:
        if (is_always_written || vfd_setting_get(setting, values) != setting->usual)
            vfd_json_put_int(json, key, vfd_setting_get(setting, values));
        break;
    case VFD_SETTING_CHOICE:
        if (is_always_written || vfd_setting_get(setting, values) != 0)
            vfd_json_put_string(json, key, setting->choices[vfd_setting_get(setting, values)]);
        break;
    case VFD_SETTING_NUMBER:
        vfd_json_put_unless(json, key, MEMBER(double, values, setting), 0);
        break;
    case VFD_SETTING_FIELD:
        vfd_json_put_string(json, key, ADDRESS(values, setting));
        break;
    case VFD_SETTING_STRING:
        vfd_json_put_string(json, key, MEMBER(char *, values, setting));
        break;
    case VFD_SETTING_LAYOUT_FONT:
    case VFD_SETTING_END:
        break;
    }
}

void vfd_setting_table_write(const VfdSetting *table, gconstpointer values, json_t *json)
{
    for (const VfdSetting *setting = table; setting->type != VFD_SETTING_END; setting++) {
        if (setting->key != NULL)
            write_setting(setting, values, json);
    }
}
