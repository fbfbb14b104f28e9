#include "cli/commands.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/system.h"
#include "cli/autostart.h"
#include "cli/input.h"
#include "cli/terminal.h"
#include "control/kept.h"
#include "control/peers.h"
#include "layout/layout-file.h"
#include "lcdproc/address.h"
#include "transport/discovery.h"

#define TIMEOUT (10 * G_TIME_SPAN_SECOND)
#define INTERVAL (20 * G_TIME_SPAN_MILLISECOND)

/* Returns the player of Keep on Display, or NULL if none answers. */
static VfdPeer *find_player(void)
{
    g_autoptr(GPtrArray) peers = vfd_peers_find();
    for (guint i = 0; i < peers->len; i++) {
        if (vfd_peer_get_flag(peers->pdata[i], "kept"))
            return g_ptr_array_steal_index(peers, i);
    }
    return NULL;
}

static gboolean is_playing(void)
{
    g_autoptr(VfdPeer) player = find_player();
    return player != NULL;
}

/* It may end before its answer has left it, so what counts is that it has gone. */
static gboolean stop_player(GError **error)
{
    for (const gint64 deadline = g_get_monotonic_time() + TIMEOUT;; g_usleep(INTERVAL)) {
        g_autoptr(VfdPeer) player = find_player();
        if (player == NULL)
            return TRUE;
        if (g_get_monotonic_time() > deadline)
            return vfd_fail(error, VFD_ERROR_FAILED, _("%s does not end"), player->name);
        vfd_peer_call(player, &(VfdRequest){"Stop"}, NULL);
    }
}

/* Waits until the player runs and has tried to listen at `lcdproc`, which may be NULL. */
static gboolean await_player(const char *link, const char *lcdproc, GError **error)
{
    for (const gint64 deadline = g_get_monotonic_time() + TIMEOUT;; g_usleep(INTERVAL)) {
        g_autoptr(VfdPeer) player = find_player();
        if (player != NULL && g_strcmp0(vfd_peer_get_text(player, "lcdproc"), lcdproc) == 0) {
            terminal_warn(vfd_peer_get_text(player, "lcdproc-problem"));
            return TRUE;
        }
        if (g_get_monotonic_time() < deadline)
            continue;
        if (player != NULL)
            return vfd_fail(error, VFD_ERROR_FAILED,
                            _("%s does not follow the settings; end it, and try again"),
                            player->name);
        return vfd_fail(error, VFD_ERROR_FAILED,
                        _("the player has not started; “vfdctl play %s” shows why"), link);
    }
}

/* Says what keeps the layout from showing, unless that ends by itself. */
static void warn_of_others(void)
{
    g_autoptr(GPtrArray) peers = vfd_peers_find();
    for (guint i = 0; i < peers->len; i++) {
        const VfdPeer *peer = peers->pdata[i];
        g_autofree char *warning = g_strdup_printf(
            _("%s plays another layout; if it has the same module, end it"), peer->name);
        terminal_warn(peer->fault);
        if (vfd_peer_holds(peer, NULL) && !vfd_peer_get_flag(peer, "kept") &&
            g_strcmp0(vfd_peer_get_text(peer, "role"), vfd_role_names[VFD_ROLE_PLAYER]) == 0)
            terminal_warn(warning);
    }
}

/* Without options, the device stays what it was. A path may lead elsewhere after a restart, so the
 * device's ID is needed. */
static gboolean choose_device(const Options *options, VfdDeviceSelector *selector, GError **error)
{
    *selector = options->names_device ? options->selector : vfd_kept_get_selector();
    if (selector->kind == VFD_SELECTOR_VIRTUAL)
        return vfd_fail(error, VFD_ERROR_USAGE,
                        _("the virtual module cannot be seen in the background"));
    if (selector->kind != VFD_SELECTOR_PATH)
        return TRUE;
    g_autoptr(GPtrArray) devices = vfd_discover(selector, FALSE);
    const VfdDeviceInfo *device = vfd_device_selector_find(selector, devices, error);
    if (device != NULL)
        *selector = (VfdDeviceSelector){VFD_SELECTOR_USB_ID, device->usb, .model = selector->model};
    return device != NULL;
}

static gboolean keep(const Options *options, const char *layout, const char *lcdproc,
                     GError **error)
{
    VfdDeviceSelector selector;
    if (!choose_device(options, &selector, error))
        return FALSE;

    /* A running player follows the link and the port by itself, but keeps to its device. */
    const VfdDeviceSelector old = vfd_kept_get_selector();
    g_autofree char *moved_to = NULL;
    if ((!vfd_device_selector_equal(&old, &selector) && !stop_player(error)) ||
        !vfd_kept_set(&(VfdKept){layout, &selector, lcdproc}, &moved_to, error))
        return FALSE;
    if (moved_to != NULL)
        terminal_warn_about(moved_to, _("the layout that played until now has been moved here"));

    g_autofree char *program = vfd_system_find_vfdctl();
    g_autofree char *link = vfd_kept_get_link();
    if (!autostart_enable((const char *const[]){program, "play", link, NULL}, !is_playing(),
                          error)) {
        vfd_kept_switch_off(NULL);
        return FALSE;
    }
    if (!await_player(link, lcdproc, error))
        return FALSE;
    warn_of_others();
    return TRUE;
}

static gboolean switch_off(GError **error)
{
    if (!stop_player(error) || !autostart_disable(error) || !vfd_kept_switch_off(error))
        return FALSE;
    return !vfd_kept_is_on() ||
           vfd_fail(error, VFD_ERROR_FAILED,
                    _("the unit is still enabled; run “systemctl --user disable vfd-panel”"));
}

/* The port in the settings may have been typed in any form that is understood. */
static char *get_kept_port(void)
{
    g_autofree char *text = vfd_kept_get_lcdproc();
    g_autoptr(GInetSocketAddress) address = text != NULL ? vfd_lcd_address_parse(text, NULL) : NULL;
    return address != NULL ? vfd_lcd_address_to_string(address) : NULL;
}

/* What the command line does not name stays as it is. */
gboolean command_keep(const Options *options, GError **error)
{
    const char *path = options->arguments[0];
    if (options->off == (path != NULL || options->names_lcdproc))
        return vfd_fail(error, VFD_ERROR_USAGE, _("usage: vfdctl %s"),
                        "keep [FILE] [--lcdproc PORT|off] | --off");
    g_autoptr(VfdLayout) checked = path != NULL ? vfd_layout_load(path, error) : NULL;
    if (path != NULL && checked == NULL)
        return FALSE;
    /* Nobody reads what the player in the background says about the file. */
    if (checked != NULL) {
        const VfdModel *model = vfd_model_find(checked->model);
        input_warn(options, checked, model != NULL ? model : vfd_model_default());
    }
    g_autofree char *layout = path != NULL ? g_strdup(path) : vfd_kept_get_layout();
    g_autofree char *lcdproc =
        options->names_lcdproc ? g_strdup(options->lcdproc) : get_kept_port();
    if (options->off || (layout == NULL && lcdproc == NULL))
        return switch_off(error);
    return keep(options, layout, lcdproc, error);
}
