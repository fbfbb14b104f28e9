/* The expected bytes are the datasheet's. */

#include "device/refresher.h"
#include "display/display-state.h"

static VfdInstant at(int hour, int minute, int second)
{
    const gint64 time = ((hour * 60 + minute) * 60 + second) * G_TIME_SPAN_SECOND;
    return (VfdInstant){time + G_TIME_SPAN_HOUR, time};
}

static void feed(VfdDisplayState *module, const char *bytes, int length)
{
    VfdReport report = {length};
    memcpy(report.bytes, bytes, length);
    vfd_display_state_decode(module, &report, at(0, 0, 0));
}

static void expect(GArray *reports, const char *hex)
{
    g_assert_cmpuint(reports->len, ==, 1);
    g_autofree char *actual =
        vfd_report_to_hex(&g_array_index(reports, VfdReport, 0), VFD_FRAMING_HID);
    g_assert_cmpstr(actual, ==, hex);
    g_array_unref(reports);
}

static void test_commands(void)
{
    VfdDisplayState module = vfd_display_state_new(vfd_model_default());
    expect(vfd_display_state_plan_reset(&module), "01 1f");
    feed(&module, "\x1F", 1);

    VfdFrame frame = vfd_frame_blank(vfd_model_default());
    expect(vfd_display_state_plan(&module, &frame, NULL, at(0, 0, 0)), "03 1b 40 02");
    frame.brightness = 1;
    frame.symbols[vfd_model_find_symbol(frame.model, "volume-14")] = VFD_LEVEL_HALF;
    expect(vfd_display_state_plan(&module, &frame, NULL, at(0, 0, 0)), "04 1b 30 18 01");
    frame.symbols[0x18] = VFD_LEVEL_OFF;
    vfd_frame_set_dot(&frame, 95, 9, TRUE);
    expect(vfd_display_state_plan(&module, &frame, NULL, at(0, 0, 0)), "07 1b 60 bf 1b 70 01 40");

    frame.clock = (VfdClock){VFD_CLOCK_SMALL, .twelve_hours = TRUE};
    expect(vfd_display_state_plan(&module, &frame, NULL, at(21, 47, 29)),
           "0e 1b 60 bf 1b 70 01 40 1b 00 47 21 1b 01 00");
    frame.clock = (VfdClock){VFD_CLOCK_BIG};
    expect(vfd_display_state_plan(&module, &frame, NULL, at(23, 59, 30)),
           "07 1b 00 00 00 1b 02 01");
}

static void test_decoding(void)
{
    VfdDisplayState module = vfd_display_state_new(vfd_model_default());
    feed(&module, "\x1B\x55", 2);
    g_assert_cmphex(module.frame.columns[95], ==, 0xFFFF);
    g_assert_false(module.known.ram[0]);
    feed(&module, "\x1B\xF0", 2);
    g_assert_cmphex(module.frame.columns[0], ==, 0xFFFF);
    g_assert_cmpint(module.frame.columns[1], ==, 0);
    feed(&module, "\x1B\xF1", 2);
    g_assert_cmphex(module.frame.columns[1], ==, 0xAAAA);
    feed(&module, "\x1B\x40\x02\x1B\x30\x0A\x01", 7);
    g_assert_cmpint(module.frame.symbols[0x0A], ==, VFD_LEVEL_FULL);
    feed(&module, "\x1B\x50", 2);
    g_assert_cmpint(module.frame.columns[1], ==, 0);
    g_assert_cmpint(module.frame.symbols[0x0A], ==, VFD_LEVEL_OFF);
    g_assert_false(module.known.brightness);

    /* A write that is split across reports, and wraps at the end of the RAM. */
    feed(&module, "\x1B\x60\xBF\x1B\x70\x02\x01", 7);
    feed(&module, "\x80", 1);
    g_assert_true(vfd_frame_get_dot(&module.frame, 95, 15));
    g_assert_true(vfd_frame_get_dot(&module.frame, 0, 0));
}

static void test_running_clock(void)
{
    VfdDisplayState module = vfd_display_state_new(vfd_model_default());
    feed(&module, "\x1B\x00\x59\x09\x1B\x02\x01", 7);
    g_assert_cmphex(vfd_display_state_get_view(&module, at(0, 0, 59)).columns[28], ==,
                    0x3FF8); /* of "0" */
    g_assert_cmphex(vfd_display_state_get_view(&module, at(0, 1, 0)).columns[28], ==,
                    0x0C00); /* of "1" */
}

static gint64 clock_error(VfdRefresher *refresher, const VfdConnector *connector, VfdInstant now)
{
    vfd_refresher_update(refresher, now);
    return (now.monotonic - connector->connection->display_state.midnight - now.local) /
           G_TIME_SPAN_SECOND;
}

static void test_clock_follows_system(void)
{
    VfdConnector connector;
    vfd_connector_init(&connector, &(VfdDeviceSelector){VFD_SELECTOR_VIRTUAL});
    g_autoptr(VfdRefresher) refresher = vfd_refresher_new(&connector, NULL, NULL);
    VfdFrame frame = vfd_frame_blank(vfd_model_default());
    frame.clock.size = VFD_CLOCK_BIG;
    vfd_refresher_set_frame(refresher, &frame, (VfdShowOptions){0});
    g_assert_cmpint(clock_error(refresher, &connector, at(10, 0, 50)), ==, 10);
    g_assert_cmpint(clock_error(refresher, &connector, at(10, 1, 0)), ==, 0);

    /* The module drifts, and is set again within the hour. */
    connector.connection->display_state.midnight -= 3 * G_TIME_SPAN_SECOND;
    for (int second = 10; second < 3600; second += 10)
        g_assert_cmpint(clock_error(refresher, &connector, at(10, 1, second)), ==, 3);
    g_assert_cmpint(clock_error(refresher, &connector, at(11, 1, 0)), ==, 0);

    VfdInstant summer = at(11, 1, 1);
    summer.local += G_TIME_SPAN_HOUR;
    g_assert_cmpint(clock_error(refresher, &connector, summer), ==, -1);

    frame.clock.size = VFD_CLOCK_OFF;
    vfd_refresher_set_frame(refresher, &frame, (VfdShowOptions){0});
    vfd_refresher_update(refresher, at(14, 0, 0));
    g_assert_false(connector.connection->display_state.clock_on_show);
    vfd_connector_clear(&connector);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/mdm/commands", test_commands);
    g_test_add_func("/mdm/decoding", test_decoding);
    g_test_add_func("/mdm/running-clock", test_running_clock);
    g_test_add_func("/mdm/clock-follows-system", test_clock_follows_system);
    return g_test_run();
}
