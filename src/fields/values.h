#pragma once

/* The present values of the fields, and their histories for graphs. The table owns all that it
 * returns as const. For the main thread only. */

#include "base/instant.h"
#include "fields/fields.h"

enum {
    VFD_MAX_SCRIPT_FIELDS = 256,
    VFD_MAX_LIFETIME_DAYS = 30, /* of a value that lapses */
    VFD_HISTORY_LENGTH = 128,
    VFD_SPECTRUM_STEPS = 384,
};

typedef struct {
    const char *text;     /* NULL if there is no value */
    double number;        /* NAN if the text is no number */
    double maximum;       /* where a gauge is full; 0 if it has no natural one */
    const char *absence;  /* why there is no value */
    gint64 since;         /* monotonic: when the text last changed */
    gboolean has_changed; /* FALSE for a first reading; the table sets this */
    gboolean is_written;  /* by a script or the user, so the text may name any unit */
} VfdValue;

/* Oldest first; NAN where nothing was measured. */
typedef struct {
    double numbers[VFD_HISTORY_LENGTH];
} VfdValueHistory;

/* How loud the sound is from low to high, in steps of equal musical intervals. A layer joins the
 * steps into its bands. 0 is silent and 255 is as loud as can be. */
typedef struct {
    guint8 levels[VFD_SPECTRUM_STEPS];
    guint8 peaks[VFD_SPECTRUM_STEPS];
} VfdSpectrum;

typedef struct VfdValues VfdValues;

VfdValues *vfd_values_new(void);
void vfd_values_free(VfdValues *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdValues, vfd_values_free)

/* Copies the strings. `value->since` counts only if the text is new. */
void vfd_values_set(VfdValues *self, const char *name, const VfdValue *value);

/* For a percentage or the like, which reads as a whole number, and for 0 or 1. */
void vfd_values_set_whole(VfdValues *self, const char *name, double number, gint64 now);
void vfd_values_set_switch(VfdValues *self, const char *name, gboolean on, gint64 now);

/* Says why one field, or every field from a source, has no value. */
void vfd_values_set_source_absent(VfdValues *self, VfdSource source, const char *why);
void vfd_values_set_absent(VfdValues *self, const char *name, const char *why);

/* Drops the values of our fields from that source, so that the next ones count as the first. */
void vfd_values_forget(VfdValues *self, VfdSource source);

/* Checks that a script may set that value. Returns a new copy of the name in lower case, or NULL
 * with an error. */
char *vfd_values_check_script_value(const char *name, const char *text, GError **error);

/* Sets a script's value, which then does not lapse. It hides one of our fields with the same name,
 * until it is set to "". */
gboolean vfd_values_set_script_value(VfdValues *self, const char *name, const char *text,
                                     gint64 now, GError **error);

/* Makes a script's value lapse that many microseconds from now, unless it is set again. The name is
 * in any case. */
void vfd_values_set_lifetime(VfdValues *self, const char *name, VfdInstant now, gint64 lifetime);

/* The microseconds until a script's value lapses, or G_MAXINT64 if it does not. */
gint64 vfd_values_get_lifetime(const VfdValues *self, const char *name, VfdInstant now);

/* Removes the values that have lapsed. Returns the shortest lifetime of the rest. */
gint64 vfd_values_drop_lapsed(VfdValues *self, VfdInstant now);

/* NULL if nothing is known of the name. */
const VfdValue *vfd_values_get(const VfdValues *self, const char *name);

/* The names that scripts have set, sorted, with or without those that hide ours. The values own the
 * strings. */
GPtrArray *vfd_values_list_script_names(const VfdValues *self, gboolean with_ours);

/* Returns a number that grows with every change. */
guint vfd_values_get_generation(const VfdValues *self);

/* A history is identified by its field and the seconds between its entries. */
void vfd_values_extend_history(VfdValues *self, const char *name, int interval, double number);
const VfdValueHistory *vfd_values_get_history(const VfdValues *self, const char *name,
                                              int interval);
void vfd_values_drop_history(VfdValues *self, const char *name, int interval);

/* The spectrum is silent until it is set. */
void vfd_values_set_spectrum(VfdValues *self, const VfdSpectrum *spectrum);
const VfdSpectrum *vfd_values_get_spectrum(const VfdValues *self);
gboolean vfd_spectrum_is_silent(const VfdSpectrum *self);
