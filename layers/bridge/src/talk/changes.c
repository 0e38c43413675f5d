/* What members did, in words. */

#include "changes.h"

#include "messages/script.h"
#include "messages/talk.h"

#include <string.h>

#define MAX_CHANGES 8
#define MAX_VALUE_BYTES 40

const Mtpd *
history_get_target (const History *history, const Mtpd *logged)
{
  if (logged->operation != OP_UNDO && logged->operation != OP_REDO)
    return logged;
  for (guint i = history->log->len; i-- > 0;)
    if (((const Mtpd *)history->log->pdata[i])->id == logged->feature)
      return history->log->pdata[i];
  return logged;
}

/* NULL for what is too long to quote, or is no number or word. */
static char *
quote (const Value *value)
{
  g_autofree char *text = NULL;

  if (value == NULL || value_is_blank (value)
      || (value->kind != VALUE_TEXT && value->kind != VALUE_NUMBER && value->kind != VALUE_POINT))
    return NULL;
  text = value->kind == VALUE_TEXT ? g_strdup (value->text) : script_format_value (value);
  return strlen (text) <= MAX_VALUE_BYTES ? g_steal_pointer (&text) : NULL;
}

static char *
describe_edit (const Mtpd *edit, const char *name)
{
  const MtpdArgument *only = edit->arguments->len == 1 ? mtpd_get_argument (edit, 0) : NULL;
  g_autofree char *value = only != NULL ? quote (only->value) : NULL;

  if (value == NULL)
    return g_strdup_printf ("changed \"%s\"", name);
  if (strcmp (only->key, "name") == 0)
    return g_strdup_printf ("renamed \"%s\" to \"%s\"", name, value);
  return g_strdup_printf ("set %s of \"%s\" to %s", only->key, name, value);
}

static char *
describe (const History *history, const Mtpd *logged)
{
  static const char *const verbs[] = {
    [OP_SUPPRESS] = "suppressed", [OP_UNSUPPRESS] = "brought back",
    [OP_DELETE] = "deleted",      [OP_NOTE] = "pinned the note",
    [OP_REPLY] = "replied to",    [OP_RESOLVE] = "marked the note",
  };
  const Mtpd *target = history_get_target (history, logged);
  const char *name = logged->name != NULL ? logged->name : "";
  g_autofree char *what = command_describe (target);
  g_autofree char *value = quote (mtpd_get (logged, "value"));
  OperationCode code = logged->operation;

  if (code < G_N_ELEMENTS (verbs) && verbs[code] != NULL)
    return g_strdup_printf ("%s \"%s\"", verbs[code], name);
  if (code == OP_EDIT)
    return describe_edit (logged, name);
  if (code == OP_VAR && value != NULL)
    return g_strdup_printf ("set %s to %s", name, value);
  if (code == OP_UNDO || code == OP_REDO)
    return g_strdup_printf ("%s %s", code == OP_UNDO ? "undid" : "redid", what);
  return g_strdup_printf ("%s %s",
                          operation_get (code)->kind == OPERATION_FEATURE ? "added" : "used", what);
}

char *
history_describe_deed (const History *history, const Mtpd *logged)
{
  g_autofree char *words = describe (history, logged);

  return g_strdup_printf ("%s %s", logged->author_name != NULL ? logged->author_name : "someone",
                          words);
}

void
history_list_changes (const History *history, GArray *changes)
{
  for (guint i = history->log->len - MIN (history->log->len, MAX_CHANGES); i < history->log->len;
       i++)
    {
      const Mtpd *logged = history->log->pdata[i];
      const Value *notice = logged->operation == OP_UNDO ? mtpd_get (logged, "notice") : NULL;
      Change change = {
        .revision = i + 1,
        .author = logged->author,
        .author_name = g_strdup (logged->author_name != NULL ? logged->author_name : ""),
        .subject = history_get_target (history, logged)->feature,
        .words = describe (history, logged),
        .notice = notice != NULL ? g_strdup (notice->text) : NULL,
      };

      g_array_append_val (changes, change);
    }
}
