/* The memory that 1,000 undo steps take, as growth of the peak resident size. */

#include <sys/resource.h>

#include "edit/commands/layers.h"
#include "edit/editor.h"
#include "edit/tools/tool.h"
#include "support/figures.h"

static long peak_kilobytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

int main(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1000);
    g_autoptr(VfdEditor) editor = vfd_editor_new(vfd_model_default());
    vfd_command_add_text(editor, "Some text");
    const long before = peak_kilobytes();
    for (int step = 0; step < 1000; step++) {
        /* Each line starts on a dot that it changes, so that it makes a step. */
        const VfdPoint from = {g_rand_int_range(random, 0, 96), g_rand_int_range(random, 0, 16)};
        const gboolean lit = vfd_frame_get_dot(vfd_editor_get_frame(editor), from.x, from.y);
        vfd_tool_press(editor, (VfdBrush){&vfd_line_tool, lit}, from);
        vfd_tool_drag(editor, (VfdPoint){95 - from.x, 15 - from.y}, FALSE);
        vfd_editor_release(editor);
    }
    const long after = peak_kilobytes();
    figure("Memory for 1,000 undo steps", (double)(after - before) / 1024, "MB", 20);
    return verdict();
}
