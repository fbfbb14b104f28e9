#pragma once

/* What of a layout cannot be shown here, in sentences; NULL if there is nothing to say. */

#include "layout/layout.h"
#include "render/moment.h"

/* For a layout that was made for another model, or names symbols that this one lacks. */
char *vfd_layout_model_note(const VfdLayout *layout, const VfdModel *model);

/* For fonts that this machine lacks. */
char *vfd_layout_font_note(const VfdLayout *layout);

/* For text that leaves the display or lacks its font or characters, and for fields without a
 * value. The moment may be NULL. */
char *vfd_layer_note(const VfdLayer *layer, const VfdModel *model, VfdMoment *moment);

/* After composing at that moment. */
char *vfd_glyph_note(const VfdMoment *moment);
