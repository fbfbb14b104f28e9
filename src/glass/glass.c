#include "glass/glass.h"

#include <math.h>

#include "compose/cells.h"
#include "glass/glow.h"
#include "glass/outline.h"
#include "glass/segments.h"

#define MARGIN 2.0 /* millimetres; more than the glow's reach */

/* Light to be added to the picture; made when first needed, for the present brightness. */
typedef struct {
    VfdRect area;
    VfdSymbol shape; /* a plain dot has no outline */
    cairo_surface_t *light[VFD_LEVEL_FULL + 1];
    VfdRect lit_part[VFD_LEVEL_FULL + 1]; /* of each light; the rest is too faint to add anything */
} Sprite;

struct VfdGlass {
    const VfdModel *model;
    VfdPoint pitch, cell_pitch;
    VfdRect first_dot;
    cairo_matrix_t matrix;
    cairo_surface_t *unlit;
    cairo_surface_t *picture;
    VfdFrame drawn;                /* its model is NULL before the first */
    Sprite dot;                    /* the first; the others are offset */
    Sprite segments[VFD_SEGMENTS]; /* likewise, of the first character */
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

/* A lamp is a dot (x, y), or segment y of character x. This moves something from the first dot or
 * character to that lamp's. */
static VfdRect at_lamp(const VfdGlass *self, VfdRect first, int x, int y)
{
    VfdPoint by = {x * self->pitch.x, y * self->pitch.y};
    if (self->model->kind == VFD_DISPLAY_SEGMENTS)
        by = (VfdPoint){x * self->cell_pitch.x, 0};
    else if (self->model->kind == VFD_DISPLAY_CHARACTERS)
        by = (VfdPoint){
            x / VFD_CELL_WIDTH * self->cell_pitch.x + x % VFD_CELL_WIDTH * self->pitch.x,
            y / VFD_CELL_HEIGHT * self->cell_pitch.y + y % VFD_CELL_HEIGHT * self->pitch.y};
    return (VfdRect){first.x + by.x, first.y + by.y, first.width, first.height};
}

static Sprite *get_lamp_sprite(VfdGlass *self, int y)
{
    return self->model->kind == VFD_DISPLAY_SEGMENTS ? &self->segments[y] : &self->dot;
}

static gboolean is_lit(const VfdFrame *lamps, int x, int y)
{
    return (lamps->columns[x] & 0x8000 >> y) != 0;
}

/* The frame with a bit of `columns` for each lamp. */
static VfdFrame to_lamps(const VfdFrame *frame)
{
    VfdFrame lamps = *frame;
    if (frame->model->kind != VFD_DISPLAY_SEGMENTS) {
        vfd_frame_draw_cells(&lamps);
        return lamps;
    }
    for (int x = 0; x < frame->model->width; x++)
        lamps.columns[x] = vfd_frame_uses_cell(frame, x) ? vfd_cell_segments(frame->cells[x]) : 0;
    return lamps;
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

static void paint_shape(const VfdGlass *self, cairo_t *cr, const Sprite *sprite, VfdRect area)
{
    cairo_save(cr);
    add_rectangle(cr, area);
    cairo_clip(cr);
    cairo_translate(cr, area.x - sprite->area.x, area.y - sprite->area.y);
    cairo_transform(cr, &self->matrix);
    vfd_symbol_paint(&sprite->shape, cr);
    cairo_restore(cr);
}

static void paint_unlit(const VfdGlass *self)
{
    cairo_t *cr = cairo_create(self->unlit);
    cairo_set_source_rgb(cr, 5 / 255.0, 8 / 255.0, 9 / 255.0); /* the window's style continues it */
    cairo_paint(cr);

    cairo_set_source_rgb(cr, 0.075, 0.108, 0.108);
    for (int y = 0; y < self->model->height; y++) {
        for (int x = 0; x < self->model->width; x++) {
            if (vfd_model_has_dot(self->model, x, y))
                add_rectangle(cr, at_lamp(self, self->first_dot, x, y));
        }
    }
    cairo_fill(cr);
    for (int i = 0; self->model->kind == VFD_DISPLAY_SEGMENTS &&
                    i < vfd_model_cells(self->model) * VFD_SEGMENTS;
         i++) {
        const Sprite *segment = &self->segments[i % VFD_SEGMENTS];
        paint_shape(self, cr, segment, at_lamp(self, segment->area, i / VFD_SEGMENTS, 0));
    }

    /* Unlit symbols are a little lighter than unlit dots, because people click on them. */
    for (int i = 0; i < self->model->symbol_count; i++) {
        const VfdSymbol *symbol = &self->model->symbols[i];
        if (symbol->phosphor == VFD_PHOSPHOR_RED)
            cairo_set_source_rgb(cr, 0.17, 0.105, 0.105);
        else
            cairo_set_source_rgb(cr, 0.10, 0.145, 0.145);
        paint_shape(self, cr, &self->symbols[i], self->symbols[i].area);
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
        self->symbols[i] = (Sprite){symbol_area(self, &model->symbols[i]), model->symbols[i]};
    for (int i = 0; model->kind == VFD_DISPLAY_SEGMENTS && i < VFD_SEGMENTS; i++) {
        const VfdSymbol shape = vfd_segment_shape(i);
        self->segments[i] = (Sprite){symbol_area(self, &shape), shape};
    }
    /* Rounded down, so that the last cell stays on the glass. */
    self->cell_pitch = (VfdPoint){(int)(glass->cell_pitch_x * scale_x + 0.01),
                                  (int)(glass->cell_pitch_y * scale_y)};
    const double slack = glass->cell_pitch_x * scale_x - self->cell_pitch.x;
    const int centring = (int)(slack * MAX(vfd_model_columns(model) - 1, 0) / 2);
    self->first_dot.x += centring;
    self->dot.area.x += centring;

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
        for (int i = 0; i < VFD_SEGMENTS; i++)
            g_clear_pointer(&self->segments[i].light[level], cairo_surface_destroy);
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

static void make_light(const VfdGlass *self, Sprite *sprite, VfdLevel level)
{

    cairo_surface_t *shape =
        cairo_image_surface_create(CAIRO_FORMAT_A8, sprite->area.width, sprite->area.height);
    cairo_t *cr = cairo_create(shape);
    cairo_translate(cr, -sprite->area.x, -sprite->area.y);
    if (sprite->shape.outline != NULL) {
        paint_shape(self, cr, sprite, sprite->area);
    } else {
        add_rectangle(cr, self->first_dot);
        cairo_fill(cr);
    }
    cairo_destroy(cr);

    /* The exponent is between the eye's and none, so that half is plainly dimmer on a monitor. */
    const double duty = vfd_model_brightness_percent(self->model, self->drawn.brightness) / 100.0 *
                        level / VFD_LEVEL_FULL;
    sprite->light[level] =
        vfd_glow_new(shape, sprite->shape.phosphor, pow(duty, 0.9), self->matrix.xx);
    sprite->lit_part[level] = vfd_glow_find_lit_part(sprite->light[level]);
    cairo_surface_destroy(shape);
}

static VfdRect find_damage(VfdGlass *self, const VfdFrame *frame)
{
    if (self->drawn.model == NULL || self->drawn.brightness != frame->brightness)
        return (VfdRect){0, 0, cairo_image_surface_get_width(self->picture),
                         cairo_image_surface_get_height(self->picture)};
    VfdRect damage = {0};
    for (int x = 0; x < self->model->width; x++) {
        for (int y = 0; y < VFD_MAX_HEIGHT && frame->columns[x] != self->drawn.columns[x]; y++) {
            if (is_lit(frame, x, y) != is_lit(&self->drawn, x, y))
                damage =
                    vfd_rect_union(damage, at_lamp(self, get_lamp_sprite(self, y)->area, x, y));
        }
    }
    for (int i = 0; i < self->model->symbol_count; i++) {
        if (frame->symbols[i] != self->drawn.symbols[i])
            damage = vfd_rect_union(damage, self->symbols[i].area);
    }
    return damage;
}

static void add_sprite(const VfdGlass *self, cairo_t *cr, Sprite *sprite, VfdLevel level,
                       VfdRect area, VfdRect damage)
{
    if (sprite->light[level] == NULL)
        make_light(self, sprite, level);
    const VfdRect lit = sprite->lit_part[level];
    const VfdRect part = vfd_rect_intersect(
        (VfdRect){area.x + lit.x, area.y + lit.y, lit.width, lit.height}, damage);
    if (vfd_rect_is_empty(part))
        return;
    cairo_set_source_surface(cr, sprite->light[level], area.x, area.y);
    add_rectangle(cr, part);
    cairo_fill(cr);
}

static void add_light(VfdGlass *self, cairo_t *cr, VfdRect damage)
{
    const VfdFrame *frame = &self->drawn;
    cairo_set_operator(cr, CAIRO_OPERATOR_ADD);
    for (int x = 0; x < self->model->width; x++) {
        for (int y = 0; y < VFD_MAX_HEIGHT; y++) {
            Sprite *sprite = get_lamp_sprite(self, y);
            if (is_lit(frame, x, y))
                add_sprite(self, cr, sprite, VFD_LEVEL_FULL, at_lamp(self, sprite->area, x, y),
                           damage);
        }
    }
    for (int i = 0; i < self->model->symbol_count; i++) {
        if (frame->symbols[i] != VFD_LEVEL_OFF)
            add_sprite(self, cr, &self->symbols[i], frame->symbols[i], self->symbols[i].area,
                       damage);
    }
}

cairo_surface_t *vfd_glass_draw(VfdGlass *self, const VfdFrame *frame, VfdRect *repainted)
{
    g_assert(frame->model == self->model);
    const VfdFrame lamps = to_lamps(frame);
    const VfdRect damage = find_damage(self, &lamps);
    if (frame->brightness != self->drawn.brightness)
        forget_light(self);
    self->drawn = lamps;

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

VfdRect vfd_glass_get_dot_area(const VfdGlass *self, int x, int y)
{
    if (self->model->kind != VFD_DISPLAY_SEGMENTS)
        return vfd_model_has_dot(self->model, x, y) ? at_lamp(self, self->first_dot, x, y)
                                                    : (VfdRect){0};
    return x % VFD_CELL_WIDTH == 0 && y == 0 ? at_lamp(self, self->first_dot, x / VFD_CELL_WIDTH, 0)
                                             : (VfdRect){0};
}
