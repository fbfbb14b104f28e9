#include "layers/layer.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "layers/animation.h"
#include "layers/kind.h"

const char *const vfd_blend_names[] = {"light", "erase", "invert", NULL};

const VfdSetting vfd_layer_settings[] = {
    {"blend", VFD_SETTING_CHOICE, offsetof(VfdLayer, blend), .choices = vfd_blend_names},
    {"hidden", VFD_SETTING_BOOLEAN, offsetof(VfdLayer, hidden)},
    {"locked", VFD_SETTING_BOOLEAN, offsetof(VfdLayer, locked)},
    {"blink", VFD_SETTING_INT, offsetof(VfdLayer, blink), VFD_MIN_BLINK, VFD_MAX_BLINK, 0},
    {0},
};

static void init_kind(VfdLayer *self, const VfdLayerKind *kind)
{
    self->kind = kind;
    self->settings = g_malloc0(kind->settings_size);
    vfd_setting_table_init(kind->settings, self->settings);
}

static void clear_kind(VfdLayer *self)
{
    vfd_setting_table_clear(self->kind->settings, self->settings);
    g_free(self->settings);
    if (self->grey != NULL)
        g_rc_box_release((gpointer)self->grey);
    self->grey = NULL;
}

VfdLayer *vfd_layer_new(const VfdLayerKind *kind)
{
    VfdLayer *self = g_new0(VfdLayer, 1);
    g_ref_count_init(&self->references);
    self->name = g_strdup("");
    init_kind(self, kind);
    return self;
}

void vfd_layer_change_kind(VfdLayer *self, const VfdLayerKind *kind)
{
    clear_kind(self);
    init_kind(self, kind);
}

VfdLayer *vfd_layer_copy(const VfdLayer *self)
{
    VfdLayer *copy = g_memdup2(self, sizeof *self);
    g_ref_count_init(&copy->references);
    copy->settings = g_memdup2(self->settings, self->kind->settings_size);
    vfd_setting_table_copy_strings(self->kind->settings, copy->settings);
    copy->name = g_strdup(self->name);
    copy->condition = vfd_condition_ref(self->condition);
    copy->dots = self->dots != NULL ? vfd_bitmap_ref(self->dots) : NULL;
    copy->grey = self->grey != NULL ? g_rc_box_acquire((gpointer)self->grey) : NULL;
    copy->animation = vfd_animation_copy(self);
    return copy;
}

VfdLayer *vfd_layer_ref(VfdLayer *self)
{
    g_ref_count_inc(&self->references);
    return self;
}

void vfd_layer_unref(VfdLayer *self)
{
    if (!g_ref_count_dec(&self->references))
        return;
    g_free(self->name);
    vfd_condition_unref(self->condition);
    g_clear_pointer(&self->dots, vfd_bitmap_unref);
    vfd_animation_drop(self);
    clear_kind(self);
    g_free(self);
}

/* Compares the place and the dots of any layer. */
static gboolean dots_equal(const VfdLayer *a, const VfdLayer *b)
{
    if (vfd_animation_length(a) != vfd_animation_length(b))
        return FALSE;
    for (int i = 0; i < vfd_animation_length(a); i++) {
        const VfdAnimationFrame one = vfd_animation_get(a, i);
        const VfdAnimationFrame other = vfd_animation_get(b, i);
        if (one.patch.at.x != other.patch.at.x || one.patch.at.y != other.patch.at.y ||
            one.duration != other.duration || !vfd_bitmap_equal(one.patch.dots, other.patch.dots) ||
            !vfd_grey_equal(one.grey, other.grey))
            return FALSE;
    }
    return TRUE;
}

gboolean vfd_layer_equal(const VfdLayer *a, const VfdLayer *b)
{
    return a == b ||
           (a->kind == b->kind && g_str_equal(a->name, b->name) && a->is_shared == b->is_shared &&
            a->orientation.is_mirrored == b->orientation.is_mirrored &&
            a->orientation.turns == b->orientation.turns &&
            vfd_condition_equal(a->condition, b->condition) && dots_equal(a, b) &&
            vfd_setting_table_equal(vfd_layer_settings, a, b) &&
            vfd_setting_table_equal(a->kind->settings, a->settings, b->settings));
}

void vfd_layer_set_name(VfdLayer *self, const char *name)
{
    g_free(self->name);
    self->name = g_strdup(name);
}

char *vfd_layer_title(const VfdLayer *self)
{
    if (*self->name != '\0')
        return vfd_excerpt(self->name);
    char *title = self->kind->make_title != NULL ? self->kind->make_title(self) : NULL;
    return title != NULL ? title : g_strdup(_(self->kind->label));
}

int vfd_layer_get_setting(const VfdLayer *self, const char *key)
{
    const VfdSetting *setting = vfd_setting_table_find(self->kind->settings, key);
    g_return_val_if_fail(setting != NULL, 0);
    return vfd_setting_get(setting, self->settings);
}

void vfd_layer_set_setting(VfdLayer *self, const char *key, int value)
{
    const VfdSetting *setting = vfd_setting_table_find(self->kind->settings, key);
    g_return_if_fail(setting != NULL);
    vfd_setting_set(setting, self->settings, value);
}

gboolean vfd_layer_is_live(const VfdLayer *self)
{
    const gboolean is_still = vfd_layer_has_trait(self, VFD_LAYER_STORES_DOTS) ||
                              (self->kind->is_still != NULL && self->kind->is_still(self));
    return !is_still || self->condition != NULL || self->animation != NULL ||
           (self->blink != 0 && !vfd_layer_has_trait(self, VFD_LAYER_IS_DRAWING));
}

void vfd_layer_move(VfdLayer *self, VfdPoint by)
{
    const int current = self->animation_index;
    for (int i = 0; i < vfd_animation_length(self); i++) {
        vfd_animation_select(self, i);
        self->at.x = CLAMP(self->at.x + by.x, -VFD_MAX_OFFSET, VFD_MAX_OFFSET);
        self->at.y = CLAMP(self->at.y + by.y, -VFD_MAX_OFFSET, VFD_MAX_OFFSET);
    }
    vfd_animation_select(self, current);
}

void vfd_layer_foreach_field(const VfdLayer *self, VfdFieldFunc func, gpointer data)
{
    if (self->kind->foreach_field != NULL)
        self->kind->foreach_field(self, func, data);
}

static void note_sound(gpointer found, const char *name)
{
    *(gboolean *)found |= vfd_field_is_from(name, VFD_SOURCE_SOUND);
}

gboolean vfd_layer_shows_sound(const VfdLayer *self)
{
    gboolean found = vfd_layer_has_trait(self, VFD_LAYER_SHOWS_SPECTRUM);
    vfd_layer_foreach_field(self, note_sound, &found);
    return found;
}
