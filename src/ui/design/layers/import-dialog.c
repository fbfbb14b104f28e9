#include "ui/design/layers/import-dialog.h"

#include <glib/gi18n.h>

#include "edit/commands/screens.h"
#include "edit/tools/tool.h"
#include "formats/animation.h"
#include "ui/widgets/dots.h"

struct _VfdImportDialog {
    AdwWindow parent_instance;
    VfdEditor *editor;
    GPtrArray *pictures;
    VfdPictureOptions options;
    VfdBitmap *dots;
    GtkDrawingArea *thumbnail;
    GtkDropDown *sizing, *dither;
    GtkRange *threshold;
    GtkWidget *add;
    GtkCheckButton *invert, *as_layer;
    GtkWidget *frame_choices;
};

G_DEFINE_FINAL_TYPE(VfdImportDialog, vfd_import_dialog, ADW_TYPE_WINDOW)

enum {
    THUMBNAIL_SCALE = 5
};

static void draw_thumbnail(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const VfdImportDialog *self = data;
    vfd_dots_paint(cr, self->dots, vfd_model_area(vfd_editor_get_model(self->editor)), height);
}

static void update(VfdImportDialog *self)
{
    if (self->pictures == NULL)
        return;
    self->options = (VfdPictureOptions){
        gtk_drop_down_get_selected(self->sizing),
        gtk_drop_down_get_selected(self->dither),
        (int)gtk_range_get_value(self->threshold),
        gtk_check_button_get_active(self->invert),
    };
    g_clear_pointer(&self->dots, vfd_bitmap_unref);
    VfdLayer *layer = vfd_picture_to_layer(self->pictures->pdata[0], &self->options);
    self->dots = vfd_bitmap_ref(layer->dots);
    vfd_tool_try_layer(self->editor, layer);
    gtk_widget_queue_draw(GTK_WIDGET(self->thumbnail));
}

static void on_add(VfdImportDialog *self)
{
    if (self->pictures->len > 1 && gtk_check_button_get_active(self->as_layer)) {
        vfd_tool_try_layer(self->editor, vfd_pictures_to_layer(self->pictures, &self->options));
    } else if (self->pictures->len > 1) {
        g_autoptr(VfdLayout) frames = vfd_pictures_to_layout(self->pictures, &self->options,
                                                             vfd_editor_get_model(self->editor));
        vfd_editor_cancel(self->editor);
        vfd_command_insert_screens(self->editor, frames);
    }
    vfd_editor_release(self->editor);
    gtk_widget_activate_action(GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self))),
                               "win.tool", "s", "move");
    gtk_window_close(GTK_WINDOW(self));
}

static gboolean on_close_request(VfdImportDialog *self)
{
    if (vfd_editor_is_pressed(self->editor))
        vfd_editor_cancel(self->editor);
    return GDK_EVENT_PROPAGATE;
}

static void finalize(GObject *object)
{
    VfdImportDialog *self = VFD_IMPORT_DIALOG(object);
    g_clear_pointer(&self->pictures, g_ptr_array_unref);
    g_clear_pointer(&self->dots, vfd_bitmap_unref);
    g_clear_object(&self->editor);
    G_OBJECT_CLASS(vfd_import_dialog_parent_class)->finalize(object);
}

static void vfd_import_dialog_class_init(VfdImportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/import-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdImportDialog, add);
    gtk_widget_class_bind_template_child(widget_class, VfdImportDialog, thumbnail);
    gtk_widget_class_bind_template_child(widget_class, VfdImportDialog, sizing);
    gtk_widget_class_bind_template_child(widget_class, VfdImportDialog, dither);
    gtk_widget_class_bind_template_child(widget_class, VfdImportDialog, threshold);
    gtk_widget_class_bind_template_child(widget_class, VfdImportDialog, invert);
    gtk_widget_class_bind_template_child(widget_class, VfdImportDialog, as_layer);
    gtk_widget_class_bind_template_child(widget_class, VfdImportDialog, frame_choices);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
    gtk_widget_class_bind_template_callback(widget_class, on_close_request);
}

static void vfd_import_dialog_init(VfdImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void vfd_import_dialog_show(GtkWindow *parent, VfdEditor *editor, GPtrArray *pictures)
{
    VfdImportDialog *self = g_object_new(VFD_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);
    const VfdModel *model = vfd_editor_get_model(editor);
    self->editor = g_object_ref(editor);
    self->pictures = g_ptr_array_ref(pictures);
    if (pictures->len > 1) {
        g_autofree char *title = g_strdup_printf(
            ngettext("Add %u Frame", "Add %u Frames", pictures->len), pictures->len);
        gtk_window_set_title(GTK_WINDOW(self), title);
        gtk_widget_set_visible(self->frame_choices, TRUE);
        if (!vfd_is_layout_blank(editor))
            gtk_check_button_set_active(self->as_layer, TRUE);
    }
    if (pictures->len > VFD_MAX_ANIMATION_LENGTH) {
        g_autofree char *label = g_strdup_printf(_("As one layer, with at most %d of the frames"),
                                                 VFD_MAX_ANIMATION_LENGTH);
        gtk_check_button_set_label(self->as_layer, label);
    }
    gtk_widget_set_size_request(GTK_WIDGET(self->thumbnail), model->width * THUMBNAIL_SCALE,
                                model->height * THUMBNAIL_SCALE);
    gtk_drawing_area_set_draw_func(self->thumbnail, draw_thumbnail, self, NULL);
    vfd_editor_release(editor);
    update(self);
    gtk_window_present(GTK_WINDOW(self));
    gtk_widget_grab_focus(self->add);
}
