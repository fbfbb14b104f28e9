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
    return find("Only the preview is showing*") != NULL;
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
    vfd_link_set_selector(vfd_window_get_link(window), &(VfdDeviceSelector){VFD_SELECTOR_AUTO});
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
    g_assert_nonnull(find("*close that window*"));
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
    click("Border");
    AWAIT(lit() == 2 * 96 + 2 * 14);
    vfdctl("text Doorbell", 1, "*middle of a test*");
}

static void close_popover(void)
{
    AWAIT(find("Show Kodi and Other LCDproc Clients") != NULL);
    xdotool("key Escape");
}

static void test_keep_on_display(void)
{
    write_text_layout("kept.vfd", "Kept");
    g_autofree char *path = home_path("kept.vfd");
    vfd_window_open(window, path);
    click("Keep on Display");
    click("*Keep This Layout*");
    AWAIT(find("Stop Playing in the Background") != NULL);
    g_assert_nonnull(find("This layout, “kept.vfd”*"));
    close_popover();
    start_with(MINE);
    AWAIT(SHOWS("Mine"));
    close_window();
    AWAIT(SHOWS("Kept"));
    g_autofree char *first = vfd_window_find_last_layout();
    assert_matches(first, "*/kept.vfd");

    open_window(NULL);
    click("Keep on Display");
    click("Edit the Kept Layout");
    AWAIT(g_strcmp0(vfd_document_get_path(vfd_window_get_document(window)), first) == 0);
    g_assert_cmpint(vfd_player_get_state(player), ==, VFD_PLAYER_PLAYING);
    click("Keep on Display");
    click("Stop Playing in the Background");
    AWAIT(find("*Keep This Layout*") != NULL);
    close_popover();
    vfdctl("status", 0, "Module:*Held by: vfd-panel*File: */kept.vfd\n");
}

/* Another program may have the usual port, so nothing connects to it. */
static void test_switch_for_clients(void)
{
    click("Keep on Display");
    click("Show Kodi and Other LCDproc Clients");
    await_status("*LCDproc port: 127.0.0.1:13666*");
    AWAIT(gtk_widget_get_can_target(find("Show Kodi and Other LCDproc Clients")));
    AWAIT(find("*127.0.0.1:13666*") != NULL);
    g_assert_null(find("Stop Playing in the Background"));
    click("Show Kodi and Other LCDproc Clients");
    AWAIT(find("*127.0.0.1:13666*") == NULL && !vfd_kept_is_on());
    AWAIT(gtk_widget_get_can_target(find("Show Kodi and Other LCDproc Clients")));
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
    click("Keep on Display");
    AWAIT(find("• <b>%s&") != NULL);
    AWAIT(find("*on the Device page:") != NULL);
    close_popover();

    xdotool("key alt+2");
    AWAIT(find("*“<b>%s&” shows once this window lets go*") != NULL);
    click("Let It Show");
    AWAIT(SHOWS("Client"));
    AWAIT(find("*“<b>%s&” is showing*") != NULL);
    g_socket_close(client, NULL);
    AWAIT(find("The LCDproc client *") == NULL);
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
