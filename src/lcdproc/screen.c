#include "lcdproc/screen.h"

#include "base/text.h"
#include "layers/compose-context.h"
#include "lcdproc/client.h"
#include "lcdproc/words.h"

enum {
    USUAL_DURATION = 32
};

GArray *vfd_lcd_text_new(const char *word)
{
    g_autofree char *text = vfd_lcd_decode(word);
    GArray *cells = g_array_new(FALSE, TRUE, sizeof(gunichar));
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (g_unichar_iszerowidth(character) || vfd_character_is_invisible(character))
            continue;
        g_array_append_val(cells, character);
        if (g_unichar_iswide(character))
            g_array_set_size(cells, cells->len + 1);
    }
    return cells;
}

gboolean vfd_lcd_backlight_change(VfdLcdBacklight *self, const char *word)
{
    if (g_str_equal(word, "on") || g_str_equal(word, "off"))
        *self = (VfdLcdBacklight){TRUE, g_str_equal(word, "off")};
    else if (g_str_equal(word, "toggle"))
        *self = (VfdLcdBacklight){TRUE, !self->is_off};
    else if (g_str_equal(word, "blink"))
        *self = (VfdLcdBacklight){TRUE, self->is_off, VFD_LCD_BLINKING};
    else if (g_str_equal(word, "flash"))
        *self = (VfdLcdBacklight){TRUE, self->is_off, VFD_LCD_FLASHING};
    else if (g_str_equal(word, "open"))
        *self = (VfdLcdBacklight){0};
    else
        return FALSE;
    return TRUE;
}

VfdLcdScreen *vfd_lcd_screen_new(VfdLcdClient *client, const char *id)
{
    VfdLcdScreen *self = g_new0(VfdLcdScreen, 1);
    self->client = client;
    self->id = g_strdup(id);
    self->widgets = g_ptr_array_new();
    self->priority = VFD_LCD_INFO;
    self->duration = USUAL_DURATION;
    self->time_left = VFD_NEVER;
    self->cursor_at = (VfdPoint){1, 1};
    return self;
}

static int get_length(const GArray *text)
{
    return text != NULL ? (int)text->len : 0;
}

static void replace_text(GArray **slot, GArray *text)
{
    g_clear_pointer(slot, g_array_unref);
    *slot = text != NULL ? g_array_ref(text) : NULL;
}

static void free_widget(gpointer data, gpointer owner)
{
    VfdLcdWidget *widget = data;
    VfdLcdClient *client = owner;
    g_ptr_array_foreach(widget->members, free_widget, client);
    g_ptr_array_unref(widget->members);
    client->widget_count--;
    client->text_length -= get_length(widget->text) + get_length(widget->right_text);
    replace_text(&widget->text, NULL);
    replace_text(&widget->right_text, NULL);
    g_free(widget->id);
    g_free(widget);
}

void vfd_lcd_screen_free(VfdLcdScreen *self)
{
    g_ptr_array_foreach(self->widgets, free_widget, self->client);
    g_ptr_array_unref(self->widgets);
    g_free(self->id);
    g_free(self->name);
    g_free(self);
}

void vfd_lcd_screen_add_widget(VfdLcdScreen *self, const char *id, VfdLcdWidgetKind kind,
                               VfdLcdWidget *frame)
{
    VfdLcdWidget *widget = g_new0(VfdLcdWidget, 1);
    *widget = (VfdLcdWidget){g_strdup(id), kind, frame, g_ptr_array_new()};
    g_ptr_array_add(frame != NULL ? frame->members : self->widgets, widget);
    self->client->widget_count++;
}

void vfd_lcd_screen_remove_widget(VfdLcdScreen *self, VfdLcdWidget *widget)
{
    g_ptr_array_remove(widget->frame != NULL ? widget->frame->members : self->widgets, widget);
    free_widget(widget, self->client);
}

static VfdLcdWidget *find_among(const GPtrArray *widgets, const char *id)
{
    for (guint i = 0; i < widgets->len; i++) {
        VfdLcdWidget *widget = widgets->pdata[i];
        VfdLcdWidget *found =
            g_str_equal(widget->id, id) ? widget : find_among(widget->members, id);
        if (found != NULL)
            return found;
    }
    return NULL;
}

VfdLcdWidget *vfd_lcd_screen_find_widget(const VfdLcdScreen *self, const char *id)
{
    return find_among(self->widgets, id);
}

static gboolean is_same_text(const GArray *a, const GArray *b)
{
    return get_length(a) == get_length(b) &&
           (get_length(a) == 0 || memcmp(a->data, b->data, a->len * sizeof(gunichar)) == 0);
}

gboolean vfd_lcd_screen_set_widget(VfdLcdScreen *self, VfdLcdWidget *widget,
                                   const VfdLcdShape *shape, GArray *text, GArray *right_text,
                                   gint64 now)
{
    const int length = self->client->text_length + get_length(text) + get_length(right_text) -
                       get_length(widget->text) - get_length(widget->right_text);
    if (length > VFD_LCD_MAX_TEXT)
        return FALSE;
    /* Clients repeat what has not changed, which must not interrupt the scrolling. */
    if (!is_same_text(text, widget->text) || shape->direction != widget->shape.direction ||
        shape->speed != widget->shape.speed)
        widget->changed_at = now;
    self->client->text_length = length;
    widget->shape = *shape;
    replace_text(&widget->text, text);
    replace_text(&widget->right_text, right_text);
    return TRUE;
}
