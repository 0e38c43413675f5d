/* Finds the mark that is under the pointer. */

#include "private.h"

#define CHARACTER_PIXELS 7.5
#define TEXT_HALF_HEIGHT_PIXELS 10.0

Vec2
view_to_pixels (const SketchView *view, Vec2 point)
{
  Vec2 arm = vec2_subtract (point, view->middle);

  return vec2_scale (vec2 (vec2_cross (arm, view->up), vec2_cross (view->right, arm)),
                     1 / vec2_cross (view->right, view->up));
}

Vec2
view_from_pixels (const SketchView *view, Vec2 pixels)
{
  return vec2_advance (vec2_advance (view->middle, view->right, pixels.x), view->up, pixels.y);
}

static double
measure_polyline (const SketchView *view, const GArray *points, Vec2 pixel)
{
  double least = INFINITY;

  for (guint i = 1; i < points->len; i++)
    {
      Shape piece = { SHAPE_LINE, view_to_pixels (view, g_array_index (points, Vec2, i - 1)),
                      view_to_pixels (view, g_array_index (points, Vec2, i)), .has_ends = TRUE };

      least = fmin (least, vec2_distance (pixel, shape_clamp (&piece, pixel, piece.start)));
    }
  return least;
}

/* Pixels from the mark; infinite where the pointer is not on it. */
static double
measure (const SketchView *view, const SketchMark *mark, Vec2 pixel)
{
  Vec2 arm = vec2_subtract (pixel, view_to_pixels (view, mark->at));
  double distance
      = mark->points != NULL ? measure_polyline (view, mark->points, pixel) : vec2_length (arm);
  gboolean is_on = distance <= REACH_PIXELS;

  if (mark->kind == MARK_GLYPH)
    is_on = fmax (fabs (arm.x), fabs (arm.y)) <= SKETCH_GLYPH_PIXELS / 2;
  if (mark->kind == MARK_TEXT)
    is_on = fabs (arm.y) <= TEXT_HALF_HEIGHT_PIXELS
            && fabs (arm.x) <= (double)(g_utf8_strlen (mark->text, -1) + 1) * CHARACTER_PIXELS / 2;
  return is_on ? distance : INFINITY;
}

/* Small things win over long ones, and the sketch's own over what lies under them. */
static double
rank (const SketchMark *mark, double distance)
{
  gboolean is_given = mark->tone == TONE_UNSEEN || mark->ref.item <= SKETCH_Y_AXIS;

  return distance + (is_given ? 1 : 0) + (N_MARK_KINDS - mark->kind) * 100.0;
}

SketchRef
hit_find (Sketcher *self, Vec2 at, guint kinds)
{
  const GArray *marks = sketcher_get_marks (self);
  Vec2 pixel = view_to_pixels (&self->view, at);
  SketchRef found = NO_REF;
  double best = INFINITY;

  for (guint i = 0; i < marks->len; i++)
    {
      const SketchMark *mark = &g_array_index (marks, SketchMark, i);
      gboolean is_leader = mark->kind == MARK_RULE && mark->ref.item > SKETCH_Y_AXIS;
      double score;

      if (!(kinds & HITS (mark->kind)) || mark->ref.item == 0 || is_leader)
        continue;
      score = rank (mark, measure (&self->view, mark, pixel));
      if (score < best)
        {
          best = score;
          found = mark->ref;
        }
    }
  return found;
}
