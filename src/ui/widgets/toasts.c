#include "ui/widgets/toasts.h"

#include "ui/widgets/widgets.h"

/* An overlay's object data under these keys are its toast that has not been dismissed, and its
 * newest animation. */
static const char toast_key[] = "vfd-toast";
static const char animation_key[] = "vfd-animation";

static void (*construct_animation)(GObject *object);

/* libadwaita frees a toast when its fading ends, and goes on sliding it in. So the sliding is ended
 * as soon as the overlay makes another animation, which is that fading. */
static void on_animation_constructed(GObject *animation)
{
    construct_animation(animation);
    GtkWidget *overlay = adw_animation_get_widget(ADW_ANIMATION(animation));
    if (!ADW_IS_TOAST_OVERLAY(overlay))
        return;
    AdwAnimation *last = g_object_get_data(G_OBJECT(overlay), animation_key);
    if (last != NULL && adw_animation_get_state(last) == ADW_ANIMATION_PLAYING &&
        adw_timed_animation_get_value_to(ADW_TIMED_ANIMATION(last)) > 0)
        adw_animation_skip(last);
    g_object_set_data_full(G_OBJECT(overlay), animation_key, g_object_ref(animation),
                           g_object_unref);
}

/* An overlay tells nobody of its animations, so only their class can know of them. */
void vfd_guard_toast_animations(void)
{
    if (adw_get_minor_version() >= 3)
        return;
    GObjectClass *animations = g_type_class_ref(ADW_TYPE_TIMED_ANIMATION);
    construct_animation = animations->constructed;
    animations->constructed = on_animation_constructed;
}

static void on_dismissed(AdwToastOverlay *overlay)
{
    g_object_set_data(G_OBJECT(overlay), toast_key, NULL);
}

/* A toast's own title would be read as markup, so it gets a label. */
static AdwToast *make_toast(AdwToastOverlay *overlay)
{
    AdwToast *toast = adw_toast_new("");
    adw_toast_set_custom_title(toast, g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "accessible-role",
                                                   GTK_ACCESSIBLE_ROLE_ALERT, NULL));
    vfd_connect_swapped(toast, "dismissed", on_dismissed, overlay);
    g_object_set_data(G_OBJECT(overlay), toast_key, toast);
    return toast;
}

/* A held key refuses many times a second, so the toast on show is used again. Adding it once more
 * restarts its time. */
void vfd_toast_overlay_show_text(AdwToastOverlay *overlay, const char *sentence)
{
    AdwToast *shown = g_object_get_data(G_OBJECT(overlay), toast_key);
    AdwToast *toast = shown != NULL ? g_object_ref(shown) : make_toast(overlay);
    gtk_label_set_text(GTK_LABEL(adw_toast_get_custom_title(toast)), sentence);
    adw_toast_overlay_add_toast(overlay, toast);
}
