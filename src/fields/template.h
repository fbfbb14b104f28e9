#pragma once

/* Text with fields: "{name}" or "{name:format}". "{{" and "}}" are braces, and so is any brace
 * that belongs to no field, which means that every text is a valid template. Any thread may
 * call. */

#include "fields/fields.h"

enum {
    VFD_MAX_TEXT = 1000,        /* characters of a template, or of a value */
    VFD_MAX_FIELD_FORMAT = 100, /* bytes */
};

typedef struct {
    const char *literal; /* NULL for a field */
    gsize literal_size;
    char name[VFD_MAX_FIELD_NAME + 1]; /* in lower case */
    char format[VFD_MAX_FIELD_FORMAT + 1];
} VfdTemplatePart;

/* Reads the part at `*at`, and moves `*at` past it. A literal points into the template. Returns
 * FALSE at the end. */
gboolean vfd_template_next(const char **at, VfdTemplatePart *part);

gboolean vfd_template_has_fields(const char *template);

/* Returns a new template that shows this text as it is. */
char *vfd_template_escape(const char *text);

/* The length in characters, where a doubled brace counts as one. */
int vfd_template_length(const char *template);
