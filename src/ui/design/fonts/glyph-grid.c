#include "ui/design/fonts/glyph-grid.h"

#include <glib/gi18n.h>

#include "ui/widgets/accessibility.h"
#include "ui/widgets/dots.h"
#include "ui/widgets/widgets.h"

enum {
    SIDE = 32, /* pixels of a glyph's picture */
    MOST_COLUMNS = 32,
};

struct _VfdGlyphGrid {
    AdwBin parent_instance;
    VfdLayoutFont *font; /* NULL for user glyphs */
    VfdGlyphs user_glyphs;
    gboolean refreshing;
    GtkWidget *view;
    GtkStringList *captions;
    GtkSingleSelection *selection;
};

G_DEFINE_FINAL_TYPE(VfdGlyphGrid, vfd_glyph_grid, ADW_TYPE_BIN)

static guint count_glyphs(const VfdLayoutFont *font)
{
    return font != NULL ? font->entries->len : VFD_MAX_GLYPHS;
}

static gunichar get_character(const VfdLayoutFont *font, guint position)
{
    return font != NULL ? g_array_index(font->entries, VfdFontEntry, position).character : position;
}

static char *make_caption(const VfdLayoutFont *font, guint position)
{
    const gunichar character = get_character(font, position);
    if (font == NULL)
        return g_strdup_printf("%u", position + 1);
    if (!g_unichar_isgraph(character) || g_unichar_ismark(character) ||
        g_unichar_type(character) == G_UNICODE_PRIVATE_USE)
        return character == ' ' ? g_strdup("␣") : g_strdup_printf("%04X", character);
    return g_ucs4_to_utf8(&character, 1, NULL, NULL, NULL);
}

static void draw_glyph(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer item)
{
    const VfdGlyphGrid *self =
        VFD_GLYPH_GRID(gtk_widget_get_ancestor(GTK_WIDGET(area), VFD_TYPE_GLYPH_GRID));
    const guint position = gtk_list_item_get_position(item);
    if (position >= count_glyphs(self->font))
        return;
    if (self->font == NULL) {
        g_autoptr(VfdBitmap) dots = vfd_glyph_to_bitmap(self->user_glyphs.dots[position]);
        vfd_dots_paint(cr, dots, (VfdRect){-1, 0, VFD_CELL_HEIGHT, VFD_CELL_HEIGHT}, height);
        return;
    }
    const VfdPatch *patch = &g_array_index(self->font->entries, VfdFontEntry, position).glyph.patch;
    const VfdRect rows =
        vfd_rect_union(vfd_patch_area(patch), (VfdRect){0, -self->font->ascent, 1,
                                                        self->font->ascent + self->font->descent});
    const int side = SIDE / CLAMP(SIDE / MAX(MAX(rows.height, patch->dots->width), 1), 1, 4);
    vfd_dots_paint(cr, patch->dots,
                   (VfdRect){(patch->dots->width - side) / 2,
                             rows.y - patch->at.y - (side - rows.height) / 2, side, side},
                   height);
}

static void on_setup(VfdGlyphGrid *self, GtkListItem *item)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    GtkDrawingArea *picture =
        g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", SIDE, "content-height", SIDE, "halign",
                     GTK_ALIGN_CENTER, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(picture, draw_glyph, item, NULL);
    gtk_box_append(box, GTK_WIDGET(picture));
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "max-width-chars", 1, "ellipsize",
                                     PANGO_ELLIPSIZE_END, "single-line-mode", TRUE, NULL));
    gtk_list_item_set_child(item, GTK_WIDGET(box));
}

static void on_bind(VfdGlyphGrid *self, GtkListItem *item)
{
    GtkWidget *box = gtk_list_item_get_child(item);
    const char *caption = gtk_string_object_get_string(gtk_list_item_get_item(item));
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(box)), caption);
    vfd_set_accessible_name(gtk_widget_get_parent(box), caption);
    gtk_widget_queue_draw(gtk_widget_get_first_child(box));
}

static void on_selected(VfdGlyphGrid *self)
{
    const guint position = gtk_single_selection_get_selected(self->selection);
    if (!self->refreshing && position < count_glyphs(self->font))
        g_signal_emit_by_name(self, "chosen", get_character(self->font, position));
}

