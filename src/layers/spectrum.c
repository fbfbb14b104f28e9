/* The spectrum, which shows how loud the computer's sound is from low to high, in bands. */

#include <glib/gi18n.h>

#include "base/text.h"
#include "font/text-to-cells.h"
#include "layers/kind.h"

enum {
    USUAL_BANDS = 16,
    MAX_BANDS = 128,
    MAX_GAP = 12,
};

typedef struct {
    int bands;
    int gap; /* dots between two bands */
    gboolean shows_peaks;
    int width, height;
    gboolean inverse;
} Settings;

extern const VfdLayerKind vfd_spectrum_kind;

static const VfdSetting settings_table[] = {
    {"bands", VFD_SETTING_INT, offsetof(Settings, bands), 1, MAX_BANDS, USUAL_BANDS,
     .flags = VFD_SETTING_ALWAYS_WRITTEN, .label = N_("Bands")},
    {"gap", VFD_SETTING_INT, offsetof(Settings, gap), 0, MAX_GAP, 1,
     .flags = VFD_SETTING_ALWAYS_WRITTEN, .label = N_("Gap in dots"),
     .label_in_cells = N_("Gap in cells")},
    {"peaks", VFD_SETTING_BOOLEAN, offsetof(Settings, shows_peaks), .flags = VFD_SETTING_NEEDS_DOTS,
     .label = N_("Peaks"), .tooltip = N_("Show Falling Peaks")},
    {"width", VFD_SETTING_INT, offsetof(Settings, width), 1, VFD_MAX_BOX, 1,
     .flags = VFD_SETTING_REQUIRED},
    {"height", VFD_SETTING_INT, offsetof(Settings, height), 1, VFD_MAX_BOX, 1,
     .flags = VFD_SETTING_REQUIRED},
    {"inverse", VFD_SETTING_BOOLEAN, offsetof(Settings, inverse)},
    {0},
};

/* What a cell of segments shows as a bar grows through it. */
static const char segment_bars[] = " _=*";

/* Bands of equal width, in dots or in cells. */
typedef struct {
    int count, width, gap;
    int left; /* half of what is left over */
} Columns;

/* In steps from the bottom; 0 is none. */
typedef struct {
    int level, peak;
} Heights;

static Columns divide(int room, int count, int gap)
{
    count = CLAMP((room + gap) / (1 + gap), 1, count);
    const int pitch = (room + gap) / count;
    return (Columns){count, pitch - gap, gap, (room + gap - count * pitch) / 2};
}

static int to_cells(int dots)
{
    return (dots + VFD_CELL_WIDTH / 2 - 1) / VFD_CELL_WIDTH;
}

static Columns find_columns(const Settings *settings, const VfdModel *model)
{
    if (model == NULL || model->kind == VFD_DISPLAY_DOTS)
        return divide(settings->width, settings->bands, settings->gap);
    return divide(MAX(to_cells(settings->width), 1), settings->bands, to_cells(settings->gap));
}

/* Returns a sentence on why there is no sound to show, or NULL. */
static const char *get_absence(const VfdComposeContext *context)
{
    const VfdValue *level =
        context->values != NULL ? vfd_values_get(context->values, "level-left") : NULL;
    return level != NULL ? level->absence : NULL;
}

static VfdSpectrum get_spectrum(VfdComposeContext *context)
{
    context->needs_sound = TRUE;
    vfd_warnings_add(context->warnings, g_strdup(get_absence(context)));
    if (vfd_compose_context_has_sample_spectrum(context))
        return vfd_sample_spectrum();
    return context->values != NULL ? *vfd_values_get_spectrum(context->values) : (VfdSpectrum){0};
}

static int find_height(const guint8 *loudness, int band, int count, int steps)
{
    int loudest = 0;
    for (int i = band * VFD_SPECTRUM_STEPS / count; i < (band + 1) * VFD_SPECTRUM_STEPS / count;
         i++)
        loudest = MAX(loudest, loudness[i]);
    return (loudest * steps + G_MAXUINT8 / 2) / G_MAXUINT8;
}

static Heights measure_band(const Settings *settings, const VfdSpectrum *spectrum, int band,
                            int count, int steps)
{
    return (Heights){find_height(spectrum->levels, band, count, steps),
                     settings->shows_peaks ? find_height(spectrum->peaks, band, count, steps) : 0};
}

