/* The list of transports. A new one is a folder with its function table, and a line here. */

#include "all.h"

#include "transports/transports.h"

const TransportSet *
transports_get_all (void)
{
  static const Transport *const all[]
      = { &memory_transport, &peer_transport, &thin_transport, NULL };
  static const TransportSet set = { all };

  return &set;
}
