#pragma once

/* The marquee tool, whose way of dragging the marquee's contents the move tool has too. */

#include "edit/tools/tool.h"

/* If the press is within the marquee, starts a stroke that moves its contents and returns TRUE. */
gboolean vfd_press_within_marquee(const VfdStroke *pressed);
