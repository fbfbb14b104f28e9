/* Messages, overrides and lending between real processes. */

#include <signal.h>

#include "support/layouts.h"
#include "support/programs.h"

enum {
    PLAY = 0x00, /* the symbol's address */
};

static void test_message_ends_by_itself(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    vfdctl("text Doorbell --for 2", 0, "");
    AWAIT(SHOWS("Doorbell"));
    AWAIT(SHOWS("Layout"));
    g_subprocess_send_signal(player, SIGTERM);
    expect_end(player, 0, "");
}

static void test_newest_message_wins(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    vfdctl("text First --for 0", 0, "");
    vfdctl("text '{time} %s' --for 0", 0, "");
    AWAIT(SHOWS("{time} %s"));
    vfdctl("clear --for 0", 0, "");
    AWAIT(SHOWS(""));
    write_text_layout("other.vfd", "Shown");
    vfdctl("show other.vfd --for 0", 0, "");
    AWAIT(SHOWS("Shown"));
    vfdctl("clock big --for 0", 0, "");
    AWAIT(fake_usb_state(0).clock != 0);
    vfdctl("resume", 0, "");
    AWAIT(SHOWS("Layout") && fake_usb_state(0).clock == 0);
    end_process(player, SIGTERM);
}

static void test_long_message_scrolls(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    vfdctl("text 'A message that is too long' --for 0", 0, "");
    AWAIT(SHOWS("A message that i"));
    AWAIT(!SHOWS("A message that i"));
    g_assert_false(SHOWS("Layout"));
    end_process(player, SIGTERM);
}

static void test_message_shows_on_a_dark_screen(void)
{
    fake_usb_plug(0);
    g_autofree char *dark = layout_text("{'brightness':0,'symbols':{'play':'on'}}", "");
    write_home_file("dark.vfd", dark);
    g_autoptr(GSubprocess) player = start_vfdctl("play dark.vfd");
    AWAIT(fake_usb_state(0).symbols[PLAY] > 0);
    vfdctl("text Fire --for 0", 0, "");
    AWAIT(SHOWS("Fire") && fake_usb_state(0).brightness == 1);
    g_assert_cmpint(fake_usb_state(0).symbols[PLAY], >, 0);
    end_process(player, SIGTERM);
}

static void test_message_shows_at_night(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    g_autofree char *night = night_from_now("blank");
    g_autofree char *file = layout_text("{'layers':[{'type':'text','text':'Layout'}]}", night);
    write_home_file("played.vfd", file);
    AWAIT(fake_usb_state(0).brightness == 0);
    vfdctl("text Fire --for 0", 0, "");
    AWAIT(SHOWS("Fire") && fake_usb_state(0).brightness == 1);
    vfdctl("resume", 0, "");
    AWAIT(fake_usb_state(0).brightness == 0);
    end_process(player, SIGTERM);
}

static void test_shown_layout_has_the_scripts_values(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    write_text_layout("mood.vfd", "Is {mood}");
    vfdctl("set mood=fine", 0, "");
    vfdctl("show mood.vfd --for 0", 0, "");
    AWAIT(SHOWS("Is fine"));
    end_process(player, SIGTERM);
}

static void test_overrides(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    vfdctl("symbol play=on", 0, "");
    vfdctl("brightness 50", 0, "");
    write_text_layout("played.vfd", "Saved");
    AWAIT(SHOWS("Saved"));
    g_assert_cmpint(fake_usb_state(0).symbols[PLAY], >, 0);
    g_assert_cmpint(fake_usb_state(0).brightness, ==, 1);
    vfdctl("resume", 0, "");
    AWAIT(fake_usb_state(0).symbols[PLAY] == 0 && fake_usb_state(0).brightness == 2);
    end_process(player, SIGTERM);
}

