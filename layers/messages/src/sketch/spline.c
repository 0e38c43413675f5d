/* The cubic spline through a list of points. Its parameter goes by the chords between them, and a
 * free end has no curvature. This is part of the document format. */

#include "item.h"

/* Each sweep at least halves the error, as the equations are diagonally dominant. */
#define SWEEPS 60

typedef struct
{
  double length;
  Vec2 direction;
} Chord;

static Vec2
find_slope (const SketchItem *spline, const Chord *chords, const Vec2 *slopes, guint count, guint i)
{
  guint before = (i + count - 1) % count;
  const Chord *in = &chords[before];
  const Chord *out = &chords[i];

  if (!spline->closed && (i == 0 || i == count - 1))
    {
      Vec2 given = i == 0 ? spline->leave : spline->arrive;

      if (vec2_length (given) > 0)
        return given;
      return vec2_mix (slopes[i == 0 ? 1 : before], (i == 0 ? out : in)->direction, 1.5);
    }
  return vec2_mix (vec2_advance (vec2_scale (in->direction, 1.5), slopes[before], -0.5),
                   vec2_advance (vec2_scale (out->direction, 1.5), slopes[(i + 1) % count], -0.5),
                   in->length / (in->length + out->length));
}

static GArray *
interpolate (const SketchItem *spline, const Vec2 *points, guint count)
{
  g_autofree Chord *chords = g_new0 (Chord, count);
  g_autofree Vec2 *slopes = g_new0 (Vec2, count);
  GArray *poles = points_new ();

  for (guint i = 0; i < count; i++)
    {
      Vec2 chord = vec2_subtract (points[(i + 1) % count], points[i]);

      chords[i] = (Chord){ vec2_length (chord), vec2_normalize (chord) };
    }
  for (guint sweep = 0; sweep < SWEEPS; sweep++)
    for (guint i = 0; i < count; i++)
      slopes[i] = find_slope (spline, chords, slopes, count, i);
  points_append (poles, points[0]);
  for (guint i = 0; i < (spline->closed ? count : count - 1); i++)
    {
      guint next = (i + 1) % count;

      points_append (poles, vec2_advance (points[i], slopes[i], chords[i].length / 3));
      points_append (poles, vec2_advance (points[next], slopes[next], -chords[i].length / 3));
      points_append (poles, points[next]);
    }
  return poles;
}

GArray *
spline_dup_poles (const SketchItem *spline)
{
  g_autoptr (GArray) points = points_new ();

  if (spline->bezier)
    return spline->points->len >= 4 && spline->points->len % 3 == 1 ? g_array_copy (spline->points)
                                                                    : NULL;
  for (guint i = 0; i < spline->points->len; i++)
    {
      guint next = (i + 1) % spline->points->len;

      if ((next == 0 && !spline->closed)
          || vec2_distance (sketch_item_point (spline, i), sketch_item_point (spline, next))
                 > SKETCH_TOLERANCE_MM)
        points_append (points, sketch_item_point (spline, i));
    }
  if (points->len < (spline->closed ? 3u : 2u))
    return NULL;
  return interpolate (spline, (Vec2 *)points->data, points->len);
}
