/* The commands that show or convert a file once. */

#include "cli/commands.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "compose/compose.h"
#include "compose/timeline.h"
#include "control/peers.h"
#include "font/bdf-write.h"
#include "font/font-copy.h"
#include "formats/animation.h"
#include "formats/export.h"
#include "layout/field-usage.h"
#include "layout/layout-file.h"
#include "sources/sources.h"

/* Composes that screen, or for -1 the one that would play first. */
static VfdFrame compose_now(const VfdLayout *layout, int screen, const VfdModel *model,
                            VfdComposeContext *context)
{
    if (screen >= 0)
        return vfd_compose_screen(layout, screen, model, context);
    VfdPlaylist playlist = vfd_playlist_start(layout, 0, 0);
    const VfdFrame frame = vfd_timeline_compose(&playlist, layout, model, 0, context);
    if (playlist.screen < 0)
        vfd_warnings_add(
            context->warnings,
            g_strdup(
                _("No screen’s condition holds now, so nothing shows. Choose one with --screen.")));
    return frame;
}

/* Listens to the computer's sound only if that screen shows it. `script_values` is an a{ss}, or
 * NULL. */
static VfdSources *read_values(const VfdLayout *layout, int screen, const VfdModel *model,
                               GVariant *script_values)
{
    VfdSources *sources = vfd_sources_new(vfd_instant_now);
    if (script_values != NULL)
        vfd_sources_set_script_values(sources, script_values, NULL, NULL);
    vfd_sources_set_layout(sources, layout);
    vfd_sources_wait_for_values(sources);
    VfdComposeContext context = vfd_sources_get_context(sources);
    compose_now(layout, screen, model, &context);
    if (context.needs_sound) {
        vfd_sources_set_needs_sound(sources, TRUE);
        vfd_sources_wait_for_values(sources);
    }
    return sources;
}

static VfdWarnings *warn_about_input(const Options *options)
{
    return vfd_warnings_new((VfdWarningFunc)terminal_warn_about, options->arguments[0]);
}

/* Composes the chosen screen, or else `usual_screen`, which is as for compose_now(). `invert` is
 * for layouts only, since a picture is inverted as it is read. */
static gboolean compose(const Options *options, const VfdLayout *layout, int usual_screen,
                        const VfdModel *model, gboolean invert, GVariant *script_values,
                        VfdFrame *frame, GError **error)
{
    const int chosen = input_choose_screen(options, layout, error);
    if (chosen < 0)
        return FALSE;
    const int screen = options->screen != 0 ? chosen : usual_screen;
    g_autoptr(VfdSources) sources = read_values(layout, screen, model, script_values);
    VfdComposeContext context = vfd_sources_get_context(sources);
    g_autoptr(VfdWarnings) warnings = warn_about_input(options);
    context.warnings = warnings;
    *frame = compose_now(layout, screen, model, &context);

    if (invert && model->kind != VFD_DISPLAY_DOTS)
        return vfd_fail(error, VFD_ERROR_USAGE, _("the %s cannot invert a layout"), model->name);
    for (int x = 0; invert && x < model->width; x++)
        frame->columns[x] = ~frame->columns[x];
    return TRUE;
}

/* Returns the layout with only the screen of --screen, whatever its condition. */
static VfdLayout *keep_screen(const Options *options, VfdLayout *layout)
{
    VfdLayout *kept = vfd_layout_ref(layout);
    if (options->screen == 0)
        return kept;
    GPtrArray *screens = vfd_layout_edit(&kept)->screens;
    g_ptr_array_set_size(screens, options->screen);
    g_ptr_array_remove_range(screens, 0, options->screen - 1);
    vfd_condition_replace(&vfd_layout_edit_screen(kept, 0)->condition, NULL);
    return kept;
}

static void note_field(gpointer uses_fields, const char *name)
{
    *(gboolean *)uses_fields = TRUE;
}

/* Only the program that has the module knows what scripts have set. Returns a new a{ss}, or NULL.
 */
static GVariant *ask_holder_for_values(const Output *output, const VfdLayout *layout)
{
    gboolean uses_fields = FALSE;
    vfd_layout_foreach_field(layout, note_field, &uses_fields);
    if (!uses_fields || output->selector.path == NULL)
        return NULL;
    g_autoptr(VfdPeer) holder = vfd_peers_find_holder(output->selector.path);
    return holder != NULL ? vfd_peer_get_values(holder) : NULL;
}

