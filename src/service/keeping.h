#pragma once

/* Switches Keep on Display on and off. That changes the settings and what starts at login, and
 * starts or stops the player in the background. */

#include <gio/gio.h>

#include "service/kept.h"

/* What the user should be told afterwards. It owns what it points to, and the caller clears it. */
typedef struct {
    GError *error;         /* NULL if the change has been made */
    GPtrArray *warnings;   /* sentences */
    char *lcdproc_problem; /* why the player cannot listen for clients, or NULL */
} VfdKeepingOutcome;

void vfd_keeping_outcome_clear(VfdKeepingOutcome *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(VfdKeepingOutcome, vfd_keeping_outcome_clear)

/* Nobody reads what the player in the background says about its file, so this finds that out first.
 * `warning` gets a new sentence that names the file, or NULL. For the main thread only. */
gboolean vfd_keeping_check_layout(const char *path, char **warning, GError **error);

/* Makes `kept` what is kept, or switches off if it is empty. Blocks until the player has followed,
 * and runs the thread-default main context meanwhile. */
VfdKeepingOutcome vfd_keeping_apply(const VfdKept *kept);

/* The same on a thread, with a copy of `kept`. */
void vfd_keeping_apply_async(const VfdKept *kept, GAsyncReadyCallback callback, gpointer data);
VfdKeepingOutcome vfd_keeping_apply_finish(GAsyncResult *result);
