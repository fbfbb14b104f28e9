#pragma once

/* A symbol's outline in cairo, in millimetres on the glass. */

#include <cairo.h>

#include "display/model.h"

typedef struct {
    double x, y, width, height;
} VfdBox;

/* Paints it with the current source. */
void vfd_symbol_paint(const VfdSymbol *symbol, cairo_t *cr);

VfdBox vfd_symbol_box(const VfdSymbol *symbol);

/* The address of the symbol at or nearest to a point, or -1 if none is close. */
int vfd_model_symbol_at(const VfdModel *model, double x, double y);
