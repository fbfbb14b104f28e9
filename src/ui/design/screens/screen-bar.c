#include "ui/design/screens/screen-bar.h"

#include <glib/gi18n.h>
#include <math.h>

#include "compose/sample-usage.h"
#include "edit/commands/playing.h"
#include "ui/design/inspector/condition-popover.h"
#include "ui/design/inspector/condition-words.h"
#include "ui/design/screens/protection-popover.h"
#include "ui/design/screens/samples-popover.h"
#include "ui/design/screens/screen-strip.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/duration-spin.h"
#include "ui/widgets/widgets.h"

struct _VfdScreenBar {
    GtkBox parent_instance;
    VfdEditor *editor;
    VfdPreview *preview;
    gboolean refreshing;
    GtkButton *play_button;
    GtkAdjustment *scroll;
    VfdScreenStrip *strip;
    GtkSpinButton *duration;
    GtkMenuButton *transition_button, *protection_button, *condition_button, *samples_button;

    GMenuModel *transition_menu;
};

G_DEFINE_FINAL_TYPE(VfdScreenBar, vfd_screen_bar, GTK_TYPE_BOX)

/* The Samples button shows if there is a field to try, and is marked if a sample is in use. */
static void show_samples(VfdScreenBar *self)
{
    const VfdScreen *screen = vfd_editor_get_screen(self->editor);
    const VfdComposeContext context = vfd_editor_get_context(self->editor);
    g_autoptr(GPtrArray) fields = vfd_samples_popover_list_fields(self->editor);
    const gboolean is_in_use =
        vfd_screen_uses_samples(screen, &context) || vfd_samples_has_chosen(context.samples);
    gtk_widget_set_visible(GTK_WIDGET(self->samples_button), fields->len > 0 || is_in_use);
    vfd_widget_set_css_class(self->samples_button, "warning", is_in_use);
}

static void show_condition(VfdScreenBar *self)
{
    const VfdCondition *condition = vfd_editor_get_screen(self->editor)->condition;
    GtkWidget *button = GTK_WIDGET(self->condition_button);
    g_autofree char *words = vfd_condition_describe(condition);
    if (g_strcmp0(gtk_widget_get_tooltip_text(button), words) == 0)
        return;
    gtk_widget_set_tooltip_text(button, words);
    vfd_set_accessible_description(button, words);
    vfd_widget_set_css_class(button, "accent", condition != NULL);
}

static void refresh(VfdScreenBar *self)
{
    static const char *const transitions[] = {NC_("transition", "Cut"), NC_("transition", "Slide"),
                                              NC_("transition", "Wipe"),
                                              NC_("transition", "Dissolve")};
    const VfdTiming timing = vfd_editor_get_screen(self->editor)->timing;
    if (timing.duration != lround(gtk_spin_button_get_value(self->duration) * 1000)) {
        self->refreshing = TRUE;
        gtk_spin_button_set_value(self->duration, timing.duration / 1000.0);
        self->refreshing = FALSE;
    }
    const char *label = g_dpgettext2(NULL, "transition", transitions[timing.transition]);
    if (g_strcmp0(gtk_menu_button_get_label(self->transition_button), label) != 0)
        gtk_menu_button_set_label(self->transition_button, label);
    show_condition(self);
    const VfdScreenProtection protection = vfd_editor_get_layout(self->editor)->protection;
    vfd_widget_set_css_class(self->protection_button, "accent",
                             protection.night != VFD_NIGHT_OFF || protection.drift);
    show_samples(self);
}

static void update_play_button(VfdScreenBar *self)
{
    const gboolean playing =
        vfd_player_get_state(vfd_preview_get_player(self->preview)) == VFD_PLAYER_PLAYING;

    gtk_widget_queue_draw(GTK_WIDGET(self->strip));
    vfd_button_show_running(self->play_button, playing, playing ? _("Pause (F5)") : _("Play (F5)"));
}

