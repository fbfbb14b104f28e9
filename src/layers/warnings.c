#include "layers/warnings.h"

enum {
    MAX_REMEMBERED = 4096 /* a player may run for years, on ever new titles */
};

struct VfdWarnings {
    GHashTable *given;
    VfdWarningFunc on_warning;
    gpointer data;
};

VfdWarnings *vfd_warnings_new(VfdWarningFunc on_warning, gpointer data)
{
    const VfdWarnings self = {g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                              on_warning, data};
    return g_memdup2(&self, sizeof self);
}

void vfd_warnings_free(VfdWarnings *self)
{
    g_hash_table_unref(self->given);
    g_free(self);
}

void vfd_warnings_add(VfdWarnings *self, char *sentence)
{
    if (self == NULL || sentence == NULL) {
        g_free(sentence);
        return;
    }
    if (g_hash_table_size(self->given) >= MAX_REMEMBERED)
        g_hash_table_remove_all(self->given);
    if (g_hash_table_add(self->given, sentence))
        self->on_warning(self->data, sentence);
}
