/* The inside of a listener. Its own thread alone touches the channels. */

#pragma once

#include "cipher.h"
#include "listener.h"
#include "task.h"

#define N_ROLES 2

/* The host's end of a line. */
typedef struct
{
  guint64 sequence;
  gpointer route; /* The way back, while the answer to that exchange is held back. */
  gint64 answer_by_ms;
  gsize offset, room;
  GBytes *answer; /* Once it has been sent, for a member that asks again. */
  Task *task;
} Desk;

typedef struct
{
  Cipher cipher;
  Guest *guest;
  gint64 heard_ms;
  gboolean is_present; /* It is in the host's list of members. */
  gboolean has_left;
  Desk desks[MAX_LINES];
} Channel;

struct Listener
{
  Host *host;
  Service service;
  KeyPair keys;
  char *address; /* For invites. */
  GMutex mutex;  /* Guards the secrets. */
  guint8 secrets[N_ROLES][INVITE_SECRET_SIZE];
  int socket;
  int bell; /* An eventfd that wakes the thread. */
  GThread *thread;
  GThreadPool *pool;
  GPtrArray *channels;
  gint must_stop; /* Atomic. */
  gboolean is_stopping;
};

/* Both take over @route. */
void listener_send (Listener *listener, gpointer route, GBytes *frame);
void listener_refuse (Listener *listener, gpointer route, Refusal refusal);

/* Answers a hello, and makes a channel if its invite is good. */
void admission_answer (Listener *listener, gpointer route, GBytes *hello);
void admission_make_invites (Listener *listener);

void channel_free (Channel *channel);
void channel_receive (Listener *listener, Channel *channel, const FrameHeader *header,
                      gpointer route, GBytes *frame);

/* Sends the answers that are due, and notices absence. Returns when to do so again at the latest.
 */
gint64 channel_tend (Listener *listener, Channel *channel);
