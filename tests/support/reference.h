#pragma once

/* A strict module, written from the datasheet and sharing nothing with src/display.
 * A broken rule fails the test. */

#include <glib.h>

enum {
    UNDEFINED = -1
};

typedef struct {
    int ram_size;
    int ram[224];
    int symbols[25];
    int brightness;
    int address;
    int clock;     /* the command that shows it, or 0 */
    int self_test; /* likewise */
    int time;      /* as last set: the hour and minute in BCD */
    int reports;
} Reference;

Reference reference_new(int width);
void reference_take(Reference *self, const guint8 *bytes, int length);

/* 1, 0 or UNDEFINED. */
int reference_dot(const Reference *self, int x, int y);
int reference_count_lit(const Reference *self);
