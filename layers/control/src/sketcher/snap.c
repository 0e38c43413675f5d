/* Snapping: to points, midpoints and curves, in a direction, and level with other points. */

#include "snap.h"

#define AIM_PIXELS 6.0
#define EXACT_AIM_PIXELS 2.0
#define SHORTEST_AIM_PIXELS 16.0
#define MAX_LANDMARKS 8

typedef struct
{
  Tie tie; /* Of kind OP_NONE if there is none. */
  Vec2 direction;
} Aim;

void
snap_tie (Snap *snap, OperationCode kind, SketchRef with)
{
  if (kind != OP_NONE && snap->n_ties < MAX_TIES)
    snap->ties[snap->n_ties++] = (Tie){ kind, with };
}

Snap
snap_to_point (SketchRef point, Vec2 at)
{
  return (Snap){ at, 1, .ties = { { OP_COINCIDENT, point } } };
}

SketchRef
snap_get_point (const Snap *snap)
{
  SketchRef with = snap->ties[0].with;

  return snap->n_ties > 0 && snap->ties[0].kind == OP_COINCIDENT
                 && (with.part > 0 || with.item == SKETCH_ORIGIN)
             ? with
             : NO_REF;
}

static Vec2
get_nearest (const SketchCurve *curve, Vec2 point)
{
  return sketch_curve_at (curve, sketch_curve_nearest (curve, point));
}

gboolean
snap_get_curve (Sketcher *self, const Snap *snap, const SketchCurve **curve, Vec2 *direction)
{
  for (guint i = 0; i < snap->n_ties; i++)
    {
      SketchRef with = snap->ties[i].with;

      *curve = sketcher_find_curve (self, sketch_ref (with.item, MIN (with.part, SKETCH_WHOLE)));
      if ((snap->ties[i].kind != OP_COINCIDENT && snap->ties[i].kind != OP_MIDPOINT)
          || *curve == NULL || (*curve)->type > CURVE_CIRCLE
          || vec2_distance (get_nearest (*curve, snap->at), snap->at) > sketcher_pixels (self, 1))
        continue;
      *direction = vec2_normalize (
          sketch_curve_derivative (*curve, sketch_curve_nearest (*curve, snap->at)));
      return TRUE;
    }
  return FALSE;
}

/* A tangent comes first, and a perpendicular after horizontal and vertical. */
static Aim
find_aim (Sketcher *self, const Snap *anchor, Vec2 at, double pixels)
{
  Aim aims[] = { { .tie = { .kind = OP_NONE } },
                 { { .kind = OP_HORIZONTAL }, { 1, 0 } },
                 { { .kind = OP_VERTICAL }, { 0, 1 } },
                 { .tie = { .kind = OP_NONE } } };
  const SketchCurve *curve;
  Vec2 along;

  if (anchor == NULL
      || vec2_distance (at, anchor->at) < sketcher_pixels (self, SHORTEST_AIM_PIXELS))
    return aims[0];
  if (snap_get_curve (self, anchor, &curve, &along))
    {
      if (curve->type == CURVE_CIRCLE)
        aims[0] = (Aim){ { OP_TANGENT, curve->ref }, along };
      else
        aims[3] = (Aim){ { OP_PERPENDICULAR, curve->ref }, vec2_left (along) };
    }
  for (guint i = 0; i < G_N_ELEMENTS (aims); i++)
    if (aims[i].tie.kind != OP_NONE
        && fabs (vec2_cross (aims[i].direction, vec2_subtract (at, anchor->at)))
               < sketcher_pixels (self, pixels))
      return aims[i];
  return (Aim){ .tie = { .kind = OP_NONE } };
}

static gboolean
is_near (Sketcher *self, Vec2 point)
{
  return vec2_distance (point, self->pointer.at) <= sketcher_pixels (self, REACH_PIXELS);
}

static gboolean
find_point (Sketcher *self, Snap *snap)
{
  SketchRef point = hit_find (self, self->pointer.at, HITS (MARK_DOT));
  const GArray *curves = sketcher_get_curves (self);
  Vec2 at;

  if (sketch_get_point (sketcher_get_world (self), point, &at))
    *snap = snap_to_point (point, at);
  for (guint i = 0; snap->n_ties == 0 && i < curves->len; i++)
    {
      const SketchCurve *curve = &g_array_index (curves, SketchCurve, i);

      if (curve->type == CURVE_LINE && curve->ref.item > SKETCH_Y_AXIS
          && is_near (self, sketch_curve_at (curve, 0.5)))
        *snap = (Snap){ sketch_curve_at (curve, 0.5), 1, .ties = { { OP_MIDPOINT, curve->ref } } };
    }
  return snap->n_ties > 0;
}

static gboolean
find_crossing (Sketcher *self, const SketchCurve *a, const SketchCurve *b, Vec2 *at)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Vec2));

  sketch_curve_intersect (a, b, points);
  for (guint i = 0; i < points->len; i++)
    if (vec2_distance (g_array_index (points, Vec2, i), self->pointer.at)
        <= sketcher_pixels (self, 2 * REACH_PIXELS))
      {
        *at = g_array_index (points, Vec2, i);
        return TRUE;
      }
  return FALSE;
}

