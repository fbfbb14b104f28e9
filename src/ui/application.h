#pragma once

/* Turns the command line into a window. */

#include <adwaita.h>

#define VFD_TYPE_APPLICATION (vfd_application_get_type())
G_DECLARE_FINAL_TYPE(VfdApplication, vfd_application, VFD, APPLICATION, AdwApplication)

VfdApplication *vfd_application_new(const char *program);
