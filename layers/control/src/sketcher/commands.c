/* What is done at once: undo and redo, changing tools, Escape, construction, erasing and DXF. */

#include "private.h"

#include "messages/sketch-tools.h"

#define MAX_UNDO_STEPS 200

/* Takes over @before. */
void
sketcher_remember (Sketcher *self, Sketch *before)
{
  if (self->undo->len == MAX_UNDO_STEPS)
    g_ptr_array_remove_index (self->undo, 1);
  g_ptr_array_add (self->undo, before);
  g_ptr_array_set_size (self->redo, 0);
}

void
sketcher_drop_figure (Sketcher *self)
{
  question_close (self);
  g_array_set_size (self->clicks, 0);
  g_array_set_size (self->unsized, 0);
  self->grip.is_down = FALSE;
  self->hover = NO_REF;
}

void
sketcher_step (Sketcher *self, GPtrArray *from, GPtrArray *to)
{
  sketcher_drop_figure (self);
  selection_clear (self);
  if (from->len == 0)
    return;
  g_ptr_array_add (to, self->sketch);
  self->sketch = g_ptr_array_steal_index (from, from->len - 1);
  sketcher_solve (self, sketch_copy (self->sketch), SOLVE_RESTORE, NULL);
}

void
sketcher_take_tool (Sketcher *self, const SketchTool *tool)
{
  const SketchBehaviour *behaviour = tool != NULL ? tool->behaviour : NULL;
  gboolean is_switch = behaviour == &construction_behaviour;

  if (!is_switch || self->selection->len > 0)
    sketcher_drop_figure (self);
  if (behaviour == NULL || tool == self->tool)
    {
      self->tool = NULL;
      selection_clear (self);
    }
  else if (behaviour->start == NULL)
    {
      self->tool = tool;
      selection_clear (self);
    }
  else if (behaviour->start (self, tool))
    self->tool = tool;
  else if (!is_switch)
    self->tool = NULL;
}

void
sketcher_give_up (Sketcher *self)
{
  if (self->solution == NULL || self->is_choosing_plane)
    {
      self->is_choosing_plane = self->solution == NULL;
      if (self->edited == 0 ? self->solution == NULL : self->sketch == NULL)
        sketcher_log (self);
    }
  else if (question_is_open (self))
    sketcher_drop_figure (self);
  else if (self->clicks->len > 0)
    sketcher_get_behaviour (self)->end (self);
  else if (self->selection->len > 0)
    selection_clear (self);
  else
    sketcher_take_tool (self, NULL);
}

static gboolean
start_construction (Sketcher *self, const SketchTool *tool)
{
  g_autoptr (Sketch) draft = sketch_copy (self->sketch);
  g_autoptr (GPtrArray) entities = g_ptr_array_new ();
  gboolean all_are = TRUE;

  for (guint i = 0; i < self->selection->len; i++)
    {
      SketchItem *item = sketch_find (draft, selection_get (self, i).item);

      if (item == NULL || !sketch_kind_is_entity (item->kind))
        continue;
      g_ptr_array_add (entities, item);
      all_are &= item->construction;
    }
  for (guint i = 0; i < entities->len; i++)
    ((SketchItem *)entities->pdata[i])->construction = !all_are;
  selection_clear (self);
  if (entities->len > 0)
    sketcher_propose (self, g_steal_pointer (&draft));
  else
    self->draws_construction = !self->draws_construction;
  return FALSE;
}

static gboolean
start_erase (Sketcher *self, const SketchTool *tool)
{
  g_autoptr (Sketch) draft = sketch_copy (self->sketch);

  for (guint i = 0; i < self->selection->len; i++)
    if (selection_get (self, i).part < OWN_VALUE_PART
        && sketch_find (draft, selection_get (self, i).item) != NULL)
      sketch_remove (draft, selection_get (self, i).item);
  selection_clear (self);
  if (draft->items->len < self->sketch->items->len)
    sketcher_propose (self, g_steal_pointer (&draft));
  else
    self->note = g_strdup ("Select what to delete first");
  return FALSE;
}

void
sketcher_add_dxf (Sketcher *self, GBytes *file)
{
  g_autoptr (Sketch) draft = sketch_copy (self->sketch);
  g_autoptr (GError) error = NULL;

  sketcher_take_tool (self, NULL);
  if (!sketch_read_dxf (draft, file, vec2 (0, 0), 0, &self->note, &error))
    {
      sketcher_refuse (self, error->message);
      return;
    }
  sketcher_propose (self, g_steal_pointer (&draft));
  g_signal_emit_by_name (self, "placed");
}

const SketchBehaviour construction_behaviour = { .start = start_construction };
const SketchBehaviour erase_behaviour = { .start = start_erase };
