#pragma once

/* A layout is a tree of copy-on-write nodes: an edit copies the path to what it changes
 * and nothing else, which is what makes undo exact and cheap. The *_edit_* functions return a
 * node that is safe to change. Nodes are reference-counted without locks, so a layout belongs to
 * one thread at a time. A const pointer that is returned belongs to its parent; the caller
 * releases any other, except for those of the *_edit_* functions. */

#include "font/layout-font.h"
#include "layers/layer.h"
#include "raster/display-dots.h"

enum {
    VFD_MAX_SCREENS = 1000,
    VFD_MAX_LAYERS = 256, /* on one screen, and likewise shared ones */
    VFD_DEFAULT_DURATION = 5000,
};

typedef enum {
    VFD_TRANSITION_CUT,
    VFD_TRANSITION_SLIDE,
    VFD_TRANSITION_WIPE,
    VFD_TRANSITION_DISSOLVE,
} VfdTransition;

typedef enum {
    VFD_NIGHT_OFF,
    VFD_NIGHT_DIM,
    VFD_NIGHT_BLANK,
} VfdNight;

/* Their words in layouts, in the enums' order, NULL-terminated. */
extern const char *const vfd_transition_names[];
extern const char *const vfd_night_names[];

typedef struct {
    int duration;             /* milliseconds */
    VfdTransition transition; /* by which the screen comes in */
    gboolean
        waits_for_text; /* the screen stays until its scrolling text has been shown to the end */
} VfdTiming;

/* The night hours and the drift, which spare the eyes and the phosphor while a layout plays. */
typedef struct {
    VfdNight night;
    int night_from, night_until; /* minutes of the day */
    gboolean drift;
} VfdScreenProtection;

#define VFD_SCREEN_PROTECTION_INIT                                                                 \
    {                                                                                              \
        .night_from = 22 * 60, .night_until = 7 * 60                                               \
    }

gboolean vfd_screen_protection_equal(VfdScreenProtection a, VfdScreenProtection b);

/* "7:30" or "07:30" as minutes of the day, or -1. */
int vfd_time_of_day_parse(const char *text);
char *vfd_time_of_day_format(int minutes);

typedef struct {
    grefcount references;
    GPtrArray *layers; /* of VfdLayer, bottom first */
    /* Lit symbols by name, so that those of another model are kept. */
    GHashTable *symbols;
    /* The field that each bound symbol or meter follows instead, by name. */
    GHashTable *bindings;
    int brightness; /* percent */
    VfdClock clock;
    VfdCursor cursor;
    int digits; /* 0 for all */
    VfdTiming timing;
    VfdCondition *condition; /* NULL if the screen may always play */
    gboolean has_priority;   /* while its condition holds, only such screens play */
    gboolean hides_shared_layers;
} VfdScreen;

VfdScreen *vfd_screen_new(void);
VfdScreen *vfd_screen_ref(VfdScreen *self);
void vfd_screen_unref(VfdScreen *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdScreen, vfd_screen_unref)

/* Replaces `*self` by a copy if it has another owner. */
VfdScreen *vfd_screen_edit(VfdScreen **self);

int vfd_screen_layer_count(const VfdScreen *self);
const VfdLayer *vfd_screen_layer(const VfdScreen *self, int index);
VfdLayer *vfd_screen_edit_layer(VfdScreen *self, int index);

VfdLevel vfd_screen_get_symbol(const VfdScreen *self, const char *name);
void vfd_screen_set_symbol(VfdScreen *self, const char *name, VfdLevel level);

/* Returns the field that a symbol or meter follows, or NULL. `name` is as
 * vfd_symbol_binding_name() gives it. */
const char *vfd_screen_get_binding(const VfdScreen *self, const char *name);
void vfd_screen_set_binding(VfdScreen *self, const char *name, const char *field);

/* The names in a screen's `symbols` or `bindings`, in natural order. The table owns the strings. */
GPtrArray *vfd_symbol_names_sorted(GHashTable *table);

typedef struct {
    grefcount references;
    char *model;              /* the ID of the model it was made for, which we may not know */
    GPtrArray *screens;       /* of VfdScreen */
    GPtrArray *shared_layers; /* of VfdLayer, bottom first; see shared-layers.h */
    GPtrArray *fonts;         /* of VfdLayoutFont, each with a name of its own */
    VfdScreenProtection protection;
    VfdGlyphs glyphs;
    /* The encoding that was assumed for a file that is not Unicode, until the first edit; otherwise
     * NULL. */
    const char *legacy_encoding;
    /* The warnings about how the file was read, as when it is not quite JSON, until the first edit;
     * otherwise NULL. */
    char *reading_warning;
    /* How the file spelt the font files that were found beside it, or NULL; see font-paths.h. It
     * never changes once the layout has been loaded. */
    GHashTable *relative_fonts;
} VfdLayout;

/* Returns a layout without screens; a finished layout has at least one. */
VfdLayout *vfd_layout_new(const char *model);

/* Returns a layout of one screen with this layer, whose reference it takes over. */
VfdLayout *vfd_layout_new_single(const VfdModel *model, VfdLayer *layer);

/* Returns a layout of one screen that waits for its text, with an empty drawing if the model has
 * dots. */
VfdLayout *vfd_layout_new_blank(const VfdModel *model);

VfdLayout *vfd_layout_ref(VfdLayout *self);
void vfd_layout_unref(VfdLayout *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdLayout, vfd_layout_unref)

gboolean vfd_layout_equal(const VfdLayout *a, const VfdLayout *b);

/* Replaces `*self` by a copy if it has another owner. */
VfdLayout *vfd_layout_edit(VfdLayout **self);

int vfd_layout_screen_count(const VfdLayout *self);
const VfdScreen *vfd_layout_screen(const VfdLayout *self, int index);
VfdScreen *vfd_layout_edit_screen(VfdLayout *self, int index);
void vfd_layout_set_model(VfdLayout *self, const VfdModel *model);

/* The index of the layout's font with that name, or -1. */
int vfd_layout_find_font(const VfdLayout *self, const char *name);

/* The same font itself, or NULL. */
const VfdLayoutFont *vfd_layout_get_font(const VfdLayout *self, const char *name);

/* Returns a new array that borrows every layer of the layout, shared ones too. */
GPtrArray *vfd_layout_list_layers(const VfdLayout *self);
