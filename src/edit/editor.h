#pragma once

/* Edits a layout, with no widgets. For the main thread only. What the getters return belongs to the
 * editor, and lasts until its next change.
 *
 * One screen and one of its layers are current. The window shows that layer's settings, and the
 * pencil draws in it if it is a drawing. Besides, any of the screen's layers can be selected, or
 * else a marquee can enclose some dots. Commands leave locked layers alone.
 *
 * The current screen is a combined one: the layout's shared layers follow its own, and are edited
 * like them. But they belong to other screens too, so they change only when they are chosen.
 *
 * Signals:
 *   "changed"    after every edit, which is one undo step, and after a change of the selection
 *   "refreshed"  only the values of fields have changed
 *   "refused"    something could not be done; passes a sentence that says why. It also tells of
 *                a result that does not show by itself */

#include <gio/gio.h>

#include "base/index-set.h"
#include "edit/tools/snapping.h"
#include "layers/compose-context.h"
#include "layers/drawing.h"
#include "layers/gauge.h"
#include "layers/picture.h"
#include "layers/text.h"
#include "layout/layout.h"

#define VFD_TYPE_EDITOR (vfd_editor_get_type())
G_DECLARE_FINAL_TYPE(VfdEditor, vfd_editor, VFD, EDITOR, GObject)

/* The layout and its history: editor.c and editor-lists.c. */

/* An editor of a blank layout for that model. */
VfdEditor *vfd_editor_new(const VfdModel *model);

/* Starts afresh with a reference to this layout, and an empty undo history. */
void vfd_editor_load(VfdEditor *self, VfdLayout *layout);

/* The model that the layout is shown on, which need not be the one that it was made for. Adopting
 * declares the layout to be for it. */
void vfd_editor_set_model(VfdEditor *self, const VfdModel *model);
const VfdModel *vfd_editor_get_model(const VfdEditor *self);
void vfd_editor_adopt_model(VfdEditor *self);

/* The model of the dots that are being edited. It is the same, except for a glyph; see
 * editor-fonts.h. */
const VfdModel *vfd_editor_get_canvas_model(const VfdEditor *self);

const VfdLayout *vfd_editor_get_layout(const VfdEditor *self);
const VfdScreen *vfd_editor_get_screen(const VfdEditor *self);

/* What the canvas shows: samples, and the selected layers even if their condition fails; or else
 * the glyph that is being edited. */
const VfdFrame *vfd_editor_get_frame(const VfdEditor *self);

/* The current screen as it would play now, without either. */
VfdFrame vfd_editor_compose_real_frame(const VfdEditor *self);

/* The current screen without the layers that show samples. */
VfdFrame vfd_editor_compose_unsampled_frame(VfdEditor *self);

/* The current layer; NULL and -1 on a screen without layers. */
const VfdLayer *vfd_editor_get_layer(const VfdEditor *self);
int vfd_editor_get_layer_index(const VfdEditor *self);

/* Of VfdLayerItem for the current screen, topmost first, and of VfdScreenItem. Both models last as
 * long as the editor, which updates them before it emits "changed". */
GListModel *vfd_editor_get_layer_items(const VfdEditor *self);
GListModel *vfd_editor_get_screen_items(const VfdEditor *self);

/* What the fields show while editing. The values must last as long as the editor is used. */
void vfd_editor_set_context(VfdEditor *self, VfdComposeContext context);
VfdComposeContext vfd_editor_get_context(const VfdEditor *self);

gboolean vfd_editor_can_undo(const VfdEditor *self);
gboolean vfd_editor_can_redo(const VfdEditor *self);
void vfd_editor_undo(VfdEditor *self);
void vfd_editor_redo(VfdEditor *self);

/* Typing, and sliding a control, go on as one undo step until this call or another edit. */
void vfd_editor_stop_merging(VfdEditor *self);

/* The screens: editor-playlist.c. Commands act on the selected ones, which include the current. */

int vfd_editor_get_screen_index(const VfdEditor *self);
const VfdIndexSet *vfd_editor_get_selected_screens(const VfdEditor *self);
void vfd_editor_select_screen(VfdEditor *self, int index);
void vfd_editor_select_screens(VfdEditor *self, const VfdIndexSet *screens, int current);

