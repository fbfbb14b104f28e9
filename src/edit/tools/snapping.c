#include "edit/tools/snapping.h"

enum {
    REACH = 1 /* dots; any more, and sixteen rows would have few free places left */
};

/* The nearest line on one axis so far. */
typedef struct {
    int distance; /* in half dots, and signed */
    int line;
    gboolean is_found;
} Match;

static void consider(Match *match, int own_line, int target_line)
{
    const int distance = target_line - own_line;
    if (ABS(distance) <= 2 * REACH && (!match->is_found || ABS(distance) < ABS(match->distance)))
        *match = (Match){distance, target_line, TRUE};
}

static void consider_target(Match *match, int start, int length, gboolean has_start,
                            gboolean has_end, int target_start, int target_length)
{
    for (int end = 0; end <= 1; end++) {
        const int line = 2 * (target_start + end * target_length);
        if (has_start)
            consider(match, 2 * start, line);
        if (has_end)
            consider(match, 2 * (start + length), line);
    }
    if (has_start && has_end)
        consider(match, 2 * start + length, 2 * target_start + target_length);
    else if (has_start || has_end)
        consider(match, 2 * (start + (has_end ? length : 0)), 2 * target_start + target_length);
}

VfdPoint vfd_snap(VfdRect box, VfdEdges edges, const GArray *targets, VfdGuides *guides)
{
    Match across = {0};
    Match down = {0};
    for (guint i = 0; i < targets->len; i++) {
        const VfdRect target = g_array_index(targets, VfdRect, i);
        consider_target(&across, box.x, box.width, (edges & VFD_EDGE_LEFT) != 0,
                        (edges & VFD_EDGE_RIGHT) != 0, target.x, target.width);
        consider_target(&down, box.y, box.height, (edges & VFD_EDGE_TOP) != 0,
                        (edges & VFD_EDGE_BOTTOM) != 0, target.y, target.height);
    }
    *guides = (VfdGuides){across.is_found, down.is_found, across.line, down.line};
    return (VfdPoint){across.distance / 2, down.distance / 2};
}
