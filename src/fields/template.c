#include "fields/template.h"

/* Returns what follows the field, or NULL if there is none at `text`. */
static const char *read_field(const char *text, VfdTemplatePart *part)
{
    const gsize name_size = text[0] == '{' ? vfd_field_name_span(text + 1) : 0;
    if (name_size == 0)
        return NULL;
    const char *after_name = text + 1 + name_size;
    const char *format = after_name + (*after_name == ':');
    const gsize format_size = *after_name == ':' ? strcspn(format, "{}\n") : 0;
    if (format[format_size] != '}' || format_size > VFD_MAX_FIELD_FORMAT)
        return NULL;

    for (gsize i = 0; i < name_size; i++)
        part->name[i] = g_ascii_tolower(text[1 + i]);
    memcpy(part->format, format, format_size);
    return format + format_size + 1;
}

gboolean vfd_template_next(const char **at, VfdTemplatePart *part)
{
    const char *text = *at;
    if (*text == '\0')
        return FALSE;
    *part = (VfdTemplatePart){0};
    const char *after_field = read_field(text, part);
    if (after_field != NULL) {
        *at = after_field;
        return TRUE;
    }
    const gsize plain = strcspn(text, "{}");
    part->literal = text;
    part->literal_size = MAX(plain, 1);
    *at += part->literal_size + (plain == 0 && text[1] == text[0]);
    return TRUE;
}

gboolean vfd_template_has_fields(const char *template)
{
    for (VfdTemplatePart part; vfd_template_next(&template, &part);) {
        if (part.literal == NULL)
            return TRUE;
    }
    return FALSE;
}

char *vfd_template_escape(const char *text)
{
    GString *template = g_string_new(text);
    g_string_replace(template, "{", "{{", 0);
    g_string_replace(template, "}", "}}", 0);
    return g_string_free(template, FALSE);
}

int vfd_template_length(const char *template)
{
    g_autoptr(GString) text = g_string_new(template);
    g_string_replace(text, "{{", "{", 0);
    g_string_replace(text, "}}", "}", 0);
    return (int)g_utf8_strlen(text->str, -1);
}
