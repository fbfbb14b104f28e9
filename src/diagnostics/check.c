#include "diagnostics/check.h"

#include "base/language.h"
#include "base/text.h"

typedef enum {
    VERDICT_NOT_ASKED, /* the model has no such pattern */
    VERDICT_NOT_REACHED,
    VERDICT_SKIPPED,
    VERDICT_PASSED,
    VERDICT_FAILED,
    VERDICT_FAILED_BY_MARKS,
} Verdict;

/* The marks with which a pattern's question cannot truly be answered with Yes. A pattern's first
 * row has the fault that it is best at showing. */
static const struct {
    const char *pattern;
    VfdFault fault;
    VfdGlassParts parts;
} contradictions[] = {
    {"all-on", VFD_FAULT_DEAD, VFD_GLASS_ALL},
    {"all-on", VFD_FAULT_DIM, VFD_GLASS_ALL},
    {"all-off", VFD_FAULT_STUCK_ON, VFD_GLASS_ALL},
    {"own-all-on", VFD_FAULT_DEAD, VFD_GLASS_DOTS},
    {"own-all-on", VFD_FAULT_STUCK_ON, VFD_GLASS_SYMBOLS},
    {"checkerboard", VFD_FAULT_DEAD, VFD_GLASS_DOTS},
    {"checkerboard", VFD_FAULT_STUCK_ON, VFD_GLASS_DOTS},
    {"border", VFD_FAULT_DEAD, VFD_GLASS_EDGE_DOTS},
    {"column", VFD_FAULT_DEAD, VFD_GLASS_DOTS},
    {"row", VFD_FAULT_DEAD, VFD_GLASS_DOTS},
    {"dot", VFD_FAULT_DEAD, VFD_GLASS_DOTS},
    {"dot", VFD_FAULT_STUCK_ON, VFD_GLASS_ALL},
    {"symbols", VFD_FAULT_DEAD, VFD_GLASS_SYMBOLS},
    {"symbols", VFD_FAULT_STUCK_ON, VFD_GLASS_SYMBOLS},
    {"segments", VFD_FAULT_DEAD, VFD_GLASS_ALL},
    {"characters", VFD_FAULT_DEAD, VFD_GLASS_DOTS},
    {"characters", VFD_FAULT_STUCK_ON, VFD_GLASS_DOTS},
    {"characters", VFD_FAULT_DIM, VFD_GLASS_DOTS},
    {"marks", VFD_FAULT_DEAD, VFD_GLASS_PUNCTUATION},
    {"reset", VFD_FAULT_STUCK_ON, VFD_GLASS_ALL},
};

VfdFault vfd_check_suggest_fault(const VfdPattern *pattern)
{
    for (gsize i = 0; i < G_N_ELEMENTS(contradictions); i++) {
        if (g_str_equal(contradictions[i].pattern, pattern->name))
            return contradictions[i].fault;
    }
    return VFD_FAULT_DEAD;
}

static gboolean is_contradicted(const VfdPattern *pattern, const VfdFaultMap *faults)
{
    for (gsize i = 0; i < G_N_ELEMENTS(contradictions); i++) {
        if (g_str_equal(contradictions[i].pattern, pattern->name) &&
            vfd_fault_map_count(faults, contradictions[i].fault, contradictions[i].parts) > 0)
            return TRUE;
    }
    return FALSE;
}

static Verdict judge(const VfdCheck *self, int index)
{
    const gboolean is_stopped = self->dropout != VFD_DROPOUT_NONE;
    if (vfd_patterns[index].count_steps(self->faults.model) == 0)
        return VERDICT_NOT_ASKED;
    if (self->answers[index] == VFD_ANSWER_NO)
        return VERDICT_FAILED;
    if (is_stopped && index >= self->stopped_at)
        return VERDICT_NOT_REACHED;
    if (self->answers[index] == VFD_ANSWER_NONE)
        return VERDICT_SKIPPED;
    return is_contradicted(&vfd_patterns[index], &self->faults) ? VERDICT_FAILED_BY_MARKS
                                                                : VERDICT_PASSED;
}

