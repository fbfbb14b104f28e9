#include "layers/stored-dots.h"

#include <glib/gi18n.h>

#include "json/json-write.h"

static void read_row(const VfdJsonObject *json, int y, VfdBitmap *dots)
{
    const char *row = vfd_json_string_element(json, "dots", y);
    const int valid = (int)strspn(row, "#.");
    if (row[valid] == '\0' && valid == dots->width) {
        guint8 *bits = dots->bits + (gsize)y * dots->stride;
        for (int x = 0; x < valid; x++)
            bits[x / 8] |= (row[x] == '#') << (7 - x % 8);
        return;
    }
    g_autofree char *key = g_strdup_printf("dots[%d]", y);
    if (row[valid] != '\0')
        vfd_json_fail(json, key, _("column %d is neither “#” nor “.”"), valid + 1);
    else
        vfd_json_fail(json, key, _("this row is %d wide, but the first is %d"), valid, dots->width);
}

VfdBitmap *vfd_dots_read(const VfdJsonObject *json, int max_width)
{
    const int height = vfd_json_length(json, "dots", VFD_BITMAP_MAX_HEIGHT);
    const gsize width = height > 0 ? strlen(vfd_json_string_element(json, "dots", 0)) : 0;
    if (width > (gsize)max_width) {
        vfd_json_fail(json, "dots", _("wider than the limit of %d dots"), max_width);
        return vfd_bitmap_new(0, 0);
    }
    VfdBitmap *dots = vfd_bitmap_new((int)width, height);
    for (int y = 0; y < height && !vfd_json_failed(json); y++)
        read_row(json, y, dots);
    return dots;
}

void vfd_dots_write(json_t *json, const VfdBitmap *dots)
{
    json_t *rows = vfd_json_put_container(json, "dots", json_array());
    for (int y = 0; y < dots->height; y++) {
        g_autofree char *row = vfd_bitmap_row_text(dots, y);
        json_array_append_new(rows, json_string(row));
    }
}

void vfd_layer_set_grey(VfdLayer *self, const VfdGrey *grey)
{
    if (self->grey != NULL)
        g_rc_box_release((gpointer)self->grey);
    self->grey = g_rc_box_dup(sizeof *grey + (gsize)grey->width * grey->height, grey);
}

VfdPatch vfd_stored_dots_draw(const VfdLayer *layer, VfdComposeContext *context)
{
    const int index = context->is_moving
                          ? vfd_animation_find(layer, vfd_layer_get_elapsed(layer, context),
                                               &context->motion_wait)
                          : layer->animation_index;
    const VfdPatch patch = vfd_animation_get(layer, index).patch;
    return (VfdPatch){patch.at, vfd_bitmap_ref(patch.dots)};
}

static void read_grey(const VfdJsonObject *json, VfdLayer *layer)
{
    vfd_json_allow_only(json, (const char *const[]){"width", "height", "pixels", NULL});
    vfd_json_require(json, "width");
    vfd_json_require(json, "height");
    const int width = vfd_json_int(json, "width", 1, VFD_MAX_PICTURE_SIDE, 1);
    const int height = vfd_json_int(json, "height", 1, VFD_MAX_PICTURE_SIDE, 1);
    gsize size = 0;
    g_autofree guint8 *pixels =
        g_base64_decode(vfd_json_string(json, "pixels", G_MAXINT, ""), &size);
    if (size != (gsize)width * height) {
        vfd_json_fail(json, "pixels",
                      _("expected %d×%d bytes in Base64; remove “grey” to keep just the dots"),
                      width, height);
        return;
    }
    g_autofree VfdGrey *grey = vfd_grey_new(width, height);
    memcpy(grey->light, pixels, size);
    vfd_layer_set_grey(layer, grey);
}

static void read_grey_if_any(const VfdJsonObject *json, VfdLayer *layer)
{
    const VfdJsonObject grey = vfd_json_member(json, "grey");
    if (grey.object != NULL)
        read_grey(&grey, layer);
}