static void test_for_without_a_holder(void)
{
    fake_usb_plug(0);
    g_autoptr(GSubprocess) first = start_vfdctl("text First --for 600");
    AWAIT(SHOWS("First"));
    vfdctl("text Second --for 1", 0, "");
    AWAIT(SHOWS("Second"));
    expect_end(first, 0, "");
    g_assert_true(SHOWS(""));
    vfdctl("text - --for 1", 2, "*--for needs a text*");
    vfdctl("text a --for 86401", 2, "*--for*86400*");
}

static void test_lending_to_commands(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    vfdctl("reset", 0, "");
    AWAIT(SHOWS("Layout") && fake_usb_state(0).brightness == 2);

    g_autoptr(GSubprocess) test = start_vfdctl("test dot --loops 0");
    AWAIT(fake_usb_count_lit(0) == 1);
    vfdctl("text Hi", 1, "*in use by*refuses*middle of a test*");
    vfdctl("reset", 1, "*refuses*");
    end_process(test, SIGKILL);
    AWAIT(SHOWS("Layout"));

    g_autoptr(GSubprocess) text =
        start_vfdctl("text Moving-text-that-is-too-long --scroll --loops 0");
    AWAIT(!SHOWS("Layout"));
    end_process(text, SIGTERM);
    AWAIT(SHOWS("Layout"));
    g_assert_cmpint(fake_usb_count_interleavings(0), ==, 0);
    g_subprocess_send_signal(player, SIGTERM);
    expect_end(player, 0, "");
}

static void test_loan_carries_values_and_overrides(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    vfdctl("set word=Lent", 0, "");
    vfdctl("brightness 50", 0, "");
    write_text_layout("word.vfd", "{word}");
    g_autoptr(GSubprocess) borrower = start_vfdctl("play word.vfd --loops 999 --at-quit clock");
    AWAIT(SHOWS("Lent") && fake_usb_state(0).brightness == 1);
    vfdctl("symbol play=on", 0, "");
    await_status("*Wanted by*Lent*play=on*");

    freeze_process(player);
    end_process(borrower, SIGTERM);
    g_assert_cmpint(fake_usb_state(0).clock, ==, 0); /* nothing comes between the two */
    fake_usb_lose_power(0);
    g_subprocess_send_signal(player, SIGCONT);
    AWAIT(SHOWS("Layout") && fake_usb_state(0).symbols[PLAY] > 0);
    end_process(player, SIGTERM);
}

static void test_saving_during_a_loan(void)
{
    g_autoptr(GSubprocess) player = start_player("Old");
    g_autoptr(GSubprocess) borrower =
        start_vfdctl("text Lent --scroll --speed 1 --font 3x5 --loops 0 $(seq 20)");
    AWAIT(!SHOWS("Old"));
    freeze_process(player);
    write_text_layout("played.vfd", "New");
    end_process(borrower, SIGTERM);
    g_subprocess_send_signal(player, SIGCONT);
    AWAIT(SHOWS("Old") || SHOWS("New"));
    g_assert_true(SHOWS("New"));
    end_process(player, SIGTERM);
}

static void test_second_player_waits(void)
{
    g_autoptr(GSubprocess) first = start_player("First");
    write_text_layout("second.vfd", "Second");
    g_autoptr(GSubprocess) second = start_vfdctl("play second.vfd");
    await_status("*Wanted by*In Use*");
    g_assert_true(SHOWS("First"));
    end_process(first, SIGTERM);
    AWAIT(SHOWS("Second"));
    g_subprocess_send_signal(second, SIGTERM);
    expect_end(second, 0, "*in use by*starts once that program has ended*connected to*");
}

static void test_frozen_holder_is_named(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    g_autofree char *named = g_strdup_printf("*vfdctl (process %s) does not answer*",
                                             g_subprocess_get_identifier(player));
    freeze_process(player);
    vfdctl("text Hi", 1, named);
    vfdctl("test border", 1, named);
    vfdctl("set a=1", 1, named);
    vfdctl("status", 0, named);
    g_subprocess_send_signal(player, SIGCONT);
    vfdctl("text Hi --for 0", 0, "");
    AWAIT(SHOWS("Hi"));
    end_process(player, SIGTERM);
}

