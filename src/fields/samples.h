#pragma once

/* Sample values, which stand in for fields while a layout is designed. Every field has a default
 * sample, for when it has no value. A sample that the user has chosen hides the real value too, so
 * that a condition can be tried. The table owns the strings of what it returns. For the main
 * thread only. */

#include "fields/values.h"

typedef struct VfdSamples VfdSamples;

VfdSamples *vfd_samples_new(void);
void vfd_samples_free(VfdSamples *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdSamples, vfd_samples_free)

/* Copies the text; "" takes the choice back. `now` is monotonic. */
void vfd_samples_choose(VfdSamples *self, const char *name, const char *text, gint64 now);
void vfd_samples_reset(VfdSamples *self);
gboolean vfd_samples_has_chosen(const VfdSamples *self);

/* The sample that the user has chosen for the field, or NULL. */
const VfdValue *vfd_samples_get_chosen(const VfdSamples *self, const char *name);

/* Returns whether a sample takes the place of the field's value in `values`, which may be NULL.
 * If so, it sets `sample`. */
gboolean vfd_samples_find(const VfdSamples *self, const VfdValues *values, const char *name,
                          VfdValue *sample);

/* Returns the instant with the time and the date that the user has chosen. A sample that cannot be
 * read, as while it is being typed, changes nothing. */
VfdInstant vfd_samples_adjust_clock(const VfdSamples *self, VfdInstant now);

/* Returns a number that grows with every change. */
guint vfd_samples_get_generation(const VfdSamples *self);

/* A made-up history that ends at that number, and a made-up spectrum. */
VfdValueHistory vfd_sample_history(double number);
VfdSpectrum vfd_sample_spectrum(void);
