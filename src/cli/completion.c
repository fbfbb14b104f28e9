#include "cli/completion.h"

#include "cli/commands.h"
#include "cli/terminal.h"
#include "diagnostics/pattern.h"
#include "font/built-in.h"
#include "transport/discovery.h"

static void add_word(GString *lines, const char *word)
{
    g_string_append_printf(lines, "%s\n", word);
}

static void add_words(GString *lines, const char *const *words)
{
    for (; *words != NULL; words++)
        add_word(lines, *words);
}

static void add_devices(GString *lines)
{
    add_words(lines, (const char *const[]){"auto", "virtual", NULL});
    g_autoptr(GPtrArray) devices = vfd_discover(&(VfdDeviceSelector){VFD_SELECTOR_AUTO}, TRUE);
    for (guint i = 0; i < devices->len; i++) {
        const VfdDeviceInfo *device = devices->pdata[i];
        g_autofree char *name = vfd_device_name_for_option(device->path, device->is_serial);
        if (device->is_serial || device->suggested)
            g_string_append_printf(lines, "%s\n", name);
    }
}

static void add_option_values(GString *lines, const char *option)
{
    static const struct {
        const char *option;
        const char *const *values;
    } choices[] = {
        {"--align", vfd_align_names},     {"--at-quit", vfd_at_quit_names},
        {"--cursor", vfd_cursor_names},   {"--dither", vfd_dither_names},
        {"--rotate", vfd_rotation_names}, {"--size", vfd_sizing_names},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(choices); i++) {
        if (g_str_equal(option, choices[i].option))
            add_words(lines, choices[i].values);
    }
    if (g_str_equal(option, "--device")) {
        add_devices(lines);
    } else if (g_str_equal(option, "--model")) {
        for (int i = 0; i < vfd_model_count(); i++)
            add_word(lines, vfd_model_at(i)->id);
    } else if (g_str_equal(option, "--font")) {
        for (const VfdBuiltInFont *font = vfd_built_in_fonts; font->name != NULL; font++)
            add_word(lines, font->name);
    }
}

static void add_symbols(GString *lines, const VfdModel *model)
{
    for (int i = 0; i < model->symbol_count; i++)
        g_string_append_printf(lines, "%s=\n", model->symbols[i].name);
    if (vfd_meter_steps(model, VFD_SYMBOL_VOLUME) > 0)
        add_word(lines, "volume=");
    if (vfd_meter_steps(model, VFD_SYMBOL_SIGNAL) > 0)
        add_word(lines, "signal=");
    if (model->symbol_count > 0)
        add_word(lines, "all=");
}

static void add_symbol_values(GString *lines, const VfdModel *model, const char *name)
{
    const int address = vfd_model_find_symbol(model, name);
    if (address >= 0 && model->symbols[address].role == VFD_SYMBOL_VOLUME)
        add_words(lines, vfd_level_names);
    else if (address >= 0 || g_str_equal(name, "all"))
        add_words(lines, (const char *const[]){"off", "on", NULL});
    for (int arcs = 0;
         g_str_equal(name, "signal") && arcs <= vfd_meter_steps(model, VFD_SYMBOL_SIGNAL); arcs++)
        g_string_append_printf(lines, "%d\n", arcs);
}

/* `model` is NULL unless the command line names one. */
static void add_arguments(GString *lines, const Command *command, const VfdModel *model,
                          const char *typed)
{
    if (command->run == command_clock) {
        add_words(lines, vfd_clock_size_names + VFD_CLOCK_SMALL);
    } else if (command->run == command_test) {
        for (int i = 0; i < VFD_PATTERN_COUNT; i++) {
            if (model == NULL || vfd_patterns[i].count_steps(model) > 0)
                add_word(lines, vfd_patterns[i].name);
        }
        add_word(lines, "speed");
    } else if (command->run == command_symbol) {
        g_autofree char *name = g_strndup(typed, strcspn(typed, "="));
        model = model != NULL ? model : vfd_model_default();
        if (strchr(typed, '=') != NULL)
            add_symbol_values(lines, model, name);
        else
            add_symbols(lines, model);
    }
}

static const VfdModel *find_model(char **words)
{
    for (; *words != NULL; words++) {
        if (g_str_has_prefix(*words, "--model="))
            return vfd_model_find(*words + strlen("--model="));
        if (g_str_equal(*words, "--model") && words[1] != NULL)
            return vfd_model_find(words[1]);
    }
    return NULL;
}

void completion_print(char **words)
{
    const int last = (int)g_strv_length(words) - 1;
    if (last < 0)
        return;
    const char *typed = words[last];
    const int place = commands_locate(words);
    const Command *command = place < last ? commands_find(words[place]) : NULL;
    g_autofree char *option = g_strndup(typed, strcspn(typed, "="));
    g_autoptr(GString) lines = g_string_new(NULL);

    if (last > 0 && options_expects_value(words[last - 1])) {
        add_option_values(lines, words[last - 1]);
    } else if (*typed == '-' && strchr(typed, '=') != NULL) {
        add_option_values(lines, option);
    } else if (*typed == '-') {
        options_list_names(command != NULL ? command->options : OPTIONS_MODULE, lines);
        add_word(lines, "--help");
    } else if (command != NULL) {
        add_arguments(lines, command, find_model(words), typed);
    } else if (place == last) {
        for (command = commands; command->name != NULL; command++)
            add_word(lines, command->name);
    }
    terminal_print("%s", lines->str);
}
