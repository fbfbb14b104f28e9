/* What must hold for every kind of layer, so that a forgotten part of a new kind or setting fails
 * here. */

#include "font/layout-font.h"
#include "layers/layer-file.h"
#include "layers/render.h"
#include "support/harness.h"
#include "json/json-parse.h"

static char *read_source(const char *name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", name, NULL);
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static void test_every_kind_is_listed(void)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", "src", "layers", NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    int defined = 0;
    for (const char *name = NULL; (name = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *file = g_build_filename("src", "layers", name, NULL);
        g_autofree char *source = read_source(file);
        defined += g_regex_match_simple("^const VfdLayerKind \\w+ =", source, G_REGEX_MULTILINE, 0);
    }
    g_assert_cmpint(defined, ==, g_strv_length((char **)vfd_layer_kinds));
}

static void test_table_is_whole(gconstpointer data)
{
    const VfdLayerKind *kind = data;
    const VfdLayerTraits cells = VFD_LAYER_CELLS_ON_CHARACTERS | VFD_LAYER_CELLS_ON_SEGMENTS;
    g_assert_true(vfd_layer_kind_find(kind->name) == kind);
    g_assert_nonnull(kind->label);
    g_assert_nonnull(kind->draw);
    g_assert_nonnull(kind->invert);
    g_assert_cmpint(kind->handles != 0, ==, kind->resize != NULL);
    g_assert_cmpint(kind->menu_label != NULL, ==, kind->create != NULL);
    g_assert_cmpint((kind->traits & cells) != 0, ==, kind->draw_cells != NULL);
    g_assert_cmpint(kind->read != NULL, ==, kind->write != NULL);
    for (const VfdSetting *setting = kind->settings; setting->type != VFD_SETTING_END; setting++) {
        if (setting->label != NULL && setting->type != VFD_SETTING_BOOLEAN)
            g_assert_cmpint(setting->type, ==, VFD_SETTING_INT);
        if (setting->type == VFD_SETTING_FIELD)
            g_assert_nonnull(kind->foreach_field);
    }
}

static gsize get_size(VfdSettingType type)
{
    if (type == VFD_SETTING_FIELD)
        return VFD_MAX_FIELD_NAME + 1;
    if (type == VFD_SETTING_STRING || type == VFD_SETTING_LAYOUT_FONT)
        return sizeof(gpointer);
    return type == VFD_SETTING_NUMBER ? sizeof(double) : sizeof(int);
}

/* A gap between two settings must be too small for the second one's alignment to skip it. */
static void test_every_member_is_described(gconstpointer data)
{
    const VfdLayerKind *kind = data;
    gsize end = 0;
    gsize widest = 1;
    for (;;) {
        const VfdSetting *next = NULL;
        for (const VfdSetting *setting = kind->settings; setting->type != VFD_SETTING_END;
             setting++) {
            if (setting->offset >= end && (next == NULL || setting->offset < next->offset))
                next = setting;
        }
        if (next == NULL)
            break;
        const gsize alignment = next->type == VFD_SETTING_FIELD ? 1 : get_size(next->type);
        widest = MAX(widest, alignment);
        g_assert_cmpuint(next->offset - end, <, widest);
        end = next->offset + get_size(next->type);
    }
    g_assert_cmpuint(kind->settings_size, >=, end);
    g_assert_cmpuint(kind->settings_size - end, <, widest);
}

/* Gives the setting a value that it does not usually have. */
static void change(const VfdSetting *setting, gpointer values)
{
    gpointer member = G_STRUCT_MEMBER_P(values, setting->offset);
    if (setting->type == VFD_SETTING_NUMBER) {
        *(double *)member = 2.5;
    } else if (setting->type == VFD_SETTING_FIELD) {
        g_strlcpy(member, "mood", VFD_MAX_FIELD_NAME + 1);
    } else if (setting->type == VFD_SETTING_STRING) {
        g_free(*(char **)member);
        *(char **)member = g_strdup("tall");
    } else if (setting->type == VFD_SETTING_INT) {
        vfd_setting_set(setting, values,
                        vfd_setting_get(setting, values) != setting->maximum ? setting->maximum
                                                                             : setting->minimum);
    } else {
        vfd_setting_set(setting, values, !vfd_setting_get(setting, values));
    }
}

static VfdLayer *make_layer(const VfdLayerKind *kind, const VfdModel *model)
{
    VfdLayer *layer = kind->create != NULL ? kind->create(model) : vfd_layer_new(kind);
    if (vfd_layer_has_trait(layer, VFD_LAYER_STORES_DOTS)) {
        layer->dots = vfd_bitmap_new(3, 2);
        vfd_bitmap_set(layer->dots, 0, 0, TRUE);
        vfd_bitmap_set(layer->dots, 2, 1, TRUE);
    }
    if (vfd_setting_table_find(kind->settings, "text") != NULL)
        change(vfd_setting_table_find(kind->settings, "text"), layer->settings);
    if (vfd_setting_table_find(kind->settings, "width") != NULL)
        vfd_layer_set_setting(layer, "width", 30);
    return layer;
}

static void assert_saved_whole(const VfdLayer *layer)
{
    g_autoptr(json_t) json = json_object();
    g_autoptr(GPtrArray) fonts = g_ptr_array_new();
    g_autoptr(GError) error = NULL;
    vfd_layer_write(layer, json);
    const VfdJsonObject root = vfd_json_root(json, &error);
    g_autoptr(VfdLayer) again = vfd_layer_read(&root, &(VfdReadContext){3, 96, fonts});
    g_assert_no_error(error);
    g_assert_true(vfd_layer_equal(layer, again));
}

static void test_each_setting_counts_and_is_saved(gconstpointer data)
{
    const VfdLayerKind *kind = data;
    g_autoptr(VfdLayer) usual = make_layer(kind, vfd_model_default());
    assert_saved_whole(usual);
    for (const VfdSetting *setting = kind->settings; setting->type != VFD_SETTING_END; setting++) {
        if (setting->key == NULL || g_str_equal(setting->key, "text"))
            continue;
        g_test_message("%s", setting->key);
        g_autoptr(VfdLayer) changed = vfd_layer_copy(usual);
        change(setting, changed->settings);
        g_assert_false(vfd_layer_equal(usual, changed));
        assert_saved_whole(changed);
    }
}

static void test_inverting_shows(gconstpointer data)
{
    const VfdLayerKind *kind = data;
    VfdComposeContext context = {.model = vfd_model_default()};
    g_autoptr(VfdLayer) layer = make_layer(kind, context.model);
    g_auto(VfdPatch) before = vfd_layer_render(layer, &context);
    kind->invert(layer, VFD_ANIMATION_WHOLE);
    g_auto(VfdPatch) after = vfd_layer_render(layer, &context);
    g_assert_false(vfd_bitmap_equal(before.dots, after.dots));
    assert_saved_whole(layer);
}

static void test_draws_on_every_model(gconstpointer kind)
{
    for (int i = 0; i < vfd_model_count(); i++) {
        VfdComposeContext context = {.model = vfd_model_at(i)};
        g_autoptr(VfdLayer) layer = make_layer(kind, context.model);
        g_auto(VfdPatch) patch = vfd_layer_render(layer, &context);
        g_assert_false(vfd_rect_is_empty(vfd_patch_area(&patch)));
    }
}

static void assert_documented(const char *manual, const char *word)
{
    g_autofree char *pattern = g_strdup_printf("`\"?%s\"?`", word);
    if (!g_regex_match_simple(pattern, manual, 0, 0))
        g_error("docs/layout-format.md does not describe “%s”", word);
}

static void test_is_documented(gconstpointer data)
{
    const VfdLayerKind *kind = data;
    g_autofree char *manual = read_source("docs/layout-format.md");
    assert_documented(manual, kind->name);
    for (const VfdSetting *setting = kind->settings; setting->type != VFD_SETTING_END; setting++) {
        if (setting->key != NULL)
            assert_documented(manual, setting->key);
    }
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        GTestDataFunc run;
    } tests[] = {
        {"table-is-whole", test_table_is_whole},
        {"every-member-is-described", test_every_member_is_described},
        {"each-setting-counts-and-is-saved", test_each_setting_counts_and_is_saved},
        {"inverting-shows", test_inverting_shows},
        {"draws-on-every-model", test_draws_on_every_model},
        {"is-documented", test_is_documented},
    };
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/kinds/every-kind-is-listed", test_every_kind_is_listed);
    for (const VfdLayerKind *const *kind = vfd_layer_kinds; *kind != NULL; kind++) {
        for (gsize i = 0; i < G_N_ELEMENTS(tests); i++) {
            g_autofree char *path = g_strdup_printf("/kinds/%s/%s", (*kind)->name, tests[i].name);
            g_test_add_data_func(path, *kind, tests[i].run);
        }
    }
    return g_test_run();
}
