#include "edit/font-import.h"

#include <glib/gi18n.h>

#include "edit/font-binding.h"
#include "layout/layout-file.h"

void vfd_notice_too_many_fonts(VfdEditor *editor)
{
    vfd_editor_notice(
        editor,
        _("A layout holds at most %d fonts and %d MB. Delete a font in the font editor first."),
        VFD_MAX_FONTS, VFD_LAYOUT_MAX_MEGABYTES);
}

VfdLayout *vfd_import_fonts(VfdEditor *editor, const VfdLayout *from)
{
    VfdLayout *bound = vfd_layout_take_fonts(vfd_editor_edit_layout(editor), from);
    if (bound == NULL) {
        vfd_editor_roll_back(editor);
        vfd_notice_too_many_fonts(editor);
    }
    return bound;
}

void vfd_import_user_glyphs(VfdEditor *editor, const VfdLayout *from)
{
    VfdGlyphs *glyphs = &vfd_editor_edit_layout(editor)->glyphs;
    for (int i = 0; i < VFD_MAX_GLYPHS; i++) {
        if (glyphs->dots[i] == 0)
            glyphs->dots[i] = from->glyphs.dots[i];
    }
}
