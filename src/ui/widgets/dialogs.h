#pragma once

/* Questions to the user, as asynchronous calls. `owner` is any widget, and is the source object of
 * the result. Its window has one question open at a time, so a second one is cancelled at once, as
 * is an open one when the window closes. The callback is always called. */

#include <adwaita.h>

#include "ui/widgets/file-chooser.h"

void vfd_choose_file_async(gpointer owner, const VfdFileQuestion *question,
                           GAsyncReadyCallback callback, gpointer data);

/* The chosen path as a new string, or NULL if the question was cancelled. */
char *vfd_choose_file_finish(GAsyncResult *result);

/* Presents the dialog, and takes it over. */
void vfd_ask_async(gpointer owner, AdwMessageDialog *dialog, GAsyncReadyCallback callback,
                   gpointer data);

/* The ID of the chosen response, as an interned string; "close" if the question was cancelled. */
const char *vfd_ask_finish(GAsyncResult *result);

/* For a dialog that asks nothing. */
void vfd_message_dialog_present(AdwMessageDialog *dialog);
