#pragma once

/* The two character modules as their datasheets describe them, sharing no code with ours. They fail
 * the test on any byte that the program has no business sending. */

#include <glib.h>

typedef struct {
    int code, slot; /* one of them is -1 */
    gboolean period, comma, blinks;
} ReferenceCell;

typedef struct {
    ReferenceCell cells[40];
    guint64 slots[16];
    int position, dimming, cursor;
    int cells_written;
} M202Reference;

/* As another program might have left it. */
M202Reference m202_reference_new(void);

/* Whole commands only. Redefining a glyph that is on show is a failure. */
void m202_reference_take(M202Reference *self, const guint8 *bytes, int count);

typedef struct {
    ReferenceCell cells[16]; /* with ASCII codes */
    int position, last, digits, duty;
} Us16Reference;

Us16Reference us16_reference_new(void);
void us16_reference_take(Us16Reference *self, const guint8 *bytes, int count);

/* Each character followed by its marks, a user glyph as "#", and no spaces at the end. */
char *reference_cells_text(const ReferenceCell *cells, int count);
