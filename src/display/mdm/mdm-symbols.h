#pragma once

/* The symbols of the graphic modules, in the order of their addresses. They are constant data. */

#include "display/model.h"

extern const VfdSymbol vfd_mdm166aa_symbols[25];
extern const VfdSymbol vfd_mdm140aa_symbols[23];
