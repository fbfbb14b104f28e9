#include "layers/condition-file.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "fields/condition-syntax.h"
#include "fields/condition-warnings.h"
#include "json/json-write.h"

enum {
    FIRST_VERSION_WITH_JOINS = 4,
    MAX_LENGTH = 4000,   /* characters; the longest comparisons, with every quote doubled, fit */
    MAX_WARNINGS = 2000, /* bytes */
};

/* Takes over the sentence. */
static void warn(const VfdReadContext *context, char *sentence)
{
    g_autofree char *named = vfd_warning_for_screen(context->screen, sentence);
    if (context->warnings->len < MAX_WARNINGS && strstr(context->warnings->str, named) == NULL)
        vfd_sentence_append(context->warnings, g_steal_pointer(&named));
}

static VfdCondition *parse_old(const char *text, const VfdReadContext *context, GError **error)
{
    gboolean has_joining_word = FALSE;
    VfdCondition *condition = vfd_condition_parse_single(text, &has_joining_word, error);
    if (condition == NULL) {
        g_autoptr(VfdCondition) joined = vfd_condition_parse(text, NULL);
        if (joined != NULL) {
            g_free((*error)->message);
            (*error)->message = g_strdup_printf(
                _("to join comparisons with “and” or “or”, set the layout’s “version” to %d"),
                FIRST_VERSION_WITH_JOINS);
        }
    } else if (has_joining_word) {
        g_autofree char *shown = vfd_excerpt(condition->comparisons[0].operand);
        warn(
            context,
            g_strdup_printf(
                _("“%s” is compared as one text. To join comparisons, set the layout’s “version” to %d, and name the field in each, as in “sky = rain or sky = snow”."),
                shown, FIRST_VERSION_WITH_JOINS));
    }
    return condition;
}

VfdCondition *vfd_condition_read(const VfdJsonObject *json, const VfdReadContext *context)
{
    const char *text = vfd_json_string(json, "when", MAX_LENGTH, NULL);
    const int hold = vfd_json_int(json, "hold", 0, VFD_MAX_HOLD, 0);
    if (text == NULL) {
        if (hold > 0)
            warn(context, g_strdup(_("A “hold” does nothing without a “when”.")));
        return NULL;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdCondition) condition = context->version < FIRST_VERSION_WITH_JOINS
                                            ? parse_old(text, context, &error)
                                            : vfd_condition_parse(text, &error);
    if (error != NULL)
        vfd_json_fail(json, "when", "%s", error->message);
    return vfd_condition_with_hold(condition, hold);
}

void vfd_condition_write(json_t *json, const VfdCondition *condition)
{
    if (condition == NULL)
        return;
    g_autofree char *text = vfd_condition_format(condition);
    vfd_json_put_string(json, "when", text);
    vfd_json_put_unless(json, "hold", condition->hold, 0);
}
