#include "service/keeping.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/system.h"
#include "compose/layout-warnings.h"
#include "control/peers.h"
#include "layout/layout-file.h"
#include "service/autostart.h"

#define TIMEOUT (10 * G_TIME_SPAN_SECOND)
#define INTERVAL (20 * G_TIME_SPAN_MILLISECOND)

void vfd_keeping_outcome_clear(VfdKeepingOutcome *self)
{
    g_clear_error(&self->error);
    g_clear_pointer(&self->warnings, g_ptr_array_unref);
    g_clear_pointer(&self->lcdproc_problem, g_free);
}

gboolean vfd_keeping_check_layout(const char *path, char **warning, GError **error)
{
    g_autoptr(VfdLayout) layout = vfd_layout_load(path, error);
    if (layout == NULL)
        return FALSE;
    const VfdModel *model = vfd_model_find(layout->model);
    g_autofree char *sentence =
        vfd_layout_warning(layout, model != NULL ? model : vfd_model_default());
    *warning = sentence != NULL ? g_strconcat(path, ": ", sentence, NULL) : NULL;
    return TRUE;
}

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

/* The player may exit before it has answered Stop, so only its absence counts as success. */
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
static gboolean await_player(const char *link, const char *lcdproc, char **problem, GError **error)
{
    for (const gint64 deadline = g_get_monotonic_time() + TIMEOUT;; g_usleep(INTERVAL)) {
        g_autoptr(VfdPeer) player = find_player();
        if (player != NULL && g_strcmp0(vfd_peer_get_text(player, "lcdproc"), lcdproc) == 0) {
            *problem = g_strdup(vfd_peer_get_text(player, "lcdproc-problem"));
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

/* Names the programs that may keep the layout from showing, except those that lend the module back
 * by themselves. */
static void warn_of_others(GPtrArray *warnings)
{
    g_autoptr(GPtrArray) peers = vfd_peers_find();
    for (guint i = 0; i < peers->len; i++) {
        const VfdPeer *peer = peers->pdata[i];
        if (peer->fault != NULL)
            g_ptr_array_add(warnings, g_strdup(peer->fault));
        if (vfd_peer_holds(peer, NULL) && !vfd_peer_get_flag(peer, "kept") &&
            g_strcmp0(vfd_peer_get_text(peer, "role"), vfd_role_names[VFD_ROLE_PLAYER]) == 0)
            g_ptr_array_add(
                warnings,
                g_strdup_printf(_("%s plays another layout; if it has the same module, end it"),
                                peer->name));
    }
}

static void switch_on(const VfdKept *kept, VfdKeepingOutcome *outcome)
{
    /* A running player follows the link and the port by itself, but keeps to its device. */
    GError **error = &outcome->error;
    const VfdDeviceSelector old = vfd_kept_get_selector();
    g_autofree char *moved_to = NULL;
    if ((!vfd_device_selector_equal(&old, &kept->selector) && !stop_player(error)) ||
        !vfd_kept_store(kept, &moved_to, error))
        return;
    if (moved_to != NULL)
        g_ptr_array_add(outcome->warnings,
                        g_strconcat(moved_to, ": ",
                                    _("the layout that played until now has been moved here"),
                                    NULL));

    g_autofree char *program = vfd_system_find_vfdctl();
    g_autofree char *link = vfd_kept_get_link();
    if (!vfd_autostart_enable((const char *const[]){program, "play", link, NULL}, !is_playing(),
                              error))
        vfd_kept_switch_off(NULL);
    else if (await_player(link, kept->lcdproc, &outcome->lcdproc_problem, error))
        warn_of_others(outcome->warnings);
}

static gboolean switch_off(GError **error)
{
    if (!stop_player(error) || !vfd_autostart_disable(error) || !vfd_kept_switch_off(error))
        return FALSE;
    return !vfd_kept_is_on() ||
           vfd_fail(error, VFD_ERROR_FAILED,
                    _("the unit is still enabled; run “systemctl --user disable vfd-panel”"));
}

VfdKeepingOutcome vfd_keeping_apply(const VfdKept *kept)
{
    VfdKeepingOutcome outcome = {.warnings = g_ptr_array_new_with_free_func(g_free)};
    if (vfd_kept_is_empty(kept))
        switch_off(&outcome.error);
    else
        switch_on(kept, &outcome);
    return outcome;
}

typedef struct {
    VfdKept kept;
    VfdKeepingOutcome outcome;
} Job;

static void job_free(gpointer data)
{
    Job *job = data;
    vfd_kept_clear(&job->kept);
    vfd_keeping_outcome_clear(&job->outcome);
    g_free(job);
}

static void run_job(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Job *job = data;
    g_autoptr(GMainContext) context = g_main_context_new();
    g_main_context_push_thread_default(context);
    job->outcome = vfd_keeping_apply(&job->kept);
    while (g_main_context_iteration(context, FALSE))
        continue;
    g_main_context_pop_thread_default(context);
    g_task_return_boolean(task, TRUE);
}

void vfd_keeping_apply_async(const VfdKept *kept, GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, callback, data);
    Job *job = g_new0(Job, 1);
    job->kept = (VfdKept){g_strdup(kept->layout), g_strdup(kept->lcdproc), kept->selector};
    g_task_set_task_data(task, job, job_free);
    g_task_run_in_thread(task, run_job);
}

VfdKeepingOutcome vfd_keeping_apply_finish(GAsyncResult *result)
{
    Job *job = g_task_get_task_data(G_TASK(result));
    const VfdKeepingOutcome outcome = job->outcome;
    job->outcome = (VfdKeepingOutcome){0};
    return outcome;
}
