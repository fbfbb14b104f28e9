#include "service/service.h"

#include <glib/gi18n.h>

#include "base/file-watch.h"
#include "base/files.h"
#include "compose/layout-warnings.h"
#include "font/typeset.h"
#include "service/kept.h"
#include "service/lcdproc.h"

struct VfdService {
    VfdServiceOptions options;
    VfdControl *control;
    VfdPlayer *player;      /* the control's */
    VfdLcdService *lcdproc; /* or NULL */
    VfdFileWatch *watch;    /* NULL until a file plays */
    char *stamp;            /* of the file, as it was last read */
};

gboolean vfd_service_lacks_file(const char *path)
{
    if (path == NULL || !vfd_kept_is_link(path))
        return path == NULL;
    g_autofree char *port = vfd_kept_get_lcdproc();
    return port != NULL && !g_file_test(path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK);
}

static void warn_about_file(const VfdService *self, const char *sentence)
{
    g_autofree char *named = g_strconcat(self->options.path, ": ", sentence, NULL);
    self->options.on_warning(self->options.data, named);
}

static void reload(gpointer data)
{
    VfdService *self = data;
    const VfdServiceOptions *options = &self->options;
    g_free(self->stamp);
    self->stamp = vfd_file_read_stamp(options->path);
    const VfdModel *model = vfd_link_get_model(vfd_player_get_link(self->player));
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdLayout) layout = vfd_service_lacks_file(options->path)
                                      ? vfd_layout_new(model->id)
                                      : options->load(options->data, model, &error);
    if (error != NULL) {
        g_autofree char *message =
            g_strdup_printf(_("%s; the last good version plays on"), error->message);
        options->on_warning(options->data, message);
        return;
    }
    vfd_typeset_reload_fonts();
    g_autofree char *warning = vfd_layout_warning(layout, model);
    if (warning != NULL)
        warn_about_file(self, warning);
    vfd_player_set_layout(self->player, layout);
}

/* A window may save the file as it gives the module back. The watch reports that too late to keep
 * the old layout from flashing up. */
static void on_reclaiming(VfdService *self)
{
    g_autofree char *stamp = vfd_file_read_stamp(self->options.path);
    if (g_strcmp0(stamp, self->stamp) == 0)
        return;
    reload(self);
    vfd_player_tick(self->player);
}

VfdService *vfd_service_new(VfdControl *control, const VfdServiceOptions *options)
{
    VfdService *self = g_new0(VfdService, 1);
    *self = (VfdService){*options, g_object_ref(control), vfd_control_get_player(control)};
    const gboolean is_kept =
        options->loops == 0 && options->path != NULL && vfd_kept_is_link(options->path);
    vfd_control_set_file(control, options->path);
    vfd_control_set_kept(control, is_kept);
    if (options->lcdproc != NULL || (is_kept && !options->names_lcdproc))
        self->lcdproc =
            vfd_lcd_service_new(control, options->lcdproc, options->on_warning, options->data);
    return self;
}

void vfd_service_free(VfdService *self)
{
    g_signal_handlers_disconnect_by_data(self->control, self);
    g_signal_handlers_disconnect_by_data(self->player, self);
    g_clear_pointer(&self->lcdproc, vfd_lcd_service_free);
    g_clear_pointer(&self->watch, vfd_file_watch_free);
    g_object_unref(self->control);
    g_free(self->stamp);
    g_free(self);
}

gboolean vfd_service_serves_clients(const VfdService *self)
{
    return self->lcdproc != NULL;
}

void vfd_service_start(VfdService *self, const VfdLayout *fallback, int screen)
{
    vfd_player_set_layout(self->player, fallback);
    if (self->options.path != NULL) {
        self->watch = vfd_file_watch_new(self->options.path, reload, self);
        g_signal_connect_swapped(self->player, "warning", G_CALLBACK(warn_about_file), self);
        g_signal_connect_swapped(self->control, "reclaiming", G_CALLBACK(on_reclaiming), self);
        reload(self);
    }
    const int last_screen = vfd_layout_screen_count(vfd_player_get_layout(self->player)) - 1;
    vfd_player_play(self->player, MIN(screen, MAX(last_screen, 0)), self->options.loops);
}
