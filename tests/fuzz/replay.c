#include "fuzz.h"

static void replay(gconstpointer path)
{
    g_autofree char *data = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &data, &size, NULL));
    LLVMFuzzerTestOneInput((const uint8_t *)data, size);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "fuzz", "inputs", argv[1], NULL);
    g_autoptr(GDir) inputs = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(inputs);
    for (const char *name = NULL; (name = g_dir_read_name(inputs)) != NULL;) {
        g_autofree char *test = g_strdup_printf("/fuzz/%s/%s", argv[1], name);
        g_test_add_data_func_full(test, g_build_filename(folder, name, NULL), replay, g_free);
    }
    return g_test_run();
}
