#include "ui/design/inspector/layer-panel.h"

#include "ui/design/inspector/gauge-panel.h"
#include "ui/design/inspector/picture-panel.h"
#include "ui/design/inspector/settings-panel.h"
#include "ui/design/inspector/text-panel.h"
#include "ui/widgets/widgets.h"

struct _VfdLayerPanel {
    AdwBin parent_instance;
    VfdEditor *editor;
    GtkStack *stack;
    VfdTextPanel *text;
    GtkWidget *other, *animate;
};

G_DEFINE_FINAL_TYPE(VfdLayerPanel, vfd_layer_panel, ADW_TYPE_BIN)

static GtkWidget *make_text_panel(VfdLayerPanel *self)
{
    self->text = g_object_new(VFD_TYPE_TEXT_PANEL, NULL);
    vfd_text_panel_bind(self->text, self->editor);
    return GTK_WIDGET(self->text);
}

static GtkWidget *make_picture_panel(VfdLayerPanel *self)
{
    return vfd_picture_panel_new(self->editor);
}

static GtkWidget *make_gauge_panel(VfdLayerPanel *self)
{
    return vfd_gauge_panel_new(self->editor);
}

/* The kinds whose page has more than rows for their labelled settings. */
static const struct {
    const char *kind;
    GtkWidget *(*make)(VfdLayerPanel *self);
} own_panels[] = {
    {"text", make_text_panel},
    {"picture", make_picture_panel},
    {"bar", make_gauge_panel},
    {"graph", make_gauge_panel},
};

/* A page is made when it is first needed. */
static GtkWidget *get_page(VfdLayerPanel *self, const VfdLayerKind *kind)
{
    GtkWidget *page = gtk_stack_get_child_by_name(self->stack, kind->name);
    if (page != NULL)
        return page;
    GtkWidget *own_panel = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(own_panels); i++) {
        if (g_str_equal(own_panels[i].kind, kind->name))
            own_panel = own_panels[i].make(self);
    }
    page = vfd_settings_panel_new(self->editor, kind, own_panel);
    gtk_stack_add_named(self->stack, page, kind->name);
    return page;
}

static void refresh(VfdLayerPanel *self)
{
    const VfdLayer *layer = vfd_editor_get_layer(self->editor);
    const gboolean is_drawing = vfd_layer_is_drawing(layer);
    gtk_widget_set_visible(self->animate, is_drawing && layer->animation == NULL);
    gtk_stack_set_visible_child(
        self->stack, layer == NULL || is_drawing ? self->other : get_page(self, layer->kind));
}

static void vfd_layer_panel_class_init(VfdLayerPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/layer-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdLayerPanel, stack);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerPanel, other);
    gtk_widget_class_bind_template_child(widget_class, VfdLayerPanel, animate);
}

static void vfd_layer_panel_init(VfdLayerPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void vfd_layer_panel_bind(VfdLayerPanel *self, VfdEditor *editor)
{
    self->editor = editor;
    get_page(self,
             vfd_layer_kind_find("text")); /* the largest page, which gives the card its size */
    vfd_connect_swapped(editor, "changed", refresh, self);
}

void vfd_layer_panel_start_typing(VfdLayerPanel *self)
{
    vfd_text_panel_start_typing(self->text);
}

void vfd_layer_panel_insert_field(VfdLayerPanel *self, const char *field)
{
    vfd_text_panel_insert_field(self->text, field);
}

gunichar vfd_layer_panel_get_letter(VfdLayerPanel *self)
{
    return vfd_text_panel_get_letter(self->text);
}
