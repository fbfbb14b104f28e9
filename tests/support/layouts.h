#pragma once

#include "layers/compose-context.h"
#include "layout/layout.h"

/* A file of the newest version. `screens` is what stands between the brackets, and `more` any other
 * keys, each followed by a comma; both with ' for ". */
char *layout_text(const char *screens, const char *more);
VfdLayout *layout_from(const char *screens, const char *more);

/* Returns the new condition that the text spells. */
VfdCondition *condition_from(const char *text);
void assert_condition(const VfdCondition *condition, const char *expected);

/* Writes a layout of one text into the home folder. */
void write_text_layout(const char *name, const char *text);

/* Writes a BDF font into the home folder, with any folders that it needs. Its only glyph is a "-",
 * and so a field without a value shows it. The glyph is one row of dots, given in hex. */
void write_dash_font(const char *name, const char *row);

/* The frame of a still text in the default font, without fields. */
VfdFrame frame_of_text(const char *text, int x);
gboolean same_dots(const VfdFrame *a, const VfdFrame *b);

/* On Saturday, 28 March 2026, an hour east of Greenwich. */
VfdInstant instant_at(int hour, int minute, int second);

/* What the layout shows when it has played for that long, with values that never change. */
VfdFrame play_until(const VfdLayout *layout, const VfdModel *model, gint64 position,
                    VfdComposeContext *context);

/* What the layout shows at that position of its timeline, at noon. Unless it is NULL, `wait` gets
 * the time until something moves. */
VfdFrame frame_at(const VfdLayout *layout, gint64 position, gint64 *wait);

/* A few random dots and one symbol. */
VfdFrame noisy_frame(GRand *random);
