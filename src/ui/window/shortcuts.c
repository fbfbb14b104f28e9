#include "ui/window/shortcuts.h"

#include <glib/gi18n.h>

#include "ui/widgets/modifier.h"

#define DESIGN VFD_KEYS_ON_DESIGN_PAGE
#define WIDGET NULL, VFD_KEYS_OF_A_WIDGET

static const VfdShortcut general[] = {
    {N_("Save"), "<Control>s", "win.save"},
    {N_("Save as"), "<Control><Shift>s", "win.save-as"},
    {N_("Open"), "<Control>o", "win.open"},
    {N_("New"), "<Control>n", "win.new"},
    {N_("Undo"), "<Control>z", "win.undo"},
    {N_("Redo"), "<Control><Shift>z <Control>y", "win.redo"},
    {N_("Import a picture"), "<Control>i", "win.import"},
    {N_("Design page"), "<Alt>1", "win.page::design"},
    {N_("Device page"), "<Alt>2", "win.page::device"},
    {N_("New window"), "<Control><Shift>n", "app.new-window"},
    {N_("Quit"), "<Control>q", "app.quit"},
    {NULL, "<Control>w", "window.close"},
    {NULL, "<Control>question", "win.show-help-overlay"},
    {NULL},
};

static const VfdShortcut view[] = {
    {N_("Zoom in"), "<Control>plus <Control>equal", "win.zoom(1)"},
    {N_("Zoom out"), "<Control>minus", "win.zoom(-1)"},
    {N_("Fit"), "<Control>0", "win.zoom(0)"},
    {N_("Grid"), "g", "win.grid", DESIGN},
    {N_("Show the Glass"), "F8", "win.show-glass", DESIGN},
    {N_("Show the Cards"), "F9", "win.show-cards", DESIGN},
    {NULL},
};

static const VfdShortcut screens[] = {
    {N_("Play or pause"), "F5", "win.play", DESIGN},
    {N_("Rehearse with the samples"), "<Control>F5", "win.rehearse", DESIGN},
    {N_("Add a screen"), "n", "win.add-screen", DESIGN},
    {N_("Duplicate the screen"), "d", "win.duplicate-screen", DESIGN},
    {N_("Previous screen"), "Page_Up", "win.step-screen(-1)", DESIGN},
    {N_("Next screen"), "Page_Down", "win.step-screen(1)", DESIGN},
    {N_("Duplicate the frame"), "a", "win.duplicate-frame", DESIGN},
    {N_("Add a blank frame"), "<Shift>a", "win.add-frame", DESIGN},
    {N_("Previous frame"), "comma", "win.step-frame(-1)", DESIGN},
    {N_("Next frame"), "period", "win.step-frame(1)", DESIGN},
    {N_("Run the frames"), "<Shift>F5", "win.run-frames", DESIGN},
    {N_("In the strip, move the screen"), N_("Shift+arrows"), WIDGET},
    {N_("In the strip, select more"), N_("Ctrl+arrows"), WIDGET},
    {NULL},
};

static const VfdShortcut tools[] = {
    {N_("Move"), "m", "win.tool::move", DESIGN},
    {N_("Select"), "s", "win.tool::select", DESIGN},
    {N_("Text"), "t", "win.tool::text", DESIGN},
    {N_("Add an icon"), "<Shift>i", "win.choose-icon", DESIGN},
    {N_("Pencil"), "p", "win.tool::pencil", DESIGN},
    {N_("Eraser"), "e", "win.tool::eraser", DESIGN},
    {N_("Line"), "l", "win.tool::line", DESIGN},
    {N_("Rectangle"), "r", "win.tool::rectangle", DESIGN},
    {N_("Ellipse"), "o", "win.tool::ellipse", DESIGN},
    {N_("Fill"), "f", "win.tool::fill", DESIGN},
    {N_("Filled shapes"), "<Shift>f", "win.filled", DESIGN},
    {N_("Larger brush"), "bracketright", "win.step-brush-size(1)", DESIGN},
    {N_("Smaller brush"), "bracketleft", "win.step-brush-size(-1)", DESIGN},
    {NULL},
};

static const VfdShortcut canvas[] = {
    {N_("Move the selection or the cursor"), N_("Arrows"), WIDGET},
    {N_("Move the selection by 8 dots"), N_("Shift+arrows"), WIDGET},
    {N_("Resize the layer"), N_("Ctrl+arrows"), WIDGET},
    {N_("Hold to use the tool"), N_("Space"), WIDGET},
    {N_("Edit the text, or start or end using the tool"), N_("Enter"), WIDGET},
    {N_("Add to the selection"), N_("Shift+click"), WIDGET},
    {N_("Squares, circles and straight lines"), N_("Shift+drag"), WIDGET},
    {N_("Drag without snapping"), N_("Ctrl+drag"), WIDGET},
    {N_("Open the menu"), N_("Shift+F10"), WIDGET},
    {NULL},
};