/* The buttons take uneven steps, since 0.05 s and 5 s are both everyday values. */
static int next_duration(int duration, int direction)
{
    static const int steps[] = {20,  30,  40,  50,  60,   80,   100, 150,
                                200, 300, 500, 750, 1000, 1500, 2000};
    const int last = G_N_ELEMENTS(steps) - 1;
    if (duration + direction > steps[last])
        return MIN(((duration + (direction > 0 ? 1000 : -1)) / 1000) * 1000, VFD_MAX_DURATION);
    int step = direction > 0 ? 0 : last;
    while (step + direction >= 0 && step + direction <= last &&
           (steps[step] - duration) * direction <= 0)
        step += direction;
    return steps[step];
}

static void on_duration_changed(VfdScreenBar *self)
{
    if (self->refreshing || self->editor == NULL)
        return;
    VfdTiming timing = vfd_editor_get_screen(self->editor)->timing;
    const int wanted = (int)lround(gtk_spin_button_get_value(self->duration) * 1000);
    const int change = wanted - timing.duration;
    timing.duration = ABS(change) == 1 ? next_duration(timing.duration, change) : wanted;
    vfd_command_set_timing(self->editor, timing);
}

static void vfd_screen_bar_class_init(VfdScreenBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    g_type_ensure(VFD_TYPE_SCREEN_STRIP);
    gtk_widget_class_set_template_from_resource(widget_class, VFD_RESOURCES "/screen-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, VfdScreenBar, play_button);
    gtk_widget_class_bind_template_child(widget_class, VfdScreenBar, scroll);
    gtk_widget_class_bind_template_child(widget_class, VfdScreenBar, strip);
    gtk_widget_class_bind_template_child(widget_class, VfdScreenBar, duration);
    gtk_widget_class_bind_template_child(widget_class, VfdScreenBar, transition_button);
    gtk_widget_class_bind_template_child(widget_class, VfdScreenBar, protection_button);
    gtk_widget_class_bind_template_child(widget_class, VfdScreenBar, transition_menu);
    gtk_widget_class_bind_template_child(widget_class, VfdScreenBar, condition_button);

    gtk_widget_class_bind_template_child(widget_class, VfdScreenBar, samples_button);
    gtk_widget_class_bind_template_callback(widget_class, on_duration_changed);
}

static void vfd_screen_bar_init(VfdScreenBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    vfd_spin_button_use_seconds(self->duration);
}

static GtkWidget *make_samples_popover(gpointer data)
{
    const VfdScreenBar *self = data;
    return vfd_samples_popover_new(self->editor, self->preview);
}

void vfd_screen_bar_edit_condition(VfdScreenBar *self)
{
    gtk_menu_button_popup(self->condition_button);
}

void vfd_screen_bar_bind(VfdScreenBar *self, VfdEditor *editor, VfdPreview *preview)
{
    VfdPlayer *player = vfd_preview_get_player(preview);
    self->editor = editor;
    self->preview = preview;
    vfd_screen_strip_bind(self->strip, editor, player, self->scroll);
    vfd_menu_button_set_lazy_menu(self->transition_button, self->transition_menu);
    vfd_menu_button_set_lazy_popover(self->protection_button,
                                     (VfdPopoverFunc)vfd_protection_popover_new, editor);
    vfd_menu_button_set_lazy_popover(self->condition_button,
                                     (VfdPopoverFunc)vfd_condition_popover_new_for_screens, editor);
    vfd_menu_button_set_lazy_popover(self->samples_button, make_samples_popover, self);
    vfd_connect_swapped(editor, "changed", refresh, self);
    vfd_connect_swapped(editor, "refreshed", show_samples, self);
    g_object_bind_property(player, "playing-screen", self->strip, "playing-screen",
                           G_BINDING_SYNC_CREATE);
    vfd_connect_swapped(player, "notify::playing-screen", update_play_button, self);
    vfd_connect_swapped(player, "notify::darkness", update_play_button, self);
    update_play_button(self);
}
