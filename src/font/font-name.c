#include "font/font-name.h"

#include "base/files.h"
#include "base/text.h"

char *vfd_font_name_split(const char *name, int *size)
{
    const char *space = strrchr(name, ' ');
    *size = 0;
    if (space == NULL || !g_ascii_isdigit(space[1]))
        return g_strdup(name);
    char *end = NULL;
    const double number = g_ascii_strtod(space + 1, &end);
    const gboolean sized =
        number >= 1 && number < G_MAXINT16 && (*end == '\0' || g_str_equal(end, "px"));
    *size = sized ? (int)(number + 0.5) : 0;
    return sized ? g_strndup(name, space - name) : g_strdup(name);
}

gboolean vfd_font_name_is_file(const char *name)
{
    static const char *const extensions[] = {"bdf", "pcf", "gz",  "otb",  "ttf",
                                             "otf", "ttc", "psf", "psfu", NULL};
    int size = 0;
    g_autofree char *face = vfd_font_name_split(name, &size);
    g_autofree char *extension = vfd_file_extension(face);
    return strpbrk(face, "/\\") != NULL || vfd_name_index(extensions, extension) >= 0;
}
