/* Checks what a command acts on, and puts ids in place of its names. */

#include "bind.h"

#include "history/settings.h"
#include "history/undo.h"
#include "messages/definition.h"
#include "messages/expression.h"
#include "messages/script.h"
#include "talk/notes.h"

#include <string.h>

#define MAX_NAME_CHARACTERS 200

const Entry *
model_find_feature (const Model *model, Id id, const char *name, GError **error)
{
  const GPtrArray *features = model->history->features;
  const Entry *entry = id != 0 ? entries_find (features, id) : entries_find_name (features, name);
  g_autoptr (GPtrArray) names = NULL;
  const char *meant;

  if (entry != NULL)
    return entry;
  if (id != 0 || name == NULL)
    {
      septet_fail (error, SEPTET_ERROR_UNRESOLVED, "that feature is no longer there");
      return NULL;
    }
  names = g_ptr_array_new ();
  for (guint i = 0; i < features->len; i++)
    g_ptr_array_add (names, ((const Entry *)features->pdata[i])->command->name);
  g_ptr_array_add (names, NULL);
  meant = script_suggest (name, (const char *const *)names->pdata);
  if (meant != NULL)
    septet_fail (error, SEPTET_ERROR_INVALID, "there is no feature \"%s\"; did you mean \"%s\"?",
                 name, meant);
  else
    septet_fail (error, SEPTET_ERROR_INVALID, "there is no feature \"%s\"", name);
  return NULL;
}

static void
set_name (Mtpd *command, char *name)
{
  g_free (command->name);
  command->name = name;
}

gboolean
name_check (const char *name, GError **error)
{
  if (name == NULL || !g_utf8_validate (name, -1, NULL) || name[strspn (name, " ")] == '\0'
      || g_utf8_strlen (name, -1) > MAX_NAME_CHARACTERS)
    return septet_fail (error, SEPTET_ERROR_INVALID, "a name must be text of 1 to %d characters",
                        MAX_NAME_CHARACTERS);
  for (const char *at = name; *at != '\0'; at = g_utf8_next_char (at))
    if (g_unichar_iscntrl (g_utf8_get_char (at)))
      return septet_fail (error, SEPTET_ERROR_INVALID, "a name cannot hold a control character");
  return TRUE;
}

static gboolean
check_name (const Model *model, const char *name, Id owner, GError **error)
{
  const Entry *namesake = entries_find_name (model->history->features, name);

  if (!name_check (name, error))
    return FALSE;
  if (namesake != NULL && namesake->id != owner)
    return septet_fail (error, SEPTET_ERROR_INVALID, "there is already a feature called \"%s\"",
                        name);
  return TRUE;
}

static char *
invent_name (const Model *model, const Operation *operation)
{
  for (guint n = 1;; n++)
    {
      g_autofree char *name = g_strdup_printf ("%s%u", operation->name, n);

      if (entries_find_name (model->history->features, name) == NULL)
        return g_steal_pointer (&name);
    }
}

/* @entry is the feature that @command edits, or NULL. */
static gboolean
bind_values (Binder *binder, const Operation *operation, const Entry *entry, Mtpd *command,
             GError **error)
{
  if (operation->code == OP_SKETCH)
    return binder_bind_sketch (binder, entry, command, error);
  if (operation_find_parameter (operation, "regions") != NULL
      && !binder_bind_regions (binder, command, error))
    return FALSE;
  return binder_bind_values (binder, operation, command, error);
}

static gboolean
bind_feature (Binder *binder, Mtpd *command, GError **error)
{
  g_autoptr (Definition) definition = NULL;
  const Operation *operation = command_get_operation (command, &definition, error);

  if (operation == NULL)
    return FALSE;
  if (command->name == NULL)
    set_name (command, invent_name (binder->model, operation));
  command->feature = command->id;
  if (!check_name (binder->model, command->name, 0, error)
      || !bind_values (binder, operation, NULL, command, error))
    return FALSE;
  if (entries_find (binder->model->history->features, command->id) != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "this command is in the history already");
  if (binder->part != 0 || command->part == 0)
    command->part = binder->part != 0 ? binder->part : OWN_PART;
  return TRUE;
}

/* A value that is given takes away the one that it excludes. */
static void
blank_excluded (const Operation *operation, const Mtpd *feature, Mtpd *edit)
{
  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    {
      const Value *value = mtpd_get (edit, parameter->key);

      if (value != NULL && !value_is_blank (value) && parameter->excludes != NULL
          && mtpd_get (edit, parameter->excludes) == NULL
          && mtpd_get (feature, parameter->excludes) != NULL)
        mtpd_set (edit, parameter->excludes, value_new_text (""));
    }
}

/* Faces are named by the file's entity numbers, which mean other faces in another file. */
static gboolean
check_same_file (const Mtpd *feature, const Mtpd *edit, GError **error)
{
  const Value *old = mtpd_get (feature, "file");
  const Value *file = mtpd_get (edit, "file");

  if (feature->operation == OP_CUSTOM || old == NULL || file == NULL
      || hash_equal (&old->hash, &file->hash))
    return TRUE;
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "an import's file cannot be replaced; import the other file as a new step");
}

/* A user-defined feature has the keys of its file, which an edit may replace. */
static const Operation *
get_edited_operation (const Mtpd *feature, const Mtpd *edit, Definition **definition,
                      GError **error)
{
  g_autoptr (Mtpd) edited = mtpd_copy (feature);

  if (mtpd_get (edit, "file") != NULL)
    mtpd_set (edited, "file", value_ref (mtpd_get (edit, "file")));
  return command_get_operation (edited, definition, error);
}