static void on_activated(VfdGlyphGrid *self)
{
    g_signal_emit_by_name(self, "activated");
}

static gboolean has_same_characters(const VfdGlyphGrid *self, const VfdLayoutFont *font)
{
    if ((font == NULL) != (self->font == NULL) ||
        g_list_model_get_n_items(G_LIST_MODEL(self->captions)) != count_glyphs(font))
        return FALSE;
    for (guint i = 0; i < count_glyphs(font); i++) {
        if (get_character(font, i) != get_character(self->font, i))
            return FALSE;
    }
    return TRUE;
}

static void list_captions(VfdGlyphGrid *self)
{
    g_auto(GStrv) captions = g_new0(char *, count_glyphs(self->font) + 1);
    for (guint i = 0; i < count_glyphs(self->font); i++)
        captions[i] = make_caption(self->font, i);
    gtk_string_list_splice(self->captions, 0,
                           g_list_model_get_n_items(G_LIST_MODEL(self->captions)),
                           (const char *const *)captions);
}

void vfd_glyph_grid_show(VfdGlyphGrid *self, const VfdLayoutFont *font,
                         const VfdGlyphs *user_glyphs, gunichar selected)
{
    const gboolean is_new_list = !has_same_characters(self, font);
    g_autoptr(VfdLayoutFont) old G_GNUC_UNUSED = self->font;
    self->font = font != NULL ? vfd_layout_font_ref(font) : NULL;
    self->user_glyphs = *user_glyphs;
    self->refreshing = TRUE;
    if (is_new_list)
        list_captions(self);
    guint position = 0;
    while (position + 1 < count_glyphs(font) && get_character(font, position) != selected)
        position++;
    if (is_new_list || position != gtk_single_selection_get_selected(self->selection)) {
        gtk_single_selection_set_selected(self->selection, position);
        vfd_list_reveal(self->view, position);
    }
    self->refreshing = FALSE;
    vfd_redraw_pictures(self->view);
}

/* GTK would begin at the first glyph, so that the arrows jumped away from the selected one. */
static gboolean grab_focus(GtkWidget *widget)
{
    GtkWidget *view = VFD_GLYPH_GRID(widget)->view;
    for (GtkWidget *item = gtk_widget_get_first_child(view); item != NULL;
         item = gtk_widget_get_next_sibling(item)) {
        if ((gtk_widget_get_state_flags(item) & GTK_STATE_FLAG_SELECTED) != 0)
            return gtk_widget_grab_focus(item);
    }
    return FALSE;
}

static gboolean move_focus(GtkWidget *widget, GtkDirectionType direction)
{
    return (gtk_widget_get_focus_child(widget) == NULL && grab_focus(widget)) ||
           GTK_WIDGET_CLASS(vfd_glyph_grid_parent_class)->focus(widget, direction);
}

static void finalize(GObject *object)
{
    g_clear_pointer(&VFD_GLYPH_GRID(object)->font, vfd_layout_font_unref);
    G_OBJECT_CLASS(vfd_glyph_grid_parent_class)->finalize(object);
}

static void vfd_glyph_grid_class_init(VfdGlyphGridClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    GTK_WIDGET_CLASS(klass)->grab_focus = grab_focus;
    GTK_WIDGET_CLASS(klass)->focus = move_focus;
    g_signal_new("chosen", VFD_TYPE_GLYPH_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_UINT);
    g_signal_new("activated", VFD_TYPE_GLYPH_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void vfd_glyph_grid_init(VfdGlyphGrid *self)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    vfd_connect_swapped(factory, "setup", on_setup, self);
    vfd_connect_swapped(factory, "bind", on_bind, self);
    self->captions = gtk_string_list_new(NULL);
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->captions));
    self->view = gtk_grid_view_new(GTK_SELECTION_MODEL(self->selection), factory);
    gtk_grid_view_set_max_columns(GTK_GRID_VIEW(self->view), MOST_COLUMNS);
    gtk_widget_add_css_class(self->view, "glyphs");
    vfd_set_accessible_name(self->view, _("Glyphs"));
    vfd_make_one_tab_stop(self->view);
    vfd_connect_swapped(self->selection, "notify::selected", on_selected, self);
    vfd_connect_swapped(self->view, "activate", on_activated, self);
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->view,
                                                  "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
}
