#include "edit/glyph-surface.h"

#include "compose/compose.h"
#include "edit/font-binding.h"
#include "layers/drawing.h"

enum {
    BLOCK = 8,  /* the surface grows by this many dots */
    MARGIN = 2, /* dots at least, on either side of a glyph */
};

struct _VfdGlyphSurface {
    VfdSurface parent_instance;
    VfdGlyphPlace place;
    VfdRect area; /* what the surface shows, counted from the pen */
};

G_DEFINE_FINAL_TYPE(VfdGlyphSurface, vfd_glyph_surface, VFD_TYPE_SURFACE)

VfdGlyphPlace vfd_glyph_surface_get_place(const VfdGlyphSurface *self)
{
    return self->place;
}

const VfdLayoutFont *vfd_glyph_surface_get_font(const VfdGlyphSurface *self,
                                                const VfdLayout *layout)
{
    return self->place.font != VFD_USER_GLYPHS ? layout->fonts->pdata[self->place.font] : NULL;
}

VfdGlyphMetrics vfd_glyph_surface_get_metrics(const VfdGlyphSurface *self, const VfdLayout *layout)
{
    const VfdLayoutFont *font = vfd_glyph_surface_get_font(self, layout);
    const VfdPoint pen = {-self->area.x, -self->area.y};
    if (font == NULL)
        return (VfdGlyphMetrics){pen, VFD_GLYPH_WIDTH, VFD_GLYPH_HEIGHT, 0};
    return (VfdGlyphMetrics){pen, vfd_layout_font_get_glyph(font, self->place.character)->advance,
                             font->ascent, font->descent};
}

/* Returns the glyph's dots, counted from the pen. */
static VfdPatch get_dots(const VfdGlyphSurface *self, const VfdLayout *layout)
{
    const VfdLayoutFont *font = vfd_glyph_surface_get_font(self, layout);
    if (font == NULL)
        return (VfdPatch){{0, -VFD_GLYPH_HEIGHT},
                          vfd_glyph_to_bitmap(layout->glyphs.dots[self->place.character])};
    const VfdPatch *patch = &vfd_layout_font_get_glyph(font, self->place.character)->patch;
    return (VfdPatch){patch->at, vfd_bitmap_ref(patch->dots)};
}

/* The glyph's cell and its dots, in whole blocks, as far as a canvas can show them. */
static VfdRect find_area(const VfdGlyphSurface *self, const VfdLayout *layout)
{
    const VfdGlyphMetrics metrics = vfd_glyph_surface_get_metrics(self, layout);
    if (self->place.font == VFD_USER_GLYPHS)
        return (VfdRect){-1, -VFD_GLYPH_HEIGHT, BLOCK, BLOCK};
    g_auto(VfdPatch) dots = get_dots(self, layout);
    const VfdRect cell = {0, -metrics.ascent, MAX(metrics.advance, 1),
                          MAX(metrics.ascent + metrics.descent, 1)};
    const VfdRect ink = vfd_patch_ink(&dots);
    VfdRect all = vfd_rect_union(cell, ink);
    if (all.height > VFD_MAX_HEIGHT && !vfd_rect_is_empty(ink))
        all = (VfdRect){all.x, ink.y, all.width, MIN(ink.height, VFD_MAX_HEIGHT)};
    const int width =
        CLAMP((all.width + 2 * MARGIN + BLOCK - 1) / BLOCK, 2, VFD_MAX_WIDTH / BLOCK) * BLOCK;
    const int height = cell.height <= BLOCK && all.height <= BLOCK ? BLOCK : VFD_MAX_HEIGHT;
    return (VfdRect){all.x - MARGIN, all.y - (height - all.height + 1) / 2, width, height};
}

