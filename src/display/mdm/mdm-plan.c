/* Finds the fewest reports for an update, as a shortest path.
 *
 * A state is how far the address counter has come, left to right, and how many symbol and
 * brightness commands are out; those may go wherever they fill a report best. The distance to a
 * state is the offset in the stream of reports, wasted room included. Being earlier in that
 * stream never hurts, so keeping the earliest offset for each state is exact. */

#include "display/mdm/mdm.h"

enum {
    SEEK_SIZE = 3,
    WRITE_HEADER = 3,
    SYMBOL_SIZE = 4,
    BRIGHTNESS_SIZE = 3,
    NO_ADDRESS = -1, /* the counter is never trusted at the start of an update */
    UNREACHED = G_MAXINT16,
};

typedef struct {
    const VfdFrame *frame;
    int ram_size;
    guint8 ram[VFD_MAX_RAM];
    int next_dirty[VFD_MAX_RAM + 1]; /* the first address from here on that must be written */
    int symbols[VFD_MAX_SYMBOLS];
    int symbol_count;
    int brightness_count; /* 0 or 1 */
} Update;

typedef enum {
    MOVE_NONE,
    MOVE_SEEK,
    MOVE_WRITE,
    MOVE_SYMBOL,
    MOVE_BRIGHTNESS,
} Move;

typedef struct {
    int address;
    int symbols;
    int brightness;
} State;

typedef struct {
    int offset;
    Move move; /* how we got here */
    int previous_address;
} Node;

typedef struct {
    const Update *update;
    Node *nodes;
} Search;

static gboolean byte_is_dirty(const VfdDisplayState *current, const Update *update, int address)
{
    const VfdClockSize wanted = update->frame->clock.size;
    if (wanted == VFD_CLOCK_BIG)
        return FALSE;
    if (current->clock_on_show && wanted == VFD_CLOCK_OFF)
        return TRUE;
    if (current->clock_on_show && current->frame.clock.size == VFD_CLOCK_SMALL &&
        vfd_mdm_is_upper_half(address))
        return FALSE;
    return !current->known.ram[address] ||
           vfd_mdm_ram_get(&current->frame, address) != update->ram[address];
}

static Update find_changes(const VfdDisplayState *current, const VfdFrame *frame,
                           const VfdFrameParts *parts)
{
    Update update = {.frame = frame, .ram_size = vfd_mdm_ram_size(frame->model)};

    update.next_dirty[update.ram_size] = update.ram_size;
    for (int address = update.ram_size - 1; address >= 0; address--) {
        const gboolean under_clock =
            frame->clock.size != VFD_CLOCK_OFF && vfd_mdm_is_upper_half(address);
        update.ram[address] = under_clock ? 0 : vfd_mdm_ram_get(frame, address);
        update.next_dirty[address] = parts->dots && byte_is_dirty(current, &update, address)
                                         ? address
                                         : update.next_dirty[address + 1];
    }
    for (int i = 0; i < frame->model->symbol_count; i++) {
        if (parts->symbols[i] &&
            (!current->known.symbols[i] || current->frame.symbols[i] != frame->symbols[i]))
            update.symbols[update.symbol_count++] = i;
    }
    update.brightness_count = parts->brightness && (!current->known.brightness ||
                                                    current->frame.brightness != frame->brightness);
    return update;
}

static int node_index(const Update *update, State state)
{
    const int layer = state.symbols * (update->brightness_count + 1) + state.brightness;
    return layer * (update->ram_size + 2) + state.address + 1;
}

static Node *node_at(const Search *search, State state)
{
    return &search->nodes[node_index(search->update, state)];
}

/* The offset after a command, which opens a new report if it does not fit into this one. */
static int offset_after(int offset, int size)
{
    const int room = VFD_REPORT_PAYLOAD - offset % VFD_REPORT_PAYLOAD;
    return offset + size + (size > room ? room : 0);
}

static void relax(Node *node, int offset, Move move, int previous_address)
{
    if (offset < node->offset)
        *node = (Node){offset, move, previous_address};
}

static void try_dots(const Search *search, State from, int offset)
{
    const Update *update = search->update;
    const int dirty = update->next_dirty[MAX(from.address, 0)];
    if (dirty == update->ram_size)
        return;

    Node *here = node_at(search, from);
    const int target = MIN(dirty, MDM_MAX_ADDRESS);
    if (target > from.address)
        relax(here + (target - from.address), offset_after(offset, SEEK_SIZE), MOVE_SEEK,
              from.address);
    if (from.address == NO_ADDRESS)
        return;

    for (int count = 1; count <= MDM_MAX_WRITE; count++) {
        const int last = from.address + count - 1;
        const int next = update->next_dirty[last];
        /* A gap this long is cheaper to jump than to write across. */
        if (next == update->ram_size ||
            MIN(next, MDM_MAX_ADDRESS) - last > SEEK_SIZE + WRITE_HEADER)
            break;
        relax(here + count, offset_after(offset, WRITE_HEADER + count), MOVE_WRITE, from.address);
    }
}

