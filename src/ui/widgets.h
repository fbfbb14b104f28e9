#pragma once

/* Small helpers that several widgets share. */

#include <adwaita.h>

/* Calls `handler(self, ...)` for as long as both objects live. */
#define vfd_follow(object, signal, handler, self)                                                  \
    g_signal_connect_object((object), (signal), G_CALLBACK(handler), (self), G_CONNECT_SWAPPED)

void vfd_box_remove_all(GtkBox *box);

/* Sets the text, or hides the label if that is NULL. */
void vfd_label_show(GtkLabel *label, const char *text);

/* Shows "what cause" at the top of the widget's window. */
void vfd_widget_report(gpointer widget, const char *what, const GError *error);

/* Writes the text, and reports a failure. */
void vfd_widget_save_text(gpointer widget, const char *path, const char *text);
