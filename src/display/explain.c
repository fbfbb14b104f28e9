#include "display/explain.h"

#include <string.h>

static void clear_explanation(gpointer data)
{
    VfdExplanation *explanation = data;
    g_free(explanation->words);
    g_free(explanation->fault);
}

static void replace(char **text, char *with)
{
    g_free(*text);
    *text = with;
}

GArray *vfd_explain(const VfdDisplayState *state, const guint8 *bytes, int size,
                    VfdLanguage language)
{
    const VfdModel *model = state->frame.model;
    GArray *explanations = g_array_new(FALSE, FALSE, sizeof(VfdExplanation));
    g_array_set_clear_func(explanations, clear_explanation);

    guint8 command[VFD_MAX_COMMAND];
    int carried = state->pending_size;
    memcpy(command, state->pending, carried);
    for (int offset = 0; offset < size; carried = 0) {
        VfdExplanation next = {offset};
        int have = carried;
        int needed = 0;
        do {
            command[have++] = bytes[offset++];
            needed = model->protocol->command_size(command, have) - have;
        } while (needed > 0 && offset < size);

        next.size = offset - next.offset;
        VfdExplainer explainer = {model, language};
        next.words = model->protocol->explain(&explainer, command, have);
        next.fault = explainer.fault;
        if (carried > 0) {
            replace(&next.words,
                    g_strdup_printf(vfd_translate(language, "%s, continued"), next.words));
            replace(&next.fault, NULL); /* it was named when the command began */
        }
        if (needed > 0 && next.fault == NULL)
            next.fault = g_strdup_printf(
                vfd_translate_plural(language, "incomplete: %d more byte must follow",
                                     "incomplete: %d more bytes must follow", needed),
                needed);
        g_array_append_val(explanations, next);
    }
    return explanations;
}

const VfdExplanation *vfd_explanations_find_fault(const GArray *explanations)
{
    for (guint i = 0; i < explanations->len; i++) {
        if (g_array_index(explanations, VfdExplanation, i).fault != NULL)
            return &g_array_index(explanations, VfdExplanation, i);
    }
    return NULL;
}

char *vfd_explain_report(const VfdDisplayState *state, const VfdReport *report,
                         VfdLanguage language)
{
    g_autoptr(GArray) explanations = vfd_explain(state, report->bytes, report->length, language);
    GString *line = g_string_new(NULL);
    for (guint i = 0; i < explanations->len; i++) {
        const VfdExplanation *explanation = &g_array_index(explanations, VfdExplanation, i);
        /* Characters in a row read as one text. */
        if (g_str_has_suffix(line->str, "”") && g_str_has_prefix(explanation->words, "“") &&
            g_str_has_suffix(explanation->words, "”"))
            g_string_append(g_string_truncate(line, line->len - strlen("”")),
                            explanation->words + strlen("“"));
        else
            g_string_append_printf(line, "%s%s", i > 0 ? "; " : "", explanation->words);
        if (explanation->fault != NULL)
            g_string_append_printf(line, " (%s)", explanation->fault);
    }
    return g_string_free(line, FALSE);
}

GArray *vfd_pack_commands(const guint8 *bytes, const GArray *explanations)
{
    GArray *reports = vfd_reports_new();
    for (guint i = 0; i < explanations->len; i++) {
        const VfdExplanation *command = &g_array_index(explanations, VfdExplanation, i);
        for (int done = 0; done < command->size; done += VFD_REPORT_PAYLOAD)
            vfd_reports_append(reports, bytes + command->offset + done,
                               MIN(command->size - done, VFD_REPORT_PAYLOAD));
    }
    return reports;
}
