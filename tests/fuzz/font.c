/* The font formats that we parse ourselves: our own, BDF and PSF. */

#include "font/bdf.h"
#include "font/built-in.h"
#include "font/psf.h"
#include "fuzz.h"

static VfdFont *parse(GBytes *bytes, char *text, GError **error)
{
    if (vfd_psf_detect(bytes))
        return vfd_psf_parse(bytes, error);
    return vfd_bdf_detect(text) ? vfd_bdf_parse(text, error)
                                : vfd_font_parse(text, g_bytes_get_size(bytes) % 2 == 0, error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autofree char *text = g_utf8_make_valid((const char *)data, (gssize)size);
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdFont) font = parse(bytes, text, &error);
    g_assert_cmpint((font == NULL), !=, (error == NULL));
    for (gunichar character = 'A'; font != NULL && character <= 0x100; character += 0x3F) {
        const VfdGlyph *glyph = vfd_font_glyph(font, character);
        g_assert_true(glyph == NULL || glyph->patch.dots->width <= VFD_MAX_GLYPH_SIZE);
    }
    return 0;
}
