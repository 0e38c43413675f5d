/* Where members' work collides. A command is refused only if it would overwrite a value that its
 * author has not seen; all else is applied to the model as it now stands. */

#include "changes.h"

#include "messages/script.h"
#include "messages/sketch.h"

#define MAX_LISTED 3

static gboolean
is_same_value (const Value *a, const Value *b)
{
  g_autofree char *one = NULL;
  g_autofree char *other = NULL;

  if (a->kind != b->kind || (a->kind != VALUE_TEXT && a->kind != VALUE_POINT))
    return FALSE;
  one = script_format_value (a);
  other = script_format_value (b);
  return g_str_equal (one, other);
}

/* Of a sketch's items only the dimensions count: where points lie is settled by solving. */
static gboolean
change_same_dimension (const Value *mine, const Value *theirs)
{
  for (guint i = 0; i < mine->items->len; i++)
    for (guint j = 0; j < theirs->items->len; j++)
      {
        const Mtpd *a = value_get_item (mine, i)->command;
        const Mtpd *b = value_get_item (theirs, j)->command;

        if (a != NULL && b != NULL && a->feature == b->feature && mtpd_get (a, "value") != NULL
            && mtpd_get (b, "value") != NULL
            && !is_same_value (mtpd_get (a, "value"), mtpd_get (b, "value")))
          return TRUE;
      }
  return FALSE;
}

/* With @taken_back, their value is no longer there, so agreeing with it is no excuse. */
static gboolean
collide (const Mtpd *mine, const Mtpd *theirs, gboolean taken_back)
{
  if (mine->feature != theirs->feature
      || (theirs->operation != OP_EDIT && theirs->operation != OP_VAR))
    return FALSE;
  if (mine->operation != theirs->operation)
    return mine->operation == OP_DELETE;
  for (guint i = 0; i < mine->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (mine, i);
      const Value *other = mtpd_get (theirs, argument->key);

      if (other != NULL
          && (sketch_is_edit_key (argument->key)
                  ? change_same_dimension (argument->value, other)
                  : taken_back || !is_same_value (argument->value, other)))
        return TRUE;
    }
  return FALSE;
}

/* Others' commands that the author of @command had not seen and that still stand, newest first. */
static GPtrArray *
list_unseen (const History *history, const Mtpd *command)
{
  GPtrArray *unseen = g_ptr_array_new ();

  for (guint i = history->log->len; command->base_revision != 0 && i > command->base_revision; i--)
    {
      Mtpd *logged = history->log->pdata[i - 1];
      const Mtpd *target = history_get_target (history, logged);
      gboolean undone = g_hash_table_contains (history->undone, &target->id);
      gboolean stands = logged->operation == OP_UNDO
                            ? undone && target->revision <= command->base_revision
                            : !undone;

      if (logged->author != command->author && stands
          && !operation_is_about_notes (target->operation))
        g_ptr_array_add (unseen, logged);
    }
  return unseen;
}

gboolean
history_check_conflict (const History *history, const Mtpd *bound, GError **error)
{
  g_autoptr (GPtrArray) unseen = list_unseen (history, bound);

  for (guint i = 0; i < unseen->len; i++)
    {
      const Mtpd *logged = unseen->pdata[i];
      g_autofree char *deed = NULL;

      if (!collide (bound, history_get_target (history, logged), logged->operation == OP_UNDO))
        continue;
      deed = history_describe_deed (history, logged);
      return septet_fail (error, SEPTET_ERROR_CONFLICT, "in the meantime, %s", deed);
    }
  return TRUE;
}

static void
append_deeds (GString *text, const History *history, const GPtrArray *commands)
{
  for (guint i = 0; i < MIN (commands->len, MAX_LISTED); i++)
    {
      g_autofree char *deed = history_describe_deed (history, commands->pdata[i]);

      g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", deed);
    }
  if (commands->len > MAX_LISTED)
    g_string_append_printf (text, ", and %u more", commands->len - MAX_LISTED);
}

void
history_explain_refusal (const History *history, const Mtpd *command, GError **error)
{
  g_autoptr (GPtrArray) unseen = list_unseen (history, command);
  GString *text;

  if (error == NULL || unseen->len == 0
      || (!g_error_matches (*error, SEPTET_ERROR, SEPTET_ERROR_UNRESOLVED)
          && !g_error_matches (*error, SEPTET_ERROR, SEPTET_ERROR_FAILED)))
    return;
  text = g_string_new ((*error)->message);
  g_string_append (text, "; in the meantime, ");
  append_deeds (text, history, unseen);
  g_free ((*error)->message);
  (*error)->message = g_string_free (text, FALSE);
}

static gboolean
is_lost (const Model *before, const Model *after, Id feature)
{
  const Outcome *old = outcomes_find (before->outcomes, feature);
  const Outcome *now = outcomes_find (after->outcomes, feature);

  return old != NULL && old->state == STATE_OK && (now == NULL || now->error != NULL);
}

char *
model_describe_fallout (const Model *before, const Model *after, const Mtpd *undo)
{
  const History *history = before->history;
  g_autoptr (GPtrArray) lost = g_ptr_array_new ();
  GString *text;

  for (guint64 i = history_get_target (history, undo)->revision; i < history->log->len; i++)
    {
      Mtpd *later = history->log->pdata[i];

      if (later->author != undo->author && !g_hash_table_contains (history->undone, &later->id)
          && (later->operation == OP_EDIT || later->feature == later->id)
          && is_lost (before, after, later->feature))
        g_ptr_array_add (lost, later);
    }
  if (lost->len == 0)
    return NULL;
  text = g_string_new ("later work depended on it, and is left out until it is redone: ");
  append_deeds (text, history, lost);
  return g_string_free (text, FALSE);
}
