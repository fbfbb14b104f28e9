#include "support/fake-usb.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <umockdev.h>

#include "support/layouts.h"

typedef struct {
    char *node, *hid; /* paths inside the testbed */
    UMockdevIoctlBase *handler;
    gboolean plugged;
    int session;                             /* counts the times it was plugged in */
    int handles, last_writer, interleavings; /* handles are numbered as they are opened */
    Mishap mishap;
    int writes_before_mishap;
    Reference module;
    GByteArray *diverted; /* takes the payloads instead, unless it is NULL */
} Port;

static UMockdevTestbed *testbed;
static char *root;
static Port ports[FAKE_PORTS];
static GMutex lock; /* for the ports */
static gint holding, blocking, delay;

/* umockdev logs a critical when a program ends in the middle of a write, as tests make it do, and a
 * warning too if it was fetching the data. This function takes the place of GLib's, to let those
 * two messages pass; a log handler could not. */
void g_log(const char *log_domain, GLogLevelFlags log_level, const char *format, ...)
{
    if (g_str_has_suffix(format, ": Destroying IoctlClient with open stream!") ||
        g_str_has_suffix(format, ": Error resolving IOCtl data: %s"))
        log_level = G_LOG_LEVEL_MESSAGE;
    va_list arguments;
    va_start(arguments, format);
    g_logv(log_domain, log_level, format, arguments);
    va_end(arguments);
}

/* umockdev cannot add one node twice, so unplugging moves its entries aside. */
static void set_plugged(Port *port, gboolean plugged)
{
    g_autofree char *name = g_path_get_basename(port->node);
    g_autofree char *listing = g_strconcat("/sys/class/hidraw/", name, NULL);
    const char *const entries[] = {port->node, listing};
    for (int i = 0; i < 2 && plugged != port->plugged; i++) {
        g_autofree char *here = g_strconcat(root, entries[i], NULL);
        g_autofree char *away = g_strdup_printf("%s/%s.%d", root, name, i);
        g_assert_no_errno(plugged ? g_rename(away, here) : g_rename(here, away));
    }
    port->plugged = plugged;
    port->session++;
}

/* hidapi asks something of every handle that it opens. */
static gboolean on_ioctl(UMockdevIoctlBase *base, UMockdevIoctlClient *client, Port *port)
{
    g_mutex_lock(&lock);
    g_object_set_data(G_OBJECT(client), "session", GINT_TO_POINTER(port->session));
    if (g_object_get_data(G_OBJECT(client), "number") == NULL)
        g_object_set_data(G_OBJECT(client), "number", GINT_TO_POINTER(++port->handles));
    g_mutex_unlock(&lock);
    umockdev_ioctl_client_complete(client, 0, 0);
    return TRUE;
}

static int take_write(Port *port, UMockdevIoctlClient *client)
{
    if (GPOINTER_TO_INT(g_object_get_data(G_OBJECT(client), "session")) != port->session)
        return ENODEV;
    const int writer = GPOINTER_TO_INT(g_object_get_data(G_OBJECT(client), "number"));
    port->interleavings += writer < port->last_writer;
    port->last_writer = writer;
    const Mishap mishap = port->writes_before_mishap-- == 0 ? port->mishap : MISHAP_NONE;
    if (mishap == MISHAP_UNPLUG)
        set_plugged(port, FALSE);
    if (mishap == MISHAP_UNPLUG || mishap == MISHAP_REFUSE)
        return EPIPE;

    const UMockdevIoctlData *written = umockdev_ioctl_client_get_arg(client);
    g_assert_cmpint(written->data_len, ==, 65);
    g_assert_cmpint(written->data[0], ==, 0);
    if (port->diverted != NULL)
        g_byte_array_append(port->diverted, written->data + 2, written->data[1]);
    else
        reference_take(&port->module, written->data + 2, written->data[1]);
    return mishap == MISHAP_TAKE_BUT_FAIL ? ETIMEDOUT : 0;
}

static gboolean on_write(UMockdevIoctlBase *base, UMockdevIoctlClient *client, Port *port)
{
    while (g_atomic_int_get(&holding)) {
        g_atomic_int_set(&blocking, TRUE);
        g_usleep(200);
    }
    g_atomic_int_set(&blocking, FALSE);
    if (g_atomic_int_get(&delay) > 0)
        g_usleep(g_atomic_int_get(&delay));
    g_mutex_lock(&lock);
    const int failure = take_write(port, client);
    g_mutex_unlock(&lock);
    umockdev_ioctl_client_complete(client, failure == 0 ? 65 : -1, failure);
    return TRUE;
}

static void remove_testbed(void)
{
    for (int i = 0; i < FAKE_PORTS; i++)
        umockdev_testbed_detach_ioctl(testbed, ports[i].node, NULL);
    g_clear_object(&testbed);
}

