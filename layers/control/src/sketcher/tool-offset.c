/* The tool that draws curves beside others. */

#include "marks.h"

#include "messages/sketch-tools.h"

#define JOINED_MM 1e-5

static double
measure_to (const SketchCurve *curve, Vec2 point)
{
  return vec2_distance (point, sketch_curve_at (curve, sketch_curve_nearest (curve, point)));
}

/* Its dimensions have yet to be given their expression. */
static Sketch *
make_offset (Sketcher *self, double distance, GError **error)
{
  g_autoptr (Sketch) draft = sketch_copy (self->sketch);

  if (!sketch_offset (draft, (const SketchRef *)self->selection->data, self->selection->len, "0",
                      distance, error))
    return NULL;
  return g_steal_pointer (&draft);
}

/* How near the new curves of @draft come to @point. */
static double
measure_miss (Sketcher *self, const Sketch *draft, Vec2 point)
{
  double least = INFINITY;

  for (guint i = self->sketch->items->len; draft != NULL && i < draft->items->len; i++)
    {
      g_autoptr (GArray) curves = sketch_item_list_curves (sketch_get_item (draft, i));

      for (guint j = 0; j < curves->len; j++)
        least = fmin (least, measure_to (&g_array_index (curves, SketchCurve, j), point));
    }
  return least;
}

/* The offset by @distance, to the side that @point is on. */
static Sketch *
offset_towards (Sketcher *self, Vec2 point, const char *expression, double distance, GError **error)
{
  double small = sketcher_pixels (self, 1);
  g_autoptr (Sketch) outer = make_offset (self, small, NULL);
  g_autoptr (Sketch) inner = make_offset (self, -small, NULL);
  gboolean is_inner = measure_miss (self, inner, point) < measure_miss (self, outer, point);
  Sketch *draft = make_offset (self, is_inner ? -distance : distance, error);

  for (guint i = self->sketch->items->len; draft != NULL && i < draft->items->len; i++)
    if (sketch_get_item (draft, i)->expression != NULL)
      {
        g_free (sketch_get_item (draft, i)->expression);
        sketch_get_item (draft, i)->expression = g_strdup (expression);
      }
  return draft;
}

static double
measure_pointer (Sketcher *self)
{
  double least = INFINITY;

  for (guint i = 0; i < self->selection->len; i++)
    least = fmin (
        least, measure_to (sketcher_find_curve (self, selection_get (self, i)), self->pointer.at));
  return least;
}

static Sketch *
answer (Sketcher *self, const char *expression, double value, GError **error)
{
  if (expression != NULL && value > 0)
    return offset_towards (self, self->question.shown.at, expression, value, error);
  septet_fail (error, SEPTET_ERROR_INVALID,
               "an offset needs a distance above 0; click on the side where it goes");
  return NULL;
}

static void
ask (Sketcher *self)
{
  double distance = measure_pointer (self);
  Sketch *draft = offset_towards (self, self->pointer.at, "1", distance, NULL);

  while (draft != NULL
         && sketch_kind_is_constraint (sketch_get_item (draft, draft->items->len - 1)->kind)
         && draft->items->len > self->sketch->items->len)
    g_ptr_array_remove_index (draft->items, draft->items->len - 1);
  question_ask (self, (Question){ { .at = self->pointer.at,
                                    .text = numbers_format_roughly (self, distance,
                                                                    sketcher_pixels (self, 1)) },
                                  answer,
                                  "Type the distance; Enter sets it",
                                  UNIT_LENGTH,
                                  .draft = draft,
                                  .next = selection_clear });
}

/* The one other curve that ends at @point, or NULL. */
static const SketchCurve *
find_next (const GArray *curves, const SketchCurve *curve, Vec2 point)
{
  const SketchCurve *next = NULL;

  for (guint i = 0; i < curves->len; i++)
    {
      const SketchCurve *other = &g_array_index (curves, SketchCurve, i);

      if (sketch_ref_equal (other->ref, curve->ref) || other->construction != curve->construction
          || other->type > CURVE_CIRCLE || sketch_curve_is_closed (other)
          || fmin (vec2_distance (sketch_curve_at (other, other->from), point),
                   vec2_distance (sketch_curve_at (other, other->to), point))
                 > JOINED_MM)
        continue;
      if (next != NULL)
        return NULL;
      next = other;
    }
  return next;
}

static void
select_chain (Sketcher *self, SketchRef first)
{
  g_autoptr (GArray) curves = sketch_list_curves (self->sketch);

  selection_toggle (self, first);
  for (guint i = 0; i < 2 * self->selection->len; i++)
    {
      const SketchCurve *curve = sketcher_find_curve (self, selection_get (self, i / 2));
      const SketchCurve *next = find_next (
          curves, curve, sketch_curve_at (curve, i % 2 == 0 ? curve->from : curve->to));

      if (next != NULL && !sketch_curve_is_closed (curve) && !selection_contains (self, next->ref))
        selection_toggle (self, next->ref);
    }
}

static gboolean
is_own_curve (Sketcher *self, SketchRef ref)
{
  return sketch_find (self->sketch, ref.item) != NULL && sketcher_find_curve (self, ref) != NULL;
}

static gboolean
start (Sketcher *self, const SketchTool *tool)
{
  for (guint i = self->selection->len; i-- > 0;)
    if (!is_own_curve (self, selection_get (self, i)))
      selection_toggle (self, selection_get (self, i));
  return TRUE;
}

static void
move (Sketcher *self)
{
  SketchRef ref = hit_find (self, self->pointer.at, HITS (MARK_CURVE));

  if (self->selection->len == 0 && is_own_curve (self, ref))
    self->hover = ref;
}

static void
press (Sketcher *self)
{
  if (self->selection->len > 0)
    ask (self);
  else if (self->hover.item != 0)
    select_chain (self, self->hover);
}

static void
preview (Sketcher *self, GArray *marks)
{
  double distance = self->selection->len > 0 ? measure_pointer (self) : 0;
  g_autoptr (Sketch) draft
      = distance > 0 ? offset_towards (self, self->pointer.at, "1", distance, NULL) : NULL;

  if (draft == NULL)
    return;
  marks_add_draft (marks, draft, self->sketch->items->len);
  marks_add_readout (self, marks,
                     numbers_format_roughly (self, distance, sketcher_pixels (self, 1)));
}

static const char *
hint (Sketcher *self)
{
  return self->selection->len > 0 ? "Click on the side where the offset goes"
                                  : "Click a curve, to offset the chain that it is part of";
}

const SketchBehaviour offset_behaviour = { start, press, move, .preview = preview, .hint = hint };
