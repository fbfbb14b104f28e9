#pragma once

/* A module as the main thread sees it. No call blocks.
 *
 * Signals: "model-changed" (post a frame for the new model), "status-changed" (the status, the
 * target or the list of devices) and "module-changed" (what the glass shows). */

#include <glib-object.h>

#include "device/worker.h"

#define VFD_TYPE_LINK (vfd_link_get_type())
G_DECLARE_FINAL_TYPE(VfdLink, vfd_link, VFD, LINK, GObject)

VfdLink *vfd_link_new(VfdWorker *worker, const VfdTarget *target);

/* Lets the last frame go out and releases the module. Later frames are ignored. */
void vfd_link_close(VfdLink *self);

void vfd_link_show(VfdLink *self, const VfdFrame *frame);
void vfd_link_set_target(VfdLink *self, const VfdTarget *target);

const VfdTarget *vfd_link_get_target(const VfdLink *self);
const VfdLinkStatus *vfd_link_get_status(const VfdLink *self);
const VfdModule *vfd_link_get_module(const VfdLink *self);
const VfdModel *vfd_link_get_model(const VfdLink *self);
const GPtrArray *vfd_link_get_devices(const VfdLink *self);