static const VfdShortcut selection[] = {
    {N_("Select all"), "<Control>a", "win.select-all", DESIGN},
    {N_("Cancel or deselect"), "Escape", "win.cancel", DESIGN},
    {N_("Cut"), "<Control>x", "win.cut", DESIGN},
    {N_("Copy"), "<Control>c", "win.copy", DESIGN},
    {N_("Paste"), "<Control>v", "win.paste", DESIGN},
    {N_("Duplicate"), "<Control>d", "win.duplicate-layer", DESIGN},
    {N_("Delete"), "Delete BackSpace", "win.erase-selection", DESIGN},
    {N_("Edit This Letter"), "<Control>e", "win.edit-letter", DESIGN},
    {N_("Rename"), "F2", "win.rename-layer", DESIGN},
    {N_("Hide"), "<Control><Shift>h", "win.hidden", DESIGN},
    {N_("Lock"), "<Control><Shift>l", "win.locked", DESIGN},
    {NULL},
};

static const VfdShortcut arranging[] = {
    {N_("Raise"), "<Control>bracketright", "win.raise-layer", DESIGN},
    {N_("Lower"), "<Control>bracketleft", "win.lower-layer", DESIGN},
    {N_("Bring to Front"), "<Control>braceright", "win.raise-to-top", DESIGN},
    {N_("Send to Back"), "<Control>braceleft", "win.lower-to-bottom", DESIGN},
    {N_("Flip horizontally"), "h <Shift>h", "win.transform::flip-horizontal", DESIGN},
    {N_("Flip vertically"), "v <Shift>v", "win.transform::flip-vertical", DESIGN},
    {N_("Turn Right"), "<Shift>r", "win.transform::turn-right", DESIGN},
    {N_("Turn Left"), "<Shift>l", "win.transform::turn-left", DESIGN},
    {N_("Invert"), "i", "win.invert", DESIGN},
    {N_("Shift, wrapping drawings round"), N_("Alt+arrows"), WIDGET},
    {NULL, "<Alt>Left", "win.transform::left", DESIGN},
    {NULL, "<Alt>Right", "win.transform::right", DESIGN},
    {NULL, "<Alt>Up", "win.transform::up", DESIGN},
    {NULL, "<Alt>Down", "win.transform::down", DESIGN},
    {NULL},
};

const VfdShortcutGroup vfd_shortcut_groups[] = {
    {N_("General"), 0, general},     {N_("View"), 0, view},
    {N_("Screens"), 0, screens},     {N_("Tools"), 1, tools},
    {N_("Canvas"), 1, canvas},       {N_("Selection"), 2, selection},
    {N_("Arranging"), 2, arranging}, {NULL},
};

GStrv vfd_shortcut_get_accelerators(const VfdShortcut *shortcut)
{
    g_autofree char *adapted = vfd_shortcuts_adapt(shortcut->keys);
    return g_strsplit(adapted, " ", -1);
}

static void for_each_shortcut(VfdKeyScope scope,
                              void (*add)(gpointer to, const char *action, GStrv accelerators),
                              gpointer to)
{
    for (const VfdShortcutGroup *group = vfd_shortcut_groups; group->title != NULL; group++) {
        for (const VfdShortcut *shortcut = group->shortcuts; shortcut->keys != NULL; shortcut++) {
            if (shortcut->scope != scope)
                continue;
            g_auto(GStrv) accelerators = vfd_shortcut_get_accelerators(shortcut);
            add(to, shortcut->action, accelerators);
        }
    }
}

static void add_accelerators(gpointer application, const char *action, GStrv accelerators)
{
    gtk_application_set_accels_for_action(application, action, (const char *const *)accelerators);
}

void vfd_shortcuts_add_to_application(GtkApplication *application)
{
    for_each_shortcut(VFD_KEYS_EVERYWHERE, add_accelerators, application);
}

/* A menu shows the key that was added last, so the first accelerator is added last. */
static void add_shortcuts(gpointer controller, const char *action, GStrv accelerators)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_action_parse_detailed_name(action, &name, &target, NULL);
    for (int i = (int)g_strv_length(accelerators) - 1; i >= 0; i--) {
        GtkShortcut *shortcut = gtk_shortcut_new(gtk_shortcut_trigger_parse_string(accelerators[i]),
                                                 gtk_named_action_new(name));
        gtk_shortcut_set_arguments(shortcut, target);
        gtk_shortcut_controller_add_shortcut(controller, shortcut);
    }
}

void vfd_shortcuts_add_to_design_page(GtkShortcutController *controller)
{
    for_each_shortcut(VFD_KEYS_ON_DESIGN_PAGE, add_shortcuts, controller);
}
