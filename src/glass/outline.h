#pragma once

/* Draws and locates the outlines of symbols, in millimetres on the glass. Any thread may call. */

#include <cairo.h>

#include "display/model.h"

typedef struct {
    double x, y, width, height;
} VfdBox;

/* Paints the symbol with cairo's current source. */
void vfd_symbol_paint(const VfdSymbol *symbol, cairo_t *cr);

VfdBox vfd_symbol_box(const VfdSymbol *symbol);

/* The address of the symbol at or nearest to a point, or -1 if none is close. */
int vfd_model_symbol_at(const VfdModel *model, double x, double y);
