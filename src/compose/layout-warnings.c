#include "compose/layout-warnings.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "compose/compose.h"
#include "compose/slips.h"
#include "fields/condition-warnings.h"
#include "font/font.h"
#include "layers/text.h"
#include "layout/field-usage.h"

/* This many are enough to name what is wrong, and the limit bounds the work that a strange file can
 * cause. */
enum {
    MAX_NAMES = 12,
    MAX_TEXTS_MEASURED = 2000,
    MAX_FONTS_CHECKED = 64,
    MAX_CONDITIONS_NOTED = 256,
};

static char *finish(GString *warning)
{
    return g_string_free(warning, warning->len == 0);
}

/* Takes over the name. */
static void add_name(GPtrArray *names, char *name)
{
    if (names->len < MAX_NAMES && !g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
        g_ptr_array_add(names, name);
    else
        g_free(name);
}

static char *join(const GPtrArray *names)
{
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < names->len; i++)
        vfd_list_append(list, names->pdata[i]);
    if (names->len == MAX_NAMES)
        vfd_list_append(list, "…");
    return g_string_free(list, FALSE);
}

static char *note_cut_layers(const VfdLayout *layout, const VfdModel *model)
{
    g_autoptr(GPtrArray) cut = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(layout);
    int measured = 0;
    for (guint i = 0; i < layers->len && cut->len < MAX_NAMES; i++) {
        const VfdLayer *layer = layers->pdata[i];
        if (layer->hidden || (layer->dots == NULL && ++measured > MAX_TEXTS_MEASURED))
            continue;
        if (vfd_layer_leaves_display(layer, &(VfdComposeContext){.model = model}))
            add_name(cut, vfd_layer_title(layer));
    }
    g_autofree char *list = join(cut);
    return cut->len > 0 ? g_strdup_printf(_("Cut off at the edge of its %d×%d dots: %s."),
                                          model->width, model->height, list)
                        : NULL;
}

static char *note_missing_symbols(const VfdLayout *layout, const VfdModel *model)
{
    g_autoptr(GPtrArray) missing = g_ptr_array_new_with_free_func(g_free);
    for (int s = 0; s < vfd_layout_screen_count(layout); s++) {
        g_autoptr(GPtrArray) names = vfd_symbol_names_sorted(vfd_layout_screen(layout, s)->symbols);
        for (guint i = 0; i < names->len; i++) {
            if (vfd_model_find_symbol(model, names->pdata[i]) < 0)
                add_name(missing, g_strdup(names->pdata[i]));
        }
    }
    g_autofree char *list = join(missing);
    return missing->len > 0
               ? g_strdup_printf(_("Symbols that the %s lacks: %s."), model->name, list)
               : NULL;
}

static char *note_missing_abilities(const VfdLayout *layout, const VfdModel *model)
{
    gboolean wants_clock = FALSE;
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        wants_clock |= vfd_layout_screen(layout, i)->clock.size != VFD_CLOCK_OFF;
    gboolean wants_dots = FALSE;
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(layout);
    for (guint i = 0; model->kind == VFD_DISPLAY_SEGMENTS && i < layers->len; i++)
        wants_dots |= !vfd_layer_uses_cells(layers->pdata[i], model);

    GString *warning = g_string_new(NULL);
    if (wants_clock && !vfd_model_has_clock(model))
        vfd_sentence_append(
            warning, g_strdup(_("It has no clock of its own; a {time} field shows the time.")));
    if (wants_dots)
        vfd_sentence_append(
            warning, g_strdup(_("It has no dots, so drawings, pictures and graphs do not show.")));
    return finish(warning);
}

char *vfd_glyph_warning(const VfdComposeContext *context)
{
    if (context->lost_glyphs == 0)
        return NULL;
    return g_strdup_printf(
        ngettext("The module holds only %d user glyphs, so %d cell shows a stand-in.",
                 "The module holds only %d user glyphs, so %d cells show a stand-in.",
                 context->lost_glyphs),
        VFD_GLYPH_SLOTS, context->lost_glyphs);
}

static char *note_model(const VfdLayout *layout, const VfdModel *model)
{
    const VfdModel *made_for = vfd_model_find(layout->model);
    GString *warning = g_string_new(NULL);
    if (made_for != model) {
        g_autofree char *name = vfd_excerpt(made_for != NULL ? made_for->name : layout->model);
        vfd_sentence_append(
            warning,
            g_strdup_printf(_("This layout was made for the %s, not the %s."), name, model->name));
        vfd_sentence_append(warning, note_cut_layers(layout, model));
    }
    vfd_sentence_append(warning, note_missing_abilities(layout, model));
    vfd_sentence_append(warning, note_missing_symbols(layout, model));
    if (warning->len > 0)
        vfd_sentence_append(warning, g_strdup(_("Everything stays in the layout.")));
    return finish(warning);
}

