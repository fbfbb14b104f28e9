#include "ui/design/screens/screen-strip-private.h"

#include <glib/gi18n.h>

#include "base/properties.h"
#include "compose/compose.h"
#include "compose/conditions.h"
#include "display/display-state.h"
#include "edit/screen-item.h"
#include "ui/design/inspector/condition-words.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widgets.h"

enum {
    PADDING = 4,
    GAP = 6,
    CHIP_HEIGHT = VFD_MAX_HEIGHT + 2 * PADDING,
    HEIGHT = CHIP_HEIGHT + 20,
};

G_DEFINE_FINAL_TYPE(VfdScreenStrip, vfd_screen_strip, GTK_TYPE_WIDGET)

int vfd_screen_strip_get_pitch(const VfdScreenStrip *self)
{
    return vfd_editor_get_model(self->editor)->width + 2 * PADDING + GAP;
}

int vfd_screen_strip_screen_at(const VfdScreenStrip *self, double x)
{
    return CLAMP((int)x / vfd_screen_strip_get_pitch(self), 0, self->count - 1);
}

static GskRenderNode *draw_dots(const VfdFrame *frame)
{
    const int width = frame->model->width;
    cairo_surface_t *mask =
        cairo_image_surface_create(CAIRO_FORMAT_A8, width, frame->model->height);
    guint8 *pixels = cairo_image_surface_get_data(mask);
    for (int y = 0; y < frame->model->height; y++) {
        for (int x = 0; x < width; x++)
            pixels[y * cairo_image_surface_get_stride(mask) + x] =
                vfd_frame_get_dot(frame, x, y) ? 255 : 0;
    }
    cairo_surface_mark_dirty(mask);

    GskRenderNode *node =
        gsk_cairo_node_new(&GRAPHENE_RECT_INIT(0, 0, width + 2 * PADDING, CHIP_HEIGHT));
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);
    cairo_set_source_rgb(cr, 0.02, 0.03, 0.035);
    cairo_set_line_width(cr, 2 * PADDING);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_translate(cr, PADDING, PADDING);
    cairo_rectangle(cr, 0, 0, width, VFD_MAX_HEIGHT);
    cairo_fill_preserve(cr);
    cairo_stroke(cr);
    cairo_translate(cr, 0, (VFD_MAX_HEIGHT - frame->model->height) / 2.0);
    cairo_pattern_t *dots = cairo_pattern_create_for_surface(mask);
    cairo_pattern_set_filter(dots, CAIRO_FILTER_NEAREST);
    cairo_set_source_rgb(cr, 0.55, 1, 0.9);
    cairo_mask(cr, dots);
    cairo_pattern_destroy(dots);
    cairo_destroy(cr);
    cairo_surface_destroy(mask);
    return node;
}

static GskRenderNode *get_thumbnail(VfdScreenStrip *self, int index)
{
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    const VfdFrame composed = vfd_compose_screen(vfd_editor_get_layout(self->editor), index,
                                                 vfd_editor_get_model(self->editor), &context);
    const VfdFrame frame = vfd_frame_draw_clock(&composed, context.now);
    VfdStripThumbnail *thumbnail = &self->thumbnails[index % VFD_STRIP_CACHED];
    if (!vfd_frame_equal(&thumbnail->frame, &frame)) {
        g_clear_pointer(&thumbnail->node, gsk_render_node_unref);
        *thumbnail = (VfdStripThumbnail){frame, draw_dots(&frame)};
    }
    return thumbnail->node;
}

static gboolean holds(const VfdScreenStrip *self, const VfdScreen *screen)
{
    VfdComposeContext context = vfd_editor_get_context(self->editor);
    vfd_player_prepare_context(self->player, &context);
    return vfd_condition_holds(screen->condition, screen, &context);
}

/* Returns NULL for a screen without a condition. */
static char *describe_condition(const VfdScreenStrip *self, int index)
{
    const VfdScreen *screen = vfd_layout_screen(vfd_editor_get_layout(self->editor), index);
    return screen->condition != NULL
               ? vfd_condition_describe_state(screen->condition, holds(self, screen))
               : NULL;
}

