#include "compose/conditions.h"

#include "fields/condition-warnings.h"

/* Hides the field's default sample. Returns the samples that the caller must put back. */
static const VfdSamples *hide_default_sample(VfdComposeContext *context, const char *field)
{
    const VfdSamples *samples = context->samples;
    if (samples != NULL && vfd_samples_get_chosen(samples, field) == NULL)
        context->samples = NULL;
    return samples;
}

static gboolean has_just_changed(const char *field, const VfdScreen *screen,
                                 VfdComposeContext *context)
{
    const gint64 duration = screen->timing.duration * G_TIME_SPAN_MILLISECOND;
    const gint64 age = vfd_compose_context_get_age(context, field);
    if (age >= duration)
        return FALSE;
    context->clock_wait = MIN(context->clock_wait, duration - age);
    return TRUE;
}

static gboolean evaluate(const VfdComparison *comparison, const VfdScreen *screen,
                         VfdComposeContext *context)
{
    if (comparison->kind == VFD_COMPARISON_CHANGED)
        return has_just_changed(comparison->field, screen, context);
    if (!vfd_comparison_has_operand(comparison))
        return vfd_compose_context_is_on(context, comparison->field) ==
               (comparison->kind == VFD_COMPARISON_ON);
    VfdDoubt doubt = VFD_DOUBT_NONE;
    const gboolean holds = vfd_compose_context_compare(context, comparison, &doubt);
    if (context->warnings != NULL)
        vfd_warnings_add(context->warnings,
                         vfd_warning_for_screen(context->screen,
                                                vfd_comparison_doubt_warning(comparison, doubt)));
    return holds;
}

gboolean vfd_comparison_holds(const VfdComparison *comparison, const VfdScreen *screen,
                              VfdComposeContext *context)
{
    const VfdSamples *samples = hide_default_sample(context, comparison->field);
    const gboolean holds = evaluate(comparison, screen, context);
    context->samples = samples;
    return holds;
}

/* The first comparison that settles the answer ends the search, so that the later ones neither wake
 * the player nor make it listen. */
static gboolean is_true(const VfdCondition *condition, const VfdScreen *screen,
                        VfdComposeContext *context)
{
    const gboolean settling = condition->join == VFD_JOIN_OR;
    gboolean answer = !settling;
    for (int i = 0; i < condition->count && answer != settling; i++)
        answer = vfd_comparison_holds(&condition->comparisons[i], screen, context);
    return answer;
}

gboolean vfd_condition_holds(const VfdCondition *condition, const VfdScreen *screen,
                             VfdComposeContext *context)
{
    if (condition == NULL || is_true(condition, screen, context))
        return TRUE;
    if (condition->hold == 0 || context->holds == NULL)
        return FALSE;
    const gint64 time_left = vfd_holds_get_time_left(
        context->holds, condition, screen->timing.duration, context->now.monotonic);
    if (time_left > 0)
        context->clock_wait = MIN(context->clock_wait, time_left);
    return time_left > 0;
}

gint64 vfd_condition_get_age(const VfdCondition *condition, VfdComposeContext *context)
{
    gint64 youngest = VFD_NEVER;
    for (int i = 0; condition != NULL && i < condition->count; i++) {
        const VfdComparison *comparison = &condition->comparisons[i];
        if (comparison->kind != VFD_COMPARISON_CHANGED)
            continue;
        const VfdSamples *samples = hide_default_sample(context, comparison->field);
        const gint64 age = vfd_compose_context_get_age(context, comparison->field);
        context->samples = samples;
        youngest = MIN(youngest, age);
    }
    return youngest;
}

VfdIndexSet vfd_layout_find_failing_screens(const VfdLayout *layout, VfdComposeContext *context)
{
    VfdIndexSet screens = {0};
    for (int i = 0; i < vfd_layout_screen_count(layout); i++) {
        const VfdScreen *screen = vfd_layout_screen(layout, i);
        context->screen = i;
        if (!vfd_condition_holds(screen->condition, screen, context))
            vfd_index_set_put(&screens, i, TRUE);
    }
    return screens;
}

static gboolean has_hold(const VfdCondition *condition)
{
    return condition != NULL && condition->hold > 0;
}

static gboolean any_has_hold(const GPtrArray *layers)
{
    for (guint i = 0; i < layers->len; i++) {
        if (has_hold(((const VfdLayer *)layers->pdata[i])->condition))
            return TRUE;
    }
    return FALSE;
}

gboolean vfd_layout_has_holds(const VfdLayout *layout)
{
    for (int i = 0; i < vfd_layout_screen_count(layout); i++) {
        const VfdScreen *screen = vfd_layout_screen(layout, i);
        if (has_hold(screen->condition) || any_has_hold(screen->layers))
            return TRUE;
    }
    return any_has_hold(layout->shared_layers);
}

static void note(VfdHolds *holds, const VfdCondition *condition, const VfdScreen *screen,
                 VfdComposeContext *context)
{
    if (has_hold(condition))
        vfd_holds_note(holds, condition, screen->timing.duration,
                       is_true(condition, screen, context), context->now.monotonic);
}

void vfd_layout_update_holds(const VfdLayout *layout, VfdHolds *holds, VfdComposeContext *context)
{
    for (int i = 0; i < vfd_layout_screen_count(layout); i++) {
        const VfdScreen *screen = vfd_layout_screen(layout, i);
        context->screen = i;
        note(holds, screen->condition, screen, context);
        for (int j = 0; j < vfd_screen_layer_count(screen); j++)
            note(holds, vfd_screen_layer(screen, j)->condition, screen, context);
        /* Only "changed" makes a shared layer's answer differ from screen to screen. */
        for (guint j = 0; j < layout->shared_layers->len; j++) {
            const VfdLayer *layer = layout->shared_layers->pdata[j];
            if (i == 0 || vfd_condition_find_change(layer->condition) != NULL)
                note(holds, layer->condition, screen, context);
        }
    }
    vfd_holds_forget_unused(holds);
}
