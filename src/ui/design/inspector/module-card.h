#pragma once

/* What a screen sets on the module itself: brightness, and clock, cursor or digit count. It
 * borrows the editor, which must outlive it. */

#include <adwaita.h>

#include "edit/editor.h"

#define VFD_TYPE_MODULE_CARD (vfd_module_card_get_type())
G_DECLARE_FINAL_TYPE(VfdModuleCard, vfd_module_card, VFD, MODULE_CARD, AdwBin)

void vfd_module_card_bind(VfdModuleCard *self, VfdEditor *editor);
