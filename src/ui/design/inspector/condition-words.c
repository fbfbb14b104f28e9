#include "ui/design/inspector/condition-words.h"

#include <glib/gi18n.h>

#include "base/text.h"

const VfdConditionPreset vfd_condition_presets[] = {
    {N_("Always"), {VFD_CONDITION_ALWAYS}},
    {N_("While music plays"), {VFD_CONDITION_ON, "playing"}},
    {N_("While no music plays"), {VFD_CONDITION_OFF, "playing"}},
    {N_("When the track changes"), {VFD_CONDITION_CHANGED, "title"}, TRUE},
    {N_("When the volume changes"), {VFD_CONDITION_CHANGED, "system-volume"}, TRUE},
    {N_("While the sound is muted"), {VFD_CONDITION_ON, "system-muted"}},
    {N_("When the processor’s load is above…"), {VFD_CONDITION_GREATER, "cpu", "80"}, TRUE},
    {N_("When the processor is hotter than…"), {VFD_CONDITION_GREATER, "temperature", "80"}, TRUE},
    {N_("When the battery is below…"), {VFD_CONDITION_LESS, "battery", "20"}, TRUE},
    {NULL},
};

const VfdConditionPreset *vfd_condition_find_preset(const VfdCondition *condition)
{
    for (const VfdConditionPreset *preset = vfd_condition_presets; preset->label != NULL;
         preset++) {
        if (preset->condition.kind == condition->kind &&
            (!vfd_condition_is_set(condition) ||
             g_str_equal(preset->condition.field, condition->field)))
            return preset;
    }
    return NULL;
}

char *vfd_condition_describe(const VfdCondition *condition)
{
    const VfdConditionPreset *preset = vfd_condition_find_preset(condition);
    const char *title = vfd_field_title(condition->field);
    if (vfd_condition_has_operand(condition)) {
        g_autofree char *text = vfd_condition_format(condition);
        g_autofree char *comparison = vfd_excerpt(text + strlen(condition->field));
        return g_strconcat(title, comparison, NULL);
    }
    if (preset != NULL)
        return g_strdup(_(preset->label));
    if (condition->kind == VFD_CONDITION_CHANGED)
        return g_strdup_printf(_("On a change: %s"), title);
    return g_strdup_printf(condition->kind == VFD_CONDITION_OFF ? _("Unless: %s") : _("If: %s"),
                           title);
}

char *vfd_condition_describe_state(const VfdCondition *condition, gboolean holds)
{
    g_autofree char *words = vfd_condition_describe(condition);
    return g_strdup_printf(holds ? _("%s: true now") : _("%s: not true now"), words);
}
