#pragma once

/* The description of one member of a struct of settings. A table of them initialises, reads,
 * writes, compares, copies and frees that struct, and ends with an entry of all zeroes. Any thread
 * may call. */

#include "json/json-read.h"

typedef enum {
    VFD_SETTING_END,
    VFD_SETTING_BOOLEAN,     /* a gboolean, which is FALSE if absent */
    VFD_SETTING_INT,         /* an int from `minimum` to `maximum` */
    VFD_SETTING_CHOICE,      /* an enum with the words `choices`, which is the first if absent */
    VFD_SETTING_NUMBER,      /* a double of at most `maximum` either way, which is 0 if absent */
    VFD_SETTING_FIELD,       /* a char array for a field's name */
    VFD_SETTING_STRING,      /* a string of at most `maximum` characters, which the struct owns */
    VFD_SETTING_LAYOUT_FONT, /* a reference to a VfdLayoutFont or NULL; never saved or compared */
} VfdSettingType;

typedef enum {
    VFD_SETTING_REQUIRED = 1 << 0,       /* a file must have it */
    VFD_SETTING_ALWAYS_WRITTEN = 1 << 1, /* even with its usual value */
    VFD_SETTING_NEEDS_DOTS = 1 << 2,     /* it has no effect on a module of segments */
} VfdSettingFlags;

typedef struct {
    const char *key; /* in a layout file; NULL if the setting follows from others */
    VfdSettingType type;
    gsize offset;
    int minimum, maximum, usual;
    VfdSettingFlags flags;
    const char *usual_string;
    const char *const *choices;

    /* With a label, a boolean or an int gets a row in the window. An int that has the second label
     * too is a width in dots, which the window counts in cells on a character module. All three
     * strings are untranslated. */
    const char *label, *label_in_cells, *tooltip;
} VfdSetting;

/* `values` is the struct that the table describes. It must be all zeroes before the first call. */
void vfd_setting_table_init(const VfdSetting *table, gpointer values);
void vfd_setting_table_clear(const VfdSetting *table, gpointer values);

/* Gives a struct that was copied byte by byte its own strings and references. */
void vfd_setting_table_copy_strings(const VfdSetting *table, gpointer values);

gboolean vfd_setting_table_equal(const VfdSetting *table, gconstpointer a, gconstpointer b);
void vfd_setting_table_read(const VfdSetting *table, gpointer values, const VfdJsonObject *json);
void vfd_setting_table_write(const VfdSetting *table, gconstpointer values, json_t *json);

/* Returns the entry with that key, or NULL. */
const VfdSetting *vfd_setting_table_find(const VfdSetting *table, const char *key);

/* For a boolean, an int or a choice. Setting an int keeps it within its limits. */
int vfd_setting_get(const VfdSetting *self, gconstpointer values);
void vfd_setting_set(const VfdSetting *self, gpointer values, int value);

/* Reads a field's name, as a new string in lower case. It is "" after an error. */
char *vfd_field_name_read(const VfdJsonObject *json, const char *key);
