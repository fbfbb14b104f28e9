#include "compose/playlist.h"

#include "compose/compose.h"
#include "compose/conditions.h"

/* Screens that are shorter than this count as the steps of an animation. */
#define SHORTEST_SCENE G_TIME_SPAN_SECOND

/* The screens that may play. A long GIF has more screens than a set can hold, so where most may
 * play, the set is of those that may not. */
typedef struct {
    VfdIndexSet members;
    gboolean is_complement;
    int screen_count;
} Playable;

static gboolean may_play(const Playable *playable, int screen)
{
    return screen >= 0 && screen < playable->screen_count &&
           vfd_index_set_has(&playable->members, screen) != playable->is_complement;
}

static gint64 get_duration(const VfdLayout *layout, int screen)
{
    return vfd_layout_screen(layout, screen)->timing.duration * G_TIME_SPAN_MILLISECOND;
}

static gboolean are_frames(const VfdLayout *layout, int first, int second)
{
    return first >= 0 && second >= 0 && get_duration(layout, first) < SHORTEST_SCENE &&
           get_duration(layout, second) < SHORTEST_SCENE;
}

static VfdCutTurn *get_cut_turn(VfdPlaylist *self, const VfdLayout *layout, int screen)
{
    return vfd_layout_screen(layout, screen)->has_priority ? &self->cut_interrupting
                                                           : &self->cut_ordinary;
}

static void change_screen(VfdPlaylist *self, const VfdLayout *layout, int screen, gint64 position)
{
    self->previous = self->screen;
    self->previous_elapsed = position - 1 - self->motion_start;
    if (!are_frames(layout, self->screen, screen))
        self->motion_start = position;
    self->screen = screen;
    self->screen_start = position;
}

static void begin_turn(VfdPlaylist *self, const VfdLayout *layout, int screen, gint64 position)
{
    self->turn_start = position;
    if (screen != self->screen)
        change_screen(self, layout, screen, position);
    if (screen >= 0 && !vfd_layout_screen(layout, screen)->has_priority) {
        self->last_ordinary = screen;
        self->cut_ordinary.screen = self->cut_interrupting.screen = -1;
    } else if (screen == self->cut_interrupting.screen) {
        self->cut_interrupting.screen = -1;
    }
}

/* Begins the screen's turn, or goes on with one that was cut short. */
static void resume_turn(VfdPlaylist *self, const VfdLayout *layout, int screen, gint64 position)
{
    const VfdCutTurn cut = screen >= 0 ? *get_cut_turn(self, layout, screen) : (VfdCutTurn){0};
    begin_turn(self, layout, screen, position);
    if (cut.screen == screen) {
        self->turn_start = position - cut.played;
        self->motion_start = position - cut.motion;
    }
}

VfdPlaylist vfd_playlist_start(const VfdLayout *layout, int screen, int rounds)
{
    VfdPlaylist self = {
        .previous = -1,
        .last_advance = VFD_NEVER,
        .cut_ordinary = {-1},
        .cut_interrupting = {-1},
        .rounds_left = rounds,
    };
    for (int i = 1; i <= screen; i++) {
        self.position += get_duration(layout, i - 1);
        begin_turn(&self, layout, i, self.position);
    }
    if (screen > 0 && vfd_layout_screen(layout, screen - 1)->condition != NULL)
        self.previous = -1;
    return self;
}

/* The first screen after that one that may play, going round, or -1. */
static int find_next(const Playable *playable, int after)
{
    for (int step = 1; step <= playable->screen_count; step++) {
        if (may_play(playable, (after + step) % playable->screen_count))
            return (after + step) % playable->screen_count;
    }
    return -1;
}

/* Among interrupting screens, one that was cut short comes before the rest. */
static int find_successor(const VfdPlaylist *self, const Playable *playable)
{
    return may_play(playable, self->cut_interrupting.screen) ? self->cut_interrupting.screen
                                                             : find_next(playable, self->screen);
}

/* The position at which the present turn ends. While no screen may play, the turns still pass in
 * the dark, so that a counted number of rounds ends. */
static gint64 find_turn_end(const VfdPlaylist *self, const VfdLayout *layout,
                            VfdComposeContext *context)
{
    const gint64 end = self->turn_start + get_duration(layout, MAX(self->screen, 0));
    if (self->screen < 0 || !vfd_layout_screen(layout, self->screen)->timing.waits_for_text)
        return end;
    context->elapsed = self->position - self->motion_start;
    context->screen = self->screen;
    const gint64 read = vfd_screen_find_end_of_text(vfd_layout_screen(layout, self->screen),
                                                    context, self->turn_start - self->motion_start);
    return MAX(end, self->motion_start + read);
}

/* Takes the turns that have ended by now, among those screens. Returns when the present one ends.
 */
