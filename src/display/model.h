#pragma once

/* The models that we support, each as one row of constant data. Models are never freed and are
 * compared by address. Any thread may call. */

#include "base/language.h"
#include "display/cell.h"
#include "display/wiring.h"

enum {
    VFD_MAX_WIDTH = 120,
    VFD_MAX_HEIGHT = 16,
    VFD_MAX_SYMBOLS = 25,
};

typedef enum {
    VFD_PHOSPHOR_GREEN,
    VFD_PHOSPHOR_RED,
} VfdPhosphor;

typedef enum {
    VFD_SYMBOL_PLAIN,
    VFD_SYMBOL_SIGNAL, /* an arc of the signal strength, weakest first */
    VFD_SYMBOL_VOLUME, /* a volume bar, lowest first; only these can be half lit */
} VfdSymbolRole;

/* Paths in millimetres, made of: M x y, L x y, C x1 y1 x2 y2 x y, Z, R x y width height, and
 * A x y radius from to (an arc by itself, clockwise, in degrees). */
typedef struct {
    const char *fill;
    const char *stroke;
    double stroke_width;
} VfdOutline;

typedef struct {
    const char *name;
    const char *label; /* untranslated */
    const VfdOutline *outline;
    double x, y; /* the outline's origin on the glass */
    VfdSymbolRole role;
    VfdPhosphor phosphor;
} VfdSymbol;

/* The measures of the glass, in millimetres. The dots begin at (dots_x, 0). */
typedef struct {
    double width, height;
    double dots_x;
    double dot_width, dot_height;
    double pitch_x, pitch_y;
    double cell_pitch_x, cell_pitch_y; /* 0 without cells */
} VfdGlassGeometry;

typedef struct {
    guint16 vendor, product;
} VfdUsbId;

/* What a model displays with. */
typedef enum {
    VFD_DISPLAY_DOTS,
    VFD_DISPLAY_CHARACTERS, /* cells of dots, with user glyphs, a cursor and blinking */
    VFD_DISPLAY_SEGMENTS,   /* cells of segments, of which some may go unused */
} VfdDisplayKind;

typedef struct VfdProtocol VfdProtocol;

typedef struct {
    const char *id;
    const char *name;
    const VfdWiring *wiring; /* its own, never another model's */
    VfdDisplayKind kind;
    int width, height;     /* in dots, a cell counting as VFD_CELL_WIDTH by VFD_CELL_HEIGHT */
    int brightness_levels; /* off included */
    VfdUsbId usb;          /* zero where Futaba has published none */
    gboolean speaks_hid;
    int baud; /* 0 if it has no serial port */
    gboolean is_bridged;
    VfdGlassGeometry glass;
    const VfdSymbol *symbols; /* in the order of their addresses */
    int symbol_count;
    const VfdProtocol *protocol;
} VfdModel;

int vfd_model_count(void);
const VfdModel *vfd_model_at(int index);
const VfdModel *vfd_model_default(void);

/* Both return NULL if no model has that ID. */
const VfdModel *vfd_model_find(const char *id);
const VfdModel *vfd_model_for_usb_id(VfdUsbId usb);

/* As vfd_model_find(), with an error that lists the models. */
const VfdModel *vfd_model_parse(const char *id, GError **error);

/* The size in cells. All three are 0 for a display of dots. */
int vfd_model_columns(const VfdModel *model);
int vfd_model_rows(const VfdModel *model);
int vfd_model_cells(const VfdModel *model);

/* The step, in dots, by which text can move sideways: a cell's width, or 1. */
int vfd_model_column_width(const VfdModel *model);

/* Whether that dot of the canvas is on the glass, rather than in a gap between cells. */
gboolean vfd_model_has_dot(const VfdModel *model, int x, int y);
gboolean vfd_model_has_clock(const VfdModel *model);

/* Whether it can show drawings and pictures, which a display of segments cannot. */
gboolean vfd_model_can_draw(const VfdModel *model);

/* The symbol's address, or -1. */
int vfd_model_find_symbol(const VfdModel *model, const char *name);
int vfd_model_count_symbols(const VfdModel *model, VfdSymbolRole role);

/* Convert between percent and steps or levels. They round to the nearest, but only 0 percent is
 * off. */
int vfd_percent_to_steps(int percent, int most);
int vfd_model_brightness_level(const VfdModel *model, int percent);
int vfd_model_brightness_percent(const VfdModel *model, int level);

gboolean vfd_usb_id_equal(VfdUsbId a, VfdUsbId b);

/* The name under which a layout binds the symbol to a field: "volume" or "signal" for a part of
 * a meter, else the symbol's own name. */
const char *vfd_symbol_binding_name(const VfdSymbol *symbol);

/* Returns the symbol's name for people, as a new string. */
char *vfd_symbol_label(const VfdSymbol *symbol, VfdLanguage language);
