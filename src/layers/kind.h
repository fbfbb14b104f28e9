#pragma once

/* A kind of layer is one table of what such layers are and do. Each kind has a file of its own, and
 * only kinds.c lists them. The tables are constant. Any thread may read and write layers, but only
 * the main thread may draw them. */

#include "layers/animation.h"
#include "layers/cell-block.h"
#include "layers/compose-context.h"

/* The sides of a rectangle, as a handle moves them. */
typedef enum {
    VFD_EDGE_LEFT = 1 << 0,
    VFD_EDGE_RIGHT = 1 << 1,
    VFD_EDGE_TOP = 1 << 2,
    VFD_EDGE_BOTTOM = 1 << 3,
    VFD_EDGES_SIDEWAYS = VFD_EDGE_LEFT | VFD_EDGE_RIGHT,
    VFD_EDGES_UPRIGHT = VFD_EDGE_TOP | VFD_EDGE_BOTTOM,
    VFD_EDGES_ALL = VFD_EDGES_SIDEWAYS | VFD_EDGES_UPRIGHT,
} VfdEdges;

typedef enum {
    VFD_LAYER_STORES_DOTS = 1 << 0,       /* its `dots` are its content, and it can be animated */
    VFD_LAYER_IS_DRAWING = 1 << 1,        /* the tools change its dots */
    VFD_LAYER_KEEPS_PROPORTIONS = 1 << 2, /* when a corner is dragged */
    VFD_LAYER_STRETCHES =
        1 << 3, /* the layer fills a box of any size, so it may be narrowed to fit */
    VFD_LAYER_SHOWS_SPECTRUM = 1 << 4,
    VFD_LAYER_CELLS_ON_CHARACTERS = 1 << 5, /* the layer is made of cells on that kind of display */
    VFD_LAYER_CELLS_ON_SEGMENTS = 1 << 6,
    VFD_LAYER_IS_GAUGE = 1 << 7, /* its settings begin with a VfdGauge */
} VfdLayerTraits;

/* What the reader of a layer needs to know about the layout around it. */
typedef struct {
    int version;
    int display_width;
    const GPtrArray *fonts; /* of VfdLayoutFont */
    int screen;             /* from 0; -1 for the shared layers */
    GString *warnings;      /* gets sentences on what was read in a way that may surprise */
} VfdReadContext;

/* The past values of a field, one for each `interval` seconds. The name belongs to the layer. */
typedef struct {
    const char *field;
    int interval;
} VfdHistoryUse;

struct VfdLayerKind {
    const char *name;  /* its "type" in a layout file */
    const char *label; /* untranslated, like the menu's label */
    VfdLayerTraits traits;

    const VfdSetting *settings;
    gsize settings_size;

    /* Returns the upright dots at their place. */
    VfdPatch (*draw)(const VfdLayer *layer, VfdComposeContext *context);

    /* Swaps lit and dark. */
    void (*invert)(VfdLayer *layer, VfdAnimationScope scope);

    /* All that follows may be NULL or 0, where a kind has no need of it. */

    /* For a kind that is made of cells on some displays. `replaced` is as in VfdCellTextOptions. */
    VfdCellBlock (*draw_cells)(const VfdLayer *layer, VfdComposeContext *context,
                               GString *replaced);

    /* The edges that can be dragged while the layer is upright, and what dragging them does. */
    VfdEdges handles;
    void (*resize)(VfdLayer *layer, int width, int height, const VfdModel *model);

    /* These handle what `settings` cannot describe, under the NULL-terminated `other_keys`. They
     * run after all else has been read or written. */
    const char *const *other_keys;
    void (*read)(VfdLayer *layer, const VfdJsonObject *json, const VfdReadContext *context);
    void (*write)(const VfdLayer *layer, json_t *json);

    /* With these two, the kind is in the window's menu of layers to add. */
    const char *menu_label;
    VfdLayer *(*create)(const VfdModel *model);

    /* Returns a new title that says more than the label, or NULL. */
    char *(*make_title)(const VfdLayer *layer);

    /* Whether a layer without stored dots always looks the same. */
    gboolean (*is_still)(const VfdLayer *layer);

    void (*foreach_field)(const VfdLayer *layer, VfdFieldFunc func, gpointer data);
    VfdHistoryUse (*get_history_use)(const VfdLayer *layer);

    /* Appends sentences about what does not show as it is meant. */
    void (*warn)(const VfdLayer *layer, VfdComposeContext *context, GString *warning);
};

/* The list ends with NULL. */
extern const VfdLayerKind *const vfd_layer_kinds[];

/* Returns the kind with that name, or NULL. */
const VfdLayerKind *vfd_layer_kind_find(const char *name);

/* Whether its layers are made of cells on this model, rather than of dots. `model` may be NULL. */
gboolean vfd_layer_kind_uses_cells(const VfdLayerKind *self, const VfdModel *model);

/* FALSE for a NULL layer. */
gboolean vfd_layer_has_trait(const VfdLayer *layer, VfdLayerTraits trait);

/* A kind with the settings "inverse", or "width" and "height", can put these into its table. */
void vfd_layer_toggle_inverse(VfdLayer *layer, VfdAnimationScope scope);
void vfd_layer_set_size(VfdLayer *layer, int width, int height, const VfdModel *model);
