/* NGD in memory. */

#include "messages/ngd.h"

#define MESH_ARRAYS(mesh)                                                                          \
  {                                                                                                \
    (mesh)->points, (mesh)->normals, (mesh)->indices, (mesh)->faces, (mesh)->edge_points,          \
        (mesh)->edges, (mesh)->vertices                                                            \
  }

NgdMesh *
ngd_mesh_new (void)
{
  NgdMesh *mesh = g_atomic_rc_box_new0 (NgdMesh);

  mesh->box = box_empty ();
  mesh->points = g_array_new (FALSE, FALSE, sizeof (NgdPoint));
  mesh->normals = g_array_new (FALSE, FALSE, sizeof (NgdPoint));
  mesh->indices = g_array_new (FALSE, FALSE, sizeof (guint32));
  mesh->faces = g_array_new (FALSE, FALSE, sizeof (NgdFace));
  mesh->edge_points = g_array_new (FALSE, FALSE, sizeof (NgdPoint));
  mesh->edges = g_array_new (FALSE, FALSE, sizeof (NgdEdge));
  mesh->vertices = g_array_new (FALSE, FALSE, sizeof (NgdVertex));
  return mesh;
}

static Box
add_points (Box box, const GArray *points)
{
  for (guint i = 0; i < points->len; i++)
    {
      NgdPoint point = g_array_index (points, NgdPoint, i);

      box = box_add_point (box, vec3 (point.x, point.y, point.z));
    }
  return box;
}

void
ngd_mesh_seal (NgdMesh *mesh)
{
  GArray *arrays[] = MESH_ARRAYS (mesh);

  mesh->box = add_points (add_points (box_empty (), mesh->points), mesh->edge_points);
  mesh->hash = (Hash){ 0 };
  for (guint i = 0; i < G_N_ELEMENTS (arrays); i++)
    mesh->hash = hash_extend (mesh->hash, arrays[i]->data,
                              (gsize)arrays[i]->len * g_array_get_element_size (arrays[i]));
}

NgdMesh *
ngd_mesh_ref (const NgdMesh *mesh)
{
  return g_atomic_rc_box_acquire ((NgdMesh *)mesh);
}

static void
mesh_clear (gpointer data)
{
  NgdMesh *mesh = data;
  GArray *arrays[] = MESH_ARRAYS (mesh);

  for (guint i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_array_unref (arrays[i]);
}

void
ngd_mesh_unref (NgdMesh *mesh)
{
  g_atomic_rc_box_release_full (mesh, mesh_clear);
}

NgdBody *
ngd_body_new (Id id, Id part, NgdMesh *mesh)
{
  NgdBody *body = g_atomic_rc_box_new0 (NgdBody);

  body->id = id;
  body->part = part;
  body->mesh = mesh;
  body->face_colours = g_array_new (FALSE, TRUE, sizeof (Colour));
  body->face_features = g_array_new (FALSE, TRUE, sizeof (Id));
  return body;
}

NgdBody *
ngd_body_copy_as_used (const NgdBody *body, gboolean is_used)
{
  NgdBody *copy = g_atomic_rc_box_dup (sizeof *body, (NgdBody *)body);

  copy->is_used = is_used;
  copy->mesh = body->mesh != NULL ? ngd_mesh_ref (body->mesh) : NULL;
  g_array_ref (copy->face_colours);
  g_array_ref (copy->face_features);
  return copy;
}

NgdBody *
ngd_body_ref (const NgdBody *body)
{
  return g_atomic_rc_box_acquire ((NgdBody *)body);
}

static void
body_clear (gpointer data)
{
  NgdBody *body = data;

  g_clear_pointer (&body->mesh, ngd_mesh_unref);
  g_array_unref (body->face_colours);
  g_array_unref (body->face_features);
}

void
ngd_body_unref (NgdBody *body)
{
  g_atomic_rc_box_release_full (body, body_clear);
}

Ngd *
ngd_new (void)
{
  Ngd *ngd = g_atomic_rc_box_new0 (Ngd);

  ngd->bodies = g_ptr_array_new_with_free_func ((GDestroyNotify)ngd_body_unref);
  ngd->instances = g_array_new (FALSE, TRUE, sizeof (NgdInstance));
  return ngd;
}

Ngd *
ngd_ref (const Ngd *ngd)
{
  return g_atomic_rc_box_acquire ((Ngd *)ngd);
}

static void
ngd_clear (gpointer data)
{
  Ngd *ngd = data;

  g_ptr_array_unref (ngd->bodies);
  g_array_unref (ngd->instances);
}

void
ngd_unref (Ngd *ngd)
{
  g_atomic_rc_box_release_full (ngd, ngd_clear);
}

const NgdBody *
ngd_find_body (const Ngd *ngd, Id id)
{
  for (guint i = 0; i < ngd->bodies->len; i++)
    {
      const NgdBody *body = g_ptr_array_index (ngd->bodies, i);

      if (body->id == id)
        return body;
    }
  return NULL;
}

Box
ngd_get_box (const Ngd *ngd)
{
  Box box = box_empty ();

  for (guint i = 0; i < ngd->instances->len; i++)
    {
      const NgdInstance *instance = &g_array_index (ngd->instances, NgdInstance, i);

      for (guint j = 0; j < ngd->bodies->len; j++)
        {
          const NgdBody *body = g_ptr_array_index (ngd->bodies, j);

          if (body->part == instance->part && !body->is_used)
            box = box_union (box, box_place (body->mesh->box, &instance->placement));
        }
    }
  return box;
}
