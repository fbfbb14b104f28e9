/* An M202MD20CY on a serial port, chosen in the real window. */

#include <termios.h>

#include "support/character-reference.h"
#include "support/desktop.h"
#include "support/fake-serial.h"

static M202Reference module;

static const M202Reference *catch_up(void)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    fake_serial_collect(bytes);
    m202_reference_take(&module, bytes->data, (int)bytes->len);
    return &module;
}

static gboolean has_flow_control(void)
{
    struct termios line;
    catch_up();
    g_assert_no_errno(tcgetattr(fake_serial_far_end(), &line));
    return (line.c_cflag & CRTSCTS) != 0;
}

/* `selector` may be NULL. */
static void start(const VfdDeviceSelector *selector)
{
    fake_serial_plug();
    catch_up();
    module = m202_reference_new();
    open_window(selector);
}

static void start_with_text(void)
{
    start(&(VfdDeviceSelector){VFD_SELECTOR_SERIAL, .path = "/dev/ttyUSB0",
                               vfd_model_find("m202md20cy")});
    xdotool("key ctrl+n");
    xdotool("key t");
    AWAIT(catch_up()->cells[0].code == 'T' && !module.cells[0].blinks);
}

static void test_choosing_the_port(void)
{
    start(NULL);
    click("MDM166AA · *");
    click("Adapter <b> (0403:6001, /dev/ttyUSB0)");
    AWAIT(find("M202MD20CY · Connected") != NULL && catch_up()->cells[20].code == 'C');
    g_assert_false(has_flow_control());
    click("Hardware flow control (RTS/CTS)");
    AWAIT(has_flow_control());
    xdotool("key Escape");

    const VfdDeviceSelector next_time = vfd_window_load_selector();
    g_assert_cmpstr(next_time.path, ==, "/dev/ttyUSB0");
    g_assert_cmpstr(next_time.model->id, ==, "m202md20cy");
    g_assert_true(next_time.flow_control);
    g_assert_cmphex(next_time.usb.product, ==, 0x6001);
}

static void test_own_blinking(void)
{
    start_with_text();
    click("Layer Menu");
    click("Blink");
    click("By the Module Itself");
    AWAIT(catch_up()->cells[0].blinks);
}

static void test_glyph_from_selection(void)
{
    start_with_text();
    gtk_widget_grab_focus(GTK_WIDGET(canvas));
    xdotool("key s");
    point_at_dot(0, 0);
    xdotool("mousedown 1");
    point_at_dot(4, 6);
    xdotool("mouseup 1");
    click("Take the Glyph from the Selected Dots");
    const VfdGlyphDots letter_t = 0xF908421080;
    g_assert_cmphex(vfd_editor_get_layout(editor)->glyphs.dots[0], ==, letter_t);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_test_without_window("/serial-port/choosing-the-port", test_choosing_the_port);
    add_test_without_window("/serial-port/own-blinking", test_own_blinking);
    add_test_without_window("/serial-port/glyph-from-selection", test_glyph_from_selection);

    return run_window_tests();
}
