#include "display/hex.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"

#define SEPARATORS " \t\r\n,:"

char *vfd_hex_format(const guint8 *bytes, gsize size)
{
    static const char digits[] = "0123456789abcdef";
    GString *hex = g_string_sized_new(3 * size);
    for (gsize i = 0; i < size; i++) {
        if (i > 0)
            g_string_append_c(hex, ' ');
        g_string_append_c(hex, digits[bytes[i] >> 4]);
        g_string_append_c(hex, digits[bytes[i] & 15]);
    }
    return g_string_free(hex, FALSE);
}

static gboolean fail_in_word(GError **error, const char *word, gsize length, gboolean is_hex)
{
    g_autofree char *whole = g_strndup(word, length);
    g_autofree char *shown = vfd_excerpt(whole);
    return is_hex ? vfd_fail(error, VFD_ERROR_INVALID_FILE,
                             _("“%s” ends in half a byte; each takes two digits"), shown)
                  : vfd_fail(error, VFD_ERROR_INVALID_FILE,
                             _("“%s” is not hex; the digits are 0 to 9 and a to f"), shown);
}

static gboolean append_word(GByteArray *bytes, const char *word, gsize length, GError **error)
{
    const gboolean prefixed = length > 2 && word[0] == '0' && g_ascii_tolower(word[1]) == 'x';
    const gboolean suffixed = !prefixed && length > 1 && g_ascii_tolower(word[length - 1]) == 'h';
    const char *digits = word + (prefixed ? 2 : 0);
    const gsize count = length - (digits - word) - suffixed;
    for (gsize i = 0; i < count; i++) {
        if (!g_ascii_isxdigit(digits[i]))
            return fail_in_word(error, word, length, FALSE);
    }
    /* A single digit without a prefix is refused, since it is more likely half typed than meant. */
    if (count % 2 != 0 && !(prefixed && count == 1))
        return fail_in_word(error, word, length, TRUE);

    guint8 byte = 0;
    for (gsize i = 0; i < count; i++) {
        byte = (guint8)(byte << 4 | g_ascii_xdigit_value(digits[i]));
        if ((count - i) % 2 == 1)
            g_byte_array_append(bytes, &byte, 1);
    }
    return TRUE;
}

GByteArray *vfd_hex_parse(const char *text, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    for (const char *at = text + strspn(text, SEPARATORS); *at != '\0';
         at += strspn(at, SEPARATORS)) {
        const gsize length = strcspn(at, *at == '#' ? "\n" : SEPARATORS "#");
        if (*at != '#' && !append_word(bytes, at, length, error))
            return NULL;
        at += length;
    }
    return g_steal_pointer(&bytes);
}
