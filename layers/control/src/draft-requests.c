/* What a Draft asks for and waits on: the feature to edit, previews, a file, and the command. */

#include "draft-private.h"
#include "form-private.h"

#include "control/form-number.h"
#include "messages/error.h"

/* Long enough for the next key of a number to come first. */
#define PREVIEW_PAUSE_MS 150

static void
cancel (GCancellable **slot)
{
  g_autoptr (GCancellable) cancellable = g_steal_pointer (slot);

  g_cancellable_cancel (cancellable);
}

static void
cancel_preview (Draft *self)
{
  g_clear_handle_id (&self->preview_timer, g_source_remove);
  cancel (&self->previewing);
}

void
draft_cancel_requests (Draft *self)
{
  cancel_preview (self);
  cancel (&self->describing);
  cancel (&self->reading);
  cancel (&self->accepting);
}

static void
send_request (Draft *self, const Mtpd *request, GCancellable **slot, GAsyncReadyCallback callback)
{
  cancel (slot);
  *slot = g_cancellable_new ();
  control_request (self->control, request, *slot, callback, g_object_ref (self));
}

/* Whether @result is the one that @slot waits for, and not one that has been overtaken. */
static gboolean
is_awaited (GAsyncResult *result, GCancellable **slot)
{
  if (g_task_get_cancellable (G_TASK (result)) != *slot)
    return FALSE;
  g_clear_object (slot);
  return TRUE;
}

/* The dialog's title says already what `fillet "rim": ` would. */
static const char *
skip_subject (const Draft *self, const char *message)
{
  const char *name = self->form != NULL ? self->form->operation->name : "";
  const char *end = strstr (message, ": ");

  if (end == NULL || end == message
      || !(g_str_has_prefix (message, "edit ") || g_str_has_prefix (message, name)))
    return message;
  return end[-1] == '"' || end == message + strlen (name) ? end + strlen (": ") : message;
}

static void
show_error (Draft *self, const GError *error)
{
  /* The host may have forgotten the model that was picked on. */
  if (self->form != NULL && g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_UNRESOLVED))
    draft_catch_up (self, TRUE);
  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    draft_set_message (self, skip_subject (self, error->message), TRUE, NULL);
  draft_announce (self);
}

static void
on_previewed (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (Draft) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = control_request_finish (self->control, result, &error);

  if (!is_awaited (result, &self->previewing))
    return;
  g_clear_pointer (&self->preview, ngd_unref);
  if (reply == NULL)
    {
      show_error (self, error);
      return;
    }
  self->preview = g_steal_pointer (&reply->ngd);
  draft_set_message (self, NULL, FALSE, NULL);
  draft_announce (self);
}

/* Says what is wrong if it fails. What is merely still to be entered is a fault only if @is_final.
 */
static Mtpd *
build (Draft *self, gboolean is_final)
{
  g_autoptr (GError) error = NULL;
  const FormField *culprit;
  Mtpd *command = form_build (self->form, draft_get_ntd (self), &culprit, &error);

  if (command == NULL)
    {
      gboolean is_missing
          = culprit != NULL ? form_field_is_empty (culprit) : *self->form->name == '\0';

      draft_set_message (self, error->message, is_final || !is_missing, culprit);
      g_clear_pointer (&self->preview, ngd_unref);
    }
  return command;
}

static gboolean
on_pause_over (gpointer data)
{
  Draft *self = data;
  g_autoptr (Mtpd) command = build (self, FALSE);
  g_autoptr (Mtpd) query = mtpd_new (OP_PREVIEW, NULL);

  self->preview_timer = 0;
  if (command != NULL && self->form->operation->kind == OPERATION_FEATURE)
    {
      self->preview_feature = self->edited != 0 ? self->edited : command->id;
      if (self->edited != 0)
        form_restate_value (self->form, command);
      command->base_revision = self->seen;
      mtpd_set (query, "command", value_new_command (mtpd_ref (command)));
      send_request (self, query, &self->previewing, on_previewed);
    }
  else if (command != NULL)
    draft_set_message (self, NULL, FALSE, NULL);
  draft_announce (self);
  return G_SOURCE_REMOVE;
}

void
draft_check (Draft *self)
{
  cancel_preview (self);

  /* The words stay until there are better ones, so that the dialog does not jump at each key. */
  self->message.field = NULL;
  self->preview_timer = g_timeout_add (PREVIEW_PAUSE_MS, on_pause_over, self);
  draft_announce (self);
}

