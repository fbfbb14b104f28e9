#include "ui/design/inspector/symbol-board.h"

#include <glib/gi18n.h>

#include "edit/commands/screen-settings.h"
#include "glass/outline.h"
#include "ui/design/inspector/bindings-popover.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widgets.h"

struct _VfdSymbolBoard {
    AdwBin parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    const VfdModel *model; /* whose buttons these are */
    GtkWidget *buttons[VFD_MAX_SYMBOLS];
    GtkBox *plain, *bars;
    GtkRange *volume, *signal;
    GtkWidget *signal_row;
    GtkMenuButton *bind_button;
};

G_DEFINE_FINAL_TYPE(VfdSymbolBoard, vfd_symbol_board, ADW_TYPE_BIN)

static void draw_symbol(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const VfdSymbol *symbol = data;
    const VfdBox box = vfd_symbol_box(symbol);
    GdkRGBA colour;
    gtk_style_context_get_color(gtk_widget_get_style_context(GTK_WIDGET(area)), &colour);
    gdk_cairo_set_source_rgba(cr, &colour);
    if (symbol->role == VFD_SYMBOL_VOLUME) {
        /* The bars are drawn upright and to one scale, so that they rise from left to right. */
        const double longest = 7.3;
        cairo_translate(cr, width / 2.0, height);
        cairo_scale(cr, 10, height / longest);
        cairo_rotate(cr, G_PI / 2);
        cairo_translate(cr, -box.x - box.width, -box.y - box.height / 2);
    } else {
        const double scale = MIN(MIN(width / box.width, height / box.height), 5.5);
        cairo_translate(cr, width / 2.0, height / 2.0);
        cairo_scale(cr, scale, scale);
        cairo_translate(cr, -box.x - box.width / 2, -box.y - box.height / 2);
    }
    vfd_symbol_paint(symbol, cr);
}

static void on_clicked(VfdSymbolBoard *self, GtkWidget *button)
{
    vfd_command_cycle_symbol(self->editor,
                             vfd_model_find_symbol(self->model, gtk_widget_get_name(button)));
}

static GtkWidget *add_button(VfdSymbolBoard *self, const VfdSymbol *symbol)
{
    g_autofree char *label = vfd_symbol_label(symbol, VFD_LANGUAGE_USER);
    GtkDrawingArea *picture = g_object_new(GTK_TYPE_DRAWING_AREA, "content-height", 24, NULL);
    gtk_drawing_area_set_draw_func(picture, draw_symbol, (gpointer)symbol, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "name", symbol->name, "child", picture,
                                     "tooltip-text", label, NULL);
    vfd_set_accessible_name(button, label);
    gtk_widget_add_css_class(button, "symbol");
    if (symbol->phosphor == VFD_PHOSPHOR_RED)
        gtk_widget_add_css_class(button, "red");
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_clicked), self);
    gtk_box_append(symbol->role == VFD_SYMBOL_VOLUME ? self->bars : self->plain, button);
    return button;
}

static void rebuild(VfdSymbolBoard *self, const VfdModel *model)
{
    for (int i = 0; self->model != NULL && i < self->model->symbol_count; i++)
        gtk_box_remove(GTK_BOX(gtk_widget_get_parent(self->buttons[i])), self->buttons[i]);
    self->model = model;
    vfd_menu_button_set_lazy_popover(self->bind_button, (VfdPopoverFunc)vfd_bindings_popover_new,
                                     self->editor);
    for (int i = 0; i < model->symbol_count; i++)
        self->buttons[i] = add_button(self, &model->symbols[i]);
    gtk_range_set_range(self->volume, 0, vfd_meter_steps(model, VFD_SYMBOL_VOLUME));
    gtk_range_set_range(self->signal, 0, vfd_meter_steps(model, VFD_SYMBOL_SIGNAL));
    gtk_widget_set_visible(self->signal_row, vfd_meter_steps(model, VFD_SYMBOL_SIGNAL) > 0);
}

