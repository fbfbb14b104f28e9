#pragma once

/* The one table of the window's keys, from which they are both installed and listed. */

#include <gtk/gtk.h>

typedef enum {
    VFD_KEYS_EVERYWHERE,
    VFD_KEYS_ON_DESIGN_PAGE, /* unless the focused widget takes the key */
    VFD_KEYS_OF_A_WIDGET,    /* which handles them itself; the table only describes them */
} VfdKeyScope;

typedef struct {
    const char *title;  /* untranslated; NULL for one that is not listed */
    const char *keys;   /* accelerators between spaces, or for a widget's own, untranslated words */
    const char *action; /* a detailed name, or NULL for a widget's own */
    VfdKeyScope scope;
} VfdShortcut;

typedef struct {
    const char *title;            /* untranslated */
    int column;                   /* of the window that lists them */
    const VfdShortcut *shortcuts; /* ends with NULL keys */
} VfdShortcutGroup;

/* The table ends with a NULL title. */
extern const VfdShortcutGroup vfd_shortcut_groups[];

/* A new list of the shortcut's accelerators, with this system's modifier key. */
GStrv vfd_shortcut_get_accelerators(const VfdShortcut *shortcut);

void vfd_shortcuts_add_to_application(GtkApplication *application);
void vfd_shortcuts_add_to_design_page(GtkShortcutController *controller);
