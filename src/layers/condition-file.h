#pragma once

/* Reads and writes the keys "when" and "hold" of a screen or a layer. Any thread may call. */

#include "layers/kind.h"

/* Returns a new condition, or NULL if there is none. An error goes to the VfdJsonObject. */
VfdCondition *vfd_condition_read(const VfdJsonObject *json, const VfdReadContext *context);
void vfd_condition_write(json_t *json, const VfdCondition *condition);
