/* The document's file, its unsaved state and its drafts. */

#include <glib/gstdio.h>
#include <stdlib.h>

#include "edit/commands/layer-settings.h"
#include "edit/commands/layers.h"
#include "edit/document.h"
#include "support/drawn.h"
#include "support/harness.h"
#include "support/layouts.h"

static gboolean get_flag(VfdDocument *document, const char *property)
{
    gboolean flag = FALSE;
    g_object_get(document, property, &flag, NULL);
    return flag;
}

static void expect_title(VfdDocument *document, const char *expected)
{
    g_autofree char *title = NULL;
    g_object_get(document, "title", &title, NULL);
    g_assert_cmpstr(title, ==, expected);
}

static void write_layout(const char *name)
{
    g_autofree char *text = layout_text("{}", "");
    write_home_file(name, text);
}

static VfdDocument *open_document(const char *name)
{
    g_autofree char *path = home_path(name);
    VfdDocument *document = vfd_document_new(vfd_model_default());
    g_assert_true(vfd_document_open(document, path, NULL));
    return document;
}

static void test_unsaved_follows_undo(void)
{
    write_layout("undo.vfd");
    g_autoptr(VfdDocument) document = open_document("undo.vfd");
    VfdEditor *editor = vfd_document_get_editor(document);
    vfd_command_add_text(editor, "A");
    expect_title(document, "• undo.vfd");
    vfd_editor_undo(editor);
    expect_title(document, "undo.vfd");

    vfd_editor_redo(editor);
    g_assert_true(vfd_document_save(document, vfd_document_get_path(document), NULL));
    g_assert_false(get_flag(document, "unsaved"));
    vfd_editor_undo(editor);
    g_assert_true(get_flag(document, "unsaved"));
}

static void test_failures_change_nothing(void)
{
    write_layout("kept.vfd");
    g_autoptr(VfdDocument) document = open_document("kept.vfd");
    g_autofree char *nowhere = home_path("no-folder/other.vfd");
    vfd_command_add_text(vfd_document_get_editor(document), "A");
    g_assert_false(vfd_document_save(document, nowhere, NULL));
    g_assert_false(vfd_document_open(document, nowhere, NULL));
    expect_title(document, "• kept.vfd");
}

static void test_changed_on_disk(void)
{
    write_layout("shared.vfd");
    g_autoptr(VfdDocument) document = open_document("shared.vfd");
    write_home_file("shared.vfd", "theirs");
    AWAIT(get_flag(document, "changed-on-disk"));

    g_assert_true(vfd_document_save(document, vfd_document_get_path(document), NULL));
    g_assert_false(vfd_document_check_changed_on_disk(document));
    g_assert_no_errno(g_remove(vfd_document_get_path(document)));
    g_assert_false(vfd_document_check_changed_on_disk(document));
}

static gboolean has_draft(void)
{
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "vfd-panel", "drafts", NULL);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; entries != NULL && (name = g_dir_read_name(entries)) != NULL;) {
        if (g_str_has_suffix(name, ".vfd"))
            return TRUE;
    }
    return FALSE;
}

static void test_draft_survives_a_kill(void)
{
    if (g_test_subprocess()) {
        g_autoptr(VfdDocument) document = open_document("mine.vfd");
        vfd_command_add_text(vfd_document_get_editor(document), "Unsaved");
        AWAIT(has_draft());
        g_autoptr(VfdDocument) other = vfd_document_new(vfd_model_default());
        if (!get_flag(other, "has-abandoned-draft"))
            _Exit(EXIT_FAILURE); /* which, like a kill, tidies nothing */
        return;
    }
    write_layout("mine.vfd");
    g_test_trap_subprocess(NULL, 0, 0);
    g_test_trap_assert_failed();

    g_autoptr(VfdDocument) document = vfd_document_new(vfd_model_default());
    g_assert_true(get_flag(document, "has-abandoned-draft"));
    g_assert_true(vfd_document_restore_abandoned_draft(document, NULL));
    g_assert_cmpstr(
        vfd_layer_get_text(vfd_editor_get_layer(vfd_document_get_editor(document)))->content, ==,
        "Unsaved");
    expect_title(document, "• mine.vfd");
    g_assert_false(vfd_document_check_changed_on_disk(document));

    g_assert_true(vfd_document_save(document, vfd_document_get_path(document), NULL));
    vfd_document_close(document);
    g_assert_false(has_draft());
}

