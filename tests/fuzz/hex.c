/* The console: what is typed goes out whole, however it is cut into commands. */

#include "display/hex.h"
#include "display/explain.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup((const char *)data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(GByteArray) bytes = vfd_hex_parse(text, &error);
    g_assert_true(bytes != NULL ? error == NULL : g_utf8_validate(error->message, -1, NULL));
    for (int i = 0; bytes != NULL && i < vfd_model_count(); i++) {
        const VfdDisplayState module = vfd_display_state_new(vfd_model_at(i));
        g_autoptr(GArray) explanations =
            vfd_explain(&module, bytes->data, (int)bytes->len, VFD_LANGUAGE_USER);
        g_autoptr(GArray) reports = vfd_pack_commands(bytes->data, explanations);
        g_autoptr(GByteArray) packed = g_byte_array_new();
        for (guint k = 0; k < reports->len; k++) {
            const VfdReport *report = &g_array_index(reports, VfdReport, k);
            g_byte_array_append(packed, report->bytes, report->length);
        }
        g_assert_cmpmem(packed->data, packed->len, bytes->data, bytes->len);
    }
    return 0;
}
