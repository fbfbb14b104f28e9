#pragma once

/* A module that the real hidapi finds at /dev/hidraw0, through umockdev. One for each process. */

#include "support/reference.h"

/* Freshly powered. */
void fake_usb_plug(const char *vendor, const char *product, int width);
void fake_usb_unplug(void);
void fake_usb_set_permitted(gboolean permitted);

/* While held, a write blocks. */
void fake_usb_hold(gboolean held);

Reference fake_usb_state(void);

/* Runs the main loop until the condition holds. The patience only ends a failing test. */
#define AWAIT(condition)                                                                           \
    for (const gint64 give_up = g_get_monotonic_time() + 30 * G_TIME_SPAN_SECOND; !(condition);)   \
    await_step(give_up, G_STRLOC ": " #condition)
void await_step(gint64 give_up, const char *what);
