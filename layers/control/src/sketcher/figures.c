/* The entities and constraints of each figure that can be drawn. */

#include "figures.h"

#define SMALLEST_PIXELS 3.0
#define TANGENT_RADIANS 0.12

static gboolean
is_visible (Sketcher *self, double size)
{
  return fabs (size) >= sketcher_pixels (self, SMALLEST_PIXELS);
}

static SketchItem *
add_entity (Sketcher *self, Sketch *draft, OperationCode kind, const Vec2 *points, guint count)
{
  SketchItem *item = sketch_add_entity (draft, kind, points, count);

  item->construction = self->draws_construction;
  return item;
}

static SketchRef
whole (const SketchItem *item)
{
  return sketch_ref (item->id, SKETCH_WHOLE);
}

static SketchRef
point_of (const SketchItem *item, guint index)
{
  return sketch_ref (item->id, SKETCH_POINT (index));
}

static void
add_size (GArray *sizes, SketchRef ref)
{
  g_array_append_val (sizes, ref);
}

/* A click that only gives a size holds the curve on the point that it was made on. */
static void
pass_through (Sketch *draft, const Snap *click, const SketchItem *curve)
{
  SketchRef refs[] = { snap_get_point (click), whole (curve) };

  if (refs[0].item != 0)
    sketch_add_constraint (draft, OP_COINCIDENT, refs, 2)->optional = TRUE;
}

static gboolean
draw_point (Sketcher *self, Sketch *draft, const Snap *clicks, guint count, GArray *sizes)
{
  snap_constrain (clicks, draft, point_of (add_entity (self, draft, OP_POINT, &clicks->at, 1), 0),
                  NO_REF);
  return TRUE;
}

/* The entity whose first two points are the first two clicks; or NULL. */
static SketchItem *
add_spanned (Sketcher *self, Sketch *draft, OperationCode kind, const Snap *clicks)
{
  SketchItem *item;

  if (!is_visible (self, vec2_distance (clicks[0].at, clicks[1].at)))
    return NULL;
  item = add_entity (self, draft, kind, (Vec2[]){ clicks[0].at, clicks[1].at }, 2);
  snap_constrain (&clicks[0], draft, point_of (item, 0), NO_REF);
  snap_constrain (&clicks[1], draft, point_of (item, 1),
                  kind == OP_LINE || kind == OP_SLOT ? whole (item) : NO_REF);
  return item;
}

static gboolean
draw_line (Sketcher *self, Sketch *draft, const Snap *clicks, guint count, GArray *sizes)
{
  const SketchItem *line = add_spanned (self, draft, OP_LINE, clicks);

  if (line != NULL)
    add_size (sizes, whole (line));
  return line != NULL;
}

static Snap
snap_line (Sketcher *self)
{
  return snap_find (self, self->clicks->len == 1 ? (const Snap *)self->clicks->data : NULL);
}

/* Anticlockwise from the lowest corner, whichever way it was drawn. */
static gboolean
draw_rectangle (Sketcher *self, Sketch *draft, const Snap *clicks, guint count, GArray *sizes)
{
  Vec2 a = clicks[0].at, b = clicks[1].at;
  Vec2 low = { fmin (a.x, b.x), fmin (a.y, b.y) }, high = { fmax (a.x, b.x), fmax (a.y, b.y) };
  Vec2 corners[] = { low, { high.x, low.y }, high, { low.x, high.y }, low };
  guint first = a.y < b.y ? (a.x < b.x ? 0 : 1) : (a.x < b.x ? 3 : 2);
  const SketchItem *sides[4];

  if (!is_visible (self, a.x - b.x) || !is_visible (self, a.y - b.y))
    return FALSE;
  for (guint i = 0; i < 4; i++)
    sides[i] = add_entity (self, draft, OP_LINE, corners + i, 2);
  for (guint i = 0; i < 4; i++)
    {
      sketch_add_constraint (
          draft, OP_COINCIDENT,
          (SketchRef[]){ point_of (sides[i], 1), point_of (sides[(i + 1) % 4], 0) }, 2);
      sketch_add_constraint (draft, i % 2 == 0 ? OP_HORIZONTAL : OP_VERTICAL,
                             (SketchRef[]){ whole (sides[i]) }, 1);
    }
  snap_constrain (&clicks[0], draft, point_of (sides[first], 0), NO_REF);
  snap_constrain (&clicks[1], draft, point_of (sides[(first + 2) % 4], 0), NO_REF);
  add_size (sizes, whole (sides[0]));
  add_size (sizes, whole (sides[1]));
  return TRUE;
}

