#include "layout/font-paths.h"

#include "base/files.h"
#include "font/font-name.h"
#include "font/styled-text.h"
#include "layers/text.h"

/* Returns the whole path of `relative` from the folder that holds `path`, or NULL if no file is
 * there. A layout from Windows may have backslashes. */
static char *find_in_folder_of(const char *path, const char *relative)
{
    g_autofree char *working = g_get_current_dir();
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *portable = g_strdelimit(g_strdup(relative), "\\", '/');
    g_autofree char *joined =
        g_build_filename(g_path_is_absolute(folder) ? "" : working, folder, portable, NULL);
    if (!g_file_test(joined, G_FILE_TEST_IS_REGULAR))
        return NULL;
    /* A ".." cannot be cancelled against a folder that is a link. */
    g_autofree char *tidy = g_canonicalize_filename(joined, NULL);
    return vfd_file_is_same(tidy, joined) ? g_steal_pointer(&tidy) : g_steal_pointer(&joined);
}

/* A kept layout is played through a link, and its fonts lie beside the link's target. */
static char *find_beside(const char *path, const char *relative)
{
    g_autofree char *target = vfd_file_follow_links(path);
    char *found = find_in_folder_of(target, relative);
    return found != NULL ? found : find_in_folder_of(path, relative);
}

/* Returns the name of the layer's font file without any size, or NULL if it has none. */
static char *get_font_file(const VfdLayer *layer)
{
    const VfdText *text = vfd_layer_get_text(layer);
    int size = 0;
    return text != NULL && text->layout_font == NULL && vfd_font_name_is_file(text->font)
               ? vfd_font_name_split(text->font, &size)
               : NULL;
}

/* Replaces each layer whose font file is a key of `new_names` by a copy that has the value for it.
 */
static void rename_in_layers(GPtrArray *layers, GHashTable *new_names)
{
    for (guint i = 0; i < layers->len; i++) {
        g_autofree char *file = get_font_file(layers->pdata[i]);
        const char *new_name = file != NULL ? g_hash_table_lookup(new_names, file) : NULL;
        if (new_name == NULL)
            continue;
        g_autoptr(VfdLayer) old = layers->pdata[i];
        g_autofree char *font =
            g_strconcat(new_name, vfd_layer_get_text(old)->font + strlen(file), NULL);
        VfdText text = *vfd_layer_get_text(old);
        text.font = font;
        VfdLayer *layer = layers->pdata[i] = vfd_layer_copy(old);
        vfd_layer_set_text(layer, &text);
        layer->dots = old->dots != NULL ? vfd_bitmap_ref(old->dots) : NULL;
    }
}

static void rename_fonts(VfdLayout *self, GHashTable *new_names)
{
    rename_in_layers(self->shared_layers, new_names);
    for (int i = 0; i < vfd_layout_screen_count(self); i++)
        rename_in_layers(vfd_layout_edit_screen(self, i)->layers, new_names);
}

static GHashTable *new_names_table(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

void vfd_layout_resolve_font_paths(VfdLayout *self, const char *path)
{
    g_autoptr(GHashTable) whole_paths = new_names_table();
    g_autoptr(GHashTable) spellings = new_names_table();
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(self);
    for (guint i = 0; i < layers->len; i++) {
        g_autofree char *file = get_font_file(layers->pdata[i]);
        if (file == NULL || g_path_is_absolute(file) || g_hash_table_contains(whole_paths, file))
            continue;
        char *whole = find_beside(path, file);
        if (whole != NULL)
            g_hash_table_insert(spellings, g_strdup(whole), g_strdup(file));
        g_hash_table_insert(whole_paths, g_steal_pointer(&file), whole);
    }
    if (g_hash_table_size(spellings) == 0)
        return;
    rename_fonts(self, whole_paths);
    self->relative_fonts = g_steal_pointer(&spellings);
}

VfdLayout *vfd_layout_restore_font_paths(const VfdLayout *self, const char *path)
{
    VfdLayout *saved = vfd_layout_ref((VfdLayout *)self);
    if (self->relative_fonts == NULL)
        return saved;
    g_autoptr(GHashTable) spellings = new_names_table();
    GHashTableIter iter;
    g_hash_table_iter_init(&iter, self->relative_fonts);
    for (gpointer whole = NULL, relative = NULL;
         g_hash_table_iter_next(&iter, &whole, &relative);) {
        g_autofree char *found = find_beside(path, relative);
        if (found != NULL && vfd_file_is_same(found, whole))
            g_hash_table_insert(spellings, g_strdup(whole), g_strdup(relative));
    }
    rename_fonts(vfd_layout_edit(&saved), spellings);
    return saved;
}
