#pragma once

/* Draws and measures text layers. For the main thread only. */

#include "layers/text.h"

/* For the kind's table. */
VfdPatch vfd_text_layer_draw(const VfdLayer *layer, VfdComposeContext *context);
VfdCellBlock vfd_text_layer_draw_cells(const VfdLayer *layer, VfdComposeContext *context,
                                       GString *replaced);
void vfd_text_layer_warn(const VfdLayer *layer, VfdComposeContext *context, GString *warning);

/* How a layer scrolls, in microseconds. */
typedef struct {
    gint64 period; /* 0 if it does not */
    gint64 reading_time;
    gint64 start; /* the context's `elapsed` at which it began, which a new track moves */
} VfdScrolling;

/* Takes a layer of any kind. */
VfdScrolling vfd_layer_measure_scrolling(const VfdLayer *layer, VfdComposeContext *context);
