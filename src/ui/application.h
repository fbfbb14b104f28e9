#pragma once

/* Owns the worker thread, and turns the command line into a window. */

#include <adwaita.h>

#include "device/worker.h"

#define VFD_TYPE_APPLICATION (vfd_application_get_type())
G_DECLARE_FINAL_TYPE(VfdApplication, vfd_application, VFD, APPLICATION, AdwApplication)

VfdApplication *vfd_application_new(void);
