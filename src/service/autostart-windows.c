/* Explorer runs the values of the user's Run key at login. The installer knows ours by its name. */

#include "service/autostart.h"

#include <glib/gi18n.h>
#include <windows.h>

#include "base/error.h"

#define RUN_KEY L"Software\\Microsoft\\Windows\\CurrentVersion\\Run"
#define NAME L"VFD Panel"

static gboolean check(DWORD status, const char *what, GError **error)
{
    g_autofree char *cause = g_win32_error_message((int)status);
    return status == ERROR_SUCCESS || vfd_fail(error, VFD_ERROR_FAILED, "%s: %s", what, cause);
}

/* The player inherits no handle, or whoever reads our output would wait for the player to end. */
static DWORD start(wchar_t *line)
{
    PROCESS_INFORMATION process;
    wchar_t folder[MAX_PATH];
    GetSystemDirectoryW(folder,
                        MAX_PATH); /* so that the player keeps no folder from being deleted */
    if (!CreateProcessW(NULL, line, NULL, NULL, FALSE, DETACHED_PROCESS, NULL, folder,
                        &(STARTUPINFOW){.cb = sizeof(STARTUPINFOW)}, &process))
        return GetLastError();
    CloseHandle(process.hThread);
    CloseHandle(process.hProcess);
    return ERROR_SUCCESS;
}

/* No word needs escaping, since a file's name has no quotes and does not end in a backslash. */
gboolean vfd_autostart_enable(const char *const *command, gboolean should_start, GError **error)
{
    g_autofree char *joined = g_strjoinv("\" \"", (char **)command);
    g_autofree char *line = g_strconcat("\"", joined, "\"", NULL);
    glong length = 0;
    g_autofree wchar_t *wide = g_utf8_to_utf16(line, -1, NULL, &length, NULL);
    const DWORD size = (DWORD)((length + 1) * sizeof *wide);
    return check(RegSetKeyValueW(HKEY_CURRENT_USER, RUN_KEY, NAME, REG_SZ, wide, size),
                 _("cannot change what starts at login"), error) &&
           (!should_start || check(start(wide), command[0], error));
}

gboolean vfd_autostart_disable(GError **error)
{
    const DWORD status = RegDeleteKeyValueW(HKEY_CURRENT_USER, RUN_KEY, NAME);
    return status == ERROR_FILE_NOT_FOUND ||
           check(status, _("cannot change what starts at login"), error);
}
