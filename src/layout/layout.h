#pragma once

/* A layout is a tree of shared, copy-on-write nodes: an edit copies the path to what it changes
 * and nothing else, which is what makes undo exact and cheap. The *_edit_* functions return a
 * node that is safe to change. */

#include "display/frame.h"
#include "layout/layer.h"

enum {
    VFD_MAX_SCREENS = 1000,
    VFD_MAX_LAYERS = 256, /* on one screen */
};

typedef struct {
    grefcount references;
    GPtrArray *layers; /* of VfdLayer, bottom first */
    /* Lit symbols by name, so that those of another model are kept. */
    GHashTable *symbols;
    int brightness; /* percent */
    VfdClock clock;
} VfdScreen;

VfdScreen *vfd_screen_new(void);
void vfd_screen_unref(VfdScreen *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdScreen, vfd_screen_unref)

int vfd_screen_layer_count(const VfdScreen *self);
const VfdLayer *vfd_screen_layer(const VfdScreen *self, int index);
VfdLayer *vfd_screen_edit_layer(VfdScreen *self, int index);

VfdLevel vfd_screen_get_symbol(const VfdScreen *self, const char *name);
void vfd_screen_set_symbol(VfdScreen *self, const char *name, VfdLevel level);

/* The names of the lit symbols, in natural order. The screen owns the strings. */
GPtrArray *vfd_screen_list_symbols(const VfdScreen *self);

typedef struct {
    grefcount references;
    char *model;        /* the ID of the model it was made for, which we may not know */
    GPtrArray *screens; /* of VfdScreen */
} VfdLayout;

/* Without screens; a finished layout has at least one. */
VfdLayout *vfd_layout_new(const char *model);

/* One screen with this layer, whose reference it takes. */
VfdLayout *vfd_layout_new_single(const VfdModel *model, VfdLayer *layer);

/* One screen with an empty pixel layer. */
VfdLayout *vfd_layout_new_blank(const VfdModel *model);

VfdLayout *vfd_layout_ref(VfdLayout *self);
void vfd_layout_unref(VfdLayout *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdLayout, vfd_layout_unref)

gboolean vfd_layout_equal(const VfdLayout *a, const VfdLayout *b);

/* Replaces `*self` by a copy if it is shared. */
VfdLayout *vfd_layout_edit(VfdLayout **self);

int vfd_layout_screen_count(const VfdLayout *self);
const VfdScreen *vfd_layout_screen(const VfdLayout *self, int index);
VfdScreen *vfd_layout_edit_screen(VfdLayout *self, int index);
void vfd_layout_set_model(VfdLayout *self, const VfdModel *model);

/* The dots of a model, as a rectangle. */
VfdRect vfd_model_area(const VfdModel *model);
