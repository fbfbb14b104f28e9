#include "ui/window/keep-button.h"

#include <glib/gi18n.h>

#include "base/files.h"
#include "base/text.h"
#include "control/lcdproc-status.h"
#include "control/peer-watch.h"
#include "lcdproc/protocol.h"
#include "service/keeping.h"
#include "ui/widgets/widgets.h"
#include "ui/window/saving.h"

struct _VfdKeepButton {
    AdwBin parent_instance;
    VfdDocument *document;
    VfdLink *link;
    VfdControl *control;
    VfdPeerWatch *watch; /* while the popover is open */
    gboolean is_busy, has_stopped;
    char *layout_warning; /* of the layout that is being kept, until that is done */
    GtkMenuButton *keep_button;
    GtkLabel *kept_label;
    GtkWidget *keep_this, *edit_kept, *stop_keeping;
    GtkSwitch *serve_clients;
    GtkWidget *clients_box;
    GtkLabel *server_label, *clients_label;
};

G_DEFINE_FINAL_TYPE(VfdKeepButton, vfd_keep_button, ADW_TYPE_BIN)

static char *describe(const VfdKeepButton *self, const char *kept, gboolean is_this)
{
    if (kept == NULL && vfd_kept_is_on())
        return g_strdup(_("No layout is kept, so the module is dark between clients."));
    if (kept == NULL)
        return g_strdup(_(
            "The module goes still when you close the window. A layout that you keep plays on in the background, and after each login."));
    g_autofree char *base = g_filename_display_basename(kept);
    g_autofree char *name = vfd_excerpt(base);
    if (self->has_stopped)
        return g_strdup_printf(_("“%s” is kept, but is not playing now."), name);
    return g_strdup_printf(
        is_this
            ? _("This layout, “%s”, plays as you last saved it whenever the window is closed, and after each login.")
            : _("Another layout, “%s”, plays whenever the window is closed, and after each login."),
        name);
}

static gboolean serves_clients(void)
{
    g_autofree char *port = vfd_kept_get_lcdproc();
    return port != NULL;
}

static void refresh(VfdKeepButton *self)
{
    g_autofree char *kept = vfd_kept_get_layout();
    const char *path = vfd_document_get_path(self->document);
    const gboolean is_this = kept != NULL && path != NULL && vfd_file_is_same(kept, path);
    g_autofree char *text = describe(self, kept, is_this);
    gtk_label_set_text(self->kept_label, text);
    gtk_button_set_label(GTK_BUTTON(self->keep_this),
                         path == NULL ? _("Save and Keep This Layout…") : _("Keep This Layout"));
    gtk_widget_set_visible(self->keep_this, !is_this || self->has_stopped);
    gtk_widget_set_visible(self->edit_kept, kept != NULL && !is_this);
    gtk_widget_set_visible(self->stop_keeping, kept != NULL);
    gtk_widget_set_sensitive(self->keep_this, !self->is_busy);
    gtk_widget_set_sensitive(self->stop_keeping, !self->is_busy);
    gtk_widget_set_can_target(GTK_WIDGET(self->serve_clients), !self->is_busy);
    if (!self->is_busy)
        gtk_switch_set_active(self->serve_clients, serves_clients());
    vfd_widget_set_css_class(self->keep_button, "accent", kept != NULL || serves_clients());
}

static void describe_server(const VfdKeepButton *self, const VfdPeer *peer, GString *text,
                            GString *names)
{
    const char *address = vfd_peer_get_text(peer, "lcdproc");
    const char *problem = vfd_peer_get_text(peer, "lcdproc-problem");
    if (address == NULL)
        return;
    g_autoptr(GArray) clients = vfd_peer_list_lcd_clients(peer);
    g_string_append(text, text->len > 0 ? "\n" : "");
    if (problem != NULL)
        g_string_append(text, problem);
    else if (clients->len == 0)
        g_string_append_printf(text, _("No client has connected at %s."), address);
    else if (vfd_peer_waits_for(peer, vfd_link_get_status(self->link)))
        g_string_append(text,
                        _("These show once you close the window, or let them on the Device page:"));
    else
        g_string_append_printf(text, _("Connected at %s:"), address);
    for (guint i = 0; i < clients->len; i++)
        g_string_append_printf(names, "%s• %s", names->len > 0 ? "\n" : "",
                               g_array_index(clients, VfdLcdClientInfo, i).name);
}