static char *note_missing_fonts(const VfdLayout *layout)
{
    g_autoptr(GHashTable) checked = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) missing = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(layout);
    for (guint i = 0; i < layers->len && g_hash_table_size(checked) < MAX_FONTS_CHECKED; i++) {
        const VfdText *text = vfd_layer_get_text(layers->pdata[i]);
        if (text != NULL && g_hash_table_add(checked, (gpointer)text->font) &&
            vfd_text_lacks_font(text))
            add_name(missing, vfd_excerpt(text->font));
    }
    g_autofree char *list = join(missing);
    if (missing->len == 0)
        return NULL;
    return g_strdup_printf(
        _("Fonts that this computer lacks: %s. Text keeps the dots it was saved with until it is edited."),
        list);
}

/* On another model, note_cut_layers() has named the misplaced layers already. */
static char *note_misplaced_layers(const VfdLayout *layout, const VfdModel *model)
{
    if (vfd_model_find(layout->model) != model)
        return NULL;
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(layout);
    gboolean any_lacks_anchor = FALSE;
    int measured = 0;
    for (guint i = 0; i < layers->len && names->len < MAX_NAMES; i++) {
        const VfdLayer *layer = layers->pdata[i];
        if (layer->hidden || (layer->dots == NULL && ++measured > MAX_TEXTS_MEASURED))
            continue;
        any_lacks_anchor |= vfd_layer_lacks_anchor(layer);
        if (vfd_layer_lacks_anchor(layer) || vfd_layer_is_off_display(layer, model))
            add_name(names, vfd_layer_title(layer));
    }
    if (names->len == 0)
        return NULL;
    g_autofree char *list = join(names);
    if (any_lacks_anchor)
        return g_strdup_printf(
            _("Layers that run off the display: %s. Set x to where the middle or the right end of an aligned text should be, up to %d."),
            list, model->width);
    return g_strdup_printf(
        _("Layers that lie off the display: %s. Move them within its %d×%d dots."), list,
        model->width, model->height);
}

/* Takes over the array, which may say the same thing many times. */
static void add_distinct_sentences(GString *warning, GPtrArray *sentences)
{
    int count = 0;
    for (guint i = 0; i < sentences->len && count < MAX_NAMES; i++) {
        if (strstr(warning->str, sentences->pdata[i]) != NULL)
            continue;
        vfd_sentence_append(warning, g_strdup(sentences->pdata[i]));
        count++;
    }
    g_ptr_array_unref(sentences);
}

static void check_condition(const VfdCondition *condition, int screen, GPtrArray *sentences)
{
    char *warning = sentences->len < MAX_CONDITIONS_NOTED
                        ? vfd_warning_for_screen(screen, vfd_condition_warning(condition))
                        : NULL;
    if (warning != NULL)
        g_ptr_array_add(sentences, warning);
}

static void check_layer_conditions(const GPtrArray *layers, int screen, GPtrArray *sentences)
{
    for (guint i = 0; i < layers->len; i++)
        check_condition(((const VfdLayer *)layers->pdata[i])->condition, screen, sentences);
}

static GPtrArray *find_doubtful_conditions(const VfdLayout *layout)
{
    GPtrArray *sentences = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++) {
        check_condition(vfd_layout_screen(layout, i)->condition, i, sentences);
        check_layer_conditions(vfd_layout_screen(layout, i)->layers, i, sentences);
    }
    check_layer_conditions(layout->shared_layers, -1, sentences);
    return sentences;
}

static GPtrArray *find_layout_slips(const VfdLayout *layout)
{
    GPtrArray *sentences = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(layout);
    for (guint i = 0; i < layers->len; i++)
        vfd_layer_find_format_slips(layers->pdata[i], sentences);
    vfd_layout_foreach_field(layout, vfd_field_find_slip, sentences);
    return sentences;
}

static GPtrArray *find_layer_slips(const VfdLayer *layer)
{
    GPtrArray *sentences = g_ptr_array_new_with_free_func(g_free);
    vfd_layer_find_format_slips(layer, sentences);
    vfd_layer_foreach_field(layer, vfd_field_find_slip, sentences);
    return sentences;
}

char *vfd_layout_warning(const VfdLayout *layout, const VfdModel *model)
{
    GString *warning = g_string_new(NULL);
    if (layout->legacy_encoding != NULL)
        vfd_sentence_append(
            warning,
            g_strdup_printf(
                _("The file is not UTF-8, so it was read as %s. If its text looks wrong, save it as UTF-8 in the program that wrote it."),
                layout->legacy_encoding));
    vfd_sentence_append(warning, g_strdup(layout->reading_warning));
    vfd_sentence_append(warning, note_model(layout, model));
    vfd_sentence_append(warning, note_missing_fonts(layout));
    vfd_sentence_append(warning, note_misplaced_layers(layout, model));
    add_distinct_sentences(warning, find_layout_slips(layout));
    add_distinct_sentences(warning, find_doubtful_conditions(layout));
    return finish(warning);
}

char *vfd_layer_warning(const VfdLayer *layer, const VfdModel *model, VfdComposeContext *context)
{
    VfdComposeContext none = {0};
    context = context != NULL ? context : &none;
    context->model = model;
    GString *warning = g_string_new(NULL);
    if (layer->kind->warn != NULL)
        layer->kind->warn(layer, context, warning);
    add_distinct_sentences(warning, find_layer_slips(layer));
    return finish(warning);
}
