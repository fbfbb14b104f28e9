#include "cli/lcdproc.h"

#include "base/file-watch.h"
#include "base/settings.h"
#include "cli/terminal.h"
#include "control/kept.h"
#include "lcdproc/address.h"

struct Lcdproc {
    const Options *options;
    VfdLink *link;
    VfdLcdServer *server;
    VfdFileWatch *settings_watch; /* NULL if there is an option instead */
    gboolean has_looked;          /* for the module */
};

static void listen_as_asked(gpointer data)
{
    const Lcdproc *self = data;
    if (!self->has_looked)
        return;
    g_autofree char *text =
        self->settings_watch != NULL ? vfd_kept_get_lcdproc() : g_strdup(self->options->lcdproc);
    g_autoptr(GError) error = NULL;
    g_autoptr(GInetSocketAddress) address =
        text != NULL ? vfd_lcd_address_parse(text, &error) : NULL;
    g_autofree char *path = vfd_settings_get_path();
    if (error != NULL)
        terminal_warn_about(path, error->message);
    vfd_lcd_server_listen(self->server, address);
}

/* A client learns the display's size only once, so none is let in before the first search ends. */
static void on_status_changed(Lcdproc *self)
{
    vfd_lcd_server_set_model(self->server, vfd_link_get_model(self->link));
    if (self->has_looked)
        return;
    self->has_looked = TRUE;
    listen_as_asked(self);
}

static void on_problem_changed(const VfdLcdServer *server)
{
    terminal_warn(vfd_lcd_server_get_problem(server));
}

Lcdproc *lcdproc_new(const Options *options, Session *session)
{
    const char *path = options->arguments[0];
    const gboolean follows_settings =
        !options->names_lcdproc && path != NULL && vfd_kept_is_link(path);
    if (options->lcdproc == NULL && !follows_settings)
        return NULL;
    Lcdproc *self = g_new0(Lcdproc, 1);
    self->options = options;
    self->link = session_get_link(session);
    self->server = vfd_lcd_server_new(vfd_link_get_model(self->link));
    g_autofree char *settings = vfd_settings_get_path();
    if (follows_settings)
        self->settings_watch = vfd_file_watch_new(settings, listen_as_asked, self);
    g_signal_connect_swapped(self->link, "status-changed", G_CALLBACK(on_status_changed), self);
    g_signal_connect(self->server, "notify::problem", G_CALLBACK(on_problem_changed), NULL);
    vfd_control_set_lcdproc(session_get_control(session), self->server);
    return self;
}

void lcdproc_free(Lcdproc *self)
{
    g_signal_handlers_disconnect_by_data(self->link, self);
    g_clear_pointer(&self->settings_watch, vfd_file_watch_free);
    g_object_unref(self->server);
    g_free(self);
}

VfdLcdServer *lcdproc_get_server(const Lcdproc *self)
{
    return self->server;
}