/* A diamond marks a condition. It is filled and green while that holds. */
static PangoLayout *make_caption(VfdScreenStrip *self, const VfdScreen *screen, int index)
{
    const gboolean has_condition = screen->condition != NULL;
    const gboolean is_holding = has_condition && holds(self, screen);
    const char *mark = is_holding ? " ◆" : " ◇";
    g_autofree char *timing = g_strdup_printf(_("%s%d · %g s"), index == self->playing ? "▶ " : "",
                                              index + 1, screen->timing.duration / 1000.0);
    g_autofree char *caption = g_strconcat(timing, has_condition ? mark : "", NULL);
    PangoLayout *text = gtk_widget_create_pango_layout(GTK_WIDGET(self), caption);
    if (is_holding) {
        g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
        PangoAttribute *green = pango_attr_foreground_new(0x2626, 0xA2A2, 0x6969);
        green->start_index = (guint)strlen(timing);
        pango_attr_list_insert(attributes, green);
        pango_layout_set_attributes(text, attributes);
    }
    return text;
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                              GtkTooltip *tooltip)
{
    const VfdScreenStrip *self = VFD_SCREEN_STRIP(widget);
    const int index = by_keyboard ? self->current : self->hovered;
    g_autofree char *words =
        index >= 0 && index < self->count ? describe_condition(self, index) : NULL;
    gtk_tooltip_set_text(tooltip, words);
    return words != NULL;
}

static void snapshot_screen(VfdScreenStrip *self, GtkSnapshot *snapshot, int index)
{
    const GdkRGBA blue = {0.21F, 0.52F, 0.89F, 1};
    g_autoptr(VfdScreenItem) item =
        g_list_model_get_item(vfd_editor_get_screen_items(self->editor), index);
    const VfdScreen *screen = vfd_screen_item_get_screen(item);
    const int pitch = vfd_screen_strip_get_pitch(self);
    const gboolean selected =
        vfd_index_set_has(vfd_editor_get_selected_screens(self->editor), index);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(index * pitch + GAP / 2.F, GAP / 2.F));
    gtk_snapshot_append_node(snapshot, get_thumbnail(self, index));
    if (selected || index == self->hovered) {
        GskRoundedRect ring;
        const GdkRGBA colour = {blue.red, blue.green, blue.blue, selected ? 1 : 0.4F};
        gsk_rounded_rect_init_from_rect(
            &ring, &GRAPHENE_RECT_INIT(-2, -2, pitch - GAP + 4, CHIP_HEIGHT + 4), 6);
        gtk_snapshot_append_border(snapshot, &ring, (const float[]){2, 2, 2, 2},
                                   (const GdkRGBA[]){colour, colour, colour, colour});
    }
    if (index == self->drop_gap || index + 1 == self->drop_gap)
        gtk_snapshot_append_color(
            snapshot, &blue,
            &GRAPHENE_RECT_INIT(index == self->drop_gap ? -GAP + 1 : pitch - GAP + 1, 0, GAP - 2,
                                HEIGHT));

    GdkRGBA ink;
    gtk_style_context_get_color(gtk_widget_get_style_context(GTK_WIDGET(self)), &ink);
    ink.alpha *= selected ? 1 : 0.7F;
    g_autoptr(PangoLayout) text = make_caption(self, screen, index);
    pango_layout_set_width(text, (pitch - GAP) * PANGO_SCALE);
    pango_layout_set_alignment(text, PANGO_ALIGN_CENTER);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(0, CHIP_HEIGHT + 3));
    gtk_snapshot_append_layout(snapshot, text, &ink);
    gtk_snapshot_restore(snapshot);
}

/* Only what shows is drawn, so a thousand screens cost no more than ten. */
static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    VfdScreenStrip *self = VFD_SCREEN_STRIP(widget);
    const double left = gtk_adjustment_get_value(self->scroll);
    const int last =
        vfd_screen_strip_screen_at(self, left + gtk_adjustment_get_page_size(self->scroll));
    for (int i = vfd_screen_strip_screen_at(self, left); i <= last; i++)
        snapshot_screen(self, snapshot, i);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int other, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    const VfdScreenStrip *self = VFD_SCREEN_STRIP(widget);
    if (self->editor != NULL)
        *minimum = *natural = orientation == GTK_ORIENTATION_VERTICAL
                                  ? HEIGHT
                                  : self->count * vfd_screen_strip_get_pitch(self);
}

