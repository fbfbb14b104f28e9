#pragma once

/* What the files of the editor share. Nothing here commits unless it says so. */

#include "edit/editor.h"
#include "edit/history.h"

typedef enum {
    VFD_GESTURE_NONE,
    VFD_GESTURE_DRAW,
    VFD_GESTURE_MARQUEE,
    VFD_GESTURE_MOVE_MARQUEE,
    VFD_GESTURE_RUBBER_BAND,
    VFD_GESTURE_MOVE_LAYERS,
    VFD_GESTURE_RESIZE,
    VFD_GESTURE_PLACE_TEXT,
    VFD_GESTURE_PREVIEW,
} VfdGestureKind;

typedef struct {
    VfdGestureKind kind;
    VfdBrush brush;
    VfdPoint first_point, last_point;
    VfdDragFlags flags;
    gboolean has_moved, has_refused;

    /* As they were at the press. */
    VfdIndexSet selected_layers;
    VfdRect bounds;
    int picked; /* the layer under the pointer, or -1 */

    VfdGuides guides;
} VfdGesture;

struct _VfdEditor {
    GObject parent_instance;
    VfdHistory history;
    /* The current screen, combined with the shared layers. Edits change `screen`, which then
     * differs from `stored_screen`, until it is stored in the layout. */
    VfdScreen *screen, *stored_screen;
    VfdIndexSet selected_screens;
    GListStore *layer_items, *screen_items;

    const VfdModel *display_model;
    const VfdModel *model; /* of the canvas */
    VfdComposeContext context;
    guint generation; /* of the context's values and samples, when the frame was composed */

    VfdFrame frame;

    VfdGesture gesture;
    gboolean changes_all_frames;
    gboolean last_step_is_a_click; /* with a drawing tool, at the gesture's first point */

    /* The layout always holds the finished picture. Once the marquee's contents have been lifted,
     * `floating` has them at their layers' indices, with NULL between, and `beneath` is the screen
     * without the lifted dots. So the next move spoils nothing that the last one passed over. */
    VfdRect marquee;
    GPtrArray *floating;
    VfdScreen *beneath;
};

/* Adding a text and placing it with the text tool merge into one undo step. */
#define VFD_MERGE_NEW_TEXT "new text"

/* editor.c */

/* The current screen, or one of its layers, safe to change. */
VfdScreen *vfd_editor_edit_screen(VfdEditor *self);
VfdLayer *vfd_editor_edit_layer(VfdEditor *self, int index);

/* Puts the current screen into the layout. Loading takes it from there, as is needed after changing
 * the layout or the history directly. Committing does both. */
void vfd_editor_store_screen(VfdEditor *self);
void vfd_editor_load_screen(VfdEditor *self);

/* Discards what is not committed. */
void vfd_editor_roll_back(VfdEditor *self);

/* Whether a file could hold the condition; it refuses if not. */
gboolean vfd_editor_check_condition(VfdEditor *self, const VfdCondition *condition);

/* The same screen, after ending any gesture and anchoring the marquee's contents. */
VfdScreen *vfd_editor_begin_edit(VfdEditor *self);

/* Both compose the frame and emit "changed". `merge_key` is as for vfd_history_commit(). */
void vfd_editor_commit(VfdEditor *self, const char *merge_key);
void vfd_editor_changed(VfdEditor *self);

