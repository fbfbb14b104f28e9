/* A thousand mishaps befall a link that runs on the real thread and the real hidapi. Its clock
 * stands still unless the test moves it, so the deadlines hold on a machine of any speed. */

#include "base/lock.h"
#include "device/link.h"
#include "support/fake-usb.h"
#include "support/harness.h"

#define TICK (G_TIME_SPAN_SECOND / 2)

enum {
    FAULT_COUNT = 1000
};

typedef struct {
    GRand *random;
    VfdDeviceSelector selector;
    VfdLink *link;
    VfdFrame frame;
    int port;
} Story;

static int pick(const Story *story, int count)
{
    return g_rand_int_range(story->random, 0, count);
}

static void show(Story *story)
{
    vfd_link_show(story->link, &story->frame);
    AWAIT(vfd_link_is_idle(story->link));
}

/* The unchanged frame only wakes the thread, which cannot know that its clock has moved. */
static void let_pass(Story *story, int seconds)
{
    for (gint64 passed = 0; passed < seconds * G_TIME_SPAN_SECOND; passed += TICK) {
        fake_time_pass(TICK);
        show(story);
    }
}

/* Changes every byte of the dots, which takes at least four reports. */
static void redraw(Story *story)
{
    for (int x = 0; x < story->frame.model->width; x++)
        story->frame.columns[x] ^= (1 + pick(story, 255)) << 8 | (1 + pick(story, 255));
    for (int i = pick(story, 10); i > 0; i--)
        vfd_frame_set_symbol(&story->frame, pick(story, 25), pick(story, 3));
    story->frame.brightness = pick(story, 3);
    story->frame.clock.size = VFD_CLOCK_OFF;
}

static VfdLinkState get_state(const Story *story)
{
    return vfd_link_get_status(story->link)->state;
}

static void assert_whole(const Story *story)
{
    const Reference module = fake_usb_state(story->port);
    const VfdFrame *frame = &story->frame;
    g_assert_cmpint(get_state(story), ==, VFD_LINK_CONNECTED);
    for (int x = 0; x < frame->model->width; x++) {
        for (int y = vfd_frame_clock_rows(frame); y < frame->model->height; y++)
            g_assert_cmpint(reference_dot(&module, x, y), ==, vfd_frame_get_dot(frame, x, y));
    }
    for (int i = 0; i < frame->model->symbol_count; i++)
        g_assert_cmpint(module.symbols[i], ==, frame->symbols[i]);
    g_assert_cmpint(module.brightness, ==, frame->brightness);
    g_assert_cmpint(module.clock, ==, frame->clock.size);
    g_assert_true(module.clock == 0 || module.time != UNDEFINED);
}

static void plug_anywhere(Story *story)
{
    story->port = pick(story, FAKE_PORTS);
    fake_usb_plug(story->port);
}

/* Each returns the seconds that the link now has to put things right. */

static int unplug_in_mid_frame(Story *story)
{
    fake_usb_plan_mishap(story->port, MISHAP_UNPLUG, pick(story, 4));
    redraw(story);
    show(story);
    g_assert_cmpint(get_state(story), !=, VFD_LINK_CONNECTED);
    let_pass(story, pick(story, 3));
    plug_anywhere(story);
    return 2;
}

static int replug_unnoticed(Story *story)
{
    fake_usb_plug(story->port);
    return 2;
}

static int stay_away(Story *story)
{
    fake_usb_unplug(story->port);
    let_pass(story, 1 + pick(story, 3));
    g_assert_cmpint(get_state(story), ==, VFD_LINK_WAITING);
    redraw(story);
    show(story);
    plug_anywhere(story);
    return 2;
}

static int grant_permission_late(Story *story)
{
    fake_usb_unplug(story->port);
    fake_usb_set_permitted(story->port, FALSE);
    fake_usb_plug(story->port);
    let_pass(story, 1 + pick(story, 3));
    g_assert_cmpint(get_state(story), ==, VFD_LINK_NO_PERMISSION);
    fake_usb_set_permitted(story->port, TRUE);
    return 2;
}

