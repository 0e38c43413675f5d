/* The user's input waits here while an answer is awaited, so that each click acts on the solved
 * sketch however slow the link is. Of moves in a row only the last is kept. */

#include "private.h"

typedef struct Input Input;

struct Input
{
  void (*run) (Sketcher *self, const Input *input);
  gboolean works_unplaced; /* Before the sketch has a plane. */
  gboolean keeps_messages;
  gboolean is_text;
  SketchPointer pointer;
  const SketchTool *tool;
  Value *value;
};

static void
input_free (gpointer data)
{
  g_clear_pointer (&((Input *)data)->value, value_unref);
  g_free (data);
}

void
sketcher_drop_inputs (Sketcher *self)
{
  g_queue_clear_full (&self->inputs, input_free);
}

static void
run (Sketcher *self, const Input *input)
{
  if (!input->works_unplaced && (self->solution == NULL || self->is_choosing_plane))
    return;
  if (!input->keeps_messages && self->solution != NULL)
    sketcher_clear_messages (self);
  input->run (self, input);
}

void
sketcher_read_inputs (Sketcher *self)
{
  g_autoptr (Sketcher) held = g_object_ref (self);

  if (self->is_reading_inputs)
    return;
  self->is_reading_inputs = TRUE;
  while (!sketcher_is_busy (self) && self->inputs.length > 0)
    {
      Input *input = g_queue_pop_head (&self->inputs);

      run (self, input);
      input_free (input);
    }
  self->is_reading_inputs = FALSE;
  colleagues_catch_up (self);
  g_clear_pointer (&self->preview, g_array_unref);
  g_signal_emit_by_name (held, "changed");
}

static void
append (Sketcher *self, Input input)
{
  self->is_typing = input.is_text || (self->is_typing && input.keeps_messages);
  g_queue_push_tail (&self->inputs, g_memdup2 (&input, sizeof input));
}

static void
add (Sketcher *self, Input input)
{
  append (self, input);
  sketcher_read_inputs (self);
}

/* What has been typed counts when the user turns to something else. */
static void
run_last_answer (Sketcher *self, const Input *input)
{
  self->question.next = NULL;
  if (question_is_open (self))
    question_answer (self);
}

static void
run_move (Sketcher *self, const Input *input)
{
  Grip *grip = &self->grip;

  self->pointer = input->pointer;
  self->has_pointer = TRUE;
  self->hover = NO_REF;
  grip->has_moved
      |= grip->is_down
         && vec2_distance (grip->from, self->pointer.at) > sketcher_pixels (self, REACH_PIXELS / 2);
  if (sketcher_get_behaviour (self)->move != NULL && self->question.answer == NULL)
    sketcher_get_behaviour (self)->move (self);
}

void
sketcher_move (Sketcher *self, const SketchPointer *pointer)
{
  Input input = { run_move, .keeps_messages = TRUE, .pointer = *pointer };
  Input *last = g_queue_peek_tail (&self->inputs);

  /* With the button up a move changes nothing, so the rubber band need not wait. */
  if (last == NULL && !self->grip.is_down)
    {
      run (self, &input);
      sketcher_read_inputs (self);
    }
  else if (last != NULL && last->run == run_move)
    last->pointer = *pointer;
  else
    add (self, input);
}

/* A click beside the entry answers its question, and does no more. */
static void
run_press (Sketcher *self, const Input *input)
{
  if (question_is_open (self))
    {
      run_last_answer (self, input);
      return;
    }
  self->grip.is_down = FALSE;
  run_move (self, input);
  g_clear_pointer (&self->grip.start, sketch_free);
  self->grip = (Grip){ TRUE, .from = input->pointer.at, .ref = self->hover };
  if (sketcher_get_behaviour (self)->press != NULL)
    sketcher_get_behaviour (self)->press (self);
}

void
sketcher_press (Sketcher *self, const SketchPointer *pointer)
{
  add (self, (Input){ run_press, .pointer = *pointer });
}

static void
run_release (Sketcher *self, const Input *input)
{
  if (!self->grip.is_down)
    return;
  self->pointer = input->pointer;
  self->grip.is_down = FALSE;
  if (sketcher_get_behaviour (self)->release != NULL)
    sketcher_get_behaviour (self)->release (self);
}

void
sketcher_release (Sketcher *self, const SketchPointer *pointer)
{
  add (self, (Input){ run_release, .keeps_messages = TRUE, .pointer = *pointer });
}

