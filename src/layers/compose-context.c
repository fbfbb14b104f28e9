#include "layers/compose-context.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/text.h"
#include "base/time-format.h"
#include "base/time-zone.h"
#include "fields/template.h"
#include "font/text-to-cells.h"

enum {
    MAX_WIDTH = 40,
    MAX_DECIMALS = 6,
};

VfdComposeContext vfd_compose_context_new(VfdInstant now, const VfdValues *values)
{
    return (VfdComposeContext){now, values, 0, now.monotonic, VFD_NEVER, VFD_NEVER};
}

gint64 vfd_layer_get_elapsed(const VfdLayer *layer, const VfdComposeContext *context)
{
    return layer->is_shared ? context->shared_elapsed : context->elapsed;
}

static void changes_each(VfdComposeContext *self, gint64 period)
{
    self->clock_wait = MIN(self->clock_wait, period - self->now.local % period);
}

/* The instant that the fields `time` and `date` tell. */
static VfdInstant read_clock(const VfdComposeContext *self)
{
    return self->samples != NULL ? vfd_samples_adjust_clock(self->samples, self->now) : self->now;
}

/* Passes on why a field cannot be shown, and returns NULL. Takes `reason`. */
static char *refuse_format(const VfdComposeContext *self, const char *name, char *reason,
                           char **why)
{
    vfd_warnings_add(self->warnings, g_strdup_printf("{%s}: %s", name, reason));
    if (why != NULL)
        *why = reason;
    else
        g_free(reason);
    return NULL;
}

static char *time_text(VfdComposeContext *self, VfdInstant now, const char *name,
                       const char *format, char **why)
{
    g_autoptr(GError) error = NULL;
    char *text = vfd_time_format(now, format, &error);
    if (text == NULL)
        return refuse_format(self, name, g_strdup(error->message), why);
    /* To find whether the format shows seconds, try it on another second of this minute. */
    VfdInstant nearby = now;
    nearby.local += now.local % G_TIME_SPAN_MINUTE >= G_TIME_SPAN_SECOND ? -G_TIME_SPAN_SECOND
                                                                         : G_TIME_SPAN_SECOND;
    g_autofree char *other = vfd_time_format(nearby, format, NULL);
    changes_each(self, g_strcmp0(text, other) == 0 ? G_TIME_SPAN_MINUTE : G_TIME_SPAN_SECOND);
    return text;
}

/* `format` is a zone, and after a space it may have a format for the time. */
static char *zone_time_text(VfdComposeContext *self, const char *name, const char *format,
                            char **why)
{
    const gsize length = vfd_time_zone_name_span(format);
    g_autofree char *zone = g_strndup(format, length);
    VfdInstant there = self->now;
    if (length == 0 || !vfd_instant_set_zone(&there, zone))
        return refuse_format(
            self, name,
            g_strdup(_(
                "This computer knows no such time zone. Name its largest city in English, as in {time-in:New York}, or its offset, as in {time-in:UTC+9}.")),
            why);
    const char *rest = format + length;
    return time_text(self, there, name, rest[strspn(rest, " ")] != '\0' ? rest + 1 : "%R", why);
}

/* The value of any field but the clock's. */
static VfdValue find_value(const VfdComposeContext *self, const char *name)
{
    VfdValue sample;
    if (self->samples != NULL && vfd_samples_find(self->samples, self->values, name, &sample))
        return sample;
    const VfdValue *value = self->values != NULL ? vfd_values_get(self->values, name) : NULL;
    return value != NULL ? *value : (VfdValue){.number = NAN};
}

/* `digits` has room for the text of the clock's one number. */
static VfdValue look_up(VfdComposeContext *self, const char *name, char digits[static 3])
{
    if (g_str_equal(name, "second")) {
        const int second = (int)(self->now.local % G_TIME_SPAN_MINUTE / G_TIME_SPAN_SECOND);
        changes_each(self, G_TIME_SPAN_SECOND);
        g_snprintf(digits, 3, "%d", second);
        return (VfdValue){digits, second, 59};
    }
    self->needs_sound |= vfd_field_is_from(name, VFD_SOURCE_SOUND);
    return find_value(self, name);
}

/* Whether the text is a minus sign before a number that is zero, as rounding -0.2 leaves it. */
static gboolean is_negative_zero(const char *text)
{
    return text[0] == '-' && text[1] == '0' && text[1 + strspn(text + 1, "0.,")] == '\0';
}

static char *pad(const char *text, glong width, gboolean with_zeroes)
{
    g_autofree char *padding =
        g_strnfill(MAX(width - g_utf8_strlen(text, -1), 0), with_zeroes ? '0' : ' ');
    const gboolean has_sign = *text == '-' || *text == '+' || g_str_has_prefix(text, "−");
    GString *padded = g_string_new(text);
    g_string_insert(padded, with_zeroes && has_sign ? g_utf8_next_char(text) - text : 0, padding);
    return g_string_free(padded, FALSE);
}

