#pragma once

#include <glib.h>

/* The errors of this file give the cause only; callers add the name with vfd_fail_in_file(). */

/* Whether it is a regular file that we may read, and within the limit. */
gboolean vfd_file_check(const char *path, int max_megabytes, GError **error);

/* Checks, then reads. */
GBytes *vfd_file_read(const char *path, int max_megabytes, GError **error);

/* Where a symbolic link leads in the end; any other path as it is. */
char *vfd_file_follow_links(const char *path);

/* Replaces the file in one step, so that a full disk or a kill leaves the old one whole.
 * A symbolic link is followed, and permissions are kept. */
gboolean vfd_file_write(const char *path, GBytes *contents, GError **error);

/* A new string that changes whenever the file does; NULL if there is no such file. */
char *vfd_file_read_stamp(const char *path);

/* The extension in lower case without its dot, or "". */
char *vfd_file_extension(const char *path);