/* How many more screens the layout can take. New screens follow the selected ones. */
int vfd_editor_room_for_screens(const VfdEditor *self);
void vfd_editor_add_screen(VfdEditor *self);
void vfd_editor_duplicate_screens(VfdEditor *self);

/* Takes references to the other layout's screens. They take the place of a blank layout's one
 * screen. Otherwise they get the other's shared layers as their own, unless this layout has those
 * too. */
void vfd_editor_insert_screens(VfdEditor *self, const VfdLayout *from);
gboolean vfd_editor_is_blank(const VfdEditor *self);

/* The same, but they go to the end, and are no brighter than the current screen. */
void vfd_editor_append_screens(VfdEditor *self, const VfdLayout *from);

/* If none would be left, a blank screen takes their place. */
void vfd_editor_delete_screens(VfdEditor *self);

/* `gap` is 0 before the first screen, and the count of screens after the last. */
void vfd_editor_move_screens(VfdEditor *self, int gap);

/* Sets the duration, the transition or both on all selected screens: whichever differs from the
 * current screen's. */
void vfd_editor_set_timing(VfdEditor *self, VfdTiming timing);

/* Gives every screen the current one's timing. */
void vfd_editor_copy_timing_to_all(VfdEditor *self);

/* These three set all selected screens. A condition that a file could not hold is refused. */
void vfd_editor_set_screen_condition(VfdEditor *self, const VfdCondition *condition,
                                     gboolean has_priority);
void vfd_editor_set_waits_for_text(VfdEditor *self, gboolean waits);
void vfd_editor_set_shows_shared_layers(VfdEditor *self, gboolean shows);

/* Give every screen the current one's brightness, and its 12 or 24 hours. */
void vfd_editor_copy_brightness_to_all(VfdEditor *self);
void vfd_editor_copy_clock_hours_to_all(VfdEditor *self);

/* Night dimming and drift, which guard the phosphor against burn-in. */
void vfd_editor_set_protection(VfdEditor *self, VfdScreenProtection protection);
void vfd_editor_set_glyph(VfdEditor *self, int index, VfdGlyphDots dots);

/* The selection: editor-selection.c and editor-marquee.c. */

const VfdIndexSet *vfd_editor_get_selected_layers(const VfdEditor *self);

/* The current layer stays so if it is among them; otherwise the topmost of them becomes current. */
void vfd_editor_select_layers(VfdEditor *self, const VfdIndexSet *layers);
void vfd_editor_select_layer(VfdEditor *self, int index);

/* Selects all layers that show and are not locked. */
void vfd_editor_select_all(VfdEditor *self);

/* The box around the selected layers; empty if there are none. */
VfdRect vfd_editor_get_selection_bounds(VfdEditor *self);

/* The edges that have handles, which only a single unlocked layer has. */
VfdEdges vfd_editor_get_handles(const VfdEditor *self);

/* The layer that a click on that dot takes, or -1. */
int vfd_editor_pick(VfdEditor *self, VfdPoint point);

/* The dots by which the selection moves and is measured: one, or a cell for characters. */
VfdPoint vfd_editor_get_step(const VfdEditor *self);

/* The marquee is empty if there is none. It holds the dots of drawings within it, and the other
 * layers that lie wholly within it. */
VfdRect vfd_editor_get_marquee(const VfdEditor *self);
void vfd_editor_set_marquee(VfdEditor *self, VfdRect area);

/* Gestures, in dots: editor-gestures.c, with editor-paint.c and editor-dragging.c. Any other edit,
 * and undo, ends the gesture first. */

typedef enum {
    VFD_TOOL_MOVE,
    VFD_TOOL_PENCIL,
    VFD_TOOL_ERASER,
    VFD_TOOL_LINE,
    VFD_TOOL_RECTANGLE,
    VFD_TOOL_ELLIPSE,
    VFD_TOOL_FILL,
    VFD_TOOL_SELECT, /* the marquee */
    VFD_TOOL_TEXT,   /* places the text that has just been added */
    VFD_TOOL_COUNT
} VfdTool;

gboolean vfd_tool_draws(VfdTool tool);

