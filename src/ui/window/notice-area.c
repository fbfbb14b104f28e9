#include "ui/window/notice-area.h"

#include <glib/gi18n.h>

#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

struct _VfdNoticeArea {
    GtkBox parent_instance;
    VfdLink *link;
    GtkInfoBar *error_notice, *link_notice, *layout_notice, *draft_notice, *overlay_notice;
    GtkLabel *error_label, *link_label, *layout_label;
    GtkWidget *permission_button, *adopt_button, *resume;
};

G_DEFINE_FINAL_TYPE(VfdNoticeArea, vfd_notice_area, GTK_TYPE_BOX)

void vfd_notice_area_set_error(VfdNoticeArea *self, const char *text)
{
    if (text != NULL) {
        g_debug("%s", text);
        gtk_label_set_text(self->error_label, text);
    }
    gtk_info_bar_set_revealed(self->error_notice, text != NULL);
}

static gboolean is_set(GBinding *binding, const GValue *text, GValue *result, gpointer unused)
{
    g_value_set_boolean(result, g_value_get_string(text) != NULL);
    return TRUE;
}

/* A label keeps its last text while its bar slides away. */
static gboolean copy_if_set(GBinding *binding, const GValue *text, GValue *result, gpointer unused)
{
    g_value_copy(text, result);
    return g_value_get_string(text) != NULL;
}

static gboolean explain_problem(GBinding *binding, const GValue *problem, GValue *result,
                                gpointer link)
{
    const char *cause = g_value_get_string(problem);
    if (cause == NULL)
        return FALSE;
    const gboolean is_in_use = vfd_link_get_status(link)->state == VFD_LINK_IN_USE;
    g_value_take_string(
        result,
        g_strdup_printf(
            is_in_use
                ? _("Only the preview is showing: %s. The window connects once the module is free.")
                : _("Only the preview is showing: %s"),
            cause));
    return TRUE;
}

static gboolean lacks_permission(GBinding *binding, const GValue *state, GValue *result,
                                 gpointer unused)
{
    g_value_set_boolean(result, g_value_get_int(state) == VFD_LINK_NO_PERMISSION);
    return TRUE;
}

static void copy_commands(GtkLabel *commands)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(commands)),
                           gtk_label_get_text(commands));
}

static void show_permission_help(GSimpleAction *action, GVariant *parameter, gpointer area)
{
    const VfdNoticeArea *self = area;
    const VfdDeviceInfo *device = vfd_link_get_status(self->link)->device;
    if (device == NULL)
        return;
    g_autofree char *commands = vfd_device_info_permission_commands(device);
    GtkWidget *label = g_object_new(
        GTK_TYPE_LABEL, "label", commands, "selectable", TRUE, "wrap", TRUE, "xalign", 0.0,
        "css-classes", (const char *const[]){"card", "monospace", "commands", NULL}, NULL);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(
        GTK_WINDOW(gtk_widget_get_root(area)), _("Allow Access to the Module"),
        vfd_device_info_permission_advice(device)));
    adw_message_dialog_set_extra_child(dialog, label);
    adw_message_dialog_add_responses(dialog, "close", _("_Close"), "copy", _("Co_py Commands"),
                                     NULL);
    adw_message_dialog_set_default_response(dialog, "copy");
    vfd_connect_swapped(dialog, "response::copy", copy_commands, label);
    vfd_message_dialog_present(dialog);
}

static void report(GSimpleAction *action, GVariant *text, gpointer area)
{
    vfd_notice_area_set_error(area, g_variant_get_string(text, NULL));
}

static void on_notice_closed(VfdNoticeArea *self, int response, GtkInfoBar *notice)
{
    gtk_info_bar_set_revealed(notice, FALSE);
}

static void on_draft_failed(VfdNoticeArea *self, const GError *error)
{
    vfd_widget_show_error(self, _("Could not write the draft that guards against a crash."), error);
}

static void vfd_notice_area_class_init(VfdNoticeAreaClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/notice-area.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, error_notice);
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, link_notice);
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, layout_notice);
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, draft_notice);
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, overlay_notice);
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, error_label);
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, link_label);
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, layout_label);
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, permission_button);
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, adopt_button);
    gtk_widget_class_bind_template_child(widget_class, VfdNoticeArea, resume);
    gtk_widget_class_bind_template_callback(widget_class, on_notice_closed);
}

static void vfd_notice_area_init(VfdNoticeArea *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

/* `transform` may be NULL. */
static void bind_property(gpointer source, const char *from, gpointer target, const char *to,
                          GBindingTransformFunc transform)
{
    g_object_bind_property_full(source, from, target, to, G_BINDING_SYNC_CREATE, transform, NULL,
                                NULL, NULL);
}

void vfd_notice_area_bind(VfdNoticeArea *self, VfdDocument *document, VfdLink *link,
                          VfdControl *control, GActionMap *actions)
{
    static const GActionEntry entries[] = {{"report", report, "s"},
                                           {"permission-help", show_permission_help}};
    self->link = link;
    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), self);

    VfdBorrower *borrower = vfd_control_get_borrower(control);
    bind_property(vfd_control_get_overlay(control), "is-covering", self->overlay_notice, "revealed",
                  NULL);
    vfd_connect_swapped(self->resume, "clicked", vfd_control_resume, control);
    g_object_bind_property_full(borrower, "problem", self->link_label, "label",
                                G_BINDING_SYNC_CREATE, explain_problem, NULL, link, NULL);
    bind_property(borrower, "problem", self->link_notice, "revealed", is_set);
    bind_property(link, "state", self->permission_button, "visible", lacks_permission);
    bind_property(document, "warning", self->layout_label, "label", copy_if_set);
    bind_property(document, "warning", self->layout_notice, "revealed", is_set);
    bind_property(document, "is-for-other-model", self->adopt_button, "visible", NULL);
    bind_property(document, "has-abandoned-draft", self->draft_notice, "revealed", NULL);
    vfd_connect_swapped(document, "draft-failed", on_draft_failed, self);
}
