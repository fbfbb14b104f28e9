#include "layout/layout.h"

#include "layers/drawing.h"

const char *const vfd_transition_names[] = {"cut", "slide", "wipe", "dissolve", NULL};
const char *const vfd_night_names[] = {"off", "dim", "blank", NULL};

gboolean vfd_screen_protection_equal(VfdScreenProtection a, VfdScreenProtection b)
{
    return a.night == b.night && a.night_from == b.night_from && a.night_until == b.night_until &&
           a.drift == b.drift;
}

int vfd_time_of_day_parse(const char *text)
{
    g_auto(GStrv) halves = g_strsplit(text, ":", 3);
    guint64 hour = 0;
    guint64 minute = 0;
    if (g_strv_length(halves) != 2 ||
        !g_ascii_string_to_unsigned(halves[0], 10, 0, 23, &hour, NULL) ||
        !g_ascii_string_to_unsigned(halves[1], 10, 0, 59, &minute, NULL))
        return -1;
    return (int)(hour * 60 + minute);
}

char *vfd_time_of_day_format(int minutes)
{
    return g_strdup_printf("%02d:%02d", minutes / 60, minutes % 60);
}

static gboolean has_other_owner(grefcount *references)
{
    return !g_ref_count_compare(references, 1);
}

VfdScreen *vfd_screen_new(void)
{
    VfdScreen *self = g_new0(VfdScreen, 1);
    g_ref_count_init(&self->references);
    self->layers = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_layer_unref);
    self->symbols = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    self->bindings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    self->brightness = 100;
    self->timing.duration = VFD_DEFAULT_DURATION;
    return self;
}

VfdScreen *vfd_screen_ref(VfdScreen *self)
{
    g_ref_count_inc(&self->references);
    return self;
}

void vfd_screen_unref(VfdScreen *self)
{
    if (!g_ref_count_dec(&self->references))
        return;
    g_ptr_array_unref(self->layers);
    g_hash_table_unref(self->symbols);
    g_hash_table_unref(self->bindings);
    vfd_condition_unref(self->condition);
    g_free(self);
}

static void copy_symbol(gpointer name, gpointer level, gpointer screen)
{
    vfd_screen_set_symbol(screen, name, GPOINTER_TO_INT(level));
}

static void copy_binding(gpointer name, gpointer field, gpointer screen)
{
    vfd_screen_set_binding(screen, name, field);
}

static VfdScreen *screen_copy(const VfdScreen *self)
{
    VfdScreen *copy = vfd_screen_new();
    for (guint i = 0; i < self->layers->len; i++)
        g_ptr_array_add(copy->layers, vfd_layer_ref(self->layers->pdata[i]));
    g_hash_table_foreach(self->symbols, copy_symbol, copy);
    g_hash_table_foreach(self->bindings, copy_binding, copy);
    copy->cursor = self->cursor;
    copy->digits = self->digits;
    copy->timing = self->timing;
    copy->brightness = self->brightness;
    copy->clock = self->clock;
    copy->condition = vfd_condition_ref(self->condition);
    copy->has_priority = self->has_priority;
    copy->hides_shared_layers = self->hides_shared_layers;
    return copy;
}

VfdScreen *vfd_screen_edit(VfdScreen **self)
{
    if (has_other_owner(&(*self)->references)) {
        g_autoptr(VfdScreen) original = *self;
        *self = screen_copy(original);
    }
    return *self;
}

static gboolean symbol_differs(gpointer name, gpointer level, gpointer other)
{
    return g_hash_table_lookup(other, name) != level;
}

static gboolean binding_differs(gpointer name, gpointer field, gpointer other)
{
    return g_strcmp0(g_hash_table_lookup(other, name), field) != 0;
}

static gboolean tables_equal(GHashTable *a, GHashTable *b, GHRFunc differs)
{
    return g_hash_table_size(a) == g_hash_table_size(b) && g_hash_table_find(a, differs, b) == NULL;
}

static gboolean layers_equal(const GPtrArray *a, const GPtrArray *b)
{
    for (guint i = 0; a->len == b->len && i < a->len; i++) {
        if (!vfd_layer_equal(a->pdata[i], b->pdata[i]))
            return FALSE;
    }
    return a->len == b->len;
}

static gboolean timing_equal(VfdTiming a, VfdTiming b)
{
    return a.duration == b.duration && a.transition == b.transition &&
           a.waits_for_text == b.waits_for_text;
}

