/* A tunnel on loopback between members and a host, which keeps what passes and can be cut. */

#pragma once

#include <glib.h>

typedef struct Relay Relay;

Relay *relay_new (const char *invite);
void relay_free (Relay *relay);

/* The invite with the relay's port in place of the host's. */
const char *relay_get_invite (Relay *relay);

/* Both ways. */
gsize relay_count_bytes (Relay *relay);
gboolean relay_has_seen (Relay *relay, const char *text);

/* Loses the next @count things that the host says, and breaks their connections. */
void relay_lose_answer (Relay *relay, guint count);

/* Holds back whatever passes for so long. */
void relay_set_delay (Relay *relay, guint delay_ms);

/* While it is stalled, connections stay open and nothing passes. */
void relay_set_stalled (Relay *relay, gboolean is_stalled);

/* Makes each hello claim a later version of the protocol. */
void relay_raise_version (Relay *relay);

/* While it is down, connections are closed as they come. */
void relay_set_down (Relay *relay, gboolean is_down);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Relay, relay_free)
