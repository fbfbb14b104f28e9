#pragma once

/* Measures how fast a link's module takes data, by repainting all its dots for two seconds.
 * Emits "finished". To call it off, drop the reference. */

#include "device/link.h"

#define VFD_TYPE_SPEED_TEST (vfd_speed_test_get_type())
G_DECLARE_FINAL_TYPE(VfdSpeedTest, vfd_speed_test, VFD, SPEED_TEST, GObject)

VfdSpeedTest *vfd_speed_test_start(VfdLink *link);

/* The result in a sentence, once finished. Fails if the link changed on the way. */
char *vfd_speed_test_describe(const VfdSpeedTest *self, GError **error);
