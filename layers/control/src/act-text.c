/* Reads an act's words, finds the member or the proposal that they name, and does it. */

#include "control/act-text.h"

#include "communication/session.h"

#include <string.h>

#define SPACES " \t"
#define LABEL_DIGITS 8

typedef enum
{
  TAKES_NOTHING,
  TAKES_TEXT,
  TAKES_MEMBER,
  TAKES_MEMBER_AND_RIGHT,
  TAKES_PROPOSAL,
} Takes;

typedef struct
{
  const char *word;
  Takes takes;
  const char *usage;
  Act act;
} Verb;

static const Verb verbs[] = {
  { "chat", TAKES_TEXT, "TEXT", { .kind = ACT_CHAT } },
  { "ask", TAKES_NOTHING, "nothing", { .kind = ACT_ASK_TURN } },
  { "yield", TAKES_NOTHING, "nothing", { .kind = ACT_YIELD_TURN } },
  { "together", TAKES_NOTHING, "nothing", { ACT_SET_POLICY, .policy = POLICY_TOGETHER } },
  { "turns", TAKES_NOTHING, "nothing", { ACT_SET_POLICY, .policy = POLICY_TURNS } },
  { "review", TAKES_NOTHING, "nothing", { ACT_SET_POLICY, .policy = POLICY_REVIEW } },
  { "grant", TAKES_MEMBER, "a member's name or number", { .kind = ACT_GRANT_TURN } },
  { "take", TAKES_NOTHING, "nothing", { ACT_GRANT_TURN, .seat = SEAT_HOST } },
  { "confirm", TAKES_PROPOSAL, "a change's label, or nothing", { .kind = ACT_CONFIRM } },
  { "reject", TAKES_PROPOSAL, "a change's label, and a reason", { .kind = ACT_REJECT } },
  { "right",
    TAKES_MEMBER_AND_RIGHT,
    "a member, then view, comment or edit",
    { .kind = ACT_SET_RIGHT } },
  { "remove", TAKES_MEMBER, "a member's name or number", { .kind = ACT_REMOVE } },
  { "revoke", TAKES_TEXT, "editor or viewer", { .kind = ACT_REVOKE } },
};

char *
act_text_dup_label (const Proposal *proposal)
{
  return g_strdup_printf ("%0*x", LABEL_DIGITS, (guint32)proposal->command->id);
}

static gboolean
starts_with_label (const char *text)
{
  return strcspn (text, SPACES) == LABEL_DIGITS
         && strspn (text, "0123456789abcdef") == LABEL_DIGITS;
}

/* Takes the last word off @rest. */
static gboolean
take_right (char *rest, Right *right)
{
  char *last = strrchr (g_strdelimit (rest, "\t", ' '), ' ');

  for (*right = RIGHT_VIEW; last != NULL && *right <= RIGHT_EDIT; (*right)++)
    if (g_ascii_strcasecmp (last + 1, right_name (*right)) == 0)
      {
        *last = '\0';
        g_strchomp (rest);
        return TRUE;
      }
  return FALSE;
}

static gboolean
fits (const Verb *verb, char *rest, Act *act)
{
  if (verb->takes == TAKES_MEMBER_AND_RIGHT)
    return take_right (rest, &act->right);
  if (verb->takes == TAKES_PROPOSAL)
    return act->kind == ACT_REJECT || *rest == '\0'
           || (starts_with_label (rest) && rest[LABEL_DIGITS] == '\0');
  return (verb->takes == TAKES_NOTHING) == (*rest == '\0');
}

/* @rest receives the words that are left to read. */
static const Verb *
parse (const char *text, Act *act, char **rest, GError **error)
{
  const char *start = text + strspn (text, SPACES);
  g_autofree char *word = g_strndup (start, strcspn (start, SPACES));
  g_autoptr (GString) known = g_string_new (NULL);

  *rest = g_strstrip (g_strdup (start + strlen (word)));
  for (const Verb *verb = verbs; verb < verbs + G_N_ELEMENTS (verbs); verb++)
    {
      g_string_append_printf (known, "%s%s", verb == verbs ? "" : ", ", verb->word);
      if (g_ascii_strcasecmp (word, verb->word) != 0)
        continue;
      *act = verb->act;
      if (fits (verb, *rest, act))
        return verb;
      septet_fail (error, SEPTET_ERROR_INVALID, "%s takes %s", verb->word, verb->usage);
      return NULL;
    }
  septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is no session command; they are %s", word,
               known->str);
  return NULL;
}

gboolean
act_text_check (const char *text, GError **error)
{
  g_autofree char *rest = NULL;
  Act act;

  return parse (text, &act, &rest, error) != NULL;
}

/* A number comes before a name, which anyone may choose. */
static gboolean
find_member (const Status *status, const char *name, Seat *seat, GError **error)
{
  guint count = 0;

  if (g_ascii_string_to_unsigned (name, 10, 0, G_MAXUINT64, seat, NULL))
    return TRUE;
  for (guint i = 0; i < status->members->len; i++)
    if (strcmp (g_array_index (status->members, Member, i).name, name) == 0 && count++ == 0)
      *seat = g_array_index (status->members, Member, i).seat;
  if (count == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "no member is called \"%s\"", name);
  return count == 1
         || septet_fail (error, SEPTET_ERROR_INVALID,
                         "%u members are called \"%s\"; give the number that `status` shows", count,
                         name);
}

/* Without a label, it is the oldest. */
static gboolean
find_proposal (const Status *status, Act *act, GError **error)
{
  gboolean has_label = starts_with_label (act->text);

  for (guint i = 0; i < status->proposals->len; i++)
    {
      const Proposal *proposal = &g_array_index (status->proposals, Proposal, i);
      g_autofree char *label = act_text_dup_label (proposal);

      if (has_label && !g_str_has_prefix (act->text, label))
        continue;
      act->proposal = proposal->command->id;
      act->text += has_label ? LABEL_DIGITS : 0;
      return TRUE;
    }
  return septet_fail (error, SEPTET_ERROR_INVALID, "no %schange is waiting for review",
                      has_label ? "such " : "");
}

gboolean
act_text_run (Session *session, const char *text, const Progress *progress, GError **error)
{
  g_autoptr (Status) status = session_dup_status (session);
  g_autofree char *rest = NULL;
  Act act = { 0 };
  const Verb *verb = parse (text, &act, &rest, error);

  act.text = rest;
  if (verb == NULL || (verb->takes == TAKES_PROPOSAL && !find_proposal (status, &act, error)))
    return FALSE;
  if ((verb->takes == TAKES_MEMBER || verb->takes == TAKES_MEMBER_AND_RIGHT)
      && !find_member (status, rest, &act.seat, error))
    return FALSE;
  if (act.kind != ACT_ASK_TURN)
    return session_act (session, &act, progress, error);

  /* So that one script serves with turns and without. */
  return status->policy != POLICY_TURNS
         || (session_act (session, &act, progress, error)
             && session_act (session, &(Act){ .kind = ACT_AWAIT_TURN }, progress, error));
}
