#include "render/glass.h"

#include <math.h>

#include "render/glow.h"
#include "render/outline.h"

#define MARGIN 2.0 /* millimetres; more than the glow's reach */

/* Light to be added to the picture; made when first needed, for the present brightness. */
typedef struct {
    VfdRect area;
    cairo_surface_t *light[VFD_LEVEL_FULL + 1];
} Sprite;

struct VfdGlass {
    const VfdModel *model;
    VfdPoint pitch;
    VfdRect first_dot;
    cairo_matrix_t matrix;
    cairo_surface_t *unlit;
    cairo_surface_t *picture;
    VfdFrame drawn; /* its model is NULL before the first */
    Sprite dot;     /* the first; the others are offset */
    Sprite symbols[VFD_MAX_SYMBOLS];
};

static int whole(double pixels)
{
    return MAX((int)lround(pixels), 1);
}

static int row_pitch(const VfdModel *model, int pitch)
{
    return whole(pitch * model->glass.pitch_y / model->glass.pitch_x);
}

int vfd_glass_height_for_pitch(const VfdModel *model, int pitch)
{
    return whole((model->glass.height + 2 * MARGIN) * row_pitch(model, pitch) /
                 model->glass.pitch_y);
}

int vfd_glass_width_for_pitch(const VfdModel *model, int pitch)
{
    return whole((model->glass.width + 2 * MARGIN) * pitch / model->glass.pitch_x);
}

int vfd_glass_pitch_for_size(const VfdModel *model, int width, int height)
{
    int pitch = 1;
    while (vfd_glass_width_for_pitch(model, pitch + 1) <= width &&
           vfd_glass_height_for_pitch(model, pitch + 1) <= height)
        pitch++;
    return pitch;
}

static VfdRect at_dot(const VfdGlass *self, VfdRect first, int x, int y)
{
    return (VfdRect){first.x + x * self->pitch.x, first.y + y * self->pitch.y, first.width,
                     first.height};
}

static void add_rectangle(cairo_t *cr, VfdRect rect)
{
    cairo_rectangle(cr, rect.x, rect.y, rect.width, rect.height);
}

static VfdRect with_glow(const VfdGlass *self, VfdRect rect)
{
    const int reach = (int)ceil(VFD_GLOW_REACH * self->matrix.xx);
    return (VfdRect){rect.x - reach, rect.y - reach, rect.width + 2 * reach,
                     rect.height + 2 * reach};
}

static VfdRect symbol_area(const VfdGlass *self, const VfdSymbol *symbol)
{
    VfdBox box = vfd_symbol_box(symbol);
    cairo_matrix_transform_point(&self->matrix, &box.x, &box.y);
    cairo_matrix_transform_distance(&self->matrix, &box.width, &box.height);
    return with_glow(self,
                     (VfdRect){(int)box.x, (int)box.y, (int)box.width + 2, (int)box.height + 2});
}

static void paint_symbol(const VfdGlass *self, cairo_t *cr, const VfdSymbol *symbol)
{
    cairo_save(cr);
    add_rectangle(cr, self->symbols[symbol - self->model->symbols].area);
    cairo_clip(cr);
    cairo_transform(cr, &self->matrix);
    vfd_symbol_paint(symbol, cr);
    cairo_restore(cr);
}

static void paint_unlit(const VfdGlass *self)
{
    cairo_t *cr = cairo_create(self->unlit);
    cairo_set_source_rgb(cr, 5 / 255.0, 8 / 255.0, 9 / 255.0); /* the window's style continues it */
    cairo_paint(cr);

    cairo_set_source_rgb(cr, 0.075, 0.108, 0.108);
    for (int y = 0; y < self->model->height; y++) {
        for (int x = 0; x < self->model->width; x++)
            add_rectangle(cr, at_dot(self, self->first_dot, x, y));
    }
    cairo_fill(cr);

    /* A little lighter than the dots, because people click on them. */
    for (int i = 0; i < self->model->symbol_count; i++) {
        const VfdSymbol *symbol = &self->model->symbols[i];
        if (symbol->phosphor == VFD_PHOSPHOR_RED)
            cairo_set_source_rgb(cr, 0.17, 0.105, 0.105);
        else
            cairo_set_source_rgb(cr, 0.10, 0.145, 0.145);
        paint_symbol(self, cr, symbol);
    }
    cairo_destroy(cr);
}

VfdGlass *vfd_glass_new(const VfdModel *model, int pitch)
{
    const VfdGlassGeometry *glass = &model->glass;
    VfdGlass *self = g_new0(VfdGlass, 1);
    self->model = model;
    self->pitch = (VfdPoint){pitch, row_pitch(model, pitch)};

    const double scale_x = self->pitch.x / glass->pitch_x;
    const double scale_y = self->pitch.y / glass->pitch_y;
    self->first_dot =
        (VfdRect){whole((MARGIN + glass->dots_x) * scale_x), whole(MARGIN * scale_y),
                  whole(glass->dot_width * scale_x), whole(glass->dot_height * scale_y)};
    cairo_matrix_init(&self->matrix, scale_x, 0, 0, scale_y,
                      self->first_dot.x - glass->dots_x * scale_x, self->first_dot.y);
    self->dot.area = with_glow(self, self->first_dot);
    for (int i = 0; i < model->symbol_count; i++)
        self->symbols[i].area = symbol_area(self, &model->symbols[i]);

    const int width = vfd_glass_width_for_pitch(model, pitch);
    const int height = vfd_glass_height_for_pitch(model, pitch);
    self->unlit = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    self->picture = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    paint_unlit(self);
    return self;
}

