#include "layers/layer.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "layers/animation.h"
#include "fields/template.h"

const char *const vfd_layer_kind_names[] = {"pixels", "text",     "picture", "bar",
                                            "graph",  "spectrum", NULL};
const char *const vfd_blend_names[] = {"light", "erase", "invert", NULL};
const char *const vfd_align_names[] = {"left", "center", "right", NULL};
const char *const vfd_scroll_names[] = {"off", "loop", "bounce", NULL};

static VfdText copy_text(const VfdText *text)
{
    VfdText copy = *text;
    copy.content = g_strdup(text->content);
    copy.font = g_strdup(text->font);
    if (text->layout_font != NULL)
        vfd_layout_font_ref(text->layout_font);
    return copy;
}

static void clear_text(VfdText *text)
{
    g_free((char *)text->content);
    g_free((char *)text->font);
    if (text->layout_font != NULL)
        vfd_layout_font_unref((VfdLayoutFont *)text->layout_font);
    *text = (VfdText){0};
}

static void clear_grey(VfdLayer *self)
{
    if (self->grey != NULL)
        g_rc_box_release((gpointer)self->grey);
    self->grey = NULL;
}

VfdLayer *vfd_layer_new_dots(VfdLayerKind kind, VfdBitmap *dots)
{
    VfdLayer *self = g_new0(VfdLayer, 1);
    g_ref_count_init(&self->references);
    self->kind = kind;
    self->name = g_strdup("");
    self->dots = dots;
    self->picture.threshold = VFD_DEFAULT_THRESHOLD;
    return self;
}

VfdLayer *vfd_layer_new_text(const VfdText *text)
{
    VfdLayer *self = vfd_layer_new_dots(VFD_LAYER_TEXT, NULL);
    self->text = copy_text(text);
    self->box = (VfdTextBox){.speed = VFD_DEFAULT_SPEED, .pause = VFD_DEFAULT_PAUSE};
    return self;
}

VfdLayer *vfd_layer_new_gauge(VfdLayerKind kind, const VfdGauge *gauge)
{
    VfdLayer *self = vfd_layer_new_dots(kind, NULL);
    self->gauge = *gauge;
    return self;
}

VfdLayer *vfd_layer_copy(const VfdLayer *self)
{
    VfdLayer *copy = g_memdup2(self, sizeof *self);
    g_ref_count_init(&copy->references);
    copy->name = g_strdup(self->name);
    copy->dots = self->dots != NULL ? vfd_bitmap_ref(self->dots) : NULL;
    copy->text = copy_text(&self->text);
    copy->grey = self->grey != NULL ? g_rc_box_acquire((gpointer)self->grey) : NULL;
    copy->frames = vfd_layer_copy_frames(self);
    return copy;
}

VfdLayer *vfd_layer_ref(VfdLayer *self)
{
    g_ref_count_inc(&self->references);
    return self;
}

void vfd_layer_unref(VfdLayer *self)
{
    if (!g_ref_count_dec(&self->references))
        return;
    g_free(self->name);
    g_clear_pointer(&self->dots, vfd_bitmap_unref);
    clear_grey(self);
    vfd_layer_drop_frames(self);
    clear_text(&self->text);
    g_free(self);
}

gboolean vfd_text_equal(const VfdText *a, const VfdText *b)
{
    return g_strcmp0(a->content, b->content) == 0 && g_strcmp0(a->font, b->font) == 0 &&
           a->align == b->align && a->letter_spacing == b->letter_spacing &&
           a->line_spacing == b->line_spacing && a->inverse == b->inverse;
}

static gboolean box_equal(VfdTextBox a, VfdTextBox b)
{
    return a.width == b.width && a.scroll == b.scroll && a.speed == b.speed && a.pause == b.pause &&
           a.attaches_marks == b.attaches_marks;
}

static gboolean gauge_equal(const VfdGauge *a, const VfdGauge *b)
{
    return g_str_equal(a->field, b->field) && a->width == b->width && a->height == b->height &&
           a->minimum == b->minimum && a->maximum == b->maximum && a->outline == b->outline &&
           a->interval == b->interval && a->ends_at_zero == b->ends_at_zero &&
           a->inverse == b->inverse && a->bands.count == b->bands.count &&
           a->bands.gap == b->bands.gap && a->bands.shows_peaks == b->bands.shows_peaks;
}

static gboolean style_equal(VfdPictureStyle a, VfdPictureStyle b)
{
    return a.dither == b.dither && a.threshold == b.threshold && a.inverse == b.inverse;
}

