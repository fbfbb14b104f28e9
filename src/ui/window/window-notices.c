/* Problems appear in the window, with their remedy. */

#include "ui/window/window-private.h"

#include <glib/gi18n.h>

#include "compose/layout-warnings.h"

static void set_notice(GtkInfoBar *notice, GtkLabel *label, const char *text)
{
    if (text != NULL)
        gtk_label_set_text(label, text);
    gtk_info_bar_set_revealed(notice, text != NULL);
}

void vfd_window_set_file_notice(VfdWindow *self, const char *text)
{
    set_notice(self->file_notice, self->file_notice_label, text);
}

void vfd_window_update_fit_notice(VfdWindow *self)
{
    const VfdLayout *layout = vfd_editor_get_layout(self->editor);
    const VfdModel *model = vfd_editor_get_model(self->editor);
    g_autofree char *note = vfd_layout_warning(layout, model);
    gtk_widget_set_visible(self->adopt_button, vfd_model_find(layout->model) != model);
    set_notice(self->fit_notice, self->fit_notice_label, note);
}

void vfd_window_update_link_notice(VfdWindow *self)
{
    const VfdLinkStatus *status = vfd_link_get_status(self->link);
    g_autofree char *text = NULL;
    if (status->state == VFD_LINK_IN_USE)
        text = g_strdup_printf(
            _("Only the preview is showing: %s. The window connects once the module is free."),
            status->problem);
    else if (status->problem != NULL)
        text = g_strdup_printf(_("Only the preview is showing: %s"), status->problem);
    gtk_widget_set_visible(self->permission_button, status->state == VFD_LINK_NO_PERMISSION);
    set_notice(self->link_notice, self->link_notice_label, text);
}

static void copy_commands(GtkLabel *commands)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(commands)),
                           gtk_label_get_text(commands));
}

static void show_permission_help(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    VfdWindow *self = window;
    const VfdDeviceInfo *device = vfd_link_get_status(self->link)->device;
    if (device == NULL)
        return;
    g_autofree char *commands = vfd_device_info_permission_commands(device);
    GtkWidget *label = g_object_new(
        GTK_TYPE_LABEL, "label", commands, "selectable", TRUE, "wrap", TRUE, "xalign", 0.0,
        "css-classes", (const char *const[]){"card", "monospace", "commands", NULL}, NULL);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(self), _("Allow Access to the Module"),
                                                  vfd_device_info_permission_advice(device)));
    adw_message_dialog_set_extra_child(dialog, label);
    adw_message_dialog_add_responses(dialog, "close", _("_Close"), "copy", _("Co_py Commands"),
                                     NULL);
    adw_message_dialog_set_default_response(dialog, "copy");
    vfd_connect_swapped(dialog, "response::copy", copy_commands, label);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void report(GSimpleAction *action, GVariant *text, gpointer window)
{
    vfd_window_set_file_notice(window, g_variant_get_string(text, NULL));
}

void vfd_window_add_notice_actions(VfdWindow *self)
{
    static const GActionEntry entries[] = {{"report", report, "s"},
                                           {"permission-help", show_permission_help}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}
