/* launchd starts the agents in the user's library at login. */

#include "service/autostart.h"

#include "service/autostart-unix.h"

static char *get_agent_path(void)
{
    return g_build_filename(g_get_home_dir(), "Library", "LaunchAgents", VFD_APP_ID ".plist", NULL);
}

gboolean vfd_autostart_enable(const char *const *command, gboolean should_start, GError **error)
{
    g_autoptr(GString) agent = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                                            "<plist version=\"1.0\"><dict>\n"
                                            "<key>Label</key><string>" VFD_APP_ID "</string>\n"
                                            "<key>RunAtLoad</key><true/>\n"
                                            "<key>ProgramArguments</key><array>\n");
    for (const char *const *word = command; *word != NULL; word++) {
        g_autofree char *line = g_markup_printf_escaped("<string>%s</string>\n", *word);
        g_string_append(agent, line);
    }
    g_string_append(agent, "</array></dict></plist>\n");
    g_autofree char *path = get_agent_path();
    return vfd_autostart_write_entry(path, agent->str, error) &&
           (!should_start || vfd_autostart_spawn(command, error));
}

gboolean vfd_autostart_disable(GError **error)
{
    g_autofree char *path = get_agent_path();
    return vfd_autostart_remove_entry(path, error);
}
