/* The key exchange. Three X25519 results go into a channel's keys: the two passing keys with each
 * other, which keeps old traffic secret, and each with the other end's lasting key, which proves
 * the host to the member and the member's identity to the host. */

#include "cipher.h"

#include <string.h>

#define KEY_SIZE crypto_scalarmult_BYTES
#define HELLO_PREFIX_SIZE 2
#define MAX_HELLO_SIZE 4096

enum
{
  HELLO_SECRET = 1,
  HELLO_MODE = 2,
  HELLO_PASSING_KEY = 3,
  HELLO_IDENTITY_KEY = 4,
  HELLO_NAME = 5,
};

enum
{
  WELCOME_CHANNEL = 1,
  WELCOME_PASSING_KEY = 2,
};

typedef struct
{
  const guint8 *secret_key;
  const guint8 *public_key;
} Agreement;

void
key_pair_generate (KeyPair *pair)
{
  crypto_box_keypair (pair->public_key, pair->secret_key);
}

static void
absorb (crypto_generichash_state *state, GBytes *frame)
{
  crypto_generichash_update (state, g_bytes_get_data (frame, NULL), g_bytes_get_size (frame));
}

static gboolean
derive_keys (GBytes *hello, GBytes *welcome, const Agreement agreements[3], guint8 *upward_key,
             guint8 *downward_key)
{
  crypto_generichash_state state;
  guint8 keys[2 * KEY_SIZE];
  gboolean good = TRUE;

  crypto_generichash_init (&state, NULL, 0, sizeof keys);
  for (guint i = 0; i < 3 && good; i++)
    {
      good = crypto_scalarmult (keys, agreements[i].secret_key, agreements[i].public_key) == 0;
      crypto_generichash_update (&state, keys, KEY_SIZE);
    }
  absorb (&state, hello);
  absorb (&state, welcome);
  crypto_generichash_final (&state, keys, sizeof keys);
  memcpy (upward_key, keys, KEY_SIZE);
  memcpy (downward_key, keys + KEY_SIZE, KEY_SIZE);
  sodium_memzero (keys, sizeof keys);
  return good;
}

GBytes *
handshake_write_hello (const InviteKeys *invite, const Identity *identity, Mode mode,
                       const KeyPair *passing)
{
  g_autoptr (GByteArray) text = g_byte_array_new ();

  record_put_data (text, HELLO_SECRET, invite->secret, INVITE_SECRET_SIZE);
  record_put_number (text, HELLO_MODE, mode);
  record_put_data (text, HELLO_PASSING_KEY, passing->public_key, KEY_SIZE);
  record_put_data (text, HELLO_IDENTITY_KEY, identity->public_key, KEY_SIZE);
  record_put_text (text, HELLO_NAME, identity->name);

  gsize size = HELLO_PREFIX_SIZE + crypto_box_SEALBYTES + text->len;
  g_autofree guint8 *frame = g_malloc (size);
  frame[0] = FRAME_HELLO;
  frame[1] = PROTOCOL_VERSION;
  if (crypto_box_seal (frame + HELLO_PREFIX_SIZE, text->data, text->len, invite->host_key) != 0)
    return NULL;
  return g_bytes_new_take (g_steal_pointer (&frame), size);
}

gboolean
handshake_read_welcome (GBytes *hello, GBytes *welcome, const InviteKeys *invite,
                        const Identity *identity, const KeyPair *passing, Cipher *cipher)
{
  if (frame_get_byte (welcome, 0) != FRAME_WELCOME)
    return FALSE;

  g_autoptr (GBytes) text = g_bytes_new_from_bytes (welcome, 1, g_bytes_get_size (welcome) - 1);
  gboolean damaged = FALSE;
  Record record = record_open (text, &damaged);
  guint8 theirs[KEY_SIZE];
  const Agreement agreements[] = { { passing->secret_key, theirs },
                                   { passing->secret_key, invite->host_key },
                                   { identity->secret_key, theirs } };

  cipher->channel = record_get_id (record, WELCOME_CHANNEL);
  record_copy (record_get (record, WELCOME_PASSING_KEY), theirs, KEY_SIZE);
  return !damaged
         && derive_keys (hello, welcome, agreements, cipher->sending_key, cipher->receiving_key);
}

static GBytes *
open_hello (GBytes *hello, const KeyPair *host)
{
  gsize size = 0;
  const guint8 *frame = g_bytes_get_data (hello, &size);

  if (size <= HELLO_PREFIX_SIZE + crypto_box_SEALBYTES || size > MAX_HELLO_SIZE)
    return NULL;

  g_autoptr (GByteArray) text = g_byte_array_new ();
  g_byte_array_set_size (text, size - HELLO_PREFIX_SIZE - crypto_box_SEALBYTES);
  if (crypto_box_seal_open (text->data, frame + HELLO_PREFIX_SIZE, size - HELLO_PREFIX_SIZE,
                            host->public_key, host->secret_key)
      != 0)
    return NULL;
  return g_byte_array_free_to_bytes (g_steal_pointer (&text));
}

static GBytes *
write_welcome (Id channel, const KeyPair *passing)
{
  GByteArray *frame = g_byte_array_new ();

  g_byte_array_append (frame, &(guint8){ FRAME_WELCOME }, 1);
  record_put_id (frame, WELCOME_CHANNEL, channel);
  record_put_data (frame, WELCOME_PASSING_KEY, passing->public_key, KEY_SIZE);
  return g_byte_array_free_to_bytes (frame);
}

GBytes *
handshake_answer (GBytes *hello, const KeyPair *host, Mode mode, Greeting *greeting, Cipher *cipher)
{
  g_autoptr (GBytes) text = open_hello (hello, host);
  guint8 passing_key[KEY_SIZE], identity_key[KEY_SIZE];
  gboolean damaged = FALSE;
  KeyPair own;

  if (text == NULL)
    return NULL;

  Record record = record_open (text, &damaged);
  g_autofree char *name = record_dup_text (record, HELLO_NAME);
  record_copy (record_get (record, HELLO_SECRET), greeting->secret, INVITE_SECRET_SIZE);
  record_copy (record_get (record, HELLO_PASSING_KEY), passing_key, KEY_SIZE);
  record_copy (record_get (record, HELLO_IDENTITY_KEY), identity_key, KEY_SIZE);
  if (record_get_number (record, HELLO_MODE) != mode || damaged)
    return NULL;

  key_pair_generate (&own);
  cipher->channel = id_new_random ();

  g_autoptr (GBytes) welcome = write_welcome (cipher->channel, &own);
  const Agreement agreements[] = { { own.secret_key, passing_key },
                                   { host->secret_key, passing_key },
                                   { own.secret_key, identity_key } };
  gboolean good
      = derive_keys (hello, welcome, agreements, cipher->receiving_key, cipher->sending_key);
  sodium_memzero (&own, sizeof own);
  if (!good)
    return NULL;
  greeting->author = identity_derive_author (identity_key);
  greeting->name = identity_tidy_name (name);
  return g_steal_pointer (&welcome);
}
