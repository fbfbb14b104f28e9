#include "ui/device/device-page.h"

#include "ui/device/check-panel.h"
#include "ui/device/client-bar.h"
#include "ui/device/console-panel.h"
#include "ui/device/device-list.h"
#include "ui/device/pattern-panel.h"
#include "ui/device/recording-panel.h"
#include "ui/device/step-bar.h"
#include "ui/device/traffic-panel.h"

struct _VfdDevicePage {
    GtkBox parent_instance;
    VfdLink *link;
    VfdStepper *stepper;
    GtkStack *tests;
    VfdClientBar *client_bar;
    VfdStepBar *step_bar;
    VfdDeviceList *device_list;
    VfdPatternPanel *patterns;
    VfdCheckPanel *check;
    VfdConsolePanel *console;
    VfdRecordingPanel *recording;
    VfdTrafficPanel *traffic;
};

G_DEFINE_FINAL_TYPE(VfdDevicePage, vfd_device_page, GTK_TYPE_BOX)

static void on_unmap(VfdDevicePage *self)
{
    vfd_stepper_unload(self->stepper);
    vfd_link_end_test(self->link);
}

static void finalize(GObject *object)
{
    g_object_unref(VFD_DEVICE_PAGE(object)->stepper);
    G_OBJECT_CLASS(vfd_device_page_parent_class)->finalize(object);
}

static void vfd_device_page_class_init(VfdDevicePageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_type_ensure(VFD_TYPE_CHECK_PANEL);
    g_type_ensure(VFD_TYPE_CLIENT_BAR);
    g_type_ensure(VFD_TYPE_CONSOLE_PANEL);
    g_type_ensure(VFD_TYPE_DEVICE_LIST);
    g_type_ensure(VFD_TYPE_PATTERN_PANEL);
    g_type_ensure(VFD_TYPE_RECORDING_PANEL);
    g_type_ensure(VFD_TYPE_STEP_BAR);
    g_type_ensure(VFD_TYPE_TRAFFIC_PANEL);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/device-page.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdDevicePage, tests);
    gtk_widget_class_bind_template_child(widget_class, VfdDevicePage, client_bar);
    gtk_widget_class_bind_template_child(widget_class, VfdDevicePage, step_bar);
    gtk_widget_class_bind_template_child(widget_class, VfdDevicePage, device_list);
    gtk_widget_class_bind_template_child(widget_class, VfdDevicePage, patterns);
    gtk_widget_class_bind_template_child(widget_class, VfdDevicePage, check);
    gtk_widget_class_bind_template_child(widget_class, VfdDevicePage, console);
    gtk_widget_class_bind_template_child(widget_class, VfdDevicePage, recording);
    gtk_widget_class_bind_template_child(widget_class, VfdDevicePage, traffic);
    gtk_widget_class_bind_template_callback(widget_class, on_unmap);
}

static void vfd_device_page_init(VfdDevicePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *vfd_device_page_new(VfdLink *link, VfdControl *control, VfdTraffic *traffic,
                               VfdGlassView *glass)
{
    VfdDevicePage *self = g_object_new(VFD_TYPE_DEVICE_PAGE, NULL);
    self->link = link;
    self->stepper = vfd_stepper_new(link);
    vfd_client_bar_bind(self->client_bar, link, control);
    vfd_step_bar_bind(self->step_bar, link, self->stepper);
    vfd_device_list_bind(self->device_list, link);
    vfd_pattern_panel_bind(self->patterns, link, self->stepper);
    vfd_check_panel_bind(self->check, link, self->stepper, glass);
    vfd_console_panel_bind(self->console, link, self->stepper);
    vfd_recording_panel_bind(self->recording, link, self->stepper);
    vfd_traffic_panel_bind(self->traffic, link, traffic);
    return GTK_WIDGET(self);
}

void vfd_device_page_open_recording(VfdDevicePage *self, const char *path)
{
    gtk_stack_set_visible_child(self->tests, GTK_WIDGET(self->recording));
    vfd_recording_panel_open(self->recording, path);
}
