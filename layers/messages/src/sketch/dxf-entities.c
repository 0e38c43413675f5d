/* The lines, conics and polylines of a DXF file, and the joints between them. */

#include "dxf.h"
#include "tool.h"

#include <string.h>

#define RADIANS_PER_DEGREE (G_PI / 180)
#define UPRIGHT 1e-6
#define STRAIGHT_BULGE 1e-6

#define POLYLINE_CLOSED 1
#define POLYLINE_MESHES (16 | 64)
#define VERTEX_OF_FRAME 16

typedef struct
{
  Vec2 point;
  double bulge; /* The tangent of a quarter of the arc that starts here. */
} Vertex;

gboolean
dxf_enter_plane (const DxfRecord *record, DxfFrame *frame, GError **error)
{
  if (vec2_length (dxf_get_point (record, 210)) > UPRIGHT)
    return dxf_fail (record, "is not in the XY plane; save a flat view of the drawing", error);
  if (dxf_get_number (record, 230, 1) < 0)
    frame->x = vec2_scale (frame->x, -1);
  return TRUE;
}

void
dxf_add_line (Sketch *sketch, Vec2 from, Vec2 to)
{
  if (!(vec2_distance (from, to) <= DXF_JOINED_MM))
    sketch_add_entity (sketch, OP_LINE, (Vec2[]){ from, to }, 2);
}

static void
add_conic (Sketch *sketch, const DxfFrame *frame, Vec2 centre, Vec2 u, double ratio, double from,
           double sweep)
{
  g_autoptr (GArray) points = points_new ();
  SketchCurve conic = { CURVE_ELLIPSE,
                        .origin = dxf_map (frame, centre),
                        .u = dxf_map_direction (frame, u),
                        .v = dxf_map_direction (frame, vec2_scale (vec2_left (u), ratio)),
                        .from = from,
                        .to = from + sweep };
  OperationCode kind;
  double radius;

  if (vec2_length (conic.u) * sweep <= DXF_JOINED_MM)
    return;
  if (sweep > G_PI && vec2_distance (curve_end (&conic, 0), curve_end (&conic, 1)) < DXF_JOINED_MM)
    conic.to = from + FULL_TURN;
  kind = sketch_conic_to_points (&conic, points, &radius);
  sketch_add_entity (sketch, kind, (Vec2 *)points->data, points->len)->radius
      = kind == OP_CIRCLE ? radius : 0;
}

static double
find_sweep (double from, double to)
{
  return wrap_angle (to - from) > 0 ? wrap_angle (to - from) : FULL_TURN;
}

static void
add_polyline (Sketch *sketch, const DxfFrame *frame, const GArray *vertices, gboolean is_closed)
{
  for (guint i = 0; i + !is_closed < vertices->len; i++)
    {
      Vertex start = g_array_index (vertices, Vertex, i);
      Vec2 end = g_array_index (vertices, Vertex, (i + 1) % vertices->len).point;
      Vec2 centre, arm;

      if (fabs (start.bulge) < STRAIGHT_BULGE)
        {
          dxf_add_line (sketch, dxf_map (frame, start.point), dxf_map (frame, end));
          continue;
        }
      centre = vec2_advance (vec2_mix (start.point, end, 0.5),
                             vec2_left (vec2_subtract (end, start.point)),
                             (1 / start.bulge - start.bulge) / 4);
      arm = vec2_subtract (start.bulge > 0 ? start.point : end, centre);
      add_conic (sketch, frame, centre, arm, 1, 0, 4 * atan (fabs (start.bulge)));
    }
}

static gboolean
read_polyline (Sketch *sketch, const DxfRecord *record, const DxfFrame *frame, GError **error)
{
  g_autoptr (GArray) vertices = g_array_new (FALSE, TRUE, sizeof (Vertex));
  guint flags = (guint)CLAMP (dxf_get_number (record, 70, 0), 0, G_MAXUINT16);

  if (flags & POLYLINE_MESHES)
    return dxf_fail (record, "is a mesh, which a sketch cannot hold", error);
  for (guint i = 0; *record->type == 'L' && i < record->count; i++)
    {
      const DxfGroup *group = &record->groups[i];
      double number = g_ascii_strtod (group->text, NULL);

      if (group->code == 10)
        g_array_append_vals (vertices, &(Vertex){ { number, 0 }, 0 }, 1);
      else if (group->code == 20 && vertices->len > 0)
        g_array_index (vertices, Vertex, vertices->len - 1).point.y = number;
      else if (group->code == 42 && vertices->len > 0)
        g_array_index (vertices, Vertex, vertices->len - 1).bulge = number;
    }
  for (const DxfRecord *next = record + 1; strcmp (next->type, "VERTEX") == 0; next++)
    if (!((guint)CLAMP (dxf_get_number (next, 70, 0), 0, G_MAXUINT16) & VERTEX_OF_FRAME))
      g_array_append_vals (vertices,
                           &(Vertex){ dxf_get_point (next, 10), dxf_get_number (next, 42, 0) }, 1);
  add_polyline (sketch, frame, vertices, flags & POLYLINE_CLOSED);
  return TRUE;
}

