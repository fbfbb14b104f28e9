/* The first byte picks the model, which then takes any bytes and explains them. */

#include "display/explain.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    const VfdInstant now = {0};
    VfdDisplayState module = vfd_display_state_new(vfd_model_at(data[0] % vfd_model_count()));
    for (size_t at = 1; at < size; at += VFD_REPORT_PAYLOAD) {
        const VfdReport report = report_from(data + at, size - at);
        g_autofree char *words = vfd_explain_report(&module, &report, VFD_LANGUAGE_USER);
        g_assert_true(g_utf8_validate(words, -1, NULL));
        vfd_display_state_decode(&module, &report, now);
        vfd_display_state_get_view(&module, now);
    }
    return 0;
}
