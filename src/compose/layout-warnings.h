#pragma once

/* What of a layout cannot be shown here, in sentences; NULL if there is nothing to say. */

#include "compose/compose-context.h"
#include "layout/layout.h"

/* For a layout that was made for another model, names symbols or fonts that are lacking here, or
 * was read in a guessed encoding. */
char *vfd_layout_warning(const VfdLayout *layout, const VfdModel *model);

/* For text that leaves the display or lacks its font or characters, and for fields without a
 * value. The moment may be NULL. */
char *vfd_layer_warning(const VfdLayer *layer, const VfdModel *model, VfdComposeContext *context);

/* After composing at that moment. */
char *vfd_glyph_warning(const VfdComposeContext *context);
