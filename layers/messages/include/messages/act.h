/* An act: something that a member does to the session, rather than to the document. It is never
 * logged. */

#pragma once

#include "messages/status.h"

G_BEGIN_DECLS

/* The numbers are part of the wire format. */
typedef enum
{
  /* Anyone's. */
  ACT_CHAT = 1,            /* @text */
  ACT_ASK_TURN = 2,        /* Editors only. */
  ACT_YIELD_TURN = 3,      /* Gives the turn back to the host, or stops asking for it. */
  ACT_PRESENT = 4,         /* Takes over from whoever is presenting. */
  ACT_STOP_PRESENTING = 5, /* The host stops anyone. */
  ACT_REJECT = 6,          /* @proposal, with @text as the reason. A member withdraws their own. */
  ACT_RENAME = 9,          /* @text is the name to go by. */

  /* For scripts: these block, and fail if the host says no. */
  ACT_AWAIT_TURN = 7,    /* After ACT_ASK_TURN. */
  ACT_AWAIT_VERDICT = 8, /* On @proposal. */

  /* The host's. */
  ACT_SET_POLICY = 16, /* @policy. Proposals that still wait are rejected. */
  ACT_GRANT_TURN = 17, /* To @seat; SEAT_HOST takes it. */
  ACT_CONFIRM = 18,    /* @proposal. If it no longer applies, this fails and it is rejected. */
  ACT_SET_RIGHT = 19,  /* @seat, @right */
  ACT_REMOVE = 20,     /* @seat, who cannot come back with the present invites. */
  ACT_REVOKE = 21,     /* The invite of the role @text is replaced. Those who have joined stay. */
} ActKind;

/* A plain value, of which each kind uses a few fields. */
typedef struct
{
  ActKind kind;
  Seat seat;
  Id proposal; /* The id of its command. */
  Policy policy;
  Right right;
  const char *text;
} Act;

G_END_DECLS
