#include "compose/timeline.h"

#include "compose/cells.h"
#include "compose/compose.h"
#include "layout/shared-layers.h"

#define TRANSITION_TIME (500 * G_TIME_SPAN_MILLISECOND)
#define TRANSITION_STEP (25 * G_TIME_SPAN_MILLISECOND)

/* When a dot changes in a dissolve, from 0 to 1. The order is scattered, but always the same. */
static double turn_of(int x, int y)
{
    guint32 mixed = (guint32)(x * VFD_MAX_HEIGHT + y + 1) * 0x9E3779B1U;
    mixed = (mixed ^ mixed >> 15) * 0x85EBCA6BU;
    return (double)(mixed >> 16) / 0x10000;
}

static void blend_frames(VfdFrame *frame, const VfdFrame *old, VfdTransition transition,
                         double progress)
{
    const VfdFrame new = *frame;
    const int width = frame->model->width;
    const int reach = (int)(progress * width);
    for (int x = 0; x < width; x++) {
        if (transition == VFD_TRANSITION_SLIDE)
            frame->columns[x] =
                x + reach < width ? old->columns[x + reach] : new.columns[x + reach - width];
        else if (transition == VFD_TRANSITION_WIPE)
            frame->columns[x] = x < reach ? new.columns[x] : old->columns[x];
        for (int y = 0; transition == VFD_TRANSITION_DISSOLVE && y < frame->model->height; y++)
            vfd_frame_set_dot(frame, x, y,
                              vfd_frame_get_dot(turn_of(x, y) < progress ? &new : old, x, y));
    }
}

static void blend_cells(VfdFrame *frame, const VfdFrame *old, VfdTransition transition,
                        double progress)
{
    const VfdFrame new = *frame;
    const int width = vfd_model_columns(frame->model);
    const int reach = (int)(progress * width);
    for (int i = 0; i < vfd_model_cells(frame->model); i++) {
        const int x = i % width;
        if (transition == VFD_TRANSITION_SLIDE)
            frame->cells[i] =
                x + reach < width ? old->cells[i + reach] : new.cells[i + reach - width];
        else if (transition == VFD_TRANSITION_WIPE ? x >= reach : turn_of(i, 0) >= progress)
            frame->cells[i] = old->cells[i];
    }
    vfd_cells_limit_glyphs(frame->cells, vfd_model_cells(frame->model));
    vfd_frame_draw_cells(frame);
}

/* Shared layers that both screens show stay in place, while the rest moves beneath them. */
static void come_in(VfdFrame *frame, const VfdPlaylist *playlist, const VfdLayout *layout,
                    VfdComposeContext *context)
{
    const VfdScreen *screen = vfd_layout_screen(layout, playlist->screen);
    const gint64 length =
        MIN(TRANSITION_TIME, screen->timing.duration * G_TIME_SPAN_MILLISECOND / 2);
    const gint64 into_screen = playlist->position - playlist->screen_start;
    if (screen->timing.transition == VFD_TRANSITION_CUT || into_screen >= length ||
        playlist->previous < 0)
        return;
    const VfdScreen *before = vfd_layout_screen(layout, playlist->previous);
    const VfdModel *model = frame->model;
    /* The module draws its clock itself, and cannot move it. */
    if (vfd_model_has_clock(model) &&
        (before->clock.size != VFD_CLOCK_OFF || screen->clock.size != VFD_CLOCK_OFF))
        return;

    const gboolean keeps_shared = layout->shared_layers->len > 0 && !before->hides_shared_layers &&
                                  !screen->hides_shared_layers;
    if (keeps_shared)
        *frame = vfd_compose(screen, model, context);
    context->elapsed = playlist->previous_elapsed + into_screen;
    context->screen = playlist->previous;
    const VfdFrame old = keeps_shared
                             ? vfd_compose(before, model, context)
                             : vfd_compose_screen(layout, playlist->previous, model, context);

    const gint64 into_step = into_screen % TRANSITION_STEP;
    (model->kind == VFD_DISPLAY_DOTS ? blend_frames : blend_cells)(
        frame, &old, screen->timing.transition, (double)(into_screen - into_step) / (double)length);
    if (keeps_shared) {
        g_autoptr(VfdScreen) combined = vfd_layout_combine_screen(layout, playlist->screen);
        vfd_compose_shared_layers(combined, frame, context);
    }
    context->motion_wait =
        MIN(context->motion_wait, MIN(TRANSITION_STEP - into_step, length - into_screen));
}

VfdFrame vfd_timeline_compose(VfdPlaylist *playlist, const VfdLayout *layout, const VfdModel *model,
                              gint64 position, VfdComposeContext *context)
{
    context->model = model;
    vfd_playlist_advance(playlist, layout, position, context);
    if (playlist->screen < 0)
        return vfd_frame_dark(model);
    context->elapsed = playlist->position - playlist->motion_start;
    context->shared_elapsed = playlist->position;
    context->is_moving = TRUE;
    VfdFrame frame = vfd_compose_screen(layout, playlist->screen, model, context);
    come_in(&frame, playlist, layout, context);
    return frame;
}