/* Emits "refused", but only once in a gesture. */
void vfd_editor_refuse(VfdEditor *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* editor-lists.c */
void vfd_editor_update_lists(VfdEditor *self);

/* editor-selection.c */

/* Selects these layers and drops the marquee. */
void vfd_editor_set_selection(VfdEditor *self, VfdIndexSet layers);

/* Whether the layer at that index shows on the canvas, and can be picked there. */
gboolean vfd_editor_shows_layer(VfdEditor *self, int index);

/* Whether a tool may change the layer by the way: if it shows and is not locked, and it is not
 * shared unless the current layer is. */
gboolean vfd_editor_may_change(const VfdEditor *self, const VfdLayer *layer);

/* What layer commands act on, with or without its locked layers. */
VfdIndexSet vfd_editor_get_targets(const VfdEditor *self);
VfdIndexSet vfd_editor_get_unlocked_targets(const VfdEditor *self);

/* The same without the locked ones, for a command; it refuses if that leaves none. */
VfdIndexSet vfd_editor_take_targets(VfdEditor *self);

/* What picture commands act on where there is no marquee. */
VfdIndexSet vfd_editor_take_picture_targets(VfdEditor *self);

/* Whether the layer masks nothing but the one just below. It then goes wherever that one goes. */
gboolean vfd_editor_is_erasure(VfdEditor *self, int index);
VfdIndexSet vfd_editor_add_erasures(VfdEditor *self, VfdIndexSet layers);

VfdRect vfd_editor_get_bounds(VfdEditor *self, const VfdIndexSet *layers);

/* editor-layers.c */

/* Whether the screen can take that many more layers; it refuses if not. */
gboolean vfd_editor_check_room(VfdEditor *self, int count);

/* Takes over the layer, and returns it, or NULL if the screen is full. The selection and the
 * current layer stay on their layers. */
VfdLayer *vfd_editor_insert_layer(VfdEditor *self, int index, VfdLayer *layer);
VfdLayer *vfd_editor_insert_drawing(VfdEditor *self, int index, VfdBlend blend);
void vfd_editor_remove_layers(VfdEditor *self, VfdIndexSet layers);

/* editor-arrange.c */

/* Moves the shared layers above the screen's own, with the selection. Returns whether any moved. */
gboolean vfd_editor_keep_shared_on_top(VfdEditor *self);
void vfd_editor_move_layers(VfdEditor *self, const VfdIndexSet *layers, VfdPoint by);

/* editor-paint.c: makes the dots of `mask` show lit or dark, by changing drawings only. */
void vfd_editor_paint(VfdEditor *self, const VfdPatch *mask, gboolean lit);

/* The picture without its live layers, which painting must not depend on. */
VfdBitmap *vfd_editor_compose_still(VfdEditor *self, VfdRect area);

/* editor-dragging.c: the move tool. */
VfdGestureKind vfd_editor_begin_dragging(VfdEditor *self);
void vfd_editor_continue_dragging(VfdEditor *self, VfdPoint point);
void vfd_editor_end_dragging(VfdEditor *self);

/* editor-marquee.c */

/* Returns a new array of the marquee's contents, like `floating`, but changes nothing. */
GPtrArray *vfd_editor_copy_marquee(VfdEditor *self);

/* Lifting fills `floating`, whose layers may then be changed. Dropping puts them on the screen
 * again, and anchoring forgets that they were lifted. */
void vfd_editor_lift_marquee(VfdEditor *self);
void vfd_editor_drop_marquee(VfdEditor *self);
void vfd_editor_anchor_marquee(VfdEditor *self);

void vfd_editor_move_marquee(VfdEditor *self, VfdPoint by);
void vfd_editor_remove_marquee(VfdEditor *self);

/* editor-playlist.c */

/* Returns the layout, safe to change, after ending any gesture and storing the screen. */
VfdLayout *vfd_editor_begin_layout(VfdEditor *self);

/* Makes that screen current, with its topmost own layer and none selected. */
void vfd_editor_enter_screen(VfdEditor *self, int index);

/* editor-clipboard.c */

/* Returns a new layout of the selected screens. */
VfdLayout *vfd_editor_list_selected_screens(const VfdEditor *self);

/* Takes those of the other layout's glyphs whose slots are blank here. */
void vfd_editor_take_glyphs(VfdEditor *self, const VfdLayout *from);

/* Takes the other layout's fonts, and returns a new layout like it whose texts use ours. It
 * refuses, rolls back and returns NULL if they are too many. */
VfdLayout *vfd_editor_take_fonts(VfdEditor *self, const VfdLayout *from);

/* editor-frames.c: if the current layer is an animated picture, says how to change one frame. */
void vfd_editor_explain_picture_frames(VfdEditor *self);

/* editor-fonts.c */
void vfd_editor_refuse_fonts(VfdEditor *self);

/* editor-glyph.c */

/* These stand in for loading and storing the screen while a glyph is being edited. */
VfdScreen *vfd_editor_load_glyph(VfdEditor *self);
void vfd_editor_store_glyph(VfdEditor *self);

/* Both need the screen to be stored. The arguments are as in VfdEditedGlyph. */
void vfd_editor_open_glyph(VfdEditor *self, int font, gunichar character);
void vfd_editor_leave_glyph(VfdEditor *self);

/* Takes over the font, and gives it to the texts of the one that it replaces. */
void vfd_editor_replace_font(VfdEditor *self, int index, VfdLayoutFont *font);
