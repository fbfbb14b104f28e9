#pragma once

#include <glib.h>

/* Sets the locale and binds the translations. Both programs call it first. */
void vfd_init_locale(void);

/* Off while words are made for a file, which is the same in every locale. */
void vfd_set_translating(gboolean translating);
