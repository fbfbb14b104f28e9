#include "font/charset.h"

static gboolean is_known(const char *charset)
{
    g_autofree char *converted = g_convert("A", 1, charset, "UTF-8", NULL, NULL, NULL);
    return converted != NULL;
}

static gboolean starts_with(const char *text, const char *start)
{
    return g_ascii_strncasecmp(text, start, strlen(start)) == 0;
}

char *vfd_font_charset_find(const char *registry, const char *encoding)
{
    static const char *const two_byte_sets[][2] = {
        {"jisx0208", "EUC-JP"}, {"gb2312", "EUC-CN"}, {"ksc5601", "EUC-KR"}};
    if (registry == NULL || encoding == NULL || *registry == '\0' ||
        starts_with(registry, "iso10646") || starts_with(registry, "unicode"))
        return NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(two_byte_sets); i++) {
        if (starts_with(registry, two_byte_sets[i][0]))
            return g_strdup(two_byte_sets[i][1]);
    }
    g_autofree char *both = g_strdup_printf("%s-%s", registry, encoding);
    const char *const names[] = {both, encoding, registry};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        if (*names[i] != '\0' && is_known(names[i]))
            return g_strdup(names[i]);
    }
    return g_strdup("ASCII");
}

gint64 vfd_font_charset_encode(const char *charset, gunichar character)
{
    if (charset == NULL || character < 0x80)
        return character;
    char utf8[6];
    gsize size = 0;
    g_autofree guint8 *code = (guint8 *)g_convert(utf8, g_unichar_to_utf8(character, utf8), charset,
                                                  "UTF-8", NULL, &size, NULL);
    if (code == NULL || size == 0 || size > 2)
        return -1;
    if (size == 1)
        return code[0];
    /* EUC sets the high bits, which the fonts' own codes lack. */
    return (code[0] << 8 | code[1]) & (starts_with(charset, "EUC") ? 0x7F7F : 0xFFFF);
}
