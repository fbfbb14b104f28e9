#include "ui/design/screens/example-gallery.h"

#include <glib/gi18n.h>

#include "edit/examples.h"
#include "glass/glass.h"
#include "ui/widgets/accessibility.h"

enum {
    PITCH = 3,
    COLUMNS = 2,
};

static void draw_thumbnail(GtkDrawingArea *area, cairo_t *cr, int width, int height,
                           gpointer editor)
{
    const VfdModel *model = vfd_editor_get_model(editor);
    const int scale = gtk_widget_get_scale_factor(GTK_WIDGET(area));
    const VfdFrame frame =
        vfd_example_compose(gtk_widget_get_name(GTK_WIDGET(area)), model, vfd_instant_now());
    g_autoptr(VfdGlass) glass = vfd_glass_new(model, PITCH * scale);
    cairo_scale(cr, 1.0 / scale, 1.0 / scale);
    cairo_set_source_surface(cr, vfd_glass_draw(glass, &frame, NULL), 0, 0);
    cairo_paint(cr);
}

static GtkWidget *make_button(const VfdExample *example, VfdEditor *editor)
{
    GtkDrawingArea *thumbnail = g_object_new(GTK_TYPE_DRAWING_AREA, "name", example->name,
                                             "overflow", GTK_OVERFLOW_HIDDEN, NULL);
    gtk_drawing_area_set_draw_func(thumbnail, draw_thumbnail, editor, NULL);
    gtk_drawing_area_set_content_width(
        thumbnail, vfd_glass_width_for_pitch(vfd_editor_get_model(editor), PITCH));
    gtk_drawing_area_set_content_height(
        thumbnail, vfd_glass_height_for_pitch(vfd_editor_get_model(editor), PITCH));
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4));
    gtk_box_append(box, GTK_WIDGET(thumbnail));
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", _(example->label), "xalign", 0.0,
                                     "height-request", 26, NULL));
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", box, "has-frame", FALSE, NULL);
    vfd_set_accessible_name(button, _(example->label));
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", example->name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.example");
    return button;
}

static GtkWidget *make_add_button(const VfdExample *example)
{
    g_autofree char *name = g_strdup_printf(_("Add “%s” to This Layout"), _(example->label));
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", _("Add"), "tooltip-text", name,
                                     "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_END, NULL);
    gtk_widget_add_css_class(button, "add");
    vfd_set_accessible_description(button, name);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", example->name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.add-example");
    return button;
}

static GtkWidget *make_tile(const VfdExample *example, VfdEditor *editor, GtkWidget *popover)
{
    GtkWidget *start = make_button(example, editor);
    GtkWidget *add = make_add_button(example);
    g_signal_connect_swapped(start, "clicked", G_CALLBACK(gtk_popover_popdown), popover);
    g_signal_connect_swapped(add, "clicked", G_CALLBACK(gtk_popover_popdown), popover);
    GtkOverlay *tile = g_object_new(GTK_TYPE_OVERLAY, "child", start, NULL);
    gtk_overlay_add_overlay(tile, add);
    return GTK_WIDGET(tile);
}

GtkWidget *vfd_example_gallery_new(VfdEditor *editor)
{
    GtkGrid *grid =
        g_object_new(GTK_TYPE_GRID, "css-classes", (const char *const[]){"gallery", NULL}, NULL);
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", grid, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "propagate-natural-height", TRUE, NULL);
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL);
    GtkWidget *blank =
        g_object_new(GTK_TYPE_BUTTON, "label", _("Blank Layout"), "action-name", "win.new", NULL);
    gtk_grid_attach(grid, blank, 0, 0, COLUMNS, 1);
    g_signal_connect_swapped(blank, "clicked", G_CALLBACK(gtk_popover_popdown), popover);
    for (int i = 0, shown = 0; vfd_examples[i].name != NULL; i++) {
        if (vfd_examples[i].kind != vfd_editor_get_model(editor)->kind)
            continue;
        gtk_grid_attach(grid, make_tile(&vfd_examples[i], editor, popover), shown % COLUMNS,
                        1 + shown / COLUMNS, 1, 1);
        shown++;
    }
    return popover;
}