/* Where a line from @from would touch a round, or meet a line squarely. */
static void
meet_neatly (Sketcher *self, const SketchCurve *curve, Vec2 from, Snap *snap)
{
  Vec2 arm = vec2_subtract (from, curve->origin);
  double share = vec2_length (curve->u) / vec2_length (arm);
  Vec2 at = get_nearest (curve, from);

  if (curve->type == CURVE_CIRCLE && share < 1 - SKETCH_TOLERANCE_MM)
    at = vec2_advance (
        curve->origin,
        vec2_rotate (arm, copysign (acos (share),
                                    vec2_cross (arm, vec2_subtract (snap->at, curve->origin)))),
        share);
  else if (curve->type != CURVE_LINE || is_near (self, from))
    return;
  if (!is_near (self, at))
    return;
  snap->at = at;
  snap_tie (snap, curve->type == CURVE_LINE ? OP_PERPENDICULAR : OP_TANGENT, curve->ref);
}

/* No constraint holds a point on a spline. */
static gboolean
find_curve (Sketcher *self, const Snap *anchor, const Aim *aim, Snap *snap)
{
  const SketchCurve *curve = sketcher_find_curve (
      self, hit_find (self, self->pointer.at, HITS (MARK_CURVE) | HITS (MARK_RULE)));
  const GArray *curves = sketcher_get_curves (self);

  if (curve == NULL || curve->type == CURVE_FREEFORM)
    return FALSE;
  *snap = (Snap){ get_nearest (curve, self->pointer.at), 1,
                  .ties = { { OP_COINCIDENT, curve->ref } } };
  for (guint i = 0; i < curves->len; i++)
    {
      const SketchCurve *other = &g_array_index (curves, SketchCurve, i);

      if (other != curve && other->type != CURVE_FREEFORM
          && is_near (self, get_nearest (other, self->pointer.at))
          && find_crossing (self, curve, other, &snap->at))
        {
          snap_tie (snap, OP_COINCIDENT, other->ref);
          return TRUE;
        }
    }
  if (aim->tie.kind != OP_NONE)
    {
      double reach = 2 * vec2_distance (anchor->at, self->pointer.at);
      SketchCurve ray
          = { CURVE_LINE, .origin = anchor->at, .u = aim->direction, .from = -reach, .to = reach };

      if (find_crossing (self, curve, &ray, &snap->at))
        return TRUE;
    }
  if (anchor != NULL)
    meet_neatly (self, curve, anchor->at, snap);
  return TRUE;
}

/* Moves it along @way, a unit step in X or Y, to be level with a landmark. */
static void
line_up (Sketcher *self, Snap *snap, Vec2 way)
{
  for (guint i = self->landmarks->len; i-- > 0;)
    {
      Vec2 landmark = g_array_index (self->landmarks, Vec2, i);
      double off = vec2_dot (vec2_subtract (landmark, snap->at), way);

      if (fabs (off) < sketcher_pixels (self, AIM_PIXELS)
          && vec2_distance (landmark, snap->at) > sketcher_pixels (self, SHORTEST_AIM_PIXELS))
        {
          snap->at = vec2_advance (snap->at, way, off);
          snap->guides[snap->n_guides++] = landmark;
          return;
        }
    }
}

void
snap_note_landmark (Sketcher *self, Vec2 point)
{
  for (guint i = self->landmarks->len; i-- > 0;)
    if (vec2_distance (g_array_index (self->landmarks, Vec2, i), point) < sketcher_pixels (self, 1))
      g_array_remove_index (self->landmarks, i);
  if (self->landmarks->len == MAX_LANDMARKS)
    g_array_remove_index (self->landmarks, 0);
  g_array_append_val (self->landmarks, point);
}

Snap
snap_find (Sketcher *self, const Snap *anchor)
{
  Snap snap = { .at = self->pointer.at };
  Aim aim = find_aim (self, anchor, snap.at, AIM_PIXELS);

  if (self->pointer.unsnapped)
    return snap;
  if (find_point (self, &snap) || find_curve (self, anchor, &aim, &snap))
    aim = find_aim (self, anchor, snap.at, EXACT_AIM_PIXELS);
  else
    {
      if (aim.tie.kind != OP_NONE)
        snap.at = vec2_advance (anchor->at, aim.direction,
                                vec2_dot (vec2_subtract (snap.at, anchor->at), aim.direction));
      if (aim.tie.kind == OP_NONE || aim.tie.kind == OP_HORIZONTAL)
        line_up (self, &snap, vec2 (1, 0));
      if (aim.tie.kind == OP_NONE || aim.tie.kind == OP_VERTICAL)
        line_up (self, &snap, vec2 (0, 1));
    }
  snap_tie (&snap, aim.tie.kind, aim.tie.with);
  return snap;
}

/* Of constraints that say the same the solver keeps the first: so what holds the point altogether
 * comes first, then a direction, and then the curves that it lies on. */
static guint
get_round (const Snap *snap, guint index)
{
  if (snap->ties[index].kind == OP_MIDPOINT || (index == 0 && snap_get_point (snap).item != 0))
    return 0;
  return snap->ties[index].kind == OP_HORIZONTAL || snap->ties[index].kind == OP_VERTICAL ? 1 : 2;
}

void
snap_constrain (const Snap *snap, Sketch *draft, SketchRef point, SketchRef curve)
{
  for (guint round = 0; round < 3; round++)
    for (guint i = 0; i < snap->n_ties; i++)
      {
        const Tie *tie = &snap->ties[i];
        SketchRef refs[]
            = { tie->kind == OP_COINCIDENT || tie->kind == OP_MIDPOINT ? point : curve, tie->with };

        if (get_round (snap, i) == round && refs[0].item != 0)
          sketch_add_constraint (draft, tie->kind, refs, tie->with.item != 0 ? 2 : 1)->optional
              = TRUE;
      }
}
