#include "support/character-reference.h"

M202Reference m202_reference_new(void)
{
    M202Reference self = {.position = 7, .dimming = 0x40, .cursor = 0x88};
    for (int i = 0; i < 40; i++)
        self.cells[i] = (ReferenceCell){-1, i % 16, TRUE, TRUE, TRUE};
    return self;
}

static void m202_clear(M202Reference *self)
{
    for (int i = 0; i < 40; i++)
        self->cells[i] = (ReferenceCell){' ', -1};
    self->position = 0;
}

static int m202_write(M202Reference *self, const guint8 *bytes, int marks)
{
    ReferenceCell *cell = &self->cells[self->position];
    const gboolean is_glyph = bytes[0] == 0x19;
    g_assert_true(is_glyph ? bytes[1] < 16 : bytes[0] >= 0x20);
    *cell = (ReferenceCell){is_glyph ? -1 : bytes[0], is_glyph ? bytes[1] : -1,
                            marks == 0x2E || marks == 0x3B, marks == 0x2C || marks == 0x3B,
                            cell->blinks};
    self->position = (self->position + 1) % 40;
    self->cells_written++;
    return is_glyph ? 2 : 1;
}

static void m202_define(M202Reference *self, int slot, const guint8 *dots)
{
    g_assert_cmpint(slot, <, 16);
    for (int i = 0; i < 40; i++)
        g_assert_cmpint(self->cells[i].slot, !=, slot);
    self->slots[slot] = 0;
    for (int i = 0; i < 5; i++)
        self->slots[slot] = self->slots[slot] << 8 | dots[i];
}

static int m202_run(M202Reference *self, const guint8 *bytes)
{
    switch (bytes[0]) {
    case 0x04:
        self->dimming = bytes[1];
        return 2;
    case 0x09:
        self->position = (self->position + 1) % 40;
        return 1;
    case 0x0A:
        g_assert_cmpint(bytes[1] + (bytes[2] & 0x7F), <=, 40);
        for (int i = 0; i < (bytes[2] & 0x7F); i++)
            self->cells[bytes[1] + i].blinks = bytes[2] >> 7;
        return 3;
    case 0x0D:
        m202_clear(self);
        return 1;
    case 0x10:
        g_assert_cmpint(bytes[1], <, 40);
        self->position = bytes[1];
        return 2;
    case 0x17:
        self->cursor = bytes[1];
        return 2;
    case 0x18:
        m202_define(self, bytes[1], bytes + 2);
        return 7;
    case 0x1B:
        return 1;
    case 0x1E:
        return 2 + m202_write(self, bytes + 2, bytes[1]);
    case 0x1F:
        m202_clear(self);
        self->dimming = 0xFF;
        self->cursor = 0;
        return 1;
    default:
        return m202_write(self, bytes, 0);
    }
}

void m202_reference_take(M202Reference *self, const guint8 *bytes, int count)
{
    int at = 0;
    while (at < count)
        at += m202_run(self, bytes + at);
    g_assert_cmpint(at, ==, count);
}

Us16Reference us16_reference_new(void)
{
    Us16Reference self = {.position = 5, .last = -1, .digits = 16};
    for (int i = 0; i < 16; i++)
        self.cells[i] = (ReferenceCell){'?', -1, TRUE, TRUE};
    return self;
}

static void us16_run(Us16Reference *self, guint8 byte)
{
    if (byte >= 0xE0) {
        self->duty = byte & 0x1F;
    } else if ((byte & 0xF0) == 0xC0) {
        self->digits = byte == 0xC0 ? 16 : byte & 0x0F;
    } else if ((byte & 0xF0) == 0xA0) {
        self->position = ((byte & 0x0F) + 1) % 16;
        self->last = -1;
    } else if (byte == 0x2E || byte == 0x2C) {
        g_assert_cmpint(self->last, >=, 0);
        self->cells[self->last].period |= byte == 0x2E;
        self->cells[self->last].comma |= byte == 0x2C;
    } else {
        g_assert_cmphex(byte, <, 0x40);
        self->cells[self->position] = (ReferenceCell){byte < 0x20 ? byte + 0x40 : byte, -1};
        self->last = self->position;
        self->position = (self->position + 1) % self->digits;
    }
}

void us16_reference_take(Us16Reference *self, const guint8 *bytes, int count)
{
    for (int i = 0; i < count; i++)
        us16_run(self, bytes[i]);
}

char *reference_cells_text(const ReferenceCell *cells, int count)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append_printf(text, "%c%s%s", cells[i].slot >= 0 ? '#' : cells[i].code,
                               cells[i].period ? "." : "", cells[i].comma ? "," : "");
    return g_strchomp(g_string_free(text, FALSE));
}
