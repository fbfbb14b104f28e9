#pragma once

/* The popover under New. It borrows the editor, which must outlive it. */

#include <gtk/gtk.h>

#include "edit/editor.h"

/* A popover of the examples as they look on the editor's model; each activates "win.example", and
 * has a button for "win.add-example". */
GtkWidget *vfd_example_gallery_new(VfdEditor *editor);
