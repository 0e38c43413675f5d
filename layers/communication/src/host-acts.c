/* A host's answer to each act. Those that take no time run with the monitor locked. */

#include "host-private.h"

#include <string.h>

typedef gboolean (*ActFunc) (Host *host, Seated *actor, const Act *act, GError **error);

char *
host_tidy_text (const char *text, GError **error)
{
  g_autofree char *valid = g_strstrip (g_utf8_make_valid (text != NULL ? text : "", -1));

  if (g_utf8_strlen (valid, -1) <= CHAT_MAX_CHARACTERS)
    return g_steal_pointer (&valid);
  septet_fail (error, SEPTET_ERROR_INVALID, "a message can have up to %d characters",
               CHAT_MAX_CHARACTERS);
  return NULL;
}

static gboolean
chat (Host *host, Seated *actor, const Act *act, GError **error)
{
  g_autofree char *text = host_tidy_text (act->text, error);

  if (text == NULL)
    return FALSE;
  if (*text == '\0')
    return septet_fail (error, SEPTET_ERROR_INVALID, "the message is empty");
  host_add_line (host, actor, g_steal_pointer (&text), FALSE);
  return TRUE;
}

static gboolean
rename_actor (Host *host, Seated *actor, const Act *act, GError **error)
{
  char *name = identity_tidy_name (act->text);

  if (host->mode != MODE_STANDALONE && strcmp (name, actor->member.name) != 0)
    host_tell (host, actor, "is now called %s", name);
  g_free (actor->member.name);
  actor->member.name = name;
  return TRUE;
}

static Seated *
find_subject (Host *host, const Act *act, GError **error)
{
  Seated *subject = host_find_seat (host, act->seat);

  if (subject != NULL && subject->is_present)
    return subject;
  septet_fail (error, SEPTET_ERROR_INVALID, "that member is no longer in the session");
  return NULL;
}

static gboolean
check_may_have_turn (const Host *host, const Seated *seated, GError **error)
{
  if (host->sharing->policy != POLICY_TURNS)
    return septet_fail (error, SEPTET_ERROR_INVALID, "this session does not take turns");
  return seated->member.right == RIGHT_EDIT
         || septet_fail (error, SEPTET_ERROR_DENIED,
                         "%s cannot have the turn without the right to edit", seated->member.name);
}

static gboolean
grant_turn (Host *host, Seated *actor, const Act *act, GError **error)
{
  Seated *subject = find_subject (host, act, error);

  if (subject == NULL || !check_may_have_turn (host, subject, error))
    return FALSE;
  if (host->turn == act->seat)
    return TRUE;
  host->turn = act->seat;
  subject->member.wants_turn = FALSE;
  if (subject == actor)
    host_tell (host, actor, "takes the turn");
  else
    host_tell (host, actor, "gives the turn to %s", subject->member.name);
  return TRUE;
}

/* The host has nobody to ask. */
static gboolean
ask_turn (Host *host, Seated *actor, const Act *act, GError **error)
{
  if (actor->member.is_host)
    return grant_turn (host, actor, &(Act){ .seat = SEAT_HOST }, error);
  if (!check_may_have_turn (host, actor, error))
    return FALSE;
  if (host->turn == actor->member.seat || actor->member.wants_turn)
    return TRUE;
  actor->member.wants_turn = TRUE;
  host_tell (host, actor, "asks for the turn");
  return TRUE;
}

static gboolean
yield_turn (Host *host, Seated *actor, const Act *act, GError **error)
{
  if (host->turn == actor->member.seat && !actor->member.is_host)
    host_tell (host, actor, "gives the turn back");
  host_drop_turn (host, actor);
  return TRUE;
}

static gboolean
present (Host *host, Seated *actor, const Act *act, GError **error)
{
  if (!actor->member.is_presenting)
    host_tell (host, actor, "is presenting");
  for (guint i = 0; i < host->seats->len; i++)
    ((Seated *)host->seats->pdata[i])->member.is_presenting = host->seats->pdata[i] == actor;
  return TRUE;
}

static gboolean
stop_presenting (Host *host, Seated *actor, const Act *act, GError **error)
{
  for (guint i = 0; i < host->seats->len; i++)
    if (actor->member.is_host || host->seats->pdata[i] == actor)
      ((Seated *)host->seats->pdata[i])->member.is_presenting = FALSE;
  return TRUE;
}

