#pragma once

/* Writes a frame as a picture file. Any thread may call. */

#include "display/frame.h"

typedef enum {
    VFD_EXPORT_PNG,
    VFD_EXPORT_GLASS,
    VFD_EXPORT_PBM,
    VFD_EXPORT_XBM,
    VFD_EXPORT_GIF,
    VFD_EXPORT_RAM,
    VFD_EXPORT_HEADER,
} VfdExportFormat;

/* Their extensions, in the enum's order, NULL-terminated. */
extern const char *const vfd_export_extensions[];

/* Writes the frame's dots, or for the glass all that a module would show. The error names the file.
 */
gboolean vfd_export(const VfdFrame *frame, VfdExportFormat format, const char *path,
                    GError **error);