static gboolean
draw_circle (Sketcher *self, Sketch *draft, const Snap *clicks, guint count, GArray *sizes)
{
  double radius = vec2_distance (clicks[0].at, clicks[1].at);
  SketchItem *circle;

  if (!is_visible (self, radius))
    return FALSE;
  circle = add_entity (self, draft, OP_CIRCLE, &clicks->at, 1);
  circle->radius = radius;
  snap_constrain (clicks, draft, point_of (circle, 0), NO_REF);
  pass_through (draft, &clicks[1], circle);
  add_size (sizes, whole (circle));
  return TRUE;
}

/* For a click that makes no point of its own. */
static Snap
snap_size (Sketcher *self)
{
  Snap snap = snap_find (self, NULL);
  gboolean is_last = self->clicks->len + 1 == figure_find (self->tool->kind)->n_clicks;

  return !is_last || snap_get_point (&snap).item != 0 ? snap : (Snap){ .at = self->pointer.at };
}

static gboolean
draw_arc (Sketcher *self, Sketch *draft, const Snap *clicks, guint count, GArray *sizes)
{
  Vec2 chord = vec2_subtract (clicks[1].at, clicks[0].at);
  double bulge
      = count > 2 ? vec2_cross (vec2_normalize (chord), vec2_subtract (clicks[2].at, clicks[0].at))
                  : 0;
  const Snap *start = &clicks[bulge > 0], *end = &clicks[bulge <= 0];
  const SketchItem *arc;
  Vec2 centre;

  if (!is_visible (self, bulge) || !circle_through (start->at, clicks[2].at, end->at, &centre))
    return FALSE;
  arc = add_entity (self, draft, OP_ARC, (Vec2[]){ centre, start->at, end->at }, 3);
  snap_constrain (start, draft, point_of (arc, 1), NO_REF);
  snap_constrain (end, draft, point_of (arc, 2), NO_REF);
  snap_constrain (&clicks[2], draft, NO_REF, whole (arc));
  pass_through (draft, &clicks[2], arc);
  add_size (sizes, whole (arc));
  return TRUE;
}

/* An arc that nearly continues the curves at its ends is made to. */
static Snap
snap_arc (Sketcher *self)
{
  const Snap *ends = (const Snap *)self->clicks->data;
  Snap snap = snap_size (self);
  Vec2 centre, along;

  if (self->clicks->len < 2 || snap.n_ties > 0 || self->pointer.unsnapped
      || !circle_through (ends[0].at, snap.at, ends[1].at, &centre))
    return snap;
  for (guint i = 0; i < 2; i++)
    {
      Vec2 chord = vec2_subtract (ends[1 - i].at, ends[i].at);
      const SketchCurve *curve;
      double radius;

      if (!snap_get_curve (self, &ends[i], &curve, &along) || curve->ref.item <= SKETCH_Y_AXIS
          || fabs (vec2_dot (along, vec2_normalize (vec2_subtract (centre, ends[i].at))))
                 > TANGENT_RADIANS
          || !is_visible (self, vec2_cross (along, chord)))
        continue;
      radius = vec2_dot (chord, chord) / (2 * vec2_cross (along, chord));
      centre = vec2_advance (ends[i].at, vec2_left (along), radius);
      snap.at = vec2_advance (centre, vec2_normalize (vec2_subtract (self->pointer.at, centre)),
                              fabs (radius));
      snap_tie (&snap, OP_TANGENT, curve->ref);
    }
  return snap;
}

/* How far the third click is from the line through the first two. */
static double
measure_width (const Snap *clicks, guint count)
{
  Vec2 axis = vec2_normalize (vec2_subtract (clicks[1].at, clicks[0].at));

  return count > 2 ? fabs (vec2_cross (axis, vec2_subtract (clicks[2].at, clicks[0].at))) : 0;
}

static gboolean
draw_slot (Sketcher *self, Sketch *draft, const Snap *clicks, guint count, GArray *sizes)
{
  double radius = measure_width (clicks, count);
  SketchItem *slot = is_visible (self, radius) ? add_spanned (self, draft, OP_SLOT, clicks) : NULL;

  if (slot == NULL)
    return FALSE;
  slot->radius = radius;
  sketch_item_complete (slot);
  add_size (sizes, sketch_ref (slot->id, SKETCH_SIDE (0)));
  add_size (sizes, sketch_ref (slot->id, SKETCH_SIDE (1)));
  return TRUE;
}

