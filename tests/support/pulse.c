#include "support/pulse.h"

#include <math.h>
#include <signal.h>

#include "support/drawn.h"
#include "support/harness.h"

/* The test's libraries for fake devices would only be in the way of the sound programs. */
#define PLAIN "exec env -u LD_PRELOAD -u G_DEBUG "

enum {
    RATE = 44100,
    SECONDS = 60,
};

char *pulse_ask(const char *arguments)
{
    g_autofree char *command = g_strconcat(PLAIN "pactl ", arguments, NULL);
    g_autoptr(GSubprocess) pactl = start_command(command);
    return await_output(pactl);
}

void pulse_tell(const char *arguments)
{
    g_autofree char *answer = pulse_ask(arguments);
    g_assert_cmpstr(answer, ==, "");
}

static gboolean is_running(void)
{
    g_autofree char *answer = pulse_ask("get-default-sink");
    return g_str_equal(answer, "speakers\n");
}

GSubprocess *pulse_start(void)
{
    write_home_file("test.pa",
                    "load-module module-null-sink sink_name=speakers norewinds=1\n"
                    "load-module module-null-sink sink_name=headphones norewinds=1\n"
                    "load-module module-sine-source source_name=microphone frequency=200\n"
                    "set-default-sink speakers\n"
                    "set-default-source microphone\n"
                    "load-module module-native-protocol-unix\n");
    GSubprocess *server = start_command(
        PLAIN
        "pulseaudio -n -F test.pa --exit-idle-time=-1 --use-pid-file=no --high-priority=no --realtime=no >/dev/null 2>&1");
    AWAIT(is_running());
    return server;
}

static gboolean has_answer(const char *arguments, const char *part)
{
    g_autofree char *answer = pulse_ask(arguments);
    return strstr(answer, part) != NULL;
}

gboolean pulse_choose_output(const char *output)
{
    g_autofree char *order = g_strconcat("set-default-sink ", output, NULL);
    return !has_answer(order, "Fail") && has_answer("get-default-sink", output);
}

GSubprocess *pulse_start_pipewire(void)
{
    write_home_file("pipewire.sh",
                    "trap 'kill $core $policy $pulse; wait; exit' TERM\n"
                    "pipewire & core=$!\n"
                    "until [ -S \"$XDG_RUNTIME_DIR/pipewire-0\" ]; do sleep 0.1; done\n"
                    "wireplumber & policy=$!\n"
                    "pipewire-pulse & pulse=$!\n"
                    "wait\n");
    GSubprocess *server = start_command(PLAIN "sh pipewire.sh >/dev/null 2>&1");
    AWAIT(has_answer("list short clients", "wireplumber"));
    g_free(pulse_ask("load-module module-null-sink sink_name=speakers"));

    g_free(pulse_ask(
        "load-module module-null-sink sink_name=microphone media.class=Audio/Source/Virtual"));
    AWAIT(pulse_choose_output("speakers"));
    return server;
}

void pulse_stop(GSubprocess *process)
{
    g_subprocess_send_signal(process, SIGTERM);
    g_free(await_output(process));
    g_object_unref(process);
}

int pulse_count_listeners(void)
{
    g_autofree char *list = pulse_ask("list short source-outputs");
    int count = 0;
    for (const char *at = list; *at != '\0'; at++)
        count += *at == '\n';
    return count;
}

/* A frequency of 0 stands for noise. */
static GSubprocess *play(const char *output, int hertz)
{
    const gsize count = (gsize)RATE * SECONDS;
    g_autofree gint16 *frames = g_new0(gint16, 2 * count);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (gsize i = 0; i < count; i++) {
        const double wave = hertz > 0 ? sin(2 * G_PI * hertz * (double)i / RATE)
                                      : g_rand_double_range(random, -1, 1);
        frames[2 * i] = (gint16)(wave * G_MAXINT16 / 2);
    }
    g_autofree char *name = g_strdup_printf("%d.raw", hertz);
    write_sample(name, frames, 2 * count * sizeof *frames);
    g_autofree char *command = g_strdup_printf(
        PLAIN "pacat --format=s16ne --rate=%d --channels=2 --latency-msec=200 --device=%s %s", RATE,
        output, name);
    return start_command(command);
}

GSubprocess *pulse_play_tone(const char *output, int hertz)
{
    return play(output, hertz);
}

GSubprocess *pulse_play_noise(const char *output)
{
    return play(output, 0);
}