static void on_peers_found(gpointer data, const GPtrArray *peers)
{
    VfdKeepButton *self = data;
    g_autoptr(GString) servers = g_string_new(NULL);
    g_autoptr(GString) names = g_string_new(NULL);
    self->has_stopped = !self->is_busy;
    for (guint i = 0; i < peers->len; i++) {
        self->has_stopped &= !vfd_peer_get_flag(peers->pdata[i], "kept");
        describe_server(self, peers->pdata[i], servers, names);
    }
    if (self->has_stopped && servers->len == 0 && serves_clients())
        g_string_append(servers, _("The player is not running. Switch this off and on again."));
    vfd_label_set_or_hide(self->server_label, servers->len > 0 ? servers->str : NULL);
    gtk_label_set_text(self->clients_label, names->str);
    gtk_widget_set_visible(self->clients_box, names->len > 0);
    refresh(self);
}

static void on_opened(VfdKeepButton *self)
{
    refresh(self);
    self->watch = vfd_peer_watch_new(vfd_control_get_socket(self->control), on_peers_found, self);
}

static void on_closed(VfdKeepButton *self)
{
    g_clear_pointer(&self->watch, vfd_peer_watch_free);
}

static void show_failure(VfdKeepButton *self, const GError *error)
{
    gtk_menu_button_popdown(self->keep_button);
    vfd_widget_show_error(self, _("Could not change what is kept on display."), error);
}

/* A problem with the port is left out, since the popover shows that for as long as it lasts. */
static void on_applied(GObject *unused, GAsyncResult *result, gpointer data)
{
    g_autoptr(VfdKeepButton) self = data;
    g_auto(VfdKeepingOutcome) outcome = vfd_keeping_apply_finish(result);
    if (self->layout_warning != NULL)
        g_ptr_array_insert(outcome.warnings, 0, g_steal_pointer(&self->layout_warning));
    g_application_release(g_application_get_default());
    self->is_busy = self->has_stopped = FALSE;
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    refresh(self);
    if (outcome.error != NULL) {
        show_failure(self, outcome.error);
    } else if (outcome.warnings->len > 0) {
        g_ptr_array_add(outcome.warnings, NULL);
        g_autofree char *notice = g_strjoinv("\n", (char **)outcome.warnings->pdata);
        gtk_menu_button_popdown(self->keep_button);
        vfd_widget_show_notice(self, notice);
    } else {
        gtk_menu_button_popup(self->keep_button);
    }
}

/* The program stays until the change is made, even if the window is closed meanwhile. */
static void apply(VfdKeepButton *self, VfdKept *kept)
{
    g_autoptr(GError) error = NULL;
    if (!vfd_kept_is_empty(kept) &&
        !vfd_kept_settle_device(kept, vfd_link_get_devices(self->link), &error)) {
        g_clear_pointer(&self->layout_warning, g_free);
        show_failure(self, error);
    } else {
        self->is_busy = TRUE;
        g_application_hold(g_application_get_default());
        vfd_keeping_apply_async(kept, on_applied, g_object_ref(self));
    }
    refresh(self);
}

/* The window's device, or for the virtual module whichever is found. A HID device is named by its
 * USB ID, so that it need not be plugged in now, and a serial port by its name alone. */
