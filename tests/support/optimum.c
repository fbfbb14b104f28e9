#include "support/optimum.h"

int byte_of(const VfdFrame *frame, int address)
{
    return address % 2 == 0 ? frame->columns[address / 2] >> 8 : frame->columns[address / 2] & 0xFF;
}

typedef struct {
    int size;
    int next_dirty[225];
    guint8 memo[226][64][26][2];
} Search;

/* Tries every legal next command. */
static int fewest(Search *search, int address, int room, int symbols, int brightness)
{
    const int dirty = search->next_dirty[MAX(address, 0)];
    if (dirty == search->size && symbols == 0 && brightness == 0)
        return 0;
    guint8 *memo = &search->memo[address + 1][room][symbols][brightness];
    if (*memo != 0)
        return *memo - 1;

    int best = room < 63 ? 1 + fewest(search, address, 63, symbols, brightness) : 99;
    int costs[256];
    int count = 0;
    if (symbols > 0 && room >= 4)
        costs[count++] = fewest(search, address, room - 4, symbols - 1, brightness);
    if (brightness > 0 && room >= 3)
        costs[count++] = fewest(search, address, room - 3, symbols, 0);
    for (int to = address + 1; room >= 3 && to <= MIN(dirty, 0xBF); to++)
        costs[count++] = fewest(search, to, room - 3, symbols, brightness);
    for (int n = 1; address >= 0 && n <= MIN(48, room - 3) && address + n <= search->size; n++)
        costs[count++] = fewest(search, address + n, room - 3 - n, symbols, brightness);
    while (count-- > 0)
        best = MIN(best, costs[count]);
    *memo = best + 1;
    return best;
}

int optimum(const VfdFrame *old, const VfdFrame *new)
{
    g_autofree Search *search = g_new0(Search, 1);
    search->size = 2 * old->model->width;
    search->next_dirty[search->size] = search->size;
    for (int i = search->size - 1; i >= 0; i--)
        search->next_dirty[i] = byte_of(old, i) != byte_of(new, i) ? i : search->next_dirty[i + 1];
    int symbols = 0;
    for (int i = 0; i < old->model->symbol_count; i++)
        symbols += old->symbols[i] != new->symbols[i];
    return fewest(search, -1, 0, symbols, old->brightness != new->brightness);
}
