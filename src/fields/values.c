#include "fields/values.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"
#include "fields/number.h"
#include "fields/template.h"

/* A value lapses by whichever clock gets there first. The monotonic one stands still while the
 * computer sleeps, and the other may be set back. */
typedef struct {
    gint64 monotonic, utc;
} Deadline;

struct VfdValues {
    GHashTable *own, *fed; /* of VfdValue, by name */
    GHashTable *histories; /* of VfdValueHistory, by history_key() */
    GHashTable *deadlines; /* of Deadline, by the name of a value in `fed` */
    VfdSpectrum spectrum;
    guint generation;
};

static void value_free(gpointer data)
{
    VfdValue *value = data;
    g_free((char *)value->text);
    g_free((char *)value->absence);
    g_free(value);
}

VfdValues *vfd_values_new(void)
{
    VfdValues *self = g_new0(VfdValues, 1);
    self->own = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, value_free);
    self->fed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, value_free);
    self->histories = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    self->deadlines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    return self;
}

void vfd_values_free(VfdValues *self)
{
    g_hash_table_unref(self->own);
    g_hash_table_unref(self->fed);
    g_hash_table_unref(self->histories);
    g_hash_table_unref(self->deadlines);
    g_free(self);
}

/* A field's first value counts as a change if it is a new track or comes from a script. A number
 * that merely returns, as after a restart of the sound server, does not count. */
static gboolean is_change(const char *name, const VfdValue *old)
{
    return old != NULL && (old->text != NULL || vfd_field_is_from(name, VFD_SOURCE_MUSIC));
}

static void store(VfdValues *self, GHashTable *table, const char *name, VfdValue value)
{
    const VfdValue *old = g_hash_table_lookup(table, name);
    value.has_changed = table == self->fed || is_change(name, old);
    if (old != NULL && g_strcmp0(old->text, value.text) == 0) {
        if (g_strcmp0(old->absence, value.absence) == 0 && old->maximum == value.maximum &&
            (old->number == value.number || (isnan(old->number) && isnan(value.number))))
            return;
        value.since = old->since;
        value.has_changed = old->has_changed;
    }
    value.text = g_strdup(value.text);
    value.absence = g_strdup(value.absence);
    g_hash_table_insert(table, g_strdup(name), g_memdup2(&value, sizeof value));
    self->generation++;
}

void vfd_values_set(VfdValues *self, const char *name, const VfdValue *value)
{
    store(self, self->own, name, *value);
}

void vfd_values_set_absent(VfdValues *self, const char *name, const char *why)
{
    store(self, self->own, name, (VfdValue){.number = NAN, .absence = why});
}

void vfd_values_set_source_absent(VfdValues *self, VfdSource source, const char *why)
{
    for (const VfdField *field = vfd_fields; field->name != NULL; field++) {
        if (field->source == source)
            vfd_values_set_absent(self, field->name, why);
    }
}

void vfd_values_set_whole(VfdValues *self, const char *name, double number, gint64 now)
{
    g_autofree char *text =
        g_strdup_printf("%.0f", rint(number) + 0.0); /* adding 0.0 turns -0 into 0 */
    vfd_values_set(self, name, &(VfdValue){text, number, 100, .since = now});
}

void vfd_values_set_switch(VfdValues *self, const char *name, gboolean on, gint64 now)
{
    vfd_values_set(self, name, &(VfdValue){on ? "1" : "0", on != FALSE, 1, .since = now});
}

void vfd_values_forget(VfdValues *self, VfdSource source)
{
    for (const VfdField *field = vfd_fields; field->name != NULL; field++) {
        if (field->source == source)
            self->generation += g_hash_table_remove(self->own, field->name);
    }
}

char *vfd_values_check_script_value(const char *name, const char *text, GError **error)
{
    g_autofree char *key = vfd_field_name_parse(name, error);
    if (key == NULL)
        return NULL;
    if (vfd_field_is_from(key, VFD_SOURCE_CLOCK))
        vfd_fail(error, VFD_ERROR_USAGE, _("“%s” comes from the clock and cannot be set"), key);
    else if (g_utf8_strlen(text, -1) > VFD_MAX_TEXT)
        vfd_fail(error, VFD_ERROR_TOO_LARGE,
                 _("the value of “%s” is longer than the limit of %d characters"), key,
                 VFD_MAX_TEXT);
    else
        return g_steal_pointer(&key);
    return NULL;
}

