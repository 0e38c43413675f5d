/* Where a session stands: its document, its mode, and who is there. */

#pragma once

#include "messages/mtpd.h"

G_BEGIN_DECLS

/* The numbers of these three enumerations are part of the wire format. */
typedef enum
{
  MODE_STANDALONE = 0,
  MODE_PEER = 1,
  MODE_THIN = 2,
} Mode;

typedef enum
{
  RIGHT_VIEW = 0,
  RIGHT_COMMENT = 1, /* May also pin notes and answer them. */
  RIGHT_EDIT = 2,
} Right;

/* How the commands of editors get into the document. */
typedef enum
{
  POLICY_TOGETHER = 0, /* Everyone edits at once. */
  POLICY_TURNS = 1,    /* Only the one who has the turn edits. */
  POLICY_REVIEW = 2,   /* A member's command waits until the host confirms it. */
} Policy;

/* A member's number in the session, which lasts through a reconnection. One author who joins
 * twice has two. */
typedef guint64 Seat;

/* That of the user on whose machine the document is. */
#define SEAT_HOST ((Seat)0)

typedef struct
{
  Id author;
  char *name;
  Right right;
  gboolean is_host;
  gboolean is_self;
  Seat seat;
  guint32 colour;         /* 0xRRGGBBAA, the same for everyone; white text is legible on it. */
  gboolean has_turn;      /* Under POLICY_TURNS, exactly one member has it. */
  gboolean wants_turn;    /* Has asked for it. */
  gboolean is_presenting; /* At most one is: the others' views follow that member's camera. */
} Member;

/* A command that waits for the host's review. */
typedef struct
{
  Seat seat;     /* Of its author, who may have left. */
  char *summary; /* Such as `fillet "rim"`. */
  Mtpd *command; /* Its id names the proposal; it has its author's name, and no revision. */
  Id feature;    /* The feature or variable that it makes or changes. */
} Proposal;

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
  Policy policy;
  GArray *proposals;    /* Of Proposal, oldest first. */
  gboolean has_ended;   /* Not connected, and for good: the host left, or removed this member. */
  gboolean can_host_on; /* The host is lost or gone, and this user holds the whole log. */
} Status;

Status *status_new (void);
void status_add_member (Status *status, const Member *member);
void status_add_invite (Status *status, const char *role, const char *text);
void status_add_proposal (Status *status, const Proposal *proposal);

/* NULL if there is none. */
const Member *status_find_member (const Status *status, Seat seat);
const Member *status_get_self (const Status *status);
const Member *status_get_turn_holder (const Status *status);
const Member *status_get_presenter (const Status *status);
const Proposal *status_find_proposal (const Status *status, Id id);

/* Whether this user can send changes now: connected, with the right, and with the turn if there are
 * turns. */
gboolean status_may_edit (const Status *status);

/* "view", "comment" or "edit". */
const char *right_name (Right right);

Status *status_ref (const Status *status);
void status_unref (Status *status);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Status, status_unref)

G_END_DECLS
