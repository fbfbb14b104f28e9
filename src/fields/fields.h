#pragma once

/* The fields that the program itself provides, as constant data. Any other name is a script's
 * field. Any thread may call. */

#include <glib.h>

enum {
    VFD_MAX_FIELD_NAME = 40
};

typedef enum {
    VFD_SOURCE_CLOCK,
    VFD_SOURCE_LOAD,    /* measured each second */
    VFD_SOURCE_MACHINE, /* read each minute */
    VFD_SOURCE_BATTERY, /* read every few seconds */
    VFD_SOURCE_MUSIC,
    VFD_SOURCE_VOLUME, /* told by the sound server */
    VFD_SOURCE_SOUND,  /* measured from the sound itself, while it is on show */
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
    const char *sample; /* what stands in for a missing value while designing; untranslated */
    const char *unit;   /* of its number, as unit.h reads it; untranslated; NULL for none */
    int highest;        /* the largest number that it can have; 0 if there is no such limit */
} VfdField;

/* The table ends with a NULL name. */
extern const VfdField vfd_fields[];

/* Finds one of our fields by its name, or returns NULL for a script's. */
const VfdField *vfd_field_find(const char *name);

/* Whether the name is that of one of our fields from that source. */
gboolean vfd_field_is_from(const char *name, VfdSource source);

/* The length of the name that starts the text: a letter, then letters, digits, "-", "_" and ".". */
gsize vfd_field_name_span(const char *text);

/* Returns a new copy of the name in lower case, or NULL with an error that gives the rule for
 * names. */
char *vfd_field_name_parse(const char *text, GError **error);

/* Returns the field's translated label, or for a script's field `name` itself. */
const char *vfd_field_title(const char *name);