static void
blank_unknown (const Operation *operation, const Mtpd *feature, Mtpd *edit)
{
  for (guint i = 0; i < feature->arguments->len; i++)
    if (operation_find_parameter (operation, mtpd_get_argument (feature, i)->key) == NULL)
      mtpd_set (edit, mtpd_get_argument (feature, i)->key, value_new_text (""));
}

static gboolean
bind_edit (Binder *binder, const Entry *entry, Mtpd *edit, GError **error)
{
  const Model *model = binder->model;
  g_autoptr (Definition) definition = NULL;
  const Operation *operation = get_edited_operation (entry->command, edit, &definition, error);
  g_autoptr (Value) name = mtpd_get (edit, "name") ? value_ref (mtpd_get (edit, "name")) : NULL;

  if (operation == NULL)
    return FALSE;
  if (edit->arguments->len == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "say what to change, as in key=value");
  if (name != NULL && !check_name (model, name->text, entry->id, error))
    return FALSE;
  mtpd_set (edit, "name", NULL);
  binder->fallback
      = model_get_design_after (model, entries_find_index (model->history->features, entry->id));
  if (!bind_values (binder, operation, entry, edit, error)
      || !check_same_file (entry->command, edit, error))
    return FALSE;
  if (mtpd_get (edit, "before") != NULL && mtpd_get (edit, "before")->id == entry->id)
    return septet_fail (error, SEPTET_ERROR_INVALID, "a feature cannot come before itself");
  blank_excluded (operation, entry->command, edit);
  if (definition != NULL)
    blank_unknown (operation, entry->command, edit);
  mtpd_set (edit, "name", g_steal_pointer (&name));
  edit->part = binder->part;
  return TRUE;
}

static gboolean
bind_variable (Mtpd *command, GError **error)
{
  const Value *value = mtpd_get (command, "value");

  if (!expression_check_name (command->name != NULL ? command->name : "", error))
    return FALSE;
  if (value == NULL || command->arguments->len != 1
      || (value->kind != VALUE_TEXT && value->kind != VALUE_NUMBER))
    return septet_fail (error, SEPTET_ERROR_INVALID, "a variable's value must be one number");
  command->feature = id_derive_text (0, command->name);
  return TRUE;
}

static gboolean
bind_undo (const Model *model, Mtpd *command, UndoScope scope, GError **error)
{
  Id author = scope == UNDO_OWN ? command->author : ANY_AUTHOR;
  const Mtpd *target = command->operation == OP_UNDO ? history_find_undo (model->history, author)
                                                     : history_find_redo (model->history, author);

  if (target == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "there is nothing%s to %s",
                        scope == UNDO_OWN ? " of yours" : "",
                        operation_get (command->operation)->name);
  command->feature = target->id;
  return TRUE;
}

/* A variable that a `delete` means, or NULL. A feature of the same name comes first. */
static const Entry *
find_deleted_variable (const History *history, const Mtpd *command)
{
  if (command->operation != OP_DELETE)
    return NULL;
  if (command->feature != 0)
    return entries_find (history->variables, command->feature);
  if (entries_find_name (history->features, command->name) != NULL)
    return NULL;
  return entries_find_name (history->variables, command->name);
}

static gboolean
bind_change (Binder *binder, Mtpd *command, UndoScope scope, GError **error)
{
  const Entry *entry = find_deleted_variable (binder->model->history, command);

  if (command->operation == OP_VAR)
    return bind_variable (command, error);
  if (command->operation == OP_ROLLBACK || operation_is_setting (command->operation))
    return binder_bind_setting (binder, command, error);
  if (command->operation != OP_EDIT && command->arguments->len > 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "%s takes no values",
                        operation_get (command->operation)->name);
  if (command->operation == OP_UNDO || command->operation == OP_REDO)
    return bind_undo (binder->model, command, scope, error);
  if (entry == NULL)
    entry = model_find_feature (binder->model, command->feature, command->name, error);
  if (entry == NULL)
    return FALSE;
  command->feature = entry->id;
  set_name (command, g_strdup (entry->command->name));
  return command->operation != OP_EDIT || bind_edit (binder, entry, command, error);
}

Mtpd *
command_bind (const Model *model, const Mtpd *command, UndoScope scope, const KernelJob *job,
              GError **error)
{
  const Operation *operation = operation_get (command->operation);
  g_autoptr (Mtpd) bound = mtpd_copy (command);
  Binder binder = { .model = model, .job = job };
  gboolean done = FALSE;

  bound->revision = model_get_revision (model) + 1;
  if (operation == NULL || command->id == 0)
    septet_fail (error, SEPTET_ERROR_INVALID, "this Septet does not know that command");
  else if (operation->kind == OPERATION_FEATURE)
    done = bind_feature (&binder, bound, error);
  else if (operation_is_about_notes (operation->code))
    done = binder_bind_note (&binder, bound, scope, error);
  else if (operation->kind == OPERATION_CHANGE)
    done = bind_change (&binder, bound, scope, error);
  else
    septet_fail (error, SEPTET_ERROR_INVALID, "%s is not a command of its own", operation->name);
  return done ? g_steal_pointer (&bound) : NULL;
}

Mtpd *
command_bind_clicks (const Model *model, const Mtpd *command, const KernelJob *job, GError **error)
{
  g_autoptr (Mtpd) bound = mtpd_copy (command);
  Binder binder = { .model = model, .job = job, .clicks_only = TRUE };

  if (!binder_bind_values (&binder, NULL, bound, error))
    return NULL;
  if (binder.part != 0)
    bound->part = binder.part;
  if (bound->operation == OP_NOTE && binder.instance != 0)
    bound->assembly = binder.instance;
  return g_steal_pointer (&bound);
}
