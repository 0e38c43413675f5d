/* The tool that rounds corners. */

#include "private.h"

#include "messages/sketch-tools.h"

#define SUGGESTED_PIXELS 30

static Sketch *
answer (Sketcher *self, const char *expression, double value, GError **error)
{
  g_autoptr (Sketch) draft = sketch_copy (self->sketch);

  if (expression == NULL || value <= 0)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "a corner fillet needs a radius above 0");
      return NULL;
    }
  for (guint i = 0; i < self->selection->len; i++)
    if (!sketch_round (draft, selection_get (self, i), expression, value, error))
      return NULL;
  return g_steal_pointer (&draft);
}

/* The sketch's latest radius, or else a round number that shows well. */
static char *
suggest_radius (Sketcher *self)
{
  double size = sketcher_pixels (self, SUGGESTED_PIXELS);

  for (guint i = self->sketch->items->len; i-- > 0;)
    {
      const SketchItem *item = sketch_get_item (self->sketch, i);

      if (item->kind == OP_RADIUS && item->expression != NULL)
        return numbers_to_typed (self, item->expression, UNIT_LENGTH);
    }
  return numbers_format_roughly (self, size, size);
}

static void
ask (Sketcher *self)
{
  Vec2 at;

  sketch_get_point (self->sketch, selection_get (self, self->selection->len - 1), &at);
  question_ask (self, (Question){ { .at = at, .text = suggest_radius (self) },
                                  answer,
                                  "Type the radius; Enter sets it",
                                  UNIT_LENGTH,
                                  .next = selection_clear });
}

static gboolean
is_own_point (Sketcher *self, SketchRef ref)
{
  Vec2 at;

  return ref.item != SKETCH_ORIGIN && sketch_get_point (self->sketch, ref, &at);
}

static gboolean
start (Sketcher *self, const SketchTool *tool)
{
  for (guint i = self->selection->len; i-- > 0;)
    if (!is_own_point (self, selection_get (self, i)))
      selection_toggle (self, selection_get (self, i));
  if (self->selection->len > 0)
    ask (self);
  return TRUE;
}

static void
move (Sketcher *self)
{
  SketchRef ref = hit_find (self, self->pointer.at, HITS (MARK_DOT));

  self->hover = is_own_point (self, ref) ? ref : NO_REF;
}

static void
press (Sketcher *self)
{
  if (self->hover.item == 0)
    return;
  selection_clear (self);
  selection_toggle (self, self->hover);
  ask (self);
}

static const char *
hint (Sketcher *self)
{
  return "Click a corner to round";
}

const SketchBehaviour fillet_behaviour = { start, press, move, .hint = hint };
