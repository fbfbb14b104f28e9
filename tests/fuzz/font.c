#include "fuzz.h"
#include "render/font-built-in.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *source = g_strndup((const char *)data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdFont) font = vfd_font_parse(source, size % 2 == 0, &error);
    g_assert_true((font == NULL) != (error == NULL));
    return 0;
}
