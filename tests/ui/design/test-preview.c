/* The preview, which needs no window. */

#include "support/harness.h"
#include "support/layouts.h"
#include "ui/design/preview.h"

static void test_saving_shows_a_changed_font(void)
{
    g_autofree char *text =
        layout_text("{'layers':[{'type':'text','text':'-','font':'f.bdf'}]}", "");
    g_autofree char *path = home_path("font.vfd");
    write_home_file("font.vfd", text);
    write_dash_font("f.bdf", "80");
    g_autoptr(VfdLink) link = vfd_link_new(&(VfdDeviceSelector){VFD_SELECTOR_VIRTUAL}, fake_now);
    g_autoptr(VfdDocument) document = vfd_document_new(vfd_model_default());
    g_autoptr(VfdPreview) preview G_GNUC_UNUSED = vfd_preview_new(document, link);
    g_assert_true(vfd_document_open(document, path, NULL));
    AWAIT(vfd_link_get_display_state(link)->frame.columns[0] == 0x8000);
    write_dash_font("f.bdf", "01");
    g_assert_true(vfd_document_save(document, path, NULL));
    AWAIT(vfd_link_get_display_state(link)->frame.columns[7] == 0x8000);
}

static void assert_shows_the_file(const VfdPlayer *player)
{
    const VfdScreen *screen = vfd_layout_screen(vfd_player_get_layout(player), 0);
    g_assert_cmpint(screen->timing.duration, ==, 1234);
}

static void test_opening_shows_only_the_file(void)
{
    g_autofree char *text = layout_text("{'duration':1234,'layers':[]}", "");
    g_autofree char *path = home_path("opened.vfd");
    write_home_file("opened.vfd", text);
    g_autoptr(VfdLink) link = vfd_link_new(&(VfdDeviceSelector){VFD_SELECTOR_VIRTUAL}, fake_now);
    g_autoptr(VfdDocument) document = vfd_document_new(vfd_model_default());
    g_autoptr(VfdPreview) preview = vfd_preview_new(document, link);
    g_signal_connect(vfd_preview_get_player(preview), "ticked", G_CALLBACK(assert_shows_the_file),
                     NULL);
    g_assert_true(vfd_document_open(document, path, NULL));
    assert_shows_the_file(vfd_preview_get_player(preview));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/preview/saving-shows-a-changed-font", test_saving_shows_a_changed_font);
    g_test_add_func("/preview/opening-shows-only-the-file", test_opening_shows_only_the_file);
    return g_test_run();
}
