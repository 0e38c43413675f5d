/* Bodies, and how their faces' names follow the kernel's history. Documents store these names, so
 * the way in which they are derived is part of the format. */

#include "body.h"

#include "adjacency.h"

Body *
body_new (Shape *shape)
{
  Body *body = g_atomic_rc_box_new0 (Body);
  guint faces = shape_count_faces (shape);

  body->motion = placement_identity ();
  body->shape = shape_ref (shape);
  body->face_names = g_ptr_array_new_full (faces, (GDestroyNotify)g_array_unref);
  for (guint i = 0; i < faces; i++)
    g_ptr_array_add (body->face_names, names_new ());
  body->face_colours = g_array_new (FALSE, TRUE, sizeof (Colour));
  g_array_set_size (body->face_colours, faces);
  return body;
}

Body *
body_ref (const Body *body)
{
  return g_atomic_rc_box_acquire ((Body *)body);
}

static void
body_clear (gpointer data)
{
  Body *body = data;

  g_free (body->name);
  shape_unref (body->shape);
  g_ptr_array_unref (body->face_names);
  g_array_unref (body->face_colours);
  g_clear_pointer (&body->graphics, ngd_body_unref);
}

void
body_unref (Body *body)
{
  g_atomic_rc_box_release_full (body, body_clear);
}

GPtrArray *
bodies_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify)body_unref);
}

void
body_succeed (Body *body, const Body *old)
{
  body->id = old->id;
  body->part = old->part;
  body->feature = old->feature;
  body->motion = old->motion;
  body->colour = old->colour;
  g_free (body->name);
  body->name = g_strdup (old->name);
}

Id
body_get_version (const Body *body)
{
  return hash_to_id (*shape_get_hash (body->shape));
}

/* One name for each pair of names on the edge's two sides, so that any one lasting is enough. */
static void
name_after_edge (GArray *names, FaceName base, const Body *input, const TopologyEdge *edge)
{
  const GArray *left = body_get_names (input, edge->faces[0]);
  const GArray *right = edge->faces[1] != NO_ENTITY ? body_get_names (input, edge->faces[1]) : left;

  for (guint i = 0; i < left->len; i++)
    for (guint j = 0; j < right->len; j++)
      {
        Id a = name_to_id (names_get (left, i));
        Id b = name_to_id (names_get (right, j));
        Id role = id_derive (id_derive (base.role, MIN (a, b)), MAX (a, b));

        names_add (names, (FaceName){ base.feature, role });
      }
}

static void
name_after_vertex (GArray *names, FaceName base, const Body *input, const Topology *topology,
                   guint32 vertex)
{
  g_autoptr (GArray) faces = topology_list_vertex_faces (topology, vertex);
  g_autoptr (GArray) around = names_new ();
  Id sum = 0; /* A sum does not depend on the faces' order. */

  for (guint i = 0; i < faces->len; i++)
    names_add_all (around, body_get_names (input, indices_get (faces, i)));
  for (guint i = 0; i < around->len; i++)
    sum += name_to_id (names_get (around, i));
  names_add (names, (FaceName){ base.feature, id_derive (base.role, sum) });
}

static void
name_after_face (GArray *names, FaceName base, const GArray *source)
{
  for (guint i = 0; i < source->len; i++)
    {
      Id role = id_derive (base.role, name_to_id (names_get (source, i)));

      names_add (names, (FaceName){ base.feature, role });
    }
}

static void
keep_face (Body *body, const Origin *origin, const Body *input)
{
  Colour *colour = &g_array_index (body->face_colours, Colour, origin->face);

  names_add_all (body->face_names->pdata[origin->face], body_get_names (input, origin->entity));
  if (*colour == COLOUR_NONE)
    *colour = g_array_index (input->face_colours, Colour, origin->entity);
}

/* A rim on the opened face's surface is still that face, so picks outlast the shell's coming and
 * going. */
static gboolean
keep_rim (const KernelJob *job, Body *body, const Origin *origin, const Body *input, GError **error)
{
  const Topology *old = kernel_get_topology (job, input->shape, error);
  const Topology *now = old != NULL ? kernel_get_topology (job, body->shape, error) : NULL;

  if (now != NULL
      && topology_faces_share_surface (&old->faces[origin->entity], &now->faces[origin->face]))
    keep_face (body, origin, input);
  return now != NULL;
}

static gboolean
follow_origin (const KernelJob *job, Body *body, const Origin *origin, Id feature,
               Body *const *inputs, GError **error)
{
  GArray *names = body->face_names->pdata[origin->face];
  FaceName base = { feature, id_derive (origin->kind, origin->tag) };
  const Topology *topology;
  const Body *input;

  if (origin->kind == ORIGIN_MADE)
    {
      names_add (names, (FaceName){ feature, origin->tag });
      return TRUE;
    }
  input = inputs[origin->input];
  if (origin->kind == ORIGIN_KEPT)
    keep_face (body, origin, input);
  else if (origin->kind != ORIGIN_EDGE && origin->kind != ORIGIN_VERTEX)
    name_after_face (names, base, body_get_names (input, origin->entity));
  else if ((topology = kernel_get_topology (job, input->shape, error)) == NULL)
    return FALSE;
  else if (origin->kind == ORIGIN_EDGE)
    name_after_edge (names, base, input, &topology->edges[origin->entity]);
  else
    name_after_vertex (names, base, input, topology, origin->entity);
  return origin->kind != ORIGIN_RIM || keep_rim (job, body, origin, input, error);
}

Body *
body_new_built (const KernelJob *job, const Built *built, Id feature, Body *const *inputs,
                GError **error)
{
  g_autoptr (Body) body = body_new (built->shape);

  for (guint i = 0; i < built->origins->len; i++)
    if (!follow_origin (job, body, &g_array_index (built->origins, Origin, i), feature, inputs,
                        error))
      return NULL;
  for (guint i = 0; i < body->face_names->len; i++)
    if (body_get_names (body, i)->len == 0)
      {
        septet_fail (error, SEPTET_ERROR_FAILED, "the kernel lost track of a face of the result");
        return NULL;
      }
  return g_steal_pointer (&body);
}

Body *
body_new_copy (const Body *body, Shape *shape, Id feature, Id copy)
{
  Body *result = body_new (shape);

  result->colour = body->colour;
  for (guint i = 0; i < result->face_names->len; i++)
    {
      name_after_face (result->face_names->pdata[i], (FaceName){ feature, copy },
                       body_get_names (body, i));
      g_array_index (result->face_colours, Colour, i)
          = g_array_index (body->face_colours, Colour, i);
    }
  return result;
}
