#include "cli/commands.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#include "base/text.h"
#include "cli/terminal.h"
#include "control/lcdproc-status.h"
#include "control/peers.h"
#include "service/kept.h"
#include "transport/device-node.h"
#include "transport/discovery.h"
#include "json/json-parse.h"

static json_t *make_text(const char *text)
{
    g_autofree char *valid = text != NULL ? g_utf8_make_valid(text, -1) : NULL;
    return valid != NULL ? json_string(valid) : json_null();
}

static json_t *make_pairs(const VfdPeer *peer, const char *key)
{
    json_t *pairs = json_object();
    g_autoptr(GVariantIter) iter = NULL;
    const char *name = NULL;
    const char *value = NULL;
    if (peer->status != NULL && g_variant_lookup(peer->status, key, "a{ss}", &iter)) {
        while (g_variant_iter_next(iter, "{&s&s}", &name, &value))
            json_object_set_new(pairs, name, json_string(value));
    }
    return pairs;
}

static json_t *make_lcdproc(const VfdPeer *peer)
{
    const char *address = vfd_peer_get_text(peer, "lcdproc");
    if (address == NULL)
        return json_null();
    json_t *list = json_array();
    g_autoptr(GArray) clients = vfd_peer_list_lcd_clients(peer);
    for (guint i = 0; i < clients->len; i++) {
        const VfdLcdClientInfo *client = &g_array_index(clients, VfdLcdClientInfo, i);
        json_array_append_new(list, json_pack("{s:s,s:s,s:b}", "name", client->name, "address",
                                              client->address, "showing",
                                              client->is_showing && vfd_peer_holds(peer, NULL)));
    }
    return json_pack("{s:s,s:o,s:o}", "address", address, "problem",
                     make_text(vfd_peer_get_text(peer, "lcdproc-problem")), "clients", list);
}

static json_t *make_program(const VfdPeer *peer)
{
    static const char *const texts[] = {"role", "state", "model", "file"};
    static const char *const flags[] = {"kept", "testing", "message"};
    json_t *program = json_object();
    json_object_set_new(program, "name", make_text(peer->name));
    json_object_set_new(program, "socket", make_text(peer->socket));
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        json_object_set_new(program, texts[i], make_text(vfd_peer_get_text(peer, texts[i])));
    json_object_set_new(
        program, "problem",
        make_text(peer->fault != NULL ? peer->fault : vfd_peer_get_text(peer, "problem")));
    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++)
        json_object_set_new(program, flags[i], json_boolean(vfd_peer_get_flag(peer, flags[i])));
    json_object_set_new(program, "overrides", make_pairs(peer, "overrides"));
    json_object_set_new(program, "values", make_pairs(peer, "values"));
    json_object_set_new(program, "lcdproc", make_lcdproc(peer));
    return program;
}

