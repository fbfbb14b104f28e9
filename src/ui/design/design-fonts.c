/* The window's actions for fonts and glyphs. */

#include "ui/design/design-page-private.h"

#include <glib/gi18n.h>

#include "edit/commands/fonts.h"
#include "edit/commands/layer-settings.h"
#include "edit/glyph-editor.h"
#include "font/bdf-write.h"
#include "font/font.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

/* Returns the name of the chosen font file, or NULL if there is none or it cannot be opened. */
static char *finish_choosing(VfdDesignPage *self, GAsyncResult *result)
{
    g_autofree char *path = vfd_choose_file_finish(result);
    if (path == NULL)
        return NULL;
    g_autoptr(GError) error = NULL;
    g_autofree char *name = g_utf8_make_valid(path, -1);
    g_autoptr(VfdFont) font = vfd_font_get(name, &error);
    if (font == NULL)
        vfd_widget_show_error(self, _("Could not open the font."), error);
    return font != NULL ? g_steal_pointer(&name) : NULL;
}

static void use_font_file(GObject *page, GAsyncResult *result, gpointer unused)
{
    VfdDesignPage *self = VFD_DESIGN_PAGE(page);
    g_autofree char *name = finish_choosing(self, result);
    const VfdLayer *layer = name != NULL ? vfd_editor_get_layer(self->editor) : NULL;
    if (layer == NULL)
        return;
    VfdText text = *vfd_layer_get_text(layer);
    text.font = name;
    vfd_command_set_text(self->editor, &text);
}

static void choose_font_file(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    vfd_choose_file_async(page, &(VfdFileQuestion){_("Open Font")}, use_font_file, NULL);
}

static void import_font_file(GObject *page, GAsyncResult *result, gpointer unused)
{
    g_autofree char *name = finish_choosing(VFD_DESIGN_PAGE(page), result);
    if (name != NULL)
        vfd_command_import_font(VFD_DESIGN_PAGE(page)->editor, name);
}

static void choose_import(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    vfd_choose_file_async(page, &(VfdFileQuestion){_("Import Font")}, import_font_file, NULL);
}

static void export_font_file(GObject *page, GAsyncResult *result, gpointer data)
{
    g_autoptr(VfdLayoutFont) font = data;
    g_autofree char *path = vfd_choose_file_finish(result);
    g_autoptr(GError) error = NULL;
    if (path != NULL && !vfd_bdf_save(font, path, &error))
        vfd_widget_show_error(page, _("Could not export the font."), error);
}

static void choose_export(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    const VfdLayoutFont *font = vfd_glyph_editor_get_font(VFD_DESIGN_PAGE(page)->editor);
    g_autofree char *name = g_strdelimit(g_strconcat(font->name, ".bdf", NULL), "/\\", '-');
    vfd_choose_file_async(page, &(VfdFileQuestion){_("Export Font"), name}, export_font_file,
                          vfd_layout_font_ref(font));
}

/* The letter at the text's cursor while one types, and else the one that was clicked on the canvas.
 */
static void edit_letter(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    VfdDesignPage *self = page;
    const gunichar typed = vfd_layer_panel_get_letter(self->layer_panel);
    vfd_command_edit_letter(
        self->editor, typed != 0
                          ? typed
                          : vfd_find_letter(self->editor, vfd_canvas_get_chosen_dot(self->canvas)));
}

static void edit_font(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    vfd_command_edit_letter(VFD_DESIGN_PAGE(page)->editor, 0);
}

void vfd_design_page_add_font_actions(VfdDesignPage *self)
{
    static const GActionEntry entries[] = {
        {"font-file", choose_font_file}, {"import-font", choose_import},
        {"export-font", choose_export},  {"edit-letter", edit_letter},
        {"edit-font", edit_font},
    };
    g_action_map_add_action_entries(self->actions, entries, G_N_ELEMENTS(entries), self);
}
