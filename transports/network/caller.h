/* A member's end of a channel. It makes calls of any size and length, several at once. */

#pragma once

#include "communication/identity.h"
#include "messages/progress.h"
#include "messages/status.h"
#include "protocol.h"

typedef struct Caller Caller;

/* Blocks for the handshake. */
Caller *caller_new (const char *invite, Mode mode, const Identity *identity,
                    const Progress *progress, GError **error);

/* Tells the host, if it can be reached. No call is under way. */
void caller_free (Caller *caller);

/* Blocks, and returns the result. Reports the host's progress, and passes cancelling on to it. */
GBytes *caller_call (Caller *caller, Method method, const GByteArray *arguments,
                     const Progress *progress, GError **error);

/* Makes every call fail at once, now and later. */
void caller_abort (Caller *caller);

/* Whether the host has ended the session, so that calling again is of no use. */
gboolean caller_has_ended (Caller *caller);
