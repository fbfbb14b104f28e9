/* Plants faults, to see that the harness fails a test for each. The faulty test is this program
 * again, started through support/isolate with the fault's name. */

#include <gtk/gtk.h>
#include <signal.h>

#include "support/live-objects.h"
#include "support/programs.h"

static void end_shell(const char *trap, int signal_number)
{
    g_autofree char *script =
        g_strdup_printf("trap '%s' TERM; touch ready; while :; do sleep 0.01; done", trap);
    g_autoptr(GSubprocess) process = start_command(script);
    AWAIT(home_has("ready"));
    end_process(process, signal_number);
}

static void end_well(void)
{
    end_shell("exit 0", SIGTERM);
}

static void abort_at_exit(void)
{
    end_shell("kill -ABRT $$", SIGTERM);
}

static void fail_at_exit(void)
{
    end_shell("exit 1", SIGTERM);
}

static void end_before_being_killed(void)
{
    g_autoptr(GSubprocess) process = start_command("exit 0");
    g_subprocess_wait(process, NULL, NULL);
    end_process(process, SIGKILL);
}

static void log_as_umockdev(void)
{
    g_critical("umockdev-ioctl.vala:643: Destroying IoctlClient with open stream!");
}

static void log_a_critical(void)
{
    fake_usb_plug(0);
    g_critical("planted");
}

static void leak_widgets(void)
{
    gtk_init();
    watch_objects();
    GtkWidget *box = g_object_ref(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, NULL));
    GtkWindow *window = g_object_new(GTK_TYPE_WINDOW, "child", box, NULL);
    gtk_window_present(window);
    gtk_window_destroy(window);
    g_autofree char *types = list_live_objects();
    g_assert_cmpstr(types, ==, "");
}

#ifdef __SANITIZE_ADDRESS__
/* On a thread, so that no stack is left with a pointer to the cycle. */
static gpointer make_cycle(gpointer unused)
{
    GPtrArray *cycle = g_ptr_array_new();
    g_ptr_array_add(cycle, cycle);
    return NULL;
}

static void leak_a_cycle(void)
{
    g_thread_join(g_thread_new(NULL, make_cycle, NULL));
}

static void leak_in_an_unwatched_process(void)
{
    run_command("\"$HARNESS\" leak-a-cycle; true", "*");
}
#endif

static const struct Fault {
    const char *name;
    void (*plant)(void);
    const char *complaint; /* a pattern; NULL if this is no fault */
} faults[] = {
    {"end-well", end_well},
    {"abort-at-exit", abort_at_exit, "*a process crashed*"},
    {"fail-at-exit", fail_at_exit, "*should give status 0, but gave 0x100*"},
    {"end-before-being-killed", end_before_being_killed, "*should give status 0x9*"},
    {"log-as-umockdev", log_as_umockdev},
    {"log-a-critical", log_a_critical, "*CRITICAL*planted*"},
    {"leak-widgets", leak_widgets, "*\"GtkBox\" == \"\"*"},
#ifdef __SANITIZE_ADDRESS__
    {"leak-a-cycle", leak_a_cycle, "*Indirect leak*"},
    {"leak-in-an-unwatched-process", leak_in_an_unwatched_process, "*Indirect leak*"},
#endif
};

static void test_fault(gconstpointer data)
{
    const struct Fault *fault = data;
    g_autofree char *command = g_strdup_printf(
        "\"$G_TEST_SRCDIR/support/isolate\" \"$HARNESS\" %s && echo passed || echo failed",
        fault->name);
    g_autofree char *pattern = fault->complaint != NULL
                                   ? g_strconcat(fault->complaint, "failed\n", NULL)
                                   : g_strdup("*passed\n");
    run_command(command, pattern);
}

int main(int argc, char **argv)
{
    g_autofree char *self = g_canonicalize_filename(argv[0], NULL);
    g_setenv("HARNESS", self, TRUE);
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(faults); i++) {
        if (g_strcmp0(argv[1], faults[i].name) == 0) {
            faults[i].plant();
            return 0;
        }
        g_autofree char *path = g_strconcat("/harness/", faults[i].name, NULL);
        g_test_add_data_func(path, &faults[i], test_fault);
    }
    return g_test_run();
}
