/* What texts, gauges and symbols show for given values of their fields. */

#include <math.h>

#include "compose/compose.h"
#include "compose/layout-warnings.h"
#include "fields/template.h"
#include "layers/text.h"
#include "layout/layout-file.h"
#include "support/harness.h"
#include "support/layouts.h"

/* On Saturday, 28 March 2026, an hour east of Greenwich. */
static VfdInstant at(int hour, int minute, int second)
{
    return (VfdInstant){0,
                        (1774656000L + hour * 3600L + minute * 60L + second) * G_TIME_SPAN_SECOND,
                        G_TIME_SPAN_HOUR};
}

static void test_templates(void)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set_script_value(values, "Load", "7.26 of 8", 0, NULL);
    vfd_values_set_script_value(values, "odd", "{time} %s", 0, NULL);
    static const char *const cases[][2] = {
        {"{time} {date}", "09:05 2026-03-28"},
        {"{TIME:%T %z}|{date:%a %e %b}|{second:02}", "09:05:07 +0100|Sat 28 Mar|07"},
        {"{time:%k}|{time:%Q}", " 9|-"},
        {"{load}|{load:.1}|{load:6.0}|{load:x}", "7.26 of 8|7.3|     7|-"},
        {"{odd}", "{time} %s"},
        {"{{time}} {{{second}}}", "{time} {7}"},
        {"{ } {1} {time {a:{b}", "{ } {1} {time {a:-"},
        {"{cpu:3}%", "  -%"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        VfdComposeContext context = vfd_compose_context_new(at(9, 5, 7), values);
        g_autofree char *text = vfd_compose_context_expand(&context, cases[i][0], NULL);
        g_assert_cmpstr(text, ==, cases[i][1]);
    }
}

static void test_any_text_can_be_literal(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(123);
    for (int round = 0; round < 2000; round++) {
        char text[12] = {0};
        for (gsize i = 0; i < sizeof text - 1; i++)
            text[i] = "{{}}a:%"[g_rand_int_range(random, 0, 7)];
        g_autofree char *template = vfd_template_escape(text);
        g_autofree char *shown =
            vfd_compose_context_expand(&(VfdComposeContext){0}, template, NULL);
        g_assert_cmpstr(shown, ==, text);
        g_assert_cmpint(vfd_template_length(template), ==, sizeof text - 1);
    }
}

static void test_gauges_and_bindings(void)
{
    g_autoptr(VfdLayout) layout = layout_from(
        "{'symbols':{'play':'on'},'bindings':{'play':'off','mail':'word','volume':'x','signal':'x'},'layers':["
        "{'type':'bar','field':'x','width':20,'height':1},"
        "{'type':'bar','field':'x','x':30,'width':1,'height':16,'minimum':20,'maximum':40},"
        "{'type':'graph','field':'x','x':40,'width':4,'height':16},"
        "{'type':'bar','field':'word','x':50,'width':9,'height':5,'outline':true}]}",
        "");
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set_script_value(values, "x", "25%", 0, NULL);
    vfd_values_set_script_value(values, "off", "No", 0, NULL);
    vfd_values_set_script_value(values, "word", "nan", 0, NULL);
    const double samples[] = {NAN, 200, 100, 1};
    for (int i = 0; i < 4; i++)
        vfd_values_extend_history(values, "x", 1, samples[i]);

    VfdComposeContext context = vfd_compose_context_new(at(0, 0, 0), values);
    const VfdScreen *screen = vfd_layout_screen(layout, 0);
    const VfdFrame frame = vfd_compose(screen, vfd_model_default(), &context);
    g_assert_cmphex(frame.columns[4], ==, 0x8000);
    g_assert_cmpint(frame.columns[5], ==, 0);
    g_assert_cmphex(frame.columns[30], ==, 0x000F);
    g_assert_cmpmem(frame.columns + 40, 8, ((const guint16[]){0, 0xFFFF, 0x00FF, 0x0001}), 8);
    g_assert_cmphex(frame.columns[50], ==, 0xF800);
    g_assert_cmphex(frame.columns[52], ==, 0x8800);
    g_assert_cmpint(frame.symbols[0], ==, VFD_LEVEL_OFF);
    g_assert_cmpint(frame.symbols[3], ==, VFD_LEVEL_FULL);
    g_assert_cmpint(vfd_frame_get_meter(&frame, VFD_SYMBOL_VOLUME), ==, 7);
    g_assert_cmpint(vfd_frame_get_meter(&frame, VFD_SYMBOL_SIGNAL), ==, 1);
    g_autofree char *note = vfd_layer_warning(vfd_screen_layer(screen, 3), frame.model, &context);
    g_assert_cmpstr(note, ==, "{word} is not a number.");
}

