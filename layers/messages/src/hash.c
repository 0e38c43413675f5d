/* Content hashes and ids, from libsodium. */

#include "messages/hash.h"

#include <sodium.h>
#include <string.h>

/* sodium_init() picks the fastest BLAKE2b for this processor. */
static void
ensure_sodium (void)
{
  static gsize ready;

  if (g_once_init_enter (&ready))
    {
      if (sodium_init () < 0)
        g_error ("libsodium cannot start");
      g_once_init_leave (&ready, 1);
    }
}

Hash
hash_data (gconstpointer data, gsize size)
{
  Hash hash;

  ensure_sodium ();
  crypto_generichash (hash.bytes, HASH_SIZE, data, size, NULL, 0);
  return hash;
}

Hash
hash_bytes (GBytes *bytes)
{
  return hash_data (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

Hash
hash_extend (Hash previous, gconstpointer data, gsize size)
{
  crypto_generichash_state state;
  Hash hash;

  ensure_sodium ();
  crypto_generichash_init (&state, NULL, 0, HASH_SIZE);
  crypto_generichash_update (&state, previous.bytes, HASH_SIZE);
  crypto_generichash_update (&state, data, size);
  crypto_generichash_final (&state, hash.bytes, HASH_SIZE);
  return hash;
}

char *
hash_to_string (const Hash *hash)
{
  char text[2 * HASH_SIZE + 1];

  return g_strdup (sodium_bin2hex (text, sizeof text, hash->bytes, HASH_SIZE));
}

Id
hash_to_id (Hash hash)
{
  Id id;

  memcpy (&id, hash.bytes, sizeof id);
  return id != 0 ? GUINT64_FROM_LE (id) : 1;
}

guint
hash_key_hash (gconstpointer hash)
{
  return (guint)hash_to_id (*(const Hash *)hash);
}

gboolean
hash_equal (gconstpointer a, gconstpointer b)
{
  return memcmp (a, b, HASH_SIZE) == 0;
}

Id
id_new_random (void)
{
  Hash random;

  ensure_sodium ();
  randombytes_buf (random.bytes, HASH_SIZE);
  return hash_to_id (random);
}

Id
id_derive (Id parent, guint64 child)
{
  guint64 pair[] = { GUINT64_TO_LE (parent), GUINT64_TO_LE (child) };

  return hash_to_id (hash_data (pair, sizeof pair));
}

Id
id_derive_text (Id parent, const char *child)
{
  return id_derive (parent, hash_to_id (hash_data (child, strlen (child))));
}
