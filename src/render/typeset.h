#pragma once

#include "layout/layer.h"

typedef struct {
    VfdBitmap *dots;
    gboolean portable; /* built-in glyphs only: every machine gives the same dots */
    char *replaced;    /* the characters that no font has, or NULL */
} VfdTypeset;

void vfd_typeset_clear(VfdTypeset *typeset);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdTypeset, vfd_typeset_clear)

/* At every kind of line break, with accents composed. */
GStrv vfd_split_lines(const char *content);

/* A font that cannot be had is substituted; vfd_font_get() tells. */
VfdTypeset vfd_typeset(const VfdText *text);

/* Just the dots, which are remembered for a while and so must not be changed. */
VfdBitmap *vfd_typeset_dots(const VfdText *text);

/* Says in a sentence which characters were replaced; NULL if none was. */
char *vfd_typeset_warning(const VfdTypeset *typeset);

/* Sets a layer's text, and keeps fixed dots in it if another machine could not make them. */
void vfd_layer_typeset(VfdLayer *layer, const VfdText *text);
