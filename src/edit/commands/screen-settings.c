/* What a screen sets on the module itself: symbols, brightness, clock, cursor and digits. */

#include "edit/commands/fonts.h"
#include "edit/editor-private.h"

void vfd_editor_bind_symbol(VfdEditor *self, const char *name, const char *field)
{
    vfd_screen_set_binding(vfd_editor_begin_edit(self), name, field);
    vfd_editor_commit(self, NULL);
}

/* The symbols that share this one's binding keep the look that they have in `frame`. */
static void fix_symbols(VfdScreen *screen, const VfdFrame *frame, const VfdSymbol *symbol)
{
    const char *name = vfd_symbol_binding_name(symbol);
    vfd_screen_set_binding(screen, name, NULL);
    for (int i = 0; i < frame->model->symbol_count; i++) {
        if (g_str_equal(vfd_symbol_binding_name(&frame->model->symbols[i]), name))
            vfd_screen_set_symbol(screen, frame->model->symbols[i].name, frame->symbols[i]);
    }
}

void vfd_editor_cycle_symbol(VfdEditor *self, int address)
{
    vfd_editor_close_glyph(self);
    VfdFrame frame = self->frame;
    vfd_frame_set_symbol(&frame, address, (frame.symbols[address] + 1) % (VFD_LEVEL_FULL + 1));
    fix_symbols(vfd_editor_begin_edit(self), &frame, &self->model->symbols[address]);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_meter(VfdEditor *self, VfdSymbolRole meter, int steps)
{
    const VfdSymbol part = {.role = meter};
    VfdFrame frame = self->frame;
    vfd_frame_set_meter(&frame, meter, steps);
    fix_symbols(vfd_editor_begin_edit(self), &frame, &part);
    vfd_editor_commit(self, vfd_symbol_binding_name(&part));
}

/* Returns the layout, in which the selected screens may then be changed. */
static VfdLayout *begin_screens(VfdEditor *self)
{
    vfd_editor_begin_edit(self);
    vfd_editor_store_screen(self);
    return self->history.now.layout;
}

void vfd_editor_set_brightness(VfdEditor *self, int level)
{
    VfdLayout *layout = begin_screens(self);
    for (int i = -1; vfd_index_set_next(&self->selected_screens, &i);)
        vfd_layout_edit_screen(layout, i)->brightness =
            vfd_model_brightness_percent(self->model, level);
    vfd_editor_commit(self, self->model->brightness_levels > 3 ? "brightness" : NULL);
}

void vfd_editor_set_clock(VfdEditor *self, VfdClock clock)
{
    VfdLayout *layout = begin_screens(self);
    for (int i = -1; clock.twelve_hours != self->screen->clock.twelve_hours &&
                     vfd_index_set_next(&self->selected_screens, &i);)
        vfd_layout_edit_screen(layout, i)->clock.twelve_hours = clock.twelve_hours;
    vfd_layout_edit_screen(layout, self->history.now.screen)->clock = clock;
    vfd_editor_commit(self, NULL);
}

void vfd_editor_set_cursor(VfdEditor *self, VfdCursor cursor)
{
    vfd_editor_begin_edit(self)->cursor = cursor;
    vfd_editor_commit(self, "cursor");
}

void vfd_editor_set_digits(VfdEditor *self, int digits)
{
    vfd_editor_begin_edit(self)->digits = digits < vfd_model_cells(self->model) ? digits : 0;
    vfd_editor_commit(self, "digits");
}
