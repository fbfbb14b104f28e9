#pragma once

#include <glib.h>

/* Sets the locale and binds the translations. Both programs call it first. */
void vfd_init_locale(void);

/* A copy of the arguments that is UTF-8 on Windows too. */
GStrv vfd_command_line(char **argv);
