/* The real vfdctl talks through a fake serial port to the real firmware in simavr, whose pins are
 * held to the US16MY02AA's datasheet. */

#include <avr_ioport.h>
#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>
#include <unistd.h>

#include "device/link.h"
#include "support/character-reference.h"
#include "support/fake-serial.h"
#include "support/harness.h"

#define ON_PORT " --device serial:/dev/ttyUSB0 --model us16my02aa"

enum {
    SCLK = 2,
    DATA = 3,
    RESET = 4,
    MEGAHERTZ = 16,
    SWALLOWED_BY_BOOTLOADER = 3,
    FIRMWARE_BUFFER = 64,
};

static avr_t *avr;
static int to_swallow, unanswered, most_unanswered;

static struct {
    gboolean levels[RESET + 1];
    double rose[RESET + 1], fell[RESET + 1]; /* microseconds */
    double byte_began;
    int bits, byte, resets;
    double dark_time;  /* from the start of the last reset to the duty cycle after it */
    GByteArray *bytes; /* since the last reset */
} wire;

static void check_clock_rise(double now)
{
    g_assert_true(wire.levels[RESET]);
    g_assert_cmpfloat(now - wire.rose[RESET], >=, 100);
    g_assert_cmpfloat(now - wire.fell[SCLK], >=, wire.bits == 0 ? 40 : 1);
    if (wire.bits == 0) {
        g_assert_cmpfloat(now - wire.byte_began, >=, 120);
        wire.byte_began = now;
    }
}

static void latch_bit(double now)
{
    g_assert_cmpfloat(now - wire.rose[SCLK], >=, 1);
    g_assert_cmpfloat(now - wire.rose[SCLK], <=, 20);
    g_assert_cmpfloat(now - MAX(wire.rose[DATA], wire.fell[DATA]), >=, 0.2);
    wire.byte = (wire.byte << 1 | wire.levels[DATA]) & 0xFF;
    wire.bits = (wire.bits + 1) % 8;
    if (wire.bits == 0)
        g_byte_array_append(wire.bytes, (const guint8[]){wire.byte}, 1);
    if (wire.bits == 0 && wire.byte >= 0xE0 && wire.dark_time == 0)
        wire.dark_time = now - wire.fell[RESET];
}

static void on_pin(avr_irq_t *irq, uint32_t value, void *unused)
{
    const int pin = (int)irq->irq;
    const gboolean high = (value & 1) != 0;
    const double now = (double)avr->cycle / MEGAHERTZ;
    if (high == wire.levels[pin])
        return;
    if (pin == SCLK) {
        (high ? check_clock_rise : latch_bit)(now);
    } else if (pin == DATA) {
        g_assert_cmpfloat(now - wire.fell[SCLK], >=, 0.1);
    } else if (high) {
        g_assert_cmpfloat(now - wire.fell[RESET], >=, 100);
        g_byte_array_set_size(wire.bytes, 0);
        wire.bits = 0;
        wire.resets++;
        wire.dark_time = 0;
    }
    wire.levels[pin] = high;
    (high ? wire.rose : wire.fell)[pin] = now;
}

static void on_answer(avr_irq_t *irq, uint32_t value, void *unused)
{
    unanswered = MAX(unanswered - 1, 0);
    g_assert_cmpint(write(fake_serial_far_end(), (const guint8[]){value}, 1), ==, 1);
}

static avr_irq_t *uart(int which)
{
    return avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), which);
}

static void restart_board(void)
{
    avr_reset(avr);
    uint32_t no_console_and_no_sleep = 0;
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_console_and_no_sleep);
    wire.levels[RESET] = FALSE;
    wire.fell[RESET] = (double)avr->cycle / MEGAHERTZ;
    unanswered = 0;
}

static gboolean run_board(gpointer unused)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    fake_serial_collect(bytes);
    if (to_swallow > 0) {
        to_swallow -= (int)bytes->len;
        return G_SOURCE_CONTINUE;
    }
    for (guint i = 0; i < bytes->len; i++)
        avr_raise_irq(uart(UART_IRQ_INPUT), bytes->data[i]);
    unanswered += (int)bytes->len;
    most_unanswered = MAX(most_unanswered, unanswered);
    for (int i = 0; i < 20000; i++)
        g_assert_cmpint(avr_run(avr), ==, cpu_Running);
    return G_SOURCE_CONTINUE;
}

G_GNUC_PRINTF(3, 0)
static void log_as_comment(avr_t *from, const int level, const char *format, va_list arguments)
{
    if (level > LOG_WARNING)
        return;
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    g_test_message("simavr: %s", g_strchomp(line));
}

static void build_board(void)
{
    static elf_firmware_t firmware;
    avr_global_logger_set(log_as_comment);
    g_assert_cmpint(elf_read_firmware(g_getenv("BRIDGE_FIRMWARE"), &firmware), ==, 0);
    firmware.frequency = MEGAHERTZ * 1000000;
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    for (int pin = SCLK; pin <= RESET; pin++)
        avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('D'), pin), on_pin,
                                NULL);
    avr_irq_register_notify(uart(UART_IRQ_OUTPUT), on_answer, NULL);
    wire.bytes = g_byte_array_new();
    fake_serial_plug();
    g_timeout_add(1, run_board, NULL);
}

