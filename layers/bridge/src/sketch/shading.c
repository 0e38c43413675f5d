/* Triangles that cover a region, to shade and to click on. A sweep from the bottom up cuts it into
 * trapezoids, each between two chords for as long as they stay neighbours. */

#include "drawing.h"

typedef struct
{
  Vec2 low, high;
  double x;     /* In the middle of the present strip. */
  guint id;     /* From 1. */
  guint paired; /* The id of the chord to the right of its open trapezoid, or 0. */
  double since; /* Where that trapezoid starts. */
} Chord;

typedef struct
{
  const Placement *plane;
  NgdMesh *mesh;
  GArray *chords;
} Shading;

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static int
compare_chords (gconstpointer a, gconstpointer b)
{
  return compare_numbers (&(*(Chord *const *)a)->x, &(*(Chord *const *)b)->x);
}

static double
find_x (const Chord *chord, double y)
{
  return vec2_mix (chord->low, chord->high, (y - chord->low.y) / (chord->high.y - chord->low.y)).x;
}

static void
add_corner (const Shading *shading, const Chord *chord, double y)
{
  Vec3 point = placement_map_point (shading->plane, vec3 (find_x (chord, y), y, 0));
  Vec3 normal = shading->plane->z;

  g_array_append_vals (shading->mesh->points,
                       &(NgdPoint){ (float)point.x, (float)point.y, (float)point.z }, 1);
  g_array_append_vals (shading->mesh->normals,
                       &(NgdPoint){ (float)normal.x, (float)normal.y, (float)normal.z }, 1);
}

/* Ends the trapezoid to the right of @left at @y, unless it goes on against @paired. */
static void
pair_anew (const Shading *shading, Chord *left, guint paired, double y)
{
  guint32 first = shading->mesh->points->len;
  const guint32 indices[] = { first, first + 1, first + 2, first, first + 2, first + 3 };

  if (left->paired == paired)
    return;
  if (left->paired != 0)
    {
      const Chord *right = &g_array_index (shading->chords, Chord, left->paired - 1);

      add_corner (shading, left, left->since);
      add_corner (shading, right, left->since);
      add_corner (shading, right, y);
      add_corner (shading, left, y);
      g_array_append_vals (shading->mesh->indices, indices, G_N_ELEMENTS (indices));
    }
  left->paired = paired;
  left->since = y;
}

static void
sweep_strip (const Shading *shading, double bottom, double top)
{
  g_autoptr (GPtrArray) crossing = g_ptr_array_new ();

  for (guint i = 0; i < shading->chords->len; i++)
    {
      Chord *chord = &g_array_index (shading->chords, Chord, i);

      if (chord->low.y > bottom || chord->high.y <= bottom)
        pair_anew (shading, chord, 0, bottom);
      else
        {
          chord->x = find_x (chord, (bottom + top) / 2);
          g_ptr_array_add (crossing, chord);
        }
    }
  g_ptr_array_sort (crossing, compare_chords);
  for (guint i = 0; i < crossing->len; i++)
    pair_anew (shading, crossing->pdata[i],
               i % 2 == 0 && i + 1 < crossing->len ? ((Chord *)crossing->pdata[i + 1])->id : 0,
               bottom);
}

static void
add_chords (GArray *chords, GArray *levels, const GArray *points)
{
  for (guint i = 0; i < points->len; i++)
    {
      Vec2 a = g_array_index (points, Vec2, i);
      Vec2 b = g_array_index (points, Vec2, (i + 1) % points->len);
      Chord chord = { a.y < b.y ? a : b, a.y < b.y ? b : a, .id = chords->len + 1 };

      g_array_append_val (levels, a.y);
      g_array_append_val (chords, chord);
    }
}

void
drawing_add_face (const Drawing *drawing, guint region, NgdMesh *mesh)
{
  const GPtrArray *loops = layout_region (drawing->layout, region)->loops;
  g_autoptr (GArray) chords = g_array_new (FALSE, FALSE, sizeof (Chord));
  g_autoptr (GArray) levels = g_array_new (FALSE, FALSE, sizeof (double));
  NgdFace face = { region, SURFACE_PLANE, mesh->points->len, 0, mesh->indices->len, 0 };
  Shading shading = { &drawing->plane, mesh, chords };

  for (guint i = 0; i < loops->len; i++)
    {
      g_autoptr (GArray) points = layout_flatten_loop (drawing->layout, loops->pdata[i]);

      add_chords (chords, levels, points);
    }
  g_array_sort (levels, compare_numbers);
  for (guint i = 0; i < levels->len; i++)
    {
      double bottom = g_array_index (levels, double, i);
      double top = i + 1 < levels->len ? g_array_index (levels, double, i + 1) : INFINITY;

      if (top > bottom)
        sweep_strip (&shading, bottom, top);
    }
  face.n_points = mesh->points->len - face.first_point;
  face.n_indices = mesh->indices->len - face.first_index;
  g_array_append_val (mesh->faces, face);
}
