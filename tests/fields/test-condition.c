/* Reading and writing conditions. */

#include <math.h>

#include "layout/layout-file.h"
#include "support/harness.h"
#include "support/layouts.h"

static void test_spellings(void)
{
    static const char *const cases[][3] = {
        {"playing", "playing", ""},
        {"  NOT\tPlaying ", "not playing", ""},
        {"changed system-volume", "changed system-volume", ""},
        {"cpu>80", "cpu > 80", "80"},
        {"cpu >= -1.5", "cpu >= -1.5", "-1.5"},
        {"a<=2", "a <= 2", "2"},
        {"a < 2", "a < 2", "2"},
        {"artist = Simon and Garfunkel", "artist = Simon and Garfunkel", "Simon and Garfunkel"},
        {"title != 'Help!'", "title != Help!", "Help!"},
        {"title = \"\"", "title = \"\"", ""},
        {"title = \" a=b \"", "title = \" a=b \"", " a=b "},
        {"title = \"'x'\"", "title = \"'x'\"", "'x'"},
        {"notice", "notice", ""},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        VfdCondition condition;
        g_autoptr(GError) error = NULL;
        vfd_condition_parse(cases[i][0], &condition, &error);
        g_assert_no_error(error);
        g_autofree char *text = vfd_condition_format(&condition);
        g_assert_cmpstr(text, ==, cases[i][1]);
        g_assert_cmpstr(condition.operand, ==, cases[i][2]);
    }
}

static void test_faults(void)
{
    g_autofree char *value = g_strnfill(VFD_MAX_OPERAND + 1, 'x');
    g_autofree char *too_long = g_strconcat("title = ", value, NULL);
    const char *const cases[][2] = {
        {"", "expected FIELD*"},
        {"not", "expected FIELD*"},
        {"changed", "expected FIELD*"},
        {"> 80", "expected FIELD*"},
        {"not cpu > 80", "expected FIELD*"},
        {"{cpu} > 80", "“{cpu}” cannot name a field*"},
        {"cpu 80", "expected <, <=, *at “80”"},
        {"cpu == 80", "expected <, <=, *at “== 80”"},
        {"cpu => 80", "expected <, <=, *"},
        {"playing and paused", "expected <, <=, *at “and paused”"},
        {"cpu >", "a value must follow “>”"},
        {"cpu > 80 and playing", "*one comparison*"},
        {"cpu > 80 || memory > 3", "*one comparison*"},
        {too_long, "*limit of 200 bytes"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        VfdCondition condition;
        g_autoptr(GError) error = NULL;
        g_assert_false(vfd_condition_parse(cases[i][0], &condition, &error));
        assert_matches(error->message, cases[i][1]);
    }
}

static void test_a_fault_has_its_place(void)
{
    static const char *const cases[][3] = {
        {"{},{'when':'cpu >'}", "", "screens[1].when: a value*"},
        {"{'layers':[{'type':'text','text':'','when':3}]}", "",
         "screens[0].layers[0].when: expected text*"},
        {"{}", "'layers':[{'type':'text','text':'','when':'not'}],",
         "layers[0].when: expected FIELD*"},
        {"{'priority':1}", "", "screens[0].priority: expected true*"},
        {"{'layers':[{'type':'spectrum','width':9,'height':9,'bands':0}]}", "",
         "screens[0].layers[0].bands: *1 to 128"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = layout_text(cases[i][0], cases[i][1]);
        g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
        g_autoptr(GError) error = NULL;
        g_assert_null(vfd_layout_from_bytes(bytes, &error));
        assert_matches(error->message, cases[i][2]);
    }
}

static void test_numbers(void)
{
    static const char *const numbers[] = {"80", "80.0", "80,0", "+8e1", "80%", "80 °C"};
    static const char *const texts[] = {"", "3 Doors Down", "1.2.3", "18:00", "nan", "inf", "0x50"};
    VfdCondition condition = {VFD_CONDITION_EQUAL};
    for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++) {
        vfd_condition_set_operand(&condition, numbers[i], NULL);
        g_assert_cmpfloat(vfd_condition_get_number(&condition), ==, 80);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        vfd_condition_set_operand(&condition, texts[i], NULL);
        g_assert_true(isnan(vfd_condition_get_number(&condition)));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/condition/spellings", test_spellings);
    g_test_add_func("/condition/faults", test_faults);
    g_test_add_func("/condition/a-fault-has-its-place", test_a_fault_has_its_place);
    g_test_add_func("/condition/numbers", test_numbers);
    return g_test_run();
}
