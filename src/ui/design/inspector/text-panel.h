#pragma once

/* The composer for the selected text layer. It borrows the editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_TEXT_PANEL (vfd_text_panel_get_type())
G_DECLARE_FINAL_TYPE(VfdTextPanel, vfd_text_panel, VFD, TEXT_PANEL, AdwBin)

void vfd_text_panel_bind(VfdTextPanel *self, VfdEditor *editor);

/* Selects all the text, ready to be typed over. */
void vfd_text_panel_start_typing(VfdTextPanel *self);

/* Inserts the field at the cursor, in braces. */
void vfd_text_panel_insert_field(VfdTextPanel *self, const char *field);

/* The letter that is selected or beside the cursor; 0 unless the user is typing, or if it is part
 * of a field. */
gunichar vfd_text_panel_get_letter(VfdTextPanel *self);
