/* Content hashes (BLAKE2b, 128 bits) and the 64-bit ids of commands, features and nodes. */

#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define HASH_SIZE 16

typedef struct
{
  guint8 bytes[HASH_SIZE];
} Hash;

/* 0 means none. */
typedef guint64 Id;

Hash hash_data (gconstpointer data, gsize size);
Hash hash_bytes (GBytes *bytes);

/* The hash of @previous followed by @data, for building a key from several values. */
Hash hash_extend (Hash previous, gconstpointer data, gsize size);
char *hash_to_string (const Hash *hash);
Id hash_to_id (Hash hash);

/* For hash tables whose keys point to a Hash. */
guint hash_key_hash (gconstpointer hash);
gboolean hash_equal (gconstpointer a, gconstpointer b);

Id id_new_random (void);

/* The same on every machine and in every release, as documents store such ids. */
Id id_derive (Id parent, guint64 child);
Id id_derive_text (Id parent, const char *child);

G_END_DECLS
