/* The tools that draw: they gather clicks, show the figure so far, and add it when it is whole. */

#include "figures.h"
#include "marks.h"

static const Figure *
get_figure (Sketcher *self)
{
  return figure_find (self->tool->kind);
}

static Snap *
get_click (Sketcher *self, guint index)
{
  return &g_array_index (self->clicks, Snap, index);
}

/* The solver may have moved the point that the figure starts on. */
static Snap
snap_pointer (Sketcher *self)
{
  Vec2 at;

  if (self->clicks->len > 0
      && sketch_get_point (sketcher_get_world (self), snap_get_point (get_click (self, 0)), &at))
    get_click (self, 0)->at = at;
  return get_figure (self)->snap != NULL ? get_figure (self)->snap (self) : snap_find (self, NULL);
}

/* A chain ends on a point that was drawn, but goes on from the origin and from a body's corners. */
static gboolean
is_drawn_point (Sketcher *self, Vec2 point)
{
  for (guint i = 0; i < self->sketch->items->len; i++)
    {
      const SketchItem *item = sketch_get_item (self->sketch, i);

      for (guint j = 0; item->kind != OP_PROJECT && item->kind != OP_POINT && j < item->points->len;
           j++)
        if (vec2_distance (sketch_item_point (item, j), point) < sketcher_pixels (self, 1))
          return TRUE;
    }
  return FALSE;
}

static gboolean
add_figure (Sketcher *self)
{
  g_autoptr (Sketch) draft = sketch_copy (self->sketch);
  Snap last = *get_click (self, self->clicks->len - 1);
  gboolean goes_on = self->tool->kind == OP_LINE && !is_drawn_point (self, last.at);

  g_array_set_size (self->unsized, 0);
  if (!get_figure (self)->draw (self, draft, get_click (self, 0), self->clicks->len, self->unsized))
    return FALSE;
  g_array_set_size (self->clicks, goes_on);
  if (goes_on)
    *get_click (self, 0) = snap_to_point (
        sketch_ref (sketch_get_item (draft, self->sketch->items->len)->id, SKETCH_POINT (1)),
        last.at);
  else
    g_array_set_size (self->landmarks, 0);
  sketcher_propose (self, g_steal_pointer (&draft));
  return TRUE;
}

static void
end (Sketcher *self)
{
  if (get_figure (self)->n_clicks == 0 && self->clicks->len > 1)
    add_figure (self);
  g_array_set_size (self->clicks, 0);
}

static void
click (Sketcher *self)
{
  Snap snap = snap_pointer (self);
  guint count = self->clicks->len;
  gboolean closes = get_figure (self)->n_clicks == 0 && count > 2
                    && vec2_distance (snap.at, get_click (self, 0)->at) == 0;

  if (count > 0
      && vec2_distance (snap.at, get_click (self, count - 1)->at)
             < sketcher_pixels (self, REACH_PIXELS / 2))
    return;
  if (count == 0)
    g_array_set_size (self->unsized, 0);
  g_array_append_val (self->clicks, snap);
  if (self->tool->kind == OP_LINE)
    snap_note_landmark (self, snap.at);
  if ((closes || self->clicks->len == get_figure (self)->n_clicks) && !add_figure (self))
    g_array_set_size (self->clicks, count);
}

static void
press (Sketcher *self)
{
  self->grip.has_changed = self->clicks->len > 0;
  if (self->pointer.n_clicks < 2)
    click (self);
  else if (self->tool->kind == OP_LINE || self->tool->kind == OP_SPLINE)
    end (self);
}

static void
move (Sketcher *self)
{
  Vec2 at;

  if (sketch_get_point (sketcher_get_world (self),
                        hit_find (self, self->pointer.at, HITS (MARK_DOT)), &at))
    snap_note_landmark (self, at);
}

/* A drag from the first click stands for the second too. */
static void
release (Sketcher *self)
{
  if (self->grip.has_changed || self->clicks->len != 1
      || vec2_distance (self->grip.from, self->pointer.at)
             < sketcher_pixels (self, 2 * REACH_PIXELS))
    return;
  click (self);
  if (self->tool->kind == OP_LINE)
    end (self);
}

static char *
format_sizes (Sketcher *self, const Sketch *draft, const GArray *sizes)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < sizes->len; i++)
    {
      Shape shape = shape_read (draft, g_array_index (sizes, SketchRef, i));
      gboolean is_radius = shape.kind == SHAPE_ROUND && self->tool->kind == OP_ARC;
      double size = shape.kind == SHAPE_ROUND ? shape.radius * (is_radius ? 1 : 2)
                                              : vec2_distance (shape.start, shape.end);
      g_autofree char *number = numbers_format_roughly (self, size, sketcher_pixels (self, 1));

      g_string_append_printf (text, "%s%s%s", i > 0 ? " × " : "",
                              shape.kind != SHAPE_ROUND ? ""
                              : is_radius               ? "R"
                                                        : "Ø",
                              number);
    }
  return g_string_free (text, FALSE);
}

static void
preview (Sketcher *self, GArray *marks)
{
  Snap snap = snap_pointer (self);
  g_autoptr (GArray) clicks = g_array_append_vals (g_array_copy (self->clicks), &snap, 1);
  g_autoptr (GArray) sizes = g_array_new (FALSE, FALSE, sizeof (SketchRef));
  g_autoptr (Sketch) draft = sketch_new (self->sketch->command);

  if (clicks->len > 1
      && get_figure (self)->draw (self, draft, (const Snap *)clicks->data, clicks->len, sizes))
    marks_add_draft (marks, draft, 0);
  else if (clicks->len > 1)
    marks_add_rule (marks, (SketchMark){ .tone = TONE_FREE, .dashed = TRUE },
                    get_click (self, 0)->at, g_array_index (clicks, Snap, 1).at);
  for (guint i = 0; i < self->clicks->len; i++)
    marks_add (marks, (SketchMark){ MARK_DOT, TONE_FREE, .at = get_click (self, i)->at });
  if (sizes->len > 0)
    marks_add_readout (self, marks, format_sizes (self, draft, sizes));
  marks_add_snap (self, marks, &snap);
}

static const char *
hint (Sketcher *self)
{
  if (self->unsized->len > 0 && self->clicks->len == 0)
    return "Type a size for it, or draw another";
  if (self->unsized->len > 0)
    return "Click the next end, or type the last line's length; Esc ends the chain";
  return get_figure (self)->hints[MIN (self->clicks->len, MAX_FIGURE_HINTS - 1)];
}

const SketchBehaviour figure_behaviour = { NULL, press, move, release, end, preview, .hint = hint };
