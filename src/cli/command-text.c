#include "cli/commands.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/timer.h"
#include "cli/lines.h"
#include "cli/output.h"
#include "cli/session.h"
#include "cli/terminal.h"
#include "compose/compose.h"
#include "compose/layout-warnings.h"
#include "fields/template.h"
#include "font/font.h"
#include "layers/text-fit.h"
#include "playback/player.h"

/* The text is escaped, so that braces in it are not read as fields. */
static VfdLayout *make_layout(const Options *options, const char *content, const VfdModel *model,
                              gboolean scrolls)
{
    g_autofree char *template = vfd_template_escape(content);
    VfdText text = options->text;
    text.content = template;
    VfdLayer *layer = vfd_layer_new_text(&text);
    layer->at.x = vfd_align_offset(text.align, model->width);
    VfdTextBox box = *vfd_layer_get_box(layer);
    if (scrolls) {
        box.scroll = VFD_SCROLL_LOOP;
        box.width = model->width;
        box.speed = options->speed;
    }
    box.attaches_marks = options->attaches_marks;
    vfd_layer_set_box(layer, box);
    if (model->kind == VFD_DISPLAY_DOTS)
        vfd_layer_fit_rows(layer, model->height, text.line_spacing == 0);
    layer->blink = options->blinks ? VFD_HARDWARE_BLINK : 0;
    VfdLayout *layout = vfd_layout_new_single(model, layer);
    VfdScreen *screen = vfd_layout_edit_screen(layout, 0);
    screen->brightness = options->brightness >= 0 ? options->brightness : screen->brightness;
    screen->cursor = options->cursor;
    screen->digits = options->digits;
    return layout;
}

typedef struct {
    const Options *options;
    Session *session;
    VfdPlayer *player;
    GQueue rows; /* the last lines, as many as fit */
    guint max_rows;
    guint blank_lines; /* since the last row; they show only once text follows them */
    GSource *timer;    /* lets a burst of lines become one picture */
    gboolean is_queued, is_complete;
} TextStream;

static void show_rows(gpointer data)
{
    TextStream *self = data;
    g_autoptr(GString) content = g_string_new(NULL);
    for (const GList *at = self->rows.head; at != NULL; at = at->next)
        g_string_append_printf(content, "%s%s", at != self->rows.head ? "\n" : "",
                               (char *)at->data);
    g_autoptr(VfdLayout) layout =
        make_layout(self->options, content->str,
                    vfd_link_get_model(session_get_link(self->session)), self->options->scroll);

    /* A round of the layout is one pass of the text, which is what --loops counts. */
    const gint64 period = vfd_screen_period(vfd_layout_screen(layout, 0),
                                            vfd_model_find(layout->model), (VfdComposeContext){0});
    vfd_layout_edit_screen(layout, 0)->timing.duration =
        (int)(period / G_TIME_SPAN_MILLISECOND) + 1;
    vfd_player_set_layout(self->player, layout);
    vfd_player_play(self->player, 0, self->is_complete ? MAX(self->options->loops, 0) : 0);
    self->is_queued = FALSE;
    if (self->is_complete && period == 0)
        session_stop(self->session);
}

static void queue_showing(TextStream *self)
{
    if (!self->is_queued)
        g_source_set_ready_time(self->timer, g_get_monotonic_time() + 10 * G_TIME_SPAN_MILLISECOND);
    self->is_queued = TRUE;
}

static glong count_characters(const GQueue *rows)
{
    glong count = rows->length - 1;
    for (const GList *at = rows->head; at != NULL; at = at->next)
        count += g_utf8_strlen(at->data, -1);
    return count;
}

static void add_row(TextStream *self, const char *text)
{
    const glong length = g_utf8_strlen(text, -1);
    if (length > VFD_MAX_TEXT) {
        g_autofree char *warning =
            g_strdup_printf(_("a line was cut to the limit of %d characters"), VFD_MAX_TEXT);
        terminal_warn(warning);
    }
    g_queue_push_tail(&self->rows, g_utf8_substring(text, 0, MIN(length, VFD_MAX_TEXT)));
    while (self->rows.length > self->max_rows || count_characters(&self->rows) > VFD_MAX_TEXT)
        g_free(g_queue_pop_head(&self->rows));
}

static void take_line(TextStream *self, const Line *line)
{
    if (line->clears) {
        g_queue_clear_full(&self->rows, g_free);
        self->blank_lines = 0;
    }
    if (line->text[strspn(line->text, " \t")] == '\0') {
        self->blank_lines = MIN(self->blank_lines + !line->clears, self->max_rows);
        return;
    }

    for (; self->blank_lines > 0; self->blank_lines--)
        add_row(self, "");
    add_row(self, line->text);
}

