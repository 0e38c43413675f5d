/* What the Sketcher asks the session, one thing at a time: the sketch to edit, solutions, and at
 * last the command. */

#include "private.h"

#include "messages/wire.h"

static void
send_request (Sketcher *self, const Mtpd *request, GAsyncReadyCallback callback)
{
  self->request = g_cancellable_new ();
  control_request (self->control, request, self->request, callback, g_object_ref (self));
}

/* FALSE once the Sketcher has ended. */
static gboolean
take_reply (Sketcher *self, GAsyncResult *result, Reply **reply, GError **error)
{
  g_autoptr (GCancellable) request = g_steal_pointer (&self->request);

  *reply = control_request_finish (self->control, result, error);
  return request != NULL;
}

static void
take_solution (Sketcher *self, const Sketch *draft, SketchSolution *solution)
{
  g_autoptr (Sketch) before = g_steal_pointer (&self->sketch);

  self->sketch = g_steal_pointer (&solution->sketch);
  if (self->purpose != SOLVE_RESTORE)
    gauge_carry_labels (draft, self->sketch);
  if (self->purpose == SOLVE_CHANGE && (self->solution != NULL || self->edited != 0))
    sketcher_remember (self, g_steal_pointer (&before));
  sketcher_invalidate (self);
  if (self->solution == NULL)
    self->plane = (Placement){ 0 };
  g_clear_pointer (&self->solution, sketch_solution_free);
  self->solution = solution;
  selection_prune (self);
  plane_follow_solution (self);
  question_settle (self, TRUE);
}

/* A sketch that came with a fault can be changed, as long as that adds none. */
static gboolean
is_refused (Sketcher *self, const SketchSolution *solution)
{
  if (solution->fault == NULL || self->purpose == SOLVE_RESTORE || self->solution == NULL)
    return FALSE;
  return self->solution->fault == NULL
         || (solution->culprit != 0 && sketch_find (self->sketch, solution->culprit) == NULL);
}

static void
refuse (Sketcher *self, const char *message, const SketchSolution *solution)
{
  const SketchItem *culprit
      = solution != NULL ? sketch_find (solution->sketch, solution->culprit) : NULL;
  gboolean could_measure = culprit != NULL && culprit->id == self->question.about.item
                           && sketch_find (self->sketch, culprit->id) == NULL;
  g_autofree char *text
      = g_strconcat (message, could_measure ? "; leave it empty to only measure" : NULL, NULL);

  sketcher_refuse (self, text);
  if (self->clicks->len > 0)
    selection_clear (self);
  if (solution != NULL)
    {
      g_array_append_val (self->blamed, solution->culprit);
      g_array_append_vals (self->blamed, solution->rivals->data, solution->rivals->len);
    }
  g_array_set_size (self->clicks, 0);
  g_array_set_size (self->unsized, 0);
  self->is_choosing_plane |= self->solution == NULL;
  question_settle (self, FALSE);
}

static void
judge (Sketcher *self, Sketch *draft, SketchSolution *solution)
{
  const SketchItem *culprit = sketch_find (draft, solution->culprit);

  if (!is_refused (self, solution))
    {
      take_solution (self, draft, solution);
      return;
    }

  /* What snapping only guessed gives way. */
  if (culprit != NULL && culprit->optional && sketch_find (self->sketch, culprit->id) == NULL)
    {
      sketch_remove (draft, culprit->id);
      sketcher_solve (self, sketch_copy (draft), self->purpose, NULL);
    }
  else
    refuse (self, solution->fault, solution);
  sketch_solution_free (solution);
}

static void
on_solved (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (Sketcher) self = data;
  g_autoptr (Sketch) draft = g_steal_pointer (&self->proposal);
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = NULL;
  SketchSolution *solution;

  if (!take_reply (self, result, &reply, &error))
    return;
  sketcher_invalidate (self);
  solution = reply != NULL ? sketch_solution_read (draft, reply->mtpd, &error) : NULL;
  if (solution != NULL)
    judge (self, draft, solution);
  else
    refuse (self, error->message, NULL);
  sketcher_read_inputs (self);
}

