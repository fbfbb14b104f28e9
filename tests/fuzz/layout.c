/* What opens must save, reopen the same, and play on every model. */

#include "compose/timeline.h"
#include "font/built-in.h"
#include "fuzz.h"
#include "layers/text.h"
#include "layout/layout-file.h"

/* Other fonts would have us read files that the input names, and fuzz their libraries. */
static gboolean has_only_our_fonts(const VfdLayout *layout)
{
    g_autoptr(GPtrArray) layers = vfd_layout_list_layers(layout);
    for (guint i = 0; i < layers->len; i++) {
        const VfdLayer *layer = layers->pdata[i];
        if (vfd_layer_get_text(layer) != NULL && vfd_layer_get_text(layer)->layout_font == NULL &&
            vfd_built_in_font_find(vfd_layer_get_text(layer)->font) == NULL)
            return FALSE;
    }
    return TRUE;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(VfdLayout) layout = vfd_layout_from_bytes(bytes, &error);
    g_assert_true(layout != NULL ? error == NULL : g_utf8_validate(error->message, -1, NULL));
    if (layout == NULL)
        return 0;

    g_autoptr(GBytes) saved = vfd_layout_to_bytes(layout, NULL);
    g_autoptr(VfdLayout) again = vfd_layout_from_bytes(saved, &error);
    g_assert_no_error(error);
    g_assert_true(vfd_layout_equal(layout, again));
    for (int i = 0; i < vfd_model_count() && has_only_our_fonts(layout); i++) {
        VfdComposeContext context = vfd_compose_context_new((VfdInstant){0}, NULL);
        VfdPlaylist playlist = vfd_playlist_start(layout, 0, 0);
        vfd_timeline_compose(&playlist, layout, vfd_model_at(i), (gint64)size * 12345, &context);
    }
    return 0;
}
