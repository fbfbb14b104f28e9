#pragma once

#include "layout/bitmap.h"

enum {
    VFD_MAX_OFFSET = 10000, /* of a layer from the origin, in dots */
    VFD_MAX_TEXT = 1000,    /* characters */
    VFD_MAX_NAME = 200,     /* characters */
    VFD_MIN_SPACING = -4,
    VFD_MAX_SPACING = 16,
};

#define VFD_DEFAULT_FONT "5x7"

typedef enum {
    VFD_LAYER_PIXELS,
    VFD_LAYER_TEXT,
    VFD_LAYER_PICTURE,
} VfdLayerKind;

typedef enum {
    VFD_ALIGN_LEFT,
    VFD_ALIGN_CENTER,
    VFD_ALIGN_RIGHT,
} VfdAlign;

/* Their words in layouts and on the command line, in the enums' order, NULL-terminated. */
extern const char *const vfd_layer_kind_names[];
extern const char *const vfd_blend_names[];
extern const char *const vfd_align_names[];

/* The strings belong to whoever holds the struct. */
typedef struct {
    const char *content;
    const char *font;
    VfdAlign align;
    int letter_spacing;
    int line_spacing;
    gboolean inverse;
} VfdText;

/* Shared between the steps of the undo history, so only a holder of the sole reference may change
 * one; vfd_screen_edit_layer() sees to that. */
typedef struct {
    grefcount references;
    VfdLayerKind kind;
    char *name;  /* empty unless the user has named it */
    VfdPoint at; /* the top left; for text, x is its left, middle or right, as it is aligned */
    VfdBlend blend;
    gboolean hidden;
    gboolean locked;
    /* Text has dots only if it needs fonts that another machine may lack. */
    VfdBitmap *dots;
    VfdText text;
} VfdLayer;

/* Takes the reference to `dots`. */
VfdLayer *vfd_layer_new_dots(VfdLayerKind kind, VfdBitmap *dots);
VfdLayer *vfd_layer_new_text(const VfdText *text);
VfdLayer *vfd_layer_copy(const VfdLayer *self);
VfdLayer *vfd_layer_ref(VfdLayer *self);
void vfd_layer_unref(VfdLayer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdLayer, vfd_layer_unref)

gboolean vfd_layer_equal(const VfdLayer *a, const VfdLayer *b);
gboolean vfd_text_equal(const VfdText *a, const VfdText *b);

void vfd_layer_set_name(VfdLayer *self, const char *name);

/* Drops the dots, which no longer match. */
void vfd_layer_set_text(VfdLayer *self, const VfdText *text);

/* Makes it a pixel layer with these dots. */
void vfd_layer_set_pixels(VfdLayer *self, const VfdPatch *patch);

/* Blends `source` into a pixel layer, which grows as needed. */
void vfd_layer_stamp(VfdLayer *self, const VfdPatch *source, VfdBlend blend);

/* Its name, or one made from what it is. Printable, on one line. */
char *vfd_layer_title(const VfdLayer *self);

/* Tells whether saved dots still belong to a text that may have been edited by hand. */
char *vfd_text_checksum(const VfdText *text);

/* How far into `width` an alignment's anchor lies. */
int vfd_align_offset(VfdAlign align, int width);