static VfdScreen *load(VfdSurface *surface, const VfdLayout *layout, VfdSelectionState *selection)
{
    const VfdGlyphSurface *self = VFD_GLYPH_SURFACE(surface);
    const VfdRect area = self->area;
    g_auto(VfdPatch) dots = get_dots(self, layout);
    VfdLayer *drawing = vfd_layer_new_drawing(vfd_bitmap_new(area.width, area.height));
    vfd_layer_stamp(drawing, &(VfdPatch){{dots.at.x - area.x, dots.at.y - area.y}, dots.dots},
                    VFD_BLEND_LIGHT);
    VfdScreen *screen = vfd_screen_new();
    g_ptr_array_add(screen->layers, drawing);
    selection->layer = 0;
    selection->layers = vfd_index_set_of(vfd_index_set_count(&selection->layers) > 0 ? 0 : -1);
    return screen;
}

/* Merges the screen's layers within `kept`. That area and the result both count from the pen. */
static VfdPatch flatten(const VfdGlyphSurface *self, const VfdScreen *screen, VfdRect kept,
                        VfdComposeContext context)
{
    VfdComposeContext real = vfd_compose_context_without_samples(context);
    const VfdRect on_surface = {kept.x - self->area.x, kept.y - self->area.y, kept.width,
                                kept.height};
    return (VfdPatch){{kept.x, kept.y}, vfd_compose_area(screen, on_surface, &real)};
}

static void store(VfdSurface *surface, VfdLayout *layout, VfdScreen **screen,
                  VfdSelectionState *selection, VfdComposeContext context)
{
    const VfdGlyphSurface *self = VFD_GLYPH_SURFACE(surface);
    const VfdLayoutFont *font = vfd_glyph_surface_get_font(self, layout);
    if (font == NULL) {
        g_auto(VfdPatch) dots =
            flatten(self, *screen,
                    (VfdRect){0, -VFD_GLYPH_HEIGHT, VFD_GLYPH_WIDTH, VFD_GLYPH_HEIGHT}, context);
        layout->glyphs.dots[self->place.character] = vfd_bitmap_to_glyph(dots.dots);
        return;
    }
    /* Dots that are moved off the surface stay, as far as a glyph can reach. */
    const int side = VFD_MAX_GLYPH_SIZE;
    const VfdRect reach = {CLAMP(self->area.x - side / 4, -2 * side, side),
                           CLAMP(self->area.y - side / 4, -2 * side, side), side, side};
    g_auto(VfdPatch) dots = flatten(self, *screen, reach, context);
    VfdLayoutFont *changed = vfd_layout_font_copy(font, font->name);
    vfd_layout_font_set_glyph(
        changed, self->place.character,
        &(VfdGlyph){dots, vfd_glyph_surface_get_metrics(self, layout).advance});
    vfd_layout_replace_font(layout, self->place.font, changed);
}

/* The dots have the default model's shape. Each size has a model that lasts, since the canvas and
 * frames remember the pointer. */
static const VfdModel *get_model(VfdSurface *surface, const VfdModel *shown_on)
{
    static VfdModel models[VFD_MAX_HEIGHT / BLOCK][VFD_MAX_WIDTH / BLOCK];
    const VfdRect area = VFD_GLYPH_SURFACE(surface)->area;
    VfdModel *model = &models[area.height / BLOCK - 1][area.width / BLOCK - 1];
    *model = *vfd_model_default();
    model->width = area.width;
    model->height = area.height;
    return model;
}

static void vfd_glyph_surface_class_init(VfdGlyphSurfaceClass *klass)
{
    VFD_SURFACE_CLASS(klass)->load = load;
    VFD_SURFACE_CLASS(klass)->store = store;
    VFD_SURFACE_CLASS(klass)->get_model = get_model;
}

static void vfd_glyph_surface_init(VfdGlyphSurface *self)
{
}

VfdSurface *vfd_glyph_surface_new(const VfdLayout *layout, VfdGlyphPlace place)
{
    VfdGlyphSurface *self = g_object_new(VFD_TYPE_GLYPH_SURFACE, NULL);
    self->place = place;
    self->area = find_area(self, layout);
    return VFD_SURFACE(self);
}
