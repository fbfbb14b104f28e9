#pragma once

/* The layouts that come with the program. */

#include "base/instant.h"
#include "layout/layout.h"

typedef struct {
    const char *name;    /* of its file, without the extension */
    const char *label;   /* untranslated */
    VfdDisplayKind kind; /* that it is made for */
} VfdExample;

/* Those offered under New. Ends with a NULL name. */
extern const VfdExample vfd_examples[];

/* Made over for the model, or the first one if it cannot be. NULL if there is none of that name. */
VfdLayout *vfd_example_load(const char *name, const VfdModel *model);

/* Its first screen with made-up values, which show it better than dashes would. */
VfdFrame vfd_example_preview(const char *name, const VfdModel *model, VfdInstant now);
