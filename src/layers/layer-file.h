#pragma once

/* Reads and writes the layers of a layout file. Errors go to the VfdJsonObject, and the caller
 * frees what is returned even then. Any thread may call. */

#include "layers/kind.h"

VfdLayer *vfd_layer_read(const VfdJsonObject *json, const VfdReadContext *context);
void vfd_layer_write(const VfdLayer *layer, json_t *json);