static gboolean
set_policy (Host *host, Seated *actor, const Act *act, GError **error)
{
  static const char *const deeds[] = {
    [POLICY_TOGETHER] = "lets everyone edit at once",
    [POLICY_TURNS] = "lets one member edit at a time",
    [POLICY_REVIEW] = "reviews each change from now on",
  };

  if (act->policy > POLICY_REVIEW)
    return septet_fail (error, SEPTET_ERROR_INVALID, "there is no such way of working");
  if (act->policy == host->sharing->policy)
    return TRUE;
  host->sharing->policy = act->policy;
  for (guint i = 0; i < host->seats->len; i++)
    host_drop_turn (host, host->seats->pdata[i]);
  host_reject_all (host, NULL, "changes are no longer reviewed; make it again");
  host_tell (host, actor, "%s", deeds[act->policy]);
  return TRUE;
}

static gboolean
set_right (Host *host, Seated *actor, const Act *act, GError **error)
{
  Seated *subject = find_subject (host, act, error);

  if (subject == NULL)
    return FALSE;
  if (subject == actor || act->right > RIGHT_EDIT)
    return septet_fail (error, SEPTET_ERROR_INVALID, "the host keeps the right to edit");
  if (subject->member.right == act->right)
    return TRUE;
  subject->member.right = act->right;
  host_rule (host, subject, subject->role);
  host_drop_turn (host, subject);
  host_tell (host, actor, "gives %s the right to %s", subject->member.name,
             right_name (act->right));
  host_reject_all (host, subject, "its author may no longer edit");
  return TRUE;
}

static gboolean
remove_member (Host *host, Seated *actor, const Act *act, GError **error)
{
  Seated *subject = find_subject (host, act, error);

  if (subject == NULL)
    return FALSE;
  if (subject == actor)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "the host cannot be removed; end the session instead");
  subject->is_removed = TRUE;
  subject->is_present = FALSE;
  for (guint i = 0; i < host->sharing->invites->len; i++)
    host_rule (host, subject, g_array_index (host->sharing->invites, Invite, i).role);
  host_drop_turn (host, subject);
  host_tell (host, actor, "removes %s from the session", subject->member.name);
  host_reject_all (host, subject, "its author was removed");
  return TRUE;
}

static ActFunc
find_func (ActKind kind)
{
  static const ActFunc funcs[] = {
    [ACT_CHAT] = chat,
    [ACT_ASK_TURN] = ask_turn,
    [ACT_YIELD_TURN] = yield_turn,
    [ACT_PRESENT] = present,
    [ACT_STOP_PRESENTING] = stop_presenting,
    [ACT_REJECT] = host_reject,
    [ACT_RENAME] = rename_actor,
    [ACT_SET_POLICY] = set_policy,
    [ACT_GRANT_TURN] = grant_turn,
    [ACT_SET_RIGHT] = set_right,
    [ACT_REMOVE] = remove_member,
  };

  return kind < G_N_ELEMENTS (funcs) ? funcs[kind] : NULL;
}

static gboolean
act_at_once (Host *host, Seat seat, const Act *act, GError **error)
{
  ActFunc func = find_func (act->kind);
  Seated *actor;

  if (func == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "the host does not know that request; it may run an older Septet");
  monitor_lock (&host->monitor);
  actor = host_require_seat (host, seat, error);
  if (actor == NULL || !func (host, actor, act, error))
    {
      monitor_unlock (&host->monitor);
      return FALSE;
    }
  host_announce (host);
  return TRUE;
}

typedef struct
{
  Host *host;
  Seat seat;
} Asker;

static gboolean
has_answer (gpointer data)
{
  const Asker *asker = data;
  const Seated *seated = host_find_seat (asker->host, asker->seat);

  return seated == NULL || !seated->member.wants_turn;
}

static gboolean
await_turn (Host *host, Seat seat, const Progress *progress, GError **error)
{
  progress_report (progress, "Waiting for the turn", PROGRESS_UNKNOWN);
  return monitor_wait (&host->monitor, has_answer, &(Asker){ host, seat }, progress, error)
         && host_check_right (host, seat, NULL, error);
}

gboolean
host_act (Host *host, Seat seat, const Act *act, const Progress *progress, GError **error)
{
  if (seat == SEAT_HOST && act->kind != ACT_RENAME && !host_is_shared (host))
    return septet_fail (error, SEPTET_ERROR_INVALID, "the document is not shared");
  if (act->kind >= ACT_SET_POLICY && seat != SEAT_HOST)
    return septet_fail (error, SEPTET_ERROR_DENIED, "only the host can do that");
  if (act->kind == ACT_CONFIRM)
    return host_confirm (host, act->proposal, progress, error);
  if (act->kind == ACT_AWAIT_VERDICT)
    return host_await_verdict (host, act->proposal, progress, error);
  if (act->kind == ACT_AWAIT_TURN)
    return await_turn (host, seat, progress, error);
  return act_at_once (host, seat, act, error);
}
