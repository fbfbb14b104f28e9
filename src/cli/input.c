#include "cli/input.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "cli/terminal.h"
#include "compose/compose.h"
#include "compose/layout-warnings.h"
#include "diagnostics/recording.h"
#include "formats/animation.h"
#include "layout/layout-file.h"

gboolean input_is_picture(const char *path)
{
    return !vfd_recording_has_extension(path) && !vfd_layout_detect(path);
}

static VfdLayout *load_recording(const Options *options, GError **error)
{
    g_autoptr(VfdRecording) recording =
        vfd_recording_load(options->arguments[0], options->selector.model, error);
    if (recording == NULL)
        return NULL;
    const VfdModel *model = options->selector.model == NULL && recording->model != NULL
                                ? recording->model
                                : vfd_device_selector_model(&options->selector, NULL);
    const VfdInstant now = vfd_instant_now();
    const VfdDisplayState state =
        vfd_recording_replay(recording, model, vfd_recording_length(recording), now);
    const VfdFrame view = vfd_display_state_get_still_view(&state, now);
    return vfd_layout_new_from_frame(&view);
}

VfdLayout *input_load(const Options *options, const VfdModel *model, InputUse use, GError **error)
{
    const char *path = options->arguments[0];
    if (vfd_recording_has_extension(path))
        return load_recording(options, error);
    if (vfd_layout_detect(path))
        return vfd_layout_load(path, error);
    if (model->kind == VFD_DISPLAY_SEGMENTS) {
        vfd_fail(error, VFD_ERROR_FAILED, _("the %s has no dots to show a picture on"),
                 model->name);
        vfd_fail_in_file(error, path);
        return NULL;
    }
    g_autoptr(GPtrArray) pictures = vfd_pictures_load(path, vfd_model_area(model), error);
    if (pictures == NULL)
        return NULL;
    if (use == INPUT_TO_SAVE)
        vfd_pictures_thin(pictures, VFD_MAX_SCREENS);
    if (use != INPUT_TO_CHECK)
        terminal_warn_about(path, ((const VfdPicture *)pictures->pdata[0])->warning);
    return vfd_pictures_to_layout(pictures, &options->picture, model);
}

void input_warn(const Options *options, const VfdLayout *layout, const VfdModel *model)
{
    g_autofree char *warning = vfd_layout_warning(layout, model);
    terminal_warn_about(options->arguments[0], warning);
}

int input_choose_screen(const Options *options, const VfdLayout *layout, GError **error)
{
    const int count = vfd_layout_screen_count(layout);
    if (options->screen <= count)
        return MAX(options->screen - 1, 0);
    vfd_fail(error, VFD_ERROR_FAILED,
             ngettext("there is only %d screen", "there are only %d screens", count), count);
    vfd_fail_in_file(error, options->arguments[0]);
    return -1;
}
