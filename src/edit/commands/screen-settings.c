#include "edit/commands/screen-settings.h"

void vfd_command_bind_symbol(VfdEditor *editor, const char *name, const char *field)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    vfd_screen_set_binding(vfd_editor_edit_screen(editor), name, field);
    vfd_editor_commit(editor, NULL);
}

/* Unbinds the symbol. It and the others of the same binding keep the look that they have in
 * `frame`. */
static void fix_symbols(VfdScreen *screen, const VfdFrame *frame, const VfdSymbol *symbol)
{
    const char *name = vfd_symbol_binding_name(symbol);
    vfd_screen_set_binding(screen, name, NULL);
    for (int i = 0; i < frame->model->symbol_count; i++) {
        if (g_str_equal(vfd_symbol_binding_name(&frame->model->symbols[i]), name))
            vfd_screen_set_symbol(screen, frame->model->symbols[i].name, frame->symbols[i]);
    }
}

void vfd_command_cycle_symbol(VfdEditor *editor, int address)
{
    vfd_editor_close_surface(editor);
    VfdFrame frame = *vfd_editor_get_frame(editor);
    vfd_frame_set_symbol(&frame, address, (frame.symbols[address] + 1) % (VFD_LEVEL_FULL + 1));
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    fix_symbols(vfd_editor_edit_screen(editor), &frame,
                &vfd_editor_get_canvas_model(editor)->symbols[address]);
    vfd_editor_commit(editor, NULL);
}

void vfd_command_set_meter(VfdEditor *editor, VfdSymbolRole meter, int steps)
{
    const VfdSymbol part = {.role = meter};
    VfdFrame frame = *vfd_editor_get_frame(editor);
    vfd_frame_set_meter(&frame, meter, steps);
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    fix_symbols(vfd_editor_edit_screen(editor), &frame, &part);
    vfd_editor_commit(editor, vfd_symbol_binding_name(&part));
}

void vfd_command_set_brightness(VfdEditor *editor, int level)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    for (int i = -1; vfd_index_set_next(vfd_editor_get_selected_screens(editor), &i);)
        vfd_layout_edit_screen(layout, i)->brightness =
            vfd_model_brightness_percent(vfd_editor_get_canvas_model(editor), level);
    vfd_editor_commit(
        editor, vfd_editor_get_canvas_model(editor)->brightness_levels > 3 ? "brightness" : NULL);
}

void vfd_command_set_clock(VfdEditor *editor, VfdClock clock)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    for (int i = -1; clock.twelve_hours != vfd_editor_get_screen(editor)->clock.twelve_hours &&
                     vfd_index_set_next(vfd_editor_get_selected_screens(editor), &i);)
        vfd_layout_edit_screen(layout, i)->clock.twelve_hours = clock.twelve_hours;
    vfd_layout_edit_screen(layout, vfd_editor_get_screen_index(editor))->clock = clock;
    vfd_editor_commit(editor, NULL);
}

void vfd_command_set_cursor(VfdEditor *editor, VfdCursor cursor)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    vfd_editor_edit_screen(editor)->cursor = cursor;
    vfd_editor_commit(editor, "cursor");
}

void vfd_command_set_digits(VfdEditor *editor, int digits)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    vfd_editor_edit_screen(editor)->digits =
        digits < vfd_model_cells(vfd_editor_get_canvas_model(editor)) ? digits : 0;
    vfd_editor_commit(editor, "digits");
}

void vfd_command_set_shows_shared_layers(VfdEditor *editor, gboolean shows)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    for (int i = -1; vfd_index_set_next(vfd_editor_get_selected_screens(editor), &i);)
        vfd_layout_edit_screen(layout, i)->hides_shared_layers = !shows;
    vfd_editor_enter_screen(editor, vfd_editor_get_screen_index(editor));
    vfd_editor_commit(editor, NULL);
}

void vfd_command_copy_brightness_to_all(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        vfd_layout_edit_screen(layout, i)->brightness = vfd_editor_get_screen(editor)->brightness;
    vfd_editor_commit(editor, NULL);
}

void vfd_command_copy_clock_hours_to_all(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_LAYOUT);
    VfdLayout *layout = vfd_editor_edit_layout(editor);
    for (int i = 0; i < vfd_layout_screen_count(layout); i++)
        vfd_layout_edit_screen(layout, i)->clock.twelve_hours =
            vfd_editor_get_screen(editor)->clock.twelve_hours;
    vfd_editor_commit(editor, NULL);
}
