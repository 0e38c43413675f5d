/* A member as its host knows it, and the calls that it makes there. */

#pragma once

#include "communication/host.h"
#include "protocol.h"

/* Counted by reference, as its calls may outlast its channel. */
typedef struct
{
  Host *host;
  Seat seat;

  GMutex mutex;        /* Guards these two. */
  GHashTable *uploads; /* The files that came with its last request. */
  GQueue offers;       /* Tables of the pieces that it has lately been told of, newest first. */
} Guest;

/* What makes a host's answers those of one mode. Its functions run on a thread for each call. */
typedef struct Service Service;

typedef struct
{
  const Service *service;
  Guest *guest;
  Record arguments;
  GByteArray *result;
  const Progress *progress;
} Question;

struct Service
{
  Mode mode;
  gboolean viewers_have_copies;

  /* Adds what has changed in the model to the result of METHOD_FOLLOW. */
  void (*put_news) (const Question *question);

  /* These two may be NULL: they add an NGD to a result, and answer the mode's own methods. */
  void (*put_graphics) (const Question *question, const Ngd *ngd);
  gboolean (*answer) (const Question *question, Method method, GError **error);

  gpointer data;
  GDestroyNotify free_data;
};

Guest *guest_new (Host *host, Seat seat);
Guest *guest_ref (Guest *guest);
void guest_unref (Guest *guest);

/* Blocks, and writes the result of any method. */
gboolean service_answer (const Question *question, Method method, GError **error);

gboolean service_answer_follow (const Question *question, GError **error);
gboolean service_answer_act (const Question *question, GError **error);
gboolean service_answer_show (const Question *question, GError **error);

/* Adds the title, and the commands after the revision in the arguments, up to @last. */
void service_put_log (const Question *question, guint64 last);

gboolean service_fail_unknown (GError **error);
