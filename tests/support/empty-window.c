/* What our start-up and memory are compared with: a header bar in a window of the same size. */

#include <adwaita.h>
#include <malloc.h>

/* vfd-panel does the same, so that neither is counted with memory that it has freed. */
static void return_memory(gpointer unused)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

static void activate(GtkApplication *application)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(box), adw_header_bar_new());
    gtk_window_present(g_object_new(ADW_TYPE_APPLICATION_WINDOW, "application", application,
                                    "title", "Empty", "default-width", 1240, "default-height", 720,
                                    "content", box, NULL));
    g_timeout_add_once(400, return_memory, NULL);
}

int main(int argc, char **argv)
{
    g_autoptr(AdwApplication) application =
        adw_application_new(VFD_APP_ID, G_APPLICATION_NON_UNIQUE);
    g_signal_connect(application, "activate", G_CALLBACK(activate), NULL);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
