#include "layers/layer-file.h"

#include <glib/gi18n.h>

#include "layers/condition-file.h"
#include "json/json-write.h"

static VfdOrientation read_orientation(const VfdJsonObject *json)
{
    const int degrees = vfd_json_int(json, "rotate", 0, 270, 0);
    if (degrees % 90 != 0)
        vfd_json_fail(json, "rotate", _("expected 0, 90, 180 or 270"));
    return (VfdOrientation){vfd_json_boolean(json, "mirror"), degrees / 90};
}

static const VfdLayerKind *read_kind(const VfdJsonObject *json)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, NULL, TRUE);
    for (const VfdLayerKind *const *kind = vfd_layer_kinds; *kind != NULL; kind++)
        g_ptr_array_add(names, (gpointer)(*kind)->name);
    vfd_json_require(json, "type");
    return vfd_layer_kinds[vfd_json_choice(json, "type", (const char *const *)names->pdata)];
}

static gboolean takes_key(gconstpointer data, const char *key)
{
    static const char *const common_keys[] = {"type", "name", "x", "y", "when", "hold", NULL};
    static const char *const orientation_keys[] = {"mirror", "rotate", NULL};
    const VfdLayer *layer = data;
    const VfdLayerKind *kind = layer->kind;
    return g_strv_contains(common_keys, key) ||
           vfd_setting_table_find(kind->settings, key) != NULL ||
           vfd_setting_table_find(vfd_layer_settings, key) != NULL ||
           (kind->other_keys != NULL && g_strv_contains(kind->other_keys, key)) ||
           (!vfd_layer_has_trait(layer, VFD_LAYER_IS_DRAWING) &&
            g_strv_contains(orientation_keys, key));
}

VfdLayer *vfd_layer_read(const VfdJsonObject *json, const VfdReadContext *context)
{
    VfdLayer *layer = vfd_layer_new(read_kind(json));
    vfd_json_allow_if(json, takes_key, layer);
    vfd_setting_table_read(layer->kind->settings, layer->settings, json);
    vfd_layer_set_name(layer, vfd_json_string(json, "name", VFD_MAX_NAME, ""));
    layer->at.x = vfd_json_int(json, "x", -VFD_MAX_OFFSET, VFD_MAX_OFFSET, 0);
    layer->at.y = vfd_json_int(json, "y", -VFD_MAX_OFFSET, VFD_MAX_OFFSET, 0);
    vfd_setting_table_read(vfd_layer_settings, layer, json);
    layer->orientation = read_orientation(json);
    layer->condition = vfd_condition_read(json, context);
    if (layer->kind->read != NULL)
        layer->kind->read(layer, json, context);
    return layer;
}

void vfd_layer_write(const VfdLayer *layer, json_t *json)
{
    vfd_json_put_string(json, "type", layer->kind->name);
    if (*layer->name != '\0')
        vfd_json_put_string(json, "name", layer->name);
    const VfdPoint origin = vfd_animation_get(layer, 0).patch.at;
    vfd_json_put_int(json, "x", origin.x);
    vfd_json_put_int(json, "y", origin.y);
    vfd_json_put_if_true(json, "mirror", layer->orientation.is_mirrored);
    vfd_json_put_unless(json, "rotate", layer->orientation.turns * 90, 0);
    vfd_setting_table_write(vfd_layer_settings, layer, json);
    vfd_condition_write(json, layer->condition);
    vfd_setting_table_write(layer->kind->settings, layer->settings, json);
    if (layer->kind->write != NULL)
        layer->kind->write(layer, json);
}
