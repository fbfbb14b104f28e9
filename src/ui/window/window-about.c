#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "diagnostics/bug-report.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

static void save_report(GObject *about, GAsyncResult *result, gpointer unused)
{
    g_autofree char *path = vfd_choose_file_finish(result);
    if (path != NULL)
        vfd_widget_save_text(about, path, adw_about_window_get_debug_info(ADW_ABOUT_WINDOW(about)));
}

static void on_save(AdwAboutWindow *about)
{
    const VfdFileQuestion question = {_("Save Report"),
                                      adw_about_window_get_debug_info_filename(about)};
    vfd_choose_file_async(about, &question, save_report, NULL);
}

static gboolean on_save_key(GtkWidget *about, GVariant *arguments, gpointer button)
{
    if (gtk_widget_get_mapped(button))
        on_save(ADW_ABOUT_WINDOW(about));
    return GDK_EVENT_STOP;
}

/* Before GTK 4.10, libadwaita's own file chooser has the faults that file-chooser.c works round. */
static void take_over_save_button(AdwAboutWindow *about, GtkWidget *widget)
{
    if (GTK_IS_BUTTON(widget) && g_strcmp0(gtk_actionable_get_action_name(GTK_ACTIONABLE(widget)),
                                           "about.save-debug-info") == 0) {
        gtk_actionable_set_action_name(GTK_ACTIONABLE(widget), NULL);
        gtk_widget_set_sensitive(widget, TRUE);
        g_signal_connect_swapped(widget, "clicked", G_CALLBACK(on_save), about);
        GtkEventController *keys = gtk_shortcut_controller_new();
        gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(keys),
            gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_s, GDK_CONTROL_MASK),
                             gtk_callback_action_new(on_save_key, widget, NULL)));
        gtk_widget_add_controller(GTK_WIDGET(about), keys);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        take_over_save_button(about, child);
}

void vfd_window_show_about(VfdWindow *self)
{
    g_autofree char *toolkit =
        g_strdup_printf("GTK %u.%u.%u (%s, %s), libadwaita %u.%u.%u", gtk_get_major_version(),
                        gtk_get_minor_version(), gtk_get_micro_version(),
                        G_OBJECT_TYPE_NAME(gtk_widget_get_display(GTK_WIDGET(self))),
                        G_OBJECT_TYPE_NAME(gtk_native_get_renderer(GTK_NATIVE(self))),
                        adw_get_major_version(), adw_get_minor_version(), adw_get_micro_version());
    g_autofree char *report = vfd_bug_report_new(self->link, toolkit);

    AdwAboutWindow *about = ADW_ABOUT_WINDOW(adw_about_window_new());
    adw_about_window_set_application_name(about, _("VFD Panel"));
    adw_about_window_set_application_icon(about, VFD_APP_ID);
    adw_about_window_set_version(about, VFD_VERSION);
    adw_about_window_set_license_type(about, GTK_LICENSE_MIT_X11);
    adw_about_window_set_comments(about,
                                  _("Design screens for Futaba vacuum fluorescent displays"));
    adw_about_window_set_debug_info(about, report);
    adw_about_window_set_debug_info_filename(about, "vfd-panel-report.txt");
    if (gtk_get_minor_version() < 10)
        take_over_save_button(about, GTK_WIDGET(about));
    gtk_window_set_transient_for(GTK_WINDOW(about), GTK_WINDOW(self));
    gtk_window_set_destroy_with_parent(GTK_WINDOW(about), TRUE);
    gtk_window_present(GTK_WINDOW(about));
}
