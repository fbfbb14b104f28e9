#pragma once

#include "ui/canvas.h"
#include "ui/device-button.h"
#include "ui/glass-view.h"
#include "ui/layer-list.h"
#include "ui/symbol-board.h"
#include "ui/text-panel.h"
#include "ui/window.h"

typedef void (*VfdWindowStep)(VfdWindow *self);

struct _VfdWindow {
    AdwApplicationWindow parent_instance;
    VfdEditor *editor;
    VfdLink *link;
    char *path;            /* NULL until the layout has a file */
    VfdWindowStep restart; /* makes the untitled layout again, for the present model */
    GtkNativeDialog *chooser;
    VfdWindowStep after_saving; /* what the question about unsaved work has held up */

    AdwWindowTitle *title;
    VfdDeviceButton *device_button;
    VfdGlassView *glass;
    VfdCanvas *canvas;
    VfdLayerList *layers;
    VfdTextPanel *text_panel;
    VfdSymbolBoard *symbols;
    GtkLabel *clock_note;
    GtkInfoBar *file_notice, *link_notice, *fit_notice;
    GtkLabel *file_notice_label, *link_notice_label, *fit_notice_label;
    GtkWidget *permission_button, *adopt_button;
};

void vfd_window_add_edit_actions(VfdWindow *self);
void vfd_window_update_actions(VfdWindow *self);

void vfd_window_add_file_actions(VfdWindow *self);
void vfd_window_load_example(VfdWindow *self);

/* Takes the step at once if nothing is unsaved, else after asking. */
void vfd_window_confirm_discard(VfdWindow *self, VfdWindowStep step);
char *vfd_window_get_name(const VfdWindow *self);

/* NULL hides the notice. */
void vfd_window_set_file_notice(VfdWindow *self, const char *text);
void vfd_window_update_fit_notice(VfdWindow *self);
void vfd_window_update_link_notice(VfdWindow *self);
void vfd_window_show_permission_help(VfdWindow *self);
