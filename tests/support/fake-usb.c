#include "support/fake-usb.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <umockdev.h>

#define USB "/devices/usb1/1-1"
#define NODE "/dev/hidraw0"

static UMockdevTestbed *testbed;
static UMockdevIoctlBase *handler;
static gint plugged, holding;
static GMutex lock;
static Reference module;

static gboolean on_ioctl(UMockdevIoctlBase *base, UMockdevIoctlClient *client)
{
    umockdev_ioctl_client_complete(client, 0, 0);
    return TRUE;
}

static gboolean on_write(UMockdevIoctlBase *base, UMockdevIoctlClient *client)
{
    while (g_atomic_int_get(&holding))
        g_usleep(1000);
    if (!g_atomic_int_get(&plugged)) {
        umockdev_ioctl_client_complete(client, -1, ENODEV);
        return TRUE;
    }
    const UMockdevIoctlData *written = umockdev_ioctl_client_get_arg(client);
    g_assert_cmpint(written->data_len, ==, 65);
    g_assert_cmpint(written->data[0], ==, 0);
    g_mutex_lock(&lock);
    reference_take(&module, written->data + 2, written->data[1]);
    g_mutex_unlock(&lock);
    umockdev_ioctl_client_complete(client, 65, 0);
    return TRUE;
}

static char *in_testbed(const char *path)
{
    g_autofree char *root = umockdev_testbed_get_root_dir(testbed);
    return g_strconcat(root, path, NULL);
}

static void remove_testbed(void)
{
    umockdev_testbed_detach_ioctl(testbed, NODE, NULL);
    g_clear_object(&testbed);
    g_clear_object(&handler);
}

static void create_testbed(void)
{
    static const char description[] =
        "P: " USB "/1-1:1.0/hid/hidraw/hidraw0\nN: hidraw0=00\nE: DEVNAME=" NODE
        "\nE: SUBSYSTEM=hidraw\n\n"
        "P: " USB "/1-1:1.0/hid\nE: SUBSYSTEM=hid\nH: report_descriptor=067FFF0904A101C0\n\n"
        "P: " USB "/1-1:1.0\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_interface\n\n"
        "P: " USB "\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_device\nA: product=Test display\n";
    testbed = umockdev_testbed_new();
    handler = umockdev_ioctl_base_new();
    g_signal_connect(handler, "handle-ioctl", G_CALLBACK(on_ioctl), NULL);
    g_signal_connect(handler, "handle-write", G_CALLBACK(on_write), NULL);
    g_assert_true(umockdev_testbed_add_from_string(testbed, description, NULL));
    g_assert_true(umockdev_testbed_attach_ioctl(testbed, NODE, handler, NULL));
    atexit(remove_testbed);
}

/* hidapi skips a device that has no ID, which is how it comes and goes here. */
static void describe(const char *uevent)
{
    if (testbed == NULL)
        create_testbed();
    g_autofree char *path = in_testbed("/sys" USB "/1-1:1.0/hid/uevent");
    g_assert_true(g_file_set_contents(path, uevent, -1, NULL));
}

void fake_usb_plug(const char *vendor, const char *product, int width)
{
    g_autofree char *uevent = g_strdup_printf(
        "SUBSYSTEM=hid\nHID_ID=0003:0000%s:0000%s\nHID_NAME=Test\nHID_UNIQ=\n", vendor, product);
    g_mutex_lock(&lock);
    module = reference_new(width);
    g_mutex_unlock(&lock);
    g_atomic_int_set(&plugged, TRUE);
    describe(uevent);
}

void fake_usb_unplug(void)
{
    g_atomic_int_set(&plugged, FALSE);
    describe("SUBSYSTEM=hid\n");
}

void fake_usb_set_permitted(gboolean permitted)
{
    g_autofree char *path = in_testbed(NODE);
    g_assert_cmpint(g_chmod(path, permitted ? 0600 : 0), ==, 0);
}

void fake_usb_hold(gboolean held)
{
    g_atomic_int_set(&holding, held);
}

Reference fake_usb_state(void)
{
    g_mutex_lock(&lock);
    const Reference copy = module;
    g_mutex_unlock(&lock);
    return copy;
}

void await_step(gint64 give_up, const char *what)
{
    if (g_get_monotonic_time() > give_up)
        g_error("never came true: %s", what);
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(1000);
}