static VfdPatch draw(const VfdLayer *layer, VfdComposeContext *context)
{
    const Settings *settings = layer->settings;
    const VfdSpectrum spectrum = get_spectrum(context);
    const Columns columns = find_columns(settings, NULL);
    VfdBitmap *dots = vfd_bitmap_new(settings->width, settings->height);
    for (int band = 0; band < columns.count; band++) {
        const Heights heights =
            measure_band(settings, &spectrum, band, columns.count, dots->height);
        const int x = columns.left + band * (columns.width + columns.gap);
        vfd_bitmap_blend_rect(
            dots, (VfdRect){x, dots->height - heights.level, columns.width, heights.level},
            VFD_BLEND_LIGHT);
        vfd_bitmap_blend_rect(
            dots, (VfdRect){x, dots->height - heights.peak, columns.width, heights.peak > 0},
            VFD_BLEND_LIGHT);
    }
    if (settings->inverse)
        vfd_bitmap_invert(dots);
    return (VfdPatch){layer->at, dots};
}

/* A cell shows its part of the bar or else the peak, never both, so that 13 glyphs are enough. */
static VfdCell make_glyph_cell(Heights in_cell)
{
    VfdGlyphDots dots = 0;
    for (int step = 1; step <= VFD_GLYPH_HEIGHT; step++) {
        const gboolean is_lit = in_cell.level > 0 ? step <= in_cell.level : step == in_cell.peak;
        for (int x = 0; is_lit && x < VFD_GLYPH_WIDTH; x++)
            dots |= vfd_glyph_dot(x, VFD_GLYPH_HEIGHT - step);
    }
    return vfd_cell_for_dots(dots);
}

static VfdCellBlock draw_cells(const VfdLayer *layer, VfdComposeContext *context, GString *replaced)
{
    const Settings *settings = layer->settings;
    const int columns = MAX(vfd_dots_to_cells(settings->width, VFD_CELL_WIDTH), 1);
    const int rows = CLAMP(vfd_dots_to_cells(settings->height, VFD_CELL_HEIGHT), 1,
                           vfd_model_rows(context->model));
    const VfdCellBlock block = vfd_cell_block_new(layer->at, columns, rows);
    const VfdSpectrum spectrum = get_spectrum(context);
    const Columns bands = find_columns(settings, context->model);
    const gboolean has_glyphs = context->model->kind == VFD_DISPLAY_CHARACTERS;
    const int steps = has_glyphs ? VFD_GLYPH_HEIGHT : (int)strlen(segment_bars) - 1;
    for (int band = 0; band < bands.count; band++) {
        const Heights heights = measure_band(settings, &spectrum, band, bands.count, rows * steps);
        const int left = bands.left + band * (bands.width + bands.gap);
        for (int row = 0; row < rows; row++) {
            const int below = (rows - 1 - row) * steps;
            const Heights in_cell = {CLAMP(heights.level - below, 0, steps), heights.peak - below};
            const VfdCell cell = has_glyphs ? make_glyph_cell(in_cell)
                                            : (VfdCell){.code = segment_bars[in_cell.level]};
            for (int x = left; x < MIN(left + bands.width, columns); x++)
                block.cells[row * columns + x] = cell;
        }
    }
    return block;
}

static void warn(const VfdLayer *layer, VfdComposeContext *context, GString *warning)
{
    const Settings *settings = layer->settings;
    vfd_sentence_append(warning, g_strdup(get_absence(context)));
    const int room = find_columns(settings, context->model).count;
    if (room < settings->bands)
        vfd_sentence_append(warning,
                            g_strdup_printf(ngettext("There is room for only %d band.",
                                                     "There is room for only %d bands.", room),
                                            room));
}

static VfdLayer *create(const VfdModel *model)
{
    VfdLayer *layer = vfd_layer_new(&vfd_spectrum_kind);
    Settings *settings = layer->settings;
    settings->width = model->width;
    settings->height = VFD_CELL_HEIGHT;
    settings->shows_peaks = TRUE;
    if (model->kind != VFD_DISPLAY_DOTS)
        settings->bands = vfd_model_columns(model);
    return layer;
}

const VfdLayerKind vfd_spectrum_kind = {
    .name = "spectrum",
    .label = N_("Spectrum"),
    .traits = VFD_LAYER_SHOWS_SPECTRUM | VFD_LAYER_STRETCHES | VFD_LAYER_CELLS_ON_CHARACTERS |
              VFD_LAYER_CELLS_ON_SEGMENTS,
    .settings = settings_table,
    .settings_size = sizeof(Settings),
    .draw = draw,
    .invert = vfd_layer_toggle_inverse,
    .draw_cells = draw_cells,
    .handles = VFD_EDGES_ALL,
    .resize = vfd_layer_set_size,
    .menu_label = N_("_Spectrum"),
    .create = create,
    .warn = warn,
};