static void forget_light(VfdGlass *self)
{
    for (int level = 0; level <= VFD_LEVEL_FULL; level++) {
        g_clear_pointer(&self->dot.light[level], cairo_surface_destroy);
        for (int i = 0; i < self->model->symbol_count; i++)
            g_clear_pointer(&self->symbols[i].light[level], cairo_surface_destroy);
    }
}

void vfd_glass_free(VfdGlass *self)
{
    forget_light(self);
    cairo_surface_destroy(self->unlit);
    cairo_surface_destroy(self->picture);
    g_free(self);
}

/* `symbol` is NULL for a dot. */
static cairo_surface_t *get_light(VfdGlass *self, const VfdSymbol *symbol, VfdLevel level)
{
    Sprite *sprite = symbol != NULL ? &self->symbols[symbol - self->model->symbols] : &self->dot;
    if (sprite->light[level] != NULL)
        return sprite->light[level];

    cairo_surface_t *shape =
        cairo_image_surface_create(CAIRO_FORMAT_A8, sprite->area.width, sprite->area.height);
    cairo_t *cr = cairo_create(shape);
    cairo_translate(cr, -sprite->area.x, -sprite->area.y);
    if (symbol != NULL) {
        paint_symbol(self, cr, symbol);
    } else {
        add_rectangle(cr, self->first_dot);
        cairo_fill(cr);
    }
    cairo_destroy(cr);

    /* The exponent is between the eye's and none, so that half is plainly dimmer on a monitor. */
    const double duty = vfd_model_brightness_percent(self->model, self->drawn.brightness) / 100.0 *
                        level / VFD_LEVEL_FULL;
    sprite->light[level] =
        vfd_glow_new(shape, symbol != NULL ? symbol->phosphor : VFD_PHOSPHOR_GREEN, pow(duty, 0.9),
                     self->matrix.xx);
    cairo_surface_destroy(shape);
    return sprite->light[level];
}

static VfdRect find_damage(const VfdGlass *self, const VfdFrame *frame)
{
    if (self->drawn.model == NULL || self->drawn.brightness != frame->brightness)
        return (VfdRect){0, 0, cairo_image_surface_get_width(self->picture),
                         cairo_image_surface_get_height(self->picture)};
    VfdRect damage = {0};
    for (int x = 0; x < self->model->width; x++) {
        for (int y = 0; y < self->model->height && frame->columns[x] != self->drawn.columns[x];
             y++) {
            if (vfd_frame_get_dot(frame, x, y) != vfd_frame_get_dot(&self->drawn, x, y))
                damage = vfd_rect_union(damage, at_dot(self, self->dot.area, x, y));
        }
    }
    for (int i = 0; i < self->model->symbol_count; i++) {
        if (frame->symbols[i] != self->drawn.symbols[i])
            damage = vfd_rect_union(damage, self->symbols[i].area);
    }
    return damage;
}

static void paint_within(cairo_t *cr, cairo_surface_t *source, VfdRect area, VfdRect damage)
{
    const VfdRect part = vfd_rect_intersect(area, damage);
    if (vfd_rect_is_empty(part))
        return;
    cairo_set_source_surface(cr, source, area.x, area.y);
    add_rectangle(cr, part);
    cairo_fill(cr);
}

static void add_light(VfdGlass *self, cairo_t *cr, VfdRect damage)
{
    const VfdFrame *frame = &self->drawn;
    cairo_set_operator(cr, CAIRO_OPERATOR_ADD);
    for (int x = 0; x < self->model->width; x++) {
        for (int y = 0; y < self->model->height; y++) {
            if (vfd_frame_get_dot(frame, x, y))
                paint_within(cr, get_light(self, NULL, VFD_LEVEL_FULL),
                             at_dot(self, self->dot.area, x, y), damage);
        }
    }
    for (int i = 0; i < self->model->symbol_count; i++) {
        if (frame->symbols[i] != VFD_LEVEL_OFF)
            paint_within(cr, get_light(self, &self->model->symbols[i], frame->symbols[i]),
                         self->symbols[i].area, damage);
    }
}

cairo_surface_t *vfd_glass_draw(VfdGlass *self, const VfdFrame *frame, VfdRect *repainted)
{
    g_assert(frame->model == self->model);
    const VfdRect damage = find_damage(self, frame);
    if (frame->brightness != self->drawn.brightness)
        forget_light(self);
    self->drawn = *frame;

    cairo_t *cr = cairo_create(self->picture);
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    cairo_set_source_surface(cr, self->unlit, 0, 0);
    add_rectangle(cr, damage);
    cairo_fill(cr);
    if (frame->brightness > 0)
        add_light(self, cr, damage);
    cairo_destroy(cr);
    cairo_surface_flush(self->picture);
    if (repainted != NULL)
        *repainted = damage;
    return self->picture;
}

cairo_matrix_t vfd_glass_get_matrix(const VfdGlass *self)
{
    return self->matrix;
}
