#pragma once

#include "edit/editor.h"
#include "layout/history.h"

struct _VfdEditor {
    GObject parent_instance;
    VfdHistory history;
    GListStore *layer_items, *screen_items;
    const VfdModel *model;
    VfdComposeContext context;
    guint generation; /* of its values, when the frame was composed */
    VfdFrame frame;

    gboolean pressed;
    VfdBrush brush;
    VfdPoint first_point, last_point;
    gboolean moves_selection;

    /* The layout always holds the finished picture. Once the selection has been moved or pasted,
     * the last two let the next move start from what lay beneath it. */
    VfdRect selection;
    VfdBitmap *floating;
    VfdHistoryEntry beneath;
};

/* The current screen, safe to change. */
VfdScreen *vfd_editor_edit_screen(VfdEditor *self);

/* The same, after ending any gesture and anchoring the selection. */
VfdScreen *vfd_editor_begin_edit(VfdEditor *self);
void vfd_editor_commit(VfdEditor *self, const char *merge_key);
void vfd_editor_changed(VfdEditor *self);
void vfd_editor_update_lists(VfdEditor *self);

/* Takes the layer, and keeps the selection on its own. NULL if the screen is full. */
VfdLayer *vfd_editor_insert_layer(VfdEditor *self, int index, VfdLayer *layer);
VfdLayer *vfd_editor_insert_pixels(VfdEditor *self, int index, VfdBlend blend);

/* Makes the dots of `mask` show lit or dark, whichever layers that takes. */
void vfd_editor_paint(VfdEditor *self, const VfdPatch *mask, gboolean lit);

/* These leave the commit to the caller. */
void vfd_editor_move_layer(VfdEditor *self, VfdPoint by);
void vfd_editor_move_selection(VfdEditor *self, VfdPoint by);
void vfd_editor_anchor_selection(VfdEditor *self);
void vfd_editor_deselect(VfdEditor *self);

void vfd_editor_clear_screen(VfdEditor *self);
void vfd_editor_invert_screen(VfdEditor *self);
