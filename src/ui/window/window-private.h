#pragma once

#include "diagnostics/traffic.h"
#include "edit/draft.h"
#include "formats/export.h"
#include "ui/design/canvas.h"
#include "ui/design/layer-list.h"
#include "ui/design/layer-panel.h"
#include "ui/design/module-card.h"
#include "ui/design/screen-bar.h"
#include "ui/design/symbol-board.h"
#include "ui/device/device-button.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/glass-view.h"
#include "ui/widgets/widgets.h"
#include "ui/window/window.h"

typedef void (*VfdWindowStep)(VfdWindow *self);

struct _VfdWindow {
    AdwApplicationWindow parent_instance;
    VfdEditor *editor;
    VfdLink *link;
    VfdTraffic *traffic;
    VfdSources *sources;
    VfdPlayer *player;
    int followed_screen; /* the selected one, as the player last heard */
    char *path;          /* NULL until the layout has a file */
    const char *example; /* interned: what an untitled layout began as; NULL for blank */
    const char
        *next_example; /* likewise, to load once the question about unsaved work is answered */
    char *file_stamp;  /* of that file as we last read or wrote it */
    char *next_path;   /* to open once the question about unsaved work is answered */
    VfdExportFormat export_format;
    VfdDraft *draft;
    VfdDraft *orphan; /* on offer after a crash */
    guint draft_timer;
    VfdWindowStep after_saving; /* what the question about unsaved work has held up */

    GtkLabel *title;
    AdwViewStack *pages;
    AdwBin *device_slot; /* empty until its page is first visited */
    GtkEventController *design_keys;
    VfdDeviceButton *device_button;
    VfdGlassView *glass;
    VfdCanvas *canvas;
    VfdLayerList *layers;
    VfdScreenBar *screen_bar;
    VfdLayerPanel *layer_panel;
    VfdSymbolBoard *symbols;
    VfdModuleCard *module_card;
    AdwBin *glyph_slot; /* empty until a model has glyphs */
    GtkWidget *cards, *symbols_tab, *glyphs_tab;
    GtkWidget *tools, *filled_button, *picture_edits;
    GtkLabel *coordinates;
    GtkMenuButton *new_button, *menu_button, *edit_menu_button;
    GMenuModel *menu, *edit_menu;
    AdwSplitButton *open_button;
    GtkInfoBar *draft_notice;
    GtkInfoBar *file_notice, *link_notice, *fit_notice;
    GtkLabel *file_notice_label, *link_notice_label, *fit_notice_label;
    GtkWidget *permission_button, *adopt_button;
};

void vfd_window_add_edit_actions(VfdWindow *self);
void vfd_window_update_actions(VfdWindow *self);

void vfd_window_fit_to_face(VfdWindow *self);
gboolean vfd_window_can_draw(const VfdWindow *self);

void vfd_window_add_file_actions(VfdWindow *self);

/* Makes the untitled layout afresh, for the present model. */
void vfd_window_start_over(VfdWindow *self);

void vfd_window_start_playback(VfdWindow *self);
void vfd_window_play(VfdWindow *self);

/* Takes the step at once if nothing is unsaved, else after asking. */
void vfd_window_confirm_discard(VfdWindow *self, VfdWindowStep step);
char *vfd_window_get_name(const VfdWindow *self);

/* NULL hides the notice. */
void vfd_window_set_file_notice(VfdWindow *self, const char *text);
void vfd_window_update_fit_notice(VfdWindow *self);
void vfd_window_update_link_notice(VfdWindow *self);
void vfd_window_add_notice_actions(VfdWindow *self);

void vfd_window_load(VfdWindow *self, VfdLayout *layout, const char *path);
void vfd_window_open_after_asking(VfdWindow *self, const char *path);

void vfd_window_add_page_actions(VfdWindow *self);
void vfd_window_enter_page(VfdWindow *self);
gboolean vfd_window_is_designing(const VfdWindow *self);
void vfd_window_show_design(VfdWindow *self);
void vfd_window_open_recording(VfdWindow *self, const char *path);

void vfd_window_add_picture_actions(VfdWindow *self);

void vfd_window_start_drafts(VfdWindow *self);
void vfd_window_schedule_draft(VfdWindow *self);
void vfd_window_flush_draft(VfdWindow *self);

void vfd_window_recall(VfdWindow *self);
void vfd_window_remember(VfdWindow *self);
void vfd_window_add_recent(VfdWindow *self, const char *path);
VfdDeviceSelector vfd_window_recall_selector(void);
