#include "ui/design/inspector/condition-words.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "compose/conditions.h"
#include "fields/condition-syntax.h"
#include "fields/condition-warnings.h"
#include "ui/widgets/duration-spin.h"

enum {
    THRESHOLD_HOLD = 10000 /* milliseconds, so that a value that hovers raises one alarm */
};

const VfdConditionPreset vfd_condition_presets[] = {
    {N_("Always")},
    {N_("While music plays"), "playing"},
    {N_("While no music plays"), "not playing"},
    {N_("When the track changes"), "changed title", TRUE},
    {N_("When the volume changes"), "changed system-volume", TRUE},
    {N_("While the sound is muted"), "system-muted"},
    {N_("Between two times…"), "time >= 18:00 and time < 23:00"},
    {N_("When the processor’s load is above…"), "cpu > 80", TRUE, THRESHOLD_HOLD},
    {N_("When the processor is hotter than…"), "temperature > 80", TRUE, THRESHOLD_HOLD},
    {N_("When the battery is below…"), "battery < 20", TRUE, THRESHOLD_HOLD},
    {NULL},
};

VfdCondition *vfd_condition_from_preset(const VfdConditionPreset *preset)
{
    g_autoptr(VfdCondition) condition =
        preset->text != NULL ? vfd_condition_parse(preset->text, NULL) : NULL;
    return vfd_condition_with_hold(condition, preset->hold);
}

static gboolean has_same_form(const VfdCondition *a, const VfdCondition *b)
{
    if (a == NULL || b == NULL || a->count != b->count)
        return a == b;
    for (int i = 0; i < a->count; i++) {
        if (a->comparisons[i].kind != b->comparisons[i].kind ||
            !g_str_equal(a->comparisons[i].field, b->comparisons[i].field))
            return FALSE;
    }
    return TRUE;
}

const VfdConditionPreset *vfd_condition_find_preset(const VfdCondition *condition)
{
    for (const VfdConditionPreset *preset = vfd_condition_presets; preset->label != NULL;
         preset++) {
        g_autoptr(VfdCondition) example = vfd_condition_from_preset(preset);
        if (has_same_form(example, condition))
            return preset;
    }
    return NULL;
}

static char *describe_comparison(const VfdComparison *comparison)
{
    const char *title = vfd_field_title(comparison->field);
    g_autofree char *text = vfd_comparison_format(comparison);
    if (vfd_comparison_has_operand(comparison)) {
        g_autofree char *rest = vfd_excerpt(text + strlen(comparison->field));
        return g_strconcat(title, rest, NULL);
    }
    for (const VfdConditionPreset *preset = vfd_condition_presets; preset->label != NULL;
         preset++) {
        if (g_strcmp0(preset->text, text) == 0)
            return g_strdup(_(preset->label));
    }
    if (comparison->kind == VFD_COMPARISON_CHANGED)
        return g_strdup_printf(_("On a change: %s"), title);
    return g_strdup_printf(comparison->kind == VFD_COMPARISON_OFF ? _("Unless: %s") : _("If: %s"),
                           title);
}

static char *describe_rule(const VfdCondition *condition)
{
    const VfdComparison *comparisons = condition->comparisons;
    if (condition->count == 1)
        return describe_comparison(comparisons);
    const VfdJoin other_join = condition->join == VFD_JOIN_AND ? VFD_JOIN_OR : VFD_JOIN_AND;
    if (condition->count == 2 &&
        vfd_time_span_find_join(comparisons, other_join) == condition->join)
        return g_strdup_printf(_("From %s until %s"), comparisons[0].operand,
                               comparisons[1].operand);
    g_autoptr(GString) list = g_string_new(NULL);
    for (int i = 0; i < condition->count; i++) {
        g_autofree char *words = describe_comparison(&comparisons[i]);
        g_string_append_printf(list, "%s%s", i > 0 ? " · " : "", words);
    }
    return g_strdup_printf(condition->join == VFD_JOIN_AND ? _("All of: %s") : _("Any of: %s"),
                           list->str);
}

char *vfd_condition_describe(const VfdCondition *condition)
{
    if (condition == NULL)
        return g_strdup(_(vfd_condition_presets[0].label));
    g_autofree char *rule = describe_rule(condition);
    if (condition->hold == 0)
        return g_steal_pointer(&rule);
    g_autofree char *hold = vfd_format_seconds(condition->hold / 1000.0);
    return g_strdup_printf(_("%s, and %s longer"), rule, hold);
}

char *vfd_condition_describe_state(const VfdCondition *condition, gboolean holds)
{
    g_autofree char *words = vfd_condition_describe(condition);
    return g_strdup_printf(holds ? _("%s: true now") : _("%s: not true now"), words);
}

static gboolean has_chosen_sample(const VfdComposeContext *context, const char *name)
{
    return context->samples != NULL && vfd_samples_get_chosen(context->samples, name) != NULL;
}

/* Returns NULL if the answer says it all, as it does for a switch. */
static char *explain_value(const VfdComparison *comparison, VfdComposeContext context)
{
    const gboolean is_sample = has_chosen_sample(&context, comparison->field);
    if (!is_sample)
        context.samples = NULL;
    char *why = NULL;
    g_autofree char *value = vfd_compose_context_get_text(&context, comparison->field, "", &why);
    if (value == NULL)
        return why;
    VfdDoubt doubt = VFD_DOUBT_NONE;
    if (vfd_comparison_has_operand(comparison))
        vfd_compose_context_compare(&context, comparison, &doubt);
    if (doubt != VFD_DOUBT_NONE)
        return vfd_comparison_doubt_warning(comparison, doubt);
    const VfdField *field = vfd_field_find(comparison->field);
    if (field != NULL && field->kind == VFD_FIELD_SWITCH)
        return is_sample ? g_strdup(_("That is by your sample.")) : NULL;
    g_autofree char *shown = vfd_excerpt(value);
    return g_strdup_printf(is_sample ? _("Your sample is “%s”.") : _("The value is “%s”."), shown);
}

/* The comparison that settles the answer, or else the last one. */
static const VfdComparison *find_deciding(const VfdCondition *condition, const VfdScreen *screen,
                                          VfdComposeContext context)
{
    int index = 0;
    while (index < condition->count - 1 &&
           vfd_comparison_holds(&condition->comparisons[index], screen, &context) ==
               (condition->join == VFD_JOIN_AND))
        index++;
    return &condition->comparisons[index];
}

char *vfd_condition_explain(const VfdCondition *condition, const VfdScreen *screen,
                            VfdComposeContext context)
{
    if (condition == NULL)
        return g_strdup("");
    char *warning = vfd_condition_warning(condition);
    if (warning != NULL)
        return warning;
    const gboolean holds = vfd_condition_holds(condition, screen, &context);
    const VfdComparison *deciding = find_deciding(condition, screen, context);
    GString *words = g_string_new(holds ? _("This is true now.") : _("This is not true now."));
    g_autofree char *part = describe_comparison(deciding);
    if (condition->count > 1)
        vfd_sentence_append(words, g_strdup_printf(_("“%s” decides it."), part));
    vfd_sentence_append(words, explain_value(deciding, context));
    if (!holds && !has_chosen_sample(&context, deciding->field) &&
        !g_str_equal(deciding->field, "second"))
        vfd_sentence_append(words,
                            g_strdup(_("To try it, set a value of your own under Samples.")));
    return g_string_free(words, FALSE);
}
