/* Quantises a mesh and encodes it with meshoptimizer, in a form that zstd then packs well. */

#include "wire-mesh.h"

#include <meshoptimizer.h>

#define FINEST_STEP_EXPONENT (-30)

typedef struct
{
  const NgdMesh *mesh;
  Vec3 origin;
  double step;
  GArray *places;      /* Of Place, in the order of their first use. */
  GHashTable *numbers; /* A Place to its index plus one. */
  guint32 last_place;  /* The last one that was named again. */
  guint8 last_normal[2];
  GArray *indices;
  guint32 n_points;
  GByteArray *faces, *face_places, *normals, *edges, *edge_places, *vertices;
} Encoder;

/* The step is a power of two and the origin a multiple of it, so round figures stay exact. */
static void
choose_grid (Encoder *encoder)
{
  const GArray *vertices = encoder->mesh->vertices;
  Box box = encoder->mesh->box;
  int exponent = FINEST_STEP_EXPONENT;

  for (guint i = 0; i < vertices->len; i++)
    {
      NgdPoint point = g_array_index (vertices, NgdVertex, i).point;

      box = box_add_point (box, vec3 (point.x, point.y, point.z));
    }
  if (box_is_empty (box))
    box = (Box){ 0 };

  Vec3 size = vec3_subtract (box.max, box.min);
  double longest = fmax (size.x, fmax (size.y, size.z));
  if (longest > 0)
    frexp (longest / (GRID_MAX - 1), &exponent);

  double step = encoder->step = ldexp (1, MAX (exponent, FINEST_STEP_EXPONENT));
  encoder->origin = vec3_scale (
      vec3 (floor (box.min.x / step), floor (box.min.y / step), floor (box.min.z / step)), step);
}

static guint16
snap (double offset, double step)
{
  return GUINT16_TO_LE ((guint16)fmin (fmax (round (offset / step), 0), GRID_MAX));
}

/* 0 stands for the next new place; others count from the last one that was named again. */
static void
name_place (Encoder *encoder, NgdPoint point, GByteArray *out)
{
  Place place = { snap (point.x - encoder->origin.x, encoder->step),
                  snap (point.y - encoder->origin.y, encoder->step),
                  snap (point.z - encoder->origin.z, encoder->step), 0 };
  guint32 number = GPOINTER_TO_UINT (g_hash_table_lookup (encoder->numbers, &place));

  if (number == 0)
    {
      g_array_append_val (encoder->places, place);
      g_hash_table_insert (encoder->numbers, g_memdup2 (&place, sizeof place),
                           GUINT_TO_POINTER (encoder->places->len));
      record_append_number (out, 0);
      return;
    }
  record_append_number (out, 1 + fold_sign ((gint64)number - 1 - encoder->last_place));
  encoder->last_place = number - 1;
}

static guint
place_hash (gconstpointer key)
{
  const Place *place = key;

  return (place->x * 73856093u) ^ (place->y * 19349663u) ^ (place->z * 83492791u);
}

static gboolean
place_equal (gconstpointer a, gconstpointer b)
{
  const Place *first = a, *second = b;

  return first->x == second->x && first->y == second->y && first->z == second->z;
}

static void
add_normal (Encoder *encoder, NgdPoint normal)
{
  double length = fabsf (normal.x) + fabsf (normal.y) + fabsf (normal.z);
  double plane[2] = { length > 0 ? normal.x / length : 0, length > 0 ? normal.y / length : 0 };

  if (normal.z < 0)
    fold_octahedron (&plane[0], &plane[1]);
  for (guint i = 0; i < 2; i++)
    {
      guint8 packed = (guint8)lround (plane[i] * NORMAL_MAX);
      guint8 difference = packed - encoder->last_normal[i];

      g_byte_array_append (encoder->normals, &difference, 1);
      encoder->last_normal[i] = packed;
    }
}

/* Orders the face's triangles for the index codec, and its points by their first use. */
static void
add_face (Encoder *encoder, const NgdFace *face, guint32 last_id)
{
  const NgdMesh *mesh = encoder->mesh;
  guint32 *local = g_new0 (guint32, face->n_indices + 1);
  guint32 *renamed = g_new0 (guint32, face->n_points + 1);
  guint32 first_point = encoder->n_points;

  for (guint i = 0; i < face->n_indices; i++)
    local[i] = g_array_index (mesh->indices, guint32, face->first_index + i) - face->first_point;
  meshopt_optimizeVertexCacheStrip (local, local, face->n_indices, face->n_points);
  for (guint i = 0; i < face->n_indices; i++)
    {
      guint32 point = face->first_point + local[i];

      if (renamed[local[i]] == 0)
        {
          renamed[local[i]] = ++encoder->n_points;
          name_place (encoder, g_array_index (mesh->points, NgdPoint, point), encoder->face_places);
          add_normal (encoder, g_array_index (mesh->normals, NgdPoint, point));
        }

      guint32 index = renamed[local[i]] - 1;
      g_array_append_val (encoder->indices, index);
    }
  record_append_number (encoder->faces, fold_sign ((gint64)face->id - last_id));
  record_append_number (encoder->faces, face->surface);
  record_append_number (encoder->faces, encoder->n_points - first_point);
  record_append_number (encoder->faces, face->n_indices / 3);
  g_free (renamed);
  g_free (local);
}