static gint64 take_turns(VfdPlaylist *self, const VfdLayout *layout, const Playable *playable,
                         VfdComposeContext *context)
{
    for (;;) {
        gint64 end = find_turn_end(self, layout, context);
        if (self->position < end)
            return end;
        const int next = find_successor(self, playable);
        if (next <= self->screen && self->rounds_left > 0 && --self->rounds_left == 0) {
            self->has_finished = TRUE;
            self->position = end - 1;
            return end;
        }
        /* Whole turns are skipped at once, since a lone still screen may not have woken the player
         * for days. */
        const gint64 duration = get_duration(layout, MAX(next, 0));
        if (next == self->screen && self->rounds_left == 0 && end - self->turn_start == duration)
            end += (self->position - end) / duration * duration;
        resume_turn(self, layout, next, end);
    }
}

static VfdIndexSet find_interrupting(const VfdLayout *layout, const VfdIndexSet *failing)
{
    VfdIndexSet screens = {0};
    for (int i = 0; i < vfd_layout_screen_count(layout); i++) {
        if (vfd_layout_screen(layout, i)->has_priority && !vfd_index_set_has(failing, i))
            vfd_index_set_put(&screens, i, TRUE);
    }
    return screens;
}

/* A screen with priority whose condition has just come to hold, or whose field has changed again;
 * -1 if there is none. */
static int find_newcomer(const VfdPlaylist *self, const VfdLayout *layout,
                         const VfdIndexSet *interrupting, VfdComposeContext *context)
{
    for (int i = -1; self->last_advance != VFD_NEVER && vfd_index_set_next(interrupting, &i);) {
        if (!vfd_index_set_has(&self->interrupting, i) ||
            vfd_condition_get_age(vfd_layout_screen(layout, i)->condition, context) <
                context->now.monotonic - self->last_advance)
            return i;
    }
    return -1;
}

/* Remembers how far the present turn has come. Of several interrupting screens that are cut short
 * in a row, the first is remembered, since the order of turns goes on from it. */
static void cut_turn(VfdPlaylist *self, const VfdLayout *layout, const Playable *playable,
                     VfdComposeContext *context)
{
    VfdCutTurn *cut = get_cut_turn(self, layout, self->screen);
    const gint64 position = MIN(self->position, find_turn_end(self, layout, context));
    if (!may_play(playable, cut->screen))
        *cut =
            (VfdCutTurn){self->screen, position - self->turn_start, position - self->motion_start};
}

/* Leaves the present screen at once if it may not play, or if another interrupts it. */
static void follow_conditions(VfdPlaylist *self, const VfdLayout *layout,
                              const VfdIndexSet *interrupting, const Playable *playable,
                              VfdComposeContext *context)
{
    const int newcomer = find_newcomer(self, layout, interrupting, context);
    if (newcomer >= 0) {
        if (self->screen >= 0 && self->screen != newcomer)
            cut_turn(self, layout, playable, context);
        begin_turn(self, layout, newcomer, self->position);
        return;
    }
    if (may_play(playable, self->screen))
        return;
    const gboolean resumes =
        playable->is_complement &&
        (self->screen < 0 || vfd_layout_screen(layout, self->screen)->has_priority);
    const int screen =
        resumes ? find_next(playable, self->last_ordinary - 1) : find_successor(self, playable);
    if (screen < 0 && self->screen < 0)
        return;
    if (self->last_advance == VFD_NEVER)
        self->screen = -1; /* the screen never showed, so the next one has no transition */
    resume_turn(self, layout, screen, self->position);
}

void vfd_playlist_advance(VfdPlaylist *self, const VfdLayout *layout, gint64 position,
                          VfdComposeContext *context)
{
    const int last = vfd_layout_screen_count(layout) - 1;
    self->screen = MIN(self->screen, last);
    self->previous = MIN(self->previous, last);
    self->last_ordinary = MIN(self->last_ordinary, last);
    if (self->has_finished || self->is_held)
        return;
    self->position = position;
    context->glyphs = layout->glyphs;

    /* The player does not wake at the end of a lone screen's turns, so the missed turns are taken
     * first. */
    if (self->is_alone && self->rounds_left == 0) {
        const Playable alone = {vfd_index_set_of(self->screen), FALSE, last + 1};
        take_turns(self, layout, &alone, context);
    }

    const VfdIndexSet failing = vfd_layout_find_failing_screens(layout, context);
    const VfdIndexSet interrupting = find_interrupting(layout, &failing);
    const gboolean is_interrupted = vfd_index_set_last(&interrupting) >= 0;
    const Playable playable = {is_interrupted ? interrupting : failing, !is_interrupted, last + 1};
    follow_conditions(self, layout, &interrupting, &playable, context);
    self->interrupting = interrupting;
    self->last_advance = context->now.monotonic;
    self->is_alone = find_next(&playable, self->screen) == self->screen;

    self->turn_end = take_turns(self, layout, &playable, context);
    if (!self->is_alone || self->rounds_left > 0)
        context->motion_wait = MIN(context->motion_wait, self->turn_end - self->position);
}
