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

static gboolean has_two_byte_codes(const char *charset)
{
    static const char *const families[] = {"big5", "cns", "euc", "gb", "jisx", "ks", "shift"};
    for (gsize i = 0; i < G_N_ELEMENTS(families); i++) {
        if (starts_with(charset, families[i]))
            return TRUE;
    }
    return FALSE;
}

char *vfd_font_charset_find(const char *registry, const char *encoding)
{
    static const char *const other_names[][2] = {{"jisx0208", "EUC-JP"},
                                                 {"gb2312", "EUC-CN"},
                                                 {"ksc5601", "EUC-KR"},
                                                 {"jisx0201", "SHIFT_JIS"},
                                                 {"rawin", "CP1251"}};
    if (registry == NULL || encoding == NULL || *registry == '\0' ||
        starts_with(registry, "iso10646") || starts_with(registry, "unicode"))
        return NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(other_names); i++) {
        if (starts_with(registry, other_names[i][0]))
            return g_strdup(other_names[i][1]);
    }
    g_autofree char *both = g_strdup_printf("%s-%s", registry, encoding);
    const char *const names[] = {both, encoding, registry};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        if (*names[i] != '\0' && is_known(names[i]))
            return g_strdup(names[i]);
    }
    /* Taken for Unicode's, two-byte codes would show as the wrong ideographs. */
    return has_two_byte_codes(registry) ? g_strdup(registry) : NULL;
}

/* Whether the character set gives this code no meaning. Fonts keep glyphs of their own there. */
static gboolean is_unassigned(const char *charset, gunichar code)
{
    if (code > G_MAXUINT8)
        return !has_two_byte_codes(charset);
    g_autofree char *meaning =
        g_convert(&(char){(char)code}, 1, "UTF-8", charset, NULL, NULL, NULL);
    return meaning == NULL;
}

typedef struct {
    char *charset;
    GIConv iconv;
    gboolean is_open; /* FALSE if the system does not know the character set */
} Encoder;

static void encoder_free(gpointer data)
{
    Encoder *encoder = data;
    if (encoder->is_open)
        g_iconv_close(encoder->iconv);
    g_free(encoder->charset);
    g_free(encoder);
}

/* Each thread keeps its last encoder. Copying a font asks for every character, and on Windows the
 * search for an unknown character set loads a library each time. */
static const Encoder *get_encoder(const char *charset)
{
    static GPrivate last = G_PRIVATE_INIT(encoder_free);
    Encoder *encoder = g_private_get(&last);
    if (encoder == NULL || !g_str_equal(encoder->charset, charset)) {
        encoder = g_new(Encoder, 1);
        *encoder = (Encoder){g_strdup(charset), g_iconv_open(charset, "UTF-8")};
        encoder->is_open = (gintptr)encoder->iconv != -1;
        g_private_replace(&last, encoder);
    }
    return encoder;
}

gint64 vfd_font_charset_encode(const char *charset, gunichar character)
{
    if (charset == NULL || character < 0x80 || character > G_MAXUINT16)
        return character;
    char utf8[6];
    gsize size = 0;
    const Encoder *encoder = get_encoder(charset);
    g_autofree guint8 *code =
        encoder->is_open ? (guint8 *)g_convert_with_iconv(utf8, g_unichar_to_utf8(character, utf8),
                                                          encoder->iconv, NULL, &size, NULL)
                         : NULL;
    if (code == NULL || size == 0 || size > 2)
        return is_unassigned(charset, character) ? (gint64)character : -1;
    if (size == 1)
        return code[0];
    /* EUC sets the high bits, which the fonts' own codes lack. */
    return (code[0] << 8 | code[1]) & (starts_with(charset, "EUC") ? 0x7F7F : 0xFFFF);
}
