/* The function table of each transport. */

#pragma once

#include "communication/transport.h"

extern const Transport memory_transport;
