/* Finds the regions among a layout's pieces: each side is followed by the sharpest left turn, the
 * anticlockwise loops are outlines, and each clockwise one is a hole in the smallest around it. */

#include "layout.h"
#include "sets.h"
#include "zeros.h"

/* Curves that leave a vertex in one direction are told apart by chords, which are this share of the
 * shortest of them long. */
#define CHORD_SHARE 0.02

typedef struct
{
  guint vertex, side;
  double angle;
} Spoke;

typedef struct
{
  GArray *sides;
  double area;
  guint island; /* Loops that are connected have the same. */
  guint around; /* Of a hole, the outline that it is in; or NO_REGION. */
  guint region;
} Loop;

static double
measure_chord (const Side *side)
{
  double t = side->from + (side->to - side->from) * CHORD_SHARE;

  return vec2_distance (sketch_curve_at (side->curve, t),
                        sketch_curve_at (side->curve, side->from));
}

static int
compare_spokes (gconstpointer first, gconstpointer second)
{
  const Spoke *a = first;
  const Spoke *b = second;

  if (a->vertex != b->vertex)
    return a->vertex < b->vertex ? -1 : 1;
  return (a->angle > b->angle) - (a->angle < b->angle);
}

static void
link_sides (Layout *layout)
{
  g_autoptr (GArray) spokes = g_array_new (FALSE, FALSE, sizeof (Spoke));
  g_autofree double *chords = zeros_new (double, layout->vertices->len);

  for (guint i = 0; i < layout->sides->len; i++)
    {
      double *chord = &chords[layout_side (layout, i)->start];
      double own = measure_chord (layout_side (layout, i));

      *chord = *chord > 0 ? MIN (*chord, own) : own;
    }
  for (guint i = 0; i < layout->sides->len; i++)
    {
      const Side *side = layout_side (layout, i);
      double share = CHORD_SHARE * chords[side->start] / measure_chord (side);
      Vec2 way = vec2_subtract (
          sketch_curve_at (side->curve, side->from + (side->to - side->from) * share),
          sketch_curve_at (side->curve, side->from));

      g_array_append_vals (spokes, &(Spoke){ side->start, i, atan2 (way.y, way.x) }, 1);
    }
  g_array_sort (spokes, compare_spokes);
  for (guint first = 0, end = 0; first < spokes->len; first = end)
    {
      const Spoke *all = (const Spoke *)spokes->data;

      while (end < spokes->len && all[end].vertex == all[first].vertex)
        end++;
      for (guint i = first; i < end; i++)
        layout_side (layout, all[i].side ^ 1)->next = all[i > first ? i - 1 : end - 1].side;
    }
}

static void
loop_clear (gpointer data)
{
  g_array_unref (((Loop *)data)->sides);
}

/* Leaves in each side's region the index of its loop. */
static GArray *
trace_loops (Layout *layout)
{
  GArray *loops = g_array_new (FALSE, FALSE, sizeof (Loop));

  g_array_set_clear_func (loops, loop_clear);
  link_sides (layout);
  for (guint i = 0; i < layout->sides->len; i++)
    {
      Loop loop = { .around = NO_REGION, .region = NO_REGION };

      if (layout_side (layout, i)->region != NO_REGION)
        continue;
      loop.sides = g_array_new (FALSE, FALSE, sizeof (guint));
      for (guint at = i; layout_side (layout, at)->region == NO_REGION;
           at = layout_side (layout, at)->next)
        {
          layout_side (layout, at)->region = loops->len;
          g_array_append_val (loop.sides, at);
        }
      g_array_append_val (loops, loop);
    }
  return loops;
}

/* A piece with one loop on both sides is a loose end, or a bridge to a hole. */
static void
drop_idle_pieces (Layout *layout)
{
  guint kept = 0;

  g_array_unref (trace_loops (layout));
  for (guint i = 0; i < layout->sides->len; i += 2)
    if (layout_side (layout, i)->region != layout_side (layout, i + 1)->region)
      for (guint j = i; j < i + 2; j++)
        {
          *layout_side (layout, kept) = *layout_side (layout, j);
          layout_side (layout, kept++)->region = NO_REGION;
        }
  g_array_set_size (layout->sides, kept);
}

static Vec2
get_first_point (const Layout *layout, const Loop *loop)
{
  return layout_vertex (layout, layout_side (layout, g_array_index (loop->sides, guint, 0))->start);
}

static void
nest_loops (const Layout *layout, Loop *loops, guint count)
{
  g_autofree guint *islands = sets_new (layout->vertices->len);

  for (guint i = 0; i < layout->sides->len; i += 2)
    sets_join (islands, layout_side (layout, i)->start, layout_side (layout, i + 1)->start);
  for (guint i = 0; i < count; i++)
    {
      loops[i].area = layout_measure_loop (layout, loops[i].sides);
      loops[i].island = sets_find (
          islands, layout_side (layout, g_array_index (loops[i].sides, guint, 0))->start);
    }
  for (Loop *hole = loops; hole < loops + count; hole++)
    for (guint i = 0; hole->area <= 0 && i < count; i++)
      if (loops[i].area > -hole->area && loops[i].island != hole->island
          && (hole->around == NO_REGION || loops[i].area < loops[hole->around].area)
          && layout_loop_contains (layout, loops[i].sides, get_first_point (layout, hole)))
        hole->around = i;
}

static gboolean
is_filled (const Loop *loops, guint count, const Loop *outline)
{
  for (guint i = 0; i < count; i++)
    if (loops[i].island == outline->island && loops[i].around != NO_REGION)
      return !is_filled (loops, count, &loops[loops[i].around]);
  return TRUE;
}

void
layout_find_regions (Layout *layout)
{
  g_autoptr (GArray) traced = NULL;
  Loop *loops;

  drop_idle_pieces (layout);
  traced = trace_loops (layout);
  loops = (Loop *)traced->data;
  nest_loops (layout, loops, traced->len);
  for (guint i = 0; i < traced->len; i++)
    if (loops[i].area > 0)
      {
        Region region = { g_ptr_array_new_with_free_func ((GDestroyNotify)g_array_unref),
                          is_filled (loops, traced->len, &loops[i]) };

        g_ptr_array_add (region.loops, g_array_ref (loops[i].sides));
        loops[i].region = g_array_append_val (layout->regions, region)->len - 1;
      }
  for (guint i = 0; i < traced->len; i++)
    if (loops[i].around != NO_REGION)
      {
        loops[i].region = loops[loops[i].around].region;
        g_ptr_array_add (layout_region (layout, loops[i].region)->loops,
                         g_array_ref (loops[i].sides));
      }
  for (guint i = 0; i < layout->sides->len; i++)
    layout_side (layout, i)->region = loops[layout_side (layout, i)->region].region;
}
