#pragma once

/* Collects what composing could not show as it was meant, and passes each sentence on once,
 * however many frames repeat it. For the main thread only. */

#include <glib.h>

typedef struct VfdWarnings VfdWarnings;
typedef void (*VfdWarningFunc)(gpointer data, const char *sentence);

VfdWarnings *vfd_warnings_new(VfdWarningFunc on_warning, gpointer data);
void vfd_warnings_free(VfdWarnings *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VfdWarnings, vfd_warnings_free)

/* Takes over the sentence. Either argument may be NULL. */
void vfd_warnings_add(VfdWarnings *self, char *sentence);
