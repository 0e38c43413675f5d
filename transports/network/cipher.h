/* The handshake that opens a channel between a member and a host, and the sealed frames on it. */

#pragma once

#include "communication/identity.h"
#include "invite.h"
#include "protocol.h"

typedef struct
{
  guint8 public_key[crypto_box_PUBLICKEYBYTES];
  guint8 secret_key[crypto_box_SECRETKEYBYTES];
} KeyPair;

typedef struct
{
  Id channel;
  guint8 sending_key[crypto_aead_chacha20poly1305_ietf_KEYBYTES];
  guint8 receiving_key[crypto_aead_chacha20poly1305_ietf_KEYBYTES];
} Cipher;

/* In clear before a sealed frame. The line and the sequence number make the nonce. */
typedef struct
{
  Id channel;
  guint8 line;
  guint64 sequence;
} FrameHeader;

/* What a host learns from a hello. The author is proven only by the first sealed frame. */
typedef struct
{
  guint8 secret[INVITE_SECRET_SIZE];
  Id author;
  char *name;
} Greeting;

void key_pair_generate (KeyPair *pair);

/* The member's side; @passing is used for this one handshake. NULL if the host's key is no key. */
GBytes *handshake_write_hello (const InviteKeys *invite, const Identity *identity, Mode mode,
                               const KeyPair *passing);
gboolean handshake_read_welcome (GBytes *hello, GBytes *welcome, const InviteKeys *invite,
                                 const Identity *identity, const KeyPair *passing, Cipher *cipher);

/* The host's side. Returns the welcome, or NULL if the hello is not for this host and mode. */
GBytes *handshake_answer (GBytes *hello, const KeyPair *host, Mode mode, Greeting *greeting,
                          Cipher *cipher);

/* A header must never be used for two different texts in one direction. */
GBytes *cipher_seal (const Cipher *cipher, guint8 line, guint64 sequence, const GByteArray *text);
gboolean cipher_read_header (GBytes *frame, FrameHeader *header);

/* NULL unless the other end sealed exactly this frame. */
GBytes *cipher_open (const Cipher *cipher, GBytes *frame);

/* 0 past the end. */
guint8 frame_get_byte (GBytes *frame, gsize index);