static void test_status(void)
{
    fake_usb_plug(0);
    vfdctl("status", 0, "Module: /dev/hidraw0 mdm166aa\n  Free\n");
    vfdctl("list --json", 0, "*\"in-use\": false*");
    g_autoptr(GSubprocess) player = start_player("Layout");
    vfdctl("set \"title=$(printf 'a\\033[2Jb')\"", 0, "");
    vfdctl("symbol play=on", 0, "");
    vfdctl("status", 0,
           "Module: /dev/hidraw0 mdm166aa\n  Held by: vfdctl (process *)\n    State: Connected\n"
           "    File: /*/played.vfd\n    On top: play=on\n    Value: title=a*b\n");
    vfdctl("status | grep -c \"$(printf '\\033')\"", 1, "0\n");
    vfdctl(
        "status --json", 0,
        "*\"path\": \"/dev/hidraw0\"*\"holder\": {*\"role\": \"player\"*\"state\": \"connected\"*"
        "\"play\": \"on\"*\"title\": \"a*\"waiting\": []*");
    vfdctl("list --json", 0, "*\"in-use\": true*");
    end_process(player, SIGTERM);
}

static void test_holder_of_an_unrecognised_module(void)
{
    fake_usb_plug_as(0, "1234", "5678", 96);
    write_text_layout("played.vfd", "Layout");
    g_autoptr(GSubprocess) player =
        start_vfdctl("play played.vfd --device 1234:5678 --model mdm166aa");
    AWAIT(SHOWS("Layout"));
    vfdctl("text Hi --for 0", 0, "");
    AWAIT(SHOWS("Hi"));
    end_process(player, SIGTERM);
}

static void test_settings_apply_at_once(void)
{
    g_autoptr(GSubprocess) player = start_player("Layout");
    write_home_file(".config/vfd-panel/settings.ini", "[module]\nrotate=180\nat-quit=nothing\n");
    AWAIT(fake_usb_state(0).ram[0] == 0 && fake_usb_state(0).ram[191] == 0x7F); /* the L's stem */
    end_process(player, SIGTERM);
    g_assert_true(SHOWS(""));
    write_home_file(".config/vfd-panel/settings.ini", "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sharing/message-ends-by-itself", test_message_ends_by_itself);
    g_test_add_func("/sharing/newest-message-wins", test_newest_message_wins);
    g_test_add_func("/sharing/long-message-scrolls", test_long_message_scrolls);
    g_test_add_func("/sharing/message-shows-on-a-dark-screen", test_message_shows_on_a_dark_screen);
    g_test_add_func("/sharing/message-shows-at-night", test_message_shows_at_night);
    g_test_add_func("/sharing/shown-layout-has-the-scripts-values",
                    test_shown_layout_has_the_scripts_values);
    g_test_add_func("/sharing/overrides", test_overrides);
    g_test_add_func("/sharing/for-without-a-holder", test_for_without_a_holder);
    g_test_add_func("/sharing/lending-to-commands", test_lending_to_commands);
    g_test_add_func("/sharing/loan-carries-values-and-overrides",
                    test_loan_carries_values_and_overrides);
    g_test_add_func("/sharing/second-player-waits", test_second_player_waits);
    g_test_add_func("/sharing/frozen-holder-is-named", test_frozen_holder_is_named);
    g_test_add_func("/sharing/status", test_status);
    g_test_add_func("/sharing/holder-of-an-unrecognised-module",
                    test_holder_of_an_unrecognised_module);
    g_test_add_func("/sharing/settings-apply-at-once", test_settings_apply_at_once);
    g_test_add_func("/sharing/saving-during-a-loan", test_saving_during_a_loan);
    return g_test_run();
}
