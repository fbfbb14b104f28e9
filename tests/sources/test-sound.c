/* vfdctl with a real PulseAudio, as the fake module shows it. */

#include <signal.h>

#include "support/fake-usb.h"
#include "support/harness.h"
#include "support/layouts.h"
#include "support/pulse.h"

/* Sixteen bands, six dots apart, over a ratio of 320 from 50 Hz. Band n begins at 50 × 320^(n/16).
 */
#define SPECTRUM "{'type':'spectrum','width':96,'height':16}"
enum {
    BAND_OF_1_KHZ = 8,  /* 894 to 1,283 Hz */
    BAND_OF_5_KHZ = 12, /* 3,783 to 5,425 Hz */
};

static GSubprocess *play(const char *screens)
{
    g_autofree char *text = layout_text(screens, "");
    write_home_file("sound.vfd", text);
    fake_usb_plug(0);
    return start_command("exec \"$VFDCTL\" play sound.vfd </dev/null");
}

static void stop(GSubprocess *player, const char *pattern)
{
    g_subprocess_send_signal(player, SIGTERM);
    expect_end(player, 0, pattern);
}

/* A bit for each band that reaches half the height. */
static int find_loud_bands(void)
{
    const Reference module = fake_usb_state(0);
    int bands = 0;
    for (int band = 0; band < 16; band++)
        bands |= (reference_dot(&module, 6 * band + 2, 8) == 1) << band;
    return bands;
}

static void test_a_tone_lights_its_band(void)
{
    GSubprocess *server = pulse_start();
    g_autoptr(GSubprocess) player = play("{'layers':[" SPECTRUM "]}");
    GSubprocess *tone = pulse_play_tone("speakers", 1000);
    AWAIT(find_loud_bands() == 1 << BAND_OF_1_KHZ);
    pulse_stop(tone);
    AWAIT(fake_usb_shows_text(0, ""));
    stop(player, "");
    pulse_stop(server);
}

/* Half of full scale is 6 dB down, of 60. */
static void test_levels(void)
{
    GSubprocess *server = pulse_start();
    g_autoptr(GSubprocess) player =
        play("{'layers':[{'type':'text','text':'{level-left} {level-right}'}]}");
    AWAIT(fake_usb_shows_text(0, "0 0"));
    GSubprocess *tone = pulse_play_tone("speakers", 1000);
    AWAIT(fake_usb_shows_text(0, "90 0"));
    stop(player, "");

    vfdctl("show sound.vfd", 0, "");
    g_assert_true(fake_usb_shows_text(0, "90 0"));
    pulse_stop(tone);
    pulse_stop(server);
}

static void test_volume_interrupts(void)
{
    GSubprocess *server = pulse_start();
    g_autoptr(GSubprocess) player = play(
        "{'layers':[{'type':'text','text':'Idle {system-muted}'}]},"
        "{'when':'changed system-volume','priority':true,'duration':2000,'layers':[{'type':'text','text':'{system-volume}'}]}");
    AWAIT(fake_usb_shows_text(0, "Idle 0"));
    pulse_tell("set-sink-volume speakers 35%");
    AWAIT(fake_usb_shows_text(0, "35"));
    pulse_tell("set-sink-mute speakers 1");
    AWAIT(fake_usb_shows_text(0, "Idle 1"));
    g_assert_cmpint(pulse_count_listeners(), ==, 0);
    stop(player, "");
    pulse_stop(server);
}

static void test_it_listens_only_while_on_show(void)
{
    GSubprocess *server = pulse_start();
    g_autoptr(GSubprocess) player =
        play("{'layers':[{'type':'text','text':'{system-volume}'}]},"
             "{'when':'music','priority':true,'layers':[" SPECTRUM "]}");
    AWAIT(fake_usb_shows_text(0, "100"));
    g_assert_cmpint(pulse_count_listeners(), ==, 0);
    vfdctl("set music=1", 0, "");
    AWAIT(pulse_count_listeners() == 1);
    /* Streams that are closed while they are still being made must not stay. */
    run_command("for i in $(seq 20); do \"$VFDCTL\" set music=$((i % 2)); done", "");
    AWAIT(pulse_count_listeners() == 0);
    stop(player, "");
    pulse_stop(server);
}

static void test_a_layout_without_sound_does_not_connect(void)
{
    GSubprocess *server = pulse_start();
    g_autoptr(GSubprocess) player = play("{'layers':[{'type':'text','text':'Hi'}]}");
    AWAIT(fake_usb_shows_text(0, "Hi"));
    g_autofree char *clients = pulse_ask("list short clients");
    assert_matches(clients, "*pactl\n");
    g_assert_null(strstr(clients, "vfdctl"));
    stop(player, "");
    pulse_stop(server);
}

