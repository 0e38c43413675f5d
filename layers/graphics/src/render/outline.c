/* A silhouette runs between a triangle that faces the eye and a neighbour that does not. The
 * neighbours are paired once, so that a frame only has to compare normals. */

#include "outline.h"

#include "buffer.h"
#include "placed-body.h"
#include "triangles.h"

#define NO_SIDE G_MAXUINT32

/* Two triangles that are parallel to within this sine have no fold between them. */
#define FLAT_SINE 1e-4

typedef struct
{
  guint32 start, end; /* In mesh->points. */
  NgdPoint normals[2];
} Fold;

/* A side of a triangle is named by the place of its start in mesh->indices. */
typedef struct
{
  const NgdMesh *mesh;
  const Weld *weld;
  guint32 *first_side; /* For each welded point, the start of its list of unpaired sides. */
  guint32 *next_side;  /* For each side. */
  guint8 *curved;      /* For each triangle. */
  guint n_unpaired;
} Pairing;

/* The point that lies @steps further round the triangle than the start of @side. */
static guint32
get_corner (const NgdMesh *mesh, guint32 side, guint steps)
{
  return g_array_index (mesh->indices, guint32, side - side % 3 + (side + steps) % 3);
}

static Vec3
get_point (const NgdMesh *mesh, guint32 index)
{
  return ngd_point_to_vec3 (g_array_index (mesh->points, NgdPoint, index));
}

static Vec3
get_leg (const NgdMesh *mesh, guint32 side, guint steps)
{
  return vec3_subtract (get_point (mesh, get_corner (mesh, side, steps)),
                        get_point (mesh, get_corner (mesh, side, 0)));
}

/* Its length is twice the triangle's area. */
static Vec3
get_normal (const NgdMesh *mesh, guint32 side)
{
  return vec3_cross (get_leg (mesh, side, 1), get_leg (mesh, side, 2));
}

static void
add_fold (GArray *folds, const NgdMesh *mesh, guint32 side, guint32 opposite)
{
  Vec3 a = vec3_normalize (get_normal (mesh, side));
  Vec3 b = vec3_normalize (get_normal (mesh, opposite));
  Fold fold = { get_corner (mesh, side, 0),
                get_corner (mesh, side, 1),
                { { a.x, a.y, a.z }, { b.x, b.y, b.z } } };

  if (vec3_length (vec3_cross (a, b)) > FLAT_SINE)
    g_array_append_val (folds, fold);
}

static void
pair_side (Pairing *pairing, guint32 side, GArray *folds)
{
  const guint32 *places = pairing->weld->places;
  guint32 start = places[get_corner (pairing->mesh, side, 0)];
  guint32 *link = &pairing->first_side[places[get_corner (pairing->mesh, side, 1)]];

  while (*link != NO_SIDE && places[get_corner (pairing->mesh, *link, 1)] != start)
    link = &pairing->next_side[*link];

  if (*link == NO_SIDE)
    {
      pairing->next_side[side] = pairing->first_side[start];
      pairing->first_side[start] = side;
      pairing->n_unpaired++;
      return;
    }
  if (pairing->curved[side / 3] && pairing->curved[*link / 3])
    add_fold (folds, pairing->mesh, side, *link);
  *link = pairing->next_side[*link];
  pairing->n_unpaired--;
}

/* Returns six times the volume of the cone from the middle of the mesh to the face. */
static double
pair_face (Pairing *pairing, const NgdFace *face, GArray *folds)
{
  const NgdMesh *mesh = pairing->mesh;
  double volume = 0;

  for (guint32 first = face->first_index; first < face->first_index + face->n_indices; first += 3)
    {
      guint32 corners[3];

      if (!mesh_get_triangle (mesh, first, FALSE, corners))
        continue;

      pairing->curved[first / 3] = face->surface != SURFACE_PLANE;
      for (guint32 side = first; side < first + 3; side++)
        pair_side (pairing, side, folds);
      volume += vec3_dot (get_normal (mesh, first),
                          vec3_subtract (get_point (mesh, corners[0]), box_get_middle (mesh->box)));
    }
  return volume;
}

void
outline_init (Outline *outline, const NgdMesh *mesh)
{
  g_autoptr (Weld) weld = weld_new (mesh->points);
  guint32 *first_side = g_new (guint32, weld->points->len);
  guint32 *next_side = g_new (guint32, mesh->indices->len);
  guint8 *curved = g_new0 (guint8, mesh->indices->len / 3);
  Pairing pairing = { mesh, weld, first_side, next_side, curved, 0 };
  double volume = 0;

  for (guint i = 0; i < weld->points->len; i++)
    first_side[i] = NO_SIDE;

  outline->folds = g_array_new (FALSE, FALSE, sizeof (Fold));
  for (guint i = 0; i < mesh->faces->len; i++)
    volume += pair_face (&pairing, &g_array_index (mesh->faces, NgdFace, i), outline->folds);
  outline->is_solid = pairing.n_unpaired == 0 && volume > 0;
  g_free (first_side);
  g_free (next_side);
  g_free (curved);
}

void
outline_clear (Outline *outline)
{
  g_clear_pointer (&outline->folds, g_array_unref);
}

void
outline_trace (const Outline *outline, const NgdMesh *mesh, const Placement *to_eye,
               gboolean perspective, GArray *vertices)
{
  Placement eye = placement_invert (to_eye);

  for (guint i = 0; i < outline->folds->len; i++)
    {
      const Fold *fold = &g_array_index (outline->folds, Fold, i);
      Vec3 sight = perspective ? vec3_subtract (eye.origin, get_point (mesh, fold->start)) : eye.z;

      if ((vec3_dot (sight, ngd_point_to_vec3 (fold->normals[0])) > 0)
          != (vec3_dot (sight, ngd_point_to_vec3 (fold->normals[1])) > 0))
        vertices_add_segment (vertices, placement_map_point (to_eye, get_point (mesh, fold->start)),
                              placement_map_point (to_eye, get_point (mesh, fold->end)),
                              COLOUR_WHITE, 0);
    }
}
