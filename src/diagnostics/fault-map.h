#pragma once

/* The dots and symbols that the user has marked as faulty. A map is a plain value, and the caller
 * frees the returned strings. Any thread may call. */

#include "base/language.h"
#include "display/model.h"

typedef enum {
    VFD_FAULT_NONE,
    VFD_FAULT_DEAD,
    VFD_FAULT_STUCK_ON,
    VFD_FAULT_DIM,
    VFD_FAULT_COUNT,
} VfdFault;

/* On a module of segments, a character's top left dot stands for the character. */
typedef struct {
    const VfdModel *model;
    VfdFault dots[VFD_MAX_WIDTH][VFD_MAX_HEIGHT];
    VfdFault symbols[VFD_MAX_SYMBOLS];
} VfdFaultMap;

/* The parts of the glass that patterns tell apart. */
typedef enum {
    VFD_GLASS_INNER_DOTS = 1 << 0,
    VFD_GLASS_EDGE_DOTS = 1 << 1,
    VFD_GLASS_PUNCTUATION = 1 << 2,
    VFD_GLASS_SYMBOLS = 1 << 3,
    VFD_GLASS_DOTS = VFD_GLASS_INNER_DOTS | VFD_GLASS_EDGE_DOTS,
    VFD_GLASS_ALL = VFD_GLASS_DOTS | VFD_GLASS_PUNCTUATION | VFD_GLASS_SYMBOLS,
} VfdGlassParts;

/* How many marks of this fault lie in those parts. */
int vfd_fault_map_count(const VfdFaultMap *self, VfdFault fault, VfdGlassParts parts);

/* Counts the marks, as in "2 dead dots, 1 symbol stuck on". The text is empty if there is none. */
char *vfd_fault_map_summarize(const VfdFaultMap *self, VfdLanguage language);

/* Says in English where the marks are, in paragraphs that each begin with an empty line. */
char *vfd_fault_map_describe(const VfdFaultMap *self);