/* Whether the tool follows the pointer's whole path, rather than joining its two ends. */
gboolean vfd_tool_is_freehand(VfdTool tool);

enum {
    VFD_MAX_BRUSH_SIZE = 5
};

/* A tool with its options, as it is pressed. */
typedef struct {
    VfdTool tool;
    gboolean erases; /* the right button */
    gboolean filled;
    int size;                                          /* in dots; 0 counts as 1 */
    gboolean mirrors_horizontally, mirrors_vertically; /* about the middle of the display */
    gboolean uses_true_shape; /* constrains to what is round or square on the glass */
    gboolean extends;         /* the move tool adds to the selection */
    VfdEdges handle; /* being dragged; a point then means the top left corner of that dot */
} VfdBrush;

typedef enum {
    VFD_DRAG_CONSTRAINED = 1 << 0, /* to squares, circles, straight lines and proportions */
    VFD_DRAG_UNSNAPPED = 1 << 1,
} VfdDragFlags;

void vfd_editor_press(VfdEditor *self, VfdBrush brush, VfdPoint point);
void vfd_editor_drag(VfdEditor *self, VfdPoint point, VfdDragFlags flags);
void vfd_editor_release(VfdEditor *self);
gboolean vfd_editor_is_pressed(const VfdEditor *self);

/* Takes back the gesture under way, or else drops the selection. */
void vfd_editor_cancel(VfdEditor *self);

/* For a double click: selects the text at that dot, and returns whether there is one. A dot that
 * the first click has drawn there is taken back. */
gboolean vfd_editor_select_text_at(VfdEditor *self, VfdPoint point);

/* What the gesture under way shows: the rubber band, which may be empty, and the guides. */
VfdRect vfd_editor_get_rubber_band(const VfdEditor *self);
VfdGuides vfd_editor_get_guides(const VfdEditor *self);

/* Tries out a new layer as a gesture: releasing keeps it, and cancelling removes it. The editor
 * takes the reference. */
void vfd_editor_preview_layer(VfdEditor *self, VfdLayer *layer);

/* Picture commands: editor-transform.c. They act on the marquee, or else on the selected layers, or
 * else on all that show. */

void vfd_editor_transform(VfdEditor *self, VfdTransform transform);

/* Moves by one dot or cell. The dots of drawings wrap round. */
void vfd_editor_shift(VfdEditor *self, VfdPoint by);

void vfd_editor_invert(VfdEditor *self);
void vfd_editor_clear(VfdEditor *self);

/* The clipboard: editor-clipboard.c. */

/* What is copied, as a layout, and a picture of it for other programs. The caller clears it. */
typedef struct {
    VfdLayout *layout; /* NULL if there was nothing to copy */
    VfdBitmap *picture;
} VfdClip;

void vfd_clip_clear(VfdClip *clip);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdClip, vfd_clip_clear)

/* Copies what a picture command would act on, as the one screen of the layout. */
VfdClip vfd_editor_copy_layers(VfdEditor *self);
VfdClip vfd_editor_copy_screens(VfdEditor *self);

/* Puts the layers of the other layout's first screen on top, each at its own place. */
void vfd_editor_paste_layers(VfdEditor *self, const VfdLayout *from);

/* Layer commands: editor-layers.c and editor-arrange.c. They act on the selected layers, or else on
 * the current one. */

/* A new layer lands in free room and is selected. On a full screen it is refused, and the first two
 * return FALSE. The editor takes the reference to `layer`. */
gboolean vfd_editor_add_layer(VfdEditor *self, VfdLayer *layer);
gboolean vfd_editor_add_text(VfdEditor *self, const char *content);
void vfd_editor_add_drawing(VfdEditor *self);

/* The kind must be one that can create a layer. */
void vfd_editor_add_kind(VfdEditor *self, const VfdLayerKind *kind);

/* Whether any of the layers that these commands act on is not locked. */
gboolean vfd_editor_has_unlocked_target(const VfdEditor *self);

void vfd_editor_delete_layers(VfdEditor *self);
void vfd_editor_duplicate_layers(VfdEditor *self);
void vfd_editor_set_blend(VfdEditor *self, VfdBlend blend);
void vfd_editor_set_blink(VfdEditor *self, int milliseconds);
void vfd_editor_set_layer_condition(VfdEditor *self, const VfdCondition *condition);

