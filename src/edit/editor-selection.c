#include "edit/editor-private.h"

#include "compose/cells.h"
#include "compose/compose.h"

void vfd_editor_anchor_selection(VfdEditor *self)
{
    g_clear_pointer(&self->floating, vfd_bitmap_unref);
    g_clear_pointer(&self->beneath.layout, vfd_layout_unref);
}

void vfd_editor_deselect(VfdEditor *self)
{
    vfd_editor_anchor_selection(self);
    self->selection = (VfdRect){0};
}

VfdRect vfd_editor_get_selection(const VfdEditor *self)
{
    return self->selection;
}

void vfd_editor_select_all(VfdEditor *self)
{
    vfd_editor_begin_edit(self);
    self->selection = vfd_model_area(self->model);
    vfd_editor_commit(self, NULL);
}

VfdBitmap *vfd_editor_copy(VfdEditor *self)
{
    if (self->floating != NULL)
        return vfd_bitmap_ref(self->floating);
    return vfd_compose_area(vfd_editor_get_screen(self),
                            vfd_rect_is_empty(self->selection) ? vfd_model_area(self->model)
                                                               : self->selection,
                            &self->context);
}

static void paint_selection(VfdEditor *self, gboolean lit)
{
    vfd_editor_paint(self, &(VfdPatch){{self->selection.x, self->selection.y}, self->floating},
                     lit);
}

static void remember_beneath(VfdEditor *self)
{
    self->beneath = self->history.now;
    vfd_layout_ref(self->beneath.layout);
}

/* Leaves the picture without the selected dots, which float from then on. */
static void lift(VfdEditor *self)
{
    if (self->floating == NULL) {
        self->floating = vfd_editor_copy(self);
        paint_selection(self, FALSE);
        remember_beneath(self);
    }
    vfd_layout_unref(self->history.now.layout);
    self->history.now = self->beneath;
    vfd_layout_ref(self->beneath.layout);
}

void vfd_editor_move_selection(VfdEditor *self, VfdPoint by)
{
    lift(self);
    self->selection.x += by.x;
    self->selection.y += by.y;
    paint_selection(self, TRUE);
}

void vfd_editor_nudge(VfdEditor *self, VfdPoint by)
{
    vfd_editor_release(self);
    const VfdLayer *layer = vfd_editor_get_layer(self);
    const gboolean by_cells = layer != NULL && vfd_layer_uses_cells(layer, self->model);
    if (vfd_rect_is_empty(self->selection))
        vfd_editor_move_layer(
            self, by_cells ? (VfdPoint){by.x * VFD_CELL_WIDTH, by.y * VFD_CELL_HEIGHT} : by);
    else
        vfd_editor_move_selection(self, by);
    vfd_editor_commit(self, "nudging");
}

void vfd_editor_paste(VfdEditor *self, VfdBitmap *dots)
{
    vfd_editor_begin_edit(self);
    self->selection.width = dots->width;
    self->selection.height = dots->height;
    self->floating = vfd_bitmap_ref(dots);
    remember_beneath(self);
    paint_selection(self, TRUE);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_transform(VfdEditor *self, VfdTransform transform)
{
    vfd_editor_release(self);
    const gboolean whole = vfd_rect_is_empty(self->selection);
    if (whole)
        self->selection = vfd_model_area(self->model);
    lift(self);
    g_autoptr(VfdBitmap) old = self->floating;
    self->floating = vfd_bitmap_transform(old, transform);
    paint_selection(self, TRUE);
    if (whole)
        vfd_editor_deselect(self);
    vfd_editor_commit(self, NULL);
}

void vfd_editor_invert(VfdEditor *self)
{
    if (vfd_rect_is_empty(self->selection))
        vfd_editor_invert_screen(self);
    else
        vfd_editor_transform(self, VFD_TRANSFORM_INVERT);
}

void vfd_editor_clear(VfdEditor *self)
{
    if (vfd_rect_is_empty(self->selection)) {
        vfd_editor_clear_screen(self);
        return;
    }
    vfd_editor_release(self);
    lift(self);
    vfd_editor_anchor_selection(self);
    vfd_editor_commit(self, NULL);
}