/* An ellipse is given in the drawing's frame, and seen from behind it only runs the other way. */
static gboolean
read_ellipse (Sketch *sketch, const DxfRecord *record, const DxfFrame *frame, GError **error)
{
  double from = dxf_get_number (record, 41, 0);
  double way = dxf_get_number (record, 230, 1) < 0 ? -1 : 1;
  double sweep = find_sweep (from, dxf_get_number (record, 42, FULL_TURN));
  DxfFrame own = *frame;

  if (!dxf_enter_plane (record, &own, error))
    return FALSE;
  add_conic (sketch, frame, dxf_get_point (record, 10), dxf_get_point (record, 11),
             way * dxf_get_number (record, 40, 1), from,
             dxf_get_number (record, 42, FULL_TURN) - from > FULL_TURN ? FULL_TURN : sweep);
  return TRUE;
}

static gboolean
is (const DxfRecord *record, const char *type)
{
  return strcmp (record->type, type) == 0;
}

gboolean
dxf_add_entity (Sketch *sketch, const DxfRecord *record, DxfFrame frame, GError **error)
{
  Vec2 first = dxf_map (&frame, dxf_get_point (record, 10));
  double from = RADIANS_PER_DEGREE * dxf_get_number (record, 50, 0);

  if (is (record, "SPLINE"))
    return dxf_add_spline (sketch, record, &frame, error);
  if (is (record, "ELLIPSE"))
    return read_ellipse (sketch, record, &frame, error);
  if (is (record, "LWPOLYLINE") || is (record, "POLYLINE"))
    return dxf_enter_plane (record, &frame, error) && read_polyline (sketch, record, &frame, error);
  if (is (record, "LINE"))
    dxf_add_line (sketch, first, dxf_map (&frame, dxf_get_point (record, 11)));
  else if (is (record, "POINT"))
    sketch_add_entity (sketch, OP_POINT, &first, 1);
  else if ((is (record, "CIRCLE") || is (record, "ARC")) && dxf_enter_plane (record, &frame, error))
    add_conic (sketch, &frame, dxf_get_point (record, 10), vec2 (dxf_get_number (record, 40, 0), 0),
               1, from, find_sweep (from, RADIANS_PER_DEGREE * dxf_get_number (record, 51, 0)));
  else
    return FALSE;
  return TRUE;
}

typedef struct
{
  SketchRef ref;
  Vec2 point;
} Joint;

static void
join_end (Sketch *sketch, SketchItem *item, guint end, GArray *joints)
{
  SketchRef ref = tool_get_end (sketch, whole (item), end);
  Vec2 *point = &g_array_index (item->points, Vec2, ref.part - 1);

  for (guint i = joints->len; i-- > 0;)
    {
      const Joint *joint = &g_array_index (joints, Joint, i);

      if ((joint->ref.item != item->id || item->kind == OP_SPLINE)
          && vec2_distance (joint->point, *point) <= DXF_JOINED_MM)
        {
          *point = joint->point;
          tool_relate (sketch, OP_COINCIDENT, joint->ref, ref);
          return;
        }
    }
  g_array_append_vals (joints, &(Joint){ ref, *point }, 1);
}

/* The ends of an arc may have moved, so its centre goes to where it is equally far from both. */
static void
recentre (SketchItem *arc)
{
  Vec2 *p = (Vec2 *)arc->points->data;
  Vec2 along = vec2_normalize (vec2_subtract (p[2], p[1]));

  p[0] = vec2_advance (p[0], along,
                       vec2_dot (vec2_subtract (vec2_mix (p[1], p[2], 0.5), p[0]), along));
}

/* The ends that are hardest to move come first, and the others go to them. */
void
dxf_join_ends (Sketch *sketch)
{
  static const OperationCode order[] = { OP_ELLIPSE, OP_ARC, OP_SPLINE, OP_LINE };
  g_autoptr (GArray) joints = g_array_new (FALSE, FALSE, sizeof (Joint));
  guint count = sketch->items->len;

  for (guint round = 0; round < G_N_ELEMENTS (order); round++)
    for (guint i = 0; i < count; i++)
      {
        SketchItem *item = sketch_get_item (sketch, i);

        if (item->kind != order[round] || item->closed
            || (item->kind == OP_ELLIPSE && item->points->len == 3))
          continue;
        join_end (sketch, item, 0, joints);
        join_end (sketch, item, 1, joints);
        if (item->kind == OP_ARC)
          recentre (item);
      }
}
