#include "support/fake-serial.h"

#include <errno.h>
#include <glib-unix.h>
#include <glib/gstdio.h>
#include <sys/ioctl.h>
#include <umockdev.h>

#define NODE "/dev/ttyUSB0"

static const char description[] =
    "P: /devices/usb1/1-1/interface/ttyUSB0/tty/ttyUSB0\nN: ttyUSB0\nE: DEVNAME=" NODE "\n"
    "E: SUBSYSTEM=tty\nA: dev=188:0\nL: device=../../../ttyUSB0\n\n"
    "P: /devices/usb1/1-1\nE: SUBSYSTEM=usb\nA: busnum=1\nA: devnum=2\nA: idVendor=0403\n"
    "A: idProduct=6001\nA: manufacturer=Test\nA: product=Adapter <b>\n";

static UMockdevTestbed *testbed;
static UMockdevIoctlBase *handler;
static gboolean plugged;
static gint session = 1;

/* A pseudo-terminal has no modem lines, and libserialport refuses a port without them. */
static gboolean on_ioctl(UMockdevIoctlBase *base, UMockdevIoctlClient *client)
{
    if (g_object_get_data(G_OBJECT(client), "session") == NULL)
        g_object_set_data(G_OBJECT(client), "session", GINT_TO_POINTER(g_atomic_int_get(&session)));
    const gulong request = umockdev_ioctl_client_get_request(client);
    if (request != TIOCMGET && request != TIOCMBIS && request != TIOCMBIC)
        return FALSE;
    umockdev_ioctl_client_complete(client, 0, 0);
    return TRUE;
}

static gboolean on_write(UMockdevIoctlBase *base, UMockdevIoctlClient *client)
{
    if (GPOINTER_TO_INT(g_object_get_data(G_OBJECT(client), "session")) ==
        g_atomic_int_get(&session))
        return FALSE;
    umockdev_ioctl_client_complete(client, -1, EIO);
    return TRUE;
}

static void remove_testbed(void)
{
    umockdev_testbed_detach_ioctl(testbed, NODE, NULL);
    g_clear_object(&testbed);
}

/* umockdev cannot add one node twice, so unplugging moves its entries aside. */
static void set_plugged(gboolean now_plugged)
{
    static const char *const entries[] = {NODE, "/sys/class/tty/ttyUSB0"};
    g_autofree char *root = umockdev_testbed_get_root_dir(testbed);
    for (int i = 0; i < 2 && now_plugged != plugged; i++) {
        g_autofree char *here = g_strconcat(root, entries[i], NULL);
        g_autofree char *away = g_strdup_printf("%s/away.%d", root, i);
        g_assert_no_errno(now_plugged ? g_rename(away, here) : g_rename(here, away));
    }
    plugged = now_plugged;
}

void fake_serial_plug(void)
{
    if (testbed == NULL) {
        testbed = umockdev_testbed_new();
        handler = umockdev_ioctl_base_new();
        g_signal_connect(handler, "handle-ioctl", G_CALLBACK(on_ioctl), NULL);
        g_signal_connect(handler, "handle-write", G_CALLBACK(on_write), NULL);
        g_assert_true(umockdev_testbed_add_from_string(testbed, description, NULL));
        g_assert_true(umockdev_testbed_attach_ioctl(testbed, NODE, handler, NULL));
        g_assert_true(g_unix_set_fd_nonblocking(fake_serial_far_end(), TRUE, NULL));
        plugged = TRUE;
        atexit(remove_testbed);
    }
    set_plugged(TRUE);
}

void fake_serial_unplug(void)
{
    g_atomic_int_inc(&session);
    set_plugged(FALSE);
}

void fake_serial_add_link(const char *path, const char *target)
{
    g_autofree char *root = umockdev_testbed_get_root_dir(testbed);
    g_autofree char *link = g_strconcat(root, path, NULL);
    g_autofree char *folder = g_path_get_dirname(link);
    g_assert_no_errno(g_mkdir_with_parents(folder, 0755));
    g_assert_no_errno(symlink(target, link));
}

char *fake_serial_add_uart(const char *name, int type)
{
    g_autofree char *uart = g_strdup_printf(
        "P: /devices/platform/serial8250/tty/%s\nN: %s=00\nE: DEVNAME=/dev/%s\nE: SUBSYSTEM=tty\n"
        "A: type=%d\\n\nL: device=../../../serial8250\n",
        name, name, name, type);
    g_assert_true(umockdev_testbed_add_from_string(testbed, uart, NULL));
    g_autofree char *root = umockdev_testbed_get_root_dir(testbed);
    return g_build_filename(root, "dev", name, NULL);
}

int fake_serial_far_end(void)
{
    return umockdev_testbed_get_dev_fd(testbed, NODE);
}

void fake_serial_collect(GByteArray *bytes)
{
    guint8 chunk[256];
    for (gssize size = 0; (size = read(fake_serial_far_end(), chunk, sizeof chunk)) > 0;)
        g_byte_array_append(bytes, chunk, size);
}
