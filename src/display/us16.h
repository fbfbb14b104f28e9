#pragma once

/* The protocol of the US16MY02AA, as our bridge passes it on. */

#include "display/module.h"

extern const VfdProtocol vfd_us16_protocol;
