#pragma once

/* Real vfdctl processes that share the fake module on port 0. */

#include "support/fake-usb.h"
#include "support/harness.h"

#define SHOWS(text) fake_usb_shows_text(0, text)

/* The keys, for layout_text(), of night hours that have begun and last for another hour or more. */
char *night_from_now(const char *mode);

/* Starts vfdctl with these arguments and no input. */
GSubprocess *start_vfdctl(const char *arguments);

/* Plugs in a fresh module, and waits until a new player shows the text from "played.vfd". */
GSubprocess *start_player(const char *text);

/* Returns once the process has stopped. SIGCONT lets it go on. */
void freeze_process(GSubprocess *process);

/* Runs `vfdctl status` until all that it prints matches. */
void await_status(const char *pattern);
