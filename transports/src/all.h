/* The function table of each transport. */

#pragma once

#include "communication/transport.h"

extern const Transport memory_transport;
extern const Transport peer_transport;
extern const Transport thin_transport;
