/* Started in German: messages are translated, and files are not. */

#include "base/language.h"
#include "diagnostics/check.h"
#include "diagnostics/traffic.h"
#include "support/harness.h"
#include "support/layouts.h"

static void test_messages(void)
{
    vfdctl("text Hi --device virtual", 0, "*Helligkeit 100*");
}

static void test_converted_files(void)
{
    g_autofree char *layout =
        layout_text("{'layers':[{'type':'text','text':'1.5'},{'type':'bar','field':'x','y':9,"
                    "'width':20,'height':5,'outline':true,'minimum':0.25,'maximum':1234.5}]}",
                    "");
    write_home_file("in.vfd", layout);
    run_command(
        "set -e; for locale in $LC_ALL C; do mkdir -p out/$locale; cd out/$locale; "
        "export LC_ALL=$locale; "
        "for type in vfd pbm png xbm gif h bin; do \"$VFDCTL\" convert ~/in.vfd a.$type; done; "
        "\"$VFDCTL\" convert a.pbm picture.vfd; "
        "\"$VFDCTL\" show a.vfd --device virtual --record a.hex; cd; done >log 2>&1; "
        "diff -r out/C out/de_DE.UTF-8; cat out/C/a.vfd",
        "*0.25*1234.5*");
}

static void test_check_report(void)
{
    const VfdCheck check = {.faults.model = vfd_model_default()};
    g_autoptr(GDateTime) date = g_date_time_new_utc(2026, 3, 28, 13, 5, 0);
    g_autofree char *report = vfd_check_report(&check, NULL, "", date);
    g_autofree char *summary = vfd_check_summarize(&check, VFD_LANGUAGE_USER);
    g_assert_true(g_pattern_match_simple(
        "Check of*Date: 2026-03-28 13:05\n*patterns skipped.\n*All On: skipped\n*", report));
    g_assert_nonnull(strstr(summary, "übersprungen"));
}

static void test_saved_log(void)
{
    g_autoptr(VfdLink) link = vfd_link_new(&(VfdDeviceSelector){VFD_SELECTOR_VIRTUAL}, fake_now);
    VfdTraffic *traffic = vfd_traffic_new(link);
    g_autoptr(GArray) reports = vfd_reports_new();
    vfd_reports_append(reports, (const guint8[]){0x1B, 0x40, 0x01}, 3);
    vfd_link_send(link, reports);
    AWAIT(vfd_link_is_idle(link));
    g_autofree char *recording = vfd_traffic_to_recording(traffic);
    g_assert_true(g_str_has_suffix(recording, "03 1b 40 01  # Brightness 50%\n"));
    const VfdTrafficEntry *shown = vfd_traffic_get_entries(traffic)->tail->data;
    g_assert_true(g_str_has_prefix(shown->words, "Helligkeit"));
    vfd_traffic_free(traffic);
    vfd_link_close(link, VFD_AT_QUIT_SCREEN);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    vfd_init_locale();
    g_test_add_func("/language/messages", test_messages);
    g_test_add_func("/language/converted-files", test_converted_files);
    g_test_add_func("/language/check-report", test_check_report);
    g_test_add_func("/language/saved-log", test_saved_log);
    return g_test_run();
}
