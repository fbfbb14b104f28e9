#include "layers/spectrum.h"

#include "compose/sample-usage.h"
#include "font/text-to-cells.h"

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

static Columns find_columns(const VfdGauge *gauge, const VfdModel *model)
{
    if (model == NULL || model->kind == VFD_DISPLAY_DOTS)
        return divide(gauge->width, gauge->bands.count, gauge->bands.gap);
    return divide(MAX(to_cells(gauge->width), 1), gauge->bands.count, to_cells(gauge->bands.gap));
}

int vfd_spectrum_count_bands(const VfdLayer *layer, const VfdModel *model)
{
    return find_columns(&layer->gauge, model).count;
}

const char *vfd_spectrum_get_absence(const VfdComposeContext *context)
{
    const VfdValue *level =
        context->values != NULL ? vfd_values_get(context->values, "level-left") : NULL;
    return level != NULL ? level->absence : NULL;
}

static VfdSpectrum get_spectrum(const VfdLayer *layer, VfdComposeContext *context)
{
    context->needs_sound = TRUE;
    vfd_warnings_add(context->warnings, g_strdup(vfd_spectrum_get_absence(context)));
    if (vfd_layer_shows_sample(layer, context))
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

static Heights measure_band(const VfdLayer *layer, const VfdSpectrum *spectrum, int band, int count,
                            int steps)
{
    return (Heights){
        find_height(spectrum->levels, band, count, steps),
        layer->gauge.bands.shows_peaks ? find_height(spectrum->peaks, band, count, steps) : 0};
}

VfdBitmap *vfd_spectrum_render(const VfdLayer *layer, VfdComposeContext *context)
{
    const VfdSpectrum spectrum = get_spectrum(layer, context);
    const Columns columns = find_columns(&layer->gauge, NULL);
    VfdBitmap *dots = vfd_bitmap_new(layer->gauge.width, layer->gauge.height);
    for (int band = 0; band < columns.count; band++) {
        const Heights heights = measure_band(layer, &spectrum, band, columns.count, dots->height);
        const int x = columns.left + band * (columns.width + columns.gap);
        vfd_bitmap_blend_rect(
            dots, (VfdRect){x, dots->height - heights.level, columns.width, heights.level},
            VFD_BLEND_LIGHT);
        vfd_bitmap_blend_rect(
            dots, (VfdRect){x, dots->height - heights.peak, columns.width, heights.peak > 0},
            VFD_BLEND_LIGHT);
    }
    return dots;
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

void vfd_spectrum_fill_cells(const VfdLayer *layer, VfdComposeContext *context, VfdCell *cells,
                             int columns, int rows)
{
    const VfdSpectrum spectrum = get_spectrum(layer, context);
    const Columns bands = find_columns(&layer->gauge, context->model);
    const gboolean has_glyphs = context->model->kind == VFD_DISPLAY_CHARACTERS;
    const int steps = has_glyphs ? VFD_GLYPH_HEIGHT : (int)strlen(segment_bars) - 1;
    for (int band = 0; band < bands.count; band++) {
        const Heights heights = measure_band(layer, &spectrum, band, bands.count, rows * steps);
        const int left = bands.left + band * (bands.width + bands.gap);
        for (int row = 0; row < rows; row++) {
            const int below = (rows - 1 - row) * steps;
            const Heights in_cell = {CLAMP(heights.level - below, 0, steps), heights.peak - below};
            const VfdCell cell = has_glyphs ? make_glyph_cell(in_cell)
                                            : (VfdCell){.code = segment_bars[in_cell.level]};
            for (int x = left; x < MIN(left + bands.width, columns); x++)
                cells[row * columns + x] = cell;
        }
    }
}
