#include "font/font-file.h"

#include "base/binary.h"
#include "base/encoding.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "font/bdf.h"
#include "font/freetype.h"
#include "font/psf.h"

enum {
    MAX_MEGABYTES = 64
};

static VfdFont *parse(GBytes *bytes, int size, GError **error)
{
    if (vfd_psf_detect(bytes))
        return vfd_psf_parse(bytes, error);
    g_autofree char *text = vfd_text_decode_loosely(bytes, NULL);
    if (text != NULL)
        vfd_text_normalize_spaces(text);
    return text != NULL && vfd_bdf_detect(text) ? vfd_bdf_parse(text, error)
                                                : vfd_freetype_open(bytes, size, error);
}

VfdFont *vfd_font_file_open(const char *path, int size, GError **error)
{
    g_autoptr(GBytes) contents = vfd_file_read(path, MAX_MEGABYTES, error);
    g_autoptr(GBytes) bytes =
        contents != NULL ? vfd_bytes_gunzip(contents, MAX_MEGABYTES, error) : NULL;
    VfdFont *font = bytes != NULL ? parse(bytes, size, error) : NULL;
    if (font == NULL)
        vfd_fail_in_file(error, path);
    else
        vfd_font_set_fallback(font);
    return font;
}
