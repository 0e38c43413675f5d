/* Which command an undo or a redo would act on. */

#include "undo.h"

static gboolean
is_by (const Mtpd *command, Id author)
{
  return author == ANY_AUTHOR || command->author == author;
}

static gboolean
is_undo_or_redo (const Mtpd *command)
{
  return command->operation == OP_UNDO || command->operation == OP_REDO;
}

const Mtpd *
history_find_undo (const History *history, Id author)
{
  for (guint i = history->log->len; i-- > 0;)
    {
      const Mtpd *command = history->log->pdata[i];

      if (is_by (command, author) && !is_undo_or_redo (command)
          && !g_hash_table_contains (history->undone, &command->id))
        return command;
    }
  return NULL;
}

static const Mtpd *
find_command (const History *history, Id id)
{
  for (guint i = history->log->len; i-- > 0;)
    if (((const Mtpd *)history->log->pdata[i])->id == id)
      return history->log->pdata[i];
  return NULL;
}

/* A new command ends the chance to redo what was undone before it. */
const Mtpd *
history_find_redo (const History *history, Id author)
{
  for (guint i = history->log->len; i-- > 0;)
    {
      const Mtpd *command = history->log->pdata[i];

      if (!is_by (command, author))
        continue;
      if (!is_undo_or_redo (command))
        return NULL;
      if (command->operation == OP_UNDO
          && g_hash_table_contains (history->undone, &command->feature))
        return find_command (history, command->feature);
    }
  return NULL;
}
