#pragma once

#include "cli/options.h"

gboolean command_list(const Options *options, GError **error);

gboolean command_show(const Options *options, GError **error);
gboolean command_convert(const Options *options, GError **error);

gboolean command_text(const Options *options, GError **error);
gboolean command_symbol(const Options *options, GError **error);
gboolean command_brightness(const Options *options, GError **error);
gboolean command_clock(const Options *options, GError **error);
gboolean command_clear(const Options *options, GError **error);
gboolean command_reset(const Options *options, GError **error);

gboolean command_test(const Options *options, GError **error);
gboolean command_raw(const Options *options, GError **error);

gboolean command_play(const Options *options, GError **error);
gboolean command_set(const Options *options, GError **error);
