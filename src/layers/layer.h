#pragma once

/* The layer, which is one drawing, text, picture, bar, graph or spectrum on a screen. Layers are
 * reference-counted without locks, so a layer belongs to one thread at a time. The caller releases
 * the returned layers and strings. */

#include "raster/bitmap.h"
#include "fields/condition.h"
#include "fields/template.h"
#include "raster/grey.h"
#include "font/layout-font.h"
#include "raster/transform.h"

enum {
    VFD_MAX_OFFSET = 10000,                  /* of a layer from the origin, in dots */
    VFD_MAX_NAME = 200,                      /* characters */
    VFD_MAX_TEXT_WIDTH = 128 * VFD_MAX_TEXT, /* dots */
    VFD_MIN_SPACING = -4,
    VFD_MAX_SPACING = 16,
    VFD_MAX_BOX = 128,          /* dots; the width of a text's box, and either side of a gauge */
    VFD_MAX_PICTURE_SIDE = 512, /* of a resized picture in dots, and of its grey copy in pixels */
    VFD_DEFAULT_THRESHOLD = 50,
    VFD_DEFAULT_SPEED = 30,
    VFD_MAX_SPEED = 200,
    VFD_DEFAULT_PAUSE = 1000,
    VFD_MAX_PAUSE = 60000,
    VFD_MIN_BLINK = 40,
    VFD_MAX_BLINK = 60000,
    VFD_MAX_INTERVAL = 3600,
    VFD_MAX_SCALE = 1000000000,
    VFD_MAX_FRAMES = 256, /* of a layer */
    VFD_DEFAULT_FRAME_DURATION = 100,
    VFD_DEFAULT_BANDS = 16,
    VFD_MAX_BANDS = 128,
    VFD_DEFAULT_GAP = 1,
    VFD_MAX_GAP = 12,
};

#define VFD_DEFAULT_FONT "5x7"

typedef enum {
    VFD_LAYER_PIXELS,
    VFD_LAYER_TEXT,
    VFD_LAYER_PICTURE,
    VFD_LAYER_BAR,
    VFD_LAYER_GRAPH,
    VFD_LAYER_SPECTRUM,
} VfdLayerKind;

typedef enum {
    VFD_ALIGN_LEFT,
    VFD_ALIGN_CENTER,
    VFD_ALIGN_RIGHT,
} VfdAlign;

typedef enum {
    VFD_SCROLL_OFF,
    VFD_SCROLL_LOOP,
    VFD_SCROLL_BOUNCE,
} VfdScroll;

/* Their words in layouts and on the command line, in the enums' order, NULL-terminated. */
extern const char *const vfd_layer_kind_names[];
extern const char *const vfd_blend_names[];
extern const char *const vfd_align_names[];
extern const char *const vfd_scroll_names[];

/* A text and its style. The struct does not own its strings and its font, except within a layer. */
typedef struct {
    const char *content; /* a template, except for vfd_typeset() */
    const char *font;
    VfdAlign align;
    int letter_spacing;
    int line_spacing;
    gboolean inverse;
    const VfdLayoutFont *layout_font; /* the layout's font of that name, if it has one */
} VfdText;

/* The box that a text is cut to or scrolls in. It is aligned on the layer's x as the text is. */
typedef struct {
    int width; /* 0 if there is no box, and then nothing scrolls */
    VfdScroll scroll;
    int speed;               /* dots a second */
    int pause;               /* milliseconds at either end */
    gboolean attaches_marks; /* on cells, a period or comma shares the one before it */
} VfdTextBox;

typedef struct {
    int count;
    int gap; /* dots between two bands */
    gboolean shows_peaks;
} VfdBands;

/* A bar, which grows along its longer side, a history graph, or a spectrum, which has no field. */
typedef struct {
    char field[VFD_MAX_FIELD_NAME + 1];
    int width, height;
    double minimum, maximum; /* a maximum of 0 stands for the field's own, unless `ends_at_zero` */
    gboolean outline;
    int interval;          /* seconds a column of a graph */
    gboolean ends_at_zero; /* only a range that starts below zero can */
    gboolean inverse;
    VfdBands bands; /* of a spectrum */
} VfdGauge;

/* How a picture's grey copy becomes its dots. */
typedef struct {
    VfdDither dither;
    int threshold; /* percent of brightness from which a dot is lit */
    gboolean inverse;
} VfdPictureStyle;

