/* Reads triangles from a mesh, and joins the points that neighbouring faces have in common. */

#include "triangles.h"

static gboolean
points_equal (gconstpointer first, gconstpointer second)
{
  const NgdPoint *a = first;
  const NgdPoint *b = second;

  return a->x == b->x && a->y == b->y && a->z == b->z;
}

static guint
point_hash (gconstpointer key)
{
  const NgdPoint *point = key;
  union
  {
    float numbers[3];
    guint32 words[3];
  } bits = { { point->x + 0.0f, point->y + 0.0f, point->z + 0.0f } }; /* -0 equals 0. */
  guint hash = 0;

  for (guint i = 0; i < G_N_ELEMENTS (bits.words); i++)
    hash = (hash ^ (hash >> 15) ^ bits.words[i]) * 0x9e3779b1u;
  return hash;
}

gboolean
mesh_get_triangle (const NgdMesh *mesh, guint first, gboolean mirrored, guint32 corners[3])
{
  const guint32 *indices = &g_array_index (mesh->indices, guint32, first);
  const NgdPoint *points = &g_array_index (mesh->points, NgdPoint, 0);

  corners[0] = indices[0];
  corners[1] = indices[mirrored ? 2 : 1];
  corners[2] = indices[mirrored ? 1 : 2];
  for (int i = 0; i < 3; i++)
    if (points_equal (&points[corners[i]], &points[corners[(i + 1) % 3]]))
      return FALSE;
  return TRUE;
}

Weld *
weld_new (const GArray *points)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (point_hash, points_equal);
  Weld *weld = g_new (Weld, 1);

  weld->points = g_array_new (FALSE, FALSE, sizeof (NgdPoint));
  weld->places = g_new (guint32, points->len);
  for (guint i = 0; i < points->len; i++)
    {
      NgdPoint *point = &g_array_index (points, NgdPoint, i);
      gpointer place;

      if (!g_hash_table_lookup_extended (seen, point, NULL, &place))
        {
          place = GUINT_TO_POINTER (weld->points->len);
          g_hash_table_insert (seen, point, place);
          g_array_append_vals (weld->points, point, 1);
        }
      weld->places[i] = GPOINTER_TO_UINT (place);
    }
  return weld;
}

void
weld_free (Weld *weld)
{
  g_array_unref (weld->points);
  g_free (weld->places);
  g_free (weld);
}
