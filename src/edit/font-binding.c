#include "edit/font-binding.h"

#include "font/built-in.h"
#include "layers/text-fit.h"

static gboolean names_font(const VfdLayer *layer, const char *name)
{
    const VfdText *text = vfd_layer_get_text(layer);
    return text != NULL && g_str_equal(text->font, name);
}

static void give_to_layer(VfdLayer *layer, const VfdLayoutFont *font)
{
    const VfdLayoutFont *old = vfd_layer_get_text(layer)->layout_font;
    if (old != NULL && font != NULL && g_str_equal(old->name, font->name) &&
        vfd_layout_font_looks_like(old, font)) {
        vfd_layer_set_layout_font(layer, font); /* which keeps any saved dots */
        return;
    }
    VfdText text = *vfd_layer_get_text(layer);
    text.font = font != NULL ? font->name : VFD_DEFAULT_FONT;
    text.layout_font = font;
    vfd_layer_typeset(layer, &text);
}

void vfd_layout_give_font(VfdLayout *self, const char *old_name, const VfdLayoutFont *font)
{
    g_autofree char *name = g_strdup(old_name); /* since it may be a layer's own */
    for (int s = 0; s < vfd_layout_screen_count(self); s++) {
        for (int i = 0; i < vfd_screen_layer_count(vfd_layout_screen(self, s)); i++) {
            if (names_font(vfd_screen_layer(vfd_layout_screen(self, s), i), name))
                give_to_layer(vfd_screen_edit_layer(vfd_layout_edit_screen(self, s), i), font);
        }
    }
    for (guint i = 0; i < self->shared_layers->len; i++) {
        if (!names_font(self->shared_layers->pdata[i], name))
            continue;
        g_autoptr(VfdLayer) old = self->shared_layers->pdata[i];
        give_to_layer(self->shared_layers->pdata[i] = vfd_layer_copy(old), font);
    }
}

static gboolean is_name_taken(const VfdLayout *self, const char *name)
{
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(self);
    return vfd_built_in_font_find(name) != NULL || vfd_layout_find_font(self, name) >= 0 ||
           g_ptr_array_find_with_equal_func(layers, name, (GEqualFunc)names_font, NULL);
}

/* The name must be free in both layouts. */
static char *make_name(const VfdLayout *one, const VfdLayout *other, const char *wanted)
{
    enum {
        ROOM_FOR_NUMBER = 8
    };
    g_autofree char *stem = g_utf8_substring(
        wanted, 0, MIN(g_utf8_strlen(wanted, -1), VFD_MAX_LAYOUT_FONT_NAME - ROOM_FOR_NUMBER));
    char *name = g_strdup(stem);
    for (int number = 2; is_name_taken(one, name) || is_name_taken(other, name); number++) {
        g_free(name);
        name = g_strdup_printf("%s (%d)", stem, number);
    }
    return name;
}

char *vfd_layout_make_font_name(const VfdLayout *self, const char *wanted)
{
    return make_name(self, self, wanted);
}

void vfd_layout_collect_fonts(VfdLayout *self)
{
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(self);
    for (guint i = 0; i < layers->len; i++) {
        const VfdText *text = vfd_layer_get_text(layers->pdata[i]);
        const VfdLayoutFont *font = text != NULL ? text->layout_font : NULL;
        if (font != NULL && vfd_layout_find_font(self, font->name) < 0)
            g_ptr_array_add(self->fonts, vfd_layout_font_ref(font));
    }
}

/* Returns the layout's font that looks like this one, which is added if need be. */
static const VfdLayoutFont *take_font(VfdLayout *self, const VfdLayout *from,
                                      const VfdLayoutFont *font)
{
    for (guint i = 0; i < self->fonts->len; i++) {
        const VfdLayoutFont *ours = self->fonts->pdata[i];
        const gboolean would_clash =
            !g_str_equal(ours->name, font->name) && is_name_taken(from, ours->name);
        if (!would_clash && vfd_layout_font_looks_like(ours, font))
            return ours;
    }
    g_autofree char *name =
        is_name_taken(self, font->name) ? make_name(self, from, font->name) : g_strdup(font->name);
    VfdLayoutFont *copy = vfd_layout_font_copy(font, name);
    g_ptr_array_add(self->fonts, copy);
    return copy;
}

VfdLayout *vfd_layout_take_fonts(VfdLayout *self, const VfdLayout *from)
{
    g_autoptr(VfdLayout) bound = vfd_layout_ref((VfdLayout *)from);
    vfd_layout_edit(&bound);
    /* A text that names one of our fonts would get that font when the file is next opened, so it
     * gets the font now. */
    for (guint i = 0; i < self->fonts->len; i++) {
        const VfdLayoutFont *ours = self->fonts->pdata[i];
        if (vfd_layout_find_font(from, ours->name) < 0)
            vfd_layout_give_font(bound, ours->name, ours);
    }
    for (guint i = 0; i < from->fonts->len; i++) {
        const VfdLayoutFont *font = from->fonts->pdata[i];
        vfd_layout_give_font(bound, font->name, take_font(self, from, font));
    }
    return self->fonts->len <= VFD_MAX_FONTS ? g_steal_pointer(&bound) : NULL;
}

void vfd_layout_replace_font(VfdLayout *self, int index, VfdLayoutFont *font)
{
    g_autoptr(VfdLayoutFont) old = self->fonts->pdata[index];
    self->fonts->pdata[index] = font;
    vfd_layout_give_font(self, old->name, font);
}
