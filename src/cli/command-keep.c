#include "cli/commands.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "cli/terminal.h"
#include "service/keeping.h"
#include "transport/discovery.h"

static gboolean choose_device(const Options *options, VfdKept *kept, GError **error)
{
    if (options->names_device)
        kept->selector = options->selector;
    g_autoptr(GPtrArray) devices =
        kept->selector.kind == VFD_SELECTOR_PATH ? vfd_discover(&kept->selector, FALSE) : NULL;
    return vfd_kept_settle_device(kept, devices, error);
}

/* What the command line does not name stays as it is. */
gboolean command_keep(const Options *options, GError **error)
{
    const char *path = options->arguments[0];
    if (options->off == (path != NULL || options->names_lcdproc))
        return vfd_fail(error, VFD_ERROR_USAGE, _("usage: vfdctl %s"),
                        "keep [FILE] [--lcdproc PORT|off] | --off");
    g_autofree char *warning = NULL;
    if (path != NULL && !vfd_keeping_check_layout(path, &warning, error))
        return FALSE;
    terminal_warn(warning);

    g_auto(VfdKept) kept = options->off ? (VfdKept){0} : vfd_kept_load();
    if (path != NULL)
        vfd_replace_text(&kept.layout, path);
    if (options->names_lcdproc)
        vfd_replace_text(&kept.lcdproc, options->lcdproc);
    if (!vfd_kept_is_empty(&kept) && !choose_device(options, &kept, error))
        return FALSE;

    g_auto(VfdKeepingOutcome) outcome = vfd_keeping_apply(&kept);
    terminal_warn(outcome.lcdproc_problem);
    for (guint i = 0; i < outcome.warnings->len; i++)
        terminal_warn(outcome.warnings->pdata[i]);
    if (outcome.error == NULL)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&outcome.error));
    return FALSE;
}
