#include "ui/design/fonts/font-chooser.h"

#include <glib/gi18n.h>

#include "edit/commands/layer-settings.h"
#include "font/built-in.h"
#include "font/system-font.h"
#include "font/typeset.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/dots.h"

enum {
    SAMPLE_LENGTH = 40,
    SAMPLE_SCALE = 3
};

struct _VfdFontChooser {
    GtkPopover parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    GtkWidget *list;
    GtkStringList *faces;
    GtkEditable *search;
    GtkSpinButton *size;
    GtkToggleButton *bold;
};

G_DEFINE_FINAL_TYPE(VfdFontChooser, vfd_font_chooser, GTK_TYPE_POPOVER)

static const VfdText *get_text(const VfdFontChooser *self)
{
    static const VfdText none = {"", VFD_DEFAULT_FONT};
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    return vfd_layer_get_text(layer) != NULL ? vfd_layer_get_text(layer) : &none;
}

/* The layout's own font of that name, or NULL. */
static const VfdLayoutFont *find_own(const VfdFontChooser *self, const char *face)
{
    return vfd_layout_get_font(vfd_editor_get_layout(self->editor), face);
}

static char *make_name(const VfdFontChooser *self, const char *face, int size)
{
    const VfdFontKind kind = vfd_font_kind(face);
    if (kind == VFD_FONT_BUILT_IN || find_own(self, face) != NULL)
        return g_strdup(face);
    /* The comma keeps Pango from reading the end of a family's name as a style. */
    const gboolean bold = kind == VFD_FONT_SYSTEM && gtk_toggle_button_get_active(self->bold);
    return g_strdup_printf("%s%s %d", face, bold ? ", Bold" : "", size);
}

/* A pixel font takes the nearest smaller size at which it is crisp. */
static int suit_size(const VfdFontChooser *self, const char *face)
{
    g_autoptr(VfdFont) font = vfd_font_get(face, NULL);
    return vfd_font_round_size(font != NULL ? font->crisp_size : 0,
                               gtk_spin_button_get_value_as_int(self->size));
}

static char *get_face(const VfdFontChooser *self, int *size)
{
    if (get_text(self)->layout_font != NULL)
        return g_strdup(get_text(self)->font);
    char *face = vfd_font_name_split(get_text(self)->font, size);
    if (g_str_has_suffix(face, ", Bold"))
        *strrchr(face, ',') = '\0';
    return face;
}

static void choose(const VfdFontChooser *self, const char *face)
{
    VfdText text = *get_text(self);
    g_autofree char *name = make_name(self, face, gtk_spin_button_get_value_as_int(self->size));
    text.font = name;
    vfd_command_set_text(self->editor, &text);
}

static const char *get_item_face(GtkListItem *item)
{
    return gtk_string_object_get_string(gtk_list_item_get_item(item));
}

static void draw_sample(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer item)
{
    const VfdFontChooser *self =
        VFD_FONT_CHOOSER(gtk_widget_get_ancestor(GTK_WIDGET(area), VFD_TYPE_FONT_CHOOSER));
    if (gtk_list_item_get_item(item) == NULL)
        return;
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    g_autofree char *filled = vfd_compose_context_expand(&context, get_text(self)->content, NULL);
    const char *content = *filled != '\0' ? filled : _("Text");
    g_autofree char *start =
        g_utf8_substring(content, 0, MIN(g_utf8_strlen(content, -1), SAMPLE_LENGTH));
    g_autofree char *name =
        make_name(self, get_item_face(item), suit_size(self, get_item_face(item)));
    g_auto(VfdTypeset) sample =
        vfd_typeset(&(VfdText){start, name, .layout_font = find_own(self, name)});
    vfd_dots_paint(cr, sample.dots, (VfdRect){-1, -1, width / SAMPLE_SCALE, height / SAMPLE_SCALE},
                   height);
}

static void on_setup(VfdFontChooser *self, GtkListItem *item)
{
    GtkBox *box =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2, NULL);
    GtkDrawingArea *sample = g_object_new(GTK_TYPE_DRAWING_AREA, "content-height",
                                          (VFD_MAX_HEIGHT + 2) * SAMPLE_SCALE, NULL);
    gtk_drawing_area_set_draw_func(sample, draw_sample, item, NULL);
    gtk_box_append(
        box, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(box, GTK_WIDGET(sample));
    gtk_list_item_set_child(item, GTK_WIDGET(box));
}

/* Highlights the row's name if it is the text's font. */
static void mark_row(const VfdFontChooser *self, GtkWidget *row)
{
    int size = 0;
    g_autofree char *current = get_face(self, &size);
    if (g_strcmp0(current, g_object_get_data(G_OBJECT(row), "face")) == 0)
        gtk_widget_add_css_class(row, "accent");
    else
        gtk_widget_remove_css_class(row, "accent");
}

