/* What comparisons answer, for values and bounds as people and their scripts write them. */

#include "compose/conditions.h"
#include "support/harness.h"
#include "support/layouts.h"

enum {
    ROUNDS = 4000
};

typedef struct {
    const char *condition;
    const char *value; /* of the first comparison's field; NULL is missing */
    gboolean holds;
    const char *warning; /* a pattern; NULL if there must be none */
} Case;

static void collect(gpointer warnings, const char *sentence)
{
    g_string_append(warnings, sentence);
}

static gboolean holds_at(const VfdCondition *condition, const VfdValues *values, VfdInstant now,
                         GString *said)
{
    g_autoptr(VfdScreen) screen = vfd_screen_new();
    g_autoptr(VfdWarnings) warnings = vfd_warnings_new(collect, said);
    VfdComposeContext context = vfd_compose_context_new(now, values);
    context.warnings = said != NULL ? warnings : NULL;
    return vfd_condition_holds(condition, screen, &context);
}

static void check_cases(const Case *cases, gsize count)
{
    for (const Case *each = cases; each < cases + count; each++) {
        g_test_message("%s, with %s", each->condition, each->value != NULL ? each->value : "none");
        g_autoptr(VfdCondition) condition = condition_from(each->condition);
        g_autoptr(VfdValues) values = vfd_values_new();
        if (each->value != NULL)
            vfd_values_set_script_value(values, condition->comparisons[0].field, each->value, 0,
                                        NULL);
        g_autoptr(GString) said = g_string_new(NULL);
        g_assert_cmpint(holds_at(condition, values, instant_at(9, 0, 20), said), ==, each->holds);
        assert_matches(said->str, each->warning != NULL ? each->warning : "");
    }
}