/* As an Arduino does when its port opens. */
static void enter_bootloader(void)
{
    restart_board();
    to_swallow = SWALLOWED_BY_BOOTLOADER;
}

static gboolean shows(const char *expected, int duty)
{
    Us16Reference module = us16_reference_new();
    us16_reference_take(&module, wire.bytes->data, (int)wire.bytes->len);
    g_autofree char *text = reference_cells_text(module.cells, 16);
    return g_str_equal(text, expected) && module.duty == duty;
}

static void test_text(void)
{
    enter_bootloader();
    vfdctl("text 'Pi is 3.14' --brightness 77" ON_PORT, 0, "");
    g_assert_true(shows("PI IS 3.14", 24));

    /* A board that does not restart. */
    const int resets = wire.resets;
    vfdctl("text again" ON_PORT, 0, "");
    g_assert_true(shows("AGAIN", 31));
    g_assert_cmpint(wire.resets, ==, resets + 1);
}

/* The simulated port passes whole bytes at any speed, so this reads the ATmega's registers. */
static void test_speeds_agree(void)
{
    enum {
        UCSR0A = 0xC0,
        U2X0 = 0x02,
        UBRR0L = 0xC4,
        UBRR0H = 0xC5
    };
    enter_bootloader();
    vfdctl("text a" ON_PORT, 0, ""); /* so that the firmware has set its port up */
    const int divisor = (avr->data[UBRR0H] << 8 | avr->data[UBRR0L]) + 1;
    const double baud = MEGAHERTZ * 1e6 / divisor / ((avr->data[UCSR0A] & U2X0) != 0 ? 8 : 16);
    g_assert_cmpfloat_with_epsilon(baud / vfd_model_find("us16my02aa")->baud, 1, 0.02);
}

static void test_long_burst(void)
{
    g_autoptr(GString) arguments = g_string_new("raw" ON_PORT);
    guint8 expected[600];
    for (gsize i = 0; i < sizeof expected; i++) {
        expected[i] = i % 2 == 0 ? i / 2 % 0x40 : 0xE0 + i / 2 % 0x20;
        g_string_append_printf(arguments, " %02x", expected[i]);
    }
    enter_bootloader();
    vfdctl(arguments->str, 0, "*");
    g_assert_cmpmem(wire.bytes->data, wire.bytes->len, expected, sizeof expected);
    g_assert_cmpint(most_unanswered, <, FIRMWARE_BUFFER);
}

static void test_restart_is_noticed(void)
{
    VfdDeviceSelector selector;
    g_assert_true(vfd_device_selector_parse(&selector, "serial:/dev/ttyUSB0", "us16my02aa", NULL));
    enter_bootloader();
    g_autoptr(VfdLink) link = vfd_link_new(&selector, vfd_instant_now);
    VfdFrame frame = vfd_frame_blank(selector.model);
    frame.cells[0].code = 'A';
    vfd_link_show(link, &frame);
    AWAIT(shows("A", 31) && vfd_link_is_idle(link));

    const int resets = wire.resets;
    restart_board();
    AWAIT(wire.resets > resets);
    frame.cells[1].code = 'B';
    vfd_link_show(link, &frame);
    AWAIT(shows("AB", 31) && vfd_link_is_idle(link));
    vfd_link_close(link, VFD_AT_QUIT_SCREEN);
}

static void test_module_powered_late(void)
{
    VfdDeviceSelector selector;
    g_assert_true(vfd_device_selector_parse(&selector, "serial:/dev/ttyUSB0", "us16my02aa", NULL));
    enter_bootloader();
    g_autoptr(VfdLink) link = vfd_link_new(&selector, fake_now);
    VfdFrame frame = vfd_frame_blank(selector.model);
    frame.cells[0].code = 'L';
    vfd_link_show(link, &frame);
    AWAIT(shows("L", 31) && vfd_link_is_idle(link));

    const int resets = wire.resets;
    fake_time_pass(10 * G_TIME_SPAN_SECOND);
    AWAIT(wire.resets > resets && shows("L", 31));
    /* This is the simulated board's time, which does not depend on the machine. */
    g_assert_cmpfloat(wire.dark_time, <, 1000);
    AWAIT(unanswered == 0);
    vfd_link_close(link, VFD_AT_QUIT_SCREEN);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    build_board();
    g_test_add_func("/bridge/text", test_text);
    g_test_add_func("/bridge/speeds-agree", test_speeds_agree);
    g_test_add_func("/bridge/long-burst", test_long_burst);
    g_test_add_func("/bridge/restart-is-noticed", test_restart_is_noticed);
    g_test_add_func("/bridge/module-powered-late", test_module_powered_late);
    return g_test_run();
}
