#pragma once

/* What the files of the window share. */

#include "control/control.h"
#include "diagnostics/traffic.h"
#include "ui/design/design-page.h"
#include "ui/device/device-button.h"
#include "ui/widgets/glass-view.h"
#include "ui/widgets/widgets.h"
#include "ui/window/keep-button.h"
#include "ui/window/notice-area.h"
#include "ui/window/window.h"

struct _VfdWindow {
    AdwApplicationWindow parent_instance;
    VfdDocument *document;
    VfdPreview *preview;
    VfdLink *link;
    VfdControl *control;
    VfdTraffic *traffic; /* kept from the start, since the Device page is built later */

    GtkLabel *title;
    AdwSplitButton *open_button;
    GtkMenuButton *new_button, *menu_button;
    GMenuModel *menu;
    VfdDeviceButton *device_button;
    VfdKeepButton *keep;
    VfdNoticeArea *notices;
    AdwToastOverlay *toasts;
    VfdGlassView *glass;
    GtkLabel *glass_note, *sample_note;
    AdwViewStack *pages;
    GtkWidget *switcher;
    VfdDesignPage *design_page;
    AdwBin *device_slot; /* empty until its page is first visited */
    GtkEventController *design_keys;
};

/* window-clipboard.c */
void vfd_window_add_clipboard_actions(VfdWindow *self);

/* window-files.c */
void vfd_window_add_file_actions(VfdWindow *self);
void vfd_window_open_after_asking(VfdWindow *self, const char *path);

/* window-pages.c */
void vfd_window_add_page_actions(VfdWindow *self);
void vfd_window_update_page(VfdWindow *self);
void vfd_window_update_glass_note(VfdWindow *self);
void vfd_window_show_design(VfdWindow *self);
void vfd_window_open_recording(VfdWindow *self, const char *path);

/* window-pictures.c */
void vfd_window_add_picture_actions(VfdWindow *self);

/* window-settings.c */
void vfd_window_load_settings(VfdWindow *self);
void vfd_window_save_size(VfdWindow *self);
void vfd_window_keep_view_options(VfdWindow *self);
void vfd_window_add_recent(VfdWindow *self, const char *path);
