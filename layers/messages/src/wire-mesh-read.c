/* Decodes a mesh. No count is believed beyond what the bytes could hold, and every index is checked
 * against its own face. */

#include "wire-mesh.h"

#include "messages/wire.h"

#include <meshoptimizer.h>

/* The best that meshoptimizer's vertex codec can do with eight bytes to a place. */
#define MAX_PLACES_PER_BYTE 8

typedef struct
{
  Record record;
  NgdMesh *mesh;
  Vec3 origin;
  double step;
  Place *places;
  guint32 n_places;
  guint32 n_named;
  guint32 last_place;
} Decoder;

static void
read_places (Decoder *decoder)
{
  Record encoded = record_get (decoder->record, MESH_PLACES);
  guint32 count = record_get_bounded (decoder->record, MESH_PLACE_COUNT,
                                      MIN (encoded.size * MAX_PLACES_PER_BYTE, G_MAXINT32));

  decoder->origin = record_get_vec3 (decoder->record, MESH_ORIGIN);
  decoder->step = record_get_double (decoder->record, MESH_STEP);
  record_require (encoded,
                  vec3_length (decoder->origin) + fabs (decoder->step) * GRID_MAX < G_MAXFLOAT);
  if (count == 0)
    return;
  decoder->places = g_new (Place, count);
  if (record_require (encoded, meshopt_decodeVertexBuffer (decoder->places, count, sizeof (Place),
                                                           encoded.data, encoded.size)
                                   == 0))
    decoder->n_places = count;
}

static NgdPoint
take_point (Decoder *decoder, Record *rest)
{
  guint64 name = record_take_number (rest);
  guint32 index = name == 0 ? decoder->n_named++ : (decoder->last_place += unfold_sign (name - 1));

  if (index >= decoder->n_places || *rest->damaged)
    {
      record_require (*rest, FALSE);
      return (NgdPoint){ 0 };
    }

  Place place = decoder->places[index];
  return (NgdPoint){ (float)(decoder->origin.x + GUINT16_FROM_LE (place.x) * decoder->step),
                     (float)(decoder->origin.y + GUINT16_FROM_LE (place.y) * decoder->step),
                     (float)(decoder->origin.z + GUINT16_FROM_LE (place.z) * decoder->step) };
}

/* Returns @count, or 0 if there cannot be so many. */
static guint32
take_points (Decoder *decoder, Record *rest, guint64 count, GArray *points)
{
  if (!record_require (*rest, count <= rest->size))
    return 0;
  for (guint64 i = 0; i < count; i++)
    {
      NgdPoint point = take_point (decoder, rest);

      g_array_append_val (points, point);
    }
  return count;
}

static void
read_normals (Decoder *decoder)
{
  Record record = record_get (decoder->record, MESH_NORMALS);
  guint8 packed[2] = { 0 };

  if (!record_require (record, record.size == 2 * (gsize)decoder->mesh->points->len))
    return;
  for (gsize at = 0; at < record.size; at += 2)
    {
      packed[0] += record.data[at];
      packed[1] += record.data[at + 1];

      Vec3 sum
          = vec3 ((double)(gint8)packed[0] / NORMAL_MAX, (double)(gint8)packed[1] / NORMAL_MAX, 0);
      sum.z = 1 - fabs (sum.x) - fabs (sum.y);
      if (sum.z < 0)
        fold_octahedron (&sum.x, &sum.y);

      Vec3 unit = vec3_normalize (sum);
      NgdPoint normal = { (float)unit.x, (float)unit.y, (float)unit.z };
      g_array_append_val (decoder->mesh->normals, normal);
    }
}

static void
read_triangles (Decoder *decoder, Record encoded, guint32 n_indices)
{
  NgdMesh *mesh = decoder->mesh;

  if (n_indices == 0 || *encoded.damaged)
    return;
  g_array_set_size (mesh->indices, n_indices);
  if (!record_require (encoded,
                       meshopt_decodeIndexBuffer (mesh->indices->data, n_indices, sizeof (guint32),
                                                  encoded.data, encoded.size)
                           == 0))
    return;
  for (guint i = 0; i < mesh->faces->len; i++)
    {
      const NgdFace *face = &g_array_index (mesh->faces, NgdFace, i);
      const guint32 *indices = &g_array_index (mesh->indices, guint32, face->first_index);

      for (guint j = 0; j < face->n_indices; j++)
        record_require (encoded, indices[j] - face->first_point < face->n_points);
    }
}

static void
read_faces (Decoder *decoder)
{
  Record rest = record_get (decoder->record, MESH_FACES);
  Record places = record_get (decoder->record, MESH_FACE_PLACES);
  Record triangles = record_get (decoder->record, MESH_TRIANGLES);
  guint64 triangles_left = MIN (triangles.size, G_MAXINT32 / 3); /* Each takes a byte or more. */
  NgdFace face = { 0 };

  while (rest.size > 0 && !*rest.damaged)
    {
      face.id += unfold_sign (record_take_number (&rest));
      face.surface = record_take_number (&rest);
      face.surface = MIN (face.surface, SURFACE_FREEFORM);
      face.first_point = decoder->mesh->points->len;
      face.n_points
          = take_points (decoder, &places, record_take_number (&rest), decoder->mesh->points);

      guint64 n_triangles = record_take_number (&rest);
      if (!record_require (rest, n_triangles <= triangles_left))
        return;
      triangles_left -= n_triangles;
      face.n_indices = 3 * n_triangles;
      g_array_append_val (decoder->mesh->faces, face);
      face.first_index += face.n_indices;
    }
  read_normals (decoder);
  read_triangles (decoder, triangles, face.first_index);
}

static void
read_edges (Decoder *decoder)
{
  Record rest = record_get (decoder->record, MESH_EDGES);
  Record places = record_get (decoder->record, MESH_EDGE_PLACES);
  NgdEdge edge = { 0 };

  while (rest.size > 0 && !*rest.damaged)
    {
      edge.id += unfold_sign (record_take_number (&rest));

      guint64 count_and_flag = record_take_number (&rest);
      edge.smooth = count_and_flag & 1;
      edge.first_point = decoder->mesh->edge_points->len;
      edge.n_points
          = take_points (decoder, &places, count_and_flag >> 1, decoder->mesh->edge_points);
      g_array_append_val (decoder->mesh->edges, edge);
    }
}

static void
read_vertices (Decoder *decoder)
{
  Record rest = record_get (decoder->record, MESH_VERTICES);
  NgdVertex vertex = { 0 };

  while (rest.size > 0 && !*rest.damaged)
    {
      vertex.id += unfold_sign (record_take_number (&rest));
      vertex.point = take_point (decoder, &rest);
      g_array_append_val (decoder->mesh->vertices, vertex);
    }
}

NgdMesh *
ngd_mesh_from_wire (GBytes *bytes, GError **error)
{
  gboolean damaged = FALSE;
  g_autoptr (NgdMesh) mesh = ngd_mesh_new ();
  Decoder decoder = { .record = record_open (bytes, &damaged), .mesh = mesh };

  read_places (&decoder);
  read_faces (&decoder);
  read_edges (&decoder);
  read_vertices (&decoder);
  g_free (decoder.places);
  if (damaged)
    return wire_fail_damaged (error, "a mesh");
  ngd_mesh_seal (mesh);
  return g_steal_pointer (&mesh);
}