static VfdDocument *open_with_font(const char *name, const char *font)
{
    g_autofree char *screen =
        g_strdup_printf("{'layers':[{'type':'text','text':'{title}','font':'%s'}]}", font);
    g_autofree char *text = layout_text(screen, "");
    write_home_file(name, text);
    return open_document(name);
}

static void expect_ink(VfdDocument *document, const char *ink)
{
    assert_frame_ink(vfd_editor_get_frame(vfd_document_get_editor(document)), ink);
}

static void save_as(VfdDocument *document, const char *name)
{
    g_autofree char *path = home_path(name);
    g_assert_true(vfd_document_save(document, path, NULL));
}

static void test_fonts_beside_the_layout(void)
{
    static const char *const names[] = {"./f.bdf", "f.bdf", "f.bdf 12", "../beside/f.bdf"};
    write_dash_font("beside/f.bdf", "A8");
    write_dash_font("elsewhere/f.bdf", "FF");
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(VfdDocument) document = open_with_font("beside/a.vfd", names[i]);
        expect_ink(document, "#.#.#");

        /* The copy keeps its font, though another of that name lies beside it. */
        save_as(document, "elsewhere/b.vfd");
        g_autoptr(VfdDocument) copy = open_document("elsewhere/b.vfd");
        expect_ink(copy, "#.#.#");

        /* In its own folder the name stays as it was, so that the folder can be moved. */
        vfd_command_add_drawing(vfd_document_get_editor(document));
        save_as(document, "beside/c.vfd");
        g_autofree char *saved = read_home_file("beside/c.vfd");
        g_autofree char *pattern = g_strdup_printf("*\"font\": \"%s\"*", names[i]);
        assert_matches(saved, pattern);
        vfd_document_close(document);
    }
}

static void test_saved_dots_outlast_a_font_beside_the_layout(void)
{
    write_dash_font("dots/f.bdf", "A8");
    g_autoptr(VfdDocument) document = open_with_font("dots/a.vfd", "f.bdf");
    VfdEditor *editor = vfd_document_get_editor(document);
    VfdText text = *vfd_layer_get_text(vfd_screen_layer(vfd_editor_get_screen(editor), 0));
    text.content = "-";
    vfd_command_set_text(editor, &text);
    save_as(document, "dots/a.vfd");
    vfd_document_close(document);

    g_autofree char *font = home_path("dots/f.bdf");
    g_assert_no_errno(g_remove(font));
    g_autoptr(VfdDocument) again = open_document("dots/a.vfd");
    expect_ink(again, "#.#.#");
}

static void test_a_changed_font_is_read_again(void)
{
    write_dash_font("changed/f.bdf", "A8");
    g_autofree char *path = home_path("changed/f.bdf");
    g_autoptr(VfdDocument) document =
        open_with_font("changed/a.vfd", g_strdelimit(path, "\\", '/'));
    expect_ink(document, "#.#.#");
    write_dash_font("changed/f.bdf", "D8");
    save_as(document, "changed/a.vfd");
    expect_ink(document, "##.##");
    write_dash_font("changed/f.bdf", "88");
    g_autoptr(VfdDocument) again = open_document("changed/a.vfd");
    expect_ink(again, "#...#");
}

static void test_warnings_reach_the_window(void)
{
    g_autofree char *text = layout_text(
        "{'duration':0500,'layers':[{'type':'text','align':'right','text':'{time:HH} {titel}'}]}",
        "");
    write_home_file("slips.vfd", text);
    g_autoptr(VfdDocument) document = open_document("slips.vfd");
    g_autofree char *warning = NULL;
    g_object_get(document, "warning", &warning, NULL);
    assert_matches(warning, "*“0500”*off the display*no % conversion*did you mean “title”*");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/document/unsaved-follows-undo", test_unsaved_follows_undo);
    g_test_add_func("/document/failures-change-nothing", test_failures_change_nothing);
    g_test_add_func("/document/changed-on-disk", test_changed_on_disk);
    g_test_add_func("/document/draft-survives-a-kill", test_draft_survives_a_kill);
    g_test_add_func("/document/fonts-beside-the-layout", test_fonts_beside_the_layout);
    g_test_add_func("/document/saved-dots-outlast-a-font-beside-the-layout",
                    test_saved_dots_outlast_a_font_beside_the_layout);
    g_test_add_func("/document/a-changed-font-is-read-again", test_a_changed_font_is_read_again);
    g_test_add_func("/document/warnings-reach-the-window", test_warnings_reach_the_window);
    return g_test_run();
}