gboolean vfd_values_set_script_value(VfdValues *self, const char *name, const char *text,
                                     gint64 now, GError **error)
{
    g_autofree char *key = vfd_values_check_script_value(name, text, error);
    if (key == NULL)
        return FALSE;
    g_hash_table_remove(self->deadlines, key);
    if (*text == '\0' && vfd_field_find(key) != NULL) {
        self->generation += g_hash_table_remove(self->fed, key);
        return TRUE;
    }
    if (g_hash_table_size(self->fed) >= VFD_MAX_SCRIPT_FIELDS &&
        !g_hash_table_contains(self->fed, key))
        return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                        _("“%s” is one field more than the limit of %d"), key,
                        VFD_MAX_SCRIPT_FIELDS);
    store(self, self->fed, key,
          (VfdValue){text, vfd_read_number(text), .since = now, .is_written = TRUE});
    return TRUE;
}

void vfd_values_set_lifetime(VfdValues *self, const char *name, VfdInstant now, gint64 lifetime)
{
    const Deadline deadline = {now.monotonic + lifetime, now.local - now.utc_offset + lifetime};
    g_autofree char *key = g_ascii_strdown(name, -1);
    if (g_hash_table_contains(self->fed, key))
        g_hash_table_insert(self->deadlines, g_steal_pointer(&key),
                            g_memdup2(&deadline, sizeof deadline));
}

gint64 vfd_values_get_lifetime(const VfdValues *self, const char *name, VfdInstant now)
{
    const Deadline *deadline = g_hash_table_lookup(self->deadlines, name);
    if (deadline == NULL)
        return G_MAXINT64;
    return MIN(deadline->monotonic - now.monotonic, deadline->utc - (now.local - now.utc_offset));
}

gint64 vfd_values_drop_lapsed(VfdValues *self, VfdInstant now)
{
    gint64 shortest = G_MAXINT64;
    GHashTableIter iter;
    gpointer name = NULL;
    for (g_hash_table_iter_init(&iter, self->deadlines);
         g_hash_table_iter_next(&iter, &name, NULL);) {
        const gint64 lifetime = vfd_values_get_lifetime(self, name, now);
        if (lifetime > 0) {
            shortest = MIN(shortest, lifetime);
        } else {
            self->generation += g_hash_table_remove(self->fed, name);
            g_hash_table_iter_remove(&iter);
        }
    }
    return shortest;
}

const VfdValue *vfd_values_get(const VfdValues *self, const char *name)
{
    const VfdValue *fed = g_hash_table_lookup(self->fed, name);
    return fed != NULL ? fed : g_hash_table_lookup(self->own, name);
}

GPtrArray *vfd_values_list_script_names(const VfdValues *self, gboolean with_ours)
{
    g_autoptr(GList) keys = g_list_sort(g_hash_table_get_keys(self->fed), (GCompareFunc)strcmp);
    GPtrArray *names = g_ptr_array_new();
    for (const GList *at = keys; at != NULL; at = at->next) {
        if (with_ours || vfd_field_find(at->data) == NULL)
            g_ptr_array_add(names, at->data);
    }
    return names;
}

guint vfd_values_get_generation(const VfdValues *self)
{
    return self->generation;
}

static char *history_key(const char *name, int interval)
{
    return g_strdup_printf("%s %d", name, interval);
}

void vfd_values_extend_history(VfdValues *self, const char *name, int interval, double number)
{
    g_autofree char *key = history_key(name, interval);
    VfdValueHistory *history = g_hash_table_lookup(self->histories, key);
    if (history == NULL) {
        history = g_new(VfdValueHistory, 1);
        for (int i = 0; i < VFD_HISTORY_LENGTH; i++)
            history->numbers[i] = NAN;
        g_hash_table_insert(self->histories, g_steal_pointer(&key), history);
    }
    memmove(history->numbers, history->numbers + 1, (VFD_HISTORY_LENGTH - 1) * sizeof(double));
    history->numbers[VFD_HISTORY_LENGTH - 1] = number;
    self->generation++;
}

const VfdValueHistory *vfd_values_get_history(const VfdValues *self, const char *name, int interval)
{
    g_autofree char *key = history_key(name, interval);
    return g_hash_table_lookup(self->histories, key);
}

void vfd_values_drop_history(VfdValues *self, const char *name, int interval)
{
    g_autofree char *key = history_key(name, interval);
    g_hash_table_remove(self->histories, key);
}

void vfd_values_set_spectrum(VfdValues *self, const VfdSpectrum *spectrum)
{
    self->generation += memcmp(&self->spectrum, spectrum, sizeof *spectrum) != 0;
    self->spectrum = *spectrum;
}

const VfdSpectrum *vfd_values_get_spectrum(const VfdValues *self)
{
    return &self->spectrum;
}

gboolean vfd_spectrum_is_silent(const VfdSpectrum *self)
{
    static const VfdSpectrum silence;
    return memcmp(self, &silence, sizeof silence) == 0;
}
