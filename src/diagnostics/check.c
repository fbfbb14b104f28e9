#include "diagnostics/check.h"

#include "base/language.h"
#include "base/text.h"

static int count_answers(const VfdCheck *self, VfdAnswer answer)
{
    int count = 0;
    for (int i = 0; i < VFD_PATTERN_COUNT; i++)
        count += self->answers[i] == answer && vfd_patterns[i].count_steps(self->dead.model) > 0;
    return count;
}

static int list_dead_dots(const VfdFrame *dead, GString *list)
{
    int count = 0;
    for (int y = 0; y < dead->model->height; y++) {
        for (int x = 0; x < dead->model->width; x++) {
            if (vfd_frame_get_dot(dead, x, y))
                g_string_append_printf(list, count++ > 0 ? " (%d, %d)" : "(%d, %d)", x, y);
        }
    }
    return count;
}

static int list_dead_symbols(const VfdFrame *dead, GString *list)
{
    int count = 0;
    for (int i = 0; i < dead->model->symbol_count; i++) {
        if (dead->symbols[i] != VFD_LEVEL_OFF) {
            vfd_list_append(list, dead->model->symbols[i].name);
            count++;
        }
    }
    return count;
}

/* Takes over the words, and appends them unless the count is 0. */
static void append_if_any(GString *list, int count, char *words)
{
    if (count > 0)
        vfd_list_append(list, words);
    g_free(words);
}

char *vfd_check_count_marks(const VfdCheck *self, VfdLanguage language)
{
    g_autoptr(GString) places = g_string_new(NULL);
    const int dots = list_dead_dots(&self->dead, places);
    const int symbols = list_dead_symbols(&self->dead, places);
    GString *list = g_string_new(NULL);
    if (self->dead.model->kind == VFD_DISPLAY_SEGMENTS)
        append_if_any(list, dots,
                      g_strdup_printf(vfd_translate_plural(language, "%d faulty character",
                                                           "%d faulty characters", dots),
                                      dots));
    else
        append_if_any(
            list, dots,
            g_strdup_printf(vfd_translate_plural(language, "%d dead dot", "%d dead dots", dots),
                            dots));
    append_if_any(
        list, symbols,
        g_strdup_printf(
            vfd_translate_plural(language, "%d dead symbol", "%d dead symbols", symbols), symbols));
    return g_string_free(list, FALSE);
}

char *vfd_check_summarize(const VfdCheck *self, VfdLanguage language)
{
    const int failed = count_answers(self, VFD_ANSWER_NO);
    const int skipped = count_answers(self, VFD_ANSWER_NONE);
    g_autofree char *marks = vfd_check_count_marks(self, language);
    g_autoptr(GString) list = g_string_new(marks);
    append_if_any(list, failed,
                  g_strdup_printf(vfd_translate_plural(language, "%d pattern failed",
                                                       "%d patterns failed", failed),
                                  failed));
    append_if_any(list, skipped,
                  g_strdup_printf(vfd_translate_plural(language, "%d pattern skipped",
                                                       "%d patterns skipped", skipped),
                                  skipped));
    return list->len > 0 ? g_strconcat(list->str, ".", NULL)
                         : g_strdup(vfd_translate(language, "No fault was seen."));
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

static void append_dead(GString *text, const VfdFrame *dead)
{
    g_autoptr(GString) symbols = g_string_new(NULL);
    if (list_dead_symbols(dead, symbols) > 0)
        g_string_append_printf(text, "\nDead symbols: %s\n", symbols->str);

    for (int i = 0; dead->model->kind == VFD_DISPLAY_SEGMENTS && i < vfd_model_cells(dead->model);
         i++) {
        if (vfd_frame_get_dot(dead, i * VFD_CELL_WIDTH, 0))
            g_string_append_printf(text, "\nPosition %d is faulty.\n", i + 1);
    }
    g_autoptr(GString) dots = g_string_new(NULL);
    if (dead->model->kind == VFD_DISPLAY_SEGMENTS || list_dead_dots(dead, dots) == 0)
        return;
    g_string_append_printf(text, "\nDead dots, as (x, y) from the top left: %s\n\n", dots->str);
    for (int y = 0; y < dead->model->height; y++) {
        for (int x = 0; x < dead->model->width; x++)
            g_string_append_c(text, vfd_frame_get_dot(dead, x, y) ? 'X' : '.');
        g_string_append_c(text, '\n');
    }
}

char *vfd_check_report(const VfdCheck *self, const VfdDeviceInfo *device, const char *notes,
                       GDateTime *date)
{
    static const char *const verdicts[] = {"skipped", "passed", "FAILED"};
    g_autofree char *day = g_date_time_format(date, "%F %R");
    g_autofree char *summary = vfd_check_summarize(self, VFD_LANGUAGE_ENGLISH);
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "Check of a Futaba %s, with VFD Panel %s\n\nDate: %s\n",
                           self->dead.model->name, VFD_VERSION, day);
    append_device(text, device);
    g_string_append_printf(text, "Result: %s\n\n", summary);
    for (int i = 0; i < VFD_PATTERN_COUNT; i++) {
        if (vfd_patterns[i].count_steps(self->dead.model) > 0)
            g_string_append_printf(text, "%s: %s\n", vfd_patterns[i].label,
                                   verdicts[self->answers[i]]);
    }
    append_dead(text, &self->dead);
    if (*notes != '\0') {
        g_autofree char *printable = vfd_printable(notes);
        g_string_append_printf(text, "\nNotes: %s\n", printable);
    }
    return g_string_free(text, FALSE);
}
