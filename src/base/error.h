#pragma once

/* The errors of the whole program. Their messages are translated and meant for the user. Any
 * thread may call. */

#include <glib.h>

#define VFD_ERROR (vfd_error_quark())

typedef enum {
    VFD_ERROR_FAILED,
    VFD_ERROR_USAGE, /* the request is wrong, so vfdctl exits with 2 */
    VFD_ERROR_INVALID_FILE,
    VFD_ERROR_TOO_LARGE,
    VFD_ERROR_NO_DEVICE,
    VFD_ERROR_PERMISSION,
    VFD_ERROR_IN_USE,
} VfdError;

GQuark vfd_error_quark(void);

/* Sets the error and returns FALSE, for `return vfd_fail(...)`. */
gboolean vfd_fail(GError **error, VfdError code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Puts the file's name in front of the error and returns FALSE. */
gboolean vfd_fail_in_file(GError **error, const char *path);