void vfd_screen_strip_reveal(VfdScreenStrip *self, int index)
{
    const double pitch = vfd_screen_strip_get_pitch(self);
    /* A new screen is not in the adjustment's range until the next layout. */
    gtk_adjustment_set_upper(self->scroll,
                             MAX(self->count * pitch, gtk_adjustment_get_page_size(self->scroll)));
    if (gtk_adjustment_get_page_size(self->scroll) > 0)
        gtk_adjustment_clamp_page(self->scroll, index * pitch, (index + 1) * pitch);
}

static void describe(VfdScreenStrip *self)
{
    const int selected_count = vfd_index_set_count(vfd_editor_get_selected_screens(self->editor));
    g_autofree char *place = g_strdup_printf(_("Screen %d of %d"), self->current + 1, self->count);
    g_autofree char *words =
        selected_count > 1
            ? g_strdup_printf(ngettext("%s; %d is selected", "%s; %d are selected", selected_count),
                              place, selected_count)
            : NULL;
    g_autofree char *condition = describe_condition(self, self->current);
    g_autofree char *all = g_strjoin(". ", words != NULL ? words : place, condition, NULL);
    vfd_set_accessible_description(self, all);
}

static void on_edited(VfdScreenStrip *self)
{
    /* The thumbnails are not redrawn during a gesture, which saves time. */
    if (vfd_editor_is_pressed(self->editor))
        return;
    const int count = (int)g_list_model_get_n_items(vfd_editor_get_screen_items(self->editor));
    const int current = vfd_editor_get_screen_index(self->editor);
    const VfdModel *model = vfd_editor_get_model(self->editor);
    const gboolean has_moved =
        count != self->count || current != self->current || model != self->model;
    self->count = count;
    self->current = current;
    self->model = model;
    if (has_moved) {
        gtk_widget_queue_resize(GTK_WIDGET(self));
        vfd_screen_strip_reveal(self, current);
    }

    if (vfd_index_set_count(vfd_editor_get_selected_screens(self->editor)) == 1)
        self->anchor = current;
    describe(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_int(value, VFD_SCREEN_STRIP(object)->playing);
}

/* Following very short screens would only make the strip flicker. */
static gboolean is_long_enough_to_follow(const VfdScreenStrip *self)
{
    const VfdLayout *layout = vfd_editor_get_layout(self->editor);
    return self->playing >= 0 && self->playing < vfd_layout_screen_count(layout) &&
           vfd_layout_screen(layout, self->playing)->timing.duration >= 1000;
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    VfdScreenStrip *self = VFD_SCREEN_STRIP(object);
    self->playing = g_value_get_int(value);
    if (self->hovered < 0 && is_long_enough_to_follow(self))
        vfd_screen_strip_reveal(self, self->playing);
    gtk_widget_queue_draw(GTK_WIDGET(object));
}

static void finalize(GObject *object)
{
    for (int i = 0; i < VFD_STRIP_CACHED; i++)
        g_clear_pointer(&VFD_SCREEN_STRIP(object)->thumbnails[i].node, gsk_render_node_unref);
    G_OBJECT_CLASS(vfd_screen_strip_parent_class)->finalize(object);
}

static void vfd_screen_strip_class_init(VfdScreenStripClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    G_OBJECT_CLASS(klass)->get_property = get_property;
    G_OBJECT_CLASS(klass)->set_property = set_property;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), 1,
        g_param_spec_int("playing-screen", NULL, NULL, -1, G_MAXINT, -1, VFD_PARAM_READWRITE));
    GTK_WIDGET_CLASS(klass)->snapshot = snapshot;
    GTK_WIDGET_CLASS(klass)->measure = measure;
    GTK_WIDGET_CLASS(klass)->query_tooltip = query_tooltip;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "strip");
}

static void vfd_screen_strip_init(VfdScreenStrip *self)
{
    self->playing = self->hovered = self->drop_gap = -1;
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
    vfd_screen_strip_add_controllers(self);
}

void vfd_screen_strip_bind(VfdScreenStrip *self, VfdEditor *editor, VfdPlayer *player,
                           GtkAdjustment *scroll)
{
    self->player = player;
    self->editor = editor;
    self->scroll = scroll;
    vfd_connect_swapped(editor, "changed", on_edited, self);
    vfd_connect_swapped(editor, "refreshed", on_edited, self);
    vfd_connect_swapped(scroll, "value-changed", gtk_widget_queue_draw, self);
    on_edited(self);
}
