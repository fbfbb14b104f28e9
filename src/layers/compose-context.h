#pragma once

/* All that a frame depends on besides the layout: the time and the values of the fields. A
 * context is a plain value that borrows what it points to. The caller frees the returned
 * strings. For the main thread only. */

#include "base/instant.h"
#include "display/model.h"
#include "fields/holds.h"
#include "fields/samples.h"
#include "layers/layer.h"
#include "layers/warnings.h"

#define VFD_NEVER G_MAXINT64

/* No frame on a module is shorter than this, so fast motion and a flood of values skip frames. */
#define VFD_SHORTEST_FRAME (G_TIME_SPAN_SECOND / 100)

/* What stands in for a value that cannot be had. */
#define VFD_NO_VALUE "-"

typedef struct {
    VfdInstant now;
    const VfdValues *values; /* may be NULL */
    gint64 elapsed;     /* how long scrolling and blinking have run; 0 shows them at their start */
    gint64 motion_time; /* monotonic; `now`, unless motion is paused */

    /* Rendering lowers these to the microseconds until its picture changes, values aside. */
    gint64 clock_wait, motion_wait;

    const VfdModel *model; /* NULL counts as one with dots; vfd_compose() sets it */
    VfdGlyphs glyphs;      /* the layout's */
    VfdWarnings *warnings; /* is told of stand-ins and faulty formats; may be NULL */
    int lost_glyphs;       /* cells of the last frame for which no user glyph was left */

    const VfdSamples *samples; /* NULL except while designing or rehearsing */
    const VfdHolds *holds;     /* NULL except while playing */
    int screen;                /* the index of the one that a warning names */
    gint64 shared_elapsed;     /* as `elapsed`, for shared layers */
    gboolean is_moving;   /* animated layers follow the elapsed time, rather than show their current
                             frame */
    gboolean needs_sound; /* rendering sets it if a spectrum or a sound level is on show */
} VfdComposeContext;

/* Returns a context in which no motion has begun. `values` may be NULL. */
VfdComposeContext vfd_compose_context_new(VfdInstant now, const VfdValues *values);

/* Returns the field's value as text. If it has none, returns NULL and sets `why`, unless that is
 * NULL, to a sentence. */
char *vfd_compose_context_get_text(VfdComposeContext *self, const char *name, const char *format,
                                   char **why);

/* Whether a comparison with an operand holds for its field's value. */
gboolean vfd_compose_context_compare(VfdComposeContext *self, const VfdComparison *comparison,
                                     VfdDoubt *doubt);

/* Returns the field's value as a number, or NAN. `maximum`, which may be NULL, is set as in
 * VfdValue. */
double vfd_compose_context_get_number(VfdComposeContext *self, const char *name, double *maximum);

/* Whether the field lights a symbol, which any value does except none, "", 0, "off", "no" and
 * "false". */
gboolean vfd_compose_context_is_on(VfdComposeContext *self, const char *name);

/* The microseconds since the field's value changed, or VFD_NEVER if it has not. */
gint64 vfd_compose_context_get_age(VfdComposeContext *self, const char *name);

/* How long the layer's scrolling and blinking have run. */
gint64 vfd_layer_get_elapsed(const VfdLayer *layer, const VfdComposeContext *context);

/* The same context with only the real values. */
VfdComposeContext vfd_compose_context_without_samples(VfdComposeContext self);

/* The template with its fields filled in. Of a title, an artist and an album that only punctuation
 * joins, those without a value are left out as long as one has a value. `elapsed`, which may be
 * NULL, is lowered to the time since one of the three changed. */
char *vfd_compose_context_expand(VfdComposeContext *self, const char *template, gint64 *elapsed);

/* Whether a sample takes the place of the field's value. */
gboolean vfd_compose_context_is_sample(const VfdComposeContext *self, const char *name);

/* Returns a sentence on why the field has no real value, or NULL if it has one. */
char *vfd_compose_context_explain_absence(const VfdComposeContext *self, const char *name,
                                          const char *format);

/* Whether a sample takes the place of the spectrum, as it does in silence. */
gboolean vfd_compose_context_has_sample_spectrum(const VfdComposeContext *self);
