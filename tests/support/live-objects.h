#pragma once

/* Finds leaked objects. LeakSanitizer cannot, because GLib's own tables point to every object that
 * has a signal handler. Whatever our code makes with g_object_new() is watched, by way of the
 * linker's --wrap, and so are the windows and the widgets of our own types that have shown. */

/* Call it once, after GTK has started. What was made before is not watched. */
void watch_objects(void);

/* Returns the types of the watched objects that still live, as a new string; "" if none does. Of a
 * tree of widgets, it names only the top. */
char *list_live_objects(void);

/* Waits until none lives, and fails with their types if one stays. */
void await_no_live_objects(void);
