#pragma once

/* The fields that we provide. Any other name is a script's. */

#include <glib.h>

enum {
    VFD_MAX_FIELD_NAME = 40
};

typedef enum {
    VFD_SOURCE_CLOCK,
    VFD_SOURCE_LOAD,    /* measured each second */
    VFD_SOURCE_MACHINE, /* read each minute */
    VFD_SOURCE_MUSIC,
} VfdSource;

typedef enum {
    VFD_FIELD_TEXT,
    VFD_FIELD_HEADLINE, /* text whose change starts scrolling afresh */
    VFD_FIELD_NUMBER,
    VFD_FIELD_SWITCH, /* 0 or 1 */
} VfdFieldKind;

typedef struct {
    const char *name;
    const char *label; /* untranslated */
    VfdSource source;
    VfdFieldKind kind;
} VfdField;

/* Ends with a NULL name. */
extern const VfdField vfd_fields[];

/* NULL for a script's field. */
const VfdField *vfd_field_find(const char *name);

/* The length of the name that starts the text: a letter, then letters, digits, "-", "_" and ".". */
gsize vfd_field_name_span(const char *text);

/* The name in lower case, or NULL with an error that gives the rule. */
char *vfd_field_name_parse(const char *text, GError **error);

/* Its label, or a script's name as it is. */
const char *vfd_field_title(const char *name);
