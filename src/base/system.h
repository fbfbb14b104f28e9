#pragma once

/* What differs between systems in starting up, finding programs and linking files. system-unix.c
 * and system-windows.c each have all of it. The caller frees what is returned. Any thread may call.
 */

#include <glib.h>

/* Call it first in main(). Returns the command line, which on Windows is converted to UTF-8. */
GStrv vfd_system_start(char **argv);

/* Tells gettext where the translations of one of our domains are, which may move on Windows. */
void vfd_system_bind_translations(const char *domain);

/* Binds the translations of the libraries that we carry with us, once they have started. */
void vfd_system_bind_toolkit_translations(void);

/* Call it before Pango is first used, and from the main thread. Later calls do nothing. */
void vfd_system_prepare_fonts(void);

/* The vfdctl to run in the background: the one beside this program, or else the one on the search
 * path, or else just its name. */
char *vfd_system_find_vfdctl(void);

/* The folder for what running programs leave for each other, where nothing cleans up. */
const char *vfd_system_get_scratch_folder(void);

/* The names in the tz database, in any order. */
GPtrArray *vfd_system_list_zones(void);

/* A zone by one of those names, or NULL. */
GTimeZone *vfd_system_load_zone(const char *identifier);

/* A link is a symbolic one, except on Windows, where users may not make those. There it is a small
 * file in our configuration folder, and only the functions of files.h follow it. */
extern const gboolean vfd_system_follows_links;
gboolean vfd_system_make_link(const char *path, const char *target, GError **error);

/* Returns NULL if the path is no link. */
char *vfd_system_read_link(const char *path);
