/* Where other threads leave news for the main thread. Of each kind only the latest is kept, so a
 * busy session cannot flood the window. */

#pragma once

#include "communication/session.h"

typedef struct Inbox Inbox;

/* A session, and what it has said. It is heard only once it is the inbox's current one. */
typedef struct Link Link;

typedef struct
{
  gboolean replaced; /* Another link has become the current one. */
  Ntd *ntd;          /* These three are the latest, new or not, and may be NULL. */
  Ngd *ngd;
  Status *status;
  GPtrArray *presences; /* These two are the latest too, and never NULL. */
  GPtrArray *chat;
  char *progress; /* NULL when idle. */
  double fraction;
  GPtrArray *notices;  /* Of strings. */
  GPtrArray *finished; /* What inbox_post_finished() was given, in order. */
} News;

typedef void (*NewsFunc) (const News *news, gpointer data);

/* @func is called in the calling thread's default main context. */
Inbox *inbox_new (NewsFunc func, gpointer data);

/* Frees the current link too. */
void inbox_free (Inbox *inbox);

/* Calls the NewsFunc now. */
void inbox_deliver (Inbox *inbox);

/* A ProgressFunc for the user's own work, which is shown in preference to a session's. */
void inbox_post_progress (const char *what, double fraction, gpointer inbox);
void inbox_post_finished (Inbox *inbox, gpointer job);

/* Takes over @link and frees the one before it, which blocks. */
void inbox_set_link (Inbox *inbox, Link *link);

/* Hands this user's presence to the current link. Any thread may. */
void inbox_show (Inbox *inbox, const Presence *presence);

/* For the thread that sets it. */
Link *inbox_get_link (Inbox *inbox);

Link *link_new (Inbox *inbox, const TransportSet *transports);
void link_free (Link *link);
Session *link_get_session (Link *link);

/* Fetches the tree and the status, in case the session has yet to announce them. */
void link_catch_up (Link *link);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Link, link_free)
