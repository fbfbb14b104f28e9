#include "layers/animation.h"

#include "layers/kind.h"

static VfdAnimationFrame *get_entry(const VfdLayer *self, int index)
{
    return &g_array_index(self->animation, VfdAnimationFrame, index);
}

static VfdAnimationFrame ref_frame(VfdAnimationFrame frame)
{
    if (frame.patch.dots != NULL)
        vfd_bitmap_ref(frame.patch.dots);
    if (frame.grey != NULL)
        g_rc_box_acquire((gpointer)frame.grey);
    return frame;
}

static void clear_frame(gpointer data)
{
    VfdAnimationFrame *frame = data;
    vfd_patch_clear(&frame->patch);
    if (frame->grey != NULL)
        g_rc_box_release((gpointer)frame->grey);
}

static GArray *new_frames(void)
{
    GArray *frames = g_array_new(FALSE, FALSE, sizeof(VfdAnimationFrame));
    g_array_set_clear_func(frames, clear_frame);
    return frames;
}

GArray *vfd_animation_copy(const VfdLayer *self)
{
    GArray *frames = self->animation != NULL ? new_frames() : NULL;
    for (guint i = 0; frames != NULL && i < self->animation->len; i++) {
        const VfdAnimationFrame frame = ref_frame(*get_entry(self, (int)i));
        g_array_append_val(frames, frame);
    }
    return frames;
}

gboolean vfd_layer_can_animate(const VfdLayer *self)
{
    return vfd_layer_has_trait(self, VFD_LAYER_STORES_DOTS);
}

int vfd_animation_length(const VfdLayer *self)
{
    return self->animation != NULL ? (int)self->animation->len : 1;
}

VfdAnimationFrame vfd_animation_get(const VfdLayer *self, int index)
{
    if (index != self->animation_index)
        return *get_entry(self, index);
    return (VfdAnimationFrame){{self->at, self->dots},
                               self->grey,
                               self->animation != NULL ? get_entry(self, index)->duration
                                                       : VFD_DEFAULT_ANIMATION_DURATION};
}

void vfd_animation_select(VfdLayer *self, int index)
{
    if (index == self->animation_index)
        return;
    *get_entry(self, self->animation_index) = vfd_animation_get(self, self->animation_index);
    VfdAnimationFrame *entry = get_entry(self, index);
    self->at = entry->patch.at;
    self->dots = entry->patch.dots;
    self->grey = entry->grey;
    *entry = (VfdAnimationFrame){.duration = entry->duration};
    self->animation_index = index;
}

void vfd_animation_insert(VfdLayer *self, int index, VfdAnimationFrame frame)
{
    if (self->animation == NULL) {
        const VfdAnimationFrame first = {.duration = VFD_DEFAULT_ANIMATION_DURATION};
        self->animation = new_frames();
        g_array_append_val(self->animation, first);
    }
    frame = ref_frame(frame);
    g_array_insert_val(self->animation, index, frame);
    self->animation_index += index <= self->animation_index;
}

void vfd_animation_remove_current(VfdLayer *self)
{
    const int index = self->animation_index;
    vfd_animation_select(self, index + 1 < vfd_animation_length(self) ? index + 1 : index - 1);
    g_array_remove_index(self->animation, index);
    self->animation_index -= index < self->animation_index;
    if (self->animation->len == 1)
        vfd_animation_drop(self);
}

void vfd_animation_drop(VfdLayer *self)
{
    g_clear_pointer(&self->animation, g_array_unref);
    self->animation_index = 0;
}

void vfd_animation_set_duration(VfdLayer *self, int index, int milliseconds)
{
    if (self->animation != NULL)
        get_entry(self, index)->duration = milliseconds;
}

gint64 vfd_animation_get_cycle(const VfdLayer *self)
{
    gint64 cycle = 0;
    for (guint i = 0; self->animation != NULL && i < self->animation->len; i++)
        cycle += get_entry(self, (int)i)->duration * G_TIME_SPAN_MILLISECOND;
    return cycle;
}

double vfd_animation_get_rate(const VfdLayer *self)
{
    return (double)vfd_animation_length(self) * G_TIME_SPAN_SECOND /
           (double)vfd_animation_get_cycle(self);
}

int vfd_animation_find(const VfdLayer *self, gint64 elapsed, gint64 *wait)
{
    const gint64 cycle = vfd_animation_get_cycle(self);
    if (cycle == 0)
        return 0;
    int index = -1;
    gint64 left = -(elapsed % cycle);
    while (left <= 0)
        left += get_entry(self, ++index)->duration * G_TIME_SPAN_MILLISECOND;
    *wait = MIN(*wait, left);
    return index;
}
