#include "lcdproc/schedule.h"

#include "layers/compose-context.h"
#include "lcdproc/painter.h"

/* A new screen waits this long, so that it does not show blank or before its priority is set. */
#define SETTING_UP (100 * G_TIME_SPAN_MILLISECOND)

VfdLcdSchedule *vfd_lcd_schedule_new(const VfdModel *model)
{
    VfdLcdSchedule *self = g_new0(VfdLcdSchedule, 1);
    self->model = model;
    self->clients = g_ptr_array_new_with_free_func((GDestroyNotify)vfd_lcd_client_free);
    self->screens = g_ptr_array_new();
    self->outputs = g_ptr_array_new();
    return self;
}

void vfd_lcd_schedule_free(VfdLcdSchedule *self)
{
    g_ptr_array_unref(self->outputs);
    g_ptr_array_unref(self->screens);
    g_ptr_array_unref(self->clients);
    g_free(self);
}

static void show(VfdLcdSchedule *self, VfdLcdScreen *screen)
{
    if (screen == self->shown)
        return;
    if (self->shown != NULL)
        vfd_lcd_client_send(self->shown->client, "ignore %s", self->shown->id);
    if (screen != NULL)
        vfd_lcd_client_send(screen->client, "listen %s", screen->id);
    self->shown = screen;
    self->shown_since = self->now;
}

VfdLcdClient *vfd_lcd_schedule_add_client(VfdLcdSchedule *self)
{
    VfdLcdClient *client = vfd_lcd_client_new();
    g_ptr_array_add(self->clients, client);
    return client;
}

void vfd_lcd_schedule_remove_client(VfdLcdSchedule *self, VfdLcdClient *client)
{
    while (client->screens->len > 0)
        vfd_lcd_schedule_remove_screen(self, client->screens->pdata[client->screens->len - 1]);
    g_ptr_array_remove(self->outputs, client);
    g_ptr_array_remove(self->clients, client);
}

void vfd_lcd_schedule_add_screen(VfdLcdSchedule *self, VfdLcdClient *client, const char *id)
{
    const VfdLcdGrid grid = vfd_lcd_grid_for(self->model);
    VfdLcdScreen *screen = vfd_lcd_screen_new(client, id);
    screen->width = grid.columns;
    screen->height = grid.rows;
    screen->added_at = self->now;
    g_ptr_array_add(client->screens, screen);
    g_ptr_array_add(self->screens, screen);
}

void vfd_lcd_schedule_remove_screen(VfdLcdSchedule *self, VfdLcdScreen *screen)
{
    VfdLcdClient *owner = screen->client;
    if (screen == self->shown)
        show(self, NULL);
    g_ptr_array_remove(self->screens, screen);
    g_ptr_array_remove(owner->screens, screen);
}

void vfd_lcd_schedule_set_output(VfdLcdSchedule *self, VfdLcdClient *client, guint32 bits)
{
    client->output = bits;
    g_ptr_array_remove(self->outputs, client);
    g_ptr_array_add(self->outputs, client);
}

guint32 vfd_lcd_schedule_get_output(const VfdLcdSchedule *self)
{
    const guint count = self->outputs->len;
    return count > 0 ? ((const VfdLcdClient *)self->outputs->pdata[count - 1])->output : 0;
}

/* A screen that may not show counts as hidden. */
static VfdLcdPriority get_rank(const VfdLcdSchedule *self, const VfdLcdScreen *screen)
{
    const gboolean is_covered = screen->priority == VFD_LCD_BACKGROUND && self->layout_shows;
    return is_covered || self->now < screen->added_at + SETTING_UP ? VFD_LCD_HIDDEN
                                                                   : screen->priority;
}

/* The first screen of the highest rank from that index on, going round, or NULL. */
static VfdLcdScreen *find_best(const VfdLcdSchedule *self, guint from)
{
    VfdLcdScreen *best = NULL;
    for (guint i = 0; i < self->screens->len; i++) {
        VfdLcdScreen *screen = self->screens->pdata[(from + i) % self->screens->len];
        if (get_rank(self, screen) > (best != NULL ? get_rank(self, best) : VFD_LCD_HIDDEN))
            best = screen;
    }
    return best;
}

static VfdLcdScreen *find_successor(const VfdLcdSchedule *self)
{
    guint index = 0;
    return find_best(self, g_ptr_array_find(self->screens, self->shown, &index) ? index + 1 : 0);
}

/* When the screen on show gives way to `successor`, or VFD_NEVER. */
static gint64 get_end_of_turn(const VfdLcdSchedule *self, const VfdLcdScreen *successor)
{
    const VfdLcdScreen *shown = self->shown;
    if (successor == shown)
        return VFD_NEVER;
    if (shown == NULL || successor == NULL || get_rank(self, successor) > get_rank(self, shown))
        return self->now;
    const gboolean rotates =
        shown->priority == VFD_LCD_INFO || shown->priority == VFD_LCD_FOREGROUND;
    return rotates ? self->shown_since + shown->duration * VFD_LCD_TICK : VFD_NEVER;
}

gint64 vfd_lcd_schedule_advance(VfdLcdSchedule *self, gint64 now)
{
    const gint64 passed = now - self->now;
    self->now = now;
    if (self->shown != NULL && self->shown->time_left != VFD_NEVER) {
        self->shown->time_left -= passed;
        if (self->shown->time_left <= 0)
            vfd_lcd_schedule_remove_screen(self, self->shown);
    }
    VfdLcdScreen *successor = find_successor(self);
    if (get_end_of_turn(self, successor) <= now)
        show(self, successor);

    gint64 due = get_end_of_turn(self, find_successor(self));
    if (self->shown != NULL && self->shown->time_left != VFD_NEVER)
        due = MIN(due, now + self->shown->time_left);
    for (guint i = 0; i < self->screens->len; i++) {
        const gint64 ready = ((const VfdLcdScreen *)self->screens->pdata[i])->added_at + SETTING_UP;
        due = ready > now ? MIN(due, ready) : due;
    }
    return due;
}
