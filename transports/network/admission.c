/* Makes a session's invites, and lets in those who bring one. */

#include "listener-private.h"

#include <string.h>

static const struct
{
  const char *name;
  Right right;
} roles[N_ROLES] = { { "editor", RIGHT_EDIT }, { "viewer", RIGHT_VIEW } };

void
admission_make_invites (Listener *listener, const char *address)
{
  InviteKeys keys;

  key_pair_generate (&listener->keys);
  randombytes_buf (listener->secrets, sizeof listener->secrets);
  memcpy (keys.host_key, listener->keys.public_key, sizeof keys.host_key);
  for (guint i = 0; i < N_ROLES; i++)
    {
      memcpy (keys.secret, listener->secrets[i], INVITE_SECRET_SIZE);

      g_autofree char *text = invite_format (address, listener->service.mode, &keys);
      host_add_invite (listener->host, roles[i].name, text);
    }
}

static gboolean
find_right (const Listener *listener, const guint8 *secret, Right *right)
{
  for (guint i = 0; i < N_ROLES; i++)
    if (sodium_memcmp (secret, listener->secrets[i], INVITE_SECRET_SIZE) == 0)
      {
        *right = roles[i].right;
        return TRUE;
      }
  return FALSE;
}

/* An absent member keeps its channel, to come back to, until the room is needed. */
static gboolean
make_room (Listener *listener)
{
  Channel *stalest = NULL;

  if (listener->channels->len < MAX_MEMBERS)
    return TRUE;
  for (guint i = 0; i < listener->channels->len; i++)
    {
      Channel *channel = listener->channels->pdata[i];

      if (!channel->is_present && (stalest == NULL || channel->heard_ms < stalest->heard_ms))
        stalest = channel;
    }
  return g_ptr_array_remove_fast (listener->channels, stalest);
}

void
admission_answer (Listener *listener, gpointer route, GBytes *hello)
{
  Greeting greeting = { 0 };
  Channel channel = { .heard_ms = now_ms () };
  g_autoptr (GBytes) welcome = handshake_answer (hello, &listener->keys, listener->service.mode,
                                                 &greeting, &channel.cipher);
  Member member = { .author = greeting.author, .name = greeting.name };

  if (frame_get_byte (hello, 1) != PROTOCOL_VERSION)
    listener_refuse (listener, route, REFUSAL_VERSION);
  else if (welcome == NULL || !find_right (listener, greeting.secret, &member.right))
    listener_refuse (listener, route, REFUSAL_INVITE);
  else if (!make_room (listener))
    listener_refuse (listener, route, REFUSAL_FULL);
  else
    {
      channel.guest = guest_new (listener->host, channel.cipher.channel, &member);
      g_ptr_array_add (listener->channels, g_memdup2 (&channel, sizeof channel));
      listener_send (listener, route, welcome);
    }
  g_free (greeting.name);
}
