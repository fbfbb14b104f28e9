#pragma once

/* The present values of the fields, and their histories for graphs. The table owns all that it
 * returns as const. For the main thread only. */

#include "layout/fields.h"

enum {
    VFD_MAX_SCRIPT_FIELDS = 256,
    VFD_HISTORY_LENGTH = 128,
};

typedef struct {
    const char *text;    /* NULL if there is no value */
    double number;       /* NAN if the text is no number */
    double maximum;      /* where a gauge is full; 0 if it has no natural one */
    const char *absence; /* why there is no value */
    gint64 since;        /* monotonic: when the text last changed */
} VfdValue;

/* Oldest first; NAN where nothing was measured. */
typedef struct {
    double samples[VFD_HISTORY_LENGTH];
} VfdSamples;

typedef struct VfdValues VfdValues;

VfdValues *vfd_values_new(void);
void vfd_values_free(VfdValues *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdValues, vfd_values_free)

/* Copies the strings. `value->since` counts only if the text is new. */
void vfd_values_set(VfdValues *self, const char *name, const VfdValue *value);
void vfd_values_set_absent(VfdValues *self, const char *name, const char *why);

/* Checks that a script may set that value. Returns a new copy of the name in lower case, or NULL
 * with an error. */
char *vfd_values_check_script_value(const char *name, const char *text, GError **error);

/* Sets a script's value. It hides one of our fields with the same name, until it is set to "". */
gboolean vfd_values_set_script_value(VfdValues *self, const char *name, const char *text,
                                     gint64 now, GError **error);

/* NULL if nothing is known of the name. */
const VfdValue *vfd_values_get(const VfdValues *self, const char *name);

/* The names that scripts have set, sorted, without ours. The values own the strings. */
GPtrArray *vfd_values_list_script_names(const VfdValues *self);

/* Returns a number that grows with every change. */
guint vfd_values_get_generation(const VfdValues *self);

/* A history is identified by its field and the seconds between its samples. */
void vfd_values_add_sample(VfdValues *self, const char *name, int interval, double number);
const VfdSamples *vfd_values_get_samples(const VfdValues *self, const char *name, int interval);
void vfd_values_drop_samples(VfdValues *self, const char *name, int interval);
