#pragma once

#include "layout/json.h"
#include "layout/layer.h"

/* What a layer's meaning depends on in the layout around it. */
typedef struct {
    int version;
    int display_width;
} VfdReadContext;

VfdLayer *vfd_layer_read(const VfdJsonObject *json, const VfdReadContext *context);

/* The object's "dots". */
VfdBitmap *vfd_dots_read(const VfdJsonObject *layer);

/* A field's name in lower case; "" after an error. */
char *vfd_field_name_read(const VfdJsonObject *json, const char *key);
