#pragma once

/* A popover that sets which field each symbol and meter of the editor's model follows. It
 * borrows the editor, which must outlive it. */

#include <gtk/gtk.h>

#include "edit/editor.h"

/* Which field each symbol and meter of the editor's present model follows. */
GtkWidget *vfd_bindings_popover_new(VfdEditor *editor);