static VfdDeviceSelector choose_device(const VfdKeepButton *self)
{
    const VfdDeviceSelector *own = vfd_link_get_selector(self->link);
    if (own->kind == VFD_SELECTOR_AUTO || own->kind == VFD_SELECTOR_VIRTUAL)
        return (VfdDeviceSelector){VFD_SELECTOR_AUTO};
    if (own->kind == VFD_SELECTOR_SERIAL)
        return (VfdDeviceSelector){VFD_SELECTOR_SERIAL, .path = own->path, .model = own->model,
                                   .flow_control = own->flow_control};
    return own->usb.vendor != 0
               ? (VfdDeviceSelector){VFD_SELECTOR_USB_ID, own->usb, .model = own->model}
               : *own;
}

static void keep(VfdKeepButton *self)
{
    if (self->is_busy)
        return;
    g_auto(VfdKept) kept = vfd_kept_load();
    vfd_replace_text(&kept.layout, vfd_document_get_path(self->document));
    kept.selector = choose_device(self);
    g_autoptr(GError) error = NULL;
    if (vfd_keeping_check_layout(kept.layout, &self->layout_warning, &error))
        apply(self, &kept);
    else
        show_failure(self, error);
}

static void keep_if_saved(GObject *window, GAsyncResult *result, gpointer data)
{
    g_autoptr(VfdKeepButton) self = data;
    if (vfd_saving_finish(result))
        keep(self);
}

static void on_keep(VfdKeepButton *self)
{
    gtk_menu_button_popdown(self->keep_button);
    if (vfd_document_get_path(self->document) != NULL && !vfd_document_is_unsaved(self->document))
        keep(self);
    else
        vfd_save_async(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), self->document,
                       keep_if_saved, g_object_ref(self));
}

static void on_edit(VfdKeepButton *self)
{
    g_autofree char *kept = vfd_kept_get_layout();
    gtk_menu_button_popdown(self->keep_button);
    if (kept != NULL)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.open-recent", "^ay", kept);
}

static void on_stop(VfdKeepButton *self)
{
    gtk_menu_button_popdown(self->keep_button);
    apply(self, &(VfdKept){0});
}

/* A kept layout keeps its device. */
static void on_serve_switched(VfdKeepButton *self)
{
    const gboolean is_wanted = gtk_switch_get_active(self->serve_clients);
    if (self->is_busy || is_wanted == serves_clients())
        return;
    g_auto(VfdKept) kept = vfd_kept_load();
    if (!vfd_kept_is_on())
        kept.selector = choose_device(self);
    vfd_replace_text(&kept.lcdproc, is_wanted ? "127.0.0.1:" VFD_LCD_USUAL_PORT : NULL);
    apply(self, &kept);
}

static void vfd_keep_button_class_init(VfdKeepButtonClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/keep-button.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdKeepButton, keep_button);
    gtk_widget_class_bind_template_child(widget_class, VfdKeepButton, kept_label);
    gtk_widget_class_bind_template_child(widget_class, VfdKeepButton, keep_this);
    gtk_widget_class_bind_template_child(widget_class, VfdKeepButton, edit_kept);
    gtk_widget_class_bind_template_child(widget_class, VfdKeepButton, stop_keeping);
    gtk_widget_class_bind_template_child(widget_class, VfdKeepButton, serve_clients);
    gtk_widget_class_bind_template_child(widget_class, VfdKeepButton, clients_box);
    gtk_widget_class_bind_template_child(widget_class, VfdKeepButton, server_label);
    gtk_widget_class_bind_template_child(widget_class, VfdKeepButton, clients_label);
    gtk_widget_class_bind_template_callback(widget_class, on_opened);
    gtk_widget_class_bind_template_callback(widget_class, on_closed);
    gtk_widget_class_bind_template_callback(widget_class, on_serve_switched);
    gtk_widget_class_bind_template_callback(widget_class, on_keep);
    gtk_widget_class_bind_template_callback(widget_class, on_edit);
    gtk_widget_class_bind_template_callback(widget_class, on_stop);
}

static void vfd_keep_button_init(VfdKeepButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void vfd_keep_button_bind(VfdKeepButton *self, VfdDocument *document, VfdLink *link,
                          VfdControl *control)
{
    self->control = control;
    self->document = document;
    self->link = link;
    refresh(self);
}
