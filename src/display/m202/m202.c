#include "display/m202/m202.h"

const guint8 vfd_m202_levels[6] = {0x00, 0x20, 0x40, 0x60, 0x80, 0xFF};
const guint8 vfd_m202_cursors[3] = {0x00, 0xFF, 0x88};
const guint8 vfd_m202_marks[4] = {0, 0x2E, 0x2C, 0x3B};

int vfd_m202_find(const guint8 *table, gsize size, guint8 byte)
{
    const guint8 *found = memchr(table, byte, size);
    return found != NULL ? (int)(found - table) : -1;
}

/* What comes later in a recording may show any glyph that it has defined, on show or not. */
static void plan_hidden_state(const VfdDisplayState *original, GArray *reports)
{
    VfdDisplayState copy = vfd_display_state_new(original->frame.model);
    vfd_display_state_decode_all(&copy, reports, (VfdInstant){0});
    for (int slot = 0; slot < VFD_GLYPH_SLOTS; slot++) {
        if (original->known.slots[slot] && memchr(copy.slot_of, slot, M202_CELLS) == NULL)
            vfd_m202_plan_glyph(slot, original->slots[slot], reports);
    }
    vfd_reports_append(reports, (const guint8[]){M202_POSITION, original->address}, 2);
    if (original->all_on)
        vfd_reports_append(reports, (const guint8[]){M202_ALL_ON}, 1);
}

const VfdProtocol vfd_m202_protocol = {
    .plan = vfd_m202_plan,
    .plan_hidden_state = plan_hidden_state,
    .command_size = vfd_m202_command_size,
    .run = vfd_m202_run,
    .explain = vfd_m202_explain,
    .reset = {1, {M202_RESET}},
    .self_tests = {[VFD_SELF_TEST_ALL_ON] = {1, {M202_ALL_ON}}},
    .example = "0d 48 69",
};
