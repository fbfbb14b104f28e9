#pragma once

/* The patterns that only character modules have. Each function is the `count_steps` or the
 * `fill` of a VfdPattern, and keeps no state. */

#include "diagnostics/pattern.h"

void vfd_pattern_fill_cells(VfdFrame *frame, guint8 code, VfdMarks marks);

int vfd_count_segment_steps(const VfdModel *model);
void vfd_show_segments(VfdPatternStep *step, int index);

int vfd_count_characters(const VfdModel *model);
void vfd_show_character(VfdPatternStep *step, int index);

void vfd_show_position(VfdPatternStep *step, int index);

int vfd_count_marks(const VfdModel *model);
void vfd_show_marks(VfdPatternStep *step, int index);

int vfd_count_rom_pages(const VfdModel *model);
void vfd_show_rom_page(VfdPatternStep *step, int index);

int vfd_count_blink_steps(const VfdModel *model);
void vfd_show_blinking(VfdPatternStep *step, int index);

int vfd_count_digits(const VfdModel *model);
void vfd_show_digits(VfdPatternStep *step, int index);
