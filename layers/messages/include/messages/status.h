/* Where a session stands: its document, its mode, and who is there. */

#pragma once

#include "messages/hash.h"

G_BEGIN_DECLS

/* The numbers of these two enumerations are part of the wire format. */
typedef enum
{
  MODE_STANDALONE = 0,
  MODE_PEER = 1,
  MODE_THIN = 2,
} Mode;

typedef enum
{
  RIGHT_VIEW = 0,
  RIGHT_EDIT = 2,
} Right;

typedef struct
{
  Id author;
  char *name;
  Right right;
  gboolean is_host;
  gboolean is_self;
} Member;

typedef struct
{
  char *role; /* "editor" or "viewer". */
  char *text; /* septet://HOST:PORT/... */
} Invite;

/* Counted by reference; it does not change once it has been handed on. */
typedef struct
{
  Mode mode;
  gboolean is_open;   /* FALSE until a document has been opened or a session joined. */
  gboolean is_host;   /* The document is on this machine, shared or not. */
  gboolean connected; /* FALSE while a member cannot reach its host. */
  Right right;
  Id author;       /* This user. */
  char *title;     /* NULL unless it is open. */
  char *path;      /* The file that is edited in place; NULL if untitled or someone else's. */
  GArray *members; /* Of Member; empty when standalone. */
  GArray *invites; /* Of Invite; empty unless hosting. */
} Status;

Status *status_new (void);
void status_add_member (Status *status, const Member *member);
void status_add_invite (Status *status, const char *role, const char *text);
Status *status_ref (const Status *status);
void status_unref (Status *status);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Status, status_unref)

G_END_DECLS
