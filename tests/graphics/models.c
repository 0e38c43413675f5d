/* Builds the meshes of blocks and lines. */

#include "models.h"

static NgdPoint
to_point (Vec3 v)
{
  return (NgdPoint){ v.x, v.y, v.z };
}

/* Bits 0, 1 and 2 of @corner choose the far end in X, Y and Z. */
static NgdPoint
get_corner (Box box, guint corner)
{
  return (NgdPoint){ corner & 1 ? box.max.x : box.min.x, corner & 2 ? box.max.y : box.min.y,
                     corner & 4 ? box.max.z : box.min.z };
}

static void
add_faces (NgdMesh *mesh, Box box, gboolean inward)
{
  static const guint corners[6][4] = { { 0, 4, 6, 2 }, { 1, 3, 7, 5 }, { 0, 1, 5, 4 },
                                       { 2, 6, 7, 3 }, { 0, 2, 3, 1 }, { 4, 5, 7, 6 } };

  for (guint i = 0; i < 6; i++)
    {
      guint32 first = mesh->points->len;
      guint32 indices[] = { first, first + 1, first + 2, first, first + 2, first + 3 };
      NgdFace face = { mesh->faces->len + 1, SURFACE_PLANE, first, 4, mesh->indices->len, 6 };
      NgdPoint normal = to_point (
          vec3_scale (vec3 (i / 2 == 0, i / 2 == 1, i / 2 == 2), (i % 2 == 1) != inward ? 1 : -1));

      for (guint j = 0; j < 4; j++)
        {
          NgdPoint point = get_corner (box, corners[i][inward ? 3 - j : j]);

          g_array_append_val (mesh->points, point);
          g_array_append_val (mesh->normals, normal);
        }
      g_array_append_vals (mesh->indices, indices, 6);
      g_array_append_val (mesh->faces, face);
    }
}

static void
add_edge (NgdMesh *mesh, NgdPoint start, NgdPoint end)
{
  NgdEdge edge = { mesh->edges->len + 1, FALSE, mesh->edge_points->len, 2 };

  g_array_append_val (mesh->edges, edge);
  g_array_append_val (mesh->edge_points, start);
  g_array_append_val (mesh->edge_points, end);
}

static void
seal (NgdBody *body)
{
  ngd_mesh_seal (body->mesh);
  while (body->face_colours->len < body->mesh->faces->len)
    {
      g_array_append_vals (body->face_colours, &(Colour){ COLOUR_NONE }, 1);
      g_array_append_vals (body->face_features, &(Id){ 0 }, 1);
    }
}

static NgdBody *
add_body (Ngd *ngd, Id part)
{
  NgdBody *body = ngd_body_new (FIRST_BODY + ngd->bodies->len, part, ngd_mesh_new ());

  g_ptr_array_add (ngd->bodies, body);
  return body;
}

NgdBody *
model_add_block (Ngd *ngd, Id part, Vec3 size)
{
  NgdBody *body = add_body (ngd, part);
  Box box = { { 0, 0, 0 }, size };

  add_faces (body->mesh, box, FALSE);
  for (guint corner = 0; corner < 8; corner++)
    {
      NgdVertex vertex = { corner + 1, get_corner (box, corner) };

      g_array_append_val (body->mesh->vertices, vertex);
      for (guint bit = 1; bit < 8; bit <<= 1)
        if (!(corner & bit))
          add_edge (body->mesh, vertex.point, get_corner (box, corner | bit));
    }
  seal (body);
  return body;
}

void
model_hollow_block (NgdBody *block, double wall)
{
  Vec3 inset = { wall, wall, wall };

  add_faces (block->mesh, (Box){ inset, vec3_subtract (block->mesh->box.max, inset) }, TRUE);
  seal (block);
}

NgdBody *
model_add_line (Ngd *ngd, Id part, Vec3 start, Vec3 end)
{
  NgdBody *body = add_body (ngd, part);

  body->is_sketch = TRUE;
  add_edge (body->mesh, to_point (start), to_point (end));
  seal (body);
  return body;
}

NgdInstance *
model_place (Ngd *ngd, Id part, Vec3 offset)
{
  NgdInstance instance
      = { FIRST_INSTANCE + ngd->instances->len, part, placement_translation (offset), COLOUR_NONE };

  g_array_append_val (ngd->instances, instance);
  return &g_array_index (ngd->instances, NgdInstance, ngd->instances->len - 1);
}

Ngd *
model_new_block (void)
{
  Ngd *ngd = ngd_new ();

  model_add_block (ngd, 1, vec3 (40, 30, 20));
  model_place (ngd, 1, vec3 (0, 0, 0));
  return ngd;
}

Ntd *
model_make_tree (const Ngd *ngd, const char *name)
{
  Ntd *ntd = ntd_new (name);

  for (guint i = 0; i < ngd->instances->len; i++)
    {
      const NgdInstance *instance = &g_array_index (ngd->instances, NgdInstance, i);
      NtdNode *part = ntd_node_new (NTD_PART, instance->id, name);

      for (guint j = 0; j < ngd->bodies->len; j++)
        {
          const NgdBody *body = g_ptr_array_index (ngd->bodies, j);

          if (body->part == instance->part && !body->is_sketch)
            g_ptr_array_add (part->children, ntd_node_new (NTD_BODY, body->id, name));
        }
      g_ptr_array_add (ntd->root->children, part);
    }
  return ntd;
}
