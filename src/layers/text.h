#pragma once

/* The text layer, which shows a template with its fields filled in. Ownership and threads are as in
 * kind.h. */

#include "layers/kind.h"
#include "layers/scroll.h"

typedef struct {
    VfdText text;
    VfdTextBox box;
} VfdTextSettings;

/* Copies the text. */
VfdLayer *vfd_layer_new_text(const VfdText *text);

/* Both return NULL if the layer is NULL or no text. */
const VfdText *vfd_layer_get_text(const VfdLayer *layer);
const VfdTextBox *vfd_layer_get_box(const VfdLayer *layer);

/* The rest need a text layer. */

void vfd_layer_set_box(VfdLayer *layer, VfdTextBox box);

/* The widest box that the text can have within a display of this width. */
int vfd_layer_max_box_width(const VfdLayer *layer, int display_width);

/* Points the text at the layout's font of its name, or at none, and keeps its dots. */
void vfd_layer_set_layout_font(VfdLayer *layer, const VfdLayoutFont *font);

/* Copies the text into the layer, and drops the layer's dots, which no longer match. */
void vfd_layer_set_text(VfdLayer *layer, const VfdText *text);

/* The same, but a text that has no fields and needs a font that another computer may lack gets new
 * dots. */
void vfd_layer_typeset(VfdLayer *layer, const VfdText *text);
