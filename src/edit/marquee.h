#pragma once

/* Steps of an edit that work on the marquee's contents. These are the dots of drawings within it,
 * and the other layers that lie wholly within it. Nothing here commits. For the main thread only.
 */

#include "edit/editor.h"

/* Returns a new array of the contents, in the form of the marquee's `floating`. */
GPtrArray *vfd_marquee_copy(VfdEditor *editor);

/* Takes the contents off the screen, unless they are lifted already. Returns the marquee's
 * `floating`, whose layers may then be changed. */
GPtrArray *vfd_marquee_lift(VfdEditor *editor);

/* Puts the lifted contents on the screen again. They stay lifted. */
void vfd_marquee_drop(VfdEditor *editor);

void vfd_marquee_move(VfdEditor *editor, VfdPoint by);
