#pragma once

/* Reads the layers of a layout file. Errors go to the VfdJsonObject, and the caller frees what
 * is returned even then. Any thread may call. */

#include "json/json-read.h"
#include "layout/layout.h"

/* What the reader of a layer needs to know about the layout around it. */
typedef struct {
    int version;
    int display_width;
    const VfdLayout *layout; /* with its fonts */
} VfdReadContext;

VfdLayer *vfd_layer_read(const VfdJsonObject *json, const VfdReadContext *context);

/* Reads the rows under the object's key "dots". */
VfdBitmap *vfd_dots_read(const VfdJsonObject *layer);

/* Reads a field's name, in lower case. It is "" after an error. */
char *vfd_field_name_read(const VfdJsonObject *json, const char *key);

/* Reads the object's key "when", which may be absent. */
VfdCondition vfd_condition_read(const VfdJsonObject *json);
