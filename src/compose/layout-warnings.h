#pragma once

/* Says what of a layout cannot be shown here. Each function returns new sentences, or NULL if
 * there is nothing to say. For the main thread only. */

#include "layers/compose-context.h"
#include "layout/layout.h"

/* Warns of a layout that was made for another model, names symbols or fonts that are lacking
 * here, was read in a guessed encoding or as lenient JSON, or has one of the slips in slips.h or
 * a doubtful condition. */
char *vfd_layout_warning(const VfdLayout *layout, const VfdModel *model);

/* Warns of text that leaves the display or lacks its font or characters, and of fields without a
 * value or with a slip. The context may be NULL. */
char *vfd_layer_warning(const VfdLayer *layer, const VfdModel *model, VfdComposeContext *context);

/* Warns if the frame that was last composed in this context needed more user glyphs than the
 * module has. */
char *vfd_glyph_warning(const VfdComposeContext *context);
