/* Draws outlines on a plane, for later features to use. */

#include "build/step.h"

#define CIRCLE_SEGMENTS 96
#define SAME_POINT_MM 1e-6

static guint64
make_tag (Id entity, guint64 side)
{
  return MAX (id_derive (entity, side), TAG_END + 1);
}

/* A side's tag holds the number of corners: once a corner is added, no side passes for another. */
static gboolean
add_polygon (GArray *curves, guint32 loop, Id entity, const Vec3 *corners, guint count,
             GError **error)
{
  if (count > 1 && vec3_distance (corners[0], corners[count - 1]) < SAME_POINT_MM)
    count--;
  if (count < 3)
    return septet_fail (error, SEPTET_ERROR_INVALID, "a polygon needs at least three corners");
  for (guint i = 0; i < count; i++)
    {
      Vec3 from = corners[i];
      Vec3 to = corners[(i + 1) % count];
      ProfileCurve side
          = { CURVE_LINE, loop, make_tag (id_derive (entity, count), i), from.x, from.y, to.x,
              to.y,       0 };

      if (vec3_distance (from, to) >= SAME_POINT_MM)
        g_array_append_val (curves, side);
    }
  return TRUE;
}

static gboolean
add_entity (GArray *curves, guint32 loop, const Mtpd *entity, GError **error)
{
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (Vec3));

  if (entity->operation == OP_CIRCLE)
    {
      Vec3 centre = value_get_vec3 (mtpd_get (entity, "center"));
      ProfileCurve circle
          = { CURVE_CIRCLE, loop,     make_tag (entity->feature, 0),
              centre.x,     centre.y, .radius = mtpd_get (entity, "radius")->number };

      g_array_append_val (curves, circle);
      return TRUE;
    }
  if (entity->operation == OP_RECT)
    {
      Vec3 low = value_get_vec3 (mtpd_get (entity, "corner"));
      Vec3 high = vec3_add (low, value_get_vec3 (mtpd_get (entity, "size")));
      Vec3 four[] = { low, { high.x, low.y, 0 }, high, { low.x, high.y, 0 } };

      return add_polygon (curves, loop, entity->feature, four, G_N_ELEMENTS (four), error);
    }
  for (guint i = 0; i < mtpd_get (entity, "points")->items->len; i++)
    {
      Vec3 corner = value_get_vec3 (value_get_item (mtpd_get (entity, "points"), i));

      g_array_append_val (corners, corner);
    }
  return add_polygon (curves, loop, entity->feature, (Vec3 *)corners->data, corners->len, error);
}

static void
draw_curve (NgdMesh *mesh, const Placement *plane, const ProfileCurve *curve)
{
  guint segments = curve->type == CURVE_CIRCLE ? CIRCLE_SEGMENTS : 1;
  NgdEdge edge = { mesh->edges->len, FALSE, mesh->edge_points->len, segments + 1 };

  for (guint i = 0; i <= segments; i++)
    {
      double angle = 2 * G_PI * i / segments;
      Vec3 point = vec3 (curve->x + curve->radius * cos (angle),
                         curve->y + curve->radius * sin (angle), 0);
      NgdPoint drawn;

      if (curve->type == CURVE_LINE && i == 1)
        point = vec3 (curve->end_x, curve->end_y, 0);
      point = placement_map_point (plane, point);
      drawn = (NgdPoint){ (float)point.x, (float)point.y, (float)point.z };
      g_array_append_val (mesh->edge_points, drawn);
    }
  g_array_append_val (mesh->edges, edge);
}

static NgdBody *
draw_profile (const Step *step, const Profile *profile)
{
  NgdBody *body = ngd_body_new (step->id, step->part, ngd_mesh_new ());

  for (guint i = 0; i < profile->curves->len; i++)
    draw_curve (body->mesh, &profile->plane, &g_array_index (profile->curves, ProfileCurve, i));
  ngd_mesh_seal (body->mesh);
  body->version = hash_to_id (body->mesh->hash);
  body->is_sketch = TRUE;
  return body;
}

static gboolean
build_sketch (Step *step, GError **error)
{
  const Value *entities = mtpd_get (step->values, "entities");
  Profile *profile = &step->outcome->profile;
  Placement plane;

  if (entities->items->len == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "it needs at least one outline");
  if (!step_plane (step, "on", &plane, error))
    return FALSE;
  plane.origin = vec3_add (plane.origin, vec3_scale (plane.z, step_number (step, "offset")));
  *profile = (Profile){ plane, g_array_new (FALSE, FALSE, sizeof (ProfileCurve)) };
  for (guint i = 0; i < entities->items->len; i++)
    if (!add_entity (profile->curves, i, value_get_item (entities, i)->command, error))
      return FALSE;
  step->outcome->graphics = draw_profile (step, profile);
  return TRUE;
}

const Feature sketch_feature = { OP_SKETCH, build_sketch };
