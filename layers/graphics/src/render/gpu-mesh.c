/* Uploads meshes, and finds them again by their content. */

#include "gpu-mesh.h"

#include "placed-body.h"

/* White, so that the pen gives the colour, and faint. */
#define SMOOTH_EDGE_COLOUR 0xffffff58u

static Vec3
get_relative (const NgdMesh *mesh, NgdPoint point)
{
  return vec3_subtract (ngd_point_to_vec3 (point), box_get_middle (mesh->box));
}

static void
upload_faces (GpuMesh *gpu, const NgdBody *body)
{
  const NgdMesh *mesh = body->mesh;
  const PlacedBody uncoloured = { &(NgdInstance){ .colour = COLOUR_NONE }, body };
  g_autoptr (GArray) vertices = vertices_new ();

  for (guint i = 0; i < mesh->faces->len; i++)
    {
      const NgdFace *face = &g_array_index (mesh->faces, NgdFace, i);
      Colour colour = placed_body_get_face_colour (&uncoloured, i);

      gpu->has_translucent_faces |= !colour_is_opaque (colour);
      for (guint j = face->first_point; j < face->first_point + face->n_points; j++)
        vertices_add_point (
            vertices, get_relative (mesh, g_array_index (mesh->points, NgdPoint, j)),
            ngd_point_to_vec3 (g_array_index (mesh->normals, NgdPoint, j)), colour, i);
    }
  buffer_upload (&gpu->faces, vertices, mesh->indices, GL_STATIC_DRAW);
}

static void
upload_lines (GpuMesh *gpu, const NgdMesh *mesh)
{
  g_autoptr (GArray) vertices = vertices_new ();
  guint entity = mesh->faces->len;

  gpu->first_segments = g_new0 (guint, mesh->edges->len + 1);
  for (guint i = 0; i < mesh->edges->len; i++, entity++)
    {
      const NgdEdge *edge = &g_array_index (mesh->edges, NgdEdge, i);

      for (guint j = edge->first_point; j + 1 < edge->first_point + edge->n_points; j++)
        vertices_add_segment (
            vertices, get_relative (mesh, g_array_index (mesh->edge_points, NgdPoint, j)),
            get_relative (mesh, g_array_index (mesh->edge_points, NgdPoint, j + 1)),
            edge->smooth ? SMOOTH_EDGE_COLOUR : COLOUR_WHITE, entity);
      gpu->first_segments[i + 1] = vertices->len / VERTICES_PER_SEGMENT;
    }
  for (guint i = 0; i < mesh->vertices->len; i++, entity++)
    {
      Vec3 point = get_relative (mesh, g_array_index (mesh->vertices, NgdVertex, i).point);

      vertices_add_segment (vertices, point, point, COLOUR_WHITE, entity);
    }
  buffer_upload (&gpu->lines, vertices, NULL, GL_STATIC_DRAW);
}

static void
gpu_mesh_free (gpointer data)
{
  GpuMesh *gpu = data;

  buffer_clear (&gpu->faces);
  buffer_clear (&gpu->lines);
  outline_clear (&gpu->outline);
  g_free (gpu->first_segments);
  g_free (gpu);
}

void
mesh_cache_init (MeshCache *cache)
{
  cache->meshes = g_hash_table_new_full (hash_key_hash, hash_equal, NULL, gpu_mesh_free);
}

void
mesh_cache_clear (MeshCache *cache)
{
  g_clear_pointer (&cache->meshes, g_hash_table_unref);
}

GpuMesh *
mesh_cache_acquire (MeshCache *cache, const NgdBody *body)
{
  Hash key = hash_extend (hash_extend (body->mesh->hash, &body->colour, sizeof body->colour),
                          body->face_colours->data, body->face_colours->len * sizeof (Colour));
  GpuMesh *gpu = g_hash_table_lookup (cache->meshes, &key);

  if (gpu == NULL)
    {
      gpu = g_new0 (GpuMesh, 1);
      gpu->key = key;
      upload_faces (gpu, body);
      upload_lines (gpu, body->mesh);
      outline_init (&gpu->outline, body->mesh);
      g_hash_table_insert (cache->meshes, &gpu->key, gpu);
      cache->n_uploaded++;
    }
  gpu->n_users++;
  return gpu;
}

void
mesh_cache_release (MeshCache *cache, GpuMesh *mesh)
{
  if (--mesh->n_users == 0)
    g_hash_table_remove (cache->meshes, &mesh->key);
}