/* Shows them on all screens, or again on this one only: the opposite of what the current layer has.
 */
void vfd_editor_toggle_shared(VfdEditor *self);

/* Makes them drawings of the dots that they now show, with real values rather than samples. */
void vfd_editor_turn_into_pixels(VfdEditor *self);

/* All get the opposite of what the current layer has, locked ones too. */
void vfd_editor_toggle_hidden(VfdEditor *self);
void vfd_editor_toggle_locked(VfdEditor *self);

/* These set the flag of any one layer, and leave the selection as it is. */
void vfd_editor_set_hidden(VfdEditor *self, int index, gboolean hidden);
void vfd_editor_set_locked(VfdEditor *self, int index, gboolean locked);

void vfd_editor_raise_layers(VfdEditor *self);
void vfd_editor_lower_layers(VfdEditor *self);

/* `gap` is 0 below the lowest layer, and the count of layers above the highest. */
void vfd_editor_restack_layers(VfdEditor *self, int gap);

/* Lines several layers up with each other, and a single one with the display. */
void vfd_editor_align_layers(VfdEditor *self, VfdAlign align, gboolean vertically);

/* Makes the gaps between three or more layers equal. */
void vfd_editor_distribute_layers(VfdEditor *self, gboolean vertically);

/* Moves the marquee's contents, or else the layers, by that many steps. */
void vfd_editor_nudge(VfdEditor *self, VfdPoint by);

/* Moves the selected layers to that place. One that has handles takes the size too. */
void vfd_editor_set_selection_bounds(VfdEditor *self, VfdRect bounds);

/* The settings of the current layer: editor-layer-settings.c. */

void vfd_editor_rename_layer(VfdEditor *self, const char *name);

/* For a boolean, an int or a choice of the layer's kind. */
void vfd_editor_set_layer_setting(VfdEditor *self, const VfdSetting *setting, int value);

void vfd_editor_set_gauge(VfdEditor *self, const VfdGauge *gauge);
void vfd_editor_set_picture_style(VfdEditor *self, VfdPictureStyle style);

/* A new alignment also moves the text to that side of the display. */
void vfd_editor_set_text(VfdEditor *self, const VfdText *text);

/* A text that is to scroll and has no box gets the widest that fits. */
void vfd_editor_set_box(VfdEditor *self, VfdTextBox box);

/* The frames of the current drawing or picture: editor-frames.c. The tools and the marquee act on
 * a drawing's current frame. So do the picture commands if it alone is selected, unless they are
 * set to change all frames. Moving always takes them all. */

void vfd_editor_set_changes_all_frames(VfdEditor *self, gboolean changes_all);

void vfd_editor_select_frame(VfdEditor *self, int index);

/* The new frame follows the current one, and becomes current. */
void vfd_editor_add_frame(VfdEditor *self);
void vfd_editor_duplicate_frame(VfdEditor *self);

void vfd_editor_delete_frame(VfdEditor *self);
void vfd_editor_move_frame(VfdEditor *self, int by);

/* Frames of different durations keep their proportions. */
void vfd_editor_set_frame_rate(VfdEditor *self, double frames_per_second);

/* The settings of the current screen: editor-screen.c. */

/* `field` is NULL to unbind. Setting a symbol or a meter by hand unbinds it too. */
void vfd_editor_bind_symbol(VfdEditor *self, const char *name, const char *field);

/* Switches a symbol off and on, with half between them for a volume bar. */
void vfd_editor_cycle_symbol(VfdEditor *self, int address);

/* Lights that many steps of the volume bars or of the signal arcs. */
void vfd_editor_set_meter(VfdEditor *self, VfdSymbolRole meter, int steps);

/* The brightness and the choice of 12 or 24 hours go to all selected screens. */
void vfd_editor_set_brightness(VfdEditor *self, int level);
void vfd_editor_set_clock(VfdEditor *self, VfdClock clock);

void vfd_editor_set_cursor(VfdEditor *self, VfdCursor cursor);

/* How many characters a segment module is to light, from the left. */
void vfd_editor_set_digits(VfdEditor *self, int digits);
