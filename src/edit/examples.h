#pragma once

/* The layouts that come with the program. For the main thread only. */

#include "base/instant.h"
#include "layout/layout.h"

typedef struct {
    const char *name;    /* of its file, without the extension */
    const char *label;   /* untranslated */
    VfdDisplayKind kind; /* that it is made for */
} VfdExample;

/* The examples that are offered under New. The table ends with a NULL name. */
extern const VfdExample vfd_examples[];

/* Returns a new layout, adapted to the model. If the example is for another kind of display, the
 * first one for this kind is used. Returns NULL for an unknown name. */
VfdLayout *vfd_example_load(const char *name, const VfdModel *model);

/* Composes the example's first screen with samples, which show it better than dashes
 * would. */
VfdFrame vfd_example_compose(const char *name, const VfdModel *model, VfdInstant now);
