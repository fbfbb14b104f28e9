/* What a frame costs, in reports and in time, for four kinds of motion. */

#include "compose/compose.h"
#include "display/display-state.h"
#include "layers/drawing.h"
#include "layers/text.h"
#include "support/figures.h"
#include "support/optimum.h"

enum {
    FRAMES = 300,
    LCDPROC_REPORTS = 5,
};

static VfdLayer *new_text(const char *content, const char *font)
{
    return vfd_layer_new_text(&(VfdText){content, font});
}

static VfdLayer *marquee(int index)
{
    VfdLayer *layer =
        new_text("Now playing: Kind of Blue, by Miles Davis (1959), side one of two", "5x7");
    layer->at.x = -index;
    return layer;
}

static VfdLayer *ticking_clock(int index)
{
    g_autofree char *time = g_strdup_printf("12:%02d:%02d", index / 60, index % 60);
    return new_text(time, "tall");
}

static VfdLayer *pencil(int index)
{
    VfdBitmap *dots = vfd_bitmap_new(96, 16);
    for (int i = 0; i < index; i++)
        vfd_bitmap_set(dots, i % 96, (i / 96 * 4 + i % 96 / 8) % 16, TRUE);
    return vfd_layer_new_drawing(dots);
}

static VfdLayer *noise(int index)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(index);
    VfdBitmap *dots = vfd_bitmap_new(96, 16);
    for (int i = 0; i < 96 * 16; i++)
        vfd_bitmap_set(dots, i % 96, i / 96, g_rand_boolean(random));
    return vfd_layer_new_drawing(dots);
}

/* An address and one long write, from the first changed column to the last, in full reports. */
static int one_span(const VfdFrame *old, const VfdFrame *new)
{
    int first = 0;
    int end = new->model->width;
    while (first < end && old->columns[first] == new->columns[first])
        first++;
    while (first < end && old->columns[end - 1] == new->columns[end - 1])
        end--;
    return first == end ? 0 : (6 + 2 * (end - first) + VFD_REPORT_PAYLOAD - 1) / VFD_REPORT_PAYLOAD;
}

static void measure(const char *name, VfdLayer *(*make)(int index))
{
    const VfdModel *model = vfd_model_default();
    const VfdInstant now = {0};
    VfdFrame old = vfd_frame_blank(model);
    VfdDisplayState module = vfd_display_state_new_for_frame(&old, now);
    g_autoptr(GArray) times = samples_new();
    int ours = 0;
    int best = 0;
    int span = 0;
    for (int i = 1; i <= FRAMES; i++) {
        g_autoptr(VfdLayout) layout = vfd_layout_new_single(model, make(i));
        const gint64 start = g_get_monotonic_time();
        const VfdFrame frame = vfd_compose(vfd_layout_screen(layout, 0), model, NULL);
        g_autoptr(GArray) reports = vfd_display_state_plan(&module, &frame, NULL, now);
        samples_add(times, 1000 * milliseconds_since(start));

        vfd_display_state_decode_all(&module, reports, now);
        ours += (int)reports->len;
        best += optimum(&old, &frame);
        span += one_span(&old, &frame);
        old = frame;
    }
    g_print("%s, %d frames: we send %d reports, the optimum is %d, five a frame %d, one span %d\n",
            name, FRAMES, ours, best, FRAMES * LCDPROC_REPORTS, span);
    figure("  Reports beside the optimum", (double)ours / best, "x", 1);
    figure("  Compose plus plan, median", percentile(times, 50), "us", 100);
}

int main(void)
{
    measure("Marquee", marquee);
    measure("Ticking clock", ticking_clock);
    measure("Pencil stroke", pencil);
    measure("Noise", noise);
    return verdict();
}
