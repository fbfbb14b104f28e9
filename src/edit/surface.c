#include "edit/surface.h"

G_DEFINE_ABSTRACT_TYPE(VfdSurface, vfd_surface, G_TYPE_OBJECT)

static void vfd_surface_class_init(VfdSurfaceClass *klass)
{
}

static void vfd_surface_init(VfdSurface *self)
{
}
