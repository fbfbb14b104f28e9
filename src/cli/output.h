#pragma once

/* Where a one-shot command's work goes: a real module, or the virtual one in the terminal. */

#include "cli/options.h"
#include "display/display-state.h"

typedef struct {
    const Options *options;
    VfdDeviceInfo *device; /* NULL for the virtual module */
    const VfdModel *model;
} Output;

/* Finds the module, without opening it yet. The virtual one is a `preferred` unless --model says
 * otherwise; that may be NULL. */
gboolean output_find(Output *self, const Options *options, const VfdModel *preferred,
                     GError **error);
void output_clear(Output *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Output, output_clear)

gboolean output_show(const Output *self, const VfdFrame *frame, const VfdFrameParts *parts,
                     GError **error);
gboolean output_send(const Output *self, const GArray *reports, GError **error);

/* Appends what to do about a module that cannot be found or opened. */
void output_add_advice(GError *error, const VfdDeviceInfo *device);
