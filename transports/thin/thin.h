/* The thin transport: MTPD goes up, NTD and NGD come down, and only the host has a kernel. Trees,
 * outlines and meshes are pieces: the host names them, and a client fetches those that it lacks. */

#pragma once

#include "all.h"
#include "remote.h"

Server thin_serve (Host *host, const char *address, GError **error);

/* The piece that @field of @result names or holds. */
GBytes *thin_fetch_named (Remote *remote, Record result, guint field, const Progress *progress,
                          GError **error);

/* A table with a piece for each Hash in @wanted, from the cache or else from the host. */
GHashTable *thin_fetch (Remote *remote, const GArray *wanted, const Progress *progress,
                        GError **error);
