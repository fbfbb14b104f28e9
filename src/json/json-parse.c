#include "json/json-parse.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "json/json-lenient.h"

/* Jansson has no limit on values, and 16 MB of empty lists would take it a gigabyte. */
gboolean vfd_json_check_limits(const char *text, GError **error)
{
    int line = 1;
    int depth = 0;
    int values = 0;
    gboolean in_string = FALSE;
    for (const char *at = text; *at != '\0'; at++) {
        line += *at == '\n';
        if (in_string && *at == '\\' && at[1] != '\0') {
            at++;
            continue;
        }
        in_string ^= *at == '"';
        if (in_string)
            continue;

        const gboolean opens = *at == '{' || *at == '[';
        depth += opens - (*at == '}' || *at == ']');
        values += opens || *at == ',';
        if (depth > VFD_JSON_MAX_DEPTH)
            return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                            _("line %d: nested deeper than the limit of %d levels"), line,
                            VFD_JSON_MAX_DEPTH);
        if (values > VFD_JSON_MAX_VALUES)
            return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                            _("line %d: more than the limit of %d values"), line,
                            VFD_JSON_MAX_VALUES);
    }
    return TRUE;
}

/* Our own words for the usual mistakes, since Jansson's are not translated; otherwise NULL. */
static const char *name_mistake(const char *text, const json_error_t *cause)
{
    const char last = cause->position > 0 ? text[cause->position - 1] : ' ';
    switch (json_error_code(cause)) {
    case json_error_premature_end_of_input:
        return _("the file ends too early");
    case json_error_end_of_input_expected:
        return _("there is more after the end of the layout");
    case json_error_null_character:
    case json_error_null_byte_in_key:
        return _("text cannot hold the character U+0000");
    default:
        if (strstr(cause->text, "unexpected newline") != NULL)
            return _("a string is not closed");
        return strchr("/#'", last) != NULL ? _("JSON has neither comments nor single quotes")
                                           : NULL;
    }
}

static void fail_to_parse(const char *text, const json_error_t *cause, GError **error)
{
    const char *mistake = name_mistake(text, cause);
    const char *key = strchr(cause->text, '"'); /* Jansson quotes a short one */
    if (mistake != NULL) {
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("line %d: %s"), cause->line, mistake);
    } else if (json_error_code(cause) == json_error_duplicate_key && key != NULL) {
        g_autofree char *name = g_strndup(key + 1, strcspn(key + 1, "\""));
        g_autofree char *shown = vfd_excerpt(name);
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("line %u: “%s” is given twice"),
                 (guint)cause->line, shown);
    } else {
        g_autofree char *shown = vfd_excerpt(cause->text);
        vfd_fail(error, VFD_ERROR_INVALID_FILE, _("line %u, column %u: not valid JSON (%s)"),
                 (guint)cause->line, (guint)cause->column, shown);
    }
}

json_t *vfd_json_parse(const char *text, char **warning, GError **error)
{
    /* Whole numbers are read as reals, so that a huge one gets our error that names its key and
     * range. */
    const size_t flags = JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL;
    if (!vfd_json_check_limits(text, error))
        return NULL;
    json_error_t cause;
    json_t *root = json_loads(text, flags, &cause);
    if (root != NULL)
        return root;

    g_autofree char *strict = vfd_json_make_strict(text, warning);
    root = json_loads(strict, flags, &cause);
    if (root == NULL)
        fail_to_parse(strict, &cause, error);
    return root;
}
