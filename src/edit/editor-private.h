#pragma once

#include "edit/editor.h"
#include "layout/history.h"

struct _VfdEditor {
    GObject parent_instance;
    VfdHistory history;
    VfdLayout *saved;
    const VfdModel *model;
    VfdFrame frame;

    gboolean pressed;
    VfdTool tool;
    VfdPoint last_point;
};

/* The current screen, safe to change. */
VfdScreen *vfd_editor_edit_screen(VfdEditor *self);

/* The same, after ending any gesture. */
VfdScreen *vfd_editor_begin(VfdEditor *self);
void vfd_editor_commit(VfdEditor *self, const char *run);
void vfd_editor_changed(VfdEditor *self);

/* Takes the layer, and keeps the selection on its own. NULL if the screen is full. */
VfdLayer *vfd_editor_insert_layer(VfdEditor *self, int index, VfdLayer *layer);
VfdLayer *vfd_editor_insert_pixels(VfdEditor *self, int index, VfdBlend blend);
