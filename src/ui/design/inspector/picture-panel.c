#include "ui/design/inspector/picture-panel.h"

#include "edit/commands/layer-settings.h"
#include "ui/widgets/widgets.h"

struct _VfdPicturePanel {
    GtkBox parent_instance;
    VfdEditor *editor;
    gboolean refreshing;
    GtkCheckButton *inverse;
    GtkDropDown *dither;
    GtkRange *threshold;
    GtkWidget *note;
};

G_DEFINE_FINAL_TYPE(VfdPicturePanel, vfd_picture_panel, GTK_TYPE_BOX)

static void refresh(VfdPicturePanel *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    if (vfd_layer_get_picture_style(layer) == NULL)
        return;
    self->refreshing = TRUE;
    gtk_check_button_set_active(self->inverse, vfd_layer_get_picture_style(layer)->inverse);
    gtk_drop_down_set_selected(self->dither, vfd_layer_get_picture_style(layer)->dither);
    gtk_range_set_value(self->threshold, vfd_layer_get_picture_style(layer)->threshold);
    self->refreshing = FALSE;
    gtk_widget_set_visible(self->note, layer->grey == NULL);
    gtk_widget_set_sensitive(GTK_WIDGET(self), !layer->locked);
}

static void on_changed(VfdPicturePanel *self)
{
    if (self->refreshing || self->editor == NULL)
        return;
    const VfdPictureStyle style = {gtk_drop_down_get_selected(self->dither),
                                   (int)gtk_range_get_value(self->threshold),
                                   gtk_check_button_get_active(self->inverse)};
    vfd_command_set_picture_style(self->editor, style);
}

static void vfd_picture_panel_class_init(VfdPicturePanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/picture-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdPicturePanel, inverse);
    gtk_widget_class_bind_template_child(widget_class, VfdPicturePanel, dither);
    gtk_widget_class_bind_template_child(widget_class, VfdPicturePanel, threshold);
    gtk_widget_class_bind_template_child(widget_class, VfdPicturePanel, note);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
}

static void vfd_picture_panel_init(VfdPicturePanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *vfd_picture_panel_new(VfdEditor *editor)
{
    VfdPicturePanel *self = g_object_new(VFD_TYPE_PICTURE_PANEL, NULL);
    self->editor = editor;
    vfd_connect_swapped(editor, "changed", refresh, self);
    refresh(self);
    return GTK_WIDGET(self);
}
