#include "glass/outline.h"

static const char *read_numbers(const char *at, double *numbers, int count)
{
    for (int i = 0; i < count; i++) {
        char *end = NULL;
        numbers[i] = g_ascii_strtod(at, &end);
        g_assert(end != at);
        at = end;
    }
    return at;
}

static const char *trace_command(cairo_t *cr, char command, const char *at)
{
    double n[6];
    switch (command) {
    case 'M':
        at = read_numbers(at, n, 2);
        cairo_move_to(cr, n[0], n[1]);
        break;
    case 'L':
        at = read_numbers(at, n, 2);
        cairo_line_to(cr, n[0], n[1]);
        break;
    case 'C':
        at = read_numbers(at, n, 6);
        cairo_curve_to(cr, n[0], n[1], n[2], n[3], n[4], n[5]);
        break;
    case 'R':
        at = read_numbers(at, n, 4);
        cairo_rectangle(cr, n[0], n[1], n[2], n[3]);
        break;
    case 'A':
        at = read_numbers(at, n, 5);
        cairo_new_sub_path(cr);
        cairo_arc(cr, n[0], n[1], n[2], n[3] * G_PI / 180, n[4] * G_PI / 180);
        break;
    case 'Z':
        cairo_close_path(cr);
        break;
    default:
        g_assert(command == ' ');
    }
    return at;
}

static void trace(cairo_t *cr, const VfdSymbol *symbol, const char *path)
{
    cairo_new_path(cr);
    cairo_save(cr);
    cairo_translate(cr, symbol->x, symbol->y);
    for (const char *at = path; at != NULL && *at != '\0';)
        at = trace_command(cr, *at, at + 1);
    cairo_restore(cr);
    cairo_set_line_width(cr, symbol->outline->stroke_width);
    cairo_set_miter_limit(cr, 2);
}

void vfd_symbol_paint(const VfdSymbol *symbol, cairo_t *cr)
{
    /* The fill and the stroke are painted as one shape, so that a translucent source does not show
     * their overlap. */
    cairo_push_group_with_content(cr, CAIRO_CONTENT_ALPHA);
    cairo_set_source_rgb(cr, 0, 0, 0);
    trace(cr, symbol, symbol->outline->fill);
    cairo_fill(cr);
    trace(cr, symbol, symbol->outline->stroke);
    cairo_stroke(cr);
    cairo_pattern_t *shape = cairo_pop_group(cr);
    cairo_mask(cr, shape);
    cairo_pattern_destroy(shape);
}

static cairo_t *new_measuring_context(void)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    cairo_scale(cr, 20, 20); /* cairo works in whole 256ths of a pixel */
    return cr;
}

VfdBox vfd_symbol_box(const VfdSymbol *symbol)
{
    cairo_t *cr = new_measuring_context();
    double fill[4];
    double stroke[4];
    trace(cr, symbol, symbol->outline->fill);
    cairo_fill_extents(cr, &fill[0], &fill[1], &fill[2], &fill[3]);
    trace(cr, symbol, symbol->outline->stroke);
    cairo_stroke_extents(cr, &stroke[0], &stroke[1], &stroke[2], &stroke[3]);
    cairo_destroy(cr);

    const double *a = symbol->outline->fill != NULL ? fill : stroke;
    const double *b = symbol->outline->stroke != NULL ? stroke : fill;
    const double x = MIN(a[0], b[0]);
    const double y = MIN(a[1], b[1]);
    return (VfdBox){x, y, MAX(a[2], b[2]) - x, MAX(a[3], b[3]) - y};
}

static gboolean is_within(cairo_t *cr, const VfdSymbol *symbol, double x, double y, double reach)
{
    trace(cr, symbol, symbol->outline->fill);
    cairo_set_line_width(cr, 2 * reach);
    if (cairo_in_fill(cr, x, y) || cairo_in_stroke(cr, x, y))
        return TRUE;
    trace(cr, symbol, symbol->outline->stroke);
    cairo_set_line_width(cr, symbol->outline->stroke_width + 2 * reach);
    return cairo_in_stroke(cr, x, y);
}

int vfd_model_symbol_at(const VfdModel *model, double x, double y)
{
    /* Symbols nest and are thin, so the search widens until it meets one. */
    static const double reaches[] = {0.02, 0.25, 0.55, 1.1};
    const double dots_x = x - model->glass.dots_x;
    if (dots_x >= 0 && dots_x <= model->width * model->glass.pitch_x)
        return -1;

    cairo_t *cr = new_measuring_context();
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    int found = -1;
    for (gsize r = 0; r < G_N_ELEMENTS(reaches) && found < 0; r++) {
        for (int i = 0; i < model->symbol_count && found < 0; i++) {
            if (is_within(cr, &model->symbols[i], x, y, reaches[r]))
                found = i;
        }
    }
    cairo_destroy(cr);
    return found;
}