void
sketcher_solve (Sketcher *self, Sketch *draft, SolvePurpose purpose, const SketchDrag *drag)
{
  g_autoptr (Mtpd) query = sketch_query_new (draft, drag);

  self->proposal = draft;
  self->purpose = purpose;
  if (purpose != SOLVE_DRAG)
    sketcher_invalidate (self);
  send_request (self, query, on_solved);
}

void
sketcher_propose (Sketcher *self, Sketch *draft)
{
  backdrop_adopt (self, draft);
  sketcher_solve (self, draft, SOLVE_CHANGE, NULL);
}

static Sketch *
read_sketch (Sketcher *self, const Reply *reply)
{
  Sketch *sketch = sketch_new (reply->mtpd);

  sketch->command->feature = self->edited;
  return sketch;
}

static void
on_described (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (Sketcher) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = NULL;

  if (!take_reply (self, result, &reply, &error))
    return;
  if (reply == NULL || reply->mtpd == NULL || reply->mtpd->operation != OP_SKETCH)
    sketcher_refuse (self, error != NULL ? error->message : "that feature is not a sketch");
  else if (self->original != NULL)
    colleagues_take_sketch (self, read_sketch (self, reply));
  else
    {
      self->seen = control_get_ntd (self->control)->revision;
      self->base = g_steal_pointer (&reply->ngd);
      self->original = read_sketch (self, reply);
      self->sketch = sketch_copy (self->original);
      sketcher_solve (self, sketch_copy (self->sketch), SOLVE_RESTORE, NULL);
    }
  sketcher_read_inputs (self);
}

void
sketcher_describe (Sketcher *self)
{
  g_autoptr (Mtpd) query = mtpd_new (OP_DESCRIBE, NULL);

  query->feature = self->edited;
  send_request (self, query, on_described);
}

static void
end (Sketcher *self, Id feature)
{
  self->is_behind = FALSE;
  sketcher_drop_inputs (self);
  g_signal_emit_by_name (self, "ended", feature);
}

static void
refuse_command (Sketcher *self, const GError *error)
{
  gboolean is_conflict = g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_CONFLICT);
  g_autofree char *message = g_strconcat (
      error->message, is_conflict ? "; press Finish again to put yours in its place" : NULL, NULL);

  if (!g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_NETWORK))
    self->sent = 0;
  if (is_conflict)
    self->seen = control_get_ntd (self->control)->revision;
  sketcher_refuse (self, message);
}

static void
on_logged (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (Sketcher) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = NULL;

  if (!take_reply (self, result, &reply, &error))
    return;
  if (reply != NULL)
    end (self, self->edited != 0 ? self->edited : reply->mtpd->feature);
  else
    refuse_command (self, error);
  sketcher_read_inputs (self);
}

/* The same command again gets the same id, which the host applies once. */
static void
choose_id (Sketcher *self, Mtpd *command)
{
  Id fresh = command->id;
  g_autoptr (GBytes) bytes = NULL;
  Hash content;

  command->id = 0;
  bytes = mtpd_to_wire (command);
  content = hash_bytes (bytes);
  if (self->sent == 0 || !hash_equal (&content, &self->sent_content))
    self->sent = fresh;
  self->sent_content = content;
  command->id = self->sent;
}

void
sketcher_log (Sketcher *self)
{
  g_autoptr (Mtpd) command = NULL;

  if (sketcher_has_work (self))
    command = self->edited != 0 ? sketch_to_edit (self->original, self->sketch)
                                : sketch_to_command (self->sketch);
  if (command == NULL)
    {
      end (self, self->edited);
      return;
    }
  choose_id (self, command);
  command->base_revision = self->seen;
  send_request (self, command, on_logged);
}