static void update_rows(const VfdFontChooser *self)
{
    for (GtkWidget *item = gtk_widget_get_first_child(self->list); item != NULL;
         item = gtk_widget_get_next_sibling(item)) {
        mark_row(self, gtk_widget_get_first_child(item));
        gtk_widget_queue_draw(gtk_widget_get_last_child(gtk_widget_get_first_child(item)));
    }
}

static void on_bind(VfdFontChooser *self, GtkListItem *item)
{
    const VfdBuiltInFont *built_in = vfd_built_in_font_find(get_item_face(item));
    GtkWidget *box = gtk_list_item_get_child(item);
    g_object_set_data_full(G_OBJECT(box), "face", g_strdup(get_item_face(item)), g_free);
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_first_child(box)),
                       built_in != NULL ? _(built_in->label) : get_item_face(item));
    mark_row(self, box);
    gtk_widget_queue_draw(gtk_widget_get_last_child(box));
}

static void list_faces(VfdFontChooser *self)
{
    const char *search = gtk_editable_get_text(self->search);
    g_auto(GStrv) families = vfd_system_font_families();
    gtk_string_list_splice(self->faces, 0, g_list_model_get_n_items(G_LIST_MODEL(self->faces)),
                           NULL);
    const GPtrArray *own = vfd_editor_get_layout(self->editor)->fonts;
    for (guint i = 0; i < own->len; i++) {
        const char *name = ((const VfdLayoutFont *)own->pdata[i])->name;
        if (g_str_match_string(search, name, TRUE))
            gtk_string_list_append(self->faces, name);
    }
    for (const VfdBuiltInFont *font = vfd_built_in_fonts; font->name != NULL; font++) {
        if (g_str_match_string(search, font->name, TRUE) ||
            g_str_match_string(search, _(font->label), TRUE))
            gtk_string_list_append(self->faces, font->name);
    }
    for (int i = 0; families[i] != NULL; i++) {
        if (g_str_match_string(search, families[i], TRUE))
            gtk_string_list_append(self->faces, families[i]);
    }
}

static void on_show(VfdFontChooser *self)
{
    int size = 0;
    g_free(get_face(self, &size));
    self->refreshing = TRUE;
    gtk_spin_button_set_value(self->size, size != 0 ? size : suit_size(self, get_text(self)->font));
    gtk_toggle_button_set_active(self->bold, strstr(get_text(self)->font, ", Bold") != NULL);
    self->refreshing = FALSE;
    gtk_editable_set_text(self->search, "");
    list_faces(self);
}

static void on_style_changed(VfdFontChooser *self)
{
    if (self->refreshing || self->editor == NULL)
        return;
    int size = 0;
    g_autofree char *face = get_face(self, &size);
    choose(self, face);
    update_rows(
        self); /* a new list would pull a row away from the click that has ended the typing */
}

static void on_activate(VfdFontChooser *self, guint position)
{
    const char *face = gtk_string_list_get_string(self->faces, position);
    self->refreshing = TRUE;
    gtk_spin_button_set_value(self->size, suit_size(self, face));
    self->refreshing = FALSE;
    choose(self, face);
    update_rows(self);
}

static void on_search_activate(VfdFontChooser *self)
{
    if (g_list_model_get_n_items(G_LIST_MODEL(self->faces)) > 0)
        on_activate(self, 0);
    gtk_popover_popdown(GTK_POPOVER(self));
}

static void vfd_font_chooser_class_init(VfdFontChooserClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/font-chooser.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdFontChooser, faces);
    gtk_widget_class_bind_template_child(widget_class, VfdFontChooser, list);
    gtk_widget_class_bind_template_child(widget_class, VfdFontChooser, search);
    gtk_widget_class_bind_template_child(widget_class, VfdFontChooser, size);
    gtk_widget_class_bind_template_child(widget_class, VfdFontChooser, bold);
    gtk_widget_class_bind_template_callback(widget_class, on_setup);
    gtk_widget_class_bind_template_callback(widget_class, on_bind);
    gtk_widget_class_bind_template_callback(widget_class, list_faces);
    gtk_widget_class_bind_template_callback(widget_class, on_show);
    gtk_widget_class_bind_template_callback(widget_class, on_style_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
    gtk_widget_class_bind_template_callback(widget_class, on_search_activate);
    gtk_widget_class_bind_template_callback(widget_class, gtk_popover_popdown);
}

static void vfd_font_chooser_init(VfdFontChooser *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_make_one_tab_stop(self->list);
}

GtkWidget *vfd_font_chooser_new(VfdEditor *editor)
{
    VfdFontChooser *self = g_object_new(VFD_TYPE_FONT_CHOOSER, NULL);
    self->editor = editor;
    return GTK_WIDGET(self);
}
