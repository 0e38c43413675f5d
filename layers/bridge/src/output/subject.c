/* From the picks and names of a query to placed geometry. */

#include "subject.h"

#include "input/bind.h"

static void
subject_clear (gpointer data)
{
  body_unref (((Subject *)data)->body);
}

static gboolean
add_pick (GArray *subjects, const Binder *binder, const Value *pick, GError **error)
{
  Located located;
  Subject subject = { 0 };

  binder_locate_pick (binder, pick, &located, error);
  if (located.design == NULL)
    return FALSE;
  subject.body = body_ref (located.entity.body);
  subject.placed = (PlacedEntity){ located.entity.kind, located.entity.index, located.node->world };
  g_array_append_val (subjects, subject);
  design_unref (located.design);
  return TRUE;
}

static gboolean
names_body (const Value *name, const Body *body)
{
  return name->kind == VALUE_TEXT ? g_strcmp0 (name->text, body->name) == 0 : name->id == body->id;
}

static void
add_body (GArray *subjects, const Body *body, const Node *node)
{
  Subject subject = { body_ref (body), { ENTITY_FACE, NO_ENTITY, node->world }, FALSE };

  g_array_append_val (subjects, subject);
}

/* A body counts once, however often its part is placed; an instance stands for its bodies. A NULL
 * @name stands for every instance. */
static void
add_bodies (GArray *subjects, const Design *design, const Value *name)
{
  for (guint i = 0; i < design->bodies->len; i++)
    {
      const Body *body = design->bodies->pdata[i];
      guint count = subjects->len;

      for (guint j = 0; j < design->nodes->len; j++)
        {
          const Node *node = design->nodes->pdata[j];

          if (node->part != body->part)
            continue;
          if (name == NULL || name->id == node->id
              || (names_body (name, body) && subjects->len == count))
            add_body (subjects, body, node);
          else if (names_body (name, body))
            g_array_index (subjects, Subject, count).is_repeated = TRUE;
        }
    }
}

static gboolean
add_value (GArray *subjects, const Binder *binder, const Value *value, GError **error)
{
  guint count = subjects->len;

  if (value->kind == VALUE_PICK || value->kind == VALUE_POINT_PICK)
    return add_pick (subjects, binder, value, error);
  if (value->kind != VALUE_TEXT && value->kind != VALUE_FEATURE)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "measure a face(x,y,z), an edge(x,y,z), a vertex(x,y,z) or a body's name");
  add_bodies (subjects, model_get_design (binder->model), value);
  if (subjects->len > count)
    return TRUE;
  if (value->kind == VALUE_TEXT)
    return septet_fail (error, SEPTET_ERROR_INVALID, "there is no body \"%s\"", value->text);
  return septet_fail (error, SEPTET_ERROR_UNRESOLVED, "there is no such body to measure");
}

GArray *
subjects_find (const Model *model, const Mtpd *query, const KernelJob *job, GError **error)
{
  g_autoptr (GArray) subjects = g_array_new (FALSE, TRUE, sizeof (Subject));
  const Binder binder = { .model = model, .job = job };
  const Value *of = mtpd_get (query, "of");

  g_array_set_clear_func (subjects, subject_clear);
  if (of == NULL)
    add_bodies (subjects, model_get_design (model), NULL);
  else if (of->kind != VALUE_LIST)
    return add_value (subjects, &binder, of, error) ? g_steal_pointer (&subjects) : NULL;
  for (guint i = 0; of != NULL && i < of->items->len; i++)
    if (!add_value (subjects, &binder, value_get_item (of, i), error))
      return NULL;
  return g_steal_pointer (&subjects);
}

static Figure
describe_face (const TopologyFace *face)
{
  SurfaceType type = face->surface;

  return (Figure){
    .area = face->area,
    .radius = type == SURFACE_CYLINDER || type == SURFACE_SPHERE ? face->radius : 0,
    .has_centre = type == SURFACE_SPHERE,
    .has_axis = type == SURFACE_CYLINDER || type == SURFACE_CONE || type == SURFACE_TORUS,
    .is_flat = type == SURFACE_PLANE,
    .origin = face->origin,
    .direction = face->axis,
  };
}

static Figure
describe_edge (const TopologyEdge *edge)
{
  return (Figure){
    .length = edge->length,
    .radius = edge->curve == CURVE_CIRCLE ? edge->radius : 0,
    .has_centre = edge->curve == CURVE_CIRCLE,
    .has_axis = edge->curve == CURVE_LINE,
    .is_flat = edge->curve == CURVE_CIRCLE,
    .origin = edge->origin,
    .direction = edge->axis,
  };
}

gboolean
subject_get_figure (const Subject *subject, const KernelJob *job, Figure *figure, GError **error)
{
  const PlacedEntity *placed = &subject->placed;
  const Topology *topology = kernel_get_topology (job, subject->body->shape, error);

  *figure = (Figure){ 0 };
  if (topology == NULL)
    return FALSE;
  if (placed->kind == ENTITY_FACE && placed->entity < topology->n_faces)
    *figure = describe_face (&topology->faces[placed->entity]);
  else if (placed->kind == ENTITY_EDGE && placed->entity < topology->n_edges)
    *figure = describe_edge (&topology->edges[placed->entity]);
  else if (placed->kind == ENTITY_VERTEX && placed->entity < topology->n_vertices)
    *figure = (Figure){ .has_centre = TRUE, .origin = topology->vertices[placed->entity] };
  else
    return septet_fail (error, SEPTET_ERROR_INVALID, "the body has no such %s",
                        entity_kind_name (placed->kind));
  figure->origin = placement_map_point (&placed->placement, figure->origin);
  figure->direction = placement_map_direction (&placed->placement, figure->direction);
  return TRUE;
}
