/* Users with sessions of their own, for the tests of documents and transports. */

#pragma once

#include "communication/monitor.h"
#include "communication/session.h"
#include "unit.h"

#define EDITOR 0
#define VIEWER 1

typedef struct
{
  Session *session;

  /* What its listener was last told. */
  Monitor monitor;
  Status *status;
  guint64 tree_revision, graphics_revision;
  gint64 graphics_time_us;
  gboolean graphics_came_first;
  GString *notices;
  GString *chat; /* A line of "NAME: TEXT" for each. */
  GPtrArray *presences;
  guint n_presence_calls;
} User;

/* Each has a new identity. With @watches, it asks for graphics as a window does. */
User *user_new (gboolean watches);
User *user_new_hosting (Mode mode);
User *user_new_joining (const char *invite);
void user_free (User *user);
char *user_dup_invite (User *user, guint role);

Mtpd *command_parse (const char *line);
void user_run (User *user, const char *script);

/* Returns the error with which the line is refused. */
GError *user_refuse (User *user, const char *line);
double user_measure (User *user);
guint64 user_get_revision (User *user);

/* The error is that with which the act is refused. */
void user_act (User *user, Act act);
GError *user_refuse_act (User *user, Act act);
Seat user_get_seat (User *user);

/* These block until the listener has been told so. */
void user_await_tree (User *user, guint64 revision);
void user_await_graphics (User *user, guint64 revision);
void user_await_members (User *user, guint count);
void user_await_chat (User *user, const char *part);
void user_await_notice (User *user, const char *part);

/* In the test's own folder. */
char *scratch_path (const char *name);

/* Empties the disk caches, which all users of a test share. */
void forget_caches (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (User, user_free)
