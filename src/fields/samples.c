#include "fields/samples.h"

#include <glib/gi18n.h>
#include <math.h>

#include "fields/number.h"
#include "fields/quantity.h"

#define SCRIPT_SAMPLE "42"

struct VfdSamples {
    GHashTable *chosen; /* of VfdValue, by name */
    guint generation;
};

static void chosen_free(gpointer value)
{
    g_free((char *)((VfdValue *)value)->text);
    g_free(value);
}

VfdSamples *vfd_samples_new(void)
{
    VfdSamples *self = g_new0(VfdSamples, 1);
    self->chosen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, chosen_free);
    return self;
}

void vfd_samples_free(VfdSamples *self)
{
    g_hash_table_unref(self->chosen);
    g_free(self);
}

static double read_track_time(const char *text)
{
    char *end = NULL;
    double seconds = g_ascii_strtod(text, &end);
    while (*end == ':')
        seconds = 60 * seconds + g_ascii_strtod(end + 1, &end);
    return isfinite(seconds) ? seconds : NAN;
}

/* Gives the text the number and the range that the field's source would. */
static VfdValue read_sample(const char *name, const char *text)
{
    const VfdField *field = vfd_field_find(name);
    if (g_str_equal(name, "position") || g_str_equal(name, "length"))
        return (VfdValue){text, read_track_time(text),
                          read_track_time(vfd_field_find("length")->sample), .is_written = TRUE};
    return (VfdValue){text, vfd_read_number(text), field != NULL && field->kind == VFD_FIELD_SWITCH,
                      .is_written = TRUE};
}

void vfd_samples_choose(VfdSamples *self, const char *name, const char *text, gint64 now)
{
    self->generation++;
    if (*text == '\0') {
        g_hash_table_remove(self->chosen, name);
        return;
    }
    VfdValue value = read_sample(name, text);
    value.text = g_strdup(text);
    value.since = now;
    value.has_changed = TRUE;
    g_hash_table_insert(self->chosen, g_strdup(name), g_memdup2(&value, sizeof value));
}

void vfd_samples_reset(VfdSamples *self)
{
    self->generation++;
    g_hash_table_remove_all(self->chosen);
}

gboolean vfd_samples_has_chosen(const VfdSamples *self)
{
    return g_hash_table_size(self->chosen) > 0;
}

const VfdValue *vfd_samples_get_chosen(const VfdSamples *self, const char *name)
{
    return g_hash_table_lookup(self->chosen, name);
}

gboolean vfd_samples_find(const VfdSamples *self, const VfdValues *values, const char *name,
                          VfdValue *sample)
{
    const VfdValue *chosen = vfd_samples_get_chosen(self, name);
    if (chosen != NULL) {
        *sample = *chosen;
        return TRUE;
    }
    const VfdValue *real = values != NULL ? vfd_values_get(values, name) : NULL;
    const VfdField *field = vfd_field_find(name);
    const char *text = field != NULL ? field->sample : SCRIPT_SAMPLE;
    if (text == NULL || (real != NULL && real->text != NULL))
        return FALSE;
    *sample =
        read_sample(name, field != NULL && field->kind == VFD_FIELD_HEADLINE ? _(text) : text);
    return TRUE;
}

static VfdInstant apply_chosen(const VfdSamples *self, const char *name, VfdQuantityType type,
                               VfdInstant now)
{
    const VfdValue *chosen = vfd_samples_get_chosen(self, name);
    if (chosen == NULL)
        return now;
    g_autofree char *text = vfd_text_fold_lookalikes(chosen->text);
    const VfdQuantity read = vfd_quantity_read(text, vfd_field_find(name));
    return read.type == type ? vfd_date_time_apply(&read.date_time, now) : now;
}

VfdInstant vfd_samples_adjust_clock(const VfdSamples *self, VfdInstant now)
{
    return apply_chosen(self, "time", VFD_QUANTITY_TIME,
                        apply_chosen(self, "date", VFD_QUANTITY_DATE, now));
}

guint vfd_samples_get_generation(const VfdSamples *self)
{
    return self->generation;
}

VfdValueHistory vfd_sample_history(double number)
{
    VfdValueHistory history;
    for (int age = 0; age < VFD_HISTORY_LENGTH; age++)
        history.numbers[VFD_HISTORY_LENGTH - 1 - age] =
            number * (1 + 0.65 * sin(age / 4.0) * cos(age / 11.0) + 0.3 * sin(age * 1.7));
    return history;
}

VfdSpectrum vfd_sample_spectrum(void)
{
    VfdSpectrum spectrum;
    for (int i = 0; i < VFD_SPECTRUM_STEPS; i++) {
        const double place = (double)i / VFD_SPECTRUM_STEPS;
        spectrum.levels[i] = (guint8)(150 - 100 * place + 45 * sin(17 * place));
        spectrum.peaks[i] = spectrum.levels[i] + 55;
    }
    return spectrum;
}
