#include "layers/text-draw.h"

#include <glib/gi18n.h>

#include "base/text.h"
#include "font/font.h"
#include "font/text-to-cells.h"
#include "font/typeset.h"
#include "layers/render.h"

/* The dots of all of `content`, which is the layer's text with its fields filled in. */
static VfdBitmap *typeset(const VfdLayer *layer, const char *content,
                          const VfdComposeContext *context)
{
    if (layer->dots != NULL)
        return vfd_bitmap_ref(layer->dots);
    VfdText text = *vfd_layer_get_text(layer);
    text.content = content;
    const VfdTypeset *result = vfd_typeset_cached(&text);
    vfd_warnings_add(context->warnings, vfd_typeset_warning(result));
    return vfd_bitmap_ref(result->dots);
}

VfdPatch vfd_text_layer_draw(const VfdLayer *layer, VfdComposeContext *context)
{
    gint64 elapsed = vfd_layer_get_elapsed(layer, context);
    g_autofree char *content =
        vfd_compose_context_expand(context, vfd_layer_get_text(layer)->content, &elapsed);
    VfdPatch patch = {layer->at, typeset(layer, content, context)};
    if (vfd_layer_get_box(layer)->width > 0) {
        g_autoptr(VfdBitmap) whole = patch.dots;
        patch.dots =
            vfd_scroll_render(whole, vfd_text_is_right_to_left(content), vfd_layer_get_box(layer),
                              vfd_layer_get_text(layer)->align, elapsed, &context->motion_wait);
    }
    patch.at.x -= vfd_align_offset(vfd_layer_get_text(layer)->align, patch.dots->width);
    return patch;
}

/* A GPtrArray of lines, each a GArray of VfdCell. */
static GPtrArray *lay_out_text(const VfdLayer *layer, VfdComposeContext *context, gint64 *elapsed,
                               GString *replaced, int *width)
{
    const VfdCellTextOptions options = {context->model, &context->glyphs,
                                        vfd_layer_get_box(layer)->attaches_marks, replaced};
    g_autofree char *content =
        vfd_compose_context_expand(context, vfd_layer_get_text(layer)->content, elapsed);
    g_auto(GStrv) texts = vfd_split_lines(content);
    GPtrArray *lines = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    *width = 0;
    for (int i = 0; texts[i] != NULL; i++) {
        GArray *line = vfd_text_to_cells(&options, texts[i]);
        *width = MAX(*width, (int)line->len);
        g_ptr_array_add(lines, line);
    }
    return lines;
}

static void put_line(const VfdCellBlock *block, int row, const GArray *line, int column)
{
    for (int i = MAX(-column, 0); i < MIN((int)line->len, block->area.width - column); i++)
        block->cells[row * block->area.width + column + i] = g_array_index(line, VfdCell, i);
}

VfdCellBlock vfd_text_layer_draw_cells(const VfdLayer *layer, VfdComposeContext *context,
                                       GString *replaced)
{
    const VfdAlign align = vfd_layer_get_text(layer)->align;
    gint64 elapsed = vfd_layer_get_elapsed(layer, context);
    int width = 0;
    g_autoptr(GPtrArray) lines = lay_out_text(layer, context, &elapsed, replaced, &width);
    const VfdTextBox box = vfd_box_in_steps(*vfd_layer_get_box(layer), VFD_CELL_WIDTH);
    const int room = box.width > 0 ? box.width / VFD_CELL_WIDTH : width;
    VfdCellBlock block = vfd_cell_block_new(layer->at, room, (int)lines->len);
    block.area.x -= vfd_align_offset(align, room);

    const int offset = vfd_scroll_offset(width * VFD_CELL_WIDTH, &box, VFD_CELL_WIDTH, elapsed,
                                         &context->motion_wait);
    const int left =
        width > room ? -MAX(offset, 0) / VFD_CELL_WIDTH : vfd_align_offset(align, room - width);
    for (guint row = 0; row < lines->len; row++) {
        const GArray *line = lines->pdata[row];
        const int column = left + vfd_align_offset(align, width - (int)line->len);
        put_line(&block, (int)row, line, column);
        if (offset >= 0)
            put_line(&block, (int)row, line, column + width + VFD_SCROLL_GAP / VFD_CELL_WIDTH);
    }
    return block;
}

VfdScrolling vfd_layer_measure_scrolling(const VfdLayer *layer, VfdComposeContext *context)
{
    if (vfd_layer_get_box(layer) == NULL || vfd_layer_get_box(layer)->scroll == VFD_SCROLL_OFF)
        return (VfdScrolling){0};
    VfdTextBox box = *vfd_layer_get_box(layer);
    gint64 elapsed = context->elapsed;
    int width = 0;
    if (vfd_layer_uses_cells(layer, context->model)) {
        box = vfd_box_in_steps(box, VFD_CELL_WIDTH);
        g_ptr_array_unref(lay_out_text(layer, context, &elapsed, NULL, &width));
        width *= VFD_CELL_WIDTH;
    } else {
        g_autofree char *content =
            vfd_compose_context_expand(context, vfd_layer_get_text(layer)->content, &elapsed);
        g_autoptr(VfdBitmap) text = typeset(layer, content, context);
        width = text->width;
    }
    return (VfdScrolling){vfd_scroll_period(width, &box), vfd_scroll_reading_time(width, &box),
                          context->elapsed - elapsed};
}

void vfd_text_layer_warn(const VfdLayer *layer, VfdComposeContext *context, GString *warning)
{
    if (vfd_layer_leaves_display(layer, context))
        vfd_sentence_append(warning, g_strdup(_("The text does not fit on the display.")));
    const char *template = vfd_layer_get_text(layer)->content;
    char *absence = NULL;
    for (VfdTemplatePart part; absence == NULL && vfd_template_next(&template, &part);)
        absence = part.literal == NULL
                      ? vfd_compose_context_explain_absence(context, part.name, part.format)
                      : NULL;
    vfd_sentence_append(warning, absence);

    if (vfd_layer_uses_cells(layer, context->model)) {
        g_autoptr(GString) replaced = g_string_new(NULL);
        g_auto(VfdCellBlock) block G_GNUC_UNUSED =
            vfd_text_layer_draw_cells(layer, context, replaced);
        vfd_sentence_append(warning, vfd_cell_text_warning(replaced));
        return;
    }
    if (vfd_text_lacks_font(vfd_layer_get_text(layer))) {
        g_autofree char *font = vfd_excerpt(vfd_layer_get_text(layer)->font);
        vfd_sentence_append(warning, g_strdup_printf(_("The font “%s” is missing."), font));
        return;
    }
    g_autofree char *content =
        vfd_compose_context_expand(context, vfd_layer_get_text(layer)->content, NULL);
    VfdText text = *vfd_layer_get_text(layer);
    text.content = content;
    vfd_sentence_append(warning, vfd_typeset_warning(vfd_typeset_cached(&text)));
}
