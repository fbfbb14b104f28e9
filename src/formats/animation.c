#include "formats/animation.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/files.h"
#include "compose/compose.h"
#include "compose/timeline.h"
#include "formats/gif.h"
#include "layers/animation.h"
#include "layout/shared-layers.h"

#define HUNDREDTH (10 * G_TIME_SPAN_MILLISECOND)
#define SHORTEST_FRAME (2 * HUNDREDTH) /* viewers slow down anything shorter */
#define LONGEST_FRAME (G_MAXUINT16 * HUNDREDTH)

typedef struct {
    GPtrArray *pictures;
    VfdRect display;
} Collector;

static void collect(VfdGrey *grey, int milliseconds, gpointer data)
{
    const Collector *collector = data;
    VfdPicture *picture = vfd_picture_new(grey, collector->display);
    picture->milliseconds = milliseconds;
    g_ptr_array_add(collector->pictures, picture);
}

static gboolean is_animated(GBytes *bytes)
{
    VfdGifSize size = {0};
    if (vfd_gif_detect(bytes))
        vfd_gif_measure(bytes, &size, NULL); /* damage shows when it is decoded */
    return size.frames > 1;
}

/* Judged by itself, each frame of a fade would be raised to full contrast. */
static void unify_ranges(const GPtrArray *pictures)
{
    for (VfdSizing sizing = 0; sizing <= VFD_SIZING_ORIGINAL; sizing++) {
        VfdGreyRange all = {255, 0};
        for (guint i = 0; i < pictures->len; i++) {
            const VfdGreyRange range = ((const VfdPicture *)pictures->pdata[i])->ranges[sizing];
            all = (VfdGreyRange){MIN(all.darkest, range.darkest),
                                 MAX(all.brightest, range.brightest)};
        }
        for (guint i = 0; i < pictures->len; i++)
            ((VfdPicture *)pictures->pdata[i])->ranges[sizing] = all;
    }
}

GPtrArray *vfd_pictures_load(const char *path, VfdRect display, GError **error)
{
    g_autoptr(GPtrArray) pictures =
        g_ptr_array_new_with_free_func((GDestroyNotify)vfd_picture_free);
    g_autoptr(GBytes) bytes = vfd_file_read(path, VFD_PICTURE_MAX_MEGABYTES, error);
    gboolean loaded = FALSE;
    if (bytes != NULL && is_animated(bytes)) {
        loaded = vfd_gif_decode(bytes, collect, &(Collector){pictures, display}, error);
        unify_ranges(pictures);
    } else if (bytes != NULL) {
        VfdPicture *picture = vfd_picture_from_bytes(bytes, path, display, error);
        loaded = picture != NULL;
        if (loaded)
            g_ptr_array_add(pictures, picture);
    }
    return loaded || vfd_fail_in_file(error, path) ? g_steal_pointer(&pictures) : NULL;
}

void vfd_pictures_thin(GPtrArray *pictures, int max_count)
{
    const guint count = pictures->len;
    if (count <= (guint)max_count)
        return;
    const guint step = (count + max_count - 1) / max_count;
    g_autofree VfdPicture **frames = (VfdPicture **)g_ptr_array_steal(pictures, NULL);
    for (guint i = 0; i < count; i++) {
        VfdPicture *kept = frames[i - i % step];
        if (kept == frames[i]) {
            g_ptr_array_add(pictures, kept);
        } else {
            kept->milliseconds =
                MIN(kept->milliseconds + frames[i]->milliseconds, VFD_MAX_DURATION);
            vfd_picture_free(frames[i]);
        }
    }
    frames[0]->warning = g_strdup_printf(
        _("A layout holds up to %d screens, so it takes %u of the %u frames, at the same pace."),
        VFD_MAX_SCREENS, pictures->len, count);
}

VfdLayout *vfd_pictures_to_layout(const GPtrArray *pictures, const VfdPictureOptions *options,
                                  const VfdModel *model)
{
    VfdLayout *layout = vfd_layout_new(model->id);
    for (guint i = 0; i < pictures->len; i++) {
        const VfdPicture *picture = pictures->pdata[i];
        VfdScreen *screen = vfd_screen_new();
        if (picture->milliseconds > 0)
            screen->timing.duration = picture->milliseconds;
        /* An animation that is too long to save is only played, so it needs no grey copies. */
        VfdLayer *layer =
            pictures->len <= VFD_MAX_SCREENS
                ? vfd_picture_to_layer(picture, options)
                : vfd_layer_new_picture(vfd_picture_to_dots(picture, options),
                                        (VfdPictureStyle){.threshold = VFD_DEFAULT_THRESHOLD});
        g_ptr_array_add(screen->layers, layer);
        g_ptr_array_add(layout->screens, screen);
    }
    return layout;
}

