#pragma once

/* The protocol of the MDM166AA and the MDM140AA. Its functions are the members of a VfdProtocol,
 * and what those share. They keep no state, so any thread may call. */

#include "display/display-state.h"

enum {
    MDM_ESCAPE = 0x1B,
    MDM_RESET = 0x1F,
    MDM_MAX_WRITE = 48,
    MDM_MAX_ADDRESS = 0xBF, /* the highest that is safe to set; the counter runs on beyond it */
};

/* The command codes, which follow MDM_ESCAPE. */
typedef enum {
    MDM_SET_TIME = 0x00,
    MDM_SMALL_CLOCK = 0x01,
    MDM_BIG_CLOCK = 0x02,
    MDM_SYMBOL = 0x30,
    MDM_BRIGHTNESS = 0x40,
    MDM_CLEAR = 0x50,
    MDM_ALL_ON = 0x55,
    MDM_SET_ADDRESS = 0x60,
    MDM_WRITE = 0x70,
    MDM_EVEN_COLUMNS = 0xF0,
    MDM_EVEN_ROWS = 0xF1,
} MdmCode;

extern const VfdProtocol vfd_mdm_protocol;

/* The display RAM holds each column as two bytes, upper half first. */
static inline int vfd_mdm_ram_size(const VfdModel *model)
{
    return model->width * 2;
}

static inline gboolean vfd_mdm_is_upper_half(int address)
{
    return address % 2 == 0;
}

static inline guint8 vfd_mdm_ram_get(const VfdFrame *frame, int address)
{
    return (guint8)(frame->columns[address / 2] >> (vfd_mdm_is_upper_half(address) ? 8 : 0));
}

static inline void vfd_mdm_ram_set(VfdFrame *frame, int address, guint8 byte)
{
    guint16 *column = &frame->columns[address / 2];
    *column =
        vfd_mdm_is_upper_half(address) ? (*column & 0x00FF) | byte << 8 : (*column & 0xFF00) | byte;
}

void vfd_mdm_plan(const VfdDisplayState *current, const VfdFrame *frame, const VfdFrameParts *parts,
                  VfdInstant now, GArray *reports);
int vfd_mdm_command_size(const guint8 *bytes, int available);
void vfd_mdm_run(VfdDisplayState *state, const guint8 *command, VfdInstant now);
char *vfd_mdm_explain(VfdExplainer *explainer, const guint8 *command, int size);
void vfd_mdm_draw_clock(VfdFrame *frame, int minute_of_day);
