/* Works a Sketcher as a mouse and a keyboard would. */

#include "hand.h"

void
hand_settle (Sketcher *sketcher)
{
  while (sketcher_is_busy (sketcher))
    g_main_context_iteration (NULL, TRUE);
}

Sketcher *
hand_start (Control *control)
{
  Sketcher *sketcher;

  if (!control_get_status (control)->is_open)
    desk_open (control, "var w = 40\n");
  sketcher = sketcher_new (control);
  sketcher_set_plane (sketcher, "XY");
  return sketcher;
}

Sketcher *
hand_edit (Control *control, const char *name)
{
  const GPtrArray *features = control_get_ntd (control)->features;

  for (guint i = 0; i < features->len; i++)
    if (g_str_equal (((NtdNode *)features->pdata[i])->name, name))
      return sketcher_new_for_edit (control, ((NtdNode *)features->pdata[i])->id);
  fail_msg ("there is no feature %s", name);
  return NULL;
}

void
hand_use (Sketcher *sketcher, const char *tool)
{
  sketcher_use_tool (sketcher, sketch_tool_find (tool));
}

static void
click (Sketcher *sketcher, Vec2 at, guint n_clicks)
{
  SketchPointer pointer = { at, FALSE, n_clicks };

  sketcher_move (sketcher, &pointer);
  sketcher_get_preview (sketcher);
  sketcher_press (sketcher, &pointer);
  sketcher_release (sketcher, &pointer);
}

void
hand_click (Sketcher *sketcher, double x, double y)
{
  click (sketcher, vec2 (x, y), 1);
}

void
hand_double_click (Sketcher *sketcher, Vec2 at)
{
  click (sketcher, at, 1);
  click (sketcher, at, 2);
}

void
hand_drag (Sketcher *sketcher, Vec2 from, Vec2 to)
{
  sketcher_press (sketcher, &(SketchPointer){ from, FALSE, 1 });
  sketcher_move (sketcher, &(SketchPointer){ vec2_mix (from, to, 0.5), FALSE, 1 });
  hand_settle (sketcher);
  sketcher_move (sketcher, &(SketchPointer){ to, FALSE, 1 });
  sketcher_release (sketcher, &(SketchPointer){ to, FALSE, 1 });
}

void
hand_answer (Sketcher *sketcher, const char *text)
{
  sketcher_type (sketcher, text);
  sketcher_enter (sketcher);
}

void
hand_draw (Sketcher *sketcher, const char *tool, const double *places, guint count)
{
  hand_use (sketcher, tool);
  for (guint i = 0; i + 1 < count; i += 2)
    hand_click (sketcher, places[i], places[i + 1]);
  sketcher_enter (sketcher);
  sketcher_use_tool (sketcher, NULL);
}

void
hand_draw_plate (Sketcher *sketcher, const char *width, const char *height)
{
  hand_use (sketcher, "rect");
  hand_click (sketcher, 0.3, -0.4);
  hand_click (sketcher, 33, 27);
  hand_answer (sketcher, width);
  hand_answer (sketcher, height);
  sketcher_escape (sketcher);
}

guint
hand_count (Sketcher *sketcher, OperationCode kind)
{
  guint count = 0;

  hand_settle (sketcher);
  for (guint i = 0; i < sketcher_get_sketch (sketcher)->items->len; i++)
    count += sketch_get_item (sketcher_get_sketch (sketcher), i)->kind == kind;
  return count;
}

guint
hand_get_freedom (Sketcher *sketcher)
{
  hand_settle (sketcher);
  if (sketcher_get_fault (sketcher) != NULL)
    fail_msg ("%s", sketcher_get_fault (sketcher));
  return sketcher_get_freedom (sketcher);
}

const SketchItem *
hand_find (Sketcher *sketcher, OperationCode kind)
{
  hand_settle (sketcher);
  for (guint i = sketcher_get_sketch (sketcher)->items->len; i-- > 0;)
    if (sketch_get_item (sketcher_get_sketch (sketcher), i)->kind == kind)
      return sketch_get_item (sketcher_get_sketch (sketcher), i);
  fail_msg ("there is no %s: %s", operation_get (kind)->name, sketcher_get_fault (sketcher));
  return NULL;
}

Vec2
hand_find_mark (Sketcher *sketcher, const char *text)
{
  const GArray *marks;

  hand_settle (sketcher);
  marks = sketcher_get_marks (sketcher);
  for (guint i = 0; i < marks->len; i++)
    if (g_strcmp0 (g_array_index (marks, SketchMark, i).text, text) == 0)
      return g_array_index (marks, SketchMark, i).at;
  fail_msg ("there is no mark %s", text);
  return vec2 (0, 0);
}

void
hand_drop (Sketcher *sketcher)
{
  g_object_run_dispose (G_OBJECT (sketcher));
  g_object_unref (sketcher);
}

static void
set_flag (gboolean *flag)
{
  *flag = TRUE;
}

void
hand_finish (Sketcher *sketcher)
{
  gboolean ended = FALSE;

  hand_get_freedom (sketcher);
  g_signal_connect_swapped (sketcher, "ended", G_CALLBACK (set_flag), &ended);
  sketcher_finish (sketcher);
  hand_get_freedom (sketcher);
  assert_true (ended);
  hand_drop (sketcher);
}

double
hand_measure_area (Sketcher *sketcher, Control *control)
{
  g_autofree char *line = NULL;

  hand_finish (sketcher);
  line = g_strdup_printf ("extrude slab sketch=%s distance=1",
                          ((NtdNode *)control_get_ntd (control)->features->pdata[0])->name);
  desk_run (control, line);
  return desk_measure_volume (control);
}