static Snap
snap_width (Sketcher *self)
{
  if (self->clicks->len == 2)
    return (Snap){ .at = self->pointer.at };
  return snap_line (self);
}

/* A direction from the first click to the second holds those two points. */
static void
level_points (Sketch *draft, const Snap *second, const SketchItem *item)
{
  for (guint i = 0; i < second->n_ties; i++)
    if (second->ties[i].with.item == 0)
      sketch_add_constraint (draft, second->ties[i].kind,
                             (SketchRef[]){ point_of (item, 0), point_of (item, 1) }, 2)
          ->optional
          = TRUE;
}

static gboolean
draw_polygon (Sketcher *self, Sketch *draft, const Snap *clicks, guint count, GArray *sizes)
{
  SketchItem *polygon = add_spanned (self, draft, OP_NGON, clicks);

  if (polygon == NULL)
    return FALSE;
  polygon->sides = self->sides;
  sketch_item_complete (polygon);
  level_points (draft, &clicks[1], polygon);
  add_size (sizes, whole (polygon));
  return TRUE;
}

static gboolean
draw_ellipse (Sketcher *self, Sketch *draft, const Snap *clicks, guint count, GArray *sizes)
{
  double minor = measure_width (clicks, count);
  SketchItem *ellipse
      = is_visible (self, minor) ? add_spanned (self, draft, OP_ELLIPSE, clicks) : NULL;
  Vec2 end = vec2_advance (
      clicks[0].at, vec2_left (vec2_normalize (vec2_subtract (clicks[1].at, clicks[0].at))), minor);

  if (ellipse == NULL)
    return FALSE;
  g_array_append_val (ellipse->points, end);
  level_points (draft, &clicks[1], ellipse);
  return TRUE;
}

static gboolean
draw_spline (Sketcher *self, Sketch *draft, const Snap *clicks, guint count, GArray *sizes)
{
  gboolean closed
      = count > 3 && !is_visible (self, vec2_distance (clicks[0].at, clicks[count - 1].at));
  SketchItem *spline;

  count -= closed || !is_visible (self, vec2_distance (clicks[count - 2].at, clicks[count - 1].at));
  if (count < 2)
    return FALSE;
  spline = add_entity (self, draft, OP_SPLINE, NULL, 0);
  spline->closed = closed;
  for (guint i = 0; i < count; i++)
    {
      g_array_append_val (spline->points, clicks[i].at);
      snap_constrain (&clicks[i], draft, point_of (spline, i), NO_REF);
    }
  return TRUE;
}

static Snap
snap_spline (Sketcher *self)
{
  const Snap *first = (const Snap *)self->clicks->data;

  if (self->clicks->len > 2
      && vec2_distance (first->at, self->pointer.at) < sketcher_pixels (self, REACH_PIXELS))
    return snap_to_point (NO_REF, first->at);
  return snap_find (self, NULL);
}

const Figure *
figure_find (OperationCode kind)
{
  static const Figure figures[] = {
    { OP_POINT, 1, draw_point, NULL, { "Click to place a point" } },
    { OP_LINE,
      2,
      draw_line,
      snap_line,
      { "Click where the line starts", "Click its end; Esc or a double click ends the chain" } },
    { OP_RECT, 2, draw_rectangle, NULL, { "Click a corner", "Click the opposite corner" } },
    { OP_CIRCLE, 2, draw_circle, snap_size, { "Click the centre", "Click to set the size" } },
    { OP_ARC,
      3,
      draw_arc,
      snap_arc,
      { "Click where the arc starts", "Click its end", "Click a point that it passes through" } },
    { OP_SLOT,
      3,
      draw_slot,
      snap_width,
      { "Click the centre of one end", "Click the centre of the other",
        "Click to set the width" } },
    { OP_NGON, 2, draw_polygon, snap_line, { "Click the centre", "Click a corner" } },
    { OP_ELLIPSE,
      3,
      draw_ellipse,
      snap_width,
      { "Click the centre", "Click the end of one axis", "Click to set the other axis" } },
    { OP_SPLINE,
      0,
      draw_spline,
      snap_spline,
      { "Click where the spline starts", "Click the next point",
        "Click more points, or the first to close it; Enter or a double click ends it" } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (figures); i++)
    if (figures[i].kind == kind)
      return &figures[i];
  g_return_val_if_reached (figures);
}
