#pragma once

/* A text with its font and style, as a plain value. The caller frees the returned strings. Any
 * thread may call. */

#include "fields/template.h"
#include "font/layout-font.h"

enum {
    VFD_MAX_TEXT_WIDTH = 128 * VFD_MAX_TEXT, /* dots */
    VFD_MIN_SPACING = -4,
    VFD_MAX_SPACING = 16,
};

#define VFD_DEFAULT_FONT "5x7"

typedef enum {
    VFD_ALIGN_LEFT,
    VFD_ALIGN_CENTER,
    VFD_ALIGN_RIGHT,
} VfdAlign;

/* Their words in layouts and on the command line, in the enum's order, NULL-terminated. */
extern const char *const vfd_align_names[];

/* The struct does not own its strings and its font, except within a layer. */
typedef struct {
    const char *content; /* a template, except for vfd_typeset() */
    const char *font;
    VfdAlign align;
    int letter_spacing;
    int line_spacing;
    gboolean inverse;
    const VfdLayoutFont *layout_font; /* the layout's font of that name, if it has one */
} VfdText;

gboolean vfd_text_equal(const VfdText *a, const VfdText *b);

/* Returns one string of all that decides the text's dots, for use as a key. */
char *vfd_text_fingerprint(const VfdText *text);

/* How far from the left of `width` an alignment's anchor lies: 0, half of it, or all. */
int vfd_align_offset(VfdAlign align, int width);