VfdLayer *vfd_pictures_to_layer(const GPtrArray *pictures, const VfdPictureOptions *options)
{
    const guint step = (pictures->len + VFD_MAX_ANIMATION_LENGTH - 1) / VFD_MAX_ANIMATION_LENGTH;
    VfdLayer *layer = vfd_picture_to_layer(pictures->pdata[0], options);
    for (guint i = 0; i < pictures->len; i += step) {
        g_autoptr(VfdLayer) still = vfd_picture_to_layer(pictures->pdata[i], options);
        VfdAnimationFrame frame = vfd_animation_get(still, 0);
        frame.duration = 0;
        for (guint j = i; j < MIN(i + step, pictures->len); j++)
            frame.duration += ((const VfdPicture *)pictures->pdata[j])->milliseconds;
        frame.duration = CLAMP(frame.duration, VFD_MIN_DURATION, VFD_MAX_DURATION);
        vfd_animation_insert(layer, vfd_animation_length(layer), frame);
    }
    vfd_animation_remove_current(layer); /* the first picture, which is there twice */
    return layer;
}

/* A screen that plays alone has no end of its own, so it runs until its motion repeats. Returns
 * VFD_NEVER if screens take turns. */
static gint64 find_lone_length(const VfdLayout *layout, const VfdModel *model,
                               VfdComposeContext context)
{
    VfdPlaylist playlist = vfd_playlist_start(layout, 0, 0);
    context.model = model;
    vfd_playlist_advance(&playlist, layout, 0, &context);
    if (!playlist.is_alone)
        return VFD_NEVER;
    if (playlist.screen < 0) {
        vfd_warnings_add(
            context.warnings,
            g_strdup(
                _("No screen’s condition holds now, so nothing shows. Choose one with --screen.")));
        return 0;
    }
    g_autoptr(VfdScreen) screen = vfd_layout_combine_screen(layout, playlist.screen);
    return vfd_screen_period(screen, model, context);
}

static void clear_frame(gpointer frame)
{
    vfd_bitmap_unref(((VfdGifFrame *)frame)->dots);
}

static GBytes *encode(const VfdLayout *layout, const VfdModel *model, VfdComposeContext context,
                      gboolean invert, GError **error)
{
    g_autoptr(GArray) frames = g_array_new(FALSE, FALSE, sizeof(VfdGifFrame));
    g_array_set_clear_func(frames, clear_frame);
    const gint64 length = find_lone_length(layout, model, context);
    VfdPlaylist playlist = vfd_playlist_start(layout, 0, length == VFD_NEVER ? 1 : 0);

    gint64 position = 0;
    do {
        context.motion_wait = LONGEST_FRAME;
        context.motion_time = context.now.monotonic + position;
        const VfdFrame shown = vfd_timeline_compose(&playlist, layout, model, position, &context);
        if (playlist.has_finished)
            break;
        if (frames->len == VFD_GIF_MAX_FRAMES) {
            vfd_fail(error, VFD_ERROR_TOO_LARGE,
                     _("the animation has more than the limit of %d frames"), VFD_GIF_MAX_FRAMES);
            return NULL;
        }
        const gint64 next =
            position + MAX(MIN(context.motion_wait, length - position), SHORTEST_FRAME);
        const VfdGifFrame frame = {vfd_frame_to_bitmap(&shown),
                                   (int)(next / HUNDREDTH - position / HUNDREDTH)};
        if (invert)
            vfd_bitmap_invert(frame.dots);
        g_array_append_val(frames, frame);
        position = next;
    } while (position < length);
    return vfd_gif_encode((const VfdGifFrame *)frames->data, (int)frames->len, error);
}

gboolean vfd_export_animation(const VfdLayout *layout, const VfdModel *model,
                              VfdComposeContext context, gboolean invert, const char *path,
                              GError **error)
{
    g_autoptr(GBytes) bytes = encode(layout, model, context, invert, error);
    return (bytes != NULL && vfd_file_write(path, bytes, error)) || vfd_fail_in_file(error, path);
}