static void
run_pick (Sketcher *self, const Input *input)
{
  if (self->is_choosing_plane && !plane_take_pick (self, &input->value->pick))
    sketcher_refuse (self, "that face is not flat; choose a flat one, or a plane");
  else if (!sketcher_is_busy (self) && sketcher_get_behaviour (self)->picks != 0)
    project_pick (self, &input->value->pick);
}

void
sketcher_take_pick (Sketcher *self, const Pick *pick)
{
  add (self, (Input){ run_pick, TRUE, .value = value_new_pick (pick) });
}

static void
run_plane (Sketcher *self, const Input *input)
{
  if (self->sketch == NULL)
    return;
  sketcher_drop_figure (self);
  self->is_choosing_plane = TRUE;
  if (input->value != NULL)
    plane_set (self, value_ref (input->value));
}

void
sketcher_set_plane (Sketcher *self, const char *word)
{
  add (self, (Input){ run_plane, TRUE, .value = value_new_text (word) });
}

void
sketcher_set_datum (Sketcher *self, Id feature)
{
  add (self, (Input){ run_plane, TRUE, .value = value_new_feature (feature) });
}

void
sketcher_choose_plane (Sketcher *self)
{
  add (self, (Input){ run_plane, .works_unplaced = TRUE });
}

static void
run_offset (Sketcher *self, const Input *input)
{
  if (self->sketch != NULL)
    plane_set_offset (self, input->value->text);
}

void
sketcher_set_offset (Sketcher *self, const char *typed)
{
  add (self, (Input){ run_offset, TRUE, .value = value_new_text (typed) });
}

static void
run_tool (Sketcher *self, const Input *input)
{
  sketcher_take_tool (self, input->tool);
}

void
sketcher_use_tool (Sketcher *self, const SketchTool *tool)
{
  append (self, (Input){ .run = run_last_answer });
  add (self, (Input){ run_tool, .tool = tool });
}

static void
run_sides (Sketcher *self, const Input *input)
{
  self->sides = (guint)input->value->number;
}

void
sketcher_set_sides (Sketcher *self, guint sides)
{
  add (self, (Input){ run_sides, .value = value_new_number (sides) });
}

static void
run_import (Sketcher *self, const Input *input)
{
  sketcher_add_dxf (self, input->value->bytes);
}

void
sketcher_import_dxf (Sketcher *self, GBytes *file)
{
  add (self, (Input){ run_import, .value = value_new_file ("drawing", file) });
}

static void
run_select_all (Sketcher *self, const Input *input)
{
  sketcher_take_tool (self, NULL);
  selection_add_all (self);
}

void
sketcher_select_all (Sketcher *self)
{
  add (self, (Input){ .run = run_select_all });
}

static void
run_undo (Sketcher *self, const Input *input)
{
  sketcher_step (self, self->undo, self->redo);
}

void
sketcher_undo (Sketcher *self)
{
  add (self, (Input){ .run = run_undo });
}

static void
run_redo (Sketcher *self, const Input *input)
{
  sketcher_step (self, self->redo, self->undo);
}

void
sketcher_redo (Sketcher *self)
{
  add (self, (Input){ .run = run_redo });
}

static void
run_enter (Sketcher *self, const Input *input)
{
  if (question_is_open (self))
    question_answer (self);
  else if (sketcher_get_behaviour (self)->end != NULL)
    sketcher_get_behaviour (self)->end (self);
}

void
sketcher_enter (Sketcher *self)
{
  add (self, (Input){ .run = run_enter });
}

static void
run_escape (Sketcher *self, const Input *input)
{
  sketcher_give_up (self);
}

void
sketcher_escape (Sketcher *self)
{
  add (self, (Input){ run_escape, .works_unplaced = TRUE });
}

static void
run_type (Sketcher *self, const Input *input)
{
  if (!question_is_open (self))
    dimension_ask_unsized (self);
  question_type (self, input->value->text);
}

void
sketcher_type (Sketcher *self, const char *text)
{
  add (self, (Input){ run_type, .is_text = TRUE, .value = value_new_text (text) });
}

static void
run_last_enter (Sketcher *self, const Input *input)
{
  self->question.next = NULL;
  run_enter (self, input);
}

/* An answer that was refused is still on the screen, with the reason. */
static void
run_finish (Sketcher *self, const Input *input)
{
  if (!question_is_open (self))
    sketcher_log (self);
}

void
sketcher_finish (Sketcher *self)
{
  append (self, (Input){ .run = run_last_enter });
  add (self, (Input){ run_finish, TRUE, .keeps_messages = TRUE });
}
