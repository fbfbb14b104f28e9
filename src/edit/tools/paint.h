#pragma once

/* Lights and darkens what the user sees by changing drawings, and by adding one as a mask where a
 * fixed text or a picture is in the way. Live layers are neither looked at nor masked. For the main
 * thread only. */

#include "edit/editor.h"

/* Makes the dots of `mask` show lit or dark. This is a step of an edit, and does not commit. */
void vfd_paint(VfdEditor *editor, const VfdPatch *mask, gboolean lit);