/* "3" pads to three characters, and "5.1" also gives a number one decimal. */
static char *apply_format(const VfdValue *value, const char *format)
{
    char *end = (char *)format;
    const guint64 width = g_ascii_isdigit(*end) ? g_ascii_strtoull(end, &end, 10) : 0;
    const gboolean has_decimals = end[0] == '.' && g_ascii_isdigit(end[1]);
    const guint64 decimals = has_decimals ? g_ascii_strtoull(end + 1, &end, 10) : 0;
    if (*end != '\0' || width > MAX_WIDTH || decimals > MAX_DECIMALS)
        return NULL;

    g_autofree char *text = has_decimals && !isnan(value->number)
                                ? g_strdup_printf("%.*f", (int)decimals, value->number)
                                : g_strdup(value->text != NULL ? value->text : VFD_NO_VALUE);
    return pad(text + is_negative_zero(text), (glong)width,
               format[0] == '0' && !isnan(value->number));
}

static char *explain_absence(const char *name, const VfdValue *value)
{
    if (value->absence != NULL)
        return g_strdup(value->absence);
    if (vfd_field_is_from(name, VFD_SOURCE_SOUND))
        return g_strdup(_("It is measured only while it is on show."));
    if (vfd_field_find(name) != NULL)
        return g_strdup(_("It has not been read yet."));
    return g_strdup_printf(_("No script has set it yet: vfdctl set %s=…"), name);
}

static char *glyph_text(const VfdComposeContext *self, const char *number, char **why)
{
    guint64 index = 0;
    if (self->model != NULL && self->model->kind == VFD_DISPLAY_CHARACTERS &&
        g_ascii_string_to_unsigned(number, 10, 1, VFD_MAX_GLYPHS, &index, NULL))
        return g_ucs4_to_utf8(&(gunichar){VFD_FIRST_USER_GLYPH + index - 1}, 1, NULL, NULL, NULL);
    if (why != NULL)
        *why = g_strdup_printf(
            _("User glyphs are numbered 1 to %d, and show on character modules with dots."),
            VFD_MAX_GLYPHS);
    return NULL;
}

char *vfd_compose_context_get_text(VfdComposeContext *self, const char *name, const char *format,
                                   char **why)
{
    if (g_str_equal(name, "glyph") && *format != '\0')
        return glyph_text(self, format, why);
    const gboolean is_date = g_str_equal(name, "date");
    if (is_date || g_str_equal(name, "time"))
        return time_text(self, read_clock(self), name,
                         *format != '\0' ? format : (is_date ? "%F" : "%R"), why);
    if (g_str_equal(name, "time-in"))
        return zone_time_text(self, name, format, why);
    char digits[3];
    const VfdValue value = look_up(self, name, digits);
    if (value.text == NULL) {
        if (why != NULL)
            *why = explain_absence(name, &value);
        return NULL;
    }
    char *text = apply_format(&value, format);
    return text != NULL
               ? text
               : refuse_format(
                     self, name,
                     g_strdup(_("The format is a width, decimals or both, as in 3, .1 or 5.1.")),
                     why);
}

gboolean vfd_compose_context_compare(VfdComposeContext *self, const VfdComparison *comparison,
                                     VfdDoubt *doubt)
{
    if (g_str_equal(comparison->field, "time") || g_str_equal(comparison->field, "date")) {
        const gboolean has_seconds = comparison->bound.date_time.parts[VFD_SECOND] >= 0 &&
                                     comparison->bound.type >= VFD_QUANTITY_TIME;
        changes_each(self, has_seconds ? G_TIME_SPAN_SECOND : G_TIME_SPAN_MINUTE);
        return vfd_comparison_test_clock(comparison, read_clock(self));
    }
    char digits[3];
    const VfdValue value = look_up(self, comparison->field, digits);
    return value.text != NULL && vfd_comparison_test(comparison, &value, doubt);
}

double vfd_compose_context_get_number(VfdComposeContext *self, const char *name, double *maximum)
{
    char digits[3];
    const VfdValue value = look_up(self, name, digits);
    if (maximum != NULL)
        *maximum = value.maximum;
    return value.number;
}

gboolean vfd_compose_context_is_on(VfdComposeContext *self, const char *name)
{
    static const char *const off[] = {"", "off", "no", "false", NULL};
    char digits[3];
    const VfdValue value = look_up(self, name, digits);
    return value.text != NULL && value.number != 0 && vfd_name_index(off, value.text) < 0;
}

gint64 vfd_compose_context_get_age(VfdComposeContext *self, const char *name)
{
    if (vfd_field_is_from(name, VFD_SOURCE_CLOCK)) {
        const gint64 tick = g_str_equal(name, "second") ? G_TIME_SPAN_SECOND : G_TIME_SPAN_MINUTE;
        changes_each(self, tick);
        return self->now.local % (g_str_equal(name, "date") ? G_TIME_SPAN_DAY : tick);
    }
    char digits[3];
    const VfdValue value = look_up(self, name, digits);
    return value.text != NULL && value.has_changed ? self->now.monotonic - value.since : VFD_NEVER;
}

