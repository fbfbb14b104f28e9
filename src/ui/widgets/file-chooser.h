#pragma once

/* The system's file choosers, with GTK's faults worked round. For the main thread only. */

#include <gtk/gtk.h>

typedef struct {
    const char *title;     /* questions with one title must all open, or all save, the same kind */
    const char *save_name; /* a suggested name, which makes it a chooser for saving; may be NULL */
    const char *beside;    /* a file in whose folder to start; may be NULL */
    const char *filter_name; /* what files with the extension are called; both may be NULL */
    const char *extension;
} VfdFileQuestion;

/* Returns a hidden chooser that is set up for the question. It is never freed, and is returned
 * again for the next question with that title. */
GtkFileChooserNative *vfd_file_chooser_get(const VfdFileQuestion *question);
