#include "ui/design/inspector/bindings-popover.h"

#include <glib/gi18n.h>

#include "edit/commands/screen-settings.h"
#include "ui/design/inspector/field-chooser.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widgets.h"

static const char editor_key[] = "editor";

static void show_binding(GtkMenuButton *button)
{
    const VfdEditor *editor = g_object_get_data(G_OBJECT(button), editor_key);
    const char *field = vfd_screen_get_binding(vfd_editor_get_screen(editor),
                                               gtk_widget_get_name(GTK_WIDGET(button)));
    gtk_label_set_text(GTK_LABEL(gtk_menu_button_get_child(button)),
                       field != NULL ? vfd_field_title(field) : _("By hand"));
}

static void on_chosen(GtkMenuButton *button, const char *field)
{
    vfd_command_bind_symbol(g_object_get_data(G_OBJECT(button), editor_key),
                            gtk_widget_get_name(GTK_WIDGET(button)), *field != '\0' ? field : NULL);
    show_binding(button);
}

static GtkWidget *make_chooser(gpointer button)
{
    GtkWidget *chooser =
        vfd_field_chooser_new(g_object_get_data(button, editor_key), VFD_FIELD_FOR_SYMBOL);
    vfd_connect_swapped(chooser, "chosen", on_chosen, button);
    vfd_nest_popover(chooser, button);
    return chooser;
}

static void add_row(GtkGrid *grid, int row, VfdEditor *editor, const VfdSymbol *symbol)
{
    const char *meter = symbol->role == VFD_SYMBOL_VOLUME ? _("Volume bars") : _("Signal arcs");
    const char *title = symbol->role == VFD_SYMBOL_PLAIN ? _(symbol->label) : meter;
    GtkWidget *choice =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "width-chars", 16,
                     "max-width-chars", 16, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkMenuButton *button = g_object_new(
        GTK_TYPE_MENU_BUTTON, "name", vfd_symbol_binding_name(symbol), "child", choice,
        "always-show-arrow", TRUE, "direction", GTK_ARROW_RIGHT, "has-frame", FALSE, NULL);
    vfd_set_accessible_name(button, title);
    g_object_set_data(G_OBJECT(button), editor_key, editor);
    g_signal_connect(button, "map", G_CALLBACK(show_binding), NULL);
    vfd_menu_button_set_lazy_popover(button, make_chooser, button);
    gtk_grid_attach(grid, g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL), 0, row,
                    1, 1);
    gtk_grid_attach(grid, GTK_WIDGET(button), 1, row, 1, 1);
}

GtkWidget *vfd_bindings_popover_new(VfdEditor *editor)
{
    const VfdModel *model = vfd_editor_get_model(editor);
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 18, "css-classes",
                                 (const char *const[]){"chooser", "bindings", NULL}, NULL);
    for (int i = 0; i < model->symbol_count; i++) {
        const VfdSymbol *symbol = &model->symbols[i];
        if (symbol->role == VFD_SYMBOL_PLAIN || i == 0 || symbol[-1].role != symbol->role)
            add_row(grid, i, editor, symbol);
    }
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", grid, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "propagate-natural-height", TRUE, NULL);
    return g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL);
}