/* Compares the place and the dots of any layer. */
static gboolean frames_equal(const VfdLayer *a, const VfdLayer *b)
{
    if (vfd_layer_count_frames(a) != vfd_layer_count_frames(b))
        return FALSE;
    for (int i = 0; i < vfd_layer_count_frames(a); i++) {
        const VfdLayerFrame one = vfd_layer_get_frame(a, i);
        const VfdLayerFrame other = vfd_layer_get_frame(b, i);
        if (one.patch.at.x != other.patch.at.x || one.patch.at.y != other.patch.at.y ||
            one.duration != other.duration || !vfd_bitmap_equal(one.patch.dots, other.patch.dots) ||
            !vfd_grey_equal(one.grey, other.grey))
            return FALSE;
    }
    return TRUE;
}

gboolean vfd_layer_equal(const VfdLayer *a, const VfdLayer *b)
{
    return a == b ||
           (a->kind == b->kind && g_str_equal(a->name, b->name) && a->blend == b->blend &&
            a->hidden == b->hidden && a->locked == b->locked && a->is_shared == b->is_shared &&
            vfd_condition_equal(&a->condition, &b->condition) && frames_equal(a, b) &&
            vfd_text_equal(&a->text, &b->text) && a->blink == b->blink &&
            box_equal(a->box, b->box) && gauge_equal(&a->gauge, &b->gauge) &&
            style_equal(a->picture, b->picture) &&
            a->orientation.is_mirrored == b->orientation.is_mirrored &&
            a->orientation.turns == b->orientation.turns);
}

gboolean vfd_layer_is_gauge(const VfdLayer *self)
{
    return self->kind == VFD_LAYER_BAR || self->kind == VFD_LAYER_GRAPH ||
           self->kind == VFD_LAYER_SPECTRUM;
}

static gboolean has_changing_field(const char *template)
{
    for (VfdTemplatePart part; vfd_template_next(&template, &part);) {
        if (part.literal == NULL && !g_str_equal(part.name, "glyph"))
            return TRUE;
    }
    return FALSE;
}

gboolean vfd_layer_is_live(const VfdLayer *self)
{
    if (self->kind == VFD_LAYER_TEXT &&
        (self->box.scroll != VFD_SCROLL_OFF || has_changing_field(self->text.content)))
        return TRUE;
    return vfd_layer_is_gauge(self) || vfd_condition_is_set(&self->condition) ||
           self->frames != NULL || (self->blink != 0 && self->kind != VFD_LAYER_PIXELS);
}

int vfd_layer_max_box_width(const VfdLayer *self, int display_width)
{
    const int left = self->at.x;
    const int right = display_width - self->at.x;
    const int rooms[] = {right, 2 * MIN(left, right), left};
    return CLAMP(rooms[self->text.align], 1, VFD_MAX_BOX);
}

void vfd_layer_set_name(VfdLayer *self, const char *name)
{
    g_free(self->name);
    self->name = g_strdup(name);
}

void vfd_layer_set_layout_font(VfdLayer *self, const VfdLayoutFont *font)
{
    g_autoptr(VfdLayoutFont) old G_GNUC_UNUSED = (VfdLayoutFont *)self->text.layout_font;
    self->text.layout_font = font != NULL ? vfd_layout_font_ref(font) : NULL;
}

void vfd_layer_set_text(VfdLayer *self, const VfdText *text)
{
    const VfdText copy = copy_text(text); /* first: `text` may share our strings */
    clear_text(&self->text);
    self->text = copy;
    g_clear_pointer(&self->dots, vfd_bitmap_unref);
}

void vfd_layer_set_grey(VfdLayer *self, const VfdGrey *grey)
{
    clear_grey(self);
    self->grey = g_rc_box_dup(sizeof *grey + (gsize)grey->width * grey->height, grey);
}

static void adjust_current_frame(VfdLayer *self, VfdPictureStyle style, int width, int height)
{
    if (self->dots->width == 0 || self->dots->height == 0)
        return;
    if (self->grey == NULL) {
        g_autofree VfdGrey *whole = vfd_grey_from_bitmap(self->dots, self->picture.inverse);
        g_autofree VfdGrey *kept = vfd_grey_scale(whole, vfd_bitmap_area(self->dots),
                                                  MIN(whole->width, VFD_MAX_PICTURE_SIDE),
                                                  MIN(whole->height, VFD_MAX_PICTURE_SIDE));
        vfd_layer_set_grey(self, kept);
    }
    g_autofree VfdGrey *sized = vfd_grey_scale(
        self->grey, (VfdRect){0, 0, self->grey->width, self->grey->height}, width, height);
    vfd_bitmap_unref(self->dots);
    self->dots = vfd_grey_dither(sized, style.dither, style.threshold);
    if (style.inverse)
        vfd_bitmap_invert(self->dots);
}

