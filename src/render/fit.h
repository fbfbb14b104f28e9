#pragma once

/* What of a layout cannot be shown here, in sentences; NULL if there is nothing to say. */

#include "layout/layout.h"

/* For a layout that was made for another model, or names symbols that this one lacks. */
char *vfd_layout_model_note(const VfdLayout *layout, const VfdModel *model);

/* For fonts that this machine lacks. */
char *vfd_layout_font_note(const VfdLayout *layout);

/* For a text layer that leaves the display, lacks its font or has characters that no font has. */
char *vfd_text_layer_note(const VfdLayer *layer, const VfdModel *model);
