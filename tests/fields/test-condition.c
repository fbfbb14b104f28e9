/* Reading and writing conditions, and the warnings about them. */

#include "compose/layout-warnings.h"
#include "fields/condition-syntax.h"
#include "fields/condition-warnings.h"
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
        {"artist = 'Simon and Garfunkel'", "artist = \"Simon and Garfunkel\"",
         "Simon and Garfunkel"},
        {"artist = “Tom or Jerry”", "artist = \"Tom or Jerry\"", "Tom or Jerry"},
        {"artist = 'Til Tuesday", "artist = \"'Til Tuesday\"", "'Til Tuesday"},
        {"artist = Band of Horses", "artist = Band of Horses", "Band of Horses"},
        {"a = \"x\"\" and y\" and b", "a = \"x\"\" and y\" and b", "x\" and y"},
        {"state = OR", "state = \"OR\"", "OR"},
        {"time>=6 PM AND not playing", "time >= 6 PM and not playing", "6 PM"},
        {"a\tor b or changed c", "a or b or changed c", ""},
        {"sky = rain or sky = snow", "sky = rain or sky = snow", "rain"},
        {"sky = rain and playing", "sky = rain and playing", "rain"},
        {"sky = 'rain' or doorbell", "sky = \"rain\" or doorbell", "rain"},
        {"power > 900 W and fan", "power > 900 W and fan", "900 W"},
        {"a > 1\u00A0and\u00A0b", "a > 1 and b", "1"},
        {"a\u00A0=\u00A0'x'\u00A0or\u00A0not\u00A0b", "a = x or not b", "x"},
        {"and and or", "and and or", ""},
        {"title != 'Help!'", "title != Help!", "Help!"},
        {"title = \"\"", "title = \"\"", ""},
        {"title = \" a=b \"", "title = \" a=b \"", " a=b "},
        {"title = \"'x'\"", "title = \"'x'\"", "'x'"},
        {"notice", "notice", ""},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(VfdCondition) condition = condition_from(cases[i][0]);
        assert_condition(condition, cases[i][1]);
        g_assert_cmpstr(condition->comparisons[0].operand, ==, cases[i][2]);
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
        {"playing and", "expected FIELD*"},
        {"a and b or c", "*cannot be mixed*"},
        {"a > 1 or b > 2 and c > 3", "*cannot be mixed*"},
        {"(a or b) and c", "“(a” cannot name a field*"},
        {"a or b or c or d or e or f or g or h or i", "*limit of 8 comparisons"},
        {"sky = rain or snow", "*“snow” after “or”*quotes round “rain”*"},
        {"sky = \"rain\" or \"snow\"", "*after “or”*name the field*"},
        {"sky = \"rain or snow", "*closing quote"},
        {"state = stopped or paused", "*“paused” after “or”*"},
        {"artist = Simon and Garfunkel", "*“Garfunkel” after “and”*"},
        {"title = Rock and Roll Music", "*“Roll Music” after “and”*"},
        {"title = Space and Time", "*“Time” after “and”*"},
        {"n = 1 or 2", "*“2” after “or”*"},
        {"cpu > 80 and < 90", "*“< 90” after “and”*"},
        {"cpu > 80 and memory >", "a value must follow “>”"},
        {"cpu >", "a value must follow “>”"},
        {"cpu > 80 || memory > 3", "join comparisons with “and” or “or”*"},
        {too_long, "*limit of 200 bytes"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(vfd_condition_parse(cases[i][0], &error));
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
        {"{},{'when':'sky = rain or snow'}", "", "screens[1].when: *“snow”*"},
        {"{'when':'a','hold':-1}", "", "screens[0].hold: *0 to 86400000"},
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

static VfdLayout *load_version_3(const char *when, GError **error)
{
    g_autoptr(GString) escaped = g_string_new(when);
    g_string_replace(escaped, "\"", "\\\"", 0);
    g_autofree char *text =
        g_strdup_printf("{\"format\":\"vfd-panel-layout\",\"version\":3,"
                        "\"model\":\"mdm166aa\",\"screens\":[{},{\"when\":\"%s\"}]}",
                        escaped->str);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return vfd_layout_from_bytes(bytes, error);
}

static void test_joining_words_stay_text_in_version_3(void)
{
    static const char *const cases[][3] = {
        {"sky = rain or snow", "rain or snow", "Screen 2: “rain or snow” is compared as one text*"},
        {"artist = Simon and Garfunkel", "Simon and Garfunkel", "Screen 2: *one text*"},
        {"time >= 18:00 and not playing", "18:00 and not playing", "*one text*can never hold*"},
        {"sky = \"rain\" or \"snow\"", "rain\" or \"snow", "Screen 2: *one text*"},
        {"sky = \"rain or snow\"", "rain or snow", ""},
        {"a = \"say \"\"hi\"\"\"", "say \"\"hi\"\"", ""},
        {"a = “b”", "“b”", ""},
        {"a = \"b", "\"b", ""},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(VfdLayout) layout = load_version_3(cases[i][0], NULL);
        const VfdCondition *condition = vfd_layout_screen(layout, 1)->condition;
        g_assert_cmpint(condition->count, ==, 1);
        g_assert_cmpstr(condition->comparisons[0].operand, ==, cases[i][1]);
        g_autofree char *warning = vfd_layout_warning(layout, vfd_model_default());
        assert_matches(warning != NULL ? warning : "", cases[i][2]);

        g_autoptr(GBytes) saved = vfd_layout_to_bytes(layout, NULL);
        g_autoptr(VfdLayout) again = vfd_layout_from_bytes(saved, NULL);
        g_assert_true(vfd_layout_equal(layout, again));
    }
    g_autoptr(GError) error = NULL;
    g_assert_null(load_version_3("cpu > 80 and playing", &error));
    assert_matches(error->message, "screens[1].when: *“version” to 4");
}

static void test_warnings(void)
{
    static const char *const cases[][2] = {
        {"memory > 2 GB", "“memory > 2 GB” can never hold. The field memory counts percent*"},
        {"cpu > 100", "*never hold*from 0 to 100."},
        {"cpu < 0", "*never hold*"},
        {"cpu > high", "*never hold*percent*"},
        {"cpu != high", "*tests nothing*percent*"},
        {"temperature > 80%", "*never hold*°C."},
        {"temperature > 80 Grad", "*without its unit*°C."},
        {"net-up > 50%", "*never hold*kB/s."},
        {"uptime > 2026-01-01", "*never hold*hours."},
        {"second > 59", "*never hold*seconds, from 0 to 59."},
        {"playing = Playing", "*never hold*1 or 0."},
        {"title > 5", "*never hold*is text."},
        {"time > 25:00", "*never hold*0:00 to 23:59*"},
        {"time < 0:00", "*never hold*"},
        {"time = evening", "*never hold*"},
        {"time > 7.5", "*never hold*"},
        {"time", "*never hold*"},
        {"time-in > 7:00", "*never hold*zone*"},
        {"date = Saturday", "*never hold*Dec 24*"},
        {"date = 02-30", "*never hold*"},
        {"date = 03/04/2027", "*month first*"},
        {"steps > 5,000", "*is read as 5000.*"},
        {"steps > 5.000", "*is read as 5.*"},
        {"heat > limit", "*by the alphabet*"},
        {"time >= 22:00 and time < 7:00", "*never hold at once*midnight*“or”."},
        {"date >= Dec 20 and date <= Jan 6", "*never hold at once*"},
        {"sky = rain and sky = snow", "*never hold at once*"},
        {"playing and cpu > 5 and not playing", "“playing” and “not playing” can never*"},
        {"a > 1 kW and a < 900 W", "*never hold at once*"},
        {"a > 5 and a <= 5", "*never hold at once*"},
        {"a > 5 and a = off", "*never hold at once*"},
    };
    static const char *const sound[] = {
        "cpu >= 100",
        "cpu > 80%",
        "volume > 100",
        "temperature < -5",
        "temperature > 176 °F",
        "net-down < 1M",
        "net-down > 8 Mbit/s",
        "uptime > 2d",
        "position > 1:30",
        "playing = true",
        "title = 1984",
        "date = 12-24",
        "time < midnight",
        "time > 7",
        "a > 21.125",
        "a > 0,125",
        "changed time",
        "time >= 22:00 or time < 7:00",
        "time >= 7:00 and time < 10 PM",
        "a >= 5 and a <= 5",
        "a > 5 and a != off",
        "a != 1 and a != 2",
        "a > 900 W and a < 1 kW",
        "date = 2026-12 and date > 2026-12-05",
        "time = 7:00 and time > 7:00:30",
        "net-down > 500 and net-down < 1M",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(VfdCondition) condition = condition_from(cases[i][0]);
        g_autofree char *warning = vfd_condition_warning(condition);
        assert_matches(warning != NULL ? warning : cases[i][0], cases[i][1]);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(sound); i++) {
        g_autoptr(VfdCondition) condition = condition_from(sound[i]);
        g_autofree char *warning = vfd_condition_warning(condition);
        g_assert_cmpstr(warning, ==, NULL);
    }
}

static void test_a_warning_names_its_screen(void)
{
    g_autoptr(VfdLayout) layout =
        layout_from("{'hold':5},{'when':'memory > 2 GB'},"
                    "{'layers':[{'type':'text','text':'a','when':'cpu > 200'}]}",
                    "'layers':[{'type':'text','text':'a','when':'date = soon'}],");
    g_autofree char *warning = vfd_layout_warning(layout, vfd_model_default());
    assert_matches(warning, "Screen 1: A “hold” does nothing*Screen 2: “memory > 2 GB”*"
                            "Screen 3: “cpu > 200”*On all screens: “date = soon”*");
}

static void test_the_longest_condition_opens_again(void)
{
    g_autofree char *field = g_strnfill(VFD_MAX_FIELD_NAME, 'a');
    g_autofree char *quotes = g_strnfill(VFD_MAX_OPERAND, '"');
    VfdComparison comparisons[VFD_MAX_COMPARISONS];
    for (int i = 0; i < VFD_MAX_COMPARISONS; i++)
        vfd_comparison_init(&comparisons[i], VFD_COMPARISON_NOT_EQUAL, field, quotes, NULL);
    g_autoptr(VfdLayout) layout = layout_from("{}", "");
    vfd_layout_edit_screen(layout, 0)->condition =
        vfd_condition_new(comparisons, VFD_MAX_COMPARISONS, VFD_JOIN_AND, VFD_MAX_HOLD);
    g_autoptr(GBytes) saved = vfd_layout_to_bytes(layout, NULL);
    g_autoptr(VfdLayout) again = vfd_layout_from_bytes(saved, NULL);
    g_assert_nonnull(again);
    g_assert_true(vfd_layout_equal(layout, again));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/condition/spellings", test_spellings);
    g_test_add_func("/condition/faults", test_faults);
    g_test_add_func("/condition/a-fault-has-its-place", test_a_fault_has_its_place);
    g_test_add_func("/condition/joining-words-stay-text-in-version-3",
                    test_joining_words_stay_text_in_version_3);
    g_test_add_func("/condition/warnings", test_warnings);
    g_test_add_func("/condition/a-warning-names-its-screen", test_a_warning_names_its_screen);
    g_test_add_func("/condition/the-longest-condition-opens-again",
                    test_the_longest_condition_opens_again);
    return g_test_run();
}
