/* The first byte picks the model. After any bytes, the module can be copied and a blank frame
 * comes out blank. */

#include "display/display-state.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    const VfdInstant now = {0};
    const VfdFrame blank = vfd_frame_blank(vfd_model_at(data[0] % vfd_model_count()));
    VfdDisplayState module = vfd_display_state_new_for_frame(&blank, now);
    VfdDisplayState copy = module;
    for (size_t at = 1; at < size; at += VFD_REPORT_PAYLOAD) {
        const VfdReport report = report_from(data + at, size - at);
        vfd_display_state_decode(&module, &report, now);
    }
    g_autoptr(GArray) copying = vfd_display_state_plan_copy(&copy, &module, now);
    vfd_display_state_decode_all(&copy, copying, now);

    vfd_display_state_invalidate(&module);
    g_autoptr(GArray) reports = vfd_display_state_plan(&module, &blank, NULL, now);
    vfd_display_state_decode_all(&module, reports, now);
    VfdFrame shown = vfd_display_state_to_frame(&module);
    shown.clock.twelve_hours = FALSE; /* which the module keeps for its next clock */
    g_assert_true(vfd_frame_equal(&shown, &blank));
    return 0;
}
