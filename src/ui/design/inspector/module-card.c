#include "ui/design/inspector/module-card.h"

#include <glib/gi18n.h>

#include "edit/commands/screen-settings.h"
#include "ui/widgets/widgets.h"

enum {
    BUTTON_LEVELS = 3 /* more than these get a slider */
};

struct _VfdModuleCard {
    AdwBin parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    GtkWidget *levels, *clock, *cursor, *digits;
    GtkRange *brightness;
    GtkLabel *clock_note, *scope;
    GtkDropDown *cursor_mode;
    GtkSpinButton *cursor_at, *digit_count;
    GtkMenuButton *scope_button;
    GMenuModel *scope_menu;
};

G_DEFINE_FINAL_TYPE(VfdModuleCard, vfd_module_card, ADW_TYPE_BIN)

static void show_brightness(VfdModuleCard *self, const VfdFrame *frame)
{
    const gboolean slides = frame->model->brightness_levels > BUTTON_LEVELS;

    gtk_widget_set_visible(self->levels, !slides);
    gtk_widget_set_visible(GTK_WIDGET(self->brightness), slides);
    gtk_range_set_range(self->brightness, 0, frame->model->brightness_levels - 1);
    gtk_range_set_value(self->brightness, frame->brightness);
}

static void show_scope(VfdModuleCard *self)
{
    const int count = vfd_index_set_count(vfd_editor_get_selected_screens(self->editor));
    g_autofree char *several = g_strdup_printf(ngettext("%d screen", "%d screens", count), count);
    gtk_label_set_text(self->scope, count > 1 ? several : _("This screen"));
    gtk_widget_set_visible(GTK_WIDGET(self->scope_button),
                           vfd_layout_screen_count(vfd_editor_get_layout(self->editor)) > 1);
}

static void refresh(VfdModuleCard *self)
{
    static const char *const clock_notes[] = {
        N_("The module's own clock, set from this computer."),
        N_("The small clock hides the upper 8 rows."),
        N_("The big clock hides all dots. Symbols stay."),
    };
    const VfdFrame *frame = vfd_editor_get_frame(self->editor);
    const VfdCursor cursor = vfd_editor_get_screen(self->editor)->cursor;
    self->refreshing = TRUE;
    show_scope(self);
    show_brightness(self, frame);
    gtk_widget_set_visible(self->clock, vfd_model_has_clock(frame->model));
    gtk_label_set_label(self->clock_note, _(clock_notes[frame->clock.size]));
    gtk_widget_set_visible(self->cursor, frame->model->kind == VFD_DISPLAY_CHARACTERS);
    gtk_drop_down_set_selected(self->cursor_mode, cursor.mode);
    gtk_spin_button_set_value(self->cursor_at, cursor.position + 1);
    gtk_widget_set_sensitive(GTK_WIDGET(self->cursor_at), cursor.mode != VFD_CURSOR_OFF);
    gtk_widget_set_visible(self->digits, frame->model->kind == VFD_DISPLAY_SEGMENTS);
    gtk_spin_button_set_value(self->digit_count, frame->digits);
    self->refreshing = FALSE;
}

static void on_brightness_changed(VfdModuleCard *self)
{
    if (!self->refreshing)
        vfd_command_set_brightness(self->editor, (int)gtk_range_get_value(self->brightness));
}

static void on_cursor_changed(VfdModuleCard *self)
{
    if (self->editor != NULL && !self->refreshing)
        vfd_command_set_cursor(self->editor,
                               (VfdCursor){gtk_drop_down_get_selected(self->cursor_mode),
                                           gtk_spin_button_get_value_as_int(self->cursor_at) - 1});
}

static void on_digits_changed(VfdModuleCard *self)
{
    if (self->editor != NULL && !self->refreshing)
        vfd_command_set_digits(self->editor, gtk_spin_button_get_value_as_int(self->digit_count));
}

static void vfd_module_card_class_init(VfdModuleCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/module-card.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, levels);
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, clock);
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, cursor);
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, digits);
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, brightness);

    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, clock_note);
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, cursor_mode);
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, cursor_at);
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, digit_count);
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, scope_button);
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, scope_menu);
    gtk_widget_class_bind_template_child(widget_class, VfdModuleCard, scope);
    gtk_widget_class_bind_template_callback(widget_class, on_brightness_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_cursor_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_digits_changed);
}

static void vfd_module_card_init(VfdModuleCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_menu_button_set_lazy_menu(self->scope_button, self->scope_menu);
}

static char *format_percent(GtkScale *scale, double level, gpointer editor)
{
    const VfdModel *model = vfd_editor_get_model(editor);
    return g_strdup_printf(_("%d%%"), vfd_model_brightness_percent(
                                          model, MIN((int)level, model->brightness_levels - 1)));
}

void vfd_module_card_bind(VfdModuleCard *self, VfdEditor *editor)
{
    self->editor = editor;
    gtk_scale_set_format_value_func(GTK_SCALE(self->brightness), format_percent, editor, NULL);
    vfd_connect_swapped(editor, "changed", refresh, self);
}