/* Appends the frame to the layer, whose place it counts from. */
static void read_frame(const VfdJsonObject *json, VfdLayer *layer)
{
    static const char *const keys[] = {"grey", "duration", "x", "y", "dots", NULL};
    vfd_json_allow_only(json, g_strv_contains(layer->kind->other_keys, "grey") ? keys : keys + 1);
    vfd_json_require(json, "dots");
    g_autoptr(VfdLayer) still = vfd_layer_new(layer->kind);
    still->dots = vfd_dots_read(json, VFD_BITMAP_MAX_WIDTH);
    still->at.x = layer->at.x + vfd_json_int(json, "x", -VFD_MAX_OFFSET - layer->at.x,
                                             VFD_MAX_OFFSET - layer->at.x, 0);
    still->at.y = layer->at.y + vfd_json_int(json, "y", -VFD_MAX_OFFSET - layer->at.y,
                                             VFD_MAX_OFFSET - layer->at.y, 0);
    read_grey_if_any(json, still);
    VfdAnimationFrame frame = vfd_animation_get(still, 0);
    frame.duration =
        vfd_json_int(json, "duration", VFD_MIN_DURATION, VFD_MAX_DURATION, frame.duration);
    vfd_animation_insert(layer, vfd_animation_length(layer), frame);
}

static void read_frames(const VfdJsonObject *json, VfdLayer *layer)
{
    const int count = vfd_json_length(json, "frames", VFD_MAX_ANIMATION_LENGTH);
    if (count == 0)
        vfd_json_fail(json, "frames", _("an animation needs at least one frame"));
    if (vfd_json_has(json, "dots") || vfd_json_has(json, "grey"))
        vfd_json_fail(json, "frames", _("with frames, “dots” and “grey” belong in each frame"));
    for (int i = 0; i < count && !vfd_json_failed(json); i++) {
        const VfdJsonObject frame = vfd_json_element(json, "frames", i);
        read_frame(&frame, layer);
    }
    if (layer->animation != NULL)
        vfd_animation_remove_current(layer); /* the empty one that the layer began with */
}

void vfd_stored_dots_read(VfdLayer *layer, const VfdJsonObject *json, const VfdReadContext *context)
{
    if (!vfd_json_has(json, "frames"))
        vfd_json_require(json, "dots");
    layer->dots = vfd_dots_read(json, VFD_BITMAP_MAX_WIDTH);
    read_grey_if_any(json, layer);
    if (vfd_json_has(json, "frames"))
        read_frames(json, layer);
}

static void write_frame(json_t *json, const VfdAnimationFrame *frame)
{
    if (frame->grey != NULL) {
        json_t *grey = vfd_json_put_container(json, "grey", json_object());
        g_autofree char *pixels =
            g_base64_encode(frame->grey->light, (gsize)frame->grey->width * frame->grey->height);
        vfd_json_put_int(grey, "width", frame->grey->width);
        vfd_json_put_int(grey, "height", frame->grey->height);
        vfd_json_put_string(grey, "pixels", pixels);
    }
    vfd_dots_write(json, frame->patch.dots);
}

static void write_frames(json_t *json, const VfdLayer *layer, VfdPoint origin)
{
    json_t *list = vfd_json_put_container(json, "frames", json_array());
    for (int i = 0; i < vfd_animation_length(layer); i++) {
        const VfdAnimationFrame frame = vfd_animation_get(layer, i);
        json_t *entry = vfd_json_append_object(list);
        vfd_json_put_int(entry, "duration", frame.duration);
        vfd_json_put_unless(entry, "x", frame.patch.at.x - origin.x, 0);
        vfd_json_put_unless(entry, "y", frame.patch.at.y - origin.y, 0);
        write_frame(entry, &frame);
    }
}

void vfd_stored_dots_write(const VfdLayer *layer, json_t *json)
{
    const VfdAnimationFrame first = vfd_animation_get(layer, 0);
    if (layer->animation != NULL)
        write_frames(json, layer, first.patch.at);
    else
        write_frame(json, &first);
}
