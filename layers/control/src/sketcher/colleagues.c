/* Takes what others have finished in the open sketch into it, under the user's own work. */

#include "private.h"

/* What @own has changed in @old, done to @fresh. */
static Sketch *
rebase (const Sketch *own, const Sketch *old, const Sketch *fresh)
{
  g_autoptr (Mtpd) edit = sketch_to_edit (old, own);
  g_autoptr (Mtpd) command = sketch_to_command (fresh);
  Sketch *rebased;

  for (guint i = 0; edit != NULL && i < edit->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (edit, i);

      if (!sketch_is_edit_key (argument->key))
        mtpd_set (command, argument->key,
                  g_strcmp0 (argument->value->text, "") != 0 ? value_ref (argument->value) : NULL);
    }
  if (edit != NULL)
    mtpd_set (command, "entities", sketch_merge_edit (command, edit));
  rebased = sketch_new (command);
  rebased->command->feature = fresh->command->feature;
  return rebased;
}

static void
rebase_steps (GPtrArray *steps, const Sketch *old, const Sketch *fresh)
{
  for (guint i = 0; i < steps->len; i++)
    {
      g_autoptr (Sketch) step = steps->pdata[i];

      steps->pdata[i] = rebase (step, old, fresh);
    }
}

static gboolean
changes_a_dimension (const Sketch *old, const Sketch *own)
{
  g_autoptr (Mtpd) edit = sketch_to_edit (old, own);
  const Value *changes = edit != NULL ? mtpd_get (edit, "change") : NULL;

  for (guint i = 0; changes != NULL && i < changes->items->len; i++)
    if (mtpd_get (value_get_item (changes, i)->command, "value") != NULL)
      return TRUE;
  return FALSE;
}

/* A dimension of the user's may hide one of theirs, which then still counts as unseen. */
void
colleagues_take_sketch (Sketcher *self, Sketch *fresh)
{
  g_autoptr (Sketch) old = g_steal_pointer (&self->original);
  Sketch *merged = self->undo->len > 0 ? rebase (self->sketch, old, fresh) : sketch_copy (fresh);

  if (!changes_a_dimension (old, self->sketch))
    self->seen = self->heard;
  rebase_steps (self->undo, old, fresh);
  rebase_steps (self->redo, old, fresh);
  self->original = fresh;
  sketcher_drop_figure (self);
  sketch_free (self->sketch);
  self->sketch = merged;
  selection_prune (self);
  sketcher_solve (self, sketch_copy (merged), SOLVE_RESTORE, NULL);
}

void
colleagues_catch_up (Sketcher *self)
{
  if (!self->is_behind || sketcher_is_busy (self) || self->solution == NULL || self->grip.is_down
      || self->clicks->len > 0 || self->question.answer != NULL)
    return;
  self->is_behind = FALSE;
  sketcher_describe (self);
}

void
colleagues_note_changes (Sketcher *self)
{
  const Ntd *ntd = control_get_ntd (self->control);

  if (self->edited == 0 || ntd == NULL)
    return;
  for (guint i = 0; i < ntd->changes->len; i++)
    {
      const Change *change = &g_array_index (ntd->changes, Change, i);

      self->is_behind |= change->revision > self->heard && change->subject == self->edited
                         && change->author != control_get_status (self->control)->author;
    }
  self->heard = ntd->revision;
  colleagues_catch_up (self);
}
