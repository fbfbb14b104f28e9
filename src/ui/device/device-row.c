#include "ui/device/device-row.h"

#include <glib/gi18n.h>

#include "transport/device-node.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

struct _VfdDeviceRow {
    GtkBox parent_instance;
    VfdLink *link;
    VfdDeviceInfo *device;
    GtkLabel *name, *address, *state;
    GtkDropDown *model;
    GtkStringList *model_names;
    GtkWidget *use;
};

G_DEFINE_FINAL_TYPE(VfdDeviceRow, vfd_device_row, GTK_TYPE_BOX)

static gboolean is_ours(const VfdDeviceRow *self)
{
    return vfd_device_info_equal(self->device, vfd_link_get_status(self->link)->device);
}

static char *describe_state(const VfdDeviceRow *self)
{
    const VfdLinkState state = vfd_link_get_status(self->link)->state;
    if (is_ours(self) && state != VFD_LINK_IN_USE)
        return g_strdup(vfd_link_state_label(state, VFD_LANGUAGE_USER));
    if (self->device->model == NULL)
        return g_strdup(self->device->is_serial ? _("Serial Port") : _("Not Recognised"));
    if (!vfd_device_node_is_permitted(self->device->path))
        return g_strdup(vfd_link_state_label(VFD_LINK_NO_PERMISSION, VFD_LANGUAGE_USER));
    g_autofree char *holder = vfd_device_node_find_holder(self->device->path);
    if (holder != NULL)
        return g_strdup_printf(_("In use by %s"), holder);
    return g_strdup(is_ours(self) ? vfd_link_state_label(state, VFD_LANGUAGE_USER) : _("Free"));
}

/* Any adapter can have any module behind it, so a port has a model only while we use it. */
static const VfdModel *get_model(const VfdDeviceRow *self)
{
    return self->device->is_serial && is_ours(self) ? vfd_link_get_model(self->link)
                                                    : self->device->model;
}

static void show_model(VfdDeviceRow *self)
{
    guint index = g_list_model_get_n_items(G_LIST_MODEL(self->model_names)) - 1;
    while (index > 0 &&
           vfd_model_find(gtk_string_list_get_string(self->model_names, index)) != get_model(self))
        index--;
    gtk_drop_down_set_selected(self->model, index);
}

void vfd_device_row_update(VfdDeviceRow *self)
{
    if (self->device->is_serial)
        show_model(self);
    g_autofree char *state = describe_state(self);
    gtk_label_set_text(self->state, state);
    gtk_widget_set_visible(self->use, self->device->model != NULL && !is_ours(self));
}

static void on_use(VfdDeviceRow *self)
{
    const VfdDeviceSelector selector =
        vfd_device_selector_for_device(self->device, self->device->model);
    vfd_link_set_selector(self->link, &selector);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.remember-target", NULL);
}

static const VfdModel *get_chosen_model(const VfdDeviceRow *self)
{
    return vfd_model_find(
        gtk_string_list_get_string(self->model_names, gtk_drop_down_get_selected(self->model)));
}

static void assign(VfdDeviceRow *self)
{
    const VfdModel *model = get_chosen_model(self);
    g_autoptr(GError) error = NULL;
    if (!self->device->is_serial && !vfd_usb_id_assign_model(self->device->usb, model, &error)) {
        vfd_widget_show_error(self, _("Could not remember the model."), error);
        show_model(self);
        return;
    }
    /* Setting a selector, even the same one, has the devices listed afresh. */
    VfdDeviceSelector selector = *vfd_link_get_selector(self->link);
    if (model != NULL && (self->device->is_serial || is_ours(self) ||
                          vfd_link_get_status(self->link)->device == NULL))
        selector = vfd_device_selector_for_device(self->device, model);
    else if (is_ours(self))
        selector = (VfdDeviceSelector){VFD_SELECTOR_AUTO};
    vfd_link_set_selector(self->link, &selector);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.remember-target", NULL);
}

static void on_answered(GObject *row, GAsyncResult *result, gpointer unused)
{
    VfdDeviceRow *self = VFD_DEVICE_ROW(row);
    const char *response = vfd_ask_finish(result);
    if (gtk_widget_get_root(GTK_WIDGET(self)) == NULL)
        return; /* the devices have changed meanwhile */
    if (g_str_equal(response, "assign"))
        assign(self);
    else
        show_model(self);
}

static void on_model_chosen(VfdDeviceRow *self)
{
    const VfdModel *model = get_chosen_model(self);
    if (model == get_model(self))
        return;
    if (model == NULL || self->device->suggested || self->device->is_serial) {
        assign(self);
        return;
    }
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(NULL, _("Is This a Display?"), NULL));
    adw_message_dialog_format_body(
        dialog,
        _("“%s” does not look like a Futaba display. The commands for an %s could upset another "
          "kind of device."),
        gtk_label_get_text(self->name), model->name);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "assign", _("_Use as Display"),
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, "assign", ADW_RESPONSE_DESTRUCTIVE);
    vfd_ask_async(self, dialog, on_answered, NULL);
}

static void finalize(GObject *object)
{
    vfd_device_info_unref(VFD_DEVICE_ROW(object)->device);
    G_OBJECT_CLASS(vfd_device_row_parent_class)->finalize(object);
}

static void vfd_device_row_class_init(VfdDeviceRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/device-row.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceRow, name);
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceRow, address);
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceRow, state);
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceRow, model);
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceRow, model_names);
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceRow, use);
    gtk_widget_class_bind_template_callback(widget_class, on_use);
}

static void vfd_device_row_init(VfdDeviceRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *vfd_device_row_new(VfdLink *link, VfdDeviceInfo *device)
{
    VfdDeviceRow *self = g_object_new(VFD_TYPE_DEVICE_ROW, NULL);
    self->link = link;
    self->device = vfd_device_info_ref(device);

    g_autofree char *name = vfd_device_info_format_name(device, VFD_LANGUAGE_USER);
    g_autofree char *address = vfd_device_info_format_address(device);
    gtk_label_set_text(self->name, name);
    gtk_label_set_text(self->address, address);
    for (int i = 0; i < vfd_model_count(); i++) {
        if (vfd_model_fits_transport(vfd_model_at(i), device->is_serial))
            gtk_string_list_append(self->model_names, vfd_model_at(i)->name);
    }
    show_model(self);
    gtk_widget_set_sensitive(GTK_WIDGET(self->model), vfd_model_for_usb_id(device->usb) == NULL);
    vfd_connect_swapped(self->model, "notify::selected", on_model_chosen, self);
    vfd_device_row_update(self);
    return GTK_WIDGET(self);
}
