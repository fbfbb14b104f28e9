#pragma once

/* Sends the one frame, or the few reports, of a command that then ends. The module is found first
 * and opened last, since opening restarts a bridge and the command may yet turn out to be wrong. */

#include "cli/options.h"
#include "display/frame.h"

/* A plain value, which borrows the options. */
typedef struct {
    const Options *options;
    const VfdModel *model;
    VfdDeviceSelector selector; /* for the very device that was found, or for the virtual module */
} Output;

/* Finds the module without opening it. The virtual module's model is that of --model, or else
 * `default_model`, which may be NULL. */
gboolean output_find(Output *self, const Options *options, const VfdModel *default_model,
                     GError **error);

/* Both block until the module has taken everything. NULL `parts` means the whole frame. */
gboolean output_show(const Output *self, const VfdFrame *frame, const VfdFrameParts *parts,
                     GError **error);
gboolean output_send(const Output *self, GArray *reports, GError **error);