static const char *get_text(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

/* Finds that module in the list, and adds it if it is not there. */
static json_t *get_module(json_t *modules, const char *path, const char *model)
{
    for (size_t i = 0; i < json_array_size(modules); i++) {
        if (g_strcmp0(get_text(json_array_get(modules, i), "path"), path) == 0)
            return json_array_get(modules, i);
    }
    g_autofree char *name = vfd_device_node_find_holder(path);
    json_t *holder = name != NULL ? make_program(&(VfdPeer){name}) : json_null();
    json_t *module = json_pack("{s:o,s:o,s:o,s:[]}", "path", make_text(path), "model",
                               make_text(model), "holder", holder, "waiting");
    json_array_append_new(modules, module);
    return module;
}

static json_t *make_status(const Options *options)
{
    json_t *modules = json_array();
    json_t *others = json_array();
    g_autoptr(GPtrArray) peers = vfd_peers_find();
    for (guint i = 0; i < peers->len; i++) {
        const VfdPeer *peer = peers->pdata[i];
        const char *path = vfd_peer_get_text(peer, "device");
        json_t *module =
            path != NULL ? get_module(modules, path, vfd_peer_get_text(peer, "model")) : NULL;
        if (vfd_peer_holds(peer, NULL))
            json_object_set_new(module, "holder", make_program(peer));
        else
            json_array_append_new(module != NULL ? json_object_get(module, "waiting") : others,
                                  make_program(peer));
    }
    g_autoptr(GPtrArray) devices = vfd_discover(&options->selector, FALSE);
    for (guint i = 0; i < devices->len; i++) {
        const VfdDeviceInfo *device = devices->pdata[i];
        if (device->model != NULL)
            get_module(modules, device->path, device->model->id);
    }
    g_autofree char *kept = vfd_kept_get_layout();
    return json_pack("{s:o,s:o,s:o}", "kept", make_text(kept), "modules", modules, "others",
                     others);
}

/* NULL prints nothing. */
static void print_line(int indent, const char *label, const char *text)
{
    if (text == NULL)
        return;
    g_autofree char *shown = g_strdelimit(vfd_printable(text), "\n", ' ');
    terminal_print("%*s%s %s\n", indent, "", label, shown);
}

static void print_pairs(const char *label, json_t *pairs)
{
    for (void *at = json_object_iter(pairs); at != NULL; at = json_object_iter_next(pairs, at)) {
        g_autofree char *pair = g_strconcat(json_object_iter_key(at), "=",
                                            json_string_value(json_object_iter_value(at)), NULL);
        print_line(4, label, pair);
    }
}

static void print_lcdproc(const json_t *server)
{
    const json_t *clients = json_object_get(server, "clients");
    print_line(4, _("LCDproc port:"), get_text(server, "address"));
    print_line(4, _("Problem:"), get_text(server, "problem"));
    for (size_t i = 0; i < json_array_size(clients); i++) {
        const json_t *client = json_array_get(clients, i);
        g_autofree char *text =
            g_strdup_printf("%s (%s)", get_text(client, "name"), get_text(client, "address"));
        print_line(4,
                   json_is_true(json_object_get(client, "showing")) ? _("Client on show:")
                                                                    : _("Client:"),
                   text);
    }
}

static void print_program(const char *label, const json_t *program)
{
    const char *name = get_text(program, "state");
    const int state = name != NULL ? vfd_name_index(vfd_link_state_names, name) : -1;
    print_line(2, label, get_text(program, "name"));
    print_line(4, _("State:"), state >= 0 ? vfd_link_state_label(state, VFD_LANGUAGE_USER) : NULL);
    const gboolean only_waits = state == VFD_LINK_RELEASED || state == VFD_LINK_IN_USE;
    print_line(4, _("Problem:"), only_waits ? NULL : get_text(program, "problem"));
    print_line(4, json_is_true(json_object_get(program, "kept")) ? _("Kept file:") : _("File:"),
               get_text(program, "file"));
    if (json_is_true(json_object_get(program, "testing")))
        print_line(4, _("On top:"), _("a test"));
    if (json_is_true(json_object_get(program, "message")))
        print_line(4, _("On top:"), _("a message"));
    print_pairs(_("On top:"), json_object_get(program, "overrides"));
    print_pairs(_("Value:"), json_object_get(program, "values"));
    print_lcdproc(json_object_get(program, "lcdproc"));
}

static void print_programs(const char *label, const json_t *programs)
{
    for (size_t i = 0; i < json_array_size(programs); i++)
        print_program(label, json_array_get(programs, i));
}

static void print_status(const json_t *status)
{
    const json_t *modules = json_object_get(status, "modules");
    print_line(0, _("Kept on display:"), get_text(status, "kept"));
    for (size_t i = 0; i < json_array_size(modules); i++) {
        const json_t *module = json_array_get(modules, i);
        g_autofree char *title =
            g_strjoin(" ", get_text(module, "path"), get_text(module, "model"), NULL);
        print_line(0, _("Module:"), title);
        if (json_is_null(json_object_get(module, "holder")))
            terminal_print("  %s\n", _("Free"));
        else
            print_program(_("Held by:"), json_object_get(module, "holder"));
        print_programs(_("Wanted by:"), json_object_get(module, "waiting"));
    }
    if (json_array_size(modules) == 0)
        terminal_print("%s\n", _("No module is plugged in."));
    if (json_array_size(json_object_get(status, "others")) > 0)
        terminal_print("%s\n", _("Other programs:"));
    print_programs(_("Program:"), json_object_get(status, "others"));
}

gboolean command_status(const Options *options, GError **error)
{
    g_autoptr(json_t) status = make_status(options);
    char *text = options->json ? json_dumps(status, JSON_INDENT(2) | JSON_ENSURE_ASCII) : NULL;
    if (text != NULL)
        terminal_print("%s\n", text);
    else
        print_status(status);
    free(text);
    return TRUE;
}