static int count_verdicts(const VfdCheck *self, Verdict verdict)
{
    int count = 0;
    for (int i = 0; i < VFD_PATTERN_COUNT; i++)
        count += judge(self, i) == verdict;
    return count;
}

/* Takes over the words, and appends them unless the count is 0. */
static void append_if_any(GString *list, int count, char *words)
{
    if (count > 0)
        vfd_list_append(list, words);
    g_free(words);
}

/* One sentence, or NULL if nothing has been found or skipped. */
static char *list_findings(const VfdCheck *self, VfdLanguage language)
{
    const int failed =
        count_verdicts(self, VERDICT_FAILED) + count_verdicts(self, VERDICT_FAILED_BY_MARKS);
    const int skipped = count_verdicts(self, VERDICT_SKIPPED);
    g_autofree char *marks = vfd_fault_map_summarize(&self->faults, language);
    g_autoptr(GString) list = g_string_new(marks);
    append_if_any(list, failed,
                  g_strdup_printf(vfd_translate_plural(language, "%d pattern failed",
                                                       "%d patterns failed", failed),
                                  failed));
    append_if_any(list, skipped,
                  g_strdup_printf(vfd_translate_plural(language, "%d pattern skipped",
                                                       "%d patterns skipped", skipped),
                                  skipped));
    return list->len > 0 ? g_strconcat(list->str, ".", NULL) : NULL;
}

char *vfd_check_summarize(const VfdCheck *self, VfdLanguage language)
{
    g_autofree char *findings = list_findings(self, language);
    if (self->dropout == VFD_DROPOUT_NONE)
        return g_strdup(findings != NULL ? findings
                                         : vfd_translate(language, "No fault was seen."));
    g_autofree char *stop =
        g_strdup_printf(vfd_translate(language, "The check was stopped at “%s”."),
                        vfd_translate(language, vfd_patterns[self->stopped_at].label));
    return g_strjoin(" ", stop, vfd_dropout_describe(self->dropout, language), findings, NULL);
}

static void append_device(GString *text, const VfdDeviceInfo *device)
{
    if (device == NULL) {
        g_string_append(text, "Device: none; this was the virtual module\n");
        return;
    }
    g_autofree char *address = vfd_device_info_format_address(device);
    g_autofree char *name = vfd_device_info_format_name(device, VFD_LANGUAGE_ENGLISH);
    g_string_append_printf(text, "Device: %s, %s\n", name, address);
}

char *vfd_check_report(const VfdCheck *self, const VfdDeviceInfo *device, const char *notes,
                       GDateTime *date)
{
    static const char *const verdicts[] = {
        [VERDICT_NOT_REACHED] = "not checked",
        [VERDICT_SKIPPED] = "skipped",
        [VERDICT_PASSED] = "passed",
        [VERDICT_FAILED] = "FAILED",
        [VERDICT_FAILED_BY_MARKS] = "FAILED by the faults below, though the answer was Yes",
    };
    g_autofree char *day = g_date_time_format(date, "%F %R");
    g_autofree char *summary = vfd_check_summarize(self, VFD_LANGUAGE_ENGLISH);
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "Check of a Futaba %s, with VFD Panel %s\n\nDate: %s\n",
                           self->faults.model->name, VFD_VERSION, day);
    append_device(text, device);
    g_string_append_printf(text, "Result: %s\n\n", summary);
    for (int i = 0; i < VFD_PATTERN_COUNT; i++) {
        const Verdict verdict = judge(self, i);
        if (verdict != VERDICT_NOT_ASKED)
            g_string_append_printf(text, "%s: %s\n", vfd_patterns[i].label, verdicts[verdict]);
    }
    g_autofree char *faults = vfd_fault_map_describe(&self->faults);
    g_string_append(text, faults);
    if (*notes != '\0') {
        g_autofree char *printable = vfd_printable(notes);
        g_string_append_printf(text, "\nNotes: %s\n", printable);
    }
    return g_string_free(text, FALSE);
}
