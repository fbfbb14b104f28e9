#pragma once

/* Our own icons, whose dots are in data/icons. All that is returned lasts as long as the program.
 * For the main thread only. */

#include "raster/bitmap.h"

typedef enum {
    VFD_ICONS_MEDIA,
    VFD_ICONS_WEATHER,
    VFD_ICONS_POWER,
    VFD_ICONS_NETWORK,
    VFD_ICONS_MESSAGES,
    VFD_ICONS_HOME,
    VFD_ICONS_ARROWS,
    VFD_ICONS_SIGNS,
} VfdIconGroup;

typedef enum {
    VFD_ICON_CELL,  /* 5 by 7 dots, which only some have */
    VFD_ICON_SMALL, /* 8 by 8 */
    VFD_ICON_LARGE, /* 16 by 16 */
} VfdIconSize;

typedef struct {
    const char *name;
    const char *label; /* untranslated */
    VfdIconGroup group;
    const char *characters; /* those that show as this icon in text; may be empty */
} VfdIcon;

/* The table ends with a NULL name. */
extern const VfdIcon vfd_icons[];

/* Returns NULL if no icon has the character. */
const VfdIcon *vfd_icon_find_by_character(gunichar character);

const char *vfd_icon_get_label(const VfdIcon *self);
VfdBitmap *vfd_icon_get_dots(const VfdIcon *self, VfdIconSize size);

/* The icon or sign that shows this character in one cell, or NULL. */
VfdBitmap *vfd_icon_get_cell_dots(gunichar character);

/* Whether a search by words, or by the icon's character, finds it. */
gboolean vfd_icon_matches(const VfdIcon *self, const char *search);

/* For reading the files of dots: the private character of the icon with that name, or 0. */
gunichar vfd_icon_get_code(const char *name);
