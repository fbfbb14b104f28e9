#pragma once

/* Measures how fast a link's module takes data, by repainting all its dots for two seconds.
 * Emits "finished". To call it off, drop the reference. For the main thread only. */

#include "device/link.h"

#define VFD_TYPE_SPEED_TEST (vfd_speed_test_get_type())
G_DECLARE_FINAL_TYPE(VfdSpeedTest, vfd_speed_test, VFD, SPEED_TEST, GObject)

VfdSpeedTest *vfd_speed_test_start(VfdLink *link);

/* Returns the result as a new sentence, once the test has finished. Fails if the link's device
 * changed meanwhile. */
char *vfd_speed_test_describe(const VfdSpeedTest *self, GError **error);
