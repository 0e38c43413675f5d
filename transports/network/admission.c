/* Makes a session's invites, and lets in those who bring one. */

#include "listener-private.h"

#include <string.h>

static const struct
{
  const char *name;
  Right right;
} roles[N_ROLES] = { { "editor", RIGHT_EDIT }, { "viewer", RIGHT_VIEW } };

static void
issue (Listener *listener, guint role)
{
  g_autofree char *text = NULL;
  InviteKeys keys;

  memcpy (keys.host_key, listener->keys.public_key, sizeof keys.host_key);
  randombytes_buf (keys.secret, INVITE_SECRET_SIZE);
  g_mutex_lock (&listener->mutex);
  memcpy (listener->secrets[role], keys.secret, INVITE_SECRET_SIZE);
  g_mutex_unlock (&listener->mutex);
  text = invite_format (listener->address, listener->service.mode, &keys);
  host_set_invite (listener->host, roles[role].name, text);
}

void
admission_make_invites (Listener *listener)
{
  key_pair_generate (&listener->keys);
  for (guint i = 0; i < N_ROLES; i++)
    issue (listener, i);
}

gboolean
listener_revoke (gpointer listener, const char *role, GError **error)
{
  for (guint i = 0; i < N_ROLES; i++)
    if (strcmp (roles[i].name, role) == 0)
      {
        issue (listener, i);
        return TRUE;
      }
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "there is no invite for \"%s\", but one for editor and one for viewer", role);
}

/* Gives @member the right of the invite with that secret, and returns its role; or NULL. */
static const char *
find_role (Listener *listener, const guint8 *secret, Member *member)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&listener->mutex);

  for (guint i = 0; i < N_ROLES; i++)
    if (sodium_memcmp (secret, listener->secrets[i], INVITE_SECRET_SIZE) == 0)
      {
        member->right = roles[i].right;
        return roles[i].name;
      }
  return NULL;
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
  const char *role = welcome != NULL ? find_role (listener, greeting.secret, &member) : NULL;
  Seat seat;

  if (frame_get_byte (hello, 1) != PROTOCOL_VERSION)
    listener_refuse (listener, route, REFUSAL_VERSION);
  else if (role == NULL)
    listener_refuse (listener, route, REFUSAL_INVITE);
  else if (!make_room (listener))
    listener_refuse (listener, route, REFUSAL_FULL);
  else if (!host_admit (listener->host, &member, role, &seat))
    listener_refuse (listener, route, REFUSAL_REMOVED);
  else
    {
      channel.guest = guest_new (listener->host, seat);
      g_ptr_array_add (listener->channels, g_memdup2 (&channel, sizeof channel));
      listener_send (listener, route, welcome);
    }
  g_free (greeting.name);
}