/* One frame of an animated drawing or picture. It holds references to its dots and grey copy. */
typedef struct {
    VfdPatch patch;
    const VfdGrey *grey;
    int duration; /* milliseconds */
} VfdLayerFrame;

/* The steps of the undo history share their layers, so only the holder of the sole reference may
 * change one. vfd_screen_edit_layer() copies it first if need be. */
typedef struct {
    grefcount references;
    VfdLayerKind kind;
    char *name;  /* empty unless the user has named it */
    VfdPoint at; /* the top left; for text, x is its left, middle or right, as it is aligned */
    VfdOrientation orientation; /* about `at`; a drawing is always upright */
    VfdBlend blend;
    gboolean hidden;
    gboolean locked;
    gboolean is_shared; /* it belongs to the layout, and shows on all screens */
    VfdCondition condition;
    int blink; /* milliseconds from one lighting to the next; 0 if it is steady */
    /* NULL for a gauge. A text has dots only if it has no fields and needs a font that another
     * computer may lack. */
    VfdBitmap *dots;
    VfdText text;
    VfdTextBox box;
    VfdGauge gauge;
    VfdPictureStyle picture;
    const VfdGrey *grey; /* a picture's grey copy, or NULL if its dots are all that there is */

    /* Of VfdLayerFrame if it is animated, and else NULL. The place, dots and grey copy above are
     * those of the current frame, so that frame's entry holds only its duration. See
     * layer-frames.h. */
    GArray *frames;
    int current_frame; /* the one being edited; it is not saved, and does not count in comparing */
} VfdLayer;

/* Takes the reference to `dots`. */
VfdLayer *vfd_layer_new_dots(VfdLayerKind kind, VfdBitmap *dots);
VfdLayer *vfd_layer_new_text(const VfdText *text);
VfdLayer *vfd_layer_new_gauge(VfdLayerKind kind, const VfdGauge *gauge);
VfdLayer *vfd_layer_copy(const VfdLayer *self);
VfdLayer *vfd_layer_ref(VfdLayer *self);
void vfd_layer_unref(VfdLayer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdLayer, vfd_layer_unref)

gboolean vfd_layer_equal(const VfdLayer *a, const VfdLayer *b);
gboolean vfd_text_equal(const VfdText *a, const VfdText *b);

gboolean vfd_layer_is_gauge(const VfdLayer *self);

/* Whether it has a condition or frames, or changes with time and has no dots to edit. No mask may
 * cover it.
 */
gboolean vfd_layer_is_live(const VfdLayer *self);

/* The widest box that a text can have within a display of this width. */
int vfd_layer_max_box_width(const VfdLayer *self, int display_width);

void vfd_layer_set_name(VfdLayer *self, const char *name);

/* Points a text at the layout's font of its name, or at none, and keeps its dots. */
void vfd_layer_set_layout_font(VfdLayer *self, const VfdLayoutFont *font);

/* Copies the text into the layer, and drops the layer's dots, which no longer match. */
void vfd_layer_set_text(VfdLayer *self, const VfdText *text);

/* Gives a picture a copy of this grey picture, and leaves its dots. */
void vfd_layer_set_grey(VfdLayer *self, const VfdGrey *grey);

/* Makes the dots of all a picture's frames afresh from their grey copies, at that size before any
 * turn. */
void vfd_layer_adjust_picture(VfdLayer *self, VfdPictureStyle style, int width, int height);

/* Moves the layer, but no further than a file can hold. */
void vfd_layer_move(VfdLayer *self, VfdPoint by);

/* Makes it a drawing, whose current frame has these dots. */
void vfd_layer_set_pixels(VfdLayer *self, const VfdPatch *patch);

/* Blends `source` into a pixel layer, which grows as needed. */
void vfd_layer_stamp(VfdLayer *self, const VfdPatch *source, VfdBlend blend);

/* Returns the layer's name, or else one made from its content. It is printable and on one line. */
char *vfd_layer_title(const VfdLayer *self);

/* Returns one string of all that decides the text's dots, for use as a key. */
char *vfd_text_fingerprint(const VfdText *text);

/* Tells whether saved dots still belong to a text that may have been edited by hand. */
char *vfd_text_checksum(const VfdText *text);

/* How far from the left of `width` an alignment's anchor lies: 0, half of it, or all. */
int vfd_align_offset(VfdAlign align, int width);
