#pragma once

/* The layer, which is one object on a screen. This struct has what all layers have, and the layer's
 * kind (kind.h) does the rest. Layers are reference-counted without locks, so a layer belongs to
 * one thread at a time. The caller releases the returned layers and strings. */

#include "fields/condition.h"
#include "layers/setting.h"
#include "raster/grey.h"
#include "raster/transform.h"

enum {
    VFD_MAX_OFFSET = 10000, /* of a layer from the origin, in dots */
    VFD_MAX_NAME = 200,     /* characters */
    VFD_MAX_BOX = 128,      /* dots; the width of a text's box, and either side of a gauge */
    VFD_MIN_BLINK = 40,
    VFD_MAX_BLINK = 60000,
    /* Milliseconds, of a screen or of an animation frame. */
    VFD_MIN_DURATION = 20,
    VFD_MAX_DURATION = 24 * 60 * 60 * 1000,
};

/* The words of VfdBlend in layouts and in actions, in the enum's order, NULL-terminated. */
extern const char *const vfd_blend_names[];

typedef struct VfdLayerKind VfdLayerKind;

/* The steps of the undo history have layers in common, so only the holder of the sole reference may
 * change one. vfd_screen_edit_layer() copies it first if need be. */
typedef struct {
    grefcount references;
    const VfdLayerKind *kind;
    gpointer settings; /* the struct that the kind's `settings` describe */
    char *name;        /* empty unless the user has named it */
    VfdPoint at; /* the top left; for text, x is its left, middle or right, as it is aligned */
    VfdOrientation orientation; /* about `at`; a drawing is always upright */
    VfdBlend blend;
    gboolean hidden;
    gboolean locked;
    int blink;               /* milliseconds from one lighting to the next; 0 if it is steady */
    gboolean is_shared;      /* it belongs to the layout, and shows on all screens */
    VfdCondition *condition; /* NULL if the layer always shows */

    /* NULL unless the kind stores dots. A text also has them if it has no fields and needs a font
     * that another computer may lack. */
    VfdBitmap *dots;
    const VfdGrey *grey; /* a picture's grey copy, or NULL if its dots are all that there is */

    /* Of VfdAnimationFrame, or NULL for a still layer. The place, dots and grey copy above are
     * those of the current animation frame, whose entry therefore holds only its duration. */
    GArray *animation;
    int animation_index; /* of the frame being edited; it is neither saved nor compared */
} VfdLayer;

/* Describes the plain settings that the struct above has. */
extern const VfdSetting vfd_layer_settings[];

/* Returns a layer whose settings have their usual values. */
VfdLayer *vfd_layer_new(const VfdLayerKind *kind);

VfdLayer *vfd_layer_copy(const VfdLayer *self);
VfdLayer *vfd_layer_ref(VfdLayer *self);
void vfd_layer_unref(VfdLayer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdLayer, vfd_layer_unref)

gboolean vfd_layer_equal(const VfdLayer *a, const VfdLayer *b);

/* Makes it a layer of another kind, with that kind's usual settings and without a grey copy. */
void vfd_layer_change_kind(VfdLayer *self, const VfdLayerKind *kind);

void vfd_layer_set_name(VfdLayer *self, const char *name);

/* Returns the layer's name, or else one made from its content. It is printable and on one line. */
char *vfd_layer_title(const VfdLayer *self);

/* For a boolean, an int or a choice that the layer's kind has under that key. */
int vfd_layer_get_setting(const VfdLayer *self, const char *key);
void vfd_layer_set_setting(VfdLayer *self, const char *key, int value);

/* Whether the layer has a condition or an animation, or changes with time and has no dots to edit.
 * No tool may mask such a layer. */
gboolean vfd_layer_is_live(const VfdLayer *self);

/* Moves the layer, but no further than a file can hold. */
void vfd_layer_move(VfdLayer *self, VfdPoint by);

/* Is called once for each use of a field. The name lasts only for the call. */
typedef void (*VfdFieldFunc)(gpointer data, const char *name);

/* Visits the fields that the layer shows, which leaves out those of its condition. */
void vfd_layer_foreach_field(const VfdLayer *self, VfdFieldFunc func, gpointer data);

/* Whether the layer shows the spectrum or a sound level. */
gboolean vfd_layer_shows_sound(const VfdLayer *self);
