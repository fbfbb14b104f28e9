#pragma once

/* A layout as it plays: its screens in turn, round and round. Pure functions; positions are in
 * microseconds from the start. */

#include "compose/compose-context.h"
#include "layout/layout.h"

/* Where a screen begins; the count of screens gives the length of one round. */
gint64 vfd_timeline_start(const VfdLayout *layout, int screen);
int vfd_timeline_screen_at(const VfdLayout *layout, gint64 position);

/* Sets the moment's `elapsed` itself. */
VfdFrame vfd_timeline_compose(const VfdLayout *layout, const VfdModel *model, gint64 position,
                              VfdComposeContext *context);

/* Applies the night hours and the drift. */
void vfd_screen_protection_apply(const VfdScreenProtection *protection, VfdFrame *frame,
                                 VfdComposeContext *context);
