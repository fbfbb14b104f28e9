/* Any text expands to valid text, and an escaped one to itself, up to the limit. */

#include "fields/template.h"
#include "fuzz.h"
#include "layers/compose-context.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_utf8_make_valid((const char *)data, (gssize)size);
    g_autoptr(VfdValues) values = vfd_values_new();
    g_autofree char *first_line = g_strndup(text, strcspn(text, "\n"));
    vfd_values_set_script_value(values, "x", first_line, 0, NULL);
    vfd_values_set(values, "cpu", &(VfdValue){"42", 42});
    VfdComposeContext context = vfd_compose_context_new((VfdInstant){0}, values);

    g_autofree char *expanded = vfd_compose_context_expand(&context, text, NULL);
    g_assert_true(g_utf8_validate(expanded, -1, NULL));
    g_autofree char *escaped = vfd_template_escape(text);
    g_autofree char *literal = vfd_compose_context_expand(&context, escaped, NULL);
    g_autofree char *allowed =
        g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), VFD_MAX_TEXT));
    g_assert_cmpstr(literal, ==, allowed);
    return 0;
}
