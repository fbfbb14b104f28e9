#pragma once

/* What the files of the screen strip share. */

#include "ui/design/screens/screen-strip.h"

enum {
    VFD_STRIP_CACHED = 32 /* thumbnails; more than any monitor shows */
};

typedef struct {
    VfdFrame frame;
    GskRenderNode *node;
} VfdStripThumbnail;

struct _VfdScreenStrip {
    GtkWidget parent_instance;
    VfdEditor *editor;
    VfdPlayer *player;
    GtkAdjustment *scroll;
    const VfdModel *model; /* as of the editor's last change, as are the next two */
    int count, current;
    int anchor;  /* the screen from which Shift extends the selection */
    int playing; /* or -1, as are the next two */
    int hovered;
    int drop_gap; /* the screen before which the dragged ones would go */
    VfdStripThumbnail thumbnails[VFD_STRIP_CACHED];
};

/* The screen at that pixel, or the nearest one. */
int vfd_screen_strip_screen_at(const VfdScreenStrip *self, double x);

/* Scrolls until that screen shows. */
void vfd_screen_strip_reveal(VfdScreenStrip *self, int index);

void vfd_screen_strip_add_controllers(VfdScreenStrip *self);
