#include "font/layout-font.h"

static void clear_entry(gpointer entry)
{
    vfd_patch_clear(&((VfdFontEntry *)entry)->glyph.patch);
}

VfdLayoutFont *vfd_layout_font_new(const char *name, int ascent, int descent)
{
    static int last_serial;
    VfdLayoutFont *self = g_new(VfdLayoutFont, 1);
    *self = (VfdLayoutFont){.serial = (guint)g_atomic_int_add(&last_serial, 1) + 1,
                            g_strdup(name),
                            ascent,
                            descent,
                            g_array_new(FALSE, FALSE, sizeof(VfdFontEntry))};
    g_ref_count_init(&self->references);
    g_array_set_clear_func(self->entries, clear_entry);
    return self;
}

VfdLayoutFont *vfd_layout_font_ref(const VfdLayoutFont *self)
{
    g_ref_count_inc(&((VfdLayoutFont *)self)->references);
    return (VfdLayoutFont *)self;
}

void vfd_layout_font_unref(VfdLayoutFont *self)
{
    if (!g_ref_count_dec(&self->references))
        return;
    g_free(self->name);
    g_array_unref(self->entries);
    g_free(self);
}

static VfdFontEntry *get_entry(const VfdLayoutFont *self, guint index)
{
    return &g_array_index(self->entries, VfdFontEntry, index);
}

VfdLayoutFont *vfd_layout_font_copy(const VfdLayoutFont *self, const char *name)
{
    VfdLayoutFont *copy = vfd_layout_font_new(name, self->ascent, self->descent);
    g_array_append_vals(copy->entries, self->entries->data, self->entries->len);
    for (guint i = 0; i < copy->entries->len; i++)
        vfd_bitmap_ref(get_entry(copy, i)->glyph.patch.dots);
    return copy;
}

static gboolean entries_equal(const VfdFontEntry *a, const VfdFontEntry *b)
{
    return a->character == b->character && a->glyph.advance == b->glyph.advance &&
           a->glyph.patch.at.x == b->glyph.patch.at.x &&
           a->glyph.patch.at.y == b->glyph.patch.at.y &&
           vfd_bitmap_equal(a->glyph.patch.dots, b->glyph.patch.dots);
}

gboolean vfd_layout_font_looks_like(const VfdLayoutFont *a, const VfdLayoutFont *b)
{
    if (a->ascent != b->ascent || a->descent != b->descent || a->entries->len != b->entries->len)
        return FALSE;
    for (guint i = 0; a != b && i < a->entries->len; i++) {
        if (!entries_equal(get_entry(a, i), get_entry(b, i)))
            return FALSE;
    }
    return TRUE;
}

/* Sets `index` to where the character is, or would go. */
static gboolean find(const VfdLayoutFont *self, gunichar character, guint *index)
{
    *index = 0;
    for (guint end = self->entries->len; *index < end;) {
        const guint middle = (*index + end) / 2;
        if (get_entry(self, middle)->character < character)
            *index = middle + 1;
        else
            end = middle;
    }
    return *index < self->entries->len && get_entry(self, *index)->character == character;
}

const VfdGlyph *vfd_layout_font_get_glyph(const VfdLayoutFont *self, gunichar character)
{
    guint index = 0;
    return find(self, character, &index) ? &get_entry(self, index)->glyph : NULL;
}

void vfd_layout_font_set_glyph(VfdLayoutFont *self, gunichar character, const VfdGlyph *glyph)
{
    VfdFontEntry entry = {character};
    if (glyph != NULL) { /* first, since it may be the one that it replaces */
        const VfdRect ink = vfd_patch_ink(&glyph->patch);
        entry.glyph =
            (VfdGlyph){vfd_patch_crop(&glyph->patch, vfd_rect_is_empty(ink) ? (VfdRect){0} : ink),
                       glyph->advance};
    }
    guint index = 0;
    if (find(self, character, &index))
        g_array_remove_index(self->entries, index);
    if (glyph != NULL)
        g_array_insert_val(self->entries, index, entry);
}

gboolean vfd_character_takes_glyph(gunichar character)
{
    const GUnicodeType type = g_unichar_type(character);
    return g_unichar_validate(character) && character >= ' ' && type != G_UNICODE_LINE_SEPARATOR &&
           type != G_UNICODE_PARAGRAPH_SEPARATOR;
}
