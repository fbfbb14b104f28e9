#include "render/moment.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/words.h"
#include "layout/layer.h"
#include "layout/template.h"
#include "render/lettering.h"

enum {
    MAX_WIDTH = 40,
    MAX_DECIMALS = 6,
};

VfdMoment vfd_moment_at(VfdInstant now, const VfdValues *values)
{
    return (VfdMoment){now, values, 0, now.monotonic, VFD_NEVER, VFD_NEVER};
}

static void changes_each(VfdMoment *self, gint64 period)
{
    self->clock_wait = MIN(self->clock_wait, period - self->now.local % period);
}

static char *format_time(VfdInstant now, gint64 local, const char *format)
{
    g_autoptr(GTimeZone) zone = g_time_zone_new_offset((gint32)(now.utc_offset / G_USEC_PER_SEC));
    g_autoptr(GDateTime) utc =
        g_date_time_new_from_unix_utc((local - now.utc_offset) / G_USEC_PER_SEC);
    g_autoptr(GDateTime) time = g_date_time_to_timezone(utc, zone);
    char *text = g_date_time_format(time, format);
    if (text == NULL)
        return NULL;
    /* GLib pads with figure spaces, which a dot font need not have. */
    GString *plain = g_string_new(text);
    g_string_replace(plain, "\u2007", " ", 0);
    g_free(text);
    return g_string_free(plain, FALSE);
}

static char *time_text(VfdMoment *self, const char *format)
{
    char *text = format_time(self->now, self->now.local, format);
    /* Whether it shows seconds is simplest found by trying another one of this minute. */
    const gint64 second = self->now.local % G_TIME_SPAN_MINUTE / G_TIME_SPAN_SECOND;
    g_autofree char *other = format_time(
        self->now, self->now.local + (second > 0 ? -1 : 1) * G_TIME_SPAN_SECOND, format);
    changes_each(self, g_strcmp0(text, other) == 0 ? G_TIME_SPAN_MINUTE : G_TIME_SPAN_SECOND);
    return text;
}

/* `digits` has room for the text of the clock's one number. */
static VfdValue look_up(VfdMoment *self, const char *name, char digits[static 3])
{
    if (g_str_equal(name, "second")) {
        const int second = (int)(self->now.local % G_TIME_SPAN_MINUTE / G_TIME_SPAN_SECOND);
        changes_each(self, G_TIME_SPAN_SECOND);
        g_snprintf(digits, 3, "%d", second);
        return (VfdValue){digits, second, 59};
    }
    const VfdValue *value = self->values != NULL ? vfd_values_get(self->values, name) : NULL;
    return value != NULL ? *value : (VfdValue){.number = NAN};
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
    g_autofree char *padding = g_strnfill(MAX((glong)width - g_utf8_strlen(text, -1), 0),
                                          format[0] == '0' && value->text != NULL ? '0' : ' ');
    return g_strconcat(padding, text, NULL);
}

static char *explain_absence(const char *name, const VfdValue *value)
{
    if (value->absence != NULL)
        return g_strdup(value->absence);
    if (vfd_field_find(name) != NULL)
        return g_strdup(_("It has not been read yet."));
    return g_strdup_printf(_("No script has set it yet: vfdctl set %s=…"), name);
}

static char *glyph_text(const VfdMoment *self, const char *number, char **why)
{
    guint64 index = 0;
    if (self->model != NULL && self->model->face == VFD_FACE_CHARACTERS &&
        g_ascii_string_to_unsigned(number, 10, 1, VFD_MAX_GLYPHS, &index, NULL))
        return g_ucs4_to_utf8(&(gunichar){VFD_FIRST_OWN_GLYPH + index - 1}, 1, NULL, NULL, NULL);
    if (why != NULL)
        *why = g_strdup_printf(
            _("User glyphs are numbered 1 to %d, and show on character modules with dots."),
            VFD_MAX_GLYPHS);
    return NULL;
}

char *vfd_moment_text(VfdMoment *self, const char *name, const char *format, char **why)
{
    if (g_str_equal(name, "glyph") && *format != '\0')
        return glyph_text(self, format, why);
    const gboolean is_date = g_str_equal(name, "date");
    if (is_date || g_str_equal(name, "time")) {
        char *text = time_text(self, *format != '\0' ? format : (is_date ? "%F" : "%R"));
        if (text == NULL && why != NULL)
            *why = g_strdup(_("The format is not understood; try one like %H:%M."));
        return text;
    }
    char digits[3];
    const VfdValue value = look_up(self, name, digits);
    char *text = value.text != NULL ? apply_format(&value, format) : NULL;
    if (text == NULL && why != NULL)
        *why = value.text == NULL
                   ? explain_absence(name, &value)
                   : g_strdup(_("The format is a width, decimals or both, as in 3, .1 or 5.1."));
    return text;
}

double vfd_moment_number(VfdMoment *self, const char *name, double *maximum)
{
    char digits[3];
    const VfdValue value = look_up(self, name, digits);
    if (maximum != NULL)
        *maximum = value.maximum;
    return value.number;
}

gboolean vfd_moment_is_on(VfdMoment *self, const char *name)
{
    static const char *const off[] = {"", "off", "no", "false", NULL};
    char digits[3];
    const VfdValue value = look_up(self, name, digits);
    return value.text != NULL && value.number != 0 && vfd_name_index(off, value.text) < 0;
}

static void restart_for_headline(const VfdMoment *self, const char *name, gint64 *elapsed)
{
    const VfdField *field = vfd_field_find(name);
    const VfdValue *value = self->values != NULL ? vfd_values_get(self->values, name) : NULL;
    if (field != NULL && field->kind == VFD_FIELD_HEADLINE && value != NULL)
        *elapsed = CLAMP(self->motion_time - value->since, 0, *elapsed);
}

char *vfd_moment_expand(VfdMoment *self, const char *template, gint64 *elapsed)
{
    GString *text = g_string_new(NULL);
    for (VfdTemplatePart part; vfd_template_next(&template, &part);) {
        if (part.literal != NULL) {
            g_string_append_len(text, part.literal, (gssize)part.literal_size);
            continue;
        }
        g_autofree char *filling = vfd_moment_text(self, part.name, part.format, NULL);
        if (filling == NULL && !g_str_equal(part.name, "glyph"))
            filling = apply_format(&(VfdValue){.number = NAN}, part.format);
        g_string_append(text, filling != NULL ? filling : VFD_NO_VALUE);
        if (elapsed != NULL)
            restart_for_headline(self, part.name, elapsed);
    }
    if (g_utf8_strlen(text->str, -1) > VFD_MAX_TEXT)
        g_string_truncate(text, g_utf8_offset_to_pointer(text->str, VFD_MAX_TEXT) - text->str);
    return g_string_free(text, FALSE);
}
