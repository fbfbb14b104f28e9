#include "bench/pattern.h"

#include <glib/gi18n.h>

static int one(const VfdModel *model)
{
    return 1;
}

static int two(const VfdModel *model)
{
    return 2;
}

static int count_columns(const VfdModel *model)
{
    return model->width;
}

static int count_rows(const VfdModel *model)
{
    return model->height;
}

static int count_dots(const VfdModel *model)
{
    return model->width * model->height;
}

static int count_symbols(const VfdModel *model)
{
    return model->symbol_count;
}

static int count_levels(const VfdModel *model)
{
    return model->brightness_levels;
}

static void light(VfdFrame *frame, int left, int top, int width, int height)
{
    for (int x = left; x < left + width; x++) {
        for (int y = top; y < top + height; y++)
            vfd_frame_set_dot(frame, x, y, TRUE);
    }
}

static void all_on(VfdPatternStep *step, int index)
{
    const VfdModel *model = step->frame.model;
    light(&step->frame, 0, 0, model->width, model->height);
    for (int i = 0; i < model->symbol_count; i++)
        vfd_frame_set_symbol(&step->frame, i, VFD_LEVEL_FULL);
}

static void all_off(VfdPatternStep *step, int index)
{
}

static void use_self_test(VfdPatternStep *step, VfdSelfTest test)
{
    step->command = &step->frame.model->protocol->self_tests[test];
}

static void own_all_on(VfdPatternStep *step, int index)
{
    use_self_test(step, VFD_SELF_TEST_ALL_ON);
}

static void own_columns(VfdPatternStep *step, int index)
{
    use_self_test(step, VFD_SELF_TEST_COLUMNS);
}

static void own_rows(VfdPatternStep *step, int index)
{
    use_self_test(step, VFD_SELF_TEST_ROWS);
}

static void checkerboard(VfdPatternStep *step, int index)
{
    for (int x = 0; x < step->frame.model->width; x++) {
        for (int y = 0; y < step->frame.model->height; y++)
            vfd_frame_set_dot(&step->frame, x, y, (x + y) % 2 == index);
    }
    step->caption = g_strdup(index == 0 ? _("First dot lit") : _("First dot dark"));
}

static void border(VfdPatternStep *step, int index)
{
    const VfdModel *model = step->frame.model;
    light(&step->frame, 0, 0, model->width, 1);
    light(&step->frame, 0, model->height - 1, model->width, 1);
    light(&step->frame, 0, 0, 1, model->height);
    light(&step->frame, model->width - 1, 0, 1, model->height);
}

static void column(VfdPatternStep *step, int index)
{
    light(&step->frame, index, 0, 1, step->frame.model->height);
    step->caption = g_strdup_printf(_("Column %d"), index);
}

static void row(VfdPatternStep *step, int index)
{
    light(&step->frame, 0, index, step->frame.model->width, 1);
    step->caption = g_strdup_printf(_("Row %d"), index);
}

static void dot(VfdPatternStep *step, int index)
{
    const int x = index % step->frame.model->width;
    const int y = index / step->frame.model->width;
    light(&step->frame, x, y, 1, 1);
    step->caption = g_strdup_printf(_("x %d, y %d"), x, y);
}

static void symbol(VfdPatternStep *step, int index)
{
    const VfdSymbol *lit = &step->frame.model->symbols[index];
    g_autofree char *label = vfd_symbol_label(lit);
    vfd_frame_set_symbol(&step->frame, index, VFD_LEVEL_FULL);
    step->caption = g_strdup_printf(_("%s (%s, address %02x)"), label, lit->name, index);
}

static void brightness(VfdPatternStep *step, int index)
{
    all_on(step, index);
    step->frame.brightness = index;
    step->caption = g_strdup_printf(_("Brightness %d%%"),
                                    vfd_model_brightness_percent(step->frame.model, index));
}

static void clocks(VfdPatternStep *step, int index)
{
    step->frame.clock.size = VFD_CLOCK_SMALL + index;
    step->caption = g_strdup(index == 0 ? _("Small clock") : _("Big clock"));
}

const VfdPattern vfd_patterns[VFD_PATTERN_COUNT] = {
    {"all-on", N_("All On"), N_("Are all dots and symbols lit, and evenly bright?"), 1000, one,
     all_on},
    {"all-off", N_("All Off"), N_("Is the glass completely dark?"), 1000, one, all_off},
    {"own-all-on", N_("Module’s All On"), N_("Are all dots lit, and no symbol?"), 1000, one,
     own_all_on},
    {"own-columns", N_("Module’s Columns"),
     N_("Is every other column lit? This command is undocumented, and a sound module may lack it."),
     1000, one, own_columns},
    {"own-rows", N_("Module’s Rows"),
     N_("Is every other row lit? This command is undocumented, and a sound module may lack it."),
     1000, one, own_rows},
    {"checkerboard", N_("Checkerboard"),
     N_("Do the lit and dark dots swap places, with none left glowing?"), 1000, two, checkerboard},
    {"border", N_("Border"), N_("Does an unbroken line run round the edge of the dots?"), 1000, one,
     border},
    {"column", N_("Walking Column"), N_("Does one whole column cross the display, skipping none?"),
     60, count_columns, column},
    {"row", N_("Walking Row"), N_("Does one whole row cross the display, skipping none?"), 250,
     count_rows, row},
    {"dot", N_("Walking Dot"), N_("Does a single dot visit each row, lighting nothing else?"), 20,
     count_dots, dot},
    {"symbols", N_("Each Symbol"), N_("Does each symbol light up alone, as it does above?"), 600,
     count_symbols, symbol},
    {"brightness", N_("Brightness Steps"), N_("Does it go from dark to full in distinct steps?"),
     1000, count_levels, brightness},
    {"clocks", N_("Both Clocks"), N_("Do a small and a big clock take turns, showing the time?"),
     2000, two, clocks},
};

const VfdPattern *vfd_pattern_find(const char *name)
{
    for (int i = 0; i < VFD_PATTERN_COUNT; i++) {
        if (g_ascii_strcasecmp(vfd_patterns[i].name, name) == 0)
            return &vfd_patterns[i];
    }
    return NULL;
}

VfdPatternStep vfd_pattern_step(const VfdPattern *self, const VfdModel *model, int index)
{
    VfdPatternStep step = {vfd_frame_blank(model)};
    self->fill(&step, index);
    return step;
}

void vfd_pattern_step_clear(VfdPatternStep *step)
{
    g_clear_pointer(&step->caption, g_free);
}
