#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "diagnostics/bug-report.h"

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
    gtk_window_set_transient_for(GTK_WINDOW(about), GTK_WINDOW(self));
    gtk_window_present(GTK_WINDOW(about));
}
