/* The picture of a lit module. */

#include "glass/glass.h"
#include "glass/outline.h"
#include "support/layouts.h"

/* Diagonal stripes, all symbols but every third, and on a character module the alphabet. */
static VfdFrame make_sample(const VfdModel *model)
{
    VfdFrame frame = vfd_frame_blank(model);
    for (int y = 0; model->kind == VFD_DISPLAY_DOTS && y < model->height; y++) {
        for (int x = 0; x < model->width; x++)
            vfd_frame_set_dot(&frame, x, y, (x + y) % 8 < 3);
    }
    for (int i = 0; i < model->symbol_count; i++)
        vfd_frame_set_symbol(&frame, i, i % 3 == 1 ? VFD_LEVEL_OFF : VFD_LEVEL_FULL);
    for (int i = 0; i < vfd_model_cells(model); i++)
        frame.cells[i] = (VfdCell){.code = 'A' + i % 26, .marks = i % 4};
    return frame;
}

static const guint8 *get_pixel(cairo_surface_t *picture, int x, int y)
{
    return cairo_image_surface_get_data(picture) +
           (gsize)y * cairo_image_surface_get_stride(picture) + (gsize)x * 4;
}

/* The largest difference of one channel of one pixel, or 255 if the sizes differ. */
static int measure_difference(cairo_surface_t *a, cairo_surface_t *b)
{
    const int width = cairo_image_surface_get_width(a);
    const int height = cairo_image_surface_get_height(a);
    if (width != cairo_image_surface_get_width(b) || height != cairo_image_surface_get_height(b))
        return 255;
    int largest = 0;
    for (int i = 0; i < width * height; i++) {
        const guint8 *ours = get_pixel(a, i % width, i / width);
        const guint8 *theirs = get_pixel(b, i % width, i / width);
        for (int channel = 0; channel < 4; channel++)
            largest = MAX(largest, ABS(ours[channel] - theirs[channel]));
    }
    return largest;
}

/* The tolerance allows for cairo's versions, which smooth edges a little differently. A picture
 * that differs is left in the current folder, to be looked at. */
static void expect_reference(const VfdFrame *frame, const char *name)
{
    g_autofree char *file = g_strconcat(name, ".png", NULL);
    g_autoptr(VfdGlass) glass = vfd_glass_new(frame->model, 5);
    cairo_surface_t *drawn = vfd_glass_draw(glass, frame, NULL);
    cairo_surface_t *reference = cairo_image_surface_create_from_png(
        g_test_get_filename(G_TEST_DIST, "data", "glass", file, NULL));
    const int difference = measure_difference(drawn, reference);
    cairo_surface_destroy(reference);
    if (difference > 24) {
        cairo_surface_write_to_png(drawn, file);
        g_test_fail_printf("%s differs from its reference by %d of 255", file, difference);
    }
}

static void test_reference_pictures(void)
{
    for (int i = 0; i < vfd_model_count(); i++) {
        const VfdFrame frame = make_sample(vfd_model_at(i));
        expect_reference(&frame, frame.model->id);
    }
    VfdFrame dim = make_sample(vfd_model_default());
    dim.brightness = 1;
    expect_reference(&dim, "mdm166aa-half");
}

/* The MDM166AA's dots are 0.45 by 0.56 mm, on a pitch of 0.725 by 0.86 mm, and blue-green. */
static void test_dots_as_in_the_datasheet(void)
{
    VfdFrame frame = vfd_frame_blank(vfd_model_default());
    vfd_frame_set_dot(&frame, 40, 8, TRUE);
    g_autoptr(VfdGlass) glass = vfd_glass_new(frame.model, 29);
    cairo_surface_t *picture = vfd_glass_draw(glass, &frame, NULL);
    const VfdRect dot = vfd_glass_get_dot_area(glass, 40, 8);
    const VfdRect next = vfd_glass_get_dot_area(glass, 41, 9);
    g_assert_cmpfloat_with_epsilon((next.y - dot.y) / 29.0, 0.86 / 0.725, 0.02);

    VfdRect lit = {0};
    for (int y = dot.y - 10; y < next.y + next.height; y++) {
        for (int x = dot.x - 10; x < next.x + next.width; x++) {
            const guint32 pixel = *(const guint32 *)get_pixel(picture, x, y);
            const guint32 red = pixel >> 16 & 0xFF;
            const guint32 green = pixel >> 8 & 0xFF;
            if (green > 220 && red < green)
                lit = vfd_rect_union(lit, (VfdRect){x, y, 1, 1});
        }
    }
    g_assert_cmpfloat_with_epsilon(lit.width * 0.725 / 29, 0.45, 0.03);
    g_assert_cmpfloat_with_epsilon(lit.height * 0.725 / 29, 0.56, 0.03);
}

static void test_repainting_leaves_no_trace(void)
{
    const VfdModel *model = vfd_model_default();
    g_autoptr(GRand) random = g_rand_new_with_seed(25);
    g_autoptr(VfdGlass) reused = vfd_glass_new(model, 5);
    for (int i = 0; i < 12; i++) {
        VfdFrame frame = noisy_frame(random);
        frame.brightness = i / 4;
        g_autoptr(VfdGlass) fresh = vfd_glass_new(model, 5);
        cairo_surface_t *a = vfd_glass_draw(reused, &frame, NULL);
        cairo_surface_t *b = vfd_glass_draw(fresh, &frame, NULL);
        const int size = cairo_image_surface_get_stride(a) * cairo_image_surface_get_height(a);
        g_assert_cmpmem(cairo_image_surface_get_data(a), size, cairo_image_surface_get_data(b),
                        size);
    }
}

static void test_symbol_under_the_pointer(void)
{
    const VfdModel *model = vfd_model_default();
    g_assert_cmpint(vfd_model_symbol_at(model, 3.7, 11.5), ==,
                    0x04); /* the @, inside the envelope */
    g_assert_cmpint(vfd_model_symbol_at(model, 88, 0.2), ==, 0x18);
    g_assert_cmpint(vfd_model_symbol_at(model, 40, 6), ==, -1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/glass/reference-pictures", test_reference_pictures);
    g_test_add_func("/glass/dots-as-in-the-datasheet", test_dots_as_in_the_datasheet);
    g_test_add_func("/glass/repainting-leaves-no-trace", test_repainting_leaves_no_trace);
    g_test_add_func("/glass/symbol-under-the-pointer", test_symbol_under_the_pointer);
    return g_test_run();
}
