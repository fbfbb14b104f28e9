#include "edit/commands/layer-settings.h"

#include "layers/geometry.h"
#include "layers/text-fit.h"

/* The current layer, safe to change; NULL if there is none or it is locked. */
static VfdLayer *begin_layer(VfdEditor *editor)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    VfdScreen *screen = vfd_editor_edit_screen(editor);
    const VfdLayer *layer = vfd_editor_get_layer(editor);
    return layer != NULL && !layer->locked
               ? vfd_screen_edit_layer(screen, vfd_editor_get_layer_index(editor))
               : NULL;
}

void vfd_command_rename_layer(VfdEditor *editor, const char *name)
{
    vfd_editor_begin(editor, VFD_EDIT_SCREEN);
    VfdScreen *screen = vfd_editor_edit_screen(editor);
    if (vfd_editor_get_layer(editor) != NULL)
        vfd_layer_set_name(vfd_screen_edit_layer(screen, vfd_editor_get_layer_index(editor)), name);
    vfd_editor_commit(editor, "naming");
}

void vfd_command_set_box(VfdEditor *editor, VfdTextBox box)
{
    VfdLayer *layer = begin_layer(editor);
    if (vfd_layer_get_text(layer) != NULL) {
        if (box.scroll != VFD_SCROLL_OFF && box.width == 0)
            box.width = vfd_layer_max_box_width(layer, vfd_editor_get_canvas_model(editor)->width);
        vfd_layer_set_box(layer, box);
    }
    vfd_editor_commit(editor, "box");
}

void vfd_command_set_gauge(VfdEditor *editor, const VfdGauge *gauge)
{
    const VfdGauge copy = *gauge; /* first, since it may be the layer's own */
    VfdLayer *layer = begin_layer(editor);
    if (vfd_layer_get_gauge(layer) != NULL)
        vfd_layer_set_gauge(layer, &copy);
    vfd_editor_commit(editor, "gauge");
}

void vfd_command_set_layer_setting(VfdEditor *editor, const VfdSetting *setting, int value)
{
    VfdLayer *layer = begin_layer(editor);
    if (layer != NULL && vfd_setting_table_find(layer->kind->settings, setting->key) == setting)
        vfd_setting_set(setting, layer->settings, value);
    vfd_editor_commit(editor, "gauge");
}

void vfd_command_set_picture_style(VfdEditor *editor, VfdPictureStyle style)
{
    VfdLayer *layer = begin_layer(editor);
    if (vfd_layer_get_picture_style(layer) == NULL)
        return;
    const gboolean is_sliding = style.threshold != vfd_layer_get_picture_style(layer)->threshold;
    vfd_layer_adjust_picture(layer, style, layer->dots->width, layer->dots->height);
    vfd_editor_commit(editor, is_sliding ? "threshold" : NULL);
}

void vfd_command_set_text(VfdEditor *editor, const VfdText *text)
{
    const VfdLayer *old = vfd_editor_get_layer(editor);
    if (vfd_layer_get_text(old) == NULL || old->locked ||
        vfd_text_equal(vfd_layer_get_text(old), text))
        return;
    const gboolean is_typing = !g_str_equal(vfd_layer_get_text(old)->content, text->content);
    const gboolean is_realigned = vfd_layer_get_text(old)->align != text->align;
    const gboolean is_upright = vfd_orientation_is_upright(old->orientation);
    const gboolean keeps_whole =
        vfd_editor_get_canvas_model(editor)->kind == VFD_DISPLAY_DOTS && is_upright &&
        !g_str_equal(vfd_layer_get_text(old)->font, text->font) &&
        vfd_layer_fits_rows(old, vfd_editor_get_canvas_model(editor)->height);
    const VfdRect bounds =
        is_realigned ? vfd_layer_get_bounds(old, vfd_editor_borrow_context(editor)) : (VfdRect){0};

    VfdLayer *layer = begin_layer(editor);
    VfdText bound = *text;
    bound.layout_font = vfd_layout_get_font(vfd_editor_get_layout(editor), text->font);
    vfd_layer_typeset(layer, &bound);
    if (is_realigned && is_upright)
        layer->at.x = vfd_align_offset(vfd_layer_get_text(layer)->align,
                                       vfd_editor_get_canvas_model(editor)->width);
    else if (is_realigned)
        vfd_layer_set_bounds(layer, bounds, 0, vfd_editor_borrow_context(editor));
    if (keeps_whole)
        vfd_layer_fit_rows(layer, vfd_editor_get_canvas_model(editor)->height, FALSE);
    vfd_editor_commit(editor, is_typing ? "typing" : NULL);
}
