#include "ui/device/console-panel.h"

#include <glib/gi18n.h>

#include "display/explain.h"
#include "display/hex.h"
#include "ui/widgets/widgets.h"

enum {
    MAX_ROWS = 60,
    BYTES_SHOWN = 5,
};

struct _VfdConsolePanel {
    GtkBox parent_instance;
    VfdLink *link;
    VfdStepper *stepper;
    GArray *reports;  /* of what is typed; NULL if that is empty or no hex */
    int pending_size; /* the module's, when it was explained */
    GPtrArray *history;
    guint recalled; /* the history's length while a new line is typed */

    GtkEditable *hex_entry;
    GtkWidget *send, *send_anyway, *hint;
    GtkBox *rows;
};

G_DEFINE_FINAL_TYPE(VfdConsolePanel, vfd_console_panel, GTK_TYPE_BOX)

static GtkWidget *new_fault(const char *text)
{
    g_autofree char *marked = g_strconcat("⚠ ", text, NULL);
    return vfd_paragraph_new(marked, "error");
}

static void add_command(VfdConsolePanel *self, const guint8 *bytes, const VfdExplanation *command)
{
    g_autofree char *hex = vfd_hex_format(bytes + command->offset, MIN(command->size, BYTES_SHOWN));
    g_autofree char *shown = g_strconcat(hex, command->size > BYTES_SHOWN ? "…" : "", NULL);
    GtkWidget *code = vfd_paragraph_new(shown, "monospace");
    g_object_set(code, "wrap", FALSE, "width-chars", 3 * BYTES_SHOWN, NULL);
    GtkBox *words = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
    gtk_box_append(words, vfd_paragraph_new(command->words, NULL));
    if (command->fault != NULL)
        gtk_box_append(words, new_fault(command->fault));

    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12));
    gtk_box_append(row, code);
    gtk_box_append(row, GTK_WIDGET(words));
    gtk_box_append(self->rows, GTK_WIDGET(row));
}

/* Returns whether they have a fault. */
static gboolean list_commands(VfdConsolePanel *self, const GByteArray *bytes)
{
    g_autoptr(GArray) commands = vfd_explain(vfd_link_get_display_state(self->link), bytes->data,
                                             (int)bytes->len, VFD_LANGUAGE_USER);
    const VfdExplanation *faulty = vfd_explanations_find_fault(commands);
    for (guint i = 0; i < commands->len; i++) {
        const VfdExplanation *command = &g_array_index(commands, VfdExplanation, i);
        if (i == MAX_ROWS)
            gtk_box_append(self->rows, vfd_paragraph_new("…", NULL));
        if (i < MAX_ROWS || command == faulty)
            add_command(self, bytes->data, command);
    }
    self->reports = vfd_pack_commands(bytes->data, commands);
    return faulty != NULL;
}

static void explain(VfdConsolePanel *self)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GByteArray) bytes = vfd_hex_parse(gtk_editable_get_text(self->hex_entry), &error);
    g_object_set(self->hex_entry, "placeholder-text",
                 vfd_link_get_model(self->link)->protocol->example, NULL);
    vfd_box_remove_all(self->rows);
    g_clear_pointer(&self->reports, g_array_unref);
    self->pending_size = vfd_link_get_display_state(self->link)->pending_size;

    if (self->pending_size > 0)
        gtk_box_append(self->rows,
                       new_fault(_("The module is waiting for the rest of a command.")));
    if (error != NULL)
        gtk_box_append(self->rows, new_fault(error->message));
    const gboolean has_fault = bytes != NULL && bytes->len > 0 && list_commands(self, bytes);
    gtk_widget_set_visible(self->hint, gtk_widget_get_first_child(GTK_WIDGET(self->rows)) == NULL);
    gtk_widget_set_sensitive(self->send, self->reports != NULL && !has_fault);
    gtk_widget_set_visible(self->send_anyway, has_fault);
}

static void on_link_idle(VfdConsolePanel *self)
{
    if (self->pending_size != vfd_link_get_display_state(self->link)->pending_size)
        explain(self);
}

static void on_send(VfdConsolePanel *self)
{
    vfd_stepper_unload(self->stepper);
    vfd_link_send(self->link, self->reports);
    g_ptr_array_add(self->history, g_strdup(gtk_editable_get_text(self->hex_entry)));
    self->recalled = self->history->len;
    gtk_widget_grab_focus(GTK_WIDGET(self->hex_entry));
    gtk_editable_set_text(self->hex_entry, "");
}

static void on_activate(VfdConsolePanel *self)
{
    if (gtk_widget_get_sensitive(self->send))
        on_send(self);
    else
        gtk_widget_error_bell(GTK_WIDGET(self));
}

static gboolean on_key(VfdConsolePanel *self, guint key)
{
    if (key != GDK_KEY_Up && key != GDK_KEY_Down)
        return GDK_EVENT_PROPAGATE;
    const int wanted = (int)self->recalled + (key == GDK_KEY_Up ? -1 : 1);
    if (wanted >= 0 && wanted <= (int)self->history->len) {
        self->recalled = wanted;
        gtk_editable_set_text(self->hex_entry, self->recalled < self->history->len
                                                   ? self->history->pdata[wanted]
                                                   : "");
        gtk_editable_set_position(self->hex_entry, -1);
    }
    return GDK_EVENT_STOP;
}

static void finalize(GObject *object)
{
    VfdConsolePanel *self = VFD_CONSOLE_PANEL(object);
    g_clear_pointer(&self->reports, g_array_unref);
    g_ptr_array_unref(self->history);
    G_OBJECT_CLASS(vfd_console_panel_parent_class)->finalize(object);
}

static void vfd_console_panel_class_init(VfdConsolePanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/console-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdConsolePanel, hex_entry);
    gtk_widget_class_bind_template_child(widget_class, VfdConsolePanel, send);
    gtk_widget_class_bind_template_child(widget_class, VfdConsolePanel, send_anyway);
    gtk_widget_class_bind_template_child(widget_class, VfdConsolePanel, hint);
    gtk_widget_class_bind_template_child(widget_class, VfdConsolePanel, rows);
    gtk_widget_class_bind_template_callback(widget_class, explain);
    gtk_widget_class_bind_template_callback(widget_class, on_send);
    gtk_widget_class_bind_template_callback(widget_class, on_activate);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
}

static void vfd_console_panel_init(VfdConsolePanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->history = g_ptr_array_new_with_free_func(g_free);
}

void vfd_console_panel_bind(VfdConsolePanel *self, VfdLink *link, VfdStepper *stepper)
{
    self->link = link;
    self->stepper = stepper;
    vfd_connect_swapped(link, "notify::model", explain, self);
    vfd_connect_swapped(link, "idle", on_link_idle, self);
    explain(self);
}
