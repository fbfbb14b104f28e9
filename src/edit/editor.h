#pragma once

/* Holds a layout that is being edited, with its undo history and its selection. The editor has no
 * widgets, and makes no edit of its own: those are in `commands` and `tools`. What the getters
 * return belongs to the editor, and lasts until its next change. For the main thread only.
 *
 * Read-only properties:
 *   "layout"                a const VfdLayout *
 *   "model"                 the const VfdModel * that the layout is shown on
 *   "surface"               the VfdSurface that is being drawn on
 *   "can-undo", "can-redo"
 *
 * Signals:
 *   "changed"    after the properties, for every edit and every change of the selection
 *   "refreshed"  only the values of fields have changed
 *   "notice"     passes a sentence on why something was not done, or on a result that does not show
 */

#include <gio/gio.h>

#include "edit/surface.h"
#include "layers/drawing.h"

#define VFD_TYPE_EDITOR (vfd_editor_get_type())
G_DECLARE_FINAL_TYPE(VfdEditor, vfd_editor, VFD, EDITOR, GObject)

/* An editor of a blank layout for that model. */
VfdEditor *vfd_editor_new(const VfdModel *model);

/* Starts afresh with a reference to this layout, and an empty undo history. */
void vfd_editor_load(VfdEditor *self, VfdLayout *layout);
const VfdLayout *vfd_editor_get_layout(const VfdEditor *self);

/* The model that the layout is shown on, which need not be the one that it was made for. */
void vfd_editor_set_model(VfdEditor *self, const VfdModel *model);
const VfdModel *vfd_editor_get_model(const VfdEditor *self);

/* What the fields show while editing. The values must last as long as the editor is used. Measuring
 * a layer takes the editor's own context, whose waits it lowers. */
void vfd_editor_set_context(VfdEditor *self, VfdComposeContext context);
VfdComposeContext vfd_editor_get_context(const VfdEditor *self);
VfdComposeContext *vfd_editor_borrow_context(VfdEditor *self);

gboolean vfd_editor_can_undo(const VfdEditor *self);
gboolean vfd_editor_can_redo(const VfdEditor *self);
void vfd_editor_undo(VfdEditor *self);
void vfd_editor_redo(VfdEditor *self);

/* Typing, and sliding a control, go on as one undo step until this call or another edit. */
void vfd_editor_stop_merging(VfdEditor *self);

/* The surface, and what it shows. */

VfdSurface *vfd_editor_get_surface(const VfdEditor *self);
const VfdModel *vfd_editor_get_canvas_model(const VfdEditor *self);
const VfdScreen *vfd_editor_get_screen(const VfdEditor *self);

/* The surface as the canvas shows it: with samples, and with the selected layers even if their
 * condition fails. */
const VfdFrame *vfd_editor_get_frame(const VfdEditor *self);

/* Whether the surface is the current screen. Closing any other goes back to that. */
gboolean vfd_editor_shows_screen(const VfdEditor *self);
void vfd_editor_close_surface(VfdEditor *self);

/* Of VfdLayerItem for the surface, topmost first, and of VfdScreenItem. Both models last as long as
 * the editor, which updates them before it announces a change. */
GListModel *vfd_editor_get_layer_items(const VfdEditor *self);
GListModel *vfd_editor_get_screen_items(const VfdEditor *self);

/* The selection, and shorthands for its parts. */

VfdSelection *vfd_editor_get_selection(const VfdEditor *self);
int vfd_editor_get_screen_index(const VfdEditor *self);
int vfd_editor_get_layer_index(const VfdEditor *self);
const VfdIndexSet *vfd_editor_get_selected_screens(const VfdEditor *self);
const VfdIndexSet *vfd_editor_get_selected_layers(const VfdEditor *self);
VfdRect vfd_editor_get_marquee(const VfdEditor *self);

/* The current layer, or NULL on a screen without layers. */
const VfdLayer *vfd_editor_get_layer(const VfdEditor *self);

/* Making an edit. Every edit begins, changes what the three edit functions return, and is then
 * committed or rolled back. */

/* What an edit may change, which decides what becomes of the marquee. */
typedef enum {
    VFD_EDIT_MARQUEE, /* its lifted contents stay lifted */
    VFD_EDIT_SCREEN,  /* they are anchored */
    VFD_EDIT_LAYOUT,  /* the marquee is removed */
} VfdEditScope;

/* Ends any gesture first. */
void vfd_editor_begin(VfdEditor *self, VfdEditScope scope);

/* These return the layout, the surface's screen and one of its layers, each safe to change. */
VfdLayout *vfd_editor_edit_layout(VfdEditor *self);
VfdScreen *vfd_editor_edit_screen(VfdEditor *self);
VfdLayer *vfd_editor_edit_layer(VfdEditor *self, int index);

/* Stores the surface's screen in the layout, and loads it afresh. Committing does that too, so only
 * an edit that changes one and then reads the other needs this. */
void vfd_editor_sync(VfdEditor *self);

/* These change the surface within an edit, and select nothing on the new one. The first makes that
 * screen current, with its topmost own layer. The second takes over `surface`, or for NULL goes
 * back to the screen. */
void vfd_editor_enter_screen(VfdEditor *self, int index);
void vfd_editor_enter_surface(VfdEditor *self, VfdSurface *surface);

/* Whether the edit has changed the layout so far. */
gboolean vfd_editor_has_changes(VfdEditor *self);

/* Makes the edit one undo step, and shows it. `merge_key` is as for vfd_history_commit(). */
void vfd_editor_commit(VfdEditor *self, const char *merge_key);

/* Discards what is not committed, and shows nothing yet. */
void vfd_editor_roll_back(VfdEditor *self);

/* Composes the frame and announces what has changed, without committing. */
void vfd_editor_show_changes(VfdEditor *self);

/* Emits "notice", but only once in a gesture. */
void vfd_editor_notice(VfdEditor *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A gesture is an edit that lasts from a press to its release. Any other edit, and undo, releases
 * it first. A tool puts this struct at the start of its own state. */
typedef struct VfdGesture VfdGesture;
struct VfdGesture {
    void (*release)(VfdGesture *self); /* makes the last changes before the commit; may be NULL */
    const char *merge_key;             /* of that commit */
    gboolean is_click;                 /* its undo step may be taken back by a double click */
};

/* Takes over the gesture, which is freed with g_free(). Rolling back returns to this moment. */
void vfd_editor_start_gesture(VfdEditor *self, VfdGesture *gesture);

/* The gesture under way, or NULL. */
VfdGesture *vfd_editor_get_gesture(const VfdEditor *self);
gboolean vfd_editor_is_pressed(const VfdEditor *self);

/* Commits the gesture under way, if there is one. */
void vfd_editor_release(VfdEditor *self);

/* Takes back the gesture under way, or else drops the selection. */
void vfd_editor_cancel(VfdEditor *self);

/* If the last undo step was a click, removes it from the history. */
void vfd_editor_take_back_click(VfdEditor *self);