static int fail_a_write(Story *story)
{
    fake_usb_plan_mishap(story->port, MISHAP_REFUSE + pick(story, 2), pick(story, 4));
    redraw(story);
    show(story);
    g_assert_cmpint(get_state(story), ==, VFD_LINK_FAILED);
    return 2;
}

static int block_a_write(Story *story)
{
    fake_usb_hold(TRUE);
    redraw(story);
    vfd_link_show(story->link, &story->frame);
    AWAIT(fake_usb_is_blocking());
    for (int i = pick(story, 30); i > 0; i--) {
        redraw(story);
        vfd_link_show(story->link, &story->frame);
        fake_time_pass(G_TIME_SPAN_SECOND);
    }
    fake_usb_hold(FALSE);
    AWAIT(vfd_link_is_idle(story->link));
    return 0;
}

static int suspend(Story *story)
{
    fake_usb_lose_power(story->port);
    fake_time_jump((10 + pick(story, 100000)) * G_TIME_SPAN_SECOND);
    return 1;
}

/* A clock is spared the refresh, so this one shows dots. */
static int stand_by(Story *story)
{
    redraw(story);
    show(story);
    let_pass(story, pick(story, 4));
    fake_usb_stand_by(story->port);
    return 10;
}

static void restart(Story *story)
{
    g_clear_object(&story->link);
    fake_usb_unplug(story->port);
    story->port = 0;
    story->selector.kind = (const VfdSelectorKind[]){VFD_SELECTOR_AUTO, VFD_SELECTOR_USB_ID,
                                                     VFD_SELECTOR_PATH}[pick(story, 3)];
    story->link = vfd_link_new(&story->selector, fake_now);
    show(story);
}

static int start_first(Story *story)
{
    restart(story);
    let_pass(story, pick(story, 3));
    fake_usb_plug(story->port);
    return 2;
}

static int meet_a_rival(Story *story)
{
    restart(story);
    fake_usb_plug(story->port);
    int lock = vfd_lock_take("/dev/hidraw0", FALSE);
    /* The thread may have come first, on a poll that was still due. */
    const gboolean won = lock != VFD_NO_LOCK;
    let_pass(story, 2);
    g_assert_cmpint(get_state(story), ==, won ? VFD_LINK_IN_USE : VFD_LINK_CONNECTED);
    g_assert_true(!won || fake_usb_state(story->port).reports == 0);
    vfd_lock_release(&lock);
    return 2;
}

static int send_raw_bytes(Story *story)
{
    static const VfdReport meddling[] = {
        {1, {0x1F}}, {2, {0x1B, 0x50}}, {2, {0x1B, 0x55}}, {4, {0x1B, 0x00, 0x30, 0x12}}};
    g_autoptr(GArray) reports = vfd_reports_new();
    g_array_append_vals(reports, &meddling[pick(story, G_N_ELEMENTS(meddling))], 1);
    vfd_link_send(story->link, reports);
    AWAIT(vfd_link_is_idle(story->link));
    fake_usb_lose_power(story->port); /* what we made of those bytes is wrong */
    vfd_link_end_test(story->link);
    AWAIT(vfd_link_is_idle(story->link));
    return 0;
}

static void test_faults(void)
{
    static int (*const faults[])(Story *) = {
        unplug_in_mid_frame,
        unplug_in_mid_frame,
        replug_unnoticed,
        stay_away,
        grant_permission_late,
        fail_a_write,
        block_a_write,
        suspend,
        stand_by,
        start_first,
        meet_a_rival,
        send_raw_bytes,
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(1000);
    Story story = {random,
                   {.usb = {0x19C2, 0x6A11}, "/dev/hidraw0"},
                   .frame = vfd_frame_blank(vfd_model_default())};
    let_pass(&story, start_first(&story));
    for (int i = 0; i < FAULT_COUNT; i++) {
        redraw(&story);
        story.frame.clock.size = pick(&story, 2) == 0 ? pick(&story, 3) : VFD_CLOCK_OFF;
        show(&story);
        assert_whole(&story);
        let_pass(&story, faults[pick(&story, G_N_ELEMENTS(faults))](&story));
        assert_whole(&story);
    }
    g_object_unref(story.link);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/faults/a-thousand", test_faults);
    return g_test_run();
}
