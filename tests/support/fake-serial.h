#pragma once

/* A USB serial adapter that the real libserialport finds at /dev/ttyUSB0, through umockdev. It
 * cannot share a process with the fake USB modules. */

#include <glib.h>

/* Handles from before stay dead, as the kernel's do. */
void fake_serial_plug(void);
void fake_serial_unplug(void);

/* Adds a symbolic link to the port, such as /dev/ttyVFD. */
void fake_serial_add_link(const char *path, const char *target);

/* Adds an on-board UART of that type, where 0 is one that the board lacks. Its node is a plain
 * file, which is returned so that a test can watch it. */
char *fake_serial_add_uart(const char *name, int type);

/* The far end of the wire, which never blocks. It shares the port's terminal settings. */
int fake_serial_far_end(void);

/* Appends what has arrived there. */
void fake_serial_collect(GByteArray *bytes);
