/* What the cards set on the current layer. */

#include "edit/editor-private.h"

#include "layers/text-fit.h"

/* The current layer, safe to change; NULL if there is none or it is locked. */
static VfdLayer *begin_layer(VfdEditor *self)
{
    VfdScreen *screen = vfd_editor_begin_edit(self);
    const VfdLayer *layer = vfd_editor_get_layer(self);
    return layer != NULL && !layer->locked ? vfd_screen_edit_layer(screen, self->history.now.layer)
                                           : NULL;
}

void vfd_editor_rename_layer(VfdEditor *self, const char *name)
{
    VfdScreen *screen = vfd_editor_begin_edit(self);
    if (vfd_editor_get_layer(self) != NULL)
        vfd_layer_set_name(vfd_screen_edit_layer(screen, self->history.now.layer), name);
    vfd_editor_commit(self, "naming");
}

void vfd_editor_set_box(VfdEditor *self, VfdTextBox box)
{
    VfdLayer *layer = begin_layer(self);
    if (vfd_layer_get_text(layer) != NULL) {
        if (box.scroll != VFD_SCROLL_OFF && box.width == 0)
            box.width = vfd_layer_max_box_width(layer, self->model->width);
        vfd_layer_set_box(layer, box);
    }
    vfd_editor_commit(self, "box");
}

void vfd_editor_set_gauge(VfdEditor *self, const VfdGauge *gauge)
{
    const VfdGauge copy = *gauge; /* first, since it may be the layer's own */
    VfdLayer *layer = begin_layer(self);
    if (vfd_layer_get_gauge(layer) != NULL)
        vfd_layer_set_gauge(layer, &copy);
    vfd_editor_commit(self, "gauge");
}

void vfd_editor_set_layer_setting(VfdEditor *self, const VfdSetting *setting, int value)
{
    VfdLayer *layer = begin_layer(self);
    if (layer != NULL && vfd_setting_table_find(layer->kind->settings, setting->key) == setting)
        vfd_setting_set(setting, layer->settings, value);
    vfd_editor_commit(self, "gauge");
}

void vfd_editor_set_picture_style(VfdEditor *self, VfdPictureStyle style)
{
    VfdLayer *layer = begin_layer(self);
    if (vfd_layer_get_picture_style(layer) == NULL)
        return;
    const gboolean is_sliding = style.threshold != vfd_layer_get_picture_style(layer)->threshold;
    vfd_layer_adjust_picture(layer, style, layer->dots->width, layer->dots->height);
    vfd_editor_commit(self, is_sliding ? "threshold" : NULL);
}

void vfd_editor_set_text(VfdEditor *self, const VfdText *text)
{
    const VfdLayer *old = vfd_editor_get_layer(self);
    if (vfd_layer_get_text(old) == NULL || old->locked ||
        vfd_text_equal(vfd_layer_get_text(old), text))
        return;
    const gboolean is_typing = !g_str_equal(vfd_layer_get_text(old)->content, text->content);
    const gboolean is_realigned = vfd_layer_get_text(old)->align != text->align;
    const gboolean is_upright = vfd_orientation_is_upright(old->orientation);
    const gboolean keeps_whole = self->model->kind == VFD_DISPLAY_DOTS && is_upright &&
                                 !g_str_equal(vfd_layer_get_text(old)->font, text->font) &&
                                 vfd_layer_fits_rows(old, self->model->height);
    const VfdRect bounds = is_realigned ? vfd_layer_get_bounds(old, &self->context) : (VfdRect){0};

    VfdLayer *layer = begin_layer(self);
    VfdText bound = *text;
    bound.layout_font = vfd_layout_get_font(vfd_editor_get_layout(self), text->font);
    vfd_layer_typeset(layer, &bound);
    if (is_realigned && is_upright)
        layer->at.x = vfd_align_offset(vfd_layer_get_text(layer)->align, self->model->width);
    else if (is_realigned)
        vfd_layer_set_bounds(layer, bounds, 0, &self->context);
    if (keeps_whole)
        vfd_layer_fit_rows(layer, self->model->height, FALSE);
    vfd_editor_commit(self, is_typing ? "typing" : NULL);
}