static void
on_described (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (Draft) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = control_request_finish (self->control, result, &error);

  if (!is_awaited (result, &self->describing))
    return;
  if (reply == NULL)
    {
      show_error (self, error);
      return;
    }
  if (reply->mtpd == NULL || operation_get (reply->mtpd->operation) == NULL)
    {
      draft_set_message (self, "this feature needs a newer release of Septet", TRUE, NULL);
      draft_announce (self);
      return;
    }

  g_clear_pointer (&self->latest, ngd_unref);
  g_clear_pointer (&self->described, mtpd_unref);
  self->latest = g_steal_pointer (&reply->ngd);
  self->described = mtpd_ref (reply->mtpd);
  if (self->form == NULL)
    {
      self->form = form_new_for_edit (reply->mtpd, self->edited, form_number_locale_has_comma ());
      form_set_unit (self->form, control_get_unit (self->control));
      draft_advance_picking (self);
      g_signal_emit_by_name (self, "loaded");
    }
  draft_catch_up (self, FALSE);
  draft_check (self);
}

void
draft_describe (Draft *self)
{
  g_autoptr (Mtpd) query = mtpd_new (OP_DESCRIBE, NULL);

  query->feature = self->edited;
  cancel_preview (self);
  send_request (self, query, &self->describing, on_described);
  draft_announce (self);
}

typedef struct
{
  FormField *field;
  char *path;
} Reading;

static void
reading_free (gpointer data)
{
  g_free (((Reading *)data)->path);
  g_free (data);
}

static void
read_file (GTask *task, gpointer draft, gpointer data, GCancellable *cancellable)
{
  GError *error = NULL;
  Value *file = source_read_import (((Reading *)data)->path, &error);

  if (file != NULL)
    g_task_return_pointer (task, file, (GDestroyNotify)value_unref);
  else
    g_task_return_error (task, error);
}

/* A user-defined feature's file says which fields there are. */
static void
load_definition (Draft *self, const Value *file)
{
  g_autoptr (GError) error = NULL;
  Form *form = form_new_for_file (self->form, self->described, file, &error);

  if (form == NULL)
    {
      show_error (self, error);
      return;
    }
  draft_set_message (self, NULL, FALSE, NULL);
  form_unref (self->form);
  self->form = form;
  self->picking = NULL;
  draft_advance_picking (self);
  g_signal_emit_by_name (self, "loaded");
  draft_update (self);
}

static void
on_file_read (GObject *draft, GAsyncResult *result, gpointer data)
{
  Draft *self = SEPTET_DRAFT (draft);
  const Reading *reading = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;
  g_autoptr (Value) file = g_task_propagate_pointer (G_TASK (result), &error);

  if (!is_awaited (result, &self->reading))
    return;
  if (file == NULL)
    {
      show_error (self, error);
      return;
    }
  if (self->form->operation->code == OP_CUSTOM)
    {
      load_definition (self, file);
      return;
    }
  g_ptr_array_set_size (reading->field->items, 0);
  g_ptr_array_add (reading->field->items, g_steal_pointer (&file));
  draft_update (self);
}

void
draft_take_file (Draft *self, FormField *field, const char *path)
{
  Reading reading = { field, g_strdup (path) };
  g_autoptr (GTask) task = NULL;

  cancel (&self->reading);
  self->reading = g_cancellable_new ();
  task = g_task_new (self, self->reading, on_file_read, NULL);
  g_task_set_task_data (task, g_memdup2 (&reading, sizeof reading), reading_free);
  g_task_run_in_thread (task, read_file);
  draft_announce (self);
}

static void
on_accepted (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (Draft) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = control_request_finish (self->control, result, &error);

  if (!is_awaited (result, &self->accepting))
    return;
  if (reply != NULL)
    {
      g_signal_emit_by_name (self, "ended");
      return;
    }

  if (self->is_behind)
    draft_follow_document (self);
  g_clear_pointer (&self->preview, ngd_unref);
  if (!g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_NETWORK))
    self->sent = 0;
  if (g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_CONFLICT))
    {
      g_autofree char *cause = error->message;

      error->message = g_strconcat (cause, "; press OK again to put yours in its place", NULL);
      self->seen = draft_get_ntd (self) != NULL ? draft_get_ntd (self)->revision : self->seen;
    }
  show_error (self, error);
}

void
draft_accept (Draft *self)
{
  g_autoptr (Mtpd) command = NULL;

  if (self->form == NULL || self->accepting != NULL || self->reading != NULL)
    return;
  if (!form_is_changed (self->form))
    {
      g_signal_emit_by_name (self, "ended");
      return;
    }

  /* A preview that is being built goes on, as the command can use its result. */
  g_clear_handle_id (&self->preview_timer, g_source_remove);
  command = build (self, TRUE);
  if (command != NULL)
    {
      command->id = self->sent = self->sent != 0 ? self->sent : command->id;
      command->base_revision = self->seen;
      self->is_behind = self->describing != NULL;
      cancel (&self->describing);
      send_request (self, command, &self->accepting, on_accepted);
    }
  draft_announce (self);
}