gboolean command_show(const Options *options, GError **error)
{
    const char *path = options->arguments[0];
    if (!vfd_file_check(path, VFD_PICTURE_MAX_MEGABYTES, error))
        return vfd_fail_in_file(error, path);

    /* A picture is scaled for the module, while a layout says what the virtual module is. */
    const gboolean is_picture = input_is_picture(path);
    Output output = {0};
    if (is_picture && !output_find(&output, options, NULL, error))
        return FALSE;
    g_autoptr(VfdLayout) layout = input_load(options, output.model, INPUT_TO_SHOW, error);
    if (layout == NULL ||
        (!is_picture && !output_find(&output, options, vfd_model_find(layout->model), error)))
        return FALSE;

    input_warn(options, layout, output.model);
    Showing showing = {.parts = is_picture ? (VfdFrameParts){.dots = TRUE} : vfd_frame_parts_all()};
    g_autoptr(GVariant) script_values = ask_holder_for_values(&output, layout);
    if (!compose(options, layout, -1, output.model, options->picture.invert && !is_picture,
                 script_values, &showing.frame, error))
        return FALSE;
    /* A character module's holder gets the layout itself, since a picture of the frame would not
     * show as characters. */
    g_autoptr(VfdLayout) message = output.model->kind == VFD_DISPLAY_CHARACTERS && !is_picture
                                       ? keep_screen(options, layout)
                                       : NULL;
    showing.message = message;
    return output_show(&output, &showing, error);
}

static gboolean choose_format(const Options *options, int *format, GError **error)
{
    const char *path = options->arguments[1];
    g_autofree char *extension = vfd_file_extension(path);
    *format = vfd_name_index(vfd_export_extensions, extension);
    if (*format < 0 && !g_str_equal(extension, "vfd")) {
        vfd_fail(error, VFD_ERROR_USAGE,
                 _("the name must end in .vfd, .pbm, .png, .xbm, .gif, .h, .bin or .bdf"));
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
    const VfdModel *model = options->selector.model != NULL ? options->selector.model
                                                            : vfd_model_find((*layout)->model);
    input_warn(options, *layout, model != NULL ? model : vfd_model_default());
    if (options->selector.model != NULL)
        vfd_layout_set_model(vfd_layout_edit(layout), options->selector.model);
    return vfd_layout_save(*layout, options->arguments[1], error);
}

static VfdLayoutFont *take_font_of_layout(const char *path, GError **error)
{
    g_autoptr(VfdLayout) layout = vfd_layout_load(path, error);
    if (layout == NULL)
        return NULL;
    terminal_warn_about(path, layout->reading_warning);
    if (layout->fonts->len == 1)
        return vfd_layout_font_ref(layout->fonts->pdata[0]);
    vfd_fail(error, VFD_ERROR_FAILED, "%s",
             layout->fonts->len == 0
                 ? _("the layout has no font of its own")
                 : _("the layout has several fonts; export one from the window’s font editor"));
    vfd_fail_in_file(error, path);
    return NULL;
}

static VfdLayoutFont *copy_font(const char *name, GError **error)
{
    g_autoptr(VfdFont) font = vfd_font_get(name, error);
    if (font == NULL)
        return NULL;
    g_autofree char *short_name = vfd_font_suggest_name(name);
    VfdLayoutFont *copy = vfd_font_copy_all(font, short_name);
    g_autofree char *loss = vfd_font_copy_warning(font, copy);
    terminal_warn_about(name, loss);
    return copy;
}

static gboolean convert_font(const Options *options, GError **error)
{
    const char *in = options->arguments[0];
    g_autofree char *extension = vfd_file_extension(in);
    g_autoptr(VfdLayoutFont) font =
        (g_str_equal(extension, "vfd") ? take_font_of_layout : copy_font)(in, error);
    return font != NULL && vfd_bdf_save(font, options->arguments[1], error);
}

gboolean command_convert(const Options *options, GError **error)
{
    g_autofree char *extension = vfd_file_extension(options->arguments[1]);
    if (g_str_equal(extension, "bdf"))
        return convert_font(options, error);
    int format = -1; /* stays so for a layout */
    if (!choose_format(options, &format, error))
        return FALSE;

    const char *out = options->arguments[1];
    const VfdModel *model = vfd_device_selector_model(&options->selector, NULL);
    const gboolean is_picture = input_is_picture(options->arguments[0]);
    g_autoptr(VfdLayout) layout =
        input_load(options, model, format < 0 ? INPUT_TO_SAVE : INPUT_TO_SHOW, error);
    if (layout == NULL)
        return FALSE;
    if (format < 0)
        return is_picture ? vfd_layout_save(layout, out, error)
                          : copy_layout(options, &layout, error);

    if (options->selector.model == NULL && vfd_model_find(layout->model) != NULL)
        model = vfd_model_find(layout->model);
    input_warn(options, layout, model);
    const gboolean invert = options->picture.invert && !is_picture;
    if (format == VFD_EXPORT_GIF && options->screen == 0) {
        g_autoptr(VfdSources) sources = read_values(layout, -1, model, NULL);
        g_autoptr(VfdWarnings) warnings = warn_about_input(options);
        VfdComposeContext context = vfd_sources_get_context(sources);
        context.warnings = warnings;
        return vfd_export_animation(layout, model, context, invert, out, error);
    }
    VfdFrame frame;
    return compose(options, layout, 0, model, invert, NULL, &frame, error) &&
           vfd_export(&frame, format, out, error);
}