static void expect_expansion(const char *template, const char *name, const char *value,
                             const char *expected)
{
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set_script_value(values, name, value, 0, NULL);
    VfdComposeContext context = vfd_compose_context_new(at(9, 5, 7), values);
    g_autofree char *text = vfd_compose_context_expand(&context, template, NULL);
    g_assert_cmpstr(text, ==, expected);
}

static void test_signs_and_separators(void)
{
    expect_expansion("{v:03}|{v:4}|{v:06.1}", "v", "-5", "-05|  -5|-005.0");
    expect_expansion("{v:.0}|{v:03.0}|{v:.1}", "v", "-0.2", "0|000|-0.2");
    expect_expansion("{v:.1}", "v", "−4,5 °C", "-4.5");
    expect_expansion("{v:.1}", "v", "1,234.5", "1234.5");
    expect_expansion("{v:.1}", "v", "1.234.567", "1234567.0");
    expect_expansion("{v:04}", "v", "n/a", " n/a");
}

static void test_missing_tags(void)
{
    expect_expansion("{artist} · {title}", "title", "name", "name");
    expect_expansion("> {artist} - {album} - {title} <", "title", "name", "> name <");
    expect_expansion("{title} ({album}) {cpu}", "title", "name", "name -");
    expect_expansion("{artist}\n{title}", "title", "name", "-\nname");
    expect_expansion("{artist} · {title}", "other", "", "- · -");
}

static int count_columns_lit(const char *layer, double number)
{
    g_autofree char *screen =
        g_strdup_printf("{'layers':[{'field':'v','width':80,'height':8,%s}]}", layer);
    g_autoptr(VfdLayout) original = layout_from(screen, "");
    g_autoptr(GBytes) saved = vfd_layout_to_bytes(original, NULL);
    g_autoptr(VfdLayout) layout = vfd_layout_from_bytes(saved, NULL);
    g_autoptr(VfdValues) values = vfd_values_new();
    vfd_values_set(values, "v", &(VfdValue){"", number});
    vfd_values_extend_history(values, "v", 1, number);
    VfdComposeContext context = vfd_compose_context_new(at(0, 0, 0), values);
    const VfdFrame frame = vfd_compose(vfd_layout_screen(layout, 0), vfd_model_default(), &context);
    int count = 0;
    for (int x = 0; x < 96; x++)
        count += frame.columns[x] != 0;
    return count;
}

static void test_gauges_below_zero(void)
{
    g_assert_cmpint(count_columns_lit("'type':'bar','minimum':-20,'maximum':0", -5), ==, 60);
    g_assert_cmpint(count_columns_lit("'type':'bar','minimum':-20", -5), ==, 10);
    g_assert_cmpint(count_columns_lit("'type':'bar','maximum':0", 50), ==, 40);
    g_assert_cmpint(count_columns_lit("'type':'graph'", -5), ==, 1);
    g_assert_cmpint(count_columns_lit("'type':'graph','maximum':40", -5), ==, 0);
}

/* At noon in Central Europe, America has begun its summer time and Britain has not. */
static void test_other_zones(void)
{
    VfdComposeContext context = vfd_compose_context_new(instant_at(12, 0, 0), NULL);
    g_autofree char *text = vfd_compose_context_expand(
        &context,
        "{time-in:Asia/Tokyo} {time-in:America/New_York %-I %p %Z} {time-in:London} {time-in:+05:30} {time-in:Pacific/Kiritimati %a}",
        NULL);
    g_assert_cmpstr(text, ==, "20:00 7 AM EDT 11:00 16:30 Sun");
    g_assert_cmpint(context.clock_wait, ==, G_TIME_SPAN_MINUTE);

    static const char *const unknown[] = {"",           "Atlantis", "Asia",     "Asia/Nowhere",
                                          "UTC+25",     "UTC+5:75", "zone.tab", "/etc/localtime",
                                          "Asia/../UTC"};
    for (gsize i = 0; i < G_N_ELEMENTS(unknown); i++) {
        g_autofree char *why = NULL;
        g_assert_null(vfd_compose_context_get_text(&context, "time-in", unknown[i], &why));
        assert_matches(why, "*no such time zone*");
    }
}