void vfd_layer_adjust_picture(VfdLayer *self, VfdPictureStyle style, int width, int height)
{
    const int current = self->current_frame;
    for (int i = 0; i < vfd_layer_count_frames(self); i++) {
        vfd_layer_select_frame(self, i);
        adjust_current_frame(self, style, width, height);
    }
    vfd_layer_select_frame(self, current);
    self->picture = style;
}

void vfd_layer_move(VfdLayer *self, VfdPoint by)
{
    const int current = self->current_frame;
    for (int i = 0; i < vfd_layer_count_frames(self); i++) {
        vfd_layer_select_frame(self, i);
        self->at.x = CLAMP(self->at.x + by.x, -VFD_MAX_OFFSET, VFD_MAX_OFFSET);
        self->at.y = CLAMP(self->at.y + by.y, -VFD_MAX_OFFSET, VFD_MAX_OFFSET);
    }
    vfd_layer_select_frame(self, current);
}

void vfd_layer_set_pixels(VfdLayer *self, const VfdPatch *patch)
{
    g_clear_pointer(&self->dots, vfd_bitmap_unref);
    self->kind = VFD_LAYER_PIXELS;
    self->at = patch->at;
    self->dots = vfd_bitmap_ref(patch->dots);
    self->box = (VfdTextBox){0};
    self->gauge = (VfdGauge){0};
    self->orientation = (VfdOrientation){0};
    self->picture = (VfdPictureStyle){.threshold = VFD_DEFAULT_THRESHOLD};
    clear_grey(self);
    clear_text(&self->text);
}

void vfd_layer_stamp(VfdLayer *self, const VfdPatch *source, VfdBlend blend)
{
    g_assert(self->kind == VFD_LAYER_PIXELS);
    const VfdRect old = vfd_patch_area(&(VfdPatch){self->at, self->dots});
    const VfdRect ink = vfd_patch_ink(source);
    if (vfd_rect_is_empty(ink))
        return;
    VfdRect area = blend == VFD_BLEND_ERASE ? old : vfd_rect_union(old, ink);
    if (area.width > VFD_BITMAP_MAX_WIDTH || area.height > VFD_BITMAP_MAX_HEIGHT ||
        ABS(area.x) > VFD_MAX_OFFSET || ABS(area.y) > VFD_MAX_OFFSET)
        area = old; /* any larger, and the file could not be opened again */

    g_auto(VfdPatch) result = {
        {area.x, area.y},
        vfd_bitmap_crop(self->dots,
                        (VfdRect){area.x - old.x, area.y - old.y, area.width, area.height}),
    };
    vfd_bitmap_blend(result.dots, source->dots,
                     (VfdPoint){source->at.x - area.x, source->at.y - area.y}, blend);
    vfd_layer_set_pixels(self, &result);
}

char *vfd_layer_title(const VfdLayer *self)
{
    if (*self->name != '\0')
        return vfd_excerpt(self->name);
    if (self->kind == VFD_LAYER_TEXT) {
        g_autofree char *start = g_strstrip(vfd_excerpt(self->text.content));
        return g_strdup(*start != '\0' ? start : _("Text"));
    }
    if (self->kind == VFD_LAYER_SPECTRUM)
        return g_strdup(_("Spectrum"));
    if (vfd_layer_is_gauge(self))
        return g_strdup(vfd_field_title(self->gauge.field));
    if (self->kind == VFD_LAYER_PICTURE)
        return g_strdup(_("Picture"));
    static const char *const by_blend[] = {N_("Drawing"), N_("Erasure"), N_("Inversion")};
    return g_strdup(_(by_blend[self->blend]));
}

char *vfd_text_fingerprint(const VfdText *text)
{
    return g_strdup_printf("%s\n%s\n%d\n%d\n%d\n%s", text->font, vfd_align_names[text->align],
                           text->letter_spacing, text->line_spacing, text->inverse, text->content);
}

char *vfd_text_checksum(const VfdText *text)
{
    g_autofree char *all = vfd_text_fingerprint(text);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, all, -1);
    return g_strndup(digest, 8);
}

int vfd_align_offset(VfdAlign align, int width)
{
    if (align == VFD_ALIGN_LEFT)
        return 0;
    return align == VFD_ALIGN_CENTER ? width / 2 : width;
}