static void add_port(int number)
{
    Port *port = &ports[number];
    g_autofree char *usb = g_strdup_printf("/devices/usb1/1-%d", number + 1);
    port->node = g_strdup_printf("/dev/hidraw%d", number);
    port->hid = g_strdup_printf("%s/interface%d/hid%d", usb, number, number);
    g_autofree char *description = g_strdup_printf(
        "P: %s/hidraw/hidraw%d\nN: hidraw%d=00\nE: DEVNAME=%s\nE: SUBSYSTEM=hidraw\n\n"
        "P: %s\nE: SUBSYSTEM=hid\nH: report_descriptor=067FFF0904A101C0\n\n"
        "P: %s/interface%d\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_interface\n\n"
        "P: %s\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_device\nA: product=Test <b>display</b> & co\n",
        port->hid, number, number, port->node, port->hid, usb, number, usb);
    port->handler = umockdev_ioctl_base_new();
    g_signal_connect(port->handler, "handle-ioctl", G_CALLBACK(on_ioctl), port);
    g_signal_connect(port->handler, "handle-write", G_CALLBACK(on_write), port);
    g_assert_true(umockdev_testbed_add_from_string(testbed, description, NULL));
    g_assert_true(umockdev_testbed_attach_ioctl(testbed, port->node, port->handler, NULL));
    port->plugged = TRUE;
    set_plugged(port, FALSE);
}

/* Locks; the caller unlocks. */
static Port *take_port(int number)
{
    g_mutex_lock(&lock);
    if (testbed == NULL) {
        testbed = umockdev_testbed_new();
        root = umockdev_testbed_get_root_dir(testbed);
        for (int i = 0; i < FAKE_PORTS; i++)
            add_port(i);
        atexit(remove_testbed);
    }
    return &ports[number];
}

/* The kernel makes a new node. Ours can differ only by its time, which ticks coarsely. */
static void await_new_file_time(void)
{
    struct timespec start;
    clock_gettime(CLOCK_REALTIME_COARSE, &start);
    for (struct timespec now = start; now.tv_nsec == start.tv_nsec; g_usleep(200))
        clock_gettime(CLOCK_REALTIME_COARSE, &now);
}

void fake_usb_plug_as(int number, const char *vendor, const char *product, int width)
{
    Port *port = take_port(number);
    set_plugged(port, FALSE);
    g_autofree char *path = g_strconcat(root, "/sys", port->hid, "/uevent", NULL);
    g_autofree char *uevent = g_strdup_printf(
        "SUBSYSTEM=hid\nHID_ID=0003:0000%s:0000%s\nHID_NAME=Test\nHID_UNIQ=\n", vendor, product);
    g_assert_true(g_file_set_contents_full(path, uevent, -1, G_FILE_SET_CONTENTS_NONE, 0644, NULL));
    port->module = reference_new(width);
    port->mishap = MISHAP_NONE;
    await_new_file_time();
    set_plugged(port, TRUE);
    g_mutex_unlock(&lock);
}

void fake_usb_plug(int number)
{
    fake_usb_plug_as(number, "19C2", "6A11", 96);
}

void fake_usb_unplug(int number)
{
    set_plugged(take_port(number), FALSE);
    g_mutex_unlock(&lock);
}

void fake_usb_set_permitted(int number, gboolean permitted)
{
    const Port *port = take_port(number);
    g_autofree char *path = port->plugged ? g_strconcat(root, port->node, NULL)
                                          : g_strdup_printf("%s/hidraw%d.0", root, number);
    g_assert_no_errno(g_chmod(path, permitted ? 0600 : 0));
    g_mutex_unlock(&lock);
}

void fake_usb_announce(int number, const char *action)
{
    g_autofree char *path =
        g_strdup_printf("/sys%s/hidraw/hidraw%d", take_port(number)->hid, number);
    g_mutex_unlock(&lock);
    umockdev_testbed_uevent(testbed, path, action);
}

int fake_usb_count_interleavings(int number)
{
    const int count = take_port(number)->interleavings;
    g_mutex_unlock(&lock);
    return count;
}

void fake_usb_lose_power(int number)
{
    Port *port = take_port(number);
    port->module = reference_new(port->module.ram_size / 2);
    g_mutex_unlock(&lock);
}

void fake_usb_stand_by(int number)
{
    Port *port = take_port(number);
    const int time = port->module.time;
    port->module = reference_new(port->module.ram_size / 2);
    port->module.time = time;
    g_mutex_unlock(&lock);
}

void fake_usb_plan_mishap(int number, Mishap mishap, int after)
{
    Port *port = take_port(number);
    port->mishap = mishap;
    port->writes_before_mishap = after;
    g_mutex_unlock(&lock);
}

void fake_usb_divert(int number, GByteArray *bytes)
{
    take_port(number)->diverted = bytes;
    g_mutex_unlock(&lock);
}

void fake_usb_hold(gboolean held)
{
    g_atomic_int_set(&holding, held);
}

gboolean fake_usb_is_blocking(void)
{
    return g_atomic_int_get(&blocking);
}

void fake_usb_set_delay(int microseconds)
{
    g_atomic_int_set(&delay, microseconds);
}

Reference fake_usb_state(int number)
{
    const Reference copy = take_port(number)->module;
    g_mutex_unlock(&lock);
    return copy;
}

int fake_usb_count_lit(int number)
{
    const Reference module = fake_usb_state(number);
    return reference_count_lit(&module);
}

gboolean fake_usb_shows_text(int number, const char *text)
{
    const Reference module = fake_usb_state(number);
    const VfdFrame expected = frame_of_text(text, 0);
    for (int i = 0; i < 96 * 16; i++) {
        if (reference_dot(&module, i % 96, i / 96) != vfd_frame_get_dot(&expected, i % 96, i / 96))
            return FALSE;
    }
    return TRUE;
}