static gboolean screen_equal(const VfdScreen *a, const VfdScreen *b)
{
    return a == b ||
           (a->brightness == b->brightness && vfd_clock_equal(a->clock, b->clock) &&
            a->cursor.mode == b->cursor.mode && a->cursor.position == b->cursor.position &&
            a->digits == b->digits && timing_equal(a->timing, b->timing) &&
            vfd_condition_equal(a->condition, b->condition) && a->has_priority == b->has_priority &&
            a->hides_shared_layers == b->hides_shared_layers &&
            tables_equal(a->symbols, b->symbols, symbol_differs) &&
            tables_equal(a->bindings, b->bindings, binding_differs) &&
            layers_equal(a->layers, b->layers));
}

int vfd_screen_layer_count(const VfdScreen *self)
{
    return (int)self->layers->len;
}

const VfdLayer *vfd_screen_layer(const VfdScreen *self, int index)
{
    g_assert(index >= 0 && index < vfd_screen_layer_count(self));
    return self->layers->pdata[index];
}

VfdLayer *vfd_screen_edit_layer(VfdScreen *self, int index)
{
    g_assert(index >= 0 && index < vfd_screen_layer_count(self));
    VfdLayer *layer = self->layers->pdata[index];
    if (has_other_owner(&layer->references)) {
        self->layers->pdata[index] = vfd_layer_copy(layer);
        vfd_layer_unref(layer);
    }
    return self->layers->pdata[index];
}

VfdLevel vfd_screen_get_symbol(const VfdScreen *self, const char *name)
{
    return GPOINTER_TO_INT(g_hash_table_lookup(self->symbols, name));
}

void vfd_screen_set_symbol(VfdScreen *self, const char *name, VfdLevel level)
{
    if (level == VFD_LEVEL_OFF)
        g_hash_table_remove(self->symbols, name);
    else
        g_hash_table_insert(self->symbols, g_strdup(name), GINT_TO_POINTER(level));
}

const char *vfd_screen_get_binding(const VfdScreen *self, const char *name)
{
    return g_hash_table_lookup(self->bindings, name);
}

void vfd_screen_set_binding(VfdScreen *self, const char *name, const char *field)
{
    if (field == NULL)
        g_hash_table_remove(self->bindings, name);
    else
        g_hash_table_insert(self->bindings, g_strdup(name), g_strdup(field));
}

/* volume-2 comes before volume-10, in every locale. */
static int compare_names(gconstpointer first, gconstpointer second)
{
    static const char digits[] = "0123456789";
    const char *a = *(const char *const *)first;
    const char *b = *(const char *const *)second;
    const gsize stem = strcspn(a, digits);
    if (stem == strcspn(b, digits) && strncmp(a, b, stem) == 0 && strlen(a) != strlen(b))
        return strlen(a) < strlen(b) ? -1 : 1;
    return strcmp(a, b);
}

GPtrArray *vfd_symbol_names_sorted(GHashTable *table)
{
    GPtrArray *names = g_ptr_array_new();
    GHashTableIter iter;
    gpointer name = NULL;
    g_hash_table_iter_init(&iter, table);
    while (g_hash_table_iter_next(&iter, &name, NULL))
        g_ptr_array_add(names, name);
    g_ptr_array_sort(names, compare_names);
    return names;
}

VfdLayout *vfd_layout_new(const char *model)
{
    VfdLayout *self = g_new0(VfdLayout, 1);
    g_ref_count_init(&self->references);
    self->model = g_strdup(model);
    self->protection = (VfdScreenProtection)VFD_SCREEN_PROTECTION_INIT;
    self->screens = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_screen_unref);
    self->shared_layers = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_layer_unref);
    self->fonts = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_layout_font_unref);
    return self;
}

VfdLayout *vfd_layout_new_single(const VfdModel *model, VfdLayer *layer)
{
    VfdLayout *self = vfd_layout_new(model->id);
    VfdScreen *screen = vfd_screen_new();
    g_ptr_array_add(screen->layers, layer);
    g_ptr_array_add(self->screens, screen);
    return self;
}

VfdLayout *vfd_layout_new_blank(const VfdModel *model)
{
    VfdBitmap *dots = vfd_bitmap_new(model->width, model->height);
    VfdLayout *self = vfd_layout_new_single(model, vfd_layer_new_drawing(dots));
    vfd_layout_edit_screen(self, 0)->timing.waits_for_text = TRUE;
    if (model->kind == VFD_DISPLAY_SEGMENTS)
        g_ptr_array_set_size(vfd_layout_edit_screen(self, 0)->layers, 0);
    return self;
}

