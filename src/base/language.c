#include "base/language.h"

#include <glib/gi18n.h>
#include <locale.h>

static char *find_translations(void)
{
    const char *uninstalled = g_getenv("VFD_PANEL_LOCALEDIR");
    if (uninstalled != NULL)
        return g_strdup(uninstalled);
#ifdef G_OS_WIN32
    /* The installed folder can be moved, and gettext takes no UTF-8 path. */
    g_autofree char *prefix = g_win32_get_package_installation_directory_of_module(NULL);
    g_autofree char *folder = g_build_filename(prefix, "share", "locale", NULL);
    return g_win32_locale_filename_from_utf8(folder);
#else
    return g_strdup(VFD_LOCALEDIR);
#endif
}

void vfd_init_locale(void)
{
    setlocale(LC_ALL, "");
    /* Services and cron jobs run in the C locale, yet their text and their logs are UTF-8. */
    if (g_strcmp0(setlocale(LC_CTYPE, NULL), "C") == 0)
        setlocale(LC_CTYPE, "C.UTF-8");
    g_autofree char *translations = find_translations();
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

const char *vfd_translate(VfdLanguage language, const char *text)
{
    return language == VFD_LANGUAGE_USER ? gettext(text) : text;
}

const char *vfd_translate_plural(VfdLanguage language, const char *singular, const char *plural,
                                 int count)
{
    if (language == VFD_LANGUAGE_USER)
        return ngettext(singular, plural, count);
    return count == 1 ? singular : plural;
}
