#include "ui/device/client-bar.h"

#include <glib/gi18n.h>

#include "control/lcdproc-status.h"
#include "control/peer-watch.h"

struct _VfdClientBar {
    AdwBin parent_instance;
    VfdLink *link;
    VfdControl *control;
    VfdPeerWatch *watch; /* while it is mapped */
    GtkWidget *client_box, *hand_back;
    GtkLabel *client_label;
};

G_DEFINE_FINAL_TYPE(VfdClientBar, vfd_client_bar, ADW_TYPE_BIN)

static char *find_shown_client(const VfdPeer *peer)
{
    g_autoptr(GArray) clients = vfd_peer_list_lcd_clients(peer);
    for (guint i = 0; i < clients->len; i++) {
        const VfdLcdClientInfo *client = &g_array_index(clients, VfdLcdClientInfo, i);
        if (client->is_showing)
            return g_strdup(client->name);
    }
    return NULL;
}

/* Returns FALSE if the peer shows no client. */
static gboolean describe(VfdClientBar *self, const VfdPeer *peer)
{
    g_autofree char *name = find_shown_client(peer);
    if (name == NULL)
        return FALSE;
    const gboolean is_borrowed = vfd_peer_waits_for(peer, vfd_link_get_status(self->link));
    g_autofree char *text = g_strdup_printf(
        vfd_peer_holds(peer, NULL)
            ? _("The LCDproc client “%s” is showing on the module, which this window is not using.")
        : is_borrowed ? _("The LCDproc client “%s” shows once this window lets go of the module.")
                      : _("The LCDproc client “%s” shows once a module can be had."),
        name);
    gtk_label_set_text(self->client_label, text);
    gtk_widget_set_visible(self->hand_back, is_borrowed);
    return TRUE;
}

static void on_peers_found(gpointer data, const GPtrArray *peers)
{
    VfdClientBar *self = data;
    gboolean has_client = FALSE;
    for (guint i = 0; i < peers->len && !has_client; i++)
        has_client = describe(self, peers->pdata[i]);
    gtk_widget_set_visible(self->client_box, has_client);
}

static void on_map(VfdClientBar *self)
{
    self->watch = vfd_peer_watch_new(vfd_control_get_socket(self->control), on_peers_found, self);
}

static void on_unmap(VfdClientBar *self)
{
    g_clear_pointer(&self->watch, vfd_peer_watch_free);
}

static void on_hand_back(VfdClientBar *self)
{
    vfd_link_set_selector(
        self->link,
        &(VfdDeviceSelector){VFD_SELECTOR_VIRTUAL, .model = vfd_link_get_model(self->link)});
}

static void vfd_client_bar_class_init(VfdClientBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/client-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdClientBar, client_box);
    gtk_widget_class_bind_template_child(widget_class, VfdClientBar, client_label);
    gtk_widget_class_bind_template_child(widget_class, VfdClientBar, hand_back);
    gtk_widget_class_bind_template_callback(widget_class, on_map);
    gtk_widget_class_bind_template_callback(widget_class, on_unmap);
    gtk_widget_class_bind_template_callback(widget_class, on_hand_back);
}

static void vfd_client_bar_init(VfdClientBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void vfd_client_bar_bind(VfdClientBar *self, VfdLink *link, VfdControl *control)
{
    self->link = link;
    self->control = control;
}
