/* What is selected in a sketch, and the tone that each mark has for it. */

#include "private.h"

gboolean
selection_contains (Sketcher *self, SketchRef ref)
{
  for (guint i = 0; i < self->selection->len; i++)
    if (sketch_ref_equal (selection_get (self, i), ref))
      return TRUE;
  return FALSE;
}

/* Some marks show only for what is selected. */
static void
announce (Sketcher *self)
{
  g_clear_pointer (&self->marks, g_array_unref);
}

static gboolean
is_constraint (Sketcher *self, SketchRef ref)
{
  const SketchItem *item = sketch_find (self->sketch, ref.item);

  return item != NULL && sketch_kind_is_constraint (item->kind);
}

void
selection_toggle (Sketcher *self, SketchRef ref)
{
  announce (self);
  for (guint i = 0; i < self->selection->len; i++)
    if (sketch_ref_equal (selection_get (self, i), ref))
      {
        g_array_remove_index (self->selection, i);
        return;
      }

  /* An entity is selected to reach the glyphs on it, and must not be deleted along with them. */
  for (guint i = self->selection->len; is_constraint (self, ref) && i-- > 0;)
    if (!is_constraint (self, selection_get (self, i)))
      g_array_remove_index (self->selection, i);
  g_array_append_val (self->selection, ref);
}

void
selection_clear (Sketcher *self)
{
  g_array_set_size (self->selection, 0);
  announce (self);
}

void
selection_prune (Sketcher *self)
{
  for (guint i = self->selection->len; i-- > 0;)
    if (selection_get (self, i).item > SKETCH_Y_AXIS
        && sketch_find (sketcher_get_world (self), selection_get (self, i).item) == NULL)
      g_array_remove_index (self->selection, i);
}

static gboolean
is_in_box (Vec2 point, Vec2 low, Vec2 high)
{
  return point.x >= low.x && point.x <= high.x && point.y >= low.y && point.y <= high.y;
}

static gboolean
crosses_box (Vec2 a, Vec2 b, Vec2 low, Vec2 high)
{
  Vec2 corners[] = { low, { high.x, low.y }, high, { low.x, high.y } };
  guint on_left = 0;

  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    on_left += vec2_cross (vec2_subtract (b, a), vec2_subtract (corners[i], a)) > 0;
  return on_left % G_N_ELEMENTS (corners) != 0 && fmax (a.x, b.x) >= low.x
         && fmin (a.x, b.x) <= high.x && fmax (a.y, b.y) >= low.y && fmin (a.y, b.y) <= high.y;
}

static gboolean
is_boxed (const SketchView *view, const SketchMark *mark, Vec2 from, Vec2 to)
{
  Vec2 low = { fmin (from.x, to.x), fmin (from.y, to.y) };
  Vec2 high = { fmax (from.x, to.x), fmax (from.y, to.y) };
  gboolean inside = TRUE, touches = FALSE;

  if (mark->points == NULL)
    return is_in_box (view_to_pixels (view, mark->at), low, high);
  for (guint i = 1; i < mark->points->len; i++)
    {
      Vec2 a = view_to_pixels (view, g_array_index (mark->points, Vec2, i - 1));
      Vec2 b = view_to_pixels (view, g_array_index (mark->points, Vec2, i));

      inside &= is_in_box (a, low, high) && is_in_box (b, low, high);
      touches |= crosses_box (a, b, low, high);
    }
  return inside || (touches && to.x < from.x);
}

/* Curves, and points that are entities of their own. */
static gboolean
is_entity (Sketcher *self, const SketchMark *mark)
{
  const SketchItem *item = mark->kind == MARK_CURVE || mark->kind == MARK_DOT
                               ? sketch_find (self->sketch, mark->ref.item)
                               : NULL;

  return item != NULL && (mark->kind == MARK_CURVE || item->shape == OP_POINT);
}

static void
add_between (Sketcher *self, const Vec2 *corners)
{
  const GArray *marks = sketcher_get_marks (self);

  for (guint i = 0; i < marks->len; i++)
    {
      const SketchMark *mark = &g_array_index (marks, SketchMark, i);

      if (is_entity (self, mark) && !selection_contains (self, mark->ref)
          && (corners == NULL || is_boxed (&self->view, mark, corners[0], corners[1])))
        g_array_append_val (self->selection, mark->ref);
    }
  announce (self);
}

/* Dragged to the right it takes what is inside, and to the left all that it touches. */
void
selection_add_box (Sketcher *self, Vec2 from, Vec2 to)
{
  add_between (self,
               (Vec2[]){ view_to_pixels (&self->view, from), view_to_pixels (&self->view, to) });
}

void
selection_add_all (Sketcher *self)
{
  add_between (self, NULL);
}

static gboolean
lists (const GArray *ids, Id id)
{
  for (guint i = 0; i < ids->len; i++)
    if (g_array_index (ids, Id, i) == id)
      return TRUE;
  return FALSE;
}

/* The pointer on a constraint lights what it holds. */
static gboolean
is_hovered (Sketcher *self, SketchRef ref)
{
  const SketchItem *item
      = self->hover.item != 0 ? sketch_find (self->sketch, self->hover.item) : NULL;

  for (guint i = 0; item != NULL && i < item->refs->len; i++)
    if (sketch_ref_equal (sketch_item_ref (item, i), ref))
      return TRUE;
  return sketch_ref_equal (self->hover, ref);
}

SketchTone
sketcher_get_tone (Sketcher *self, const SketchMark *mark)
{
  Id id = mark->ref.item;

  if (id == 0)
    return mark->tone;
  if (selection_contains (self, mark->ref))
    return TONE_SELECTED;
  if (lists (self->blamed, id) || id == self->solution->culprit
      || lists (self->solution->rivals, id))
    return TONE_FAULT;
  return is_hovered (self, mark->ref) ? TONE_HOVER : mark->tone;
}
