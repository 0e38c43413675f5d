/* Checks the commands on notes, and folds the logged ones. */

#include "notes.h"

#include "history/evaluate.h"

#include <string.h>

#define MAX_TEXT_CHARACTERS 4000

/* The length of @notes if it is not there. */
static guint
find_note (const GArray *notes, Id id, const char *name)
{
  guint i = 0;

  while (i < notes->len
         && (id != 0 ? g_array_index (notes, Note, i).id != id
                     : g_strcmp0 (g_array_index (notes, Note, i).name, name) != 0))
    i++;
  return i;
}

static void
add_remark (Note *note, const Mtpd *values)
{
  Remark remark = { values->author, g_strdup (values->author_name ? values->author_name : ""),
                    values->time, g_strdup (mtpd_get (values, "text")->text) };

  g_array_append_val (note->remarks, remark);
}

static void
add_note (GArray *notes, const Mtpd *values, const Model *model, const KernelJob *job)
{
  const Value *span = mtpd_get (values, "span");
  Note note = { .id = values->feature, .name = g_strdup (values->name), .remarks = remarks_new () };

  if (span != NULL)
    note.view = (Viewpoint){ value_get_vec3 (mtpd_get (values, "target")),
                             mtpd_get (values, "azimuth")->number,
                             mtpd_get (values, "elevation")->number, span->number };
  add_remark (&note, values);
  if (job != NULL)
    note_find_anchor (&note, values, model_get_design (model), job);
  g_array_append_val (notes, note);
}

static void
fold_answer (GArray *notes, const Mtpd *values)
{
  guint index = find_note (notes, values->feature, NULL);
  const Value *state = mtpd_get (values, "state");

  if (index == notes->len)
    return;
  if (values->operation == OP_REPLY)
    add_remark (&g_array_index (notes, Note, index), values);
  else if (strcmp (state->text, "removed") == 0)
    g_array_remove_index (notes, index);
  else
    g_array_index (notes, Note, index).resolved = strcmp (state->text, "resolved") == 0;
}

GArray *
model_list_notes (const Model *model, const KernelJob *job)
{
  const History *history = model->history;
  GArray *notes = notes_new ();

  for (guint i = 0; i < history->log->len; i++)
    {
      const Mtpd *command = history->log->pdata[i];
      g_autoptr (Mtpd) values = NULL;

      if (!operation_is_about_notes (command->operation)
          || g_hash_table_contains (history->undone, &command->id))
        continue;
      values = command_evaluate (command, model->variables, NULL);
      if (values != NULL && values->operation == OP_NOTE)
        add_note (notes, values, model, job);
      else if (values != NULL)
        fold_answer (notes, values);
    }
  return notes;
}

static gboolean
check_text (const Value *text, GError **error)
{
  if (text == NULL
      || (g_utf8_validate (text->text, -1, NULL) && text->text[strspn (text->text, " \t\n")] != '\0'
          && g_utf8_strlen (text->text, -1) <= MAX_TEXT_CHARACTERS))
    return TRUE;
  return septet_fail (error, SEPTET_ERROR_INVALID, "text must have 1 to %d characters",
                      MAX_TEXT_CHARACTERS);
}

static gboolean
bind_new_note (const Binder *binder, const GArray *notes, Mtpd *command, GError **error)
{
  if (mtpd_get (command, "on") == NULL && mtpd_get (command, "at") == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "give on=face(x,y,z) or at=(x,y,z)");
  for (guint n = notes->len + 1; command->name == NULL; n++)
    {
      g_autofree char *name = g_strdup_printf ("note%u", n);

      if (find_note (notes, 0, name) == notes->len)
        command->name = g_steal_pointer (&name);
    }
  if (!name_check (command->name, error))
    return FALSE;
  if (find_note (notes, 0, command->name) < notes->len)
    return septet_fail (error, SEPTET_ERROR_INVALID, "there is already a note of that name");
  command->feature = command->id;
  command->part = binder->part != 0 ? binder->part : command->part;
  command->assembly = binder->instance != 0 ? binder->instance : command->assembly;
  return TRUE;
}

static gboolean
bind_answer (const GArray *notes, Mtpd *command, UndoScope scope, GError **error)
{
  guint index = find_note (notes, command->feature, command->name);
  const Value *state = mtpd_get (command, "state");
  const Note *note;

  if (index == notes->len)
    return septet_fail (error, SEPTET_ERROR_UNRESOLVED, "there is no such note");
  note = &g_array_index (notes, Note, index);
  if (state != NULL && strcmp (state->text, "removed") == 0 && scope == UNDO_OWN
      && g_array_index (note->remarks, Remark, 0).author != command->author)
    return septet_fail (error, SEPTET_ERROR_DENIED, "only its author can remove a note");
  command->feature = note->id;
  g_free (command->name);
  command->name = g_strdup (note->name);
  return TRUE;
}

gboolean
binder_bind_note (Binder *binder, Mtpd *command, UndoScope scope, GError **error)
{
  g_autoptr (GArray) notes = model_list_notes (binder->model, NULL);
  g_autoptr (Mtpd) values = NULL;

  if (!binder_bind_values (binder, operation_get (command->operation), command, error))
    return FALSE;
  values = command_evaluate (command, binder->model->variables, error);
  if (values == NULL || !check_text (mtpd_get (values, "text"), error))
    return FALSE;

  /* The numbers are logged, so that no change to a variable can lose a note. */
  for (guint i = 0; i < command->arguments->len; i++)
    {
      const char *key = mtpd_get_argument (command, i)->key;

      mtpd_set (command, key, value_ref (mtpd_get (values, key)));
    }
  if (command->operation == OP_NOTE)
    return bind_new_note (binder, notes, command, error);
  return bind_answer (notes, command, scope, error);
}
