#pragma once

/* Each target is one function, which libFuzzer drives, or replay.c with the inputs that we keep. */

#include <glib.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
