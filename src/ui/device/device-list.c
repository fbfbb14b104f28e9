#include "ui/device/device-list.h"

#include <glib/gi18n.h>

#include "device/device-item.h"
#include "ui/device/device-row.h"
#include "ui/device/power-help.h"
#include "ui/widgets/widgets.h"

struct _VfdDeviceList {
    GtkBox parent_instance;
    VfdLink *link;

    guint timer; /* nothing tells us when another program takes or leaves a device */
    gboolean refreshing;
    GtkBox *displays, *others;
    GtkWidget *none_found, *others_expander;
    GtkSwitch *upside_down;
    GtkDropDown *at_quit;
};

G_DEFINE_FINAL_TYPE(VfdDeviceList, vfd_device_list, GTK_TYPE_BOX)

static void update_rows(GtkBox *box)
{
    for (GtkWidget *row = gtk_widget_get_first_child(GTK_WIDGET(box)); row != NULL;
         row = gtk_widget_get_next_sibling(row))
        vfd_device_row_update(VFD_DEVICE_ROW(row));
}

static gboolean may_be_display(gpointer item, gpointer unused)
{
    const VfdDeviceInfo *device = vfd_device_item_get_info(item);
    return device->suggested || (device->is_serial && device->usb.vendor != 0);
}

static gboolean is_other_device(gpointer item, gpointer unused)
{
    return !may_be_display(item, NULL);
}

static GtkWidget *create_row(gpointer item, gpointer link)
{
    return vfd_device_row_new(link, vfd_device_item_get_info(item));
}

/* Returns the model of the devices that pass the filter, which the box owns. */
static GListModel *list_devices(VfdDeviceList *self, GtkBox *box, GtkCustomFilterFunc filter)
{
    GListModel *devices = G_LIST_MODEL(
        gtk_filter_list_model_new(g_object_ref(vfd_link_get_device_items(self->link)),
                                  GTK_FILTER(gtk_custom_filter_new(filter, NULL, NULL))));
    vfd_box_bind_model(box, devices, create_row, self->link);
    return devices;
}

static gboolean is_zero(GBinding *binding, const GValue *count, GValue *result, gpointer unused)
{
    g_value_set_boolean(result, g_value_get_uint(count) == 0);
    return TRUE;
}

/* Without a clock to offer, the last choice moves up. */
static VfdAtQuit at_quit_for_position(const VfdDeviceList *self, guint position)
{
    return position > 0 && !vfd_model_has_clock(vfd_link_get_model(self->link))
               ? VFD_AT_QUIT_NOTHING
               : (VfdAtQuit)position;
}

static void fit_to_model(VfdDeviceList *self)
{
    const VfdModel *model = vfd_link_get_model(self->link);
    const gboolean has_clock = vfd_model_has_clock(model);
    const char *const with_clock[] = {_("The Screen"), _("The Clock"), _("Nothing"), NULL};
    const char *const without[] = {_("The Screen"), _("Nothing"), NULL};
    g_autoptr(GtkStringList) choices = gtk_string_list_new(has_clock ? with_clock : without);
    const VfdAtQuit preferred = vfd_preferences_get_at_quit();
    self->refreshing = TRUE;
    gtk_drop_down_set_model(self->at_quit, G_LIST_MODEL(choices));
    gtk_drop_down_set_selected(self->at_quit, has_clock ? preferred : MIN(preferred, 1));
    self->refreshing = FALSE;
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->upside_down)),
                           model->kind == VFD_DISPLAY_DOTS);
}

static gboolean update(gpointer data)
{
    VfdDeviceList *self = data;

    update_rows(self->displays);
    update_rows(self->others);
    return G_SOURCE_CONTINUE;
}

static void on_map(VfdDeviceList *self)
{
    vfd_link_list_ports(self->link);
    self->timer = g_timeout_add_seconds(2, update, self);
    update(self);
}

static void on_unmap(VfdDeviceList *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
}

static void report(VfdDeviceList *self, const GError *error)
{
    if (error != NULL)
        vfd_widget_show_error(self, _("Could not remember the preference."), error);
}

static void on_turned(VfdDeviceList *self)
{
    g_autoptr(GError) error = NULL;

    vfd_preferences_set_upside_down(gtk_switch_get_active(self->upside_down), &error);
    report(self, error);
}

static void on_at_quit_chosen(VfdDeviceList *self)
{
    g_autoptr(GError) error = NULL;
    if (!self->refreshing)
        vfd_preferences_set_at_quit(
            at_quit_for_position(self, gtk_drop_down_get_selected(self->at_quit)), &error);
    report(self, error);
}

static void on_help(VfdDeviceList *self)
{
    vfd_power_help_show(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))),
                        vfd_link_get_model(self->link));
}

static void vfd_device_list_class_init(VfdDeviceListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/device-list.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceList, displays);
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceList, others);
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceList, none_found);
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceList, others_expander);
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceList, upside_down);
    gtk_widget_class_bind_template_child(widget_class, VfdDeviceList, at_quit);
    gtk_widget_class_bind_template_callback(widget_class, on_map);
    gtk_widget_class_bind_template_callback(widget_class, on_unmap);
    gtk_widget_class_bind_template_callback(widget_class, on_help);
}

static void vfd_device_list_init(VfdDeviceList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void vfd_device_list_bind(VfdDeviceList *self, VfdLink *link)
{
    self->link = link;
    g_object_bind_property_full(list_devices(self, self->displays, may_be_display), "n-items",
                                self->none_found, "visible", G_BINDING_SYNC_CREATE, is_zero, NULL,
                                NULL, NULL);
    g_object_bind_property(list_devices(self, self->others, is_other_device), "n-items",
                           self->others_expander, "visible", G_BINDING_SYNC_CREATE);
    g_object_bind_property(link, "upside-down", self->upside_down, "active",
                           G_BINDING_SYNC_CREATE | G_BINDING_BIDIRECTIONAL);
    fit_to_model(self);
    vfd_connect_swapped(link, "notify::model", fit_to_model, self);
    vfd_connect_swapped(self->upside_down, "notify::active", on_turned, self);
    vfd_connect_swapped(self->at_quit, "notify::selected", on_at_quit_chosen, self);
    vfd_connect_swapped(link, "status-changed", update, self);
}
