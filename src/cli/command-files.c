/* The commands that read a layout, a picture or a recording. */

#include "cli/commands.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/files.h"
#include "base/words.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "device/recording.h"
#include "formats/export.h"
#include "layout/layout-file.h"
#include "render/compose.h"
#include "render/fit.h"

/* A picture becomes a layout too, so that the rest has one kind of input. */
static VfdLayout *load_picture(const Options *options, const VfdModel *model, GError **error)
{
    g_autoptr(VfdPicture) picture =
        vfd_picture_load(options->arguments[0], vfd_model_area(model), error);
    if (picture == NULL)
        return NULL;
    VfdBitmap *dots = vfd_picture_to_dots(picture, &options->picture);
    return vfd_layout_new_single(model, vfd_layer_new_dots(VFD_LAYER_PICTURE, dots));
}

/* So does a recording: what it leaves on the module. */
static VfdLayout *load_recording(const Options *options, GError **error)
{
    g_autoptr(VfdRecording) recording = vfd_recording_load(options->arguments[0], error);
    if (recording == NULL)
        return NULL;
    const VfdModel *model = options->target.model == NULL && recording->model != NULL
                                ? recording->model
                                : vfd_target_model(&options->target, NULL);
    const VfdInstant now = vfd_instant_now();
    const VfdModule module =
        vfd_recording_replay(recording, model, vfd_recording_length(recording), now);
    const VfdFrame view = vfd_module_view(&module, now);
    return vfd_layout_new_from_frame(&view);
}

static gboolean is_picture(const char *path)
{
    return !vfd_recording_is_named(path) && !vfd_layout_sniff(path);
}

static VfdLayout *load_layout(const Options *options, GError **error)
{
    const char *path = options->arguments[0];
    return vfd_recording_is_named(path) ? load_recording(options, error)
                                        : vfd_layout_load(path, error);
}

static void complain_about(const char *path, char *note)
{
    g_autofree char *sentences = note;
    if (sentences != NULL) {
        g_autofree char *message = g_strdup_printf("%s: %s", path, sentences);
        terminal_complain(message);
    }
}

static gboolean compose(const Options *options, const VfdLayout *layout, const VfdModel *model,
                        VfdFrame *frame, GError **error)
{
    const char *path = options->arguments[0];
    const int count = vfd_layout_screen_count(layout);
    if (options->screen > count) {
        vfd_fail(error, VFD_ERROR_FAILED,
                 ngettext("there is only %d screen", "there are only %d screens", count), count);
        return vfd_fail_in_file(error, path);
    }
    complain_about(path, vfd_layout_model_note(layout, model));
    complain_about(path, vfd_layout_font_note(layout));
    *frame = vfd_compose(vfd_layout_screen(layout, MAX(options->screen - 1, 0)), model);
    return TRUE;
}

static void invert(VfdFrame *frame)
{
    g_autoptr(VfdBitmap) dots = vfd_frame_to_bitmap(frame);
    vfd_bitmap_invert(dots);
    vfd_frame_set_dots(frame, dots);
}

static gboolean show_layout(const Options *options, GError **error)
{
    g_autoptr(VfdLayout) layout = load_layout(options, error);
    g_auto(Output) output = {0};
    VfdFrame frame;
    if (layout == NULL || !output_find(&output, options, vfd_model_find(layout->model), error) ||
        !compose(options, layout, output.model, &frame, error))
        return FALSE;
    if (options->picture.invert)
        invert(&frame);
    return output_show(&output, &frame, NULL, error);
}

static gboolean show_picture(const Options *options, GError **error)
{
    g_auto(Output) output = {0};
    if (!output_find(&output, options, NULL, error))
        return FALSE;
    g_autoptr(VfdLayout) layout = load_picture(options, output.model, error);
    VfdFrame frame;
    return layout != NULL && compose(options, layout, output.model, &frame, error) &&
           output_show(&output, &frame, &(VfdFrameParts){.dots = TRUE}, error);
}

gboolean command_show(const Options *options, GError **error)
{
    const char *path = options->arguments[0];
    if (!vfd_file_check(path, VFD_PICTURE_MAX_MEGABYTES, error))
        return vfd_fail_in_file(error, path);
    return is_picture(path) ? show_picture(options, error) : show_layout(options, error);
}

static gboolean choose_format(const Options *options, int *format, GError **error)
{
    const char *path = options->arguments[1];
    g_autofree char *extension = vfd_file_extension(path);
    *format = vfd_name_index(vfd_export_extensions, extension);
    if (*format < 0 && !g_str_equal(extension, "vfd")) {
        vfd_fail(error, VFD_ERROR_USAGE,
                 _("the name must end in .vfd, .pbm, .png, .xbm, .gif, .h or .bin"));
        return vfd_fail_in_file(error, path);
    }
    if (options->glass && *format != VFD_EXPORT_PNG)
        return vfd_fail(error, VFD_ERROR_USAGE, _("--glass writes a .png file"));
    if (options->glass)
        *format = VFD_EXPORT_GLASS;
    return TRUE;
}

static gboolean copy_layout(const Options *options, VfdLayout **layout, GError **error)
{
    if (options->screen != 0 || options->picture.invert)
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("a layout is copied whole, without --screen or --invert"));
    if (options->target.model != NULL) {
        complain_about(options->arguments[0],
                       vfd_layout_model_note(*layout, options->target.model));
        vfd_layout_set_model(vfd_layout_edit(layout), options->target.model);
    }
    return vfd_layout_save(*layout, options->arguments[1], error);
}

gboolean command_convert(const Options *options, GError **error)
{
    int format = -1; /* stays so for a layout */
    if (!choose_format(options, &format, error))
        return FALSE;

    const VfdModel *model = vfd_target_model(&options->target, NULL);
    const gboolean is_layout = !is_picture(options->arguments[0]);
    g_autoptr(VfdLayout) layout =
        is_layout ? load_layout(options, error) : load_picture(options, model, error);
    if (layout == NULL)
        return FALSE;
    if (format < 0)
        return is_layout ? copy_layout(options, &layout, error)
                         : vfd_layout_save(layout, options->arguments[1], error);

    if (options->target.model == NULL && vfd_model_find(layout->model) != NULL)
        model = vfd_model_find(layout->model);
    VfdFrame frame;
    if (!compose(options, layout, model, &frame, error))
        return FALSE;
    if (is_layout && options->picture.invert)
        invert(&frame);
    return vfd_export(&frame, format, options->arguments[1], error);
}
