/* Invites: septet://HOST:PORT/MODE/KEYS. Nothing in the keys depends on the address. */

#pragma once

#include "messages/status.h"

#include <sodium.h>

#define INVITE_SECRET_SIZE 16

typedef struct
{
  guint8 host_key[crypto_box_PUBLICKEYBYTES];
  guint8 secret[INVITE_SECRET_SIZE]; /* Tells the host the role. */
} InviteKeys;

char *invite_format (const char *address, Mode mode, const InviteKeys *keys);

/* Returns its HOST:PORT, or NULL if @text is no invite to a session of that mode. */
char *invite_parse (const char *text, Mode mode, InviteKeys *keys);
gboolean invite_is_for (const char *text, Mode mode);
