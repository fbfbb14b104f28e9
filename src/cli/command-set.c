/* The commands that go to every window and player. */

#include "cli/commands.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "control/peers.h"
#include "fields/values.h"

/* A peer that fails does not keep the request from the others. */
static gboolean tell(const GPtrArray *peers, const VfdRequest *request, GError **error)
{
    gboolean is_done = TRUE;
    for (guint i = 0; i < peers->len; i++)
        is_done &= vfd_peer_call(peers->pdata[i], request, is_done ? error : NULL);
    return is_done;
}

gboolean command_set(const Options *options, GError **error)
{
    g_auto(GVariantBuilder) values = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a{ss}"));
    for (char **argument = options->arguments; *argument != NULL; argument++) {
        g_autofree char *text = parse_text(*argument, error);
        g_auto(GStrv) pair = text != NULL ? parse_assignment(text, error) : NULL;
        g_autofree char *name =
            pair != NULL ? vfd_values_check_script_value(pair[0], pair[1], error) : NULL;
        if (name == NULL)
            return FALSE;
        g_variant_builder_add(&values, "{ss}", name, pair[1]);
    }
    g_auto(VfdRequest) request =
        options->milliseconds > 0
            ? (VfdRequest){"SetFor",
                           g_variant_new("(a{ss}u)", &values, (guint)options->milliseconds)}
            : (VfdRequest){"Set", g_variant_new("(a{ss})", &values)};
    g_variant_ref_sink(request.arguments);
    g_autoptr(GPtrArray) peers = vfd_peers_find();
    if (peers->len == 0)
        return vfd_fail(error, VFD_ERROR_FAILED,
                        _("neither the window nor “vfdctl play” is running for this user"));
    return tell(peers, &request, error);
}

gboolean command_resume(const Options *options, GError **error)
{
    g_autoptr(GPtrArray) peers = vfd_peers_find();
    return tell(peers, &(VfdRequest){"Resume"}, error);
}
