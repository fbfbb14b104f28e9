#pragma once

/* Reads the fonts of a layout file. Errors go to the VfdJsonObject. Any thread may call. */

#include "layout/layout.h"
#include "json/json-read.h"

/* Adds those under the object's key "fonts" to the layout. */
void vfd_fonts_read(const VfdJsonObject *json, VfdLayout *layout);
