#include "edit/screen-item.h"

struct _VfdScreenItem {
    GObject parent_instance;
    VfdScreen *screen;
};

G_DEFINE_FINAL_TYPE(VfdScreenItem, vfd_screen_item, G_TYPE_OBJECT)

static void finalize(GObject *object)
{
    g_clear_pointer(&VFD_SCREEN_ITEM(object)->screen, vfd_screen_unref);
    G_OBJECT_CLASS(vfd_screen_item_parent_class)->finalize(object);
}

static void vfd_screen_item_class_init(VfdScreenItemClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
}

static void vfd_screen_item_init(VfdScreenItem *self)
{
}

void vfd_screen_item_set_screen(VfdScreenItem *self, VfdScreen *screen)
{
    vfd_screen_ref(screen);
    g_clear_pointer(&self->screen, vfd_screen_unref);
    self->screen = screen;
}

const VfdScreen *vfd_screen_item_get_screen(const VfdScreenItem *self)
{
    return self->screen;
}
