#include "service/lcdproc.h"

#include "base/error.h"
#include "base/settings.h"
#include "lcdproc/address.h"
#include "service/kept.h"

struct VfdLcdService {
    VfdPlayer *player;
    VfdLcdServer *server;
    char *address;                /* NULL if the settings decide */
    VfdFileWatch *settings_watch; /* NULL if they do not */
    gboolean knows_model;         /* the link's first search for the module has ended */
    VfdWarningFunc on_warning;
    gpointer data;
};

/* A layout that a client covers is not composed, so that its motion and fields wake nobody. */
static VfdFrame provide(gpointer data, VfdFrameRequest *request)
{
    const VfdLcdService *self = data;
    VfdFrame frame = vfd_frame_dark(request->model);
    if (!vfd_lcd_server_covers_layout(self->server)) {
        frame = vfd_frame_request_ask_below(request);
        vfd_lcd_server_set_layout_shows(self->server, request->layout_shows);
    }
    if (frame.model != NULL)
        vfd_lcd_server_draw(self->server, &frame, &request->context.motion_wait);
    return frame;
}

static void listen_as_asked(gpointer data)
{
    const VfdLcdService *self = data;
    if (!self->knows_model)
        return;
    g_autofree char *text =
        self->address != NULL ? g_strdup(self->address) : vfd_kept_get_lcdproc();
    g_autoptr(GError) error = NULL;
    g_autoptr(GInetSocketAddress) address =
        text != NULL ? vfd_lcd_address_parse(text, &error) : NULL;
    if (error != NULL) {
        g_autofree char *path = vfd_settings_get_path();
        vfd_fail_in_file(&error, path);
        self->on_warning(self->data, error->message);
    }
    vfd_lcd_server_listen(self->server, address);
}

/* A client learns the display's size only once, so none is let in before the model is known. */
static void on_status_changed(VfdLcdService *self, const VfdLink *link)
{
    vfd_lcd_server_set_model(self->server, vfd_link_get_model(link));
    if (self->knows_model)
        return;
    self->knows_model = TRUE;
    listen_as_asked(self);
}

static void on_problem_changed(const VfdLcdService *self)
{
    const char *problem = vfd_lcd_server_get_problem(self->server);
    if (problem != NULL)
        self->on_warning(self->data, problem);
}

VfdLcdService *vfd_lcd_service_new(VfdControl *control, const char *address,
                                   VfdWarningFunc on_warning, gpointer data)
{
    VfdPlayer *player = vfd_control_get_player(control);
    VfdLink *link = vfd_player_get_link(player);
    VfdLcdService *self = g_new0(VfdLcdService, 1);
    *self = (VfdLcdService){.player = g_object_ref(player),
                            .server = vfd_lcd_server_new(vfd_link_get_model(link)),
                            .address = g_strdup(address),
                            .on_warning = on_warning,
                            .data = data};
    if (address == NULL)
        self->settings_watch = vfd_settings_watch(listen_as_asked, self);
    g_signal_connect_swapped(link, "status-changed", G_CALLBACK(on_status_changed), self);
    g_signal_connect_swapped(self->server, "notify::problem", G_CALLBACK(on_problem_changed), self);
    g_signal_connect_object(self->server, "changed", G_CALLBACK(vfd_player_queue_tick), player,
                            G_CONNECT_SWAPPED);
    vfd_player_set_provider(player, VFD_RANK_LCDPROC, (VfdProvider){provide, self});
    vfd_control_set_lcdproc(control, self->server);
    return self;
}

void vfd_lcd_service_free(VfdLcdService *self)
{
    vfd_player_set_provider(self->player, VFD_RANK_LCDPROC, (VfdProvider){0});
    g_signal_handlers_disconnect_by_data(vfd_player_get_link(self->player), self);
    g_signal_handlers_disconnect_by_data(self->server, self);
    g_clear_pointer(&self->settings_watch, vfd_file_watch_free);
    g_object_unref(self->server);
    g_object_unref(self->player);
    g_free(self->address);
    g_free(self);
}
