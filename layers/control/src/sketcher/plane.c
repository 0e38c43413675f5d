/* The plane that a sketch is on: choosing it, and where it lies in the world. */

#include "private.h"

#include "messages/script.h"

#define SAME_PLANE_MM 1e-9

const Ngd *
sketcher_get_model (Sketcher *self)
{
  return self->base != NULL ? self->base : control_get_ngd (self->control);
}

/* Takes over @plane. */
void
plane_set (Sketcher *self, Value *plane)
{
  Sketch *draft = sketch_copy (self->sketch);

  sketcher_clear_messages (self);
  mtpd_set (draft->command, "on", plane);
  sketcher_propose (self, draft);
}

void
plane_set_offset (Sketcher *self, const char *typed)
{
  g_autofree char *present = sketcher_dup_offset (self);
  g_autoptr (GError) error = NULL;
  g_autofree char *expression = NULL;
  Sketch *draft;
  double value;

  if (g_str_equal (typed, present))
    return;
  expression = numbers_read (self, *typed != '\0' ? typed : "0", UNIT_LENGTH, &value, &error);
  if (expression == NULL)
    {
      sketcher_refuse (self, error->message);
      return;
    }
  draft = self->solution != NULL ? sketch_copy (self->sketch) : self->sketch;
  mtpd_set (draft->command, "offset", value_new_text (expression));
  if (draft != self->sketch)
    sketcher_propose (self, draft);
}

char *
sketcher_dup_offset (Sketcher *self)
{
  const Value *offset = self->sketch != NULL ? mtpd_get (self->sketch->command, "offset") : NULL;
  g_autofree char *text = NULL;

  if (offset == NULL)
    return g_strdup ("0");
  text = offset->kind == VALUE_TEXT ? g_strdup (offset->text) : script_format_value (offset);
  return numbers_to_typed (self, text, UNIT_LENGTH);
}

static const NtdNode *
find_datum (Sketcher *self, Id id)
{
  const Ntd *ntd = control_get_ntd (self->control);
  const NtdNode *node = ntd != NULL ? ntd_find (ntd, id) : NULL;
  const Operation *operation
      = node != NULL && node->kind == NTD_FEATURE ? operation_get (node->operation) : NULL;

  return operation != NULL && (operation->offers & OFFERS_PLANE) ? node : NULL;
}

void
plane_take_selected_datum (Sketcher *self)
{
  const GArray *nodes = control_get_selection (self->control)->nodes;

  if (nodes->len == 1 && find_datum (self, g_array_index (nodes, Id, 0)) != NULL)
    plane_set (self, value_new_feature (g_array_index (nodes, Id, 0)));
}

static const NgdFace *
find_face (Sketcher *self, const Pick *pick, const NgdMesh **mesh)
{
  const Ngd *ngd = sketcher_get_model (self);
  const NgdBody *body = ngd != NULL ? ngd_find_body (ngd, pick->body) : NULL;

  if (body == NULL || body->is_sketch || pick->kind != ENTITY_FACE)
    return NULL;
  *mesh = body->mesh;
  for (guint i = 0; i < body->mesh->faces->len; i++)
    if (g_array_index (body->mesh->faces, NgdFace, i).id == pick->entity)
      return &g_array_index (body->mesh->faces, NgdFace, i);
  return NULL;
}

gboolean
plane_take_pick (Sketcher *self, const Pick *pick)
{
  const NgdMesh *mesh;
  const NgdFace *face = find_face (self, pick, &mesh);

  if (find_datum (self, pick->body) != NULL)
    plane_set (self, value_new_feature (pick->body));
  else if (face != NULL && face->surface == SURFACE_PLANE)
    plane_set (self, value_new_pick (pick));
  else
    return FALSE;
  return TRUE;
}

static const Pick *
get_face_pick (Sketcher *self)
{
  const Value *on = mtpd_get (self->sketch->command, "on");

  if (on != NULL && on->kind == VALUE_REFERENCE && on->items->len > 0)
    on = value_get_item (on, 0);
  return on != NULL && on->kind == VALUE_PICK ? &on->pick : NULL;
}

static Placement
get_part_frame (Sketcher *self)
{
  const Pick *pick = get_face_pick (self);
  const Ngd *ngd = sketcher_get_model (self);

  for (guint i = 0; pick != NULL && ngd != NULL && i < ngd->instances->len; i++)
    if (g_array_index (ngd->instances, NgdInstance, i).id == pick->instance)
      return g_array_index (ngd->instances, NgdInstance, i).placement;
  return placement_identity ();
}

void
plane_follow_solution (Sketcher *self)
{
  Placement part = get_part_frame (self);
  Placement plane = placement_compose (&part, &self->solution->plane);
  double moved = vec3_distance (plane.origin, self->plane.origin)
                 + vec3_distance (plane.x, self->plane.x) + vec3_distance (plane.z, self->plane.z);

  self->is_choosing_plane = FALSE;
  if (moved < SAME_PLANE_MM)
    return;
  self->plane = plane;
  self->has_pointer = FALSE;
  backdrop_rebuild (self);
  g_signal_emit_by_name (self, "placed");
}

const Placement *
sketcher_get_plane (Sketcher *self)
{
  return self->solution != NULL ? &self->plane : NULL;
}

gboolean
sketcher_is_choosing_plane (Sketcher *self)
{
  return self->is_choosing_plane;
}

char *
sketcher_dup_plane_name (Sketcher *self)
{
  const Value *on = self->sketch != NULL ? mtpd_get (self->sketch->command, "on") : NULL;
  const NtdNode *datum = on != NULL && on->kind == VALUE_FEATURE ? find_datum (self, on->id) : NULL;

  if (on == NULL)
    return g_strdup ("None");
  if (on->kind == VALUE_TEXT)
    return g_ascii_strup (on->text, -1);
  return g_strdup (datum != NULL ? datum->name : "Face");
}

static void
add_face_points (Sketcher *self, GArray *points)
{
  const Pick *pick = get_face_pick (self);
  const NgdMesh *mesh;
  const NgdFace *face = pick != NULL ? find_face (self, pick, &mesh) : NULL;
  Placement to_plane = placement_invert (&self->solution->plane);

  for (guint i = 0; face != NULL && i < face->n_points; i++)
    {
      const NgdPoint *point = &g_array_index (mesh->points, NgdPoint, face->first_point + i);
      Vec3 at = placement_map_point (&to_plane, vec3 (point->x, point->y, point->z));

      g_array_append_vals (points, &(Vec2){ at.x, at.y }, 1);
    }
}

gboolean
sketcher_get_extent (Sketcher *self, Vec2 *low, Vec2 *high)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Vec2));
  g_autoptr (GArray) curves = NULL;

  if (self->solution == NULL)
    return FALSE;
  curves = sketch_list_curves (sketcher_get_shown (self));
  for (guint i = 0; i < curves->len; i++)
    {
      const SketchCurve *curve = &g_array_index (curves, SketchCurve, i);

      sketch_curve_flatten (curve, curve->from, curve->to, points);
    }
  add_face_points (self, points);
  *low = vec2 (INFINITY, INFINITY);
  *high = vec2 (-INFINITY, -INFINITY);
  for (guint i = 0; i < points->len; i++)
    {
      Vec2 point = g_array_index (points, Vec2, i);

      *low = vec2 (MIN (low->x, point.x), MIN (low->y, point.y));
      *high = vec2 (MAX (high->x, point.x), MAX (high->y, point.y));
    }
  return points->len > 0;
}
