#pragma once

/* Saving a document, with the questions that this may take. Errors are shown in the window. Each
 * call ends with vfd_saving_finish(), and its source object is the window. */

#include <gtk/gtk.h>

#include "edit/document.h"

/* Asks for a file if there is none, and for permission if the file has changed on disk. */
void vfd_save_async(GtkWindow *window, VfdDocument *document, GAsyncReadyCallback callback,
                    gpointer data);

/* Always asks for a file. */
void vfd_save_as_async(GtkWindow *window, VfdDocument *document, GAsyncReadyCallback callback,
                       gpointer data);

/* For whatever would replace the layout: offers to save it first, if it is unsaved. */
void vfd_offer_to_save_async(GtkWindow *window, VfdDocument *document, GAsyncReadyCallback callback,
                             gpointer data);

/* Whether the work is saved, or the user has chosen to discard it. */
gboolean vfd_saving_finish(GAsyncResult *result);
