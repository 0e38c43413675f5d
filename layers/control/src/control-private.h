/* What the files that make up Control share. */

#pragma once

#include "control/together.h"
#include "inbox.h"

struct _Control
{
  GObject parent_instance;

  /* The worker reads these, which do not change while it runs. */
  const TransportSet *transports;
  ExportEncoder encoder;
  gboolean discard_replaced; /* Atomic. */
  Inbox *inbox;

  GThreadPool *worker; /* Of one thread; NULL once disposed. */
  GQueue jobs;         /* Those whose callback is still to come. */
  Ntd *ntd;
  Ngd *ngd;
  Status *status;
  char *progress;
  double fraction;
  Selection selection;
  Presence *shown; /* This user's. */
  GPtrArray *presences;
  GPtrArray *chat;
};

typedef struct Job Job;

/* Runs on the worker. */
typedef gboolean (*JobFunc) (Job *job, Session *session, GError **error);

/* One blocking call. It owns its arguments, of which each JobFunc uses a few. */
struct Job
{
  JobFunc run;
  char *what; /* Shown until the work reports something better. */
  char *text;
  GBytes *bytes;
  Mtpd *request;
  Act act;
  Mtpd *drawing;
  Mode mode;
  gboolean discard;

  Control *control;
  Progress progress;
  GTask *task;
  gulong cancel_handler;
  Reply *reply;
  GError *error;
};

/* Takes over the arguments in @call. @cancellable may be NULL. */
void job_start (Control *control, const Job *call, GCancellable *cancellable,
                GAsyncReadyCallback callback, gpointer data);

/* The worker's GFunc. */
void job_run (gpointer job, gpointer unused);

/* Calls back and frees it. */
void job_finish (Job *job);

/* Drops what the present NTD and NGD no longer have, and says whether there was any. */
gboolean control_prune_selection (Control *self);

/* Passes this user's presence on, with the present selection. */
void control_show (Control *self);
