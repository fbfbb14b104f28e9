#include "ui/window/shortcuts-window.h"

#include <glib/gi18n.h>

#include "ui/widgets/widgets.h"
#include "ui/window/shortcuts.h"

struct _VfdShortcutsWindow {
    AdwWindow parent_instance;
    GtkBox *columns;
};

G_DEFINE_FINAL_TYPE(VfdShortcutsWindow, vfd_shortcuts_window, ADW_TYPE_WINDOW)

/* Without a translation, GTK calls a key by its identifier, such as "Page_Up". */
static char *name_keys(const VfdShortcut *shortcut)
{
    if (shortcut->scope == VFD_KEYS_OF_A_WIDGET)
        return g_strdup(_(shortcut->keys));
    g_auto(GStrv) accelerators = vfd_shortcut_get_accelerators(shortcut);
    guint key = 0;
    GdkModifierType modifiers = 0;
    gtk_accelerator_parse(accelerators[0], &key, &modifiers);
    return g_strdelimit(gtk_accelerator_get_label(key, modifiers), "_", ' ');
}

static GtkWidget *new_row(const VfdShortcut *shortcut)
{
    g_autofree char *keys = name_keys(shortcut);
    GtkWidget *title = vfd_paragraph_new(_(shortcut->title), NULL);
    GtkWidget *key = g_object_new(GTK_TYPE_LABEL, "label", keys, "valign", GTK_ALIGN_START, NULL);
    gtk_widget_set_hexpand(title, TRUE);
    gtk_widget_add_css_class(key, "key");

    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    gtk_box_append(GTK_BOX(row), title);
    gtk_box_append(GTK_BOX(row), key);
    return row;
}

static void add_group(GtkBox *column, const VfdShortcutGroup *group)
{
    GtkWidget *heading = vfd_paragraph_new(_(group->title), "heading");
    gtk_widget_set_margin_top(heading,
                              gtk_widget_get_first_child(GTK_WIDGET(column)) != NULL ? 12 : 0);
    gtk_box_append(column, heading);
    for (const VfdShortcut *shortcut = group->shortcuts; shortcut->keys != NULL; shortcut++) {
        if (shortcut->title != NULL)
            gtk_box_append(column, new_row(shortcut));
    }
}

static void vfd_shortcuts_window_class_init(VfdShortcutsWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/shortcuts-window.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdShortcutsWindow, columns);
}

static void vfd_shortcuts_window_init(VfdShortcutsWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (const VfdShortcutGroup *group = vfd_shortcut_groups; group->title != NULL; group++) {
        if (group == vfd_shortcut_groups || group->column != group[-1].column)
            gtk_box_append(self->columns, gtk_box_new(GTK_ORIENTATION_VERTICAL, 3));
        add_group(GTK_BOX(gtk_widget_get_last_child(GTK_WIDGET(self->columns))), group);
    }
}

void vfd_shortcuts_window_show(GtkWindow *parent)
{
    gtk_window_present(g_object_new(VFD_TYPE_SHORTCUTS_WINDOW, "transient-for", parent, NULL));
}