static void test_switches(void)
{
    static const Case cases[] = {
        {"a", "1", TRUE},           {"a", "off", FALSE},           {"a", "0", FALSE},
        {"not a", "0", TRUE},       {"not a", "x", FALSE},         {"a", NULL, FALSE},
        {"not a", NULL, TRUE},      {"a != 1", NULL, FALSE},       {"a < 1", NULL, FALSE},
        {"changed a", NULL, FALSE}, {"playing = true", "1", TRUE}, {"muted = no", "1", FALSE},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_numbers(void)
{
    static const Case cases[] = {
        {"a > 80", "100", TRUE},
        {"a > 80", "9", FALSE},
        {"a > 80", "80", FALSE},
        {"a >= 80", "80.0", TRUE},
        {"a = 80,0", "+8e1", TRUE},
        {"a < 0", "-3 °C", TRUE},
        {"a < −2", "–3", TRUE},
        {"a <= 2", "2.5", FALSE},
        {"a > .5", "0,75", TRUE},
        {"a = 5", "5.00", TRUE},
        {"a != 5", "05", FALSE},
        {"a > '80'", "100", TRUE},
        {"a > 5", " 7.26 of 8\r", TRUE},
        {"a > 9", "10/12", TRUE},
        {"a > 20", "21.5, sunny", TRUE},
        {"a > 5000", "8 200", TRUE},
        {"a > 5 000", "8\u202F200 steps", TRUE},
        {"a > 5000", "8'200", TRUE},
        {"a > 5000", "1.234,5", FALSE},
        {"a > 1,000,000", "12,34,567", TRUE},
        {"a > 5,000", "300", FALSE},
        {"a = 1,001", "1001", TRUE},
        {"a > 5000", "8,200", TRUE, "Screen 1: “a > 5000”: *thousands or a fraction*"},
        {"a > 5000", "8.200", FALSE, "*thousands or a fraction*"},
        {"a > 3", "2,900", FALSE, "*thousands or a fraction*"},
        {"a > 900", "5.123", FALSE},
        {"a > $1,000.00", "$1,200.50", TRUE},
        {"a < 0", "-€5", TRUE},
        {"a > 80", "unavailable", FALSE, "Screen 1: “a > 80”: *no number."},
        {"a < 80", "N/A", FALSE, "*no number."},
        {"a < 80", "nan", FALSE, "*no number."},
        {"a > 80", "inf", FALSE, "*no number."},
        {"a > 5", "12:30", FALSE, "*no number."},
        {"a > 5", "2026-12-24", FALSE, "*no number."},
        {"a > 1", "1.2.3", FALSE, "*no number."},
        {"a < 80", "", FALSE},
        {"a = 80", "unavailable", FALSE},
        {"a != 80", "unavailable", TRUE},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_units(void)
{
    static const Case cases[] = {
        {"a > 900 W", "1200 W", TRUE},
        {"a > 900 W", "95 W", FALSE},
        {"a > 900W", "1200", TRUE},
        {"a > 900 w", "1200 Watts", TRUE},
        {"a > 900 W", "1.2 kW", TRUE},
        {"a > 900 W", "1,2kw", TRUE},
        {"a = 1.1 kW", "1100 W", TRUE},
        {"a > 1 MW", "5000 mW", FALSE},
        {"a > 2 GB", "512 mb", FALSE},
        {"a > 1 GB", "1000 MiB", TRUE},
        {"a < 500M", "1.2G", FALSE},
        {"a < 2 GB", "1.5Gi", TRUE},
        {"a < 10", "5G", TRUE},
        {"a > 5k", "4200", FALSE},
        {"a > 5000", "8.2k", TRUE},
        {"a > 3000", "2700K", FALSE},
        {"a > 30 °C", "85°F", FALSE},
        {"a = 100 ℃", "212 ° F", TRUE},
        {"a > 20°", "21 °C, sunny", TRUE},
        {"a > 60 %", "65%RH", TRUE},
        {"a > 1 h", "45 min", FALSE},
        {"a > 90m", "1h 45m", TRUE},
        {"a = 1h30m", "5400 s", TRUE},
        {"a > 1 s", "300ms", FALSE},
        {"a > 50 km/h", "20 m/s", TRUE},
        {"a < 1 bar", "990 hPa", TRUE},
        {"a > 35 µg/m³", "120 μg/m³", TRUE},
        {"a > 9 mails", "1 Mail", FALSE},
        {"a = 1200 rpm", "1 200.0 rpm", TRUE},
        {"a > 900 W", "1200 V", FALSE, "*measures something else."},
        {"a > 20 °C", "21 Grad", TRUE, "*only the numbers*"},
        {"a > 900", "1.2 kW", FALSE, "*Only one side has a unit*"},
        {"a > 1.5 kW", "1200", TRUE, "*Only one side has a unit*"},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_texts(void)
{
    static const Case cases[] = {
        {"a = on air", "on air", TRUE},
        {"a = on", "On", FALSE, "*capital letters*"},
        {"a < b", "ab", TRUE},
        {"a < b", "5", FALSE, "*is a number*"},
        {"a = 3 Doors Down", "3 Little Birds", FALSE},
        {"a = 3 Doors Down", "3", FALSE},
        {"a = 3 Doors", "3 Doors Down", FALSE},
        {"a = 12b", "12", FALSE},
        {"a = 1.2.3", "1.2.4", FALSE},
        {"a = ☀", "\u2600\uFE0F", TRUE},
        {"a != ☀\uFE0F", "☀", FALSE},
        {"a = café", "cafe\u0301", TRUE},
        {"a = Don't Stop", "Don’t\u00A0Stop ", TRUE},
        {"a = Bahnhof", "\uFEFFBahn\u00ADhof\r", TRUE},
        {"a = \"\"", "", TRUE},
        {"title = 1984", "1984", TRUE},
        {"title = 1984", "1984 (Live)", FALSE},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

/* The clock stands at 9:00:20 on 28 March 2026. */
static void test_times_and_dates(void)
{
    static const Case cases[] = {
        {"time >= 7:00", NULL, TRUE},
        {"time < 08:30", NULL, FALSE},
        {"time < 10:00", NULL, TRUE},
        {"time = 9:00", NULL, TRUE},
        {"time > 9:00", NULL, FALSE},
        {"time > 9:00:19", NULL, TRUE},
        {"time > 6 PM", NULL, FALSE},
        {"time > 6am", NULL, TRUE},
        {"time < 9:30\u202Fp.m.", NULL, TRUE},
        {"time >= 12 AM", NULL, TRUE},
        {"time < 12 AM", NULL, TRUE},
        {"time < midnight", NULL, TRUE},
        {"time < 24:00", NULL, TRUE},
        {"time >= noon", NULL, FALSE},
        {"time >= 18", NULL, FALSE},
        {"time >= 7", NULL, TRUE},
        {"time < 9.30", NULL, TRUE},
        {"time < 0830", NULL, FALSE},
        {"time < 930", NULL, TRUE},
        {"time > 8h30", NULL, TRUE},
        {"time < 18 Uhr", NULL, TRUE},
        {"time > evening", NULL, FALSE},
        {"date = 2026-03-28", NULL, TRUE},
        {"date > 2026-3-9", NULL, TRUE},
        {"date = 03-28", NULL, TRUE},
        {"date = 3/28", NULL, TRUE},
        {"date = 28/03/2026", NULL, TRUE},
        {"date = 28.3.", NULL, TRUE},
        {"date < 1.4.2026", NULL, TRUE},
        {"date = Mar 28", NULL, TRUE},
        {"date = 28th of March, 2027", NULL, FALSE},
        {"date = march", NULL, TRUE},
        {"date >= 2026-03", NULL, TRUE},
        {"date >= 2027", NULL, FALSE},
        {"date = 12-24", NULL, FALSE},
        {"date >= 2026-03-28 09:01", NULL, FALSE},
        {"a < 10:00", "7:05", TRUE},
        {"a > 18:00", "6:30 PM", TRUE},
        {"a < 5:00", "45:10", FALSE},
        {"a > 7:00", "8", FALSE, "*no time of day."},
        {"a = Dec 24", "2026-12-24T18:00:00+01:00", TRUE},
        {"a > 2026-12-24", "Fri, 25 Dec 2026", TRUE},
        {"a > 2026-12-24", "soon", FALSE, "*no date."},
        {"a < 2026-04-01", "03/04/2026", TRUE, "*month first*"},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_our_fields_have_units(void)
{
    static const struct {
        const char *condition, *text;
        double number;
        gboolean holds;
    } cases[] = {
        {"net-down < 1M", "640k", 640, TRUE},       {"net-down < 1M", "1.2M", 1200, FALSE},
        {"net-down > 1000", "1.2M", 1200, TRUE},    {"net-down > 500k", "640k", 640, TRUE},
        {"net-down > 1 MB/s", "640k", 640, FALSE},  {"net-down > 5 Mbps", "640k", 640, TRUE},
        {"memory > 2 GB", "58", 58, FALSE},         {"cpu = 80", "80", 79.6, TRUE},
        {"cpu > 80 percent", "81", 81, TRUE},       {"temperature > 170 °F", "80", 80, TRUE},
        {"uptime > 2d", "5h 07m", 5.1, FALSE},      {"uptime > 30m", "5h 07m", 5.1, TRUE},
        {"uptime > 5:30", "5h 07m", 5.1, FALSE},    {"position > 9:30", "10:00", 600, TRUE},
        {"length > 1:00:00", "59:00", 3540, FALSE}, {"length > 1h30", "59:00", 3540, FALSE},
        {"length > 10 min", "59:00", 3540, TRUE},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s, with %s", cases[i].condition, cases[i].text);
        g_autoptr(VfdCondition) condition = condition_from(cases[i].condition);
        const char *field = condition->comparisons[0].field;
        g_autoptr(VfdValues) values = vfd_values_new();
        vfd_values_set(values, field, &(VfdValue){cases[i].text, cases[i].number});
        g_assert_cmpint(holds_at(condition, values, instant_at(9, 0, 0), NULL), ==, cases[i].holds);

        /* The same text from a script, or as a sample, must give the same answer. */
        vfd_values_set_script_value(values, field, cases[i].text, 0, NULL);
        g_assert_cmpint(holds_at(condition, values, instant_at(9, 0, 0), NULL), ==, cases[i].holds);
    }
}

/* The reference knows a value only as its type and one whole number: watts, minutes of the day,
 * days of the year, or a place in a list of words. */
typedef enum {
    POWER,
    TIME,
    DATE,
    WORD,
    TYPE_COUNT
} Type;

static char *spell_power(GRand *random, int watts)
{
    static const char *const groups[] = {"", " ", "\u00A0", "'"};
    static const char *const units[] = {" W", "W", " watts", ".0 W", ",00W"};
    const char *sign = watts < 0 ? (g_rand_boolean(random) ? "-" : "−") : "";
    const int size = ABS(watts);
    const char *unit = units[g_rand_int_range(random, 0, G_N_ELEMENTS(units))];
    if (g_rand_int_range(random, 0, 4) == 0)
        return g_strdup_printf("%s%d%c%03d0 kW", sign, size / 1000,
                               g_rand_boolean(random) ? '.' : ',', size % 1000);
    if (size < 1000)
        return g_strdup_printf("%s%d%s", sign, size, unit);
    return g_strdup_printf("%s%d%s%03d%s", sign, size / 1000,
                           groups[g_rand_int_range(random, 0, G_N_ELEMENTS(groups))], size % 1000,
                           unit);
}

static char *spell(GRand *random, Type type, int number)
{
    static const char *const times[] = {"%H:%M", "%-H:%M", "%-I:%M %p", "%I:%M%P", "%-Hh%M"};
    static const char *const dates[] = {"%F", "%-d.%-m.%Y", "%b %-d, %Y", "%-d %B %Y", "%Y/%m/%d"};
    static const char *const words[][2] = {
        {"café", "cafe\u0301"}, {"it's on", "it’s\u00A0on"}, {"off", "off "}, {"☀", "☀\uFE0F"}};
    if (type == POWER)
        return spell_power(random, number);
    if (type == WORD)
        return g_strdup(words[number][g_rand_boolean(random)]);
    g_autoptr(GDateTime) start = g_date_time_new_utc(2026, 1, 1, 0, 0, 0);
    g_autoptr(GDateTime) time =
        type == TIME ? g_date_time_add_minutes(start, number) : g_date_time_add_days(start, number);
    return g_date_time_format(time, (type == TIME ? times : dates)[g_rand_int_range(random, 0, 5)]);
}

/* Half of the numbers lie beside `near`, where the mistakes are. */
static int pick_number(GRand *random, Type type, int near)
{
    static const int ranges[][2] = {{-3000, 30000}, {1, 1439}, {0, 800}, {0, 3}};
    const int number = g_rand_boolean(random)
                           ? near + g_rand_int_range(random, -1, 2)
                           : g_rand_int_range(random, ranges[type][0], ranges[type][1] + 1);
    return CLAMP(number, ranges[type][0], ranges[type][1]);
}

/* Appends a comparison of that field, gives the field a value, and returns the right answer. */
static gboolean add_comparison(GRand *random, const char *field, GString *text, VfdValues *values)
{
    static const char *const signs[] = {"<", "<=", "=", "!=", ">=", ">"};
    const Type type = g_rand_int_range(random, 0, TYPE_COUNT);
    const Type value_type =
        g_rand_int_range(random, 0, 4) > 0 ? type : (Type)g_rand_int_range(random, 0, TYPE_COUNT);
    const int bound = pick_number(random, type, 1000);
    const int value = pick_number(random, value_type, bound);
    const int sign = g_rand_int_range(random, 0, G_N_ELEMENTS(signs));
    g_autofree char *operand = spell(random, type, bound);
    g_autofree char *value_text = spell(random, value_type, value);
    g_string_append_printf(text, "%s %s %s", field, signs[sign], operand);
    if (g_rand_int_range(random, 0, 20) == 0)
        return FALSE;
    vfd_values_set_script_value(values, field, value_text, 0, NULL);
    const gboolean answers[] = {(value < bound),  (value <= bound), (value == bound),
                                (value != bound), (value >= bound), (value > bound)};
    return type == value_type ? answers[sign] : g_str_equal(signs[sign], "!=");
}

static void test_against_a_reference(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < (g_test_thorough() ? 100 * ROUNDS : ROUNDS); round++) {
        g_autoptr(VfdValues) values = vfd_values_new();
        g_autoptr(GString) text = g_string_new(NULL);
        const int count = g_rand_int_range(random, 1, 4);
        const gboolean needs_all = g_rand_boolean(random);
        int holding = 0;
        for (int i = 0; i < count; i++) {
            g_string_append(text, i == 0 ? "" : (needs_all ? " and " : " or "));
            holding += add_comparison(random, (const char[]){(char)('a' + i), '\0'}, text, values);
        }
        g_autoptr(VfdCondition) condition = condition_from(text->str);
        if (holds_at(condition, values, instant_at(9, 0, 0), NULL) !=
            (needs_all ? holding == count : holding > 0)) {
            g_test_fail_printf("round %d: %s", round, text->str);
            return;
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/comparisons/switches", test_switches);
    g_test_add_func("/comparisons/numbers", test_numbers);
    g_test_add_func("/comparisons/units", test_units);
    g_test_add_func("/comparisons/texts", test_texts);
    g_test_add_func("/comparisons/times-and-dates", test_times_and_dates);
    g_test_add_func("/comparisons/our-fields-have-units", test_our_fields_have_units);
    g_test_add_func("/comparisons/against-a-reference", test_against_a_reference);
    return g_test_run();
}
