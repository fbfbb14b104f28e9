#pragma once

/* Modules that the real hidapi finds at /dev/hidraw0 and up, through umockdev, by that number. */

#include "support/reference.h"

enum {
    FAKE_PORTS = 3
};

/* Freshly powered; handles from before stay dead, as the kernel's do. */
void fake_usb_plug_as(int number, const char *vendor, const char *product, int width);

/* An MDM166AA. */
void fake_usb_plug(int number);
void fake_usb_unplug(int number);
void fake_usb_set_permitted(int number, gboolean permitted);

/* Sends udev's event, "add" or "remove". Only one process at a time can hear these. */
void fake_usb_announce(int number, const char *action);

/* How often a handle has written after one that was opened later, as two programs at once would. */
int fake_usb_count_interleavings(int number);

/* The module forgets everything, and USB notices nothing. */
void fake_usb_lose_power(int number);

/* The same, but its clock runs on. */
void fake_usb_stand_by(int number);

typedef enum {
    MISHAP_NONE,
    MISHAP_UNPLUG,
    MISHAP_REFUSE,
    MISHAP_TAKE_BUT_FAIL,
} Mishap;

/* Befalls one write, after that many good ones. */
void fake_usb_plan_mishap(int number, Mishap mishap, int after);

/* For a module of another protocol: what is written is appended to `bytes`, until that is NULL. */
void fake_usb_divert(int number, GByteArray *bytes);

/* While held, every write blocks. */
void fake_usb_hold(gboolean held);
gboolean fake_usb_is_blocking(void);
void fake_usb_set_delay(int microseconds);

Reference fake_usb_state(int number);
int fake_usb_count_lit(int number);

/* Whether the module's dots are those of this text in the default font, at the top left. */
gboolean fake_usb_shows_text(int number, const char *text);
