/* A sketch, a flat face or a view of the model as a DXF or SVG file. */

#include "history/evaluate.h"
#include "input/bind.h"
#include "messages/sketch-curve.h"
#include "output.h"
#include "sketch/drawing.h"
#include "strokes-file.h"

#define MOST_HALVINGS 12
#define FEWEST_HALVINGS 2
#define PARALLEL 1e-6

/* Appends the points after that at @from. */
static void
flatten (const SketchCurve *curve, double from, double to, guint halvings, GArray *points)
{
  double middle = (from + to) / 2;
  Vec2 end = sketch_curve_at (curve, to);
  Vec2 on_chord = vec2_scale (vec2_add (sketch_curve_at (curve, from), end), 0.5);
  gboolean is_near
      = vec2_distance (on_chord, sketch_curve_at (curve, middle)) < STROKE_TOLERANCE_MM;

  if (curve->type == CURVE_LINE || halvings == MOST_HALVINGS
      || (is_near && halvings >= FEWEST_HALVINGS))
    {
      g_array_append_val (points, end);
      return;
    }
  flatten (curve, from, middle, halvings + 1, points);
  flatten (curve, middle, to, halvings + 1, points);
}

static void
add_curve (Strokes *strokes, const SketchCurve *curve)
{
  Stroke stroke = { .layer = curve->construction ? STROKE_CONSTRUCTION : STROKE_VISIBLE };
  Vec2 start = sketch_curve_at (curve, curve->from);
  double span = curve->to - curve->from;
  guint pieces = curve->type == CURVE_LINE ? 1 : (guint)ceil (span);

  if (curve->type == CURVE_CIRCLE)
    {
      stroke.centre = curve->origin;
      stroke.radius = vec2_distance (start, curve->origin);
      stroke.start = atan2 (start.y - curve->origin.y, start.x - curve->origin.x);
      stroke.sweep = span;
    }
  else
    {
      stroke.first_point = strokes->points->len;
      g_array_append_val (strokes->points, start);
      for (guint i = 0; i < pieces; i++)
        flatten (curve, curve->from + span * i / pieces, curve->from + span * (i + 1) / pieces, 0,
                 strokes->points);
      stroke.n_points = strokes->points->len - stroke.first_point;
    }
  g_array_append_val (strokes->strokes, stroke);
}

static Strokes *
draw_sketch (const Model *model, Id feature, GError **error)
{
  const Outcome *outcome = outcomes_find (model->outcomes, feature);
  g_autoptr (GArray) curves = NULL;
  Strokes *strokes;

  if (outcome == NULL || outcome->drawing == NULL)
    {
      septet_fail (error, SEPTET_ERROR_UNRESOLVED, "that sketch is suppressed, or is not built");
      return NULL;
    }
  curves = sketch_list_curves (outcome->drawing->sketch);
  strokes = strokes_new ();
  for (guint i = 0; i < curves->len; i++)
    add_curve (strokes, &g_array_index (curves, SketchCurve, i));
  return strokes;
}

static Strokes *
draw_face (const Model *model, const Reference *reference, const KernelJob *job, GError **error)
{
  g_autoptr (GArray) pieces = NULL;
  g_autoptr (GArray) faces = indices_new ();
  const Outcome *sketch = outcomes_find_drawing (model->outcomes, reference);
  const Topology *topology;
  const TopologyFace *face;
  const Entity *first;
  Placement frame;

  if (sketch != NULL)
    return draw_sketch (model, sketch->entry->id, error);
  pieces = reference_resolve (job, model_get_design (model)->bodies, reference, error);
  first = pieces != NULL ? &g_array_index (pieces, Entity, 0) : NULL;
  topology = first != NULL ? kernel_get_topology (job, first->body->shape, error) : NULL;
  if (topology == NULL)
    return NULL;
  face = &topology->faces[first->index];
  if (face->surface != SURFACE_PLANE)
    {
      septet_fail (error, SEPTET_ERROR_INVALID,
                   "the picked face is not flat; pick a flat one, or none to draw a view");
      return NULL;
    }
  for (guint i = 0; i < pieces->len; i++)
    if (g_array_index (pieces, Entity, i).body == first->body)
      indices_add (faces, g_array_index (pieces, Entity, i).index);
  frame = frame_from_normal (face->origin, face->axis);
  frame = placement_invert (&frame);
  return kernel_draw_faces (job, first->body->shape, faces, &frame, error);
}

static Strokes *
draw_view (const Design *design, const Mtpd *query, const KernelJob *job, GError **error)
{
  g_autoptr (GPtrArray) shapes = g_ptr_array_new ();
  g_autoptr (GArray) placements = g_array_new (FALSE, FALSE, sizeof (Placement));
  Placement eye = frame_from_normal (vec3 (0, 0, 0), value_get_vec3 (mtpd_get (query, "from")));
  const Value *right = mtpd_get (query, "right");
  Vec3 up = vec3_cross (eye.z, right != NULL ? value_get_vec3 (right) : eye.x);

  if (vec3_length (up) > PARALLEL)
    eye.y = vec3_normalize (up);
  eye.x = vec3_cross (eye.y, eye.z);
  eye = placement_invert (&eye);
  for (guint i = 0; i < design->nodes->len; i++)
    for (guint j = 0; j < design->bodies->len; j++)
      {
        const Node *node = design->nodes->pdata[i];
        const Body *body = design->bodies->pdata[j];
        Placement seen;

        if (body->part != node->part)
          continue;
        seen = placement_compose (&eye, &node->world);
        g_ptr_array_add (shapes, body->shape);
        g_array_append_val (placements, seen);
      }
  if (shapes->len > 0)
    return kernel_draw_view (job, shapes, (const Placement *)placements->data, error);
  septet_fail (error, SEPTET_ERROR_INVALID, "the model has no body to draw; choose a sketch");
  return NULL;
}

static Strokes *
draw (const Model *model, const Mtpd *query, const KernelJob *job, GError **error)
{
  if (mtpd_get (query, "sketch") != NULL)
    return draw_sketch (model, mtpd_get (query, "sketch")->id, error);
  if (mtpd_get (query, "face") != NULL)
    return draw_face (model, mtpd_get (query, "face")->reference, job, error);
  return draw_view (model_get_design (model), query, job, error);
}

Reply *
model_answer_drawing (Model *model, const Mtpd *query, const KernelJob *job, GError **error)
{
  Binder binder = { .model = model, .job = job };
  g_autoptr (Mtpd) bound = mtpd_copy (query);
  g_autoptr (Mtpd) checked = binder_bind_values (&binder, operation_get (OP_DRAWING), bound, error)
                                 ? command_evaluate (bound, model->variables, error)
                                 : NULL;
  g_autoptr (Strokes) strokes = checked != NULL ? draw (model, checked, job, error) : NULL;
  g_autoptr (GBytes) bytes = NULL;
  gboolean is_dxf;
  Mtpd *answer;

  if (strokes != NULL && strokes->strokes->len == 0)
    septet_fail (error, SEPTET_ERROR_INVALID, "there are no curves to draw");
  if (strokes == NULL || strokes->strokes->len == 0)
    return NULL;
  is_dxf = g_str_equal (mtpd_get (checked, "format")->text, "dxf");
  bytes = is_dxf ? strokes_to_dxf (strokes) : strokes_to_svg (strokes);
  answer = mtpd_new (OP_DRAWING, NULL);
  mtpd_set (answer, "file", value_new_file (is_dxf ? "drawing.dxf" : "drawing.svg", bytes));
  return reply_new (answer, NULL);
}
