#include "display/model.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "display/m202/m202.h"
#include "display/mdm/mdm-symbols.h"
#include "display/mdm/mdm.h"
#include "display/us16/us16.h"

static const VfdModel models[] = {
    {
        .id = "mdm166aa",
        .name = "MDM166AA",
        .wiring = &vfd_mdm166aa_wiring,
        .width = 96,
        .height = 16,
        .brightness_levels = 3,
        .speaks_hid = TRUE,
        .usb = {0x19C2, 0x6A11},
        .glass = {88.6, 13.5, 9.2, 0.45, 0.56, 0.725, 0.86},
        .symbols = vfd_mdm166aa_symbols,
        .symbol_count = G_N_ELEMENTS(vfd_mdm166aa_symbols),
        .protocol = &vfd_mdm_protocol,
    },
    {
        .id = "mdm140aa",
        .name = "MDM140AA",
        .wiring = &vfd_mdm140aa_wiring,
        .width = 112,
        .height = 16,
        .brightness_levels = 3,
        .speaks_hid = TRUE,
        .glass = {103.0, 13.5, 12.0, 0.45, 0.56, 0.725, 0.86},
        .symbols = vfd_mdm140aa_symbols,
        .symbol_count = G_N_ELEMENTS(vfd_mdm140aa_symbols),
        .protocol = &vfd_mdm_protocol,
    },
    {
        .id = "m202md20cy",
        .name = "M202MD20CY",
        .wiring = &vfd_m202md20cy_wiring,
        .kind = VFD_DISPLAY_CHARACTERS,
        .width = 20 * VFD_CELL_WIDTH,
        .height = 2 * VFD_CELL_HEIGHT,
        .brightness_levels = 6,
        .speaks_hid = TRUE,
        .baud = 9600,
        .glass = {158.2, 24.2, 0, 0.89, 1.11, 1.09, 1.32, 7.99, 13.83},
        .protocol = &vfd_m202_protocol,
    },
    {
        .id = "us16my02aa",
        .name = "US16MY02AA",
        .wiring = &vfd_us16my02aa_wiring,
        .kind = VFD_DISPLAY_SEGMENTS,
        .width = 16 * VFD_CELL_WIDTH,
        .height = VFD_CELL_HEIGHT,
        .brightness_levels = 32,
        .baud = BRIDGE_BAUD,
        .is_bridged = TRUE,
        .glass = {133.2, 12.7, 0, 6.4, 11.1, 0.84, 0.84, 8.4, 12.7},
        .protocol = &vfd_us16_protocol,
    },
};

int vfd_model_count(void)
{
    return G_N_ELEMENTS(models);
}

const VfdModel *vfd_model_at(int index)
{
    g_assert(index >= 0 && index < vfd_model_count());
    return &models[index];
}

const VfdModel *vfd_model_default(void)
{
    return &models[0];
}

const VfdModel *vfd_model_find(const char *id)
{
    for (int i = 0; i < vfd_model_count(); i++) {
        if (g_ascii_strcasecmp(models[i].id, id) == 0)
            return &models[i];
    }
    return NULL;
}

const VfdModel *vfd_model_for_usb_id(VfdUsbId usb)
{
    for (int i = 0; i < vfd_model_count(); i++) {
        if (usb.vendor != 0 && vfd_usb_id_equal(models[i].usb, usb))
            return &models[i];
    }
    return NULL;
}

const VfdModel *vfd_model_parse(const char *id, GError **error)
{
    const VfdModel *model = vfd_model_find(id);
    if (model == NULL) {
        g_autoptr(GString) ids = g_string_new(NULL);
        for (int i = 0; i < vfd_model_count(); i++)
            vfd_list_append(ids, models[i].id);
        vfd_fail(error, VFD_ERROR_USAGE, _("unknown model “%s”; the models are %s"), id, ids->str);
    }
    return model;
}

int vfd_model_columns(const VfdModel *model)
{
    return model->kind != VFD_DISPLAY_DOTS ? model->width / VFD_CELL_WIDTH : 0;
}

int vfd_model_rows(const VfdModel *model)
{
    return model->kind != VFD_DISPLAY_DOTS ? model->height / VFD_CELL_HEIGHT : 0;
}

int vfd_model_cells(const VfdModel *model)
{
    return vfd_model_columns(model) * vfd_model_rows(model);
}

int vfd_model_column_width(const VfdModel *model)
{
    return model->kind == VFD_DISPLAY_DOTS ? 1 : VFD_CELL_WIDTH;
}

gboolean vfd_model_has_dot(const VfdModel *model, int x, int y)
{
    if (model->kind != VFD_DISPLAY_CHARACTERS)
        return model->kind == VFD_DISPLAY_DOTS;
    return x % VFD_CELL_WIDTH < VFD_GLYPH_WIDTH ? y % VFD_CELL_HEIGHT < VFD_GLYPH_HEIGHT
                                                : y % VFD_CELL_HEIGHT >= VFD_PERIOD_ROW;
}

gboolean vfd_model_has_clock(const VfdModel *model)
{
    return model->protocol->draw_clock != NULL;
}

gboolean vfd_model_can_draw(const VfdModel *model)
{
    return model->kind != VFD_DISPLAY_SEGMENTS;
}

int vfd_model_find_symbol(const VfdModel *model, const char *name)
{
    for (int i = 0; i < model->symbol_count; i++) {
        if (g_ascii_strcasecmp(model->symbols[i].name, name) == 0)
            return i;
    }
    return -1;
}

int vfd_model_count_symbols(const VfdModel *model, VfdSymbolRole role)
{
    int count = 0;
    for (int i = 0; i < model->symbol_count; i++)
        count += model->symbols[i].role == role;
    return count;
}

int vfd_percent_to_steps(int percent, int most)
{
    return percent > 0 ? MAX((percent * most + 50) / 100, 1) : 0;
}

int vfd_model_brightness_level(const VfdModel *model, int percent)
{
    return vfd_percent_to_steps(percent, model->brightness_levels - 1);
}

int vfd_model_brightness_percent(const VfdModel *model, int level)
{
    return level * 100 / (model->brightness_levels - 1);
}

gboolean vfd_usb_id_equal(VfdUsbId a, VfdUsbId b)
{
    return a.vendor == b.vendor && a.product == b.product;
}

char *vfd_symbol_label(const VfdSymbol *symbol, VfdLanguage language)
{
    const char *label = vfd_translate(language, symbol->label);
    if (symbol->role == VFD_SYMBOL_PLAIN)
        return g_strdup(label);
    /* The name ends in the number of the arc or bar. */
    return g_strdup_printf("%s %s", label, strrchr(symbol->name, '-') + 1);
}

const char *vfd_symbol_binding_name(const VfdSymbol *symbol)
{
    if (symbol->role == VFD_SYMBOL_PLAIN)
        return symbol->name;
    return symbol->role == VFD_SYMBOL_VOLUME ? "volume" : "signal";
}