static void set_class(GtkWidget *widget, const char *name, gboolean present)
{
    if (present)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

static void show_symbol(VfdSymbolBoard *self, int address, VfdLevel level)
{
    static const char *const states[] = {N_("Off"), N_("Half"), N_("Full")};
    static const GtkAccessibleTristate pressed[] = {
        GTK_ACCESSIBLE_TRISTATE_FALSE, GTK_ACCESSIBLE_TRISTATE_MIXED, GTK_ACCESSIBLE_TRISTATE_TRUE};
    GtkWidget *button = self->buttons[address];
    const char *field =
        vfd_screen_get_binding(vfd_editor_get_screen(self->editor),
                               vfd_symbol_binding_name(&self->model->symbols[address]));
    set_class(button, "bound", field != NULL);
    for (VfdLevel each = VFD_LEVEL_OFF; each <= VFD_LEVEL_FULL; each++)
        set_class(button, vfd_level_names[each], each == level);

    g_autofree char *bound =
        field != NULL ? g_strdup_printf(_("Follows “%s”"), vfd_field_title(field)) : NULL;
    g_autofree char *description = g_strjoin(", ", _(states[level]), bound, NULL);
    vfd_set_accessible_description(button, description);
    gtk_accessible_update_state(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_STATE_PRESSED,
                                pressed[level], -1);
}

static void refresh(VfdSymbolBoard *self)
{
    const VfdFrame *frame = vfd_editor_get_frame(self->editor);
    self->refreshing = TRUE;
    if (frame->model != self->model)
        rebuild(self, frame->model);
    for (int i = 0; i < frame->model->symbol_count; i++)
        show_symbol(self, i, frame->symbols[i]);
    gtk_range_set_value(self->volume, vfd_frame_get_meter(frame, VFD_SYMBOL_VOLUME));
    gtk_range_set_value(self->signal, vfd_frame_get_meter(frame, VFD_SYMBOL_SIGNAL));
    self->refreshing = FALSE;
}

static void on_meter_changed(VfdSymbolBoard *self, GtkRange *range)
{
    if (!self->refreshing)
        vfd_command_set_meter(self->editor,
                              range == self->volume ? VFD_SYMBOL_VOLUME : VFD_SYMBOL_SIGNAL,
                              (int)gtk_range_get_value(range));
}

/* Each grab of a slider is an undo step of its own. */
static gboolean on_meter_event(VfdSymbolBoard *self, GdkEvent *unused,
                               GtkEventController *controller)
{
    GdkEvent *event = gtk_event_controller_get_current_event(controller);
    if (event != NULL && gdk_event_get_event_type(event) == GDK_BUTTON_PRESS)
        vfd_editor_stop_merging(self->editor);
    return GDK_EVENT_PROPAGATE;
}

static void vfd_symbol_board_class_init(VfdSymbolBoardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/symbol-board.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdSymbolBoard, plain);
    gtk_widget_class_bind_template_child(widget_class, VfdSymbolBoard, bars);
    gtk_widget_class_bind_template_child(widget_class, VfdSymbolBoard, volume);
    gtk_widget_class_bind_template_child(widget_class, VfdSymbolBoard, signal);
    gtk_widget_class_bind_template_child(widget_class, VfdSymbolBoard, signal_row);
    gtk_widget_class_bind_template_child(widget_class, VfdSymbolBoard, bind_button);
    gtk_widget_class_bind_template_callback(widget_class, on_meter_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_meter_event);
}

static void vfd_symbol_board_init(VfdSymbolBoard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void vfd_symbol_board_bind(VfdSymbolBoard *self, VfdEditor *editor)
{
    self->editor = editor;
    vfd_connect_swapped(editor, "changed", refresh, self);
    vfd_connect_swapped(editor, "refreshed", refresh, self);
}