static void on_line(gpointer data, const Line *line)
{
    TextStream *self = data;
    self->is_complete = line == NULL;
    if (line != NULL)
        take_line(self, line);
    queue_showing(self);
}

static void on_warning(VfdPlayer *player, const char *warning)
{
    terminal_warn(warning);
}

/* `content` is NULL for standard input. */
static gboolean keep_showing(const Options *options, const char *content, const VfdFont *font,
                             GError **error)
{
    TextStream self = {options, session_new(options, NULL, SESSION_STARTS_WITH_MODULE)};
    if (!session_await_module(self.session))
        return session_finish(self.session, error);

    VfdLink *link = session_get_link(self.session);
    const VfdModel *model = vfd_link_get_model(link);
    const int pitch = MAX(font->ascent + font->descent + options->text.line_spacing, 1);

    if (options->brightness < 0)
        vfd_link_limit_to_parts(link, &(VfdFrameParts){.dots = TRUE});
    g_autoptr(VfdLayout) blank = vfd_layout_new_blank(model);
    self.player = session_get_player(self.session);
    vfd_player_set_layout(self.player, blank);
    self.max_rows = model->kind != VFD_DISPLAY_DOTS ? vfd_model_rows(model)
                                                    : MAX((model->height + 1) / pitch, 1);
    self.timer = vfd_timer_new(show_rows, &self);
    g_signal_connect_swapped(self.player, "finished", G_CALLBACK(session_stop), self.session);

    g_signal_connect(self.player, "warning", G_CALLBACK(on_warning), NULL);
    g_autoptr(Lines) lines G_GNUC_UNUSED = content == NULL ? lines_follow(on_line, &self) : NULL;
    if (content != NULL) {
        g_queue_push_tail(&self.rows, g_strdup(content));
        on_line(&self, NULL);
    }
    session_run(self.session);

    vfd_timer_free(self.timer);
    g_queue_clear_full(&self.rows, g_free);
    return session_finish(self.session, error);
}

static gboolean show_once(const Options *options, const char *content, GError **error)
{
    Output output = {0};
    if (!output_find(&output, options, NULL, error))
        return FALSE;
    if ((options->blinks || options->cursor.mode != VFD_CURSOR_OFF) &&
        output.model->kind != VFD_DISPLAY_CHARACTERS)
        return vfd_fail(error, VFD_ERROR_USAGE, _("the %s has no blinking or cursor of its own"),
                        output.model->name);
    g_autoptr(VfdLayout) layout = make_layout(options, content, output.model, FALSE);
    g_autoptr(VfdLayout) message = make_layout(options, content, output.model, TRUE);
    const VfdScreen *screen = vfd_layout_screen(layout, 0);
    g_autofree char *warning = vfd_layer_warning(vfd_screen_layer(screen, 0), output.model, NULL);
    g_autofree char *message_warning =
        vfd_layer_warning(vfd_screen_layer(vfd_layout_screen(message, 0), 0), output.model, NULL);
    VfdComposeContext context = {0};
    const VfdFrame frame = vfd_compose(screen, output.model, &context);
    g_autofree char *glyphs = vfd_glyph_warning(&context);
    terminal_warn(glyphs);
    if (output.model->kind != VFD_DISPLAY_DOTS &&
        (!g_str_equal(options->text.font, VFD_DEFAULT_FONT) || options->text.inverse))
        terminal_warn(_("a character module has its own font, so --font and --invert do nothing"));
    const Showing showing = {frame,
                             {.dots = TRUE, .brightness = options->brightness >= 0},
                             message,
                             warning,
                             message_warning};
    return output_show(&output, &showing, error);
}

gboolean command_text(const Options *options, GError **error)
{
    g_autofree char *joined = g_strjoinv(" ", options->arguments);
    g_autofree char *content = parse_text(joined, error);
    if (content != NULL && g_utf8_strlen(content, -1) > VFD_MAX_TEXT)
        return vfd_fail(error, VFD_ERROR_TOO_LARGE,
                        _("the text is longer than the limit of %d characters"), VFD_MAX_TEXT);
    g_autoptr(VfdFont) font = content != NULL ? vfd_font_get(options->text.font, error) : NULL;
    if (font == NULL)
        return FALSE;
    if (g_str_equal(content, "-") && options->milliseconds >= 0)
        return vfd_fail(error, VFD_ERROR_USAGE, _("--for needs a text, not standard input"));
    if (g_str_equal(content, "-"))
        return keep_showing(options, NULL, font, error);
    return options->scroll && options->milliseconds <= 0
               ? keep_showing(options, content, font, error)
               : show_once(options, content, error);
}