/* At 11:00 UTC on that day, North America is on summer time and Europe is not yet. */
static void test_zones_as_people_type_them(void)
{
    static const char *const cases[][2] = {
        {"New York", "07:00"},
        {"new york", "07:00"},
        {"NEW-YORK", "07:00"},
        {"New York City", "07:00"},
        {"america/new york", "07:00"},
        {"tokyo", "20:00"},
        {" Tokyo ", "20:00"},
        {"Sao Paulo", "08:00"},
        {"São Paulo", "08:00"},
        {"Buenos Aires", "08:00"},
        {"St. John’s", "08:30"},
        {"Mexico City", "05:00"},
        {"Ho Chi Minh", "18:00"},
        {"utc", "11:00"},
        {"UTC+9", "20:00"},
        {"UTC +9", "20:00"},
        {"UTC + 9", "20:00"},
        {"GMT-5", "06:00"},
        {"UTC−05:00", "06:00"},
        {"utc+5:30", "16:30"},
        {"UTC+5.5", "16:30"},
        {"UTC+5.45", "16:45"},
        {"GMT-0330", "07:30"},
        {"+9", "20:00"},
        {"Etc/GMT+5", "06:00"}, /* the tz database counts these westward */
        {"new york %-I %p", "7 AM"},
        {"UTC+9 %T %z", "20:00:00 +0900"},
        {"Tokyo - %R", "- 20:00"},
        {"Los Angeles at %R", "at 04:00"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        VfdComposeContext context = vfd_compose_context_new(instant_at(12, 0, 0), NULL);
        g_autofree char *text =
            vfd_compose_context_get_text(&context, "time-in", cases[i][0], NULL);
        g_test_message("%s", cases[i][0]);
        g_assert_cmpstr(text, ==, cases[i][1]);
    }
}

static char *warn_of_layer(const char *layer, const char *model)
{
    g_autofree char *screen = g_strdup_printf("{'layers':[{%s}]}", layer);
    g_autoptr(VfdLayout) layout = layout_from(screen, "");
    vfd_layout_set_model(layout, vfd_model_find(model));
    return vfd_layout_warning(layout, vfd_model_find(model));
}

#define TEXT(text) "'type':'text','text':'" text "'"

static void test_slips_get_a_warning(void)
{
    static const char *const cases[][2] = {
        {TEXT("Hi") ",'align':'right'", "*off the display: Hi.*Set x*"},
        {TEXT("{time}") ",'align':'center'", "*off the display: {time}.*Set x*"},
        {TEXT("Hi") ",'y':16", "*off the display: Hi.*"},
        {TEXT("{title}") ",'x':200", "*off the display: {title}.*"},
        {"'type':'bar','field':'cpu','width':18,'height':8,'x':-30",
         "*off the display: CPU load.*"},
        {TEXT("{time:HH:mm}"), "*“HH:mm”*no % conversion*"},
        {TEXT("{date:dd.MM.yyyy}"), "*“dd.MM.yyyy”*no % conversion*"},
        {TEXT("{time-in:New York h:mm}"), "*“h:mm”*no % conversion*"},
        {TEXT("{time:%H:mm}"), "*“mm”*no % conversion*"},
        {TEXT("{tempreature}"), "*“tempreature”*did you mean “temperature”*"},
        {TEXT("{tiem}"), "*did you mean “time”*"},
        {TEXT("{net_down}"), "*did you mean “net-down”*"},
        {TEXT("A") ",'when':'batery < 9'", "*did you mean “battery”*"},
        {"'type':'bar','field':'memroy','width':18,'height':8", "*did you mean “memory”*"},
    };
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(cases); i++) {
        g_autofree char *warning =
            warn_of_layer(cases[i / 2][0], i % 2 == 0 ? "mdm166aa" : "m202md20cy");
        assert_matches(warning, cases[i / 2][1]);
    }

    /* The layer's card in the window tells of them as they are typed. */
    g_autoptr(VfdLayer) typed = vfd_layer_new_text(&(VfdText){"{time:HH} {titel}", "5x7"});
    g_autofree char *warning = vfd_layer_warning(typed, vfd_model_default(), NULL);
    assert_matches(warning, "*no % conversion*did you mean “title”*");
}

