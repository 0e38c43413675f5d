/* The transports that Septet comes with, for a program to hand to its sessions. */

#pragma once

typedef struct TransportSet TransportSet;

/* Memory, peer and thin. */
const TransportSet *transports_get_all (void);
