/* Seals and opens frames with ChaCha20-Poly1305. */

#include "cipher.h"

#include <string.h>

/* The type, the channel, the line and the sequence number. */
#define CHANNEL_AT 1
#define LINE_AT (CHANNEL_AT + sizeof (Id))
#define SEQUENCE_AT (LINE_AT + 1)
#define HEADER_SIZE (SEQUENCE_AT + sizeof (guint64))

#define TAG_SIZE crypto_aead_chacha20poly1305_ietf_ABYTES

/* The header's last bytes serve as the nonce. */
#define NONCE_AT (HEADER_SIZE - crypto_aead_chacha20poly1305_ietf_NPUBBYTES)

guint8
frame_get_byte (GBytes *frame, gsize index)
{
  const guint8 *byte = g_bytes_get_region (frame, 1, index, 1);

  return byte != NULL ? *byte : 0;
}

GBytes *
cipher_seal (const Cipher *cipher, guint8 line, guint64 sequence, const GByteArray *text)
{
  gsize size = HEADER_SIZE + text->len + TAG_SIZE;
  guint8 *frame = g_malloc (size);

  frame[0] = FRAME_SEALED;
  memcpy (frame + CHANNEL_AT, &(Id){ GUINT64_TO_LE (cipher->channel) }, sizeof (Id));
  frame[LINE_AT] = line;
  memcpy (frame + SEQUENCE_AT, &(guint64){ GUINT64_TO_LE (sequence) }, sizeof sequence);
  crypto_aead_chacha20poly1305_ietf_encrypt (frame + HEADER_SIZE, NULL, text->data, text->len,
                                             frame, HEADER_SIZE, NULL, frame + NONCE_AT,
                                             cipher->sending_key);
  return g_bytes_new_take (frame, size);
}

gboolean
cipher_read_header (GBytes *frame, FrameHeader *header)
{
  const guint8 *data = g_bytes_get_region (frame, 1, 0, HEADER_SIZE + TAG_SIZE);

  if (data == NULL || data[0] != FRAME_SEALED)
    return FALSE;
  memcpy (&header->channel, data + CHANNEL_AT, sizeof header->channel);
  memcpy (&header->sequence, data + SEQUENCE_AT, sizeof header->sequence);
  header->channel = GUINT64_FROM_LE (header->channel);
  header->sequence = GUINT64_FROM_LE (header->sequence);
  header->line = data[LINE_AT];
  return header->line < MAX_LINES;
}

GBytes *
cipher_open (const Cipher *cipher, GBytes *frame)
{
  gsize size = 0;
  const guint8 *data = g_bytes_get_data (frame, &size);

  if (size <= HEADER_SIZE + TAG_SIZE)
    return NULL;

  g_autoptr (GByteArray) text = g_byte_array_new ();
  g_byte_array_set_size (text, size - HEADER_SIZE - TAG_SIZE);
  if (crypto_aead_chacha20poly1305_ietf_decrypt (text->data, NULL, NULL, data + HEADER_SIZE,
                                                 size - HEADER_SIZE, data, HEADER_SIZE,
                                                 data + NONCE_AT, cipher->receiving_key)
      != 0)
    return NULL;
  return g_byte_array_free_to_bytes (g_steal_pointer (&text));
}
