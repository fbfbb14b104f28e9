#pragma once

/* Tries a picture out on the canvas and the module until it is added or cancelled. It borrows
 * the editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"
#include "formats/picture.h"

#define VFD_TYPE_IMPORT_DIALOG (vfd_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(VfdImportDialog, vfd_import_dialog, VFD, IMPORT_DIALOG, AdwWindow)

/* Takes a reference to the array of VfdPicture. One picture becomes a layer, and several become
 * screens or one animated layer. The dialog destroys itself when it is closed. */
void vfd_import_dialog_show(GtkWindow *parent, VfdEditor *editor, GPtrArray *pictures);