VfdComposeContext vfd_compose_context_without_samples(VfdComposeContext self)
{
    self.samples = NULL;
    return self;
}

static gboolean is_headline(const VfdTemplatePart *part)
{
    const VfdField *field = part->literal == NULL ? vfd_field_find(part->name) : NULL;
    return field != NULL && field->kind == VFD_FIELD_HEADLINE;
}

static void restart_for_headline(const VfdComposeContext *self, const char *name, gint64 *elapsed)
{
    const VfdValue *value =
        self->samples != NULL ? vfd_samples_get_chosen(self->samples, name) : NULL;
    if (value == NULL && self->values != NULL)
        value = vfd_values_get(self->values, name);
    if (value != NULL)
        *elapsed = CLAMP(self->motion_time - value->since, 0, *elapsed);
}

static gboolean is_separator(const VfdTemplatePart *part)
{
    for (const char *at = part->literal; at != NULL && at < part->literal + part->literal_size;
         at = g_utf8_next_char(at)) {
        if (*at == '\n' || g_unichar_isalnum(g_utf8_get_char(at)))
            return FALSE;
    }
    return part->literal != NULL;
}

/* Makes the field and the separator beside it empty. If that separator opened a bracket, the
 * closing one goes too. */
static void leave_out(VfdTemplatePart *field, VfdTemplatePart *separator, VfdTemplatePart *next)
{
    const gboolean opens = separator->literal_size > 0 &&
                           strchr("([", separator->literal[separator->literal_size - 1]) != NULL;
    if (opens && separator < field && next != NULL && next->literal != NULL &&
        strchr(")]", *next->literal) != NULL) {
        next->literal++;
        next->literal_size--;
    }
    *field = *separator = (VfdTemplatePart){""};
}

/* An untagged file would otherwise show as "- · name". */
static void leave_out_missing_tags(const VfdComposeContext *self, VfdTemplatePart *parts, int count)
{
    for (int first = 0, last = 0; first < count; first = ++last) {
        if (!is_headline(&parts[first]))
            continue;
        while (last + 2 < count && is_separator(&parts[last + 1]) && is_headline(&parts[last + 2]))
            last += 2;
        int known = first;
        while (known <= last && find_value(self, parts[known].name).text == NULL)
            known += 2;
        for (int i = last; known <= last && i >= first; i -= 2) {
            if (find_value(self, parts[i].name).text == NULL)
                leave_out(&parts[i], &parts[i < known ? i + 1 : i - 1],
                          i + 1 < count ? &parts[i + 1] : NULL);
        }
    }
}

char *vfd_compose_context_expand(VfdComposeContext *self, const char *template, gint64 *elapsed)
{
    GString *text = g_string_new(NULL);
    g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(VfdTemplatePart));
    for (VfdTemplatePart part; vfd_template_next(&template, &part);)
        g_array_append_val(parts, part);
    leave_out_missing_tags(self, (VfdTemplatePart *)parts->data, (int)parts->len);

    for (guint i = 0; i < parts->len; i++) {
        const VfdTemplatePart part = g_array_index(parts, VfdTemplatePart, i);
        if (part.literal != NULL) {
            g_string_append_len(text, part.literal, (gssize)part.literal_size);
            continue;
        }
        g_autofree char *filling = vfd_compose_context_get_text(self, part.name, part.format, NULL);
        if (filling == NULL && !g_str_equal(part.name, "glyph"))
            filling = apply_format(&(VfdValue){.number = NAN}, part.format);
        g_string_append(text, filling != NULL ? filling : VFD_NO_VALUE);
        if (elapsed != NULL && is_headline(&part))
            restart_for_headline(self, part.name, elapsed);
    }
    if (g_utf8_strlen(text->str, -1) > VFD_MAX_TEXT) {
        g_string_truncate(text, g_utf8_offset_to_pointer(text->str, VFD_MAX_TEXT) - text->str);
        vfd_warnings_add(self->warnings,
                         g_strdup_printf(_("A text holds at most %d characters."), VFD_MAX_TEXT));
    }
    return g_string_free(text, FALSE);
}

gboolean vfd_compose_context_is_sample(const VfdComposeContext *self, const char *name)
{
    VfdValue sample;
    return self->samples != NULL && vfd_samples_find(self->samples, self->values, name, &sample);
}

char *vfd_compose_context_explain_absence(const VfdComposeContext *self, const char *name,
                                          const char *format)
{
    g_autofree char *why = NULL;
    VfdComposeContext real = vfd_compose_context_without_samples(*self);
    g_free(vfd_compose_context_get_text(&real, name, format, &why));
    return why != NULL ? g_strdup_printf("{%s}: %s", name, why) : NULL;
}

gboolean vfd_compose_context_has_sample_spectrum(const VfdComposeContext *self)
{
    return self->samples != NULL &&
           (self->values == NULL || vfd_spectrum_is_silent(vfd_values_get_spectrum(self->values)));
}
