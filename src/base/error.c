#include "base/error.h"

G_DEFINE_QUARK(vfd - error - quark, vfd_error)

gboolean vfd_fail(GError **error, VfdError code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(VFD_ERROR, (int)code, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean vfd_fail_in_file(GError **error, const char *path)
{
    g_autofree char *name = g_filename_display_name(path);
    g_prefix_error(error, "%s: ", name);
    return FALSE;
}
