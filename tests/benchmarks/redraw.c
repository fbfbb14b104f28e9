/* A frame of the real window at 1920x1080 with the software renderer, from the frame clock's
 * "before-paint" to its "after-paint": style, layout, drawing and handing the pixels to X. */

#include "edit/commands/layers.h"
#include "edit/commands/picture.h"
#include "edit/commands/select.h"
#include "edit/examples.h"
#include "edit/tools/tool.h"
#include "layout/layout-file.h"
#include "support/figures.h"
#include "support/harness.h"
#include "ui/application.h"
#include "ui/window/window.h"

static VfdWindow *window;
static VfdEditor *editor;
static gint64 frame_start;
static double painting; /* milliseconds since the last edit */

static void before_paint(void)
{
    frame_start = g_get_monotonic_time();
}

static void after_paint(void)
{
    painting += milliseconds_since(frame_start);
}

static void let_settle(gint64 span)
{
    const gint64 end = g_get_monotonic_time() + span;
    g_timeout_add_once((guint)(span / 1000 + 1), (GSourceOnceFunc)g_main_context_wakeup, NULL);
    while (g_get_monotonic_time() < end)
        g_main_context_iteration(NULL, TRUE);
}

static void measure(const char *what, void (*edit)(int index), double limit)
{
    g_autoptr(GArray) times = samples_new();
    for (int i = 0; i < 90; i++) {
        painting = 0;
        edit(i);
        let_settle(50 *
                   G_TIME_SPAN_MILLISECOND); /* the glass may follow a frame after the canvas */
        g_assert_cmpfloat(painting, >, 0);
        samples_add(times, painting);
    }
    figure(what, percentile(times, 50), "ms", limit);
}

static void draw(int index)
{
    const VfdPoint dot = {index, 14};
    if (index == 0)
        vfd_tool_press(editor, (VfdBrush){&vfd_pencil_tool}, dot);
    vfd_tool_drag(editor, dot, 0);
}

static void move_text(int index)
{
    if (index == 0) {
        vfd_command_select_layer(editor, 2);
        vfd_tool_press(editor, (VfdBrush){&vfd_move_tool}, (VfdPoint){21, 1});
    }
    vfd_tool_drag(editor, (VfdPoint){22 + index % 2, 1}, VFD_DRAG_UNSNAPPED);
}

static void drag_ten_layers(int index)
{
    if (index == 0) {
        g_autoptr(VfdLayout) blank = vfd_layout_new_blank(vfd_model_default());
        vfd_editor_load(editor, blank);
        for (int i = 0; i < 10; i++)
            vfd_command_add_text(editor, i % 2 == 0 ? "Ab" : "{second}");
        gtk_widget_activate_action(GTK_WIDGET(window), "win.select-all", NULL);
        g_assert_cmpint(vfd_index_set_count(vfd_editor_get_selected_layers(editor)), ==, 10);
        vfd_tool_press(editor, (VfdBrush){&vfd_move_tool}, (VfdPoint){1, 1});
    }
    vfd_tool_drag(editor, (VfdPoint){4 + 3 * (index % 5), 1}, 0);
}

static void invert(int index)
{
    if (index == 0)
        vfd_command_select_layer(editor, -1);
    vfd_command_invert(editor);
}

static VfdLayout *make_screens(int count)
{
    g_autoptr(VfdLayout) example = vfd_example_load("animation", vfd_model_default());
    VfdLayout *layout = vfd_layout_new(example->model);
    for (int i = 0; i < count; i++)
        g_ptr_array_add(layout->screens,
                        vfd_screen_ref(example->screens->pdata[i % example->screens->len]));
    return layout;
}

typedef struct {
    double save, load, scroll; /* milliseconds */
} Costs;

static Costs measure_screens(int count)
{
    g_autoptr(VfdLayout) layout = make_screens(count);
    g_autofree char *path = home_path("many.vfd");
    g_autoptr(GArray) saves = samples_new();
    g_autoptr(GArray) loads = samples_new();
    g_autoptr(GArray) scrolls = samples_new();
    for (int i = 0; i < 15; i++) {
        gint64 start = g_get_monotonic_time();
        g_assert_true(vfd_layout_save(layout, path, NULL));
        samples_add(saves, milliseconds_since(start));
        start = g_get_monotonic_time();
        vfd_window_open(window, path);
        painting = milliseconds_since(start);
        let_settle(50 * G_TIME_SPAN_MILLISECOND);
        samples_add(loads, painting);
    }
    for (int i = 0; i < 40; i++) {
        painting = 0;
        const gint64 start = g_get_monotonic_time();
        vfd_command_select_screen(editor, (i * 37 + 1) % count);
        painting += milliseconds_since(start);
        let_settle(50 * G_TIME_SPAN_MILLISECOND);
        samples_add(scrolls, painting);
    }
    const Costs costs = {percentile(saves, 50), percentile(loads, 50), percentile(scrolls, 50)};
    g_print("%d screens: saving %.1f ms, opening %.1f ms, a jump in the strip %.1f ms\n", count,
            costs.save, costs.load, costs.scroll);
    return costs;
}

static void run(gpointer application)
{
    window = VFD_WINDOW(gtk_application_get_active_window(application));
    editor = vfd_document_get_editor(vfd_window_get_document(window));
    gtk_window_set_default_size(GTK_WINDOW(window), 1920, 1080);
    AWAIT(gtk_widget_get_height(GTK_WIDGET(window)) > 1000);
    let_settle(G_TIME_SPAN_SECOND);
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    g_signal_connect(clock, "before-paint", before_paint, NULL);
    g_signal_connect_after(clock, "after-paint", after_paint, NULL);
    measure("Redraw for a pencil stroke, median", draw, 4);
    measure("Redraw for a moving line of text, median", move_text, 4);
    measure("Redraw with every dot changed, median", invert, 4);
    measure("Redraw for ten layers being dragged, median", drag_ten_layers, 4);
    const Costs few = measure_screens(100);
    const Costs many = measure_screens(1000);
    figure("Saving 1,000 screens, beside 100", many.save / few.save, "x", 10);
    figure("Opening them", many.load / few.load, "x", 10);
    figure("Jumping about in their strip", many.scroll / few.scroll, "x", 10);
    g_application_quit(application);
}

int main(int argc, char **argv)
{
    g_autoptr(VfdApplication) application = vfd_application_new(argv[0]);
    g_idle_add_once(run, application);
    g_application_run(G_APPLICATION(application), 1, argv);
    return verdict();
}
