/* Who the user is: a name, and a key pair that proves to hosts that commands are theirs. */

#pragma once

#include "messages/hash.h"

G_BEGIN_DECLS

#define IDENTITY_KEY_SIZE 32

typedef struct
{
  char *name;
  Id author;
  guint8 public_key[IDENTITY_KEY_SIZE]; /* X25519 */
  guint8 secret_key[IDENTITY_KEY_SIZE];
} Identity;

/* Reads it from $XDG_CONFIG_HOME, or makes one. If that cannot be kept, it lasts for this run. */
Identity *identity_load (void);
void identity_free (Identity *identity);

/* Tidies @name, and keeps it for later runs. */
gboolean identity_rename (Identity *identity, const char *name, GError **error);

Id identity_derive_author (const guint8 public_key[IDENTITY_KEY_SIZE]);

/* @name as others are shown it: valid, on one line, not empty and not long. */
char *identity_tidy_name (const char *name);

G_END_DECLS
