#include "support/live-objects.h"

#include <gtk/gtk.h>

#include "base/text.h"
#include "support/harness.h"

static GMutex lock; /* for the set, since pictures are decoded on a thread */
static GHashTable *live;

static const char held_by_gtk_key[] = "held-by-gtk";

static void forget(gpointer object)
{
    g_mutex_lock(&lock);
    g_hash_table_remove(live, object);
    g_mutex_unlock(&lock);
}

/* Object data is released at finalizing, whereas a weak reference is told of disposing already. */
static void watch(GObject *object)
{
    g_mutex_lock(&lock);
    const gboolean is_new = live != NULL && g_hash_table_add(live, object);
    g_mutex_unlock(&lock);
    if (is_new)
        g_object_set_data_full(object, "watched", object, forget);
}

gpointer __wrap_g_object_new(GType type, const char *first_property, ...);

gpointer __wrap_g_object_new(GType type, const char *first_property, ...)
{
    va_list properties;
    va_start(properties, first_property);
    GObject *object = g_object_new_valist(type, first_property, properties);
    va_end(properties);
    watch(object);
    return object;
}

static gboolean on_map(GSignalInvocationHint *hint, guint count, const GValue *values,
                       gpointer unused)
{
    GtkWidget *widget = g_value_get_object(&values[0]);
    /* We keep file choosers on purpose. */
    if (g_str_has_prefix(G_OBJECT_TYPE_NAME(widget), "Vfd") ||
        (GTK_IS_WINDOW(widget) && !GTK_IS_FILE_CHOOSER(widget)))
        watch(G_OBJECT(widget));
    return TRUE;
}

/* GTK takes a reference to a widget that is hidden or removed while it has the focus, and loses
 * that reference if the same befalls another widget before the next frame. */
static gboolean on_unmap(GSignalInvocationHint *hint, guint count, const GValue *values,
                         gpointer unused)
{
    GtkWidget *widget = g_value_get_object(&values[0]);
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root != NULL ? gtk_root_get_focus(root) : NULL;
    if (focus != NULL && gtk_widget_get_mapped(GTK_WIDGET(root)) &&
        (focus == widget || gtk_widget_is_ancestor(focus, widget)))
        g_object_set_data(G_OBJECT(widget), held_by_gtk_key, widget);
    return TRUE;
}

void watch_objects(void)
{
    live = g_hash_table_new(NULL, NULL);
    g_autoptr(GTypeClass) widgets = g_type_class_ref(GTK_TYPE_WIDGET);
    g_signal_add_emission_hook(g_signal_lookup("map", G_TYPE_FROM_CLASS(widgets)), 0, on_map, NULL,
                               NULL);
    g_signal_add_emission_hook(g_signal_lookup("unmap", G_TYPE_FROM_CLASS(widgets)), 0, on_unmap,
                               NULL, NULL);
}

static GObject *get_top(gpointer object)
{
    while (GTK_IS_WIDGET(object) && gtk_widget_get_parent(object) != NULL)
        object = gtk_widget_get_parent(object);
    return object;
}

/* Widgets that GTK has leaked may hold the items of models. */
char *list_live_objects(void)
{
    g_autoptr(GHashTable) tops = g_hash_table_new(NULL, NULL);
    gboolean has_gtk_leaked = FALSE;
    g_mutex_lock(&lock);
    g_autoptr(GList) objects = g_hash_table_get_keys(live);
    g_mutex_unlock(&lock);
    for (const GList *at = objects; at != NULL; at = at->next) {
        if (g_object_get_data(get_top(at->data), held_by_gtk_key) != NULL)
            has_gtk_leaked = TRUE;
        else
            g_hash_table_add(tops, get_top(at->data));
    }
    GString *types = g_string_new(NULL);
    g_autoptr(GList) leaked = g_hash_table_get_keys(tops);
    for (const GList *at = leaked; at != NULL; at = at->next) {
        if (!has_gtk_leaked || GTK_IS_WIDGET(at->data))
            vfd_list_append(types, G_OBJECT_TYPE_NAME(at->data));
    }
    return g_string_free(types, FALSE);
}

void await_no_live_objects(void)
{
    for (const gint64 start = g_get_monotonic_time();;) {
        g_autofree char *types = list_live_objects();
        g_autofree char *what = g_strconcat("the freeing of ", types, NULL);
        if (!await_step(*types == '\0', start, what))
            return;
    }
}