static void test_it_follows_the_output_and_never_the_microphone(void)
{
    GSubprocess *server = pulse_start();
    g_autoptr(GSubprocess) player = play("{'layers':[" SPECTRUM "]}");
    GSubprocess *low = pulse_play_tone("speakers", 1000);
    AWAIT(find_loud_bands() == 1 << BAND_OF_1_KHZ);
    pulse_stop(low);
    GSubprocess *high = pulse_play_tone("headphones", 5000);
    pulse_tell("set-default-sink headphones");
    AWAIT(find_loud_bands() == 1 << BAND_OF_5_KHZ);
    g_assert_cmpint(pulse_count_listeners(), ==, 1);

    /* With no output left, only the microphone could be heard. */
    pulse_tell("unload-module module-null-sink");
    AWAIT(fake_usb_shows_text(0, ""));
    g_assert_cmpint(pulse_count_listeners(), ==, 0);
    vfdctl("show sound.vfd --device virtual >/dev/null", 0,
           "*sound.vfd: The computer has no sound output.\n");
    stop(player, "*");
    pulse_stop(high);
    pulse_stop(server);
}

static void test_it_waits_for_the_server_and_its_restart(void)
{
    g_autoptr(GSubprocess) player = play("{'layers':[" SPECTRUM "],'symbols':{'play':'on'}}");
    AWAIT(fake_usb_state(0).symbols[0] != 0);
    for (int round = 0; round < 2; round++) {
        GSubprocess *server = pulse_start();
        GSubprocess *tone = pulse_play_tone("speakers", 1000);
        AWAIT(find_loud_bands() == 1 << BAND_OF_1_KHZ);
        pulse_stop(server);
        AWAIT(fake_usb_shows_text(0, ""));
        pulse_stop(tone);
    }
    stop(player, "*sound.vfd: No sound server is running.*");
}

/* A change of output is left out: on a busy machine, PipeWire 0.3.65 now and then goes on naming
 * the old output to a client that is connected. */
static void test_pipewire(void)
{
    GSubprocess *server = pulse_start_pipewire();
    g_autoptr(GSubprocess) player = play(
        "{'layers':[" SPECTRUM "]},"
        "{'when':'system-volume = 35','priority':true,'layers':[{'type':'text','text':'Quiet'}]}");
    GSubprocess *low = pulse_play_tone("speakers", 1000);
    AWAIT(find_loud_bands() == 1 << BAND_OF_1_KHZ);
    pulse_tell("set-sink-volume speakers 35%");
    AWAIT(fake_usb_shows_text(0, "Quiet") && pulse_count_listeners() == 0);
    stop(player, "");
    pulse_stop(low);
    pulse_stop(server);
}

/* Each volume gets a tone of its own, so that no level is left over from the last. Half of full
 * scale is 6 dB down, of 60. */
static void check_volumes(const char *output)
{
    static const int volumes[] = {60, 30, 100};
    g_autoptr(GSubprocess) player =
        play("{'layers':[{'type':'text','text':'{system-volume} {level-left}'}]},"
             "{'when':'bands','priority':true,'layers':[" SPECTRUM "]}");
    for (gsize i = 0; i < G_N_ELEMENTS(volumes); i++) {
        g_autofree char *order = g_strdup_printf("set-sink-volume %s %d%%", output, volumes[i]);
        g_autofree char *silent = g_strdup_printf("%d 0", volumes[i]);
        g_autofree char *loud = g_strdup_printf("%d 90", volumes[i]);
        pulse_tell(order);
        AWAIT(fake_usb_shows_text(0, silent));
        GSubprocess *tone = pulse_play_tone(output, 1000);
        AWAIT(fake_usb_shows_text(0, loud));
        vfdctl("set bands=1", 0, "");
        AWAIT(find_loud_bands() == 1 << BAND_OF_1_KHZ);
        vfdctl("set bands=0", 0, "");
        pulse_stop(tone);
    }
    stop(player, "");
}

static void test_heights_ignore_the_volume(void)
{
    GSubprocess *server = pulse_start();
    check_volumes("speakers");
    pulse_stop(server);
}

/* PipeWire applies the volume before the monitor of a null output, but not before a sound card's.
 */
static void test_heights_ignore_the_volume_of_pipewire(void)
{
    GSubprocess *server = pulse_start_pipewire();
    check_volumes("speakers");
    g_free(pulse_ask("load-module module-null-sink sink_name=card monitor.channel-volumes=false"));
    AWAIT(pulse_choose_output("card"));
    check_volumes("card");
    pulse_stop(server);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sound/a-tone-lights-its-band", test_a_tone_lights_its_band);
    g_test_add_func("/sound/levels", test_levels);
    g_test_add_func("/sound/volume-interrupts", test_volume_interrupts);
    g_test_add_func("/sound/it-listens-only-while-on-show", test_it_listens_only_while_on_show);
    g_test_add_func("/sound/a-layout-without-sound-does-not-connect",
                    test_a_layout_without_sound_does_not_connect);
    g_test_add_func("/sound/it-follows-the-output-and-never-the-microphone",
                    test_it_follows_the_output_and_never_the_microphone);
    g_test_add_func("/sound/it-waits-for-the-server-and-its-restart",
                    test_it_waits_for_the_server_and_its_restart);
    g_test_add_func("/sound/pipewire", test_pipewire);
    g_test_add_func("/sound/heights-ignore-the-volume", test_heights_ignore_the_volume);
    g_test_add_func("/sound/heights-ignore-the-volume-of-pipewire",
                    test_heights_ignore_the_volume_of_pipewire);
    return g_test_run();
}
