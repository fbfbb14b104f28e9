#include "display/mdm.h"

static void plan_reset(GArray *reports)
{
    const guint8 command[] = {MDM_RESET};
    vfd_reports_append(reports, command, sizeof command);
}

const VfdProtocol vfd_mdm_protocol = {
    .plan = vfd_mdm_plan,
    .plan_reset = plan_reset,
    .decode = vfd_mdm_decode,
    .draw_clock = vfd_mdm_draw_clock,
};
