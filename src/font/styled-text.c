#include "font/styled-text.h"

const char *const vfd_align_names[] = {"left", "center", "right", NULL};

gboolean vfd_text_equal(const VfdText *a, const VfdText *b)
{
    return g_strcmp0(a->content, b->content) == 0 && g_strcmp0(a->font, b->font) == 0 &&
           a->align == b->align && a->letter_spacing == b->letter_spacing &&
           a->line_spacing == b->line_spacing && a->inverse == b->inverse;
}

char *vfd_text_fingerprint(const VfdText *text)
{
    return g_strdup_printf("%s\n%s\n%d\n%d\n%d\n%s", text->font, vfd_align_names[text->align],
                           text->letter_spacing, text->line_spacing, text->inverse, text->content);
}

int vfd_align_offset(VfdAlign align, int width)
{
    if (align == VFD_ALIGN_LEFT)
        return 0;
    return align == VFD_ALIGN_CENTER ? width / 2 : width;
}