static void
add_entities (Encoder *encoder)
{
  const NgdMesh *mesh = encoder->mesh;

  for (guint32 i = 0, last_id = 0; i < mesh->faces->len; i++)
    {
      const NgdFace *face = &g_array_index (mesh->faces, NgdFace, i);

      add_face (encoder, face, last_id);
      last_id = face->id;
    }
  for (guint32 i = 0, last_id = 0; i < mesh->edges->len; i++)
    {
      const NgdEdge *edge = &g_array_index (mesh->edges, NgdEdge, i);

      record_append_number (encoder->edges, fold_sign ((gint64)edge->id - last_id));
      record_append_number (encoder->edges, (guint64)edge->n_points << 1 | (edge->smooth != 0));
      for (guint j = 0; j < edge->n_points; j++)
        name_place (encoder, g_array_index (mesh->edge_points, NgdPoint, edge->first_point + j),
                    encoder->edge_places);
      last_id = edge->id;
    }
  for (guint32 i = 0, last_id = 0; i < mesh->vertices->len; i++)
    {
      const NgdVertex *vertex = &g_array_index (mesh->vertices, NgdVertex, i);

      record_append_number (encoder->vertices, fold_sign ((gint64)vertex->id - last_id));
      name_place (encoder, vertex->point, encoder->vertices);
      last_id = vertex->id;
    }
}

static void
put_buffers (GByteArray *out, const Encoder *encoder)
{
  const GArray *places = encoder->places, *indices = encoder->indices;
  gsize bound = MAX (meshopt_encodeVertexBufferBound (places->len, sizeof (Place)),
                     meshopt_encodeIndexBufferBound (indices->len, encoder->n_points));
  guint8 *buffer = g_malloc (bound);

  record_put_number (out, MESH_PLACE_COUNT, places->len);
  if (places->len > 0)
    record_put_data (
        out, MESH_PLACES, buffer,
        meshopt_encodeVertexBuffer (buffer, bound, places->data, places->len, sizeof (Place)));
  if (indices->len > 0)
    record_put_data (out, MESH_TRIANGLES, buffer,
                     meshopt_encodeIndexBuffer (buffer, bound, &g_array_index (indices, guint32, 0),
                                                indices->len));
  g_free (buffer);
}

static void
put_and_free (GByteArray *out, guint field, GByteArray *stream)
{
  record_put_data (out, field, stream->data, stream->len);
  g_byte_array_unref (stream);
}

GBytes *
ngd_mesh_to_wire (const NgdMesh *mesh)
{
  GByteArray *out = g_byte_array_new ();
  Encoder encoder = {
    .mesh = mesh,
    .places = g_array_new (FALSE, FALSE, sizeof (Place)),
    .numbers = g_hash_table_new_full (place_hash, place_equal, g_free, NULL),
    .indices = g_array_new (FALSE, FALSE, sizeof (guint32)),
    .faces = g_byte_array_new (),
    .face_places = g_byte_array_new (),
    .normals = g_byte_array_new (),
    .edges = g_byte_array_new (),
    .edge_places = g_byte_array_new (),
    .vertices = g_byte_array_new (),
  };

  choose_grid (&encoder);
  add_entities (&encoder);
  record_put_vec3 (out, MESH_ORIGIN, encoder.origin);
  record_put_double (out, MESH_STEP, encoder.step);
  put_buffers (out, &encoder);
  put_and_free (out, MESH_FACES, encoder.faces);
  put_and_free (out, MESH_FACE_PLACES, encoder.face_places);
  put_and_free (out, MESH_NORMALS, encoder.normals);
  put_and_free (out, MESH_EDGES, encoder.edges);
  put_and_free (out, MESH_EDGE_PLACES, encoder.edge_places);
  put_and_free (out, MESH_VERTICES, encoder.vertices);
  g_array_unref (encoder.indices);
  g_hash_table_unref (encoder.numbers);
  g_array_unref (encoder.places);
  return g_byte_array_free_to_bytes (out);
}
