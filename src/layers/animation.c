#include "layers/animation.h"

static VfdLayerFrame *get_entry(const VfdLayer *self, int index)
{
    return &g_array_index(self->frames, VfdLayerFrame, index);
}

static VfdLayerFrame ref_frame(VfdLayerFrame frame)
{
    if (frame.patch.dots != NULL)
        vfd_bitmap_ref(frame.patch.dots);
    if (frame.grey != NULL)
        g_rc_box_acquire((gpointer)frame.grey);
    return frame;
}

static void clear_frame(gpointer data)
{
    VfdLayerFrame *frame = data;
    vfd_patch_clear(&frame->patch);
    if (frame->grey != NULL)
        g_rc_box_release((gpointer)frame->grey);
}

static GArray *new_frames(void)
{
    GArray *frames = g_array_new(FALSE, FALSE, sizeof(VfdLayerFrame));
    g_array_set_clear_func(frames, clear_frame);
    return frames;
}

GArray *vfd_layer_copy_frames(const VfdLayer *self)
{
    GArray *frames = self->frames != NULL ? new_frames() : NULL;
    for (guint i = 0; frames != NULL && i < self->frames->len; i++) {
        const VfdLayerFrame frame = ref_frame(*get_entry(self, (int)i));
        g_array_append_val(frames, frame);
    }
    return frames;
}

gboolean vfd_layer_can_animate(const VfdLayer *self)
{
    return self->kind == VFD_LAYER_PIXELS || self->kind == VFD_LAYER_PICTURE;
}

int vfd_layer_count_frames(const VfdLayer *self)
{
    return self->frames != NULL ? (int)self->frames->len : 1;
}

VfdLayerFrame vfd_layer_get_frame(const VfdLayer *self, int index)
{
    if (index != self->current_frame)
        return *get_entry(self, index);
    return (VfdLayerFrame){{self->at, self->dots},
                           self->grey,
                           self->frames != NULL ? get_entry(self, index)->duration
                                                : VFD_DEFAULT_FRAME_DURATION};
}

void vfd_layer_select_frame(VfdLayer *self, int index)
{
    if (index == self->current_frame)
        return;
    *get_entry(self, self->current_frame) = vfd_layer_get_frame(self, self->current_frame);
    VfdLayerFrame *entry = get_entry(self, index);
    self->at = entry->patch.at;
    self->dots = entry->patch.dots;
    self->grey = entry->grey;
    *entry = (VfdLayerFrame){.duration = entry->duration};
    self->current_frame = index;
}

void vfd_layer_insert_frame(VfdLayer *self, int index, VfdLayerFrame frame)
{
    if (self->frames == NULL) {
        const VfdLayerFrame first = {.duration = VFD_DEFAULT_FRAME_DURATION};
        self->frames = new_frames();
        g_array_append_val(self->frames, first);
    }
    frame = ref_frame(frame);
    g_array_insert_val(self->frames, index, frame);
    self->current_frame += index <= self->current_frame;
}

void vfd_layer_remove_current_frame(VfdLayer *self)
{
    const int index = self->current_frame;
    vfd_layer_select_frame(self, index + 1 < vfd_layer_count_frames(self) ? index + 1 : index - 1);
    g_array_remove_index(self->frames, index);
    self->current_frame -= index < self->current_frame;
    if (self->frames->len == 1)
        vfd_layer_drop_frames(self);
}

void vfd_layer_drop_frames(VfdLayer *self)
{
    g_clear_pointer(&self->frames, g_array_unref);
    self->current_frame = 0;
}

void vfd_layer_set_frame_duration(VfdLayer *self, int index, int milliseconds)
{
    if (self->frames != NULL)
        get_entry(self, index)->duration = milliseconds;
}

gint64 vfd_layer_get_cycle(const VfdLayer *self)
{
    gint64 cycle = 0;
    for (guint i = 0; self->frames != NULL && i < self->frames->len; i++)
        cycle += get_entry(self, (int)i)->duration * G_TIME_SPAN_MILLISECOND;
    return cycle;
}

double vfd_layer_get_frame_rate(const VfdLayer *self)
{
    return (double)vfd_layer_count_frames(self) * G_TIME_SPAN_SECOND /
           (double)vfd_layer_get_cycle(self);
}

int vfd_layer_find_frame(const VfdLayer *self, gint64 elapsed, gint64 *wait)
{
    const gint64 cycle = vfd_layer_get_cycle(self);
    if (cycle == 0)
        return 0;
    int index = -1;
    gint64 left = -(elapsed % cycle);
    while (left <= 0)
        left += get_entry(self, ++index)->duration * G_TIME_SPAN_MILLISECOND;
    *wait = MIN(*wait, left);
    return index;
}
