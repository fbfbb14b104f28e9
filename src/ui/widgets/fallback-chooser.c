#include "ui/widgets/fallback-chooser.h"

enum {
    NARROWEST_COLUMN = 48 /* pixels */
};

static gboolean is_set(GBinding *binding, const GValue *model, GValue *result, gpointer unused)
{
    g_value_set_boolean(result, g_value_get_object(model) != NULL);
    return TRUE;
}

/* GTK 4.8 logs criticals if a file is dragged too quickly, and if a column's heading is clicked
 * while the list has no model. It warns if a column is dragged narrower than its padding. */
static void mend_file_lists(GtkWidget *widget)
{
    if (GTK_IS_TREE_VIEW(widget)) {
        gtk_tree_view_unset_rows_drag_source(GTK_TREE_VIEW(widget));
        g_autoptr(GList) columns = gtk_tree_view_get_columns(GTK_TREE_VIEW(widget));
        for (const GList *at = columns; at != NULL; at = at->next)
            gtk_tree_view_column_set_min_width(at->data, NARROWEST_COLUMN);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child)) {
        if (GTK_IS_TREE_VIEW(widget) && GTK_IS_BUTTON(child))
            g_object_bind_property_full(widget, "model", child, "sensitive", G_BINDING_SYNC_CREATE,
                                        is_set, NULL, NULL, NULL);
        mend_file_lists(child);
    }
}

/* GTK 4.8 logs a critical if the dialog is accepted while nothing in it has the focus. Only a hook
 * runs before the dialog's own handler. */
static gboolean on_response(GSignalInvocationHint *hint, guint count, const GValue *values,
                            gpointer dialog)
{
    if (g_value_get_object(&values[0]) == dialog && gtk_window_get_focus(dialog) == NULL)
        gtk_widget_child_focus(dialog, GTK_DIR_TAB_FORWARD);
    return TRUE;
}

/* GTK 4.8 also logs criticals if a bookmark or a button of the path bar is dragged too quickly.
 * Those widgets come and go, so only a hook reaches them all. */
static gboolean on_gesture_begin(GSignalInvocationHint *hint, guint count, const GValue *values,
                                 gpointer dialog)
{
    GtkGesture *gesture = g_value_get_object(&values[0]);
    GtkWidget *widget = gtk_event_controller_get_widget(GTK_EVENT_CONTROLLER(gesture));
    const gboolean drags_widget = GTK_IS_DRAG_SOURCE(gesture) ||
                                  (GTK_IS_GESTURE_DRAG(gesture) && GTK_IS_LIST_BOX_ROW(widget));
    if (drags_widget && gtk_widget_get_root(widget) == dialog)
        gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_DENIED);
    return TRUE;
}

static gboolean deselect_hidden_text(gpointer dialog)
{
    GtkWidget *focus = gtk_window_get_focus(dialog);
    if (GTK_IS_TEXT(focus) && !gtk_widget_get_mapped(focus))
        gtk_editable_set_position(GTK_EDITABLE(focus), -1);
    return G_SOURCE_REMOVE;
}

/* GTK 4.8 warns in the next frame if Ctrl+L selects the location entry's text while that entry is
 * hidden. The selection is made after the focus has moved. */
static void on_focus_moved(GtkWindow *dialog)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(dialog)))
        g_idle_add_full(G_PRIORITY_HIGH, deselect_hidden_text, dialog, NULL);
}

GtkFileChooser *vfd_fallback_chooser_adopt(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    g_autoptr(GtkWidget) dialog =
        g_list_model_get_item(windows, g_list_model_get_n_items(windows) - 1);
    if (!GTK_IS_FILE_CHOOSER(dialog))
        return NULL;
    if (gtk_get_minor_version() < 10) {
        mend_file_lists(dialog);
        g_signal_add_emission_hook(g_signal_lookup("begin", GTK_TYPE_GESTURE), 0, on_gesture_begin,
                                   dialog, NULL);
        g_signal_connect(dialog, "notify::focus-widget", G_CALLBACK(on_focus_moved), NULL);
        g_signal_add_emission_hook(g_signal_lookup("response", GTK_TYPE_DIALOG), 0, on_response,
                                   dialog, NULL);
    }
    return GTK_FILE_CHOOSER(dialog);
}

void vfd_fallback_chooser_reset(GtkFileChooser *dialog)
{
    g_autoptr(GFile) last = gtk_file_chooser_get_current_folder(dialog);
    g_autoptr(GFile) home = g_file_new_for_path(g_get_home_dir());
    if (gtk_widget_get_realized(GTK_WIDGET(dialog)))
        gtk_file_chooser_set_current_folder(dialog, last != NULL ? last : home, NULL);
}
