/* The window beside a player: lending, messages, and Keep on Display. */

#include <signal.h>

#include "service/kept.h"
#include "support/desktop.h"
#include "support/layouts.h"
#include "support/lcd-client.h"
#include "support/programs.h"

#define MINE "{'layers':[{'type':'text','text':'Mine'}]}"

static gboolean shows_link_notice(void)
{
    return vfd_borrower_get_problem(vfd_control_get_borrower(window->control)) != NULL;
}

static void test_window_borrows(void)
{
    g_autoptr(GSubprocess) background = start_player("Player");
    open_window(NULL);
    start_with(MINE);
    AWAIT(SHOWS("Mine"));
    g_assert_false(shows_link_notice());

    choose_model("mdm166aa");
    AWAIT(SHOWS("Player"));
    vfd_link_set_selector(window->link, &(VfdDeviceSelector){VFD_SELECTOR_AUTO});
    AWAIT(SHOWS("Mine"));
    close_window();
    AWAIT(SHOWS("Player"));
    g_assert_cmpint(fake_usb_count_interleavings(0), ==, 0);
    end_process(background, SIGTERM);
}

static void test_killed_window_hands_back(void)
{
    g_autoptr(GSubprocess) background = start_player("Player");
    write_text_layout("other.vfd", "Window");
    g_autoptr(GSubprocess) other = start_command("exec \"$VFD_PANEL\" other.vfd");
    AWAIT(SHOWS("Window"));

    open_window(NULL);
    AWAIT(shows_link_notice());
    assert_matches(vfd_borrower_get_problem(vfd_control_get_borrower(window->control)),
                   "*close that window*");
    close_window();
    end_process(other, SIGKILL);
    AWAIT(SHOWS("Player"));
    end_process(background, SIGTERM);
}

static void test_commands_leave_the_document(void)
{
    start_with(MINE);
    AWAIT(SHOWS("Mine"));
    vfdctl("text Doorbell --for 0", 0, "");
    vfdctl("symbol play=on", 0, "");
    AWAIT(SHOWS("Doorbell"));
    g_assert_false(is_modified());
    click("Resume");
    AWAIT(SHOWS("Mine") && fake_usb_state(0).symbols[0] == 0);
    vfdctl("reset", 0, "");
    AWAIT(SHOWS("Mine"));

    xdotool("key alt+2");
    click("border");
    AWAIT(lit() == 2 * 96 + 2 * 14);
    vfdctl("text Doorbell", 1, "*middle of a test*");
}

static void close_popover(void)
{
    AWAIT(find("kept_label") != NULL);
    xdotool("key Escape");
}

static void test_keep_on_display(void)
{
    write_text_layout("kept.vfd", "Kept");
    g_autofree char *path = home_path("kept.vfd");
    vfd_window_open(window, path);
    click("keep_button");
    click("keep_this");
    AWAIT(find("stop_keeping") != NULL);
    assert_matches(gtk_label_get_text(find("kept_label")), "This layout, “kept.vfd”*");
    close_popover();
    start_with(MINE);
    AWAIT(SHOWS("Mine"));
    close_window();
    AWAIT(SHOWS("Kept"));
    g_autofree char *first = vfd_window_find_last_layout();
    assert_matches(first, "*/kept.vfd");

    open_window(NULL);
    click("keep_button");
    click("edit_kept");
    AWAIT(g_strcmp0(vfd_document_get_path(window->document), first) == 0);
    g_assert_cmpint(vfd_player_get_state(player), ==, VFD_PLAYER_PLAYING);
    click("keep_button");
    click("stop_keeping");
    AWAIT(find("keep_this") != NULL);
    close_popover();
    vfdctl("status", 0, "Module:*Held by: vfd-panel*File: */kept.vfd\n");
}

static gboolean says(const char *label, const char *pattern)
{
    return find(label) != NULL && g_pattern_match_simple(pattern, gtk_label_get_text(find(label)));
}

/* Another program may have the usual port, so nothing connects to it. */
static void test_switch_for_clients(void)
{
    click("keep_button");
    click("serve_clients");
    await_status("*LCDproc port: 127.0.0.1:13666*");
    AWAIT(gtk_widget_get_can_target(find("serve_clients")));
    AWAIT(says("server_label", "*127.0.0.1:13666*"));
    g_assert_null(find("stop_keeping"));
    click("serve_clients");
    AWAIT(find("server_label") == NULL && !vfd_kept_is_on());
    AWAIT(gtk_widget_get_can_target(find("serve_clients")));
    close_popover();
}

static void test_clients_are_listed(void)
{
    start_with(MINE);
    AWAIT(SHOWS("Mine"));
    const int port = find_free_port();
    g_autofree char *arguments = g_strdup_printf("play --lcdproc %d", port);
    g_autoptr(GSubprocess) background = start_vfdctl(arguments);
    g_autoptr(GSocket) client = lcd_show_text(port, "Client");
    lcd_command(client, "client_set -name <b>%s&");
    click("keep_button");
    AWAIT(says("clients_label", "• <b>%s&"));
    AWAIT(says("server_label", "*on the Device page:"));
    close_popover();

    xdotool("key alt+2");
    AWAIT(says("client_label", "*“<b>%s&” shows once this window lets go*"));
    click("hand_back");
    AWAIT(SHOWS("Client"));
    AWAIT(says("client_label", "*“<b>%s&” is showing*"));
    g_socket_close(client, NULL);
    AWAIT(find("client_label") == NULL);
    end_process(background, SIGTERM);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);

    add_test_without_window("/keeping/window-borrows", test_window_borrows);
    add_test_without_window("/keeping/killed-window-hands-back", test_killed_window_hands_back);
    add_window_test("/keeping/commands-leave-the-document", test_commands_leave_the_document);
    add_window_test("/keeping/keep-on-display", test_keep_on_display);
    add_window_test("/keeping/switch-for-clients", test_switch_for_clients);
    add_window_test("/keeping/clients-are-listed", test_clients_are_listed);
    return run_window_tests();
}
