/* The first line is a condition, and the rest a value. A condition that is read, in either syntax,
 * is written as text that reads the same, and can be tested and warned of. */

#include "fields/condition-syntax.h"
#include "fields/condition-warnings.h"
#include "fuzz.h"

static void check_words(char *words)
{
    g_assert_true(words == NULL || g_utf8_validate(words, -1, NULL));
    g_free(words);
}

static void check(const VfdCondition *condition, const char *value)
{
    if (condition == NULL)
        return;
    g_autofree char *text = vfd_condition_format(condition);
    g_autoptr(VfdCondition) again = vfd_condition_parse(text, NULL);
    g_assert_true(vfd_condition_equal(condition, again));
    check_words(vfd_condition_warning(condition));
    for (int i = 0; i < condition->count; i++) {
        const VfdComparison *comparison = &condition->comparisons[i];
        if (!vfd_comparison_has_operand(comparison))
            continue;
        VfdDoubt doubt = VFD_DOUBT_NONE;
        vfd_comparison_test(comparison, &(VfdValue){value, .is_written = TRUE}, &doubt);
        vfd_comparison_test_clock(comparison, (VfdInstant){0});
        check_words(vfd_comparison_doubt_warning(comparison, doubt));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_utf8_make_valid((const char *)data, (gssize)size);
    g_autofree char *first_line = g_strndup(text, strcspn(text, "\n"));
    const char *value = text + strlen(first_line);
    gboolean has_joining_word = FALSE;
    g_autoptr(VfdCondition) joined = vfd_condition_parse(first_line, NULL);
    g_autoptr(VfdCondition) single =
        vfd_condition_parse_single(first_line, &has_joining_word, NULL);
    check(joined, value);
    check(single, value);
    return 0;
}
