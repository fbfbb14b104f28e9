#pragma once

/* The tools. A tool is a table that says what it is, and that starts a stroke when it is pressed.
 * The stroke is the editor's gesture, and holds all of the tool's state until it is released or
 * cancelled. Points are in dots. For the main thread only. */

#include "edit/editor.h"
#include "edit/tools/snapping.h"

typedef struct VfdTool VfdTool;
typedef struct VfdStroke VfdStroke;

enum {
    VFD_MAX_BRUSH_SIZE = 5
};

/* A tool with its options, as it is pressed. A plain value. */
typedef struct {
    const VfdTool *tool;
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

/* Where a constrained drag puts the pointer. */
typedef enum {
    VFD_CONSTRAIN_NOTHING,
    VFD_CONSTRAIN_ANGLE,  /* at a multiple of 45 degrees from the press */
    VFD_CONSTRAIN_SQUARE, /* at the corner of a square */
} VfdConstraint;

/* A tool that needs more state puts this at the start of a struct of its own. */
struct VfdStroke {
    VfdGesture gesture;
    VfdEditor *editor;
    VfdBrush brush;
    VfdPoint first_point, last_point;
    VfdDragFlags flags;
    gboolean has_moved;

    /* The tool's press() sets these two. drag() changes the layout or the selection for a new place
     * of the pointer, and may be NULL. */
    void (*drag)(VfdStroke *self, VfdPoint point);
    VfdConstraint constraint;

    /* What the canvas shows of the stroke. */
    VfdRect rubber_band;
    VfdGuides guides;
};

struct VfdTool {
    const char *name; /* as the window's action takes it */
    gboolean draws;   /* it changes dots, and the brush's options apply */
    gboolean has_size, can_fill;
    gboolean
        is_freehand; /* it follows the pointer's whole path, rather than joining its two ends */

    /* Starts the stroke with vfd_stroke_start(). `pressed` has the editor, the brush and the point.
     */
    void (*press)(const VfdStroke *pressed);

    /* For a tool that draws: returns a new bitmap of the surface's size, with the dots to paint. */
    VfdBitmap *(*make_shape)(const VfdStroke *stroke, VfdPoint from, VfdPoint to);
    VfdConstraint constraint;
};

extern const VfdTool vfd_move_tool, vfd_marquee_tool;
extern const VfdTool vfd_text_tool; /* places the text that has just been added */
extern const VfdTool vfd_pencil_tool, vfd_eraser_tool, vfd_line_tool, vfd_rectangle_tool,
    vfd_ellipse_tool, vfd_fill_tool;

/* Returns NULL for an unknown name. */
const VfdTool *vfd_tool_find(const char *name);

/* The editor releases and cancels. */
void vfd_tool_press(VfdEditor *editor, VfdBrush brush, VfdPoint point);
void vfd_tool_drag(VfdEditor *editor, VfdPoint point, VfdDragFlags flags);

/* Tries out a new layer as a stroke: releasing keeps the layer, and cancelling removes it. Another
 * call replaces it. The editor takes the reference. */
void vfd_tool_try_layer(VfdEditor *editor, VfdLayer *layer);

/* What the stroke under way shows. Both may be empty. */
VfdRect vfd_tool_get_rubber_band(const VfdEditor *editor);
VfdGuides vfd_tool_get_guides(const VfdEditor *editor);

/* For a tool's press(): copies that many bytes of state, which begin with a VfdStroke, and returns
 * the copy. The editor owns it. */
VfdStroke *vfd_stroke_start(const VfdStroke *stroke, gsize size);
