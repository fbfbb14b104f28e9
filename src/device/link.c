#include "device/link.h"

struct _VfdLink {
    GObject parent_instance;
    VfdMailbox *mailbox;
    VfdTarget target;
    VfdNews news;
};

G_DEFINE_FINAL_TYPE(VfdLink, vfd_link, G_TYPE_OBJECT)

enum {
    MODEL_CHANGED,
    STATUS_CHANGED,
    MODULE_CHANGED,
    SIGNAL_COUNT
};
static guint signals[SIGNAL_COUNT];

static gboolean on_news(gpointer data)
{
    VfdLink *self = data;
    VfdNews old = self->news;
    vfd_mailbox_read_news(self->mailbox, &self->news);

    const gboolean new_model = old.module.held.model != vfd_link_get_model(self);
    if (new_model)
        g_signal_emit(self, signals[MODEL_CHANGED], 0);
    if (new_model || old.devices != self->news.devices ||
        !vfd_link_status_equal(&old.status, &self->news.status))
        g_signal_emit(self, signals[STATUS_CHANGED], 0);
    g_signal_emit(self, signals[MODULE_CHANGED], 0);
    vfd_news_clear(&old);
    return G_SOURCE_CONTINUE;
}

static void vfd_link_finalize(GObject *object)
{
    VfdLink *self = VFD_LINK(object);
    vfd_link_close(self);
    vfd_news_clear(&self->news);
    G_OBJECT_CLASS(vfd_link_parent_class)->finalize(object);
}

static void vfd_link_class_init(VfdLinkClass *klass)
{
    static const char *const names[] = {"model-changed", "status-changed", "module-changed"};
    G_OBJECT_CLASS(klass)->finalize = vfd_link_finalize;
    for (int i = 0; i < SIGNAL_COUNT; i++)
        signals[i] = g_signal_new(names[i], VFD_TYPE_LINK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void vfd_link_init(VfdLink *self)
{
    self->news.devices = g_ptr_array_new();
}

VfdLink *vfd_link_new(VfdWorker *worker, const VfdTarget *target)
{
    VfdLink *self = g_object_new(VFD_TYPE_LINK, NULL);
    self->target = *target;
    self->news.module = vfd_module_new(vfd_target_model(target, NULL));
    self->mailbox = vfd_mailbox_open(worker, target, on_news, self);
    return self;
}

void vfd_link_close(VfdLink *self)
{
    g_clear_pointer(&self->mailbox, vfd_mailbox_close);
}

void vfd_link_show(VfdLink *self, const VfdFrame *frame)
{
    if (self->mailbox != NULL)
        vfd_mailbox_post_frame(self->mailbox, frame);
}

void vfd_link_set_target(VfdLink *self, const VfdTarget *target)
{
    self->target = *target;
    if (self->mailbox != NULL)
        vfd_mailbox_post_target(self->mailbox, target);
    g_signal_emit(self, signals[STATUS_CHANGED], 0);
}

const VfdTarget *vfd_link_get_target(const VfdLink *self)
{
    return &self->target;
}

const VfdLinkStatus *vfd_link_get_status(const VfdLink *self)
{
    return &self->news.status;
}

const VfdModule *vfd_link_get_module(const VfdLink *self)
{
    return &self->news.module;
}

const VfdModel *vfd_link_get_model(const VfdLink *self)
{
    return self->news.module.held.model;
}

const GPtrArray *vfd_link_get_devices(const VfdLink *self)
{
    return self->news.devices;
}
