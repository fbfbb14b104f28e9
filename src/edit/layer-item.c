#include "edit/layer-item.h"

#include "base/properties.h"

struct _VfdLayerItem {
    GObject parent_instance;
    VfdLayer *layer;
    char *title;
};

G_DEFINE_FINAL_TYPE(VfdLayerItem, vfd_layer_item, G_TYPE_OBJECT)

typedef enum {
    PROP_TITLE = 1,
    PROP_HIDDEN,
    PROP_LOCKED,
    PROP_COUNT
} Property;
static GParamSpec *properties[PROP_COUNT];

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const VfdLayerItem *self = VFD_LAYER_ITEM(object);
    if (id == PROP_TITLE)
        g_value_set_string(value, self->title);
    else
        g_value_set_boolean(value, id == PROP_HIDDEN ? self->layer->hidden : self->layer->locked);
}

static void finalize(GObject *object)
{
    VfdLayerItem *self = VFD_LAYER_ITEM(object);
    g_clear_pointer(&self->layer, vfd_layer_unref);
    g_free(self->title);
    G_OBJECT_CLASS(vfd_layer_item_parent_class)->finalize(object);
}

static void vfd_layer_item_class_init(VfdLayerItemClass *klass)
{
    G_OBJECT_CLASS(klass)->get_property = get_property;
    G_OBJECT_CLASS(klass)->finalize = finalize;
    properties[PROP_TITLE] = g_param_spec_string("title", NULL, NULL, NULL, VFD_PARAM_READABLE);
    properties[PROP_HIDDEN] = g_param_spec_boolean("hidden", NULL, NULL, FALSE, VFD_PARAM_READABLE);
    properties[PROP_LOCKED] = g_param_spec_boolean("locked", NULL, NULL, FALSE, VFD_PARAM_READABLE);
    g_object_class_install_properties(G_OBJECT_CLASS(klass), PROP_COUNT, properties);
}

static void vfd_layer_item_init(VfdLayerItem *self)
{
}

void vfd_layer_item_set_layer(VfdLayerItem *self, VfdLayer *layer)
{
    if (layer == self->layer)
        return;
    g_autoptr(VfdLayer) old = self->layer;
    g_autofree char *old_title = self->title;
    self->layer = vfd_layer_ref(layer);
    self->title = vfd_layer_title(layer);
    if (old == NULL)
        return;

    const gboolean changed[PROP_COUNT] = {
        [PROP_TITLE] = !g_str_equal(old_title, self->title),
        [PROP_HIDDEN] = old->hidden != layer->hidden,
        [PROP_LOCKED] = old->locked != layer->locked,
    };
    vfd_notify_changed(self, properties, changed, PROP_COUNT);
}

const VfdLayer *vfd_layer_item_get_layer(const VfdLayerItem *self)
{
    return self->layer;
}
