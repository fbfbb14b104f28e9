#pragma once

/* A layout being edited, with no widgets. Every edit is one undo step and emits "changed".
 * "refreshed" says that only the values of fields have changed. */

#include <gio/gio.h>

#include "compose/compose-context.h"
#include "layout/drawing.h"
#include "layout/layout.h"

#define VFD_TYPE_EDITOR (vfd_editor_get_type())
G_DECLARE_FINAL_TYPE(VfdEditor, vfd_editor, VFD, EDITOR, GObject)

typedef enum {
    VFD_TOOL_MOVE,
    VFD_TOOL_PENCIL,
    VFD_TOOL_ERASER,
    VFD_TOOL_LINE,
    VFD_TOOL_RECTANGLE,
    VFD_TOOL_ELLIPSE,
    VFD_TOOL_FILL,
    VFD_TOOL_SELECT,
} VfdTool;

typedef struct {
    VfdTool tool;
    gboolean erases; /* the right button */
    gboolean filled;
} VfdBrush;

VfdEditor *vfd_editor_new(const VfdModel *model);

/* Starts afresh with a reference to this layout, and an empty undo history. */
void vfd_editor_load(VfdEditor *self, VfdLayout *layout);

/* Of VfdLayerItem for the current screen, topmost first, and of VfdScreenItem. The editor owns both
 * models, and updates them before it emits "changed". */
GListModel *vfd_editor_get_layer_items(const VfdEditor *self);
GListModel *vfd_editor_get_screen_items(const VfdEditor *self);

/* The model that the layout is shown on, which need not be the one it was made for. */
void vfd_editor_set_model(VfdEditor *self, const VfdModel *model);
const VfdModel *vfd_editor_get_model(const VfdEditor *self);

/* Declares the layout to be for that model. */
void vfd_editor_adopt_model(VfdEditor *self);

const VfdLayout *vfd_editor_get_layout(const VfdEditor *self);
const VfdScreen *vfd_editor_get_screen(const VfdEditor *self);
const VfdFrame *vfd_editor_get_frame(const VfdEditor *self);

/* What the fields show while editing. The values must last as long as the editor is used. */
void vfd_editor_set_context(VfdEditor *self, VfdComposeContext context);
VfdComposeContext vfd_editor_get_context(const VfdEditor *self);

int vfd_editor_get_screen_index(const VfdEditor *self);
void vfd_editor_select_screen(VfdEditor *self, int index);

/* New screens follow the selected one. Past the limit, nothing happens. */
int vfd_editor_room_for_screens(const VfdEditor *self);
void vfd_editor_add_screen(VfdEditor *self);
void vfd_editor_duplicate_screen(VfdEditor *self);

/* There must be room for them. They take the place of a blank layout's one screen. */
void vfd_editor_insert_screens(VfdEditor *self, const VfdLayout *from);
gboolean vfd_editor_is_blank(const VfdEditor *self);

/* The last screen stays. */
void vfd_editor_delete_screen(VfdEditor *self);
void vfd_editor_move_screen(VfdEditor *self, int to);
void vfd_editor_set_timing(VfdEditor *self, VfdTiming timing);

/* Gives every screen the selected one's timing. */
void vfd_editor_share_timing(VfdEditor *self);
void vfd_editor_set_protection(VfdEditor *self, VfdScreenProtection protection);

/* NULL and -1 on a screen without layers. */
const VfdLayer *vfd_editor_get_layer(const VfdEditor *self);
int vfd_editor_get_layer_index(const VfdEditor *self);
void vfd_editor_select_layer(VfdEditor *self, int index);

gboolean vfd_editor_can_undo(const VfdEditor *self);
gboolean vfd_editor_can_redo(const VfdEditor *self);
void vfd_editor_undo(VfdEditor *self);
void vfd_editor_redo(VfdEditor *self);

/* Typing, and sliding a meter, go on as one step until this or another edit. */
void vfd_editor_stop_merging(VfdEditor *self);

/* Gestures, in dots. Any other edit, and undo, ends the gesture first. */
void vfd_editor_press(VfdEditor *self, VfdBrush brush, VfdPoint point);
void vfd_editor_drag(VfdEditor *self, VfdPoint point, gboolean constrained);
void vfd_editor_release(VfdEditor *self);

gboolean vfd_editor_is_pressed(const VfdEditor *self);

/* Takes back the gesture under way, or else drops the selection. */
void vfd_editor_cancel(VfdEditor *self);

/* Tries out a picture layer, as a gesture: releasing keeps it and cancelling takes it back. */
void vfd_editor_preview_picture(VfdEditor *self, VfdBitmap *dots);

/* Empty if nothing is selected. */
VfdRect vfd_editor_get_selection(const VfdEditor *self);
void vfd_editor_select_all(VfdEditor *self);

/* The dots float until something else is edited, so moving them spoils nothing under them. */
void vfd_editor_paste(VfdEditor *self, VfdBitmap *dots);

/* These act on the selection, or else on the whole picture. */
VfdBitmap *vfd_editor_copy(VfdEditor *self);
void vfd_editor_transform(VfdEditor *self, VfdTransform transform);
void vfd_editor_clear(VfdEditor *self);
void vfd_editor_invert(VfdEditor *self);

void vfd_editor_add_text(VfdEditor *self, const char *content);
void vfd_editor_add_drawing(VfdEditor *self);
void vfd_editor_add_bar(VfdEditor *self);
void vfd_editor_add_graph(VfdEditor *self);
void vfd_editor_delete_layer(VfdEditor *self);
void vfd_editor_duplicate_layer(VfdEditor *self);
void vfd_editor_raise_layer(VfdEditor *self);
void vfd_editor_lower_layer(VfdEditor *self);
void vfd_editor_toggle_hidden(VfdEditor *self);
void vfd_editor_toggle_locked(VfdEditor *self);
void vfd_editor_turn_into_pixels(VfdEditor *self);
void vfd_editor_rename_layer(VfdEditor *self, const char *name);
void vfd_editor_set_blend(VfdEditor *self, VfdBlend blend);
void vfd_editor_set_blink(VfdEditor *self, int milliseconds);
void vfd_editor_set_gauge(VfdEditor *self, const VfdGauge *gauge);

/* A text that is to scroll and has no box gets the widest that fits. */
void vfd_editor_set_box(VfdEditor *self, VfdTextBox box);

/* Puts the layer's dots at the start, middle or end of the display's width or height. */
void vfd_editor_align_layer(VfdEditor *self, VfdAlign align, gboolean vertically);

/* Moves the selection, or else the layer. */
void vfd_editor_nudge(VfdEditor *self, VfdPoint by);

/* A new alignment also moves the text to that side of the display. */
void vfd_editor_set_text(VfdEditor *self, const VfdText *text);

/* `field` is NULL to unbind. Setting a symbol or a meter by hand unbinds it too. */
void vfd_editor_bind_symbol(VfdEditor *self, const char *name, const char *field);

/* Off and on, with half between them for a volume bar. */
void vfd_editor_cycle_symbol(VfdEditor *self, int address);
void vfd_editor_set_meter(VfdEditor *self, VfdSymbolRole meter, int steps);
void vfd_editor_set_brightness(VfdEditor *self, int level);
void vfd_editor_set_clock(VfdEditor *self, VfdClock clock);
void vfd_editor_set_cursor(VfdEditor *self, VfdCursor cursor);
void vfd_editor_set_digits(VfdEditor *self, int digits);
void vfd_editor_set_glyph(VfdEditor *self, int index, VfdGlyphDots dots);
