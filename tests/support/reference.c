#include "support/reference.h"

Reference reference_new(int width)
{
    Reference self = {
        .ram_size = 2 * width, .brightness = UNDEFINED, .address = UNDEFINED, .time = UNDEFINED};
    memset(self.ram, UNDEFINED, sizeof self.ram);
    memset(self.symbols, UNDEFINED, sizeof self.symbols);
    return self;
}

static int take_write(Reference *self, int count, const guint8 *data)
{
    g_assert_cmpint(count, >=, 1);
    g_assert_cmpint(count, <=, 48);
    g_assert_cmpint(self->address, !=, UNDEFINED);
    g_assert_cmpint(self->address + count, <=, self->ram_size);
    for (int i = 0; i < count; i++)
        self->ram[self->address++] = data[i];
    self->clock = self->self_test = 0;
    return 3 + count;
}

static void clear(Reference *self, int brightness)
{
    *self = (Reference){self->ram_size, .brightness = brightness, .address = UNDEFINED,
                        .time = UNDEFINED, .reports = self->reports};
}

static int take_command(Reference *self, const guint8 *at)
{
    if (at[0] == 0x1F) {
        clear(self, 1);
        return 1;
    }
    g_assert_cmphex(at[0], ==, 0x1B);
    switch (at[1]) {
    case 0x00:
        g_assert_cmphex(at[2], <=, 0x59);
        g_assert_cmpint((at[2] & 15), <=, 9);
        g_assert_cmphex(at[3], <=, 0x23);
        g_assert_cmpint((at[3] & 15), <=, 9);
        self->time = at[3] << 8 | at[2];
        return 4;
    case 0x01:
    case 0x02:
        self->clock = at[1];
        for (int i = 0; i < self->ram_size; i += at[1] == 0x01 ? 2 : 1)
            self->ram[i] = UNDEFINED;
        return 3;
    case 0x30:
        g_assert_cmphex(at[2], <=, 0x18);
        g_assert_cmpint(at[3], <=, 2);
        self->symbols[at[2]] = at[3];
        return 4;
    case 0x40:
        self->brightness = at[2];
        return 3;
    case 0x50:
        clear(self, UNDEFINED);
        return 2;
    case 0x55:
    case 0xF0:
    case 0xF1:
        memset(self->ram, UNDEFINED, sizeof self->ram);
        self->clock = 0;
        self->self_test = at[1];
        return 2;
    case 0x60:
        g_assert_cmphex(at[2], <=, 0xBF);
        self->address = at[2];
        return 3;
    default:
        g_assert_cmphex(at[1], ==, 0x70);
        return take_write(self, at[2], at + 3);
    }
}

void reference_take(Reference *self, const guint8 *bytes, int length)
{
    g_assert_cmpint(length, >=, 1);
    g_assert_cmpint(length, <=, 63);
    int used = 0;
    while (used < length)
        used += take_command(self, bytes + used);
    g_assert_cmpint(used, ==, length);
    self->reports++;
}

int reference_dot(const Reference *self, int x, int y)
{
    const int byte = self->ram[2 * x + y / 8];
    return byte == UNDEFINED ? UNDEFINED : (byte >> (7 - y % 8)) & 1;
}

int reference_count_lit(const Reference *self)
{
    int count = 0;
    for (int i = 0; i < self->ram_size * 8; i++)
        count += reference_dot(self, i / 16, i % 16) != 0;
    return count;
}
