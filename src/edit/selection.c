#include "edit/selection.h"

#include "base/properties.h"

struct _VfdSelection {
    GObject parent_instance;
    VfdSelectionState state, announced_state;
    VfdMarquee marquee;
    VfdRect announced_area;
    gboolean has_all_frames;
};

G_DEFINE_FINAL_TYPE(VfdSelection, vfd_selection, G_TYPE_OBJECT)

typedef enum {
    PROP_SCREEN = 1,
    PROP_SCREENS,
    PROP_LAYER,
    PROP_LAYERS,
    PROP_MARQUEE,
    PROP_ALL_FRAMES,
    PROP_COUNT
} Property;
static GParamSpec *properties[PROP_COUNT];

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    VfdSelection *self = VFD_SELECTION(object);
    switch (id) {
    case PROP_SCREEN:
        g_value_set_int(value, self->state.screen);
        break;
    case PROP_SCREENS:
        g_value_set_pointer(value, &self->state.screens);
        break;
    case PROP_LAYER:
        g_value_set_int(value, self->state.layer);
        break;
    case PROP_LAYERS:
        g_value_set_pointer(value, &self->state.layers);
        break;
    case PROP_MARQUEE:
        g_value_set_pointer(value, &self->marquee.area);
        break;
    default:
        g_value_set_boolean(value, self->has_all_frames);
    }
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    VFD_SELECTION(object)->has_all_frames = g_value_get_boolean(value);
}

static void finalize(GObject *object)
{
    vfd_selection_remove_marquee(VFD_SELECTION(object));
    G_OBJECT_CLASS(vfd_selection_parent_class)->finalize(object);
}

static void vfd_selection_class_init(VfdSelectionClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = get_property;
    object_class->set_property = set_property;
    object_class->finalize = finalize;
    properties[PROP_SCREEN] =
        g_param_spec_int("screen", NULL, NULL, 0, G_MAXINT, 0, VFD_PARAM_READABLE);
    properties[PROP_SCREENS] = g_param_spec_pointer("screens", NULL, NULL, VFD_PARAM_READABLE);
    properties[PROP_LAYER] =
        g_param_spec_int("layer", NULL, NULL, -1, G_MAXINT, 0, VFD_PARAM_READABLE);
    properties[PROP_LAYERS] = g_param_spec_pointer("layers", NULL, NULL, VFD_PARAM_READABLE);
    properties[PROP_MARQUEE] = g_param_spec_pointer("marquee", NULL, NULL, VFD_PARAM_READABLE);
    properties[PROP_ALL_FRAMES] =
        g_param_spec_boolean("all-frames", NULL, NULL, FALSE, VFD_PARAM_READWRITE);
    g_object_class_install_properties(object_class, PROP_COUNT, properties);
}

static void vfd_selection_init(VfdSelection *self)
{
}

VfdSelection *vfd_selection_new(void)
{
    return g_object_new(VFD_TYPE_SELECTION, NULL);
}

VfdSelectionState *vfd_selection_get_state(VfdSelection *self)
{
    return &self->state;
}

VfdMarquee *vfd_selection_get_marquee(VfdSelection *self)
{
    return &self->marquee;
}

gboolean vfd_selection_has_layers(const VfdSelection *self)
{
    return vfd_index_set_count(&self->state.layers) > 0;
}

gboolean vfd_selection_has_marquee(const VfdSelection *self)
{
    return !vfd_rect_is_empty(self->marquee.area);
}

gboolean vfd_selection_has_all_frames(const VfdSelection *self)
{
    return self->has_all_frames;
}

void vfd_selection_set_layers(VfdSelection *self, VfdIndexSet layers)
{
    vfd_selection_remove_marquee(self);
    self->state.layers = layers;
    if (vfd_selection_has_layers(self) && !vfd_index_set_has(&layers, self->state.layer))
        self->state.layer = vfd_index_set_last(&layers);
}

void vfd_selection_anchor_marquee(VfdSelection *self)
{
    g_clear_pointer(&self->marquee.floating, g_ptr_array_unref);
    g_clear_pointer(&self->marquee.beneath, vfd_screen_unref);
}

void vfd_selection_remove_marquee(VfdSelection *self)
{
    vfd_selection_anchor_marquee(self);
    self->marquee.area = (VfdRect){0};
}

void vfd_selection_announce(VfdSelection *self)
{
    const VfdSelectionState *now = &self->state;
    const VfdSelectionState *old = &self->announced_state;
    const gboolean has_changed[PROP_COUNT] = {
        [PROP_SCREEN] = now->screen != old->screen,
        [PROP_SCREENS] = memcmp(&now->screens, &old->screens, sizeof(VfdIndexSet)) != 0,
        [PROP_LAYER] = now->layer != old->layer,
        [PROP_LAYERS] = memcmp(&now->layers, &old->layers, sizeof(VfdIndexSet)) != 0,
        [PROP_MARQUEE] = memcmp(&self->marquee.area, &self->announced_area, sizeof(VfdRect)) != 0,
    };
    self->announced_state = self->state;
    self->announced_area = self->marquee.area;
    vfd_notify_changed(self, properties, has_changed, PROP_COUNT);
}
