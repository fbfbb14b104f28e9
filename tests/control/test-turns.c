/* Seeded rounds of starting, killing, freezing and replugging among a player, a borrower and
 * one-shot commands. With -m thorough there are 1,000. */

#include <signal.h>

#include "support/layouts.h"
#include "support/programs.h"

typedef struct {
    GSubprocess *process; /* NULL unless it runs */
    const char *arguments;
    const char *text;
    char message[16]; /* the one that it shows, or "" */
} Program;

typedef struct {
    GRand *random;
    int round;
    Program player, borrower;
    char left[16]; /* what stays on the module while neither runs */
} Story;

static Program *get_holder(Story *story)
{
    if (story->borrower.process != NULL)
        return &story->borrower;
    return story->player.process != NULL ? &story->player : NULL;
}

static gboolean toss(const Story *story)
{
    return g_rand_boolean(story->random);
}

/* The module may still show the right text from before, so the holder is asked too. */
static void await_settling(Story *story)
{
    const Program *holder = get_holder(story);
    if (holder != NULL) {
        g_autofree char *pattern = g_strdup_printf(
            "*Held by: vfdctl (process %s)\n    State: Connected*%s",
            g_subprocess_get_identifier(holder->process),
            holder == &story->borrower && story->player.process != NULL ? "Wanted by*" : "");
        await_status(pattern);
        g_strlcpy(story->left, *holder->message != '\0' ? holder->message : holder->text,
                  sizeof story->left);
    }
    AWAIT(SHOWS(story->left));
    g_assert_cmpint(fake_usb_count_interleavings(0), ==, 0);
}

/* One that is asked to end takes its message along. */
static void end(Story *story, Program *program, int signal_number)
{
    if (signal_number == SIGTERM && program == get_holder(story))
        g_strlcpy(story->left, program->text, sizeof story->left);
    end_process(program->process, signal_number);
    g_clear_object(&program->process);
    program->message[0] = '\0';
}

static void start_or_end(Story *story, Program *program)
{
    if (program->process == NULL)
        program->process = start_vfdctl(program->arguments);
    else
        end(story, program, toss(story) ? SIGKILL : SIGTERM);
}

static void toggle_player(Story *story)
{
    start_or_end(story, &story->player);
}

static void toggle_borrower(Story *story)
{
    start_or_end(story, &story->borrower);
}

static void send_message(Story *story)
{
    Program *holder = get_holder(story);
    char *text = holder != NULL ? holder->message : story->left;
    g_snprintf(text, sizeof story->left, "Note %d", story->round);
    g_autofree char *arguments = g_strdup_printf("text '%s' --for 0", text);
    vfdctl(arguments, 0, "");
}

static void resume(Story *story)
{
    vfdctl("resume", 0, "");
    story->player.message[0] = story->borrower.message[0] = '\0';
}

/* A module that is fresh or reset shows what it likes until it is written to. */
static void clear_if_free(Story *story)
{
    if (get_holder(story) == NULL)
        vfdctl("clear", 0, "");
    story->left[0] = '\0';
}

/* The player lends the module for the reset, and a borrower refuses to. */
static void reset(Story *story)
{
    if (story->borrower.process != NULL) {
        vfdctl("reset", 1, "*keeps the module until it ends*");
        return;
    }
    vfdctl("reset", 0, "");
    clear_if_free(story);
}

static void replug(Story *story)
{
    fake_usb_unplug(0);
    g_usleep(g_rand_int_range(story->random, 0, 30000));
    fake_usb_plug(0);
    clear_if_free(story);
}

/* Commands come while the holder is frozen, and it then goes on or is killed. */
static void freeze_holder(Story *story)
{
    Program *holder = get_holder(story);
    if (holder == NULL)
        return;
    freeze_process(holder->process);
    g_autoptr(GSubprocess) command = start_vfdctl("symbol play=on");
    g_usleep(g_rand_int_range(story->random, 0, 100000));
    if (toss(story))
        g_subprocess_send_signal(holder->process, SIGCONT);
    else
        end(story, holder, SIGKILL);
    expect_end(command, 0, "");
}

/* A borrower is killed at any moment of taking the module, with other commands under way. */
static void kill_in_mid_loan(Story *story)
{
    if (story->borrower.process != NULL || story->player.process == NULL)
        return;
    g_autoptr(GSubprocess) borrower = start_vfdctl("test checkerboard --loops 0");
    g_autoptr(GSubprocess) command = start_vfdctl("symbol pause=on");
    g_usleep(g_rand_int_range(story->random, 0, 100000));
    end_process(borrower, SIGKILL);
    expect_end(command, 0, "");
}

static void test_module_ends_up_right(void)
{
    static void (*const steps[])(Story *) = {
        toggle_player, toggle_player, toggle_borrower,  toggle_borrower,
        send_message,  send_message,  resume,           reset,
        replug,        freeze_holder, kill_in_mid_loan, kill_in_mid_loan};
    g_autoptr(GRand) random = g_rand_new_with_seed(166);
    Story story = {random, .player = {NULL, "play player.vfd", "Player"},
                   .borrower = {NULL, "play borrower.vfd --loops 99999", "Borrower"}};
    write_text_layout("player.vfd", story.player.text);
    write_text_layout("borrower.vfd", story.borrower.text);
    replug(&story);
    for (; story.round < (g_test_thorough() ? 1000 : 60); story.round++) {
        const int step = g_rand_int_range(random, 0, G_N_ELEMENTS(steps));
        g_test_message("round %d, step %d", story.round, step);
        steps[step](&story);
        await_settling(&story);
    }
    while (get_holder(&story) != NULL)
        end(&story, get_holder(&story), SIGTERM);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/turns/module-ends-up-right", test_module_ends_up_right);
    return g_test_run();
}
