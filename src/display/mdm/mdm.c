#include "display/mdm/mdm.h"

static void plan_address(const VfdDisplayState *state, GArray *reports)
{
    const int start = MIN(state->address, MDM_MAX_ADDRESS);
    const guint8 seek[] = {MDM_ESCAPE, MDM_SET_ADDRESS, start};
    vfd_reports_append(reports, seek, sizeof seek);

    /* An address past the highest that may be set is reached by writing again what is already
     * there. */
    const int count = state->address - start;
    guint8 write[3 + MDM_MAX_WRITE] = {MDM_ESCAPE, MDM_WRITE, count};
    for (int i = 0; i < count; i++)
        write[3 + i] = vfd_mdm_ram_get(&state->frame, start + i);
    if (count > 0)
        vfd_reports_append(reports, write, 3 + count);
}

const VfdProtocol vfd_mdm_protocol = {
    .plan = vfd_mdm_plan,
    .plan_hidden_state = plan_address,
    .command_size = vfd_mdm_command_size,
    .run = vfd_mdm_run,
    .explain = vfd_mdm_explain,
    .draw_clock = vfd_mdm_draw_clock,
    .reset = {1, {MDM_RESET}},
    .example = "1b 40 02",
    .self_tests =
        {
            [VFD_SELF_TEST_ALL_ON] = {2, {MDM_ESCAPE, MDM_ALL_ON}},
            [VFD_SELF_TEST_COLUMNS] = {2, {MDM_ESCAPE, MDM_EVEN_COLUMNS}},
            [VFD_SELF_TEST_ROWS] = {2, {MDM_ESCAPE, MDM_EVEN_ROWS}},
        },
};
