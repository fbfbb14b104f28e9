#include "ui/application.h"

#include <glib/gi18n.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "base/log.h"
#include "base/signals.h"
#include "base/system.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/closed-popovers.h"
#include "ui/widgets/lost-focus.h"
#include "ui/widgets/popover-anchors.h"
#include "ui/widgets/toasts.h"
#include "ui/widgets/widgets.h"
#include "ui/window/shortcuts.h"
#include "ui/window/window.h"

enum {
    EXIT_MISUSE = 2
};

struct _VfdApplication {
    AdwApplication parent_instance;
    char *program; /* how we were started */
    VfdDeviceSelector selector;
    char *device, *model; /* the options as given, or NULL */
    gboolean starts_afresh;
};

G_DEFINE_FINAL_TYPE(VfdApplication, vfd_application, ADW_TYPE_APPLICATION)

static int handle_options(GApplication *application, GVariantDict *options)
{
    VfdApplication *self = VFD_APPLICATION(application);
    if (g_variant_dict_contains(options, "version")) {
        g_print("vfd-panel %s\n", VFD_VERSION);
        return EXIT_SUCCESS;
    }
    g_autoptr(GError) error = NULL;
    g_variant_dict_lookup(options, "device", "s", &self->device);
    g_variant_dict_lookup(options, "model", "s", &self->model);
    self->starts_afresh = g_variant_dict_contains(options, "new");
    if (vfd_device_selector_parse(&self->selector, self->device, self->model, &error))
        return -1;
    g_printerr("vfd-panel: %s\n", error->message);
    return EXIT_MISUSE;
}

/* Building and first painting the window leaves megabytes of freed memory behind. */
static void return_memory(gpointer unused)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

static void add_window(VfdApplication *self, const char *path)
{
    const gboolean selector_is_given = self->device != NULL || self->model != NULL;
    VfdWindow *window =
        vfd_window_new(GTK_APPLICATION(self), selector_is_given ? &self->selector : NULL, path);
    gtk_window_present(GTK_WINDOW(window));
    g_timeout_add_once(400, return_memory, NULL);
}

/* Each window is a process, because hidapi allows one thread and a stuck module would hold up
 * another. Any of the arguments may be NULL. */
static void spawn_window(VfdApplication *self, const char *device, const char *model,
                         const char *path)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, self->program);
    if (device != NULL)
        g_strv_builder_add_many(builder, "--device", device, NULL);
    if (model != NULL)
        g_strv_builder_add_many(builder, "--model", model, NULL);
    g_strv_builder_add(builder, path != NULL ? path : "--new");
    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    g_autoptr(GError) error = NULL;
    if (!g_spawn_async(NULL, arguments, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, &error))
        vfd_widget_show_error(gtk_application_get_active_window(GTK_APPLICATION(self)),
                              _("Could not open another window."), error);
}

static void activate(GApplication *application)
{
    VfdApplication *self = VFD_APPLICATION(application);
    g_autofree char *path = self->starts_afresh ? NULL : vfd_window_find_last_layout();
    add_window(self, path);
}

static void open_files(GApplication *application, GFile **files, int count, const char *hint)
{
    VfdApplication *self = VFD_APPLICATION(application);
    for (int i = 0; i < count; i++) {
        g_autofree char *name = g_file_peek_path(files[i]) != NULL ? g_file_get_path(files[i])
                                                                   : g_file_get_uri(files[i]);
        if (i == 0)
            add_window(self, name);
        else
            spawn_window(self, self->device, self->model, name);
    }
}

static void close_windows(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
    for (const GList *at = windows; at != NULL; at = at->next)
        gtk_window_close(at->data);
}

static void new_window(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    spawn_window(application, "auto", NULL, NULL);
}

static void show_about(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    vfd_window_show_about(VFD_WINDOW(gtk_application_get_active_window(application)));
}

static gboolean on_signal(gpointer application)
{
    g_application_quit(application);
    return G_SOURCE_CONTINUE;
}

static void startup(GApplication *application)
{
    static const GActionEntry actions[] = {
        {"quit", close_windows}, {"new-window", new_window}, {"about", show_about}};

    vfd_system_prepare_fonts();
    G_APPLICATION_CLASS(vfd_application_parent_class)->startup(application);
    vfd_system_bind_toolkit_translations();
    vfd_ignore_pointer_in_closed_popovers();
    vfd_close_popovers_of_hidden_windows();
    vfd_guard_lost_focus();
    vfd_guard_toast_animations();
    vfd_keep_popover_anchors_on_screen();
    vfd_name_inner_parts();
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    vfd_shortcuts_add_to_application(GTK_APPLICATION(application));
    vfd_add_quit_handler(on_signal, application);
}

static void shut_down(GApplication *application)
{
    /* A window closes its link as it goes, which sends the last frame. */
    while (gtk_application_get_windows(GTK_APPLICATION(application)) != NULL)
        gtk_window_destroy(gtk_application_get_windows(GTK_APPLICATION(application))->data);
    G_APPLICATION_CLASS(vfd_application_parent_class)->shutdown(application);
}

static void finalize(GObject *object)
{
    VfdApplication *self = VFD_APPLICATION(object);
    g_free(self->program);
    g_free(self->device);
    g_free(self->model);
    G_OBJECT_CLASS(vfd_application_parent_class)->finalize(object);
}

static void vfd_application_class_init(VfdApplicationClass *klass)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    application_class->handle_local_options = handle_options;
    application_class->startup = startup;
    application_class->activate = activate;
    application_class->open = open_files;
    application_class->shutdown = shut_down;
}

static void vfd_application_init(VfdApplication *self)
{
    GApplication *application = G_APPLICATION(self);
    g_set_application_name(_("VFD Panel"));
    g_application_set_option_context_parameter_string(application, _("[FILE…]"));
    g_application_add_main_option(application, "new", 0, 0, G_OPTION_ARG_NONE,
                                  _("Start with the example, and not with the last layout"), NULL);
    g_application_add_main_option(application, "model", 0, 0, G_OPTION_ARG_STRING,
                                  _("The module's model"), _("MODEL"));
    g_application_add_main_option(application, "device", 0, 0, G_OPTION_ARG_STRING,
                                  _("auto, virtual, a HID path, VID:PID or serial:PORT"),
                                  _("DEVICE"));
    g_application_add_main_option(application, "version", 0, 0, G_OPTION_ARG_NONE,
                                  _("Print the version, and end"), NULL);
}

VfdApplication *vfd_application_new(const char *program)
{
    vfd_log_init();
    VfdApplication *self =
        g_object_new(VFD_TYPE_APPLICATION, "application-id", VFD_APP_ID, "flags",
                     G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
    self->program = g_strdup(program);
    return self;
}
