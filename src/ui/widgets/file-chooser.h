#pragma once

#include <gtk/gtk.h>

typedef void (*VfdChosenFunc)(gpointer owner, const char *path);

typedef struct {
    const char *title;
    const char *suggestion; /* a name, which makes it a chooser for saving; may be NULL */
    const char *beside;     /* a file in whose folder to start; may be NULL */
    const char *kind;       /* what the files with the extension are called; both may be NULL */
    const char *extension;
    void (*on_cancel)(gpointer owner); /* may be NULL */
} VfdFileQuestion;

/* `owner` is a widget. Its window asks one such question at a time. */
void vfd_choose_file(gpointer owner, const VfdFileQuestion *question, VfdChosenFunc on_chosen);