static void test_sound_layers_get_no_warning(void)
{
    static const char *const layers[] = {
        TEXT("Hi") ",'align':'right','x':96",
        TEXT("Hi") ",'x':-3",
        TEXT("Hi") ",'y':99,'hidden':true",
        TEXT("{title}") ",'x':-20",
        TEXT("{time:%Hh%M} {date:%d.%m. at %-I} {time-in:New York} {date:%yy}"),
        TEXT("{gpu} {rate} {cost} {timer} {temp} {temperature2} {temperature-b} {weather}"),
        "'type':'pixels','x':-5,'frames':[{'dots':['#']},{'x':9,'dots':['#']}]",
        "'type':'pixels','x':-5,'dots':['..']",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(layers); i++) {
        g_autofree char *warning = warn_of_layer(layers[i], "mdm166aa");
        g_assert_cmpstr(warning, ==, NULL);
    }
}

static void test_invisible_characters(void)
{
    static const gunichar invisible[] = {0xAD,   0x34F,  0x61C,  0x180E, 0x200B, 0x200D,
                                         0x200E, 0x2060, 0x2064, 0x2066, 0xFEFF, 0xE0100};
    static const char *const fonts[] = {"5x7", "5x7-bold", "5x7-proportional", "3x5", "tall"};
    for (int m = 0; m < vfd_model_count(); m++) {
        for (gsize i = 0; i < G_N_ELEMENTS(invisible) * G_N_ELEMENTS(fonts); i++) {
            g_autoptr(GString) word = g_string_new("Bahnhof");
            const VfdText text = {word->str, fonts[i % G_N_ELEMENTS(fonts)], .letter_spacing = 1};
            g_autoptr(VfdLayout) plain =
                vfd_layout_new_single(vfd_model_at(m), vfd_layer_new_text(&text));
            g_string_insert_unichar(word, 4, invisible[i / G_N_ELEMENTS(fonts)]);
            VfdLayer *layer =
                vfd_layer_new_text(&(VfdText){word->str, text.font, .letter_spacing = 1});
            g_autoptr(VfdLayout) marked = vfd_layout_new_single(vfd_model_at(m), layer);
            const VfdFrame expected =
                vfd_compose(vfd_layout_screen(plain, 0), vfd_model_at(m), NULL);
            const VfdFrame frame = vfd_compose(vfd_layout_screen(marked, 0), vfd_model_at(m), NULL);
            g_autofree char *warning = vfd_layer_warning(layer, vfd_model_at(m), NULL);
            g_assert_true(same_dots(&frame, &expected));
            g_assert_cmpstr(warning, ==, NULL);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fields/templates", test_templates);
    g_test_add_func("/fields/any-text-can-be-literal", test_any_text_can_be_literal);
    g_test_add_func("/fields/gauges-and-bindings", test_gauges_and_bindings);
    g_test_add_func("/fields/signs-and-separators", test_signs_and_separators);
    g_test_add_func("/fields/missing-tags", test_missing_tags);
    g_test_add_func("/fields/gauges-below-zero", test_gauges_below_zero);
    g_test_add_func("/fields/other-zones", test_other_zones);
    g_test_add_func("/fields/zones-as-people-type-them", test_zones_as_people_type_them);
    g_test_add_func("/fields/slips-get-a-warning", test_slips_get_a_warning);
    g_test_add_func("/fields/sound-layers-get-no-warning", test_sound_layers_get_no_warning);
    g_test_add_func("/fields/invisible-characters", test_invisible_characters);
    return g_test_run();
}