VfdLayout *vfd_layout_ref(VfdLayout *self)
{
    g_ref_count_inc(&self->references);
    return self;
}

void vfd_layout_unref(VfdLayout *self)
{
    if (!g_ref_count_dec(&self->references))
        return;
    g_free(self->model);
    g_ptr_array_unref(self->screens);
    g_ptr_array_unref(self->shared_layers);
    g_ptr_array_unref(self->fonts);
    g_free(self->reading_warning);
    g_clear_pointer(&self->relative_fonts, g_hash_table_unref);
    g_free(self);
}

static gboolean fonts_equal(const GPtrArray *a, const GPtrArray *b)
{
    for (guint i = 0; a->len == b->len && i < a->len; i++) {
        const VfdLayoutFont *one = a->pdata[i];
        const VfdLayoutFont *other = b->pdata[i];
        if (!g_str_equal(one->name, other->name) || !vfd_layout_font_looks_like(one, other))
            return FALSE;
    }
    return a->len == b->len;
}

gboolean vfd_layout_equal(const VfdLayout *a, const VfdLayout *b)
{
    if (a == b)
        return TRUE;
    if (!g_str_equal(a->model, b->model) || a->screens->len != b->screens->len ||
        !vfd_screen_protection_equal(a->protection, b->protection) ||
        !layers_equal(a->shared_layers, b->shared_layers) || !fonts_equal(a->fonts, b->fonts) ||
        memcmp(&a->glyphs, &b->glyphs, sizeof a->glyphs) != 0)
        return FALSE;
    for (guint i = 0; i < a->screens->len; i++) {
        if (!screen_equal(a->screens->pdata[i], b->screens->pdata[i]))
            return FALSE;
    }
    return TRUE;
}

VfdLayout *vfd_layout_edit(VfdLayout **self)
{
    if (has_other_owner(&(*self)->references)) {
        g_autoptr(VfdLayout) original = *self;
        *self = vfd_layout_new(original->model);
        (*self)->protection = original->protection;
        (*self)->glyphs = original->glyphs;
        if (original->relative_fonts != NULL)
            (*self)->relative_fonts = g_hash_table_ref(original->relative_fonts);
        for (guint i = 0; i < original->screens->len; i++)
            g_ptr_array_add((*self)->screens, vfd_screen_ref(original->screens->pdata[i]));
        for (guint i = 0; i < original->shared_layers->len; i++)
            g_ptr_array_add((*self)->shared_layers,
                            vfd_layer_ref(original->shared_layers->pdata[i]));
        for (guint i = 0; i < original->fonts->len; i++)
            g_ptr_array_add((*self)->fonts, vfd_layout_font_ref(original->fonts->pdata[i]));
    }
    return *self;
}

int vfd_layout_screen_count(const VfdLayout *self)
{
    return (int)self->screens->len;
}

const VfdScreen *vfd_layout_screen(const VfdLayout *self, int index)
{
    g_assert(index >= 0 && index < vfd_layout_screen_count(self));
    return self->screens->pdata[index];
}

VfdScreen *vfd_layout_edit_screen(VfdLayout *self, int index)
{
    g_assert(index >= 0 && index < vfd_layout_screen_count(self));
    return vfd_screen_edit((VfdScreen **)&self->screens->pdata[index]);
}

void vfd_layout_set_model(VfdLayout *self, const VfdModel *model)
{
    g_free(self->model);
    self->model = g_strdup(model->id);
}

int vfd_layout_find_font(const VfdLayout *self, const char *name)
{
    for (guint i = 0; i < self->fonts->len; i++) {
        if (g_strcmp0(((const VfdLayoutFont *)self->fonts->pdata[i])->name, name) == 0)
            return (int)i;
    }
    return -1;
}

const VfdLayoutFont *vfd_layout_get_font(const VfdLayout *self, const char *name)
{
    const int index = vfd_layout_find_font(self, name);
    return index >= 0 ? self->fonts->pdata[index] : NULL;
}

GPtrArray *vfd_layout_list_layers(const VfdLayout *self)
{
    GPtrArray *layers = g_ptr_array_new();
    for (int i = 0; i < vfd_layout_screen_count(self); i++)
        g_ptr_array_extend(layers, vfd_layout_screen(self, i)->layers, NULL, NULL);
    g_ptr_array_extend(layers, self->shared_layers, NULL, NULL);
    return layers;
}