static void try_moves(const Search *search, State from)
{
    const int offset = node_at(search, from)->offset;
    if (offset == UNREACHED)
        return;
    try_dots(search, from, offset);
    if (from.symbols < search->update->symbol_count)
        relax(node_at(search, (State){from.address, from.symbols + 1, from.brightness}),
              offset_after(offset, SYMBOL_SIZE), MOVE_SYMBOL, from.address);
    if (from.brightness < search->update->brightness_count)
        relax(node_at(search, (State){from.address, from.symbols, from.brightness + 1}),
              offset_after(offset, BRIGHTNESS_SIZE), MOVE_BRIGHTNESS, from.address);
}

static void emit_move(const Update *update, const Node *node, State to, GArray *reports)
{
    if (node->move == MOVE_SEEK) {
        const guint8 command[] = {MDM_ESCAPE, MDM_SET_ADDRESS, to.address};
        vfd_reports_append(reports, command, sizeof command);
    } else if (node->move == MOVE_WRITE) {
        const int count = to.address - node->previous_address;
        guint8 command[WRITE_HEADER + MDM_MAX_WRITE] = {MDM_ESCAPE, MDM_WRITE, count};
        memcpy(command + WRITE_HEADER, update->ram + node->previous_address, count);
        vfd_reports_append(reports, command, WRITE_HEADER + count);
    } else if (node->move == MOVE_SYMBOL) {
        const int symbol = update->symbols[to.symbols - 1];
        const guint8 command[] = {MDM_ESCAPE, MDM_SYMBOL, symbol, update->frame->symbols[symbol]};
        vfd_reports_append(reports, command, sizeof command);
    } else {
        const guint8 command[] = {MDM_ESCAPE, MDM_BRIGHTNESS, update->frame->brightness};
        vfd_reports_append(reports, command, sizeof command);
    }
}

static void emit_path(const Search *search, State to, GArray *reports)
{
    const Node *node = node_at(search, to);
    if (node->move == MOVE_NONE)
        return;
    const State from = {
        node->previous_address,
        to.symbols - (node->move == MOVE_SYMBOL),
        to.brightness - (node->move == MOVE_BRIGHTNESS),
    };
    emit_path(search, from, reports);
    emit_move(search->update, node, to, reports);
}

static void plan_update(const Update *update, GArray *reports)
{
    State goal = {update->ram_size, update->symbol_count, update->brightness_count};
    const int node_count = node_index(update, goal) + 1;
    g_autofree Node *nodes = g_new0(Node, node_count);
    for (int i = 1; i < node_count; i++)
        nodes[i].offset = UNREACHED;

    /* The path ends just after the last dirty byte. */
    while (goal.address > 0 && update->next_dirty[goal.address - 1] == update->ram_size)
        goal.address--;
    if (goal.address == 0)
        goal.address = NO_ADDRESS;

    const Search search = {update, nodes};
    for (int symbols = 0; symbols <= goal.symbols; symbols++) {
        for (int brightness = 0; brightness <= goal.brightness; brightness++) {
            for (int address = NO_ADDRESS; address <= goal.address; address++)
                try_moves(&search, (State){address, symbols, brightness});
        }
    }
    emit_path(&search, goal, reports);
}

static guint8 to_bcd(int number)
{
    return (guint8)(number / 10 << 4 | number % 10);
}

static void plan_clock(const VfdDisplayState *current, VfdClock clock, gboolean dots_written,
                       VfdInstant now, GArray *reports)
{
    if (!current->known.time) {
        /* Setting the time zeroes the module's seconds, so the nearest minute is best. */
        const gint64 rounded = (now.local + G_TIME_SPAN_MINUTE / 2) % G_TIME_SPAN_DAY;
        const int minutes = (int)(rounded / G_TIME_SPAN_MINUTE);
        const guint8 command[] = {MDM_ESCAPE, MDM_SET_TIME, to_bcd(minutes % 60),
                                  to_bcd(minutes / 60)};
        vfd_reports_append(reports, command, sizeof command);
    }
    const gboolean showing = current->known.time && current->clock_on_show &&
                             vfd_clock_equal(current->frame.clock, clock);
    if (dots_written || !showing) {
        const MdmCode code = clock.size == VFD_CLOCK_BIG ? MDM_BIG_CLOCK : MDM_SMALL_CLOCK;
        const guint8 command[] = {MDM_ESCAPE, code, !clock.twelve_hours};
        vfd_reports_append(reports, command, sizeof command);
    }
}

void vfd_mdm_plan(const VfdDisplayState *current, const VfdFrame *frame, const VfdFrameParts *parts,
                  VfdInstant now, GArray *reports)
{
    const Update update = find_changes(current, frame, parts);
    plan_update(&update, reports);
    /* The clock comes last, because any write stops it. */
    if (frame->clock.size != VFD_CLOCK_OFF)
        plan_clock(current, frame->clock, update.next_dirty[0] < update.ram_size, now, reports);
}
