/* Every pin that the window and the manual show, against the datasheets' tables. */

#include "display/model.h"

typedef struct {
    const char *model, *connector, *pins;
} DatasheetTable;

static const DatasheetTable tables[] = {
    {"mdm166aa", "CN1", "+5 V | GND | D+ | D−"},                                  /* Table 15 */
    {"mdm166aa", "CN2", "+5 V | GND | GND | NC"},                                 /* Table 16 */
    {"mdm140aa", "CN1", "+5 V | D− | D+ | GND"},                                  /* Table 15 */
    {"m202md20cy", "CN1", "RTS | CTS | GND | GND | RXD | TXD | +5 V | +5 V"},     /* Table 11 */
    {"m202md20cy", "CN2", "+5 V | D− | D+ | GND | FG | +5 V | +5 V | GND | GND"}, /* Table 12 */
    {"us16my02aa", "J1",
     "+5 V | GND | SCLK | GND | DATA | GND | RESET | GND | NC | GND"}, /* section 5.0 */
};

static const char *find_datasheet_pins(const VfdModel *model, const VfdPinout *connector)
{
    for (gsize i = 0; i < G_N_ELEMENTS(tables); i++) {
        if (g_str_equal(tables[i].model, model->id) &&
            g_str_has_prefix(connector->name, tables[i].connector))
            return tables[i].pins;
    }
    return NULL;
}

static char *join_pins(const VfdPinout *connector)
{
    GString *text = g_string_new(connector->pins[0].signal);
    for (const VfdPin *pin = connector->pins + 1; pin->signal != NULL; pin++)
        g_string_append_printf(text, " | %s", pin->signal);
    return g_string_free(text, FALSE);
}

static void test_pins(void)
{
    gsize checked = 0;
    for (int i = 0; i < vfd_model_count(); i++) {
        const VfdModel *model = vfd_model_at(i);
        g_assert_nonnull(model->wiring);
        g_assert_nonnull(model->wiring->connectors[0].name);
        g_assert_nonnull(model->wiring->notes[0].text);
        for (int other = 0; other < i; other++)
            g_assert_true(vfd_model_at(other)->wiring != model->wiring);
        for (const VfdPinout *connector = model->wiring->connectors; connector->name != NULL;
             connector++, checked++) {
            g_autofree char *pins = join_pins(connector);
            g_assert_cmpstr(pins, ==, find_datasheet_pins(model, connector));
        }
    }
    g_assert_cmpuint(checked, ==, G_N_ELEMENTS(tables));
}

static void test_manual(void)
{
    g_autofree char *manual = NULL;
    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "..", "docs", "wiring.md", NULL), &manual, NULL, NULL));
    for (gsize i = 0; i < G_N_ELEMENTS(tables); i++) {
        g_autofree char *pins = g_regex_escape_string(tables[i].pins, -1);
        g_autofree char *row =
            g_strdup_printf("## %s\n[^#]*\n\\| %s, [^|]*\\| %s( \\|)+\n",
                            vfd_model_find(tables[i].model)->name, tables[i].connector, pins);
        g_test_message("%s, %s", tables[i].model, tables[i].connector);
        g_assert_true(g_regex_match_simple(row, manual, 0, 0));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/wiring/pins", test_pins);
    g_test_add_func("/wiring/manual", test_manual);
    return g_test_run();
}
