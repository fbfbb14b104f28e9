#include "playback/provider.h"

VfdFrame vfd_frame_request_ask_below(VfdFrameRequest *self)
{
    while (self->next_rank < VFD_RANK_COUNT) {
        const VfdProvider *provider = &self->providers[self->next_rank++];
        if (provider->provide != NULL)
            return provider->provide(provider->data, self);
    }
    return (VfdFrame){0};
}

void vfd_frame_request_update_values(VfdFrameRequest *self)
{
    const gint64 due = vfd_sources_update(self->sources, self->context.now);
    self->due = MIN(self->due, due);
}

void vfd_frame_request_renew_after(VfdFrameRequest *self, gint64 wait)
{
    if (wait != VFD_NEVER)
        self->due = MIN(self->due, self->context.now.monotonic + wait);
}
